import type { Decimal } from "decimal.js";
import { wholeResult } from "../arithmetic/decimal.js";
import { choose } from "../arithmetic/integers.js";
import { readN } from "../input/arguments.js";
import { checkBinomialSize } from "../input/binomial-size.js";
import { checkOptions } from "../input/keys.js";
import { readInteger } from "../input/primitives.js";
import type { Problem } from "../model/types.js";

/**
 * The paper's L(d, n) = C(n − 1, d): how many strictly increasing lists of `d` thresholds lie
 * between 2 and `n` (section 3.2). `d` can be anything up to `n`. The result has every
 * digit, up to 100,000 of them, and
 * arithmetic on it is as for {@link binomial}.
 *
 * @example
 * ```js
 * import { searchSpaceSize } from "satisficing-secretary";
 *
 * console.log(searchSpaceSize({ n: 100, d: 6 }).toFixed()); // 1120529256
 * ```
 * @category Reproducing the paper
 */
export function searchSpaceSize(options: Problem): Decimal {
  checkOptions("searchSpaceSize", options);
  const n = readN(options);
  const d = readInteger("d", options.d, 1, n);
  checkBinomialSize(n - 1, d);
  return wholeResult(choose(n - 1, d));
}
