import type { Decimal } from "decimal.js";
import { limitedBinomial } from "../arithmetic/binomial.js";
import { wholeResult } from "../arithmetic/decimal.js";
import { readN } from "../problem/arguments.js";
import { checkOptions } from "../problem/options.js";
import type { Problem } from "../problem/types.js";
import { readInteger } from "../problem/values.js";

/**
 * The paper's $L(d, n) = \binom{n-1}{d}$: how many strictly increasing lists of `d` thresholds lie
 * between 2 and `n` (section 3.2). It has every digit, up to 100,000 of them.
 *
 * @example
 * ```ts
 * searchSpaceSize({ n: 100, d: 6 }).toFixed(); // "1120529256"
 * ```
 * @category Finding thresholds
 */
export function searchSpaceSize(options: Problem): Decimal {
  checkOptions("searchSpaceSize", options);
  const n = readN(options);
  return wholeResult(limitedBinomial(n - 1, readInteger("d", options.d, 1, n)));
}
