import { type Fraction, toDouble, toFixedPoint } from "../../arithmetic/fraction.js";
import { abs, bitLength, bitsOf } from "../../arithmetic/integers.js";
import { logRatio } from "../../arithmetic/logarithm.js";
import { remembered } from "../../arithmetic/remembered.js";

// The special functions behind the families, in fixed point. Each exported result is a bigint in
// units of 2^-bits, and at most 2 units off whatever its size. A caller that needs the digits of a
// far tail therefore asks for more bits.

/**
 * e^x for x ≥ 0, both in units of 2^-bits, off by under 2 × 2^-bits of itself. It halves x until the
 * series is short, and squares the sum as often. Each of at most `working` terms is under 3 units
 * off, and so is the rest of the series. A squaring doubles the relative error, and adds one unit.
 */
function growth(x: bigint, bits: number): bigint {
  const halvings = bitLength(x >> BigInt(bits)) + Math.ceil(Math.sqrt(bits) / 2);
  const guard = halvings + bitsOf(4 * (bits + halvings + 64));
  const working = BigInt(bits + guard);
  const small = x << BigInt(guard - halvings);
  let sum = 1n << working;
  for (let k = 2n, term = small; term > 0n; k++) {
    sum += term;
    term = ((term * small) >> working) / k;
  }
  for (let count = 0; count < halvings; count++) sum = (sum * sum) >> working;
  return sum >> BigInt(guard);
}

/** e^x for any x. */
export function fixedExp(x: Fraction, bits: number): bigint {
  const size = toDouble(x);
  if (size < -bits) return 0n;
  // The argument and the growth lose 3 × 2^-working of the result, and e^x is below 2^(1.45x).
  const guard = 4 + (size > 0 ? Math.ceil(1.45 * size) : 0);
  const working = bits + guard;
  const grown = growth(abs(toFixedPoint(x, working)), working);
  return (x.numerator > 0n ? grown : (1n << BigInt(2 * working)) / grown) >> BigInt(guard);
}

/** ln x for x > 0. */
export function fixedLog({ numerator, denominator }: Fraction, bits: number): bigint {
  return numerator < denominator
    ? -logRatio(denominator, numerator, bits)
    : logRatio(numerator, denominator, bits);
}

/** atan(1/k), under 2 units off for each term. */
function arccotangent(k: bigint, one: bigint): bigint {
  let sum = 0n;
  for (let odd = 1n, power = one / k; power !== 0n; odd += 2n, power /= -k * k) sum += power / odd;
  return sum;
}

/** 1/√(2π) to 256 × `blocks` bits, from Machin's formula for π and Newton's method for the root. */
const peakInBlocks = /* @__PURE__ */ remembered((blocks) => {
  const [bits, guard] = [BigInt(256 * blocks), 32n];
  const one = 1n << (bits + guard);
  const square = (one * one * one) / (32n * arccotangent(5n, one) - 8n * arccotangent(239n, one));
  let root = one;
  for (let next = one >> 1n; next < root; next = (root + square / root) >> 1n) root = next;
  return root >> guard;
});

/**
 * The chance that a standard normal score is above z, which is in units of 2^-bits, and the density
 * there. For z ≥ 0, with E = e^(z²/2), the chance is
 *
 *     1/2 − (z + z³/3 + z⁵/(3·5) + …) / (E√(2π)).
 *
 * Each term is cut by under 2 units. The later terms carry that on, but by less than the factor E in
 * all, which is then divided out. There are under 2z² + `working` terms, and z² is under 2·bits.
 */
export function standardNormal(z: bigint, bits: number): { above: bigint; density: bigint } {
  const shift = BigInt(bits);
  // Past this, both the chance and the density are below e^(−z²/2) < 2^-bits.
  const whole = (z * z) >> (2n * shift);
  if (Number(whole) > 1.39 * bits) return { above: z > 0n ? 0n : 1n << shift, density: 0n };

  const guard = bitsOf(16 * (bits + 64));
  const [working, extra] = [BigInt(bits + guard), BigInt(guard)];
  const square = (z * z) >> (shift - extra);
  const grown = growth(square >> 1n, bits + guard);
  // Once each term is under half of the one before, the rest is less than the first left out twice.
  const [negligible, halving] = [grown >> working, 2n * whole + 2n];
  let sum = 0n;
  for (let odd = 3n, term = abs(z) << extra; term > negligible || odd < halving; odd += 2n) {
    sum += term;
    term = ((term * square) >> working) / odd;
  }
  const blocks = Math.ceil((bits + guard) / 256);
  const peak = peakInBlocks(blocks) >> (BigInt(256 * blocks) - working);
  const middle = (peak * sum) / grown;
  return {
    above: ((1n << (working - 1n)) + (z < 0n ? middle : -middle)) >> extra,
    density: (peak << shift) / grown,
  };
}
