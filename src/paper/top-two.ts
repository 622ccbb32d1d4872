import type { Decimal } from "decimal.js";
import { readN, readPrecision, readThresholds } from "../input/arguments.js";
import { outOfRange } from "../input/errors.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import { readInteger } from "../input/primitives.js";
import type { Pool, PrecisionOption } from "../model/types.js";
import type { CutoffOptions } from "./classic.js";
import { evaluate, sumThrough } from "./working.js";

/**
 * The arguments of {@link topTwoStrictProbability}.
 *
 * @category Types
 */
export interface TopTwoStrictOptions extends CutoffOptions {
  /** The first position that can no longer be taken. The default is `n + 1`. */
  readonly end?: number | undefined;
}

/**
 * The arguments of {@link topTwoAdaptiveProbability}.
 *
 * @category Types
 */
export interface TopTwoAdaptiveOptions extends Pool, PrecisionOption {
  /**
   * Exactly two positions r₁ ≤ r₂, from 1 to `n + 1`. The rule takes the best so far from
   * r₁ on, and the second best too from r₂ on.
   */
  readonly thresholds: readonly number[];
}

/**
 * Strategy 1 for d = 2: take the first best-so-far from position r = `start` on (section
 * 2.2.1), or only before r′ = `end` (section 2.2.5).
 *
 * (r − 1) / (n(n − 1)) × (r′ − r + 2 Σ (n − i)/(i − 1)), over i from r to r′ − 1
 *
 * Within one unit in the last digit. Sums O(n) terms, for `n` from 2 to 10,000.
 *
 * @example
 * ```js
 * import { topTwoStrictProbability } from "satisficing-secretary";
 *
 * console.log(topTwoStrictProbability({ n: 100, start: 31 }).toFixed(3)); // 0.517
 * ```
 * @category Reproducing the paper
 */
export function topTwoStrictProbability(options: TopTwoStrictOptions): Decimal {
  checkOptions("topTwoStrictProbability", options);
  const n = readN(options, LIMITS.specialCaseN, 2);
  const r = readInteger("start", options.start, 1, n + 1);
  const end = options.end === undefined ? n + 1 : readInteger("end", options.end, r, n + 1);
  return evaluate(readPrecision(options), (D) => {
    if (r === 1) return D.div(r < end ? 2 : 0, n);
    const records = sumThrough(D, r, end - 1, (i) => D.div(n - i, i - 1));
    return D.div(r - 1, n * (n - 1)).times(records.times(2).plus(end - r));
  });
}

/**
 * Strategy 2 for d = 2: take the first best or second-best so far from position r = `start`
 * on (section 2.2.2).
 *
 * 2(r − 1)(r − 2) / (n(n − 1)) × Σ (1/(i − 2) + (n − i)/((i − 1)(i − 2))), over i from r to n
 *
 * Within one unit in the last digit. Sums O(n) terms, for `n` from 2 to 10,000.
 *
 * @example
 * ```js
 * import { topTwoRelaxedProbability } from "satisficing-secretary";
 *
 * console.log(topTwoRelaxedProbability({ n: 100, start: 51 }).toFixed(6)); // 0.505051
 * ```
 * @category Reproducing the paper
 */
export function topTwoRelaxedProbability(options: CutoffOptions): Decimal {
  checkOptions("topTwoRelaxedProbability", options);
  const n = readN(options, LIMITS.specialCaseN, 2);
  const r = readInteger("start", options.start, 1, n + 1);
  return evaluate(readPrecision(options), (D) => {
    if (r <= 2) return D.div(2, n);
    const onePassed = sumThrough(D, r, n, (i) => D.div(1, i - 2));
    const nonePassed = sumThrough(D, r, n - 1, (i) => D.div(n - i, (i - 1) * (i - 2)));
    return D.div(2 * (r - 1) * (r - 2), n * (n - 1)).times(onePassed.plus(nonePassed));
  });
}

/**
 * Strategy 3 for d = 2: Strategy 1 from r₁, then Strategy 2 from r₂ (section 2.2.6).
 *
 * 2(r₁ − 1) / (n(n − 1)) × (n − r₂ + 1 + (r₁ − r₂)/2 + Σ (n − 1)/(i − 1)),
 * over i from r₁ to r₂ − 1
 *
 * Within one unit in the last digit. Sums O(n) terms, for `n` from 2 to 10,000.
 *
 * @example
 * ```js
 * import { topTwoAdaptiveProbability } from "satisficing-secretary";
 *
 * console.log(topTwoAdaptiveProbability({ n: 100, thresholds: [30, 70] }).toFixed(5)); // 0.57304
 * ```
 * @category Reproducing the paper
 */
export function topTwoAdaptiveProbability(options: TopTwoAdaptiveOptions): Decimal {
  checkOptions("topTwoAdaptiveProbability", options);
  const n = readN(options, LIMITS.specialCaseN, 2);
  const thresholds = readThresholds("thresholds", options.thresholds, n);
  if (thresholds.length !== 2) {
    throw outOfRange(
      "thresholds",
      `thresholds must have exactly 2 entries, but has ${thresholds.length}`,
    );
  }
  const [r1, r2] = thresholds;
  return evaluate(readPrecision(options), (D) => {
    if (r1 === 1) return D.div(2, n);
    const records = sumThrough(D, r1, r2 - 1, (i) => D.div(n - 1, i - 1));
    return D.div(2 * (r1 - 1), n * (n - 1)).times(records.plus(n - r2 + 1 + (r1 - r2) / 2));
  });
}
