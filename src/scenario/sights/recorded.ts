import type { Random } from "../../random/generator.js";
import { denseRanks } from "../../selection/dense-ranks.js";
import type { Score } from "../../selection/scores.js";
import type { Schedule } from "../core/rounds.js";
import type { Pool, Sight, Ties } from "../core/sight.js";
import { drawLots, meritsOfScores, standingAfter } from "./merits.js";
import { shuffleEnd, swapIn } from "./shuffle.js";

/** How the keys of a user's candidates are ranked. */
export interface Order {
  readonly ties: Ties;
  /** Where the keys are no scores, this orders them. */
  readonly compare: ((a: unknown, b: unknown) => number) | undefined;
}

/** A pool of the user's own, and a function that shuffles it together with its past. It takes `keys` over. */
export function poolOf(
  { pastSize, direction }: Sight,
  keys: unknown[],
  ends: Schedule["ends"],
  { ties, compare }: Order,
  lots: Random,
): { pool: Pool; shuffle: (random: Random) => void } {
  const merits = compare
    ? denseRanks(keys.length, (a, b) => compare(keys[a], keys[b]))
    : meritsOfScores(keys.length, (index) => keys[index] as Score, direction);
  const order = ties === "random" ? drawLots(merits, () => lots.unit()) : merits;
  const swap = (a: number, b: number): void => {
    swapIn(keys, a, b);
    const [merit, seenAs] = [merits[a], order[a]];
    merits[a] = merits[b];
    if (order !== merits) order[a] = order[b];
    [merits[b], order[b]] = [merit, seenAs];
  };
  const size = keys.length - pastSize;
  return {
    pool: {
      size,
      ends,
      standing: standingAfter(pastSize, merits, order, ties),
      scoreAt: compare ? undefined : (position) => keys[pastSize + position - 1] as Score,
    },
    shuffle: (random) => {
      shuffleEnd(keys.length, size, random, swap);
    },
  };
}
