import { divide, type Float, floatProduct, toFloat, ZERO } from "../arithmetic/float.js";
import { bitsOf, times } from "../arithmetic/integers.js";
import type { GoalPart } from "./goal.js";
import { weightedWaysAtMost } from "./hypergeometric.js";

// K is how many of the best d of n stand among the first t, and C(d, k)·(t)_k·(n − t)_(d−k) of the
// (n)_d ways to place the best d have K = k. The walk needs the sum of k times that, for k ≤ m,
// over (t)_(s−1). Its terms rise to one peak and fall, so only the largest is multiplied out. The
// others follow from it by ratios, for as long as they matter.

/** A bound on the cuts in {@link lowerWays}: those of the largest term, and of the sum around it. */
export function cutsOfLowerWays(d: number, s: number): number {
  return d + s + 4 + (d + 1) * (d + 1);
}

/**
 * The terms from `least` to `most`, over the one at `peak`, in units of 1/`one`. No ratio is above
 * 1, so the jth term from the peak falls short by under j units. Once one reaches 0, every later one
 * is under d units. So the sum, which is at least `one`, is under (d + 1)² units short.
 */
function sumAround(
  n: number,
  d: number,
  t: number,
  least: number,
  peak: number,
  most: number,
  one: bigint,
): bigint {
  const rest = n - t - d;
  let sum = one;
  for (let k = peak, term = one; k > least && term > 0n; k--) {
    sum += term = (term * times(k - 1, rest + k)) / times(d - k + 1, t - k + 1);
  }
  for (let k = peak, term = one; k < most && term > 0n; k++) {
    sum += term = (term * times(d - k, t - k)) / times(k, rest + k + 1);
  }
  return sum;
}

/** (n)_d · E[K_t; K_t ≤ m] / (t)_(s−1), for m < s ≤ t + 1. */
export function lowerWays(
  n: number,
  { d, weightedChoose }: GoalPart,
  t: number,
  m: number,
  s: number,
  bits: number,
): Float {
  const least = Math.max(1, d - (n - t));
  const most = Math.min(m, d);
  if (most < least) return ZERO;
  if (bits > d * bitsOf(n)) {
    // The exact count is shorter than one term would be.
    const below = floatProduct(s - 1, (i) => t - i, bits);
    return divide({ mantissa: weightedWaysAtMost(n, d, t, m), exponent: 0 }, below, bits);
  }
  // The terms rise up to the mode of K − 1 among the other d − 1 of n − 1.
  const mode = d * t >= (most + 1) * (n + 1) ? most : 1 + Number(times(d, t) / BigInt(n + 1));
  const peak = Math.max(least, Math.min(mode, most));
  const sum = sumAround(n, d, t, least, peak, most, 1n << BigInt(bits));
  const after = floatProduct(d - peak, (i) => n - t - i, bits);
  const ways = toFloat(sum * after.mantissa * weightedChoose(peak), bits, after.exponent - bits);
  return peak === s - 1
    ? ways
    : divide(
        ways,
        floatProduct(s - 1 - peak, (i) => t - peak - i, bits),
        bits,
      );
}
