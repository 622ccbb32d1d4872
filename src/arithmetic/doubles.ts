// Engines may differ in the last bit of Math.log and Math.exp, and one bit can send a seeded
// search down another path. These use only + − × ÷, which every engine rounds alike.

/** ln(x) for x ≥ 1, as 2·atanh((x − 1)/(x + 1)) once x has been halved to near 1. */
export function log(x: number): number {
  let halvings = 0;
  for (; x > Math.SQRT2; x /= 2) halvings++;
  const ratio = (x - 1) / (x + 1);
  let sum = 0;
  // |ratio| < 0.172, so the power 25 is below the last bit.
  for (let odd = 23; odd > 0; odd -= 2) sum = sum * ratio * ratio + 2 / odd;
  return halvings * Math.LN2 + sum * ratio;
}

/** e^x for x from −745 to 709, to about 13 digits. */
export function exp(x: number): number {
  let squarings = 0;
  for (; Math.abs(x) > 0.5; x /= 2) squarings++;
  let value = 1;
  // With |x| ≤ 1/2, the term of degree 16 is below the last bit.
  for (let k = 15; k > 0; k--) value = 1 + (value * x) / k;
  for (; squarings > 0; squarings--) value *= value;
  return value;
}

/** 1 − e^−x for x ≥ 0, with all its digits where x is small. */
export function oneLessExp(x: number): number {
  if (x > 40) return 1;
  let doublings = 0;
  for (; x > 1 / 16; x /= 2) doublings++;
  let value = 0;
  // With x ≤ 1/16, the term of degree 10 is below the last bit.
  for (let k = 9; k > 0; k--) value = (x / k) * (1 - value);
  for (; doublings > 0; doublings--) value *= 2 - value;
  return value;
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

/** ln x for any x ≥ 0. */
export function logOf(x: number): number {
  if (!(x < Infinity)) return x;
  return x >= 1 ? log(x) : -logOf(1 / x);
}
