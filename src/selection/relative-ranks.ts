import { checkOptions } from "../problem/options.js";
import { checkIterable } from "./iterable.js";
import { insert, type Leaderboard } from "./leaderboard.js";
import { type RankingOptions, readRanking } from "./ranking.js";

/**
 * Each candidate's rank among everyone seen up to then, itself included. 1 is the best so far.
 *
 * Takes $O(n \log n)$ comparisons.
 *
 * @typeParam Candidate - What is being ranked.
 * @param candidates - In order of arrival.
 * @param options - How to rank them.
 * @example
 * ```ts
 * relativeRanks([5, 3, 8, 6]); // [1, 2, 1, 2]
 * relativeRanks([5, 3, 8, 6], { prefer: "lower" }); // [1, 1, 3, 3]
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
  let board: Leaderboard;
  return Array.from(candidates, (candidate, index) => {
    const position = index + 1;
    const placed = insert(board, { key: keyOf(candidate, position), position }, beats);
    board = placed.board;
    return placed.rank;
  });
}
