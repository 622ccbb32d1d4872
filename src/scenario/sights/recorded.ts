import type { Random } from "../../random/generator.js";
import { denseRanks } from "../../selection/dense-ranks.js";
import type { Score } from "../../selection/scores.js";
import { roundOf } from "../model/rounds.js";
import type { Pool, Sight, Ties } from "../model/sight.js";
import { meritsOfScores, orderOf, standingAfter } from "./merits.js";
import { shuffleEnd, swapIn } from "./shuffle.js";

/** A pool as the user gave it. */
export interface Recorded extends Pick<Pool, "name" | "ends"> {
  /** What each candidate is ranked by. The candidates of the pool's past come first. */
  readonly keys: unknown[];
  /** Orders the keys, where they are not scores. */
  readonly compare?: ((a: unknown, b: unknown) => number) | undefined;
}

/**
 * Makes a recorded pool ready to play on, with a function that shuffles the pool together with its
 * past. Shuffling reorders `keys` in place.
 */
export function poolOf(
  { pastSize, direction }: Sight,
  { keys, ends, name, compare }: Recorded,
  ties: Ties,
  lots: Random,
): { pool: Pool; shuffle: (random: Random) => void } {
  const merits = compare
    ? denseRanks(keys.length, (a, b) => compare(keys[a], keys[b]))
    : meritsOfScores(keys.length, (index) => keys[index] as Score, direction);
  const order = orderOf(merits, ties, () => lots.unit());
  const swap = (a: number, b: number): void => {
    swapIn(keys, a, b);
    const [merit, seenAs] = [merits[a], order[a]];
    merits[a] = merits[b];
    if (order !== merits) order[a] = order[b];
    [merits[b], order[b]] = [merit, seenAs];
  };
  const size = keys.length - pastSize;
  const standing = standingAfter(pastSize, { merits, order, ties });
  const scoreAt = compare
    ? undefined
    : (position: number) => keys[pastSize + position - 1] as Score;
  const shuffle = (random: Random): void => {
    shuffleEnd(keys.length, size, random, swap);
  };
  return { pool: { name, size, ends, standing, scoreAt }, shuffle };
}

/**
 * Gives a function that shuffles candidates between pools, in place. Each keeps their position, or
 * with rounds their round, so that a law by position still holds. No pool changes its size.
 */
export function columnShuffler(pools: readonly Recorded[]): (random: Random) => void {
  // A column lists the candidates of one round, each as two numbers: a pool, and an index in it.
  const columns: number[][] = [];
  for (const [pool, { keys, ends }] of pools.entries()) {
    for (let index = 0; index < keys.length; index++)
      (columns[roundOf({ size: keys.length, ends }, index + 1)] ??= []).push(pool, index);
  }
  return (random) => {
    columns.forEach((column) => {
      shuffleEnd(column.length / 2, Infinity, random, (a, b) => {
        const [own, other] = [pools[column[2 * a]].keys, pools[column[2 * b]].keys];
        const [here, there] = [column[2 * a + 1], column[2 * b + 1]];
        [own[here], other[there]] = [other[there], own[here]];
      });
    });
  };
}
