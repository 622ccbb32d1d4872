import { choose } from "../arithmetic/integers.js";
import { compare, type Real } from "../arithmetic/real.js";
import { readFinder } from "../input/arguments.js";
import { outOfRange } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import { readProgress } from "../input/progress.js";
import type { Problem } from "../model/types.js";
import { type Goal, topGoal } from "../telescoped/goal.js";
import { strategyValue, thresholdsAfter } from "../telescoped/strategy-value.js";
import { enumerateLists } from "./enumerate.js";
import { type SearchOptions, type SearchResult, withProbability } from "./result.js";

function countLists({ n, d }: Problem): number {
  const lists = choose(n - 1, d);
  const { most, wayOut } = LIMITS.lists;
  if (lists <= most) return Number(lists);
  const digits = lists.toString();
  const size = digits.length > 20 ? `over 10^${digits.length - 1}` : digits;
  throw outOfRange(
    "d",
    `bruteForceSearch tries at most ${most} lists, but n = ${n} and d = ${d} have ${size}: ${wayOut}`,
  );
}

/** The exactly better of two different lists, or in a tie the first in dictionary order. */
function better(goal: Goal, a: number[], b: number[]): number[] {
  const at = a.findIndex((threshold, index) => threshold !== b[index]);
  const [first, second] = a[at] < b[at] ? [a, b] : [b, a];
  // The lists act alike before they differ. Leaving that part out keeps a tie cheap to prove.
  const value = (list: number[]): Real => strategyValue(goal, thresholdsAfter(list, first[at] - 1));
  return compare(value(first), value(second)) >= 0 ? first : second;
}

/**
 * The paper's exhaustive search (section 3.2): evaluates all L(d, n) strictly increasing lists
 * from 2 to `n`, and gives the first of the exactly best in dictionary order. Where `d` equals `n`
 * there is no such list, and it gives `[1, 2, …, n]`, which cannot fail.
 *
 * It is here to check {@link optimalStrategy}, which finds the same value far sooner.
 *
 * @throws RangeError if there are more than 2 × 10⁹ lists, or `n` is above 10⁶.
 * @example
 * ```js
 * import { bruteForceSearch } from "satisficing-secretary";
 *
 * const { thresholds, evaluations } = bruteForceSearch({ n: 20, d: 4 });
 * console.log(thresholds); // [ 7, 12, 15, 17 ]
 * console.log(evaluations); // 3876
 * ```
 * @category Reproducing the paper
 */
export function bruteForceSearch(options: SearchOptions): SearchResult {
  const { problem, precision } = readFinder("bruteForceSearch", options, LIMITS.searchN);
  const { n, d } = problem;
  const report = readProgress(options, countLists(problem));
  const { contenders, evaluations } =
    d < n
      ? enumerateLists(problem, report)
      : { contenders: [Array.from({ length: n }, (_, index) => index + 1)], evaluations: 0 };
  const goal = topGoal(n, d);
  const best = contenders.reduce((a, b) => better(goal, a, b));
  return { ...problem, ...withProbability(problem, best, precision), evaluations };
}
