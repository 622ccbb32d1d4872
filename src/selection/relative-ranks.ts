import { checkOptions } from "../input/keys.js";
import { checkIterable } from "./iterable.js";
import { type Beats, type Entry, type RankingOptions, readRanking } from "./ranking.js";

interface Ranked extends Entry {
  rank: number;
}

/** A merge sort, best first, that adds to each entry's rank the earlier entries that stay above it. */
function sortAndCount(entries: Ranked[], beats: Beats): Ranked[] {
  if (entries.length < 2) return entries;
  const half = entries.length >> 1;
  const earlier = sortAndCount(entries.slice(0, half), beats);
  const merged: Ranked[] = [];
  let above = 0;
  for (const later of sortAndCount(entries.slice(half), beats)) {
    while (above < half && !beats(later.key, later.position, earlier[above])) {
      merged.push(earlier[above++]);
    }
    later.rank += above;
    merged.push(later);
  }
  return merged.concat(earlier.slice(above));
}

/**
 * Each candidate's rank among everyone seen up to then, itself included. 1 is the best so far.
 *
 * Takes O(n log n) comparisons.
 *
 * @typeParam Candidate - What is being ranked.
 * @param candidates - In order of arrival. Do not put scores in a `Set`, which drops equal ones.
 * @param options - How to rank them.
 * @example
 * ```js
 * import { relativeRanks } from "satisficing-secretary";
 *
 * console.log(relativeRanks([5, 3, 8, 6])); // [ 1, 2, 1, 2 ]
 * console.log(relativeRanks([5, 3, 8, 6], { prefer: "lower" })); // [ 1, 1, 3, 3 ]
 * ```
 * @category Using a strategy
 */
export function relativeRanks<Candidate>(
  candidates: Iterable<Candidate>,
  options: RankingOptions<Candidate> = {},
): number[] {
  checkIterable(candidates);
  checkOptions("relativeRanks", options);
  const { keyOf, beats } = readRanking(options);
  const entries = Array.from(candidates, (candidate, index): Ranked => {
    const position = index + 1;
    return { key: keyOf(candidate, position), position, rank: 1 };
  });
  sortAndCount(entries, beats);
  return entries.map(({ rank }) => rank);
}
