import { firstTrue } from "../../arithmetic/first-true.js";
import { about } from "../../input/errors.js";
import { derived } from "../../random/hash.js";
import type { InPast, Ties } from "../model/sight.js";
import { listOf } from "./lists.js";
import { whereInPast, type RankingKeys, rankingOf } from "./ranking.js";

/** The lot of the candidate at an index, counted from the first of the past. One seed always draws the same. */
export function lotsOf({ seed = 0 }: RankingKeys): (index: number) => number {
  return (index) => derived(seed, index + 1);
}

/** Sorts the past once, and gives a function that tells where the key at a position of the pool stands in it. */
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
