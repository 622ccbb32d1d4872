import { roundReal } from "../arithmetic/round.js";
import { readFinder } from "../input/arguments.js";
import type { FinderOptions, RatedStrategy } from "../model/finder.js";
import { topGoal } from "../telescoped/goal.js";
import { solve } from "./solve.js";

/**
 * The best of all stopping rules for choosing one of the best `d` of `n` candidates.
 *
 * The thresholds are exact and the probability is correctly rounded, for `n` up to 10¹⁵ and
 * `d` up to 1,000. Where accepting and going on are worth exactly the same, the rule accepts.
 * Takes about d² operations on short numbers, with no walk over positions.
 *
 * @example
 * ```js
 * import { optimalStrategy } from "satisficing-secretary";
 *
 * const best = optimalStrategy({ n: 100, d: 5 });
 * console.log(best.thresholds); // [ 33, 52, 66, 77, 87 ]
 * console.log(best.probability.toFixed(6)); // 0.869173
 * ```
 * @category Start here
 */
export function optimalStrategy(options: FinderOptions): RatedStrategy {
  const { problem, precision } = readFinder("optimalStrategy", options);
  const { thresholds, value } = solve(topGoal(problem.n, problem.d));
  return { ...problem, thresholds, probability: roundReal(value, precision) };
}
