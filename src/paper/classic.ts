import type { Decimal } from "decimal.js";
import { readN, readPrecision } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import { readInteger } from "../input/primitives.js";
import type { Pool, PrecisionOption } from "../model/types.js";
import { evaluate, sumThrough } from "./working.js";

/**
 * A rule with a single cutoff.
 *
 * @category Types
 */
export interface CutoffOptions extends Pool, PrecisionOption {
  /** The paper's r: the first position that can be taken, from 1 to `n + 1`. */
  readonly start: number;
}

/**
 * The classic problem, d = 1: the chance of choosing the very best by taking the first record
 * from position r = `start` on (section 1).
 *
 * P(r) = (r − 1)/n × Σ 1/(i − 1), over i from r to n
 *
 * Within one unit in the last digit. Sums O(n) terms, for `n` up to 10,000.
 *
 * @example
 * ```js
 * import { classicProbability } from "satisficing-secretary";
 *
 * console.log(classicProbability({ n: 100, start: 38 }).toFixed(6)); // 0.371043
 * ```
 * @category Reproducing the paper
 */
export function classicProbability(options: CutoffOptions): Decimal {
  checkOptions("classicProbability", options);
  const n = readN(options, LIMITS.specialCaseN);
  const r = readInteger("start", options.start, 1, n + 1);
  return evaluate(readPrecision(options), (D) =>
    r === 1 ? D.div(1, n) : D.div(r - 1, n).times(sumThrough(D, r, n, (i) => D.div(1, i - 1))),
  );
}
