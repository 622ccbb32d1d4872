// A search over whole histories, in exact fractions. It lists every pool that could be, and at each
// moment keeps those that fit all that was seen. It assumes no independence and no state.
import { permutations, range } from "./oracles.js";
import { minus, over, plus, ratio, signOf, times, written } from "./ratio.js";

const [ZERO, ONE] = [ratio(0), ratio(1)];
const total = (values) => values.reduce(plus, ZERO);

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

const sequences = (values, length) =>
  length === 0
    ? [[]]
    : sequences(values, length - 1).flatMap((rest) => values.map((value) => [...rest, value]));

/** Every pool: its scores (higher is better), what each candidate pays, and its weight. */
function poolsOf({ n, d, payoffs, distribution }, direction) {
  const pays = (rank, size) => {
    if (d) return Number(rank <= d);
    return typeof payoffs === "function" ? payoffs(rank, size) : (payoffs[rank - 1] ?? 0);
  };
  return sizeWeights(n)
    .filter(([, weight]) => signOf(weight) > 0)
    .flatMap(([size, weight]) => {
      const orders = distribution ? sequences(distribution, size) : permutations(size);
      return orders.map((order) => ({
        scores: distribution ? order.map((score) => direction * score) : order.map((rank) => -rank),
        pays: order.map((entry) => written(distribution ? direction * entry : pays(entry, size))),
        weight: over(weight, ratio(orders.length)),
      }));
    });
}

const within = (value, [first, last]) => first <= value && value <= last;

/**
 * The outcomes of the scenario's `windows` or `cutoffs` and `quits`, or else of the best rule.
 * `visit` is told of every moment, with what each action is worth there.
 */
export function searchHistories(scenario, visit = undefined) {
  const { n, distribution, choices = 1, recall = 0, windows, cutoffs, quits = [] } = scenario;
  const direction = distribution && scenario.prefer === "lower" ? -1 : 1;
  const worst = distribution ? Math.min(...distribution.map((score) => direction * score)) : 0;
  const fallback = written(scenario.fallback === undefined ? worst : direction * scenario.fallback);
  const [refusal, cost] = [written(scenario.refusal ?? 0), written(scenario.cost ?? 0)];

  // An outcome is [value, interviews, offers, chance of 0 chosen, of 1 chosen, …].
  const mix = (parts) =>
    range(0, choices + 3).map((at) =>
      total(parts.map(([chance, outcome]) => times(chance, outcome[at]))),
    );
  const adding = (outcome, ...extra) => outcome.map((value, at) => plus(value, extra[at] ?? ZERO));
  const weightOf = (pools) => total(pools.map(({ weight }) => weight));
  const known = new Map();

  function goOn(pools, history) {
    const { seen } = history;
    const groups = new Map();
    for (const pool of pools) {
      const score = pool.scores[seen.length];
      const shown =
        distribution || score === undefined
          ? score
          : pool.scores.slice(0, seen.length).filter((other) => other > score).length;
      groups.set(shown, [...(groups.get(shown) ?? []), pool]);
    }
    const all = weightOf(pools);
    return mix(
      [...groups].map(([shown, group]) => [
        over(weightOf(group), all),
        shown === undefined
          ? act(group, { ...history, ended: true })
          : adding(act(group, { ...history, seen: [...seen, shown] }), minus(ZERO, cost), ONE),
      ]),
    );
  }

  function offerTo(pools, history, position) {
    const alone = over(
      total(pools.map(({ weight, pays }) => times(weight, pays[position - 1]))),
      weightOf(pools),
    );
    const after = (key) => act(pools, { ...history, [key]: [...history[key], position].sort() });
    const outcome = mix([
      [minus(ONE, refusal), adding(after("accepted"), alone)],
      [refusal, after("refused")],
    ]);
    const scores = pools[0].scores.slice(0, history.seen.length);
    const rank = scores.filter((score) => score >= scores[position - 1]).length;
    return { position, rank, alone, outcome: adding(outcome, ZERO, ZERO, ONE) };
  }

  function choose(pools, history) {
    const { seen, accepted, refused, ended } = history;
    const [count, left] = [seen.length, choices - accepted.length];
    const stop = [
      times(fallback, ratio(left)),
      ZERO,
      ZERO,
      ...range(0, choices).map((k) => ratio(Number(k === accepted.length))),
    ];
    if (left === 0) return stop;
    const onward = ended || count === (n.to ?? n) ? undefined : goOn(pools, history);
    const lead = (a, b) => signOf(minus(a, b));
    const [offer] = range(Math.max(1, count - recall + Number(ended)), count)
      .filter((position) => ![...accepted, ...refused].includes(position))
      .map((position) => offerTo(pools, history, position))
      .sort(
        (a, b) => lead(b.outcome[0], a.outcome[0]) || lead(b.alone, a.alone) || a.rank - b.rank,
      );

    if (windows || cutoffs) {
      const applies = (mark, position) =>
        (mark.left ?? left) === left && within(position, mark.positions);
      const wanted = () =>
        cutoffs
          ? seen.at(-1) >= direction * cutoffs[left - 1][count - 1]
          : windows.some((window) => applies(window, count) && within(offer.rank, window.ranks));
      if (offer && wanted()) return offer.outcome;
      return onward && !quits.some((quit) => applies(quit, count + 1)) ? onward : stop;
    }
    const pass = onward && lead(onward[0], stop[0]) >= 0 ? onward : stop;
    const offers =
      offer &&
      (lead(offer.outcome[0], pass[0]) || (distribution ? 1 : lead(offer.alone, fallback))) > 0;
    const [ifOffer, ifContinue, ifStop] = [offer?.outcome, onward, stop].map(
      (outcome) => outcome && times(outcome[0], ratio(direction)),
    );
    visit?.(
      { ...history, seen: pools[0].scores.slice(0, count).map((score) => direction * score) },
      {
        action: offers ? "offer" : pass === stop ? "stop" : "continue",
        position: offer?.position,
        relativeRank: offer?.rank,
        ifOffer,
        ifContinue,
        ifStop,
      },
    );
    return offers ? offer.outcome : pass;
  }

  function act(pools, history) {
    const key = JSON.stringify(history);
    if (!known.has(key)) known.set(key, choose(pools, history));
    return known.get(key);
  }

  const start = { seen: [], accepted: [], refused: [], ended: false };
  const [value, expectedInterviews, expectedOffers, ...chosen] = act(
    poolsOf(scenario, direction),
    start,
  );
  return { value: times(value, ratio(direction)), expectedInterviews, expectedOffers, chosen };
}
