import { about } from "../../input/errors.js";
import { readChoice } from "../../input/primitives.js";
import { derived } from "../../random/hash.js";
import { type Ranking, type RankingOptions, readRanking } from "../../selection/ranking.js";
import { type Score, type Source, sourceOf } from "../../selection/scores.js";
import type { Ties } from "../model/sight.js";

// Reads how real candidates are ordered: `score`, `compare`, `prefer`, `ties` and `seed`. The
// ordering itself is that of the root entry, in selection/ranking.ts. There a candidate's "key" is
// what it is sorted by: its score, or under `compare` the candidate itself.

/** The options that say how candidates are ordered. */
export type RankingKeys = Omit<RankingOptions<unknown>, "ties"> & {
  readonly ties?: Ties | undefined;
};

/**
 * The options as the root's ranking takes them. A scenario orders equals itself, so the root sees
 * `ties` only to check that random lots have a seed.
 */
function atRoot(keys: RankingKeys): RankingOptions<unknown> {
  return { ...keys, ties: keys.ties === "random" ? keys.ties : undefined };
}

export function readTies(ties: unknown): Ties | undefined {
  return ties === undefined
    ? undefined
    : readChoice<Ties>("ties", ties, ["lose", "win", "random", "share"]);
}

export function readRankingKeys(options: Record<string, unknown>, prefer: unknown): RankingKeys {
  const { score, compare, ties, seed } = options as RankingKeys;
  const keys = { score, compare, prefer: prefer as RankingKeys["prefer"], ties, seed };
  readTies(ties);
  readRanking(atRoot(keys));
  return keys;
}

/**
 * A ranking for the candidates that one `option` holds. An error about a candidate blames that
 * option, and `where` words the candidate's place in it. `listOf` has already applied the caller's
 * `score`, so this ranking does not apply it again.
 */
export function rankingOf(
  keys: RankingKeys,
  option: string,
  where?: Source["where"],
): Pick<Ranking<unknown>, "keyOf" | "order"> {
  const score = keys.score && ((own: unknown) => own as Score);
  const { keyOf, order } = readRanking(
    atRoot({ ...keys, score }),
    where ? { key: option, where } : sourceOf(option),
  );
  // An error from the caller's own `compare` gets that key too.
  return {
    keyOf,
    order: keys.compare ? (...pair) => about("compare", () => order(...pair)) : order,
  };
}

/**
 * Gives the lot that breaks ties for the candidate at an index, counted from the first of the past.
 * One seed always draws the same lots.
 */
export function lotsOf({ seed = 0 }: RankingKeys): (index: number) => number {
  return (index) => derived(seed, index + 1);
}
