import type { Decimal } from "decimal.js";
import { readPrecision, readStrategy } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { readFallingPayoffs } from "../input/payoffs.js";
import type { Pool, PrecisionOption, ThresholdStrategy } from "../model/types.js";
import { strategyValue } from "../telescoped/strategy-value.js";
import { payoffStakes } from "./stakes.js";

/**
 * A pool in which better ranks pay more.
 *
 * @category Types
 */
export interface PayoffProblem extends Pool {
  /** Overall rank `a` pays `payoffs[a - 1]`; a later rank, or nobody, pays 0. */
  readonly payoffs: readonly (number | Decimal)[];
}

/**
 * What each rank pays, as an argument.
 *
 * @category Types
 */
export interface PayoffsOption {
  /**
   * Overall rank `a` pays `payoffs[a - 1]`; a later rank, or nobody, pays 0. There are 1 to 100,
   * never negative and never increasing. Each is a number, a Decimal or decimal text, and is read
   * as written: 0.1 is one tenth.
   */
  readonly payoffs: readonly (number | string | Decimal)[];
}

/**
 * The arguments of {@link expectedPayoff}.
 *
 * @category Types
 */
export interface ExpectedPayoffOptions extends PayoffsOption, ThresholdStrategy, PrecisionOption {}

/**
 * The mean payoff of a strategy, where better ranks pay more.
 *
 * Correctly rounded, for any `n` up to 10¹⁵.
 *
 * @throws RangeError if a payoff is negative, or the payoffs increase.
 * @example
 * ```js
 * import { expectedPayoff } from "satisficing-secretary";
 *
 * console.log(expectedPayoff({ n: 4, payoffs: [12, 6], thresholds: [2] }).toString()); // 6.75
 * ```
 * @category Other goals
 */
export function expectedPayoff(options: ExpectedPayoffOptions): Decimal {
  checkOptions("expectedPayoff", options);
  const { n, thresholds, takeLast } = readStrategy(options);
  const { goal, round } = payoffStakes(n, readFallingPayoffs(options.payoffs, n));
  const precision = readPrecision(options);
  return round(strategyValue(goal, thresholds, takeLast), precision);
}
