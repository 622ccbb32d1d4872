import type { Decimal } from "decimal.js";
import type { Fraction } from "../arithmetic/fraction.js";
import { falling } from "../arithmetic/integers.js";
import { complement, type Real, toFraction } from "../arithmetic/real.js";
import { roundReal } from "../arithmetic/round.js";
import { readD, readPrecision, readStrategy } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import type { PrecisionOption, Problem, Strategy, ThresholdStrategy } from "../model/types.js";
import { adaptiveFormula } from "../paper/adaptive.js";
import { evaluate } from "../paper/working.js";
import { topGoal } from "../telescoped/goal.js";
import { strategyValue } from "../telescoped/strategy-value.js";
import { type MethodOption, usesPaper } from "./method.js";

/**
 * The arguments of {@link failureProbability}: a rule, and the goal that it is judged by.
 *
 * @category Types
 */
export interface ProbabilityOptions extends Problem, ThresholdStrategy, PrecisionOption {}

/**
 * The arguments of {@link successProbability}.
 *
 * @category Types
 */
export interface SuccessOptions extends ProbabilityOptions, MethodOption {}

function successOf(strategy: Strategy, d: number): Real {
  return strategyValue(topGoal(strategy.n, d), strategy.thresholds, strategy.takeLast);
}

/**
 * Chance that a strategy chooses one of the best `d` of `n` candidates: the paper's
 * P(r₁, r₂, …).
 *
 * Correctly rounded. Takes O(d²) operations, for any `n` up to 10¹⁵. `d` and the number of
 * thresholds need not be equal, and each is at most 1,000.
 *
 * @throws RangeError if a threshold is outside 1 to n + 1, or the thresholds decrease.
 * @example
 * ```js
 * import { successProbability } from "satisficing-secretary";
 *
 * const strategy = { n: 100, d: 5, thresholds: [50, 60, 65, 75, 80] };
 * console.log(successProbability(strategy).toFixed(6)); // 0.829427
 * console.log(successProbability({ ...strategy, precision: 30 }).toString());
 * // 0.829427296891819655822428309336
 * ```
 * @category Start here
 */
export function successProbability(options: SuccessOptions): Decimal {
  checkOptions("successProbability", options);
  const precision = readPrecision(options);
  const paper = usesPaper(options);
  const strategy = readStrategy(
    options,
    paper ? { n: LIMITS.paperN, thresholds: LIMITS.paperD } : {},
  );
  const d = readD(options, strategy.n, paper ? LIMITS.paperD : LIMITS.d);
  return paper
    ? evaluate(precision, (D) => adaptiveFormula(D, strategy, d))
    : roundReal(successOf(strategy, d), precision);
}

/**
 * Chance that a strategy chooses nobody, or someone outside the best `d`. Every digit is right,
 * even where the chance of success rounds to 1.
 *
 * Correctly rounded, with the limits of {@link successProbability}.
 *
 * @example
 * ```js
 * import { failureProbability, optimalStrategy } from "satisficing-secretary";
 *
 * const best = optimalStrategy({ n: 100, d: 70 });
 * console.log(best.probability.toString()); // 1
 * console.log(failureProbability({ ...best, precision: 5 }).toString()); // 6.2626e-23
 * ```
 * @category Probabilities
 */
export function failureProbability(options: ProbabilityOptions): Decimal {
  checkOptions("failureProbability", options);
  const precision = readPrecision(options);
  const strategy = readStrategy(options);
  return roundReal(complement(successOf(strategy, readD(options, strategy.n))), precision);
}

/**
 * The chance of success as a fraction in lowest terms, for `n` up to 10,000.
 *
 * @example
 * ```js
 * import { exactSuccessProbability } from "satisficing-secretary";
 *
 * console.log(exactSuccessProbability({ n: 5, d: 1, thresholds: [3] }));
 * // { numerator: 13n, denominator: 30n }
 * ```
 * @category Probabilities
 */
export function exactSuccessProbability(options: Problem & ThresholdStrategy): Fraction {
  checkOptions("exactSuccessProbability", options);
  const strategy = readStrategy(options, { n: LIMITS.exactN });
  const { n } = strategy;
  // The chance is a count of orders of arrival, over n!.
  return toFraction(successOf(strategy, readD(options, n)), falling(n, n));
}
