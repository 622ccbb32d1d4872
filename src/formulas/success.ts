import type { Decimal } from "decimal.js";
import type { Fraction } from "../arithmetic/fraction.js";
import { falling } from "../arithmetic/integers.js";
import { complement, type Real, toFraction } from "../arithmetic/real.js";
import { roundReal } from "../arithmetic/round.js";
import { adaptiveFormula } from "../paper/adaptive.js";
import { evaluate } from "../paper/working.js";
import { topGoal } from "../probability/goal.js";
import { strategyValue } from "../probability/value.js";
import { readD, readPrecision, readStrategy } from "../problem/arguments.js";
import { type Limit, LIMITS } from "../problem/limits.js";
import { checkOptions } from "../problem/options.js";
import type { PrecisionOption, Problem, ThresholdStrategy } from "../problem/types.js";
import { type MethodOption, usesPaper } from "./method.js";

/**
 * The arguments of {@link failureProbability}: a rule, and the goal that it is judged by.
 *
 * @expand
 * @category Types
 */
export interface ProbabilityOptions extends Problem, ThresholdStrategy, PrecisionOption {}

/**
 * The arguments of {@link successProbability}.
 *
 * @expand
 * @category Types
 */
export interface SuccessOptions extends ProbabilityOptions, MethodOption {}

function readSuccess(options: Problem & ThresholdStrategy, limit?: Limit): Real {
  const { n, thresholds, takeLast } = readStrategy(options, { n: limit });
  return strategyValue(topGoal(n, readD(options, n)), thresholds, takeLast);
}

/**
 * Chance that a strategy chooses one of the best `d` of `n` candidates: the paper's
 * $P(r_1, \dots, r_d)$.
 *
 * Correctly rounded. Takes $O(d^2)$ operations, for any `n` up to $10^{15}$. `d` and the number of
 * thresholds need not be equal, and each is at most 1,000.
 *
 * @throws RangeError if a threshold is outside 1 to n + 1, or the thresholds decrease.
 * @example
 * ```ts
 * const strategy = { n: 100, d: 5, thresholds: [50, 60, 65, 75, 80] };
 * successProbability(strategy).toFixed(6); // "0.829427"
 * successProbability({ ...strategy, precision: 30 }).toString(); // "0.829427296891819655822428309336"
 * ```
 * @category Probabilities
 */
export function successProbability(options: SuccessOptions): Decimal {
  checkOptions("successProbability", options);
  const precision = readPrecision(options);
  if (!usesPaper(options)) return roundReal(readSuccess(options), precision);
  const strategy = readStrategy(options, { n: LIMITS.paperN, thresholds: LIMITS.paperD });
  const d = readD(options, strategy.n, LIMITS.paperD);
  return evaluate(precision, (D) => adaptiveFormula(D, strategy, d));
}

/**
 * Chance that a strategy chooses nobody, or someone outside the best `d`. Every digit is right,
 * even where the chance of success rounds to 1.
 *
 * Correctly rounded, with the limits of {@link successProbability}.
 *
 * @example
 * ```ts
 * const best = optimalStrategy({ n: 100, d: 70 });
 * best.probability.toString(); // "1"
 * failureProbability({ ...best, precision: 5 }).toString(); // "6.2626e-23"
 * ```
 * @category Probabilities
 */
export function failureProbability(options: ProbabilityOptions): Decimal {
  checkOptions("failureProbability", options);
  const precision = readPrecision(options);
  return roundReal(complement(readSuccess(options)), precision);
}

/**
 * The chance of success as a fraction in lowest terms, for `n` up to 10,000.
 *
 * @example
 * ```ts
 * exactSuccessProbability({ n: 5, d: 1, thresholds: [3] }); // { numerator: 13n, denominator: 30n }
 * ```
 * @category Probabilities
 */
export function exactSuccessProbability(options: Problem & ThresholdStrategy): Fraction {
  checkOptions("exactSuccessProbability", options);
  // The chance is a count of orders of arrival, over n!.
  return toFraction(readSuccess(options, LIMITS.exactN), falling(options.n, options.n));
}
