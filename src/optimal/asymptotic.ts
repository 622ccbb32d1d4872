import type { Decimal } from "decimal.js";
import { fraction } from "../arithmetic/fraction.js";
import { bitsForDigits, roundFraction } from "../arithmetic/round.js";
import { readD, readPrecision, readTakeLast } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import type { PrecisionOption, TakeLastOption } from "../model/types.js";
import { encloseLimits, type Interval } from "./limit.js";

/**
 * The arguments of {@link asymptoticStrategy}.
 *
 * @category Types
 */
export interface AsymptoticOptions extends TakeLastOption, PrecisionOption {
  /** Choosing any of the best `d` is a success. From 1 to 100. */
  readonly d: number;
}

/**
 * The optimal rule in the limit of a large pool.
 *
 * @category Types
 */
export interface AsymptoticStrategy extends TakeLastOption {
  /** The goal that was asked for. */
  readonly d: number;
  /** The limit of rₛ / n, for each s from 1 to `d`. */
  readonly fractions: readonly Decimal[];
  /** The limit of the chance of success. */
  readonly probability: Decimal;
}

/**
 * The limits of rₛ / n and of the chance of success as `n` grows, for the optimal rule.
 *
 * Solves the limiting equations directly. Each number is proved to be within one unit in the last digit.
 *
 * @example
 * ```js
 * import { asymptoticStrategy } from "satisficing-secretary";
 *
 * const { fractions, probability } = asymptoticStrategy({ d: 2, precision: 10 });
 * console.log(fractions.map(String)); // [ '0.3469816097', '0.6666666667' ]
 * console.log(probability.toFixed(4)); // 0.5736
 * ```
 * @category Finding thresholds
 */
export function asymptoticStrategy(options: AsymptoticOptions): AsymptoticStrategy {
  checkOptions("asymptoticStrategy", options);
  const d = readD(options, Infinity, LIMITS.asymptoticD);
  const takeLast = readTakeLast(options);
  const precision = readPrecision(options);
  // Levels fall to about 2^-d, and each phase widens the enclosures by a few bits. If that was too
  // hopeful, an enclosure is wider than a thousandth of the last digit, and the bits are doubled.
  const noiseBits = 2 * d + 32;
  for (let bits = bitsForDigits(precision) + 64 + noiseBits + d; ; bits *= 2) {
    const { shares, success } = encloseLimits(d, bits, 1n << BigInt(noiseBits));
    const widest = 1n << BigInt(bits - bitsForDigits(precision + 3));
    if ([...shares, success].some(([low, high]) => high - low > widest)) continue;
    const round = ([low, high]: Interval): Decimal =>
      roundFraction(fraction(low + high, 2n << BigInt(bits)), precision);
    return { d, ...takeLast, fractions: shares.map(round), probability: round(success) };
  }
}
