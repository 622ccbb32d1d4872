import { firstTrue } from "../../arithmetic/first-true.js";
import { about } from "../../input/errors.js";
import { checkLimit, LIMITS } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import { readInteger } from "../../input/primitives.js";
import { readRanking } from "../../selection/ranking.js";
import type { Source } from "../../selection/scores.js";
import type { InPast, Ties } from "../model/sight.js";
import { listOf } from "./lists.js";
import { lotsOf, type RankingKeys, rankingOf } from "./ranking.js";

// Reads `past`: earlier candidates who cannot be chosen, and who show where a newcomer stands.

/** Words the place of a candidate of the past, for an error. */
export const whereInPast: Source["where"] = (position) => `past[${position - 1}]`;

/**
 * Checks `past`, and gives the number of candidates in it. An entry that is an object passes even
 * with no `score` or `compare` to rank it. A caller may spread a result into the next call, and a
 * result holds `past` but neither function. Such an entry is checked when the past is ranked.
 */
export function readPast(past: unknown, hasRanking: boolean): number {
  if (past === undefined) return 0;
  if (typeof past !== "number" && !Array.isArray(past))
    throw wrongType("past", "an array of earlier candidates, or how many there are", past);
  const count = typeof past === "number" ? readInteger("past", past, 0) : past.length;
  checkLimit("the length of past", count, { ...LIMITS.series, wayOut: "use a part of it" });
  if (typeof past === "number") return count;
  const { keyOf } = readRanking({}, { key: "past", where: whereInPast });
  for (const [index, entry] of (past as unknown[]).entries()) {
    const isBlank = entry == null || (typeof entry === "string" && entry.trim() === "");
    const mustRankItself = !hasRanking && typeof entry !== "object";
    // `keyOf` throws if the entry is not a score.
    if (isBlank || mustRankItself) keyOf(entry, index + 1);
  }
  return count;
}

/**
 * Sorts the past once. It gives a function that finds where a candidate of the search stands in the
 * past, from the candidate's sort key and position.
 */
export function sortedPast(
  given: readonly unknown[],
  keys: RankingKeys,
  ties: Ties,
): (key: unknown, position: number) => InPast {
  const { keyOf, order: orderInPast } = rankingOf(keys, "past", whereInPast);
  const { order } = rankingOf(keys, "seen");
  const lotOf = lotsOf(keys);
  const scored = about("past", () => listOf("past", given, keys.score));
  const sorted = Array.from(scored, (candidate, index) => ({
    key: keyOf(candidate, index + 1),
    index,
  }));
  sorted.sort((a, b) => orderInPast(b.key, a.key, Math.max(a.index, b.index) + 1));
  const last = sorted.length - 1;
  return (key, position) => {
    const lead = (index: number): number => order(key, sorted[index].key, position);
    const better = firstTrue(0, last, (index) => lead(index) >= 0);
    const equal = firstTrue(better, last, (index) => lead(index) > 0, better) - better;
    let above = better + (ties === "lose" ? equal : 0);
    for (let at = better; ties === "random" && at < better + equal; at++)
      above += Number(lotOf(sorted[at].index) > lotOf(last + position));
    return { better, equal, above };
  };
}
