import { bitsOf, lcmBits } from "./integers.js";
import { logRatio } from "./logarithm.js";
import { guarded } from "./real.js";

/** The tangent numbers 1, 2, 16, 272, …, from Seidel's triangle of running sums. */
function* tangentNumbers(): Generator<bigint, never> {
  for (let row = [1n]; ;) {
    const next = [0n];
    for (let i = row.length - 1; i >= 0; i--) next.push(next[next.length - 1] + row[i]);
    row = next;
    if (row.length % 2 === 0) yield row[row.length - 1];
  }
}

/** Under one unit off for each term. */
function termByTerm(from: number, to: number, one: bigint): bigint {
  let sum = 0n;
  for (let i = BigInt(from), end = BigInt(to); i < end; i++) sum += one / i;
  return sum;
}

/**
 * The sum from a to b − 1 by Euler–Maclaurin, for a ≥ bits. Under bits + 8 units off:
 *
 *     ln(b/a) + (1/a − 1/b)/2 + Σ_k B_2k/(2k) · (a^-2k − b^-2k)
 *
 * The derivatives of 1/x keep their signs, so the remainder is less than the first term left out.
 * With a ≥ bits the terms reach 0 in fewer than bits/2 steps, each of which errs by under 2 units.
 */
function eulerMaclaurin(a: bigint, b: bigint, bits: number): bigint {
  const one = 1n << BigInt(bits);
  let sum = logRatio(b, a, bits) + (one * (b - a)) / (2n * a * b);
  let [powerA, powerB, four, direction] = [1n, 1n, 1n, 1n];
  for (const tangent of tangentNumbers()) {
    powerA *= a * a;
    powerB *= b * b;
    four *= 4n;
    // |B_2k|/(2k) is the kth tangent number over 4^k(4^k − 1).
    const coefficient = (one * tangent) / (four * (four - 1n));
    const atA = coefficient / powerA;
    if (atA === 0n) break;
    sum += direction * (atA - coefficient / powerB);
    direction = -direction;
  }
  return sum;
}

/** The sum of 1/i for 1 ≤ `from` ≤ i < `to`, in units of 2^-bits, at most 2 units off. */
export function harmonicSum(from: number, to: number, bits: number): bigint {
  return guarded(bitsOf(3 * bits + 256), (working) => {
    const one = 1n << BigInt(working);
    if (to - from <= working) return termByTerm(from, to, one);
    const middle = Math.max(from, working);
    return termByTerm(from, middle, one) + eulerMaclaurin(BigInt(middle), BigInt(to), working);
  })(bits);
}

/** A bound on the bits in the denominator of {@link harmonicSum}. */
export function harmonicDenominatorBits(from: number, to: number): number {
  return Math.min((to - from) * bitsOf(to), lcmBits(to));
}
