import type { Decimal } from "decimal.js";
import { decimalWith, EVERY_DIGIT, result } from "../arithmetic/decimal.js";
import { readPrecision } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import { readInteger } from "../input/primitives.js";
import type { PrecisionOption } from "../model/types.js";
import { productThrough } from "./working.js";

/**
 * The arguments of {@link selectionProbability}.
 *
 * @category Types
 */
export interface SelectionProbabilityOptions extends PrecisionOption {
  /** How many of the best count, from 1 to `k`. */
  readonly s: number;
  /** The size of the group. */
  readonly k: number;
  /** How many of the group are marked, from 0 to `k`. */
  readonly m: number;
}

/** S_s(k, m) = 1 − Π (k − m − i)/(k − i), over one denominator so that it is rounded once. */
export function selectionFormula(D: Decimal.Constructor, s: number, k: number, m: number): Decimal {
  if (k - m < s) return new D(1);
  const Exact = decimalWith(EVERY_DIGIT);
  const missed = productThrough(Exact, 0, s - 1, (i) => k - m - i);
  const all = productThrough(Exact, 0, s - 1, (i) => k - i);
  return D.div(all.minus(missed), all);
}

/**
 * The paper's Sₛ(k, m): the chance that at least one of `m` given candidates is among the best
 * `s` of `k` (section 2.3.3).
 *
 * Sₛ(k, m) = 1 − Π (k − m − i)/(k − i), over i from 0 to s − 1
 *
 * Correctly rounded. `s` is at most 1,000.
 *
 * @example
 * ```js
 * import { selectionProbability } from "satisficing-secretary";
 *
 * console.log(selectionProbability({ s: 2, k: 5, m: 2 }).toString()); // 0.7
 * ```
 * @category Reproducing the paper
 */
export function selectionProbability(options: SelectionProbabilityOptions): Decimal {
  checkOptions("selectionProbability", options);
  const k = readInteger("k", options.k, 1, LIMITS.n.most);
  const s = readInteger("s", options.s, 1, k);
  checkLimit("s", s, LIMITS.relativeRank);
  const m = readInteger("m", options.m, 0, k);
  const precision = readPrecision(options);
  return result(selectionFormula(decimalWith(precision), s, k, m), precision);
}
