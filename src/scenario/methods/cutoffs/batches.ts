// Cutoffs where nobody stays. The rounds are then independent, so the state is only the number of
// choices left, and one walk back from the last round values a rule. A given rule must have
// cutoffs that do not fall as the choices get fewer, which scores-in-rounds.ts checks.
//
// The _worth_ of the jth choice is the fallback, plus what having j choices in place of j − 1 adds to
// going on. With j choices left, the ith best acceptor of a round is hired if their score reaches the
// cutoff for j − i + 1 left. That adds their score, less the worth of that choice. So the best cutoffs
// are the worths themselves, provided that they do not fall as the choices get fewer.

import { tabulate } from "../../../arithmetic/lists.js";
import { remembered } from "../../../arithmetic/remembered.js";
import { type Cutoffs, isForced, type Market, quitsFor, type ValuedCutoffs } from "./market.js";

/**
 * Replaces each run of a list that rises by its mean. With a cost, finishing early is worth
 * something, and the worths can come out of order.
 */
function inOrder(list: readonly number[]): number[] {
  const runs: { mean: number; count: number }[] = [];
  for (let mean of list) {
    let count = 1;
    for (let before; (before = runs.at(-1)) && before.mean < mean; runs.pop()) {
      mean += ((before.mean - mean) * before.count) / (count + before.count);
      count += before.count;
    }
    runs.push({ mean, count });
  }
  const ordered: number[] = [];
  for (const { mean, count } of runs) for (let at = 0; at < count; at++) ordered.push(mean);
  return ordered;
}

/** A score that ties with a worth gets an offer, so a cutoff lies below it by more than the roundings. */
const TIE = 1e-13;

/** The values of given cutoffs, or else of the best ones, as if nobody stayed. */
export function walkBatches(market: Market, given?: Cutoffs): ValuedCutoffs {
  const { last, fallback, floor, ceiling, spread, roundAt } = market;
  const { choices } = market.search;
  const least = tabulate(choices, () => new Array<number>(last));
  const quits = tabulate(choices, () => new Array<boolean>(last));
  /** Entry r is what going on from round r gains, by choices left. */
  const onward = new Array<number[]>(last);
  /** What ending the present round gains, by choices left. */
  let ending = new Array<number>(choices + 1).fill(0);
  for (let round = last; round > 0; round--) {
    const { above, another, discount, cost } = roundAt(round);
    const worths = least.map((_, index) => fallback + ending[index + 1] - ending[index]);
    // takeLast forces the choices that too few later candidates could fill, which come last here.
    const free = worths.filter((_, index) => !isForced(market, round, index + 1));
    const own = given
      ? free.map((_, index) => given.least[index][round - 1])
      : inOrder(free).map((x) => x - TIE * (spread + Math.abs(x)));
    const entering = ending.map((gain) => gain - cost);
    const aboveAt = remembered(above);
    for (let index = 0; index < choices; index++) {
      least[index][round - 1] = index < own.length ? own[index] : -Infinity;
      const x = Math.max(least[index][round - 1], floor);
      if (x > ceiling) continue;
      const { chances, excess } = aboveAt(x);
      // A searcher who entered with i more choices uses this one on the (i + 1)th best acceptor.
      for (let i = 0; i < Math.min(chances.length, choices - index); i++)
        entering[index + 1 + i] += (x - worths[index]) * chances[i] + excess[i];
    }
    for (let index = 0; index < choices; index++)
      quits[index][round - 1] =
        given?.quits[index][round - 1] ?? quitsFor(market, entering[index + 1]);
    onward[round - 1] = entering.map((gain) => discount * another * gain);
    ending = onward[round - 1].map((gain, left) =>
      left === 0 || quits[left - 1][round - 1] ? 0 : gain,
    );
  }
  const rule = { least, quits };
  return {
    rule,
    gain: () => ending[choices],
    onward: (round) => (_, left) => onward[round][left],
    chances: () => followBatches(market, rule),
  };
}

/** Follows the chance of each number of choices left through the rounds. */
function followBatches(
  { last, floor, ceiling, roundAt }: Market,
  { least, quits }: Cutoffs,
): ReturnType<ValuedCutoffs["chances"]> {
  const ending = new Array<number>(least.length + 1).fill(0);
  const looking = ending.map((_, left) => Number(left === least.length));
  const entering = new Array<number>(last).fill(0);
  for (let round = 1; round <= last; round++) {
    const { above, another } = roundAt(round);
    const chancesAt = remembered((x) => (x > ceiling ? [] : above(Math.max(x, floor)).chances));
    for (let left = 1; left <= least.length; left++) {
      const enters = quits[left - 1][round - 1] ? 0 : another * looking[left];
      ending[left] += looking[left] - enters;
      entering[round - 1] += enters;
      looking[left] = 0;
      // `chance` is that of hiring at least `taken`, and `more` that of hiring more than that.
      for (let taken = 0, chance = 1; enters * chance > 0; taken++) {
        const more =
          taken < left ? (chancesAt(least[left - 1 - taken][round - 1]).at(taken) ?? 0) : 0;
        looking[left - taken] += enters * (chance - more);
        chance = more;
      }
    }
  }
  return { entering, ending: ending.map((chance, left) => chance + looking[left]) };
}
