import { harmonicSum } from "../arithmetic/harmonic.js";

/**
 * The part of phase 1 that does not telescope, for every d up to `depth`. Entry d − 1 is
 *
 *     Σ_{i=t+1}^{u} y_(d−1)(i)/(i − 1)  =  Σ_{i=t}^{u−1} 1/i − Σ_{j=1}^{d−1} (y_j(t) − y_j(u))/j,
 *
 * where y_j(t) = (n − t)_j / (n − 1)_j. It is in units of 2^-bits, and at most 2d units off: y_j
 * falls short by less than j units, so each j adds less than 2.
 */
export function firstPhaseSums(
  n: number,
  depth: number,
  t: number,
  u: number,
  bits: number,
): bigint[] {
  const sums = [harmonicSum(t, u, bits)];
  let atStart = 1n << BigInt(bits);
  let atEnd = atStart;
  for (let j = 1; j < depth; j++) {
    const below = BigInt(n - j);
    atStart = (atStart * BigInt(n - t - j + 1)) / below;
    atEnd = (atEnd * BigInt(n - u - j + 1)) / below;
    sums.push(sums[j - 1] - (atStart - atEnd) / BigInt(j));
  }
  return sums;
}
