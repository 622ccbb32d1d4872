import { bitLength, product } from "./integers.js";

/**
 * `mantissa` × 2^`exponent`, not negative, for values whose size varies too much for fixed point.
 *
 * An operation at `bits` cuts its result to no fewer than that many bits. So one _cut_ changes a
 * value by a factor within 1 ± 2^-bits. A product or a quotient carries the cuts of both operands,
 * and a sum those of the worse one. Zero is always exact.
 */
export interface Float {
  readonly mantissa: bigint;
  readonly exponent: number;
}

export const ZERO: Float = { mantissa: 0n, exponent: 0 };

/** Factors that are multiplied exactly between cuts. */
const BLOCK = 16;

/** Carrying a mantissa below this costs less than measuring it. */
const SHORT = /* @__PURE__ */ BigInt(2 ** 384);

/** One cut. */
export function toFloat(mantissa: bigint, bits: number, exponent: number = 0): Float {
  const extra = mantissa < SHORT ? 0 : bitLength(mantissa) - bits - 4;
  if (extra <= 0) return { mantissa, exponent };
  return { mantissa: mantissa >> BigInt(extra), exponent: exponent + extra };
}

/** A whole number m with x < 2^m ≤ 16x. */
export function magnitude(x: Float): number {
  return bitLength(x.mantissa) + x.exponent;
}

/** x in units of 2^-bits, less than one unit off. */
export function floatToFixedPoint(x: Float, bits: number): bigint {
  return x.mantissa << BigInt(x.exponent + bits);
}

/** One cut. */
export function multiply(x: Float, y: Float, bits: number): Float {
  return toFloat(x.mantissa * y.mantissa, bits, x.exponent + y.exponent);
}

/** One cut. */
export function divide(x: Float, y: Float, bits: number): Float {
  const shift = bits + 5 + bitLength(y.mantissa) - bitLength(x.mantissa);
  return {
    mantissa: (x.mantissa << BigInt(Math.max(shift, 0))) / y.mantissa,
    exponent: x.exponent - y.exponent - Math.max(shift, 0),
  };
}

/** x and y in one unit, which is less than 2^-bits of half the larger. */
export function aligned(x: Float, y: Float, bits: number): [x: bigint, y: bigint, unit: number] {
  const size =
    x.mantissa === 0n
      ? magnitude(y)
      : y.mantissa === 0n
        ? magnitude(x)
        : Math.max(magnitude(x), magnitude(y));
  const unit = size - bits - 5;
  return [floatToFixedPoint(x, -unit), floatToFixedPoint(y, -unit), unit];
}

/** Exponents no further apart than this are aligned exactly, which costs less than cutting. */
const NEAR = 256;

/** One cut. */
export function add(x: Float, y: Float, bits: number): Float {
  if (x.mantissa === 0n) return y;
  const apart = x.exponent - y.exponent;
  if (apart >= 0 && apart <= NEAR)
    return toFloat((x.mantissa << BigInt(apart)) + y.mantissa, bits, y.exponent);
  if (apart < 0 && apart >= -NEAR)
    return toFloat((y.mantissa << BigInt(-apart)) + x.mantissa, bits, x.exponent);
  const [a, b, exponent] = aligned(x, y, bits);
  return { mantissa: a + b, exponent };
}

/** The product of `factor(i)` ≥ 0 for 0 ≤ i < `count`. At most `count` cuts. */
export function floatProduct(count: number, factor: (i: number) => number, bits: number): Float {
  const block = Math.max(BLOCK, bits >> 4);
  let total: Float = { mantissa: 1n, exponent: 0 };
  for (let from = 0; from < count; from += block) {
    const more = product(from, Math.min(from + block, count), factor);
    total = toFloat(from === 0 ? more : total.mantissa * more, bits, total.exponent);
  }
  return total;
}

/** x^k, for an exact x. At most 2k cuts. */
export function floatPower(x: Float, k: number, bits: number): Float {
  if (k === 0) return { mantissa: 1n, exponent: 0 };
  const root = floatPower(x, Math.floor(k / 2), bits);
  const square = multiply(root, root, bits);
  return k % 2 === 0 ? square : multiply(square, x, bits);
}

/** x × above / below, for safe integers, where x is 0 or has at least the bits wanted. One cut. */
export function timesRatio(x: Float, above: number, below: number): Float {
  const scaled = x.mantissa << 53n;
  return {
    mantissa: (above === 1 ? scaled : scaled * BigInt(above)) / BigInt(below),
    exponent: x.exponent - 53,
  };
}
