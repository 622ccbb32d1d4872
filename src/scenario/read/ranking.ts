import { about } from "../../input/errors.js";
import { checkLimit, LIMITS } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import { readChoice, readInteger } from "../../input/primitives.js";
import { type Ranking, type RankingOptions, readRanking } from "../../selection/ranking.js";
import { type Score, type Source, sourceOf } from "../../selection/scores.js";
import type { Ties } from "../model/sight.js";

/** The ranking keys of a call, read once. */
export type RankingKeys = Omit<RankingOptions<unknown>, "ties"> & {
  readonly ties?: Ties | undefined;
};

/** The same as the root takes them. The order of equals is the sight's business. */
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

/** A ranking whose errors about a candidate name the option that holds it, and says where it stands there. It takes what {@link listOf} has already scored. */
export function rankingOf(
  keys: RankingKeys,
  key: string,
  where?: Source["where"],
): Pick<Ranking<unknown>, "keyOf" | "order"> {
  const score = keys.score && ((own: unknown) => own as Score);
  const { keyOf, order } = readRanking(
    atRoot({ ...keys, score }),
    where ? { key, where } : sourceOf(key),
  );
  // The caller's own function can throw too.
  return {
    keyOf,
    order: keys.compare ? (...pair) => about("compare", () => order(...pair)) : order,
  };
}

export const whereInPast: Source["where"] = (position) => `past[${position - 1}]`;

/** How many earlier candidates there are. A list is checked as far as it can be without a ranking. */
export function readPast(past: unknown, isRanked: boolean): number {
  if (past === undefined) return 0;
  if (typeof past !== "number" && !Array.isArray(past))
    throw wrongType("past", "an array of earlier candidates, or how many there are", past);
  const count = typeof past === "number" ? readInteger("past", past, 0) : past.length;
  checkLimit("the length of past", count, { ...LIMITS.series, wayOut: "use a part of it" });
  const { keyOf } = readRanking({}, { key: "past", where: whereInPast });
  for (const [index, entry] of Array.isArray(past) ? (past as unknown[]).entries() : []) {
    // A result repeats `past` but no function, so what only a function can rank is left for later.
    const isBlank = entry == null || (typeof entry === "string" && entry.trim() === "");
    if (isBlank || (!isRanked && typeof entry !== "object")) keyOf(entry, index + 1);
  }
  return count;
}
