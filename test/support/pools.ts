// Every pool that a small scenario could deal, with its exact chance. Nothing here comes from the library.
import { permutations, range } from "./oracles.js";
import { over, plus, ratio, signOf, times, written } from "./ratio.js";

const ONE = ratio(1);
export const total = (values) => values.reduce(plus, ratio(0));

function sizeWeights(n) {
  if (typeof n === "number") return [[n, ONE]];
  return range(n.from, n.to).map((size, index) => {
    if (!n.poisson) return [size, written(n.weights?.[index] ?? 1)];
    return [
      size,
      range(1, size).reduce((weight, k) => times(weight, over(written(n.poisson), ratio(k))), ONE),
    ];
  });
}

/** The scores that can come at a position, each with its chance. */
export function lawAt(distribution, position) {
  const law = distribution.byPosition?.[position - 1] ?? distribution;
  const scores =
    law.scores ??
    (law.step ? range(0, (law.to - law.from) / law.step).map((k) => law.from + k * law.step) : law);
  const weights = scores.map((_, index) => written(law.weights?.[index] ?? 1));
  return scores
    .map((score, index) => [score, over(weights[index], total(weights))])
    .filter(([, chance]) => signOf(chance) > 0);
}

/** Every way that the rounds can fill: the round of each candidate, with its weight. */
function schedules({ n, rounds, arrivals = 1 }) {
  if (!rounds) return sizeWeights(n).map(([size, weight]) => [range(1, size), weight]);
  return range(1, rounds).reduce(
    (all, round) =>
      all.flatMap(([before, weight]) =>
        sizeWeights(arrivals[round - 1] ?? arrivals).map(([count, own]) => [
          [...before, ...new Array(count).fill(round)],
          times(weight, own),
        ]),
      ),
    [[[], ONE]],
  );
}

function sequences(distribution, roundOf) {
  if (roundOf.length === 0) return [[[], ONE]];
  return sequences(distribution, roundOf.slice(0, -1)).flatMap(([rest, weight]) =>
    lawAt(distribution, roundOf.at(-1)).map(([score, chance]) => [
      [...rest, score],
      times(weight, chance),
    ]),
  );
}

/** Each pool has its `past`, its `scores` with higher as better, what each candidate `pays`, the round of each, and a `weight`. */
export function poolsOf(scenario) {
  const { d, payoffs, distribution, prefer, past = 0 } = scenario;
  const direction = distribution && prefer === "lower" ? -1 : 1;
  const pays = (score, scores) => {
    const rank = 1 + scores.filter((other) => other > score).length;
    if (d) return Number(rank <= d);
    if (!payoffs) return score;
    return typeof payoffs === "function" ? payoffs(rank, scores.length) : (payoffs[rank - 1] ?? 0);
  };
  return schedules(scenario)
    .filter(([, weight]) => signOf(weight) > 0)
    .flatMap(([roundOf, weight]) => {
      const size = roundOf.length;
      const orders = distribution
        ? sequences(distribution, roundOf)
        : permutations(past + size).map((order, _, all) => [order, ratio(1, all.length)]);
      return orders.map(([order, chance]) => {
        const scores = order.slice(past).map((score) => direction * score);
        return {
          past: order.slice(0, past),
          scores,
          roundOf,
          pays: scores.map((score) => written(pays(score, scores))),
          weight: times(weight, chance),
        };
      });
    });
}

/** A list in one list for each of the first few rounds. */
export const byRound = (list, roundOf, rounds) =>
  range(1, rounds).map((round) => list.filter((_, index) => roundOf[index] === round));
