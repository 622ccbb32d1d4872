import type { Decimal } from "decimal.js";
import { result } from "../arithmetic/decimal.js";
import { readN, readPrecision, readTakeLast } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { readFallingPayoffs } from "../input/payoffs.js";
import type { Pool, PrecisionOption, TakeLastOption, ThresholdStrategy } from "../model/types.js";
import type { PayoffProblem, PayoffsOption } from "../probability/payoff.js";
import { payoffStakes } from "../probability/stakes.js";
import { solve } from "./solve.js";

/**
 * The arguments of {@link optimalPayoffStrategy}. `takeLast` is echoed, and changes nothing.
 *
 * @category Types
 */
export interface OptimalPayoffOptions
  extends Pool, PayoffsOption, TakeLastOption, PrecisionOption {}

/**
 * A strategy with its payoffs and its mean payoff.
 *
 * @category Types
 */
export interface PayoffStrategy extends PayoffProblem, ThresholdStrategy {
  /** The mean payoff, correctly rounded. */
  readonly payoff: Decimal;
}

/**
 * The stopping rule with the highest mean payoff, where better ranks pay more. It has one
 * threshold for each payoff. Payoffs given as text come back as Decimals.
 *
 * The thresholds are exact, for any `n` up to 10¹⁵. Where accepting and going on are worth
 * exactly the same, the rule accepts.
 *
 * @example
 * ```js
 * import { optimalPayoffStrategy } from "satisficing-secretary";
 *
 * const best = optimalPayoffStrategy({ n: 60, payoffs: [25, 13, 6, 3, 2, 1] });
 * console.log(best.thresholds); // [ 21, 43, 53, 57, 58, 59 ]
 * console.log(best.payoff.toFixed(2)); // 12.73
 * ```
 * @category Other goals
 */
export function optimalPayoffStrategy(options: OptimalPayoffOptions): PayoffStrategy {
  checkOptions("optimalPayoffStrategy", options);
  const n = readN(options);
  const payoffs = readFallingPayoffs(options.payoffs, n);
  const { goal, round } = payoffStakes(n, payoffs);
  const takeLast = readTakeLast(options);
  const precision = readPrecision(options);
  const { thresholds, value } = solve(goal);
  return {
    n,
    payoffs: options.payoffs.map((given, index) =>
      typeof given === "string" ? result(payoffs[index], precision) : given,
    ),
    ...takeLast,
    thresholds,
    payoff: round(value, precision),
  };
}
