import { denseRanks } from "../../selection/dense-ranks.js";
import { compareScores, type Score } from "../../selection/scores.js";
import type { Standing, Ties } from "../model/sight.js";

// A merit is a number that sorts as its candidate does, with higher as better.

/** The merits of `count` scores. `direction` is −1 where lower scores are better. */
export function meritsOfScores(
  count: number,
  scoreAt: (index: number) => Score,
  direction: number,
): Float64Array {
  const nearest = new Float64Array(count);
  let areExact = true;
  for (let index = 0; index < count; index++) {
    const score = scoreAt(index);
    areExact &&= typeof score === "number";
    nearest[index] = direction * Number(score);
  }
  if (areExact) return nearest;
  // Scores that differ can have the same nearest double, so those are compared exactly.
  const exactly = (a: number, b: number): number => compareScores(scoreAt(a), scoreAt(b));
  return denseRanks(count, (a, b) => nearest[a] - nearest[b] || direction * exactly(a, b));
}

/**
 * The merits as the searcher ranks them. Under "random", each tie goes to the candidate with the
 * higher lot. Otherwise the merits are unchanged.
 */
export function orderOf(
  merits: Float64Array,
  ties: Ties,
  lotOf: (index: number) => number,
): Float64Array {
  if (ties !== "random") return merits;
  const lots = merits.map((_, index) => lotOf(index));
  return denseRanks(
    lots.length,
    (a, b) => compareScores(merits[a], merits[b]) || lots[a] - lots[b],
  );
}

/**
 * How many merits from index `start` to just before `end` are above `merit`, or with `orEqual` at
 * least as high.
 */
export function countAbove(
  merits: Float64Array,
  start: number,
  end: number,
  merit: number,
  orEqual: boolean,
): number {
  let count = 0;
  if (orEqual)
    for (let index = start; index < end; index++) count += Number(merits[index] >= merit);
  else for (let index = start; index < end; index++) count += Number(merits[index] > merit);
  return count;
}

/**
 * The standing of a pool, from lists whose first `past` entries are the past. The lists are not
 * copied, so shuffling them in place shuffles the pool.
 */
export function standingAfter(past: number, all: Omit<Standing, "pastAbove">): Standing {
  const { merits, order, ties, mostMerit } = all;
  const own = past === 0 ? merits : merits.subarray(past);
  const pastAbove = (position: number): number =>
    countAbove(order, 0, past, order[past + position - 1], ties === "lose");
  const seen = order === merits ? own : order.subarray(past);
  return { merits: own, order: seen, ties, mostMerit, pastAbove };
}
