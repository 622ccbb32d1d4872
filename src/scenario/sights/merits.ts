import { denseRanks } from "../../selection/dense-ranks.js";
import { compareScores, type Score } from "../../selection/scores.js";
import type { Standing, Ties } from "../model/sight.js";

// A merit is a number that sorts as its candidate does, with higher as better.

/** The merits of some scores, by index. `direction` is −1 where lower is better. */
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

/** The merits as the searcher sees them. Under "random" every tie is broken by lots, of which the higher wins. */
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

/** How many of the merits from index `start` up to `end` are above `merit`, or also equal to it. */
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

/** The standing of a pool whose merits follow those of its past. It sees later changes to the lists. */
export function standingAfter(past: number, all: Omit<Standing, "pastAbove">): Standing {
  const { merits, order, ties, mostMerit } = all;
  const own = past === 0 ? merits : merits.subarray(past);
  const pastAbove = (position: number): number =>
    countAbove(order, 0, past, order[past + position - 1], ties === "lose");
  const seen = order === merits ? own : order.subarray(past);
  return { merits: own, order: seen, ties, mostMerit, pastAbove };
}
