import { divide, type Float, floatProduct } from "../arithmetic/float.js";
import type { Fraction } from "../arithmetic/fraction.js";
import { bitsOf, falling } from "../arithmetic/integers.js";

/** How many factors are left above and below the line in (t)_s / (u)_s. */
export function survivalFactors(s: number, t: number, u: number): number {
  return Math.min(s, u - t);
}

/** (t)_s / (u)_s: the chance that no position in t + 1, …, u has relative rank s or better. */
export function survival(s: number, t: number, u: number): Fraction {
  const factors = survivalFactors(s, t, u);
  return { numerator: falling(Math.min(t, u - s), factors), denominator: falling(u, factors) };
}

/**
 * `value` times {@link survival}, less than one unit off for each factor. The factors go in blocks
 * about as long as the value, which has `bits` bits: all at once they could outgrow a bigint.
 */
export function survive(value: bigint, s: number, t: number, u: number, bits: number): bigint {
  const [factors, top] = [survivalFactors(s, t, u), Math.min(t, u - s)];
  const block = Math.max(32, Math.floor(bits / bitsOf(u)));
  for (let done = 0; done < factors && value > 0n; done += block) {
    const count = Math.min(block, factors - done);
    value = (value * falling(top - done, count)) / falling(u - done, count);
  }
  return value;
}

/** {@link survival} with at most two cuts for each factor, and one more. */
export function floatSurvival(s: number, t: number, u: number, bits: number): Float {
  const [factors, top] = [survivalFactors(s, t, u), Math.min(t, u - s)];
  const above = floatProduct(factors, (i) => top - i, bits);
  return divide(
    above,
    floatProduct(factors, (i) => u - i, bits),
    bits,
  );
}
