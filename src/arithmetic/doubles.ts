// Engines may differ in the last bit of Math.log and Math.exp, and one bit can send a seeded
// search down another path. These use only + − × ÷, which every engine rounds alike.

/** A double's eight bytes, through which its binary exponent is read and written exactly. */
const BYTES = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** 2 to a whole power from −1022 to 1023. */
function twoTo(exponent: number): number {
  BYTES.setUint32(0, (exponent + 1023) << 20);
  BYTES.setUint32(4, 0);
  return BYTES.getFloat64(0);
}

/** ln x for a finite x ≥ 2^-1022, as 2·atanh((x − 1)/(x + 1)) once x has been scaled to near 1. */
export function log(x: number): number {
  BYTES.setFloat64(0, x);
  const high = BYTES.getUint32(0);
  let halvings = (high >>> 20) - 1023;
  BYTES.setUint32(0, (high & 0xfffff) | 0x3ff00000);
  let scaled = BYTES.getFloat64(0);
  if (scaled > Math.SQRT2) {
    scaled /= 2;
    halvings++;
  }
  const ratio = (scaled - 1) / (scaled + 1);
  const s = ratio * ratio;
  const s2 = s * s;
  // |ratio| < 0.172, so the power 23 is below the last bit. The odd and even powers of s are summed
  // apart, which lets a processor work on both at once.
  const even = 2 / 5 + s2 * (2 / 9 + s2 * (2 / 13 + s2 * (2 / 17 + s2 * (2 / 21))));
  const odd = 2 / 3 + s2 * (2 / 7 + s2 * (2 / 11 + s2 * (2 / 15 + s2 * (2 / 19))));
  return halvings * Math.LN2 + ratio * (2 + s * (odd + s * even));
}

/** e^x − 1 for |x| ≤ 0.35, by Taylor's series. The term of degree 14 is below the last bit. */
function growthOf(x: number): number {
  const s = x * x;
  const even =
    1 / 2 + s * (1 / 24 + s * (1 / 720 + s * (1 / 40320 + s * (1 / 3628800 + s / 479001600))));
  const odd =
    1 / 6 + s * (1 / 120 + s * (1 / 5040 + s * (1 / 362880 + s * (1 / 39916800 + s / 6227020800))));
  return x + s * (even + x * odd);
}

/** ln 2 as a sum. The first part has so few bits that its multiples are exact. */
const [LN2_HIGH, LN2_LOW] = [0.693145751953125, 1.4286068203094173e-6];

/** e^x to about 15 digits. It is 0 below e^-708, where doubles begin to lose digits. */
export function exp(x: number): number {
  if (x < -708) return 0;
  if (x > 709) return Infinity;
  const doublings = Math.floor(x * Math.LOG2E + 0.5);
  return twoTo(doublings) * (1 + growthOf(x - doublings * LN2_HIGH - doublings * LN2_LOW));
}

/** 1 − e^−x for x ≥ 0, with all its digits where x is small. */
export function oneLessExp(x: number): number {
  return x <= 0.35 ? -growthOf(-x) : 1 - exp(-x);
}

/** x to a whole power, by squaring. */
export function power(x: number, exponent: number): number {
  let value = 1;
  for (; exponent > 0; exponent >>= 1, x *= x) if (exponent & 1) value *= x;
  return value;
}

/** The sum of 1/i for 1 ≤ `from` ≤ i < `to`. */
export function harmonic(from: number, to: number): number {
  let sum = 0;
  // From 64 on, the Euler–Maclaurin terms after 1/(252 m^6) are below the last bit.
  for (; from < Math.min(to, 64); from++) sum += 1 / from;
  const correction = (m: number): number => {
    const x = 1 / (m * m);
    return 1 / (2 * m) + x * (1 / 12 - x * (1 / 120 - x / 252));
  };
  return sum + log(to / from) + (correction(from) - correction(to));
}

/** ln x for any x. Every x below 10^-307 counts as 0. */
export function logOf(x: number): number {
  if (!(x < Infinity)) return x;
  return x < 1e-307 ? -Infinity : log(x);
}
