import type { Decimal } from "decimal.js";
import { fraction, toFixedPoint } from "../arithmetic/fraction.js";
import { bitsOf } from "../arithmetic/integers.js";
import { bitsForDigits, roundFraction } from "../arithmetic/round.js";
import { writtenFraction } from "../arithmetic/written.js";
import { readPrecision } from "../input/arguments.js";
import { readWritten } from "../input/decimals.js";
import { about } from "../input/errors.js";
import { checkLimit, type Limit } from "../input/limits.js";
import { checkNeverRising } from "../input/payoffs.js";
import { readArray, readInteger } from "../input/primitives.js";
import type { PrecisionOption } from "../model/types.js";
import {
  bestCutoffs,
  errorOfCutoffs,
  errorOfSuccess,
  percentileSuccess,
} from "./percentiles/game.js";
import { checkPercentileKeys } from "./read/keys.js";
import { inBigints } from "./solve/attempts.js";
import { scaleOfCounts } from "./solve/error-scale.js";
import { FixedPoint } from "./solve/fixed-point.js";
import type { Amount } from "./types/law.js";

/**
 * The arguments of {@link percentileStrategy}.
 *
 * @category Types
 */
export interface PercentileOptions extends PrecisionOption {
  /** How many candidates there are, from 1 to 1,000. */
  readonly n: number;
}

/**
 * The arguments of {@link percentileProbability}.
 *
 * @category Types
 */
export interface PercentileRuleOptions extends PercentileOptions {
  /** One percentile from 0 to 1 for each position, never rising. */
  readonly cutoffs: readonly Amount[];
}

/**
 * The best rule where percentiles are known.
 *
 * @category Types
 */
export interface PercentileStrategy {
  /** How many candidates there are. */
  readonly n: number;
  /** Take the first best-so-far whose percentile is at least `cutoffs[position - 1]`. */
  readonly cutoffs: readonly Decimal[];
  /** The chance of choosing the very best. */
  readonly probability: Decimal;
}

const PERCENTILE_N: Limit = {
  most: 1000,
  scope: "known percentiles",
  wayOut: "by then the chance of success is within 0.0003 of its limit, 0.580164",
};

function readSize(caller: string, options: PercentileOptions): { n: number; precision: number } {
  checkPercentileKeys(caller, options);
  const { n } = options;
  checkLimit("n", readInteger("n", n, 1), PERCENTILE_N);
  return { n, precision: readPrecision(options) };
}

function readCutoffs(value: unknown, n: number): Decimal[] {
  const entries = readArray("cutoffs", value);
  if (entries.length !== n)
    throw new RangeError(`cutoffs must have n = ${n} entries, but has ${entries.length}`);
  const cutoffs = Array.from(entries, (entry, index) => readWritten(`cutoffs[${index}]`, entry, 1));
  checkNeverRising("cutoffs", cutoffs);
  return cutoffs;
}

/**
 * The best rule for choosing the very best of `n` when each candidate's percentile, from 0 to 1, is
 * known: Gilbert and Mosteller's full-information game. Take the first candidate who is the best so
 * far and reaches the cutoff of that position.
 *
 * Each number is within one unit in the last digit. Takes O(n²) operations.
 *
 * @example
 * ```js
 * import { percentileStrategy } from "satisficing-secretary/scenario";
 *
 * const { cutoffs, probability } = percentileStrategy({ n: 4, precision: 3 });
 * console.log(cutoffs.map(String)); // [ '0.776', '0.69', '0.5', '0' ]
 * console.log(probability.toString()); // 0.655
 * ```
 * @category Known percentiles
 */
export function percentileStrategy(options: PercentileOptions): PercentileStrategy {
  const { n, precision } = readSize("percentileStrategy", options);
  // No result but the last cutoff is below 1/2, so an absolute error is nearly a relative one.
  const error = errorOfCutoffs(n) * errorOfSuccess(n);
  const bits = Math.max(bitsForDigits(precision + 2) + bitsOf(error), 64);
  const cutoffs = bestCutoffs(n, bits);
  const round = (value: bigint): Decimal =>
    roundFraction(fraction(value, 1n << BigInt(bits)), precision);
  return { n, cutoffs: cutoffs.map(round), probability: round(percentileSuccess(cutoffs, bits)) };
}

/**
 * The chance of choosing the very best of `n` when percentiles are known, by taking the first
 * candidate who is the best so far and reaches `cutoffs[position - 1]`.
 *
 * Within one unit in the last digit. A chance below 10^−(precision + 300) may come back
 * as 0. Takes O(n²) operations.
 *
 * @throws RangeError if there are not `n` cutoffs from 0 to 1, or they rise.
 * @example
 * ```js
 * import { percentileProbability } from "satisficing-secretary/scenario";
 *
 * console.log(percentileProbability({ n: 2, cutoffs: [0.5, 0] }).toString()); // 0.75
 * ```
 * @category Known percentiles
 */
export function percentileProbability(options: PercentileRuleOptions): Decimal {
  const { n, precision } = readSize("percentileProbability", options);
  const cutoffs = about("cutoffs", () => readCutoffs(options.cutoffs, n));
  return inBigints((stage) => {
    const errorScale = scaleOfCounts({ precision }, "rounded");
    const arithmetic = new FixedPoint(stage, errorScale, errorOfSuccess(n), 1);
    const bits = Number(arithmetic.shift);
    const fixed = cutoffs.map((cutoff) => toFixedPoint(writtenFraction(cutoff), bits));
    return arithmetic.round(percentileSuccess(fixed, bits));
  });
}
