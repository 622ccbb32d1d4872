import { outOfRange } from "../input/errors.js";
import { checkIterable, knownLength } from "./iterable.js";
import { judge, readCursor, type SelectOptions } from "./rule.js";

/**
 * Who was chosen.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export interface Choice<Candidate> {
  /** The candidate, as it was given. */
  readonly candidate: Candidate;
  /** Where it stood, counting from 1. */
  readonly position: number;
  /** Whether only `takeLast` chose it. */
  readonly forced: boolean;
}

/**
 * Applies a strategy to a list or any other iterable, and gives its choice, or `undefined` if it
 * chooses nobody.
 *
 * It reads nothing past its choice or past `n`, closes the iterator, and never goes back. It keeps
 * one score for each threshold, so memory does not grow with `n`. It takes up to a million
 * thresholds.
 *
 * @typeParam Candidate - What is being chosen among.
 * @param candidates - In order of arrival. Do not put scores in a `Set`, which drops equal ones.
 * @param options - The strategy, and how to rank candidates.
 * @throws RangeError if an array's length is not `n`, if a stream ends early with nobody chosen,
 * or if a score is NaN.
 * @throws TypeError if a score is not a number, a bigint, a Decimal or decimal text.
 * @example
 * ```js
 * import { select } from "satisficing-secretary";
 *
 * console.log(select([5, 3, 8, 9], { n: 4, thresholds: [2] }));
 * // { candidate: 8, position: 3, forced: false }
 * console.log(select([9, 1, 2, 3], { n: 4, thresholds: [2] })); // undefined
 * ```
 * @category Start here
 */
export function select<Candidate>(
  candidates: Iterable<Candidate>,
  options: SelectOptions<Candidate>,
): Choice<Candidate> | undefined {
  checkIterable(candidates);
  const cursor = readCursor("select", options);
  const { n } = cursor.strategy;
  const length = knownLength(candidates) ?? n;
  if (length !== n) {
    throw outOfRange(
      "candidates",
      `candidates must have n = ${n} entries, but has ${length}: use a strategy for n = ${length}`,
    );
  }
  for (const candidate of candidates) {
    const verdict = judge(cursor, candidate);
    if (verdict !== "pass")
      return { candidate, position: cursor.position, forced: verdict === "forced" };
    if (cursor.position === n) return undefined;
  }
  throw outOfRange(
    "candidates",
    `candidates must have n = ${n} entries, but ended after ${cursor.position}`,
  );
}
