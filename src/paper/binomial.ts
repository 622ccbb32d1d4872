import type { Decimal } from "decimal.js";
import { wholeResult } from "../arithmetic/decimal.js";
import { choose } from "../arithmetic/integers.js";
import { checkBinomialSize } from "../input/binomial-size.js";
import { readInteger, readSafeInteger } from "../input/primitives.js";

/** C(n, k) for k from 0 to `most`, at working precision (section 2.3.2). */
export function binomialRow(D: Decimal.Constructor, n: number, most: number): Decimal[] {
  const row = [new D(1)];
  for (let k = 1; k <= most; k++) row.push(row[k - 1].times(Math.max(n - k + 1, 0)).div(k));
  return row;
}

/**
 * The binomial coefficient C(n, k), with every digit. It is 0 where `k < 0` or `k > n`.
 *
 * Arithmetic on the result keeps as many digits as it has, so `.times` rounds a longer product.
 * `BigInt(x.toFixed())` gives a whole number that never rounds. A logarithm of a very long result
 * has 980 digits.
 *
 * @param n - A whole number, at least 0.
 * @param k - Any whole number.
 * @throws RangeError if the result has more than 100,000 digits.
 * @example
 * ```js
 * import { binomial } from "satisficing-secretary";
 *
 * console.log(binomial(100, 50).toFixed()); // 100891344545564193334812497256
 * console.log(binomial(4000, 2000).log().toFixed(3)); // 1202.221
 * ```
 * @category Reproducing the paper
 */
export function binomial(n: number, k: number): Decimal {
  readInteger("n", n, 0, Number.MAX_SAFE_INTEGER);
  checkBinomialSize(n, readSafeInteger("k", k));
  return wholeResult(choose(n, k));
}
