import type { Decimal } from "decimal.js";
import { fraction } from "../arithmetic/fraction.js";
import { choose } from "../arithmetic/integers.js";
import { logRatio } from "../arithmetic/logarithm.js";
import { findRoot } from "../arithmetic/root.js";
import { bitsForDigits, roundFraction } from "../arithmetic/round.js";
import { readD, readPrecision, readTakeLast } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import type { PrecisionOption, TakeLastOption } from "../model/types.js";

/**
 * The arguments of {@link asymptoticStrategy}.
 *
 * @expand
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
  /** The limit of $r_s / n$, for each $s$ from 1 to `d`. */
  readonly fractions: readonly Decimal[];
  /** The limit of the chance of success. */
  readonly probability: Decimal;
}

/**
 * The walk of solve.ts with a share x of the pool in place of a position. K becomes binomial,
 * (t)_s becomes x^s, and the harmonic sum becomes a logarithm. All values are in fixed point.
 */
function solveLimit(
  d: number,
  bits: number,
  tolerance: bigint,
): { shares: bigint[]; success: bigint } {
  const shift = BigInt(bits);
  const one = 1n << shift;
  const times = (a: bigint, b: bigint): bigint => (a * b) >> shift;
  const over = (a: bigint, b: bigint): bigint => (a << shift) / b;
  const power = (x: bigint, k: number): bigint =>
    k === 0 ? one : k % 2 === 1 ? times(x, power(x, k - 1)) : power(times(x, x), k / 2);
  const weights = Array.from({ length: d }, (_, k) => BigInt(k) * choose(d, k));

  /** E[K; K ≤ m]. */
  function lowerMean(x: bigint, m: number): bigint {
    let [sum, xPower] = [0n, one];
    for (let k = 1; k <= m; k++) {
      xPower = times(xPower, x);
      sum = times(sum, one - x) + weights[k] * xPower;
    }
    return times(sum, power(one - x, d - m));
  }

  /** The integral of (1 − y)^(d−1)/y from x to 1. */
  function firstPhaseIntegral(x: bigint): bigint {
    let [sum, restPower] = [logRatio(one, x, bits), one];
    for (let j = 1; j < d; j++) sum -= (restPower = times(restPower, one - x)) / BigInt(j);
    return sum;
  }

  // No threshold comes before a quarter of the pool: r_1/n falls from 1/e to 0.290 at d = 100.
  const earliest = one / 4n;
  const shares: bigint[] = [];
  let [excess, end] = [one, one];
  for (let s = d; s > 1; s--) {
    const excessAt = (x: bigint): bigint => times(excess, power(over(x, end), s));
    const gain = (x: bigint): bigint => excessAt(x) - lowerMean(x, s - 1) / BigInt(s - 1);
    const share = findRoot(gain, earliest, end, tolerance);
    excess = excessAt(share) + (s > 2 ? lowerMean(share, s - 2) / BigInt((s - 1) * (s - 2)) : 0n);
    shares.unshift((end = share));
  }
  const level = over(excess, end) + BigInt(d) * firstPhaseIntegral(end);
  const first = findRoot(
    (x) => level - BigInt(d) * firstPhaseIntegral(x),
    earliest,
    end,
    tolerance,
  );
  // At the first threshold, going on is worth what a best-so-far is worth.
  return { shares: [first, ...shares], success: one - power(one - first, d) };
}

/**
 * The limits of $r_s / n$ and of the chance of success as `n` grows, for the optimal rule.
 *
 * Solves the limiting equations directly, to within one unit in the last digit.
 *
 * @example
 * ```ts
 * const { fractions, probability } = asymptoticStrategy({ d: 2, precision: 10 });
 * fractions.map(String); // ["0.3469816097", "0.6666666667"]
 * probability.toFixed(4); // "0.5736"
 * ```
 * @category Finding thresholds
 */
export function asymptoticStrategy(options: AsymptoticOptions): AsymptoticStrategy {
  checkOptions("asymptoticStrategy", options);
  const d = readD(options, Infinity, LIMITS.asymptoticD);
  const takeLast = readTakeLast(options);
  const precision = readPrecision(options);
  // Binomial weights magnify an error by up to 2^d, and the slope at a root is at least 2^-d.
  const noiseBits = 2 * d + 32;
  const bits = bitsForDigits(precision) + 64 + noiseBits;
  const { shares, success } = solveLimit(d, bits, 1n << BigInt(noiseBits));
  const round = (value: bigint): Decimal =>
    roundFraction(fraction(value, 1n << BigInt(bits)), precision);
  return { d, ...takeLast, fractions: shares.map(round), probability: round(success) };
}
