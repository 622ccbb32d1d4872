import type { Decimal } from "decimal.js";
import { bitsOf } from "../arithmetic/integers.js";
import { roundReal } from "../arithmetic/round.js";
import { readN, readPrecision, readTakeLast } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import { phasesOf } from "../model/phases.js";
import type { Pool, PrecisionOption, TakeLastOption, ThresholdStrategy } from "../model/types.js";
import { meanRank } from "../telescoped/means.js";

/**
 * The arguments of {@link minimumRankStrategy}.
 *
 * @category Types
 */
export interface MinimumRankOptions extends Pool, TakeLastOption, PrecisionOption {
  /** It has no effect, since a mean rank needs someone to be chosen. The result always has `true`. */
  readonly takeLast?: boolean | undefined;
}

/**
 * The strategy with the least mean rank.
 *
 * @category Types
 */
export interface MinimumRankStrategy extends ThresholdStrategy {
  /** Someone must be chosen for a mean rank to exist. */
  readonly takeLast: true;
  /** The mean overall rank of the one chosen, correctly rounded. */
  readonly expectedRank: Decimal;
}

/**
 * Walks back from the end with `share`, the mean rank from going on, over n + 1. Relative rank x at
 * position i has the share x/(i + 1). Gives `undefined` if a floor is too close to call.
 */
function walk(n: number, bits: number): number[] | undefined {
  const shift = BigInt(bits);
  const thresholds = new Array<number>(Math.max(1, Math.floor(n / 2))).fill(n);
  let share = 1n << (shift - 1n);
  let open = thresholds.length;
  for (let i = n - 1; open > 0; i--) {
    // Each step has lost under one unit, so the true share is no lower and under `steps` higher.
    const steps = n - 1 - i;
    const places = BigInt(i + 1);
    const s = ((share + BigInt(steps)) * places) >> shift;
    // If a whole number lies between, enough bits prove that it is hit: the denominator has gained
    // two factors a step.
    if (s !== (share * places) >> shift && bits <= (2 * steps + 3) * bitsOf(n)) return undefined;
    for (; open > s; open--) thresholds[open - 1] = i + 1;
    if (open === 0) break;
    const position = places - 1n;
    share =
      (((s * (s + 1n)) << (shift - 1n)) + (position - s) * places * share) / (position * places);
  }
  return thresholds;
}

/** The thresholds, from the first number of bits that settles every floor. */
export function minimumRankThresholds(n: number, bits: number = 128): number[] {
  return walk(n, bits) ?? minimumRankThresholds(n, 2 * bits);
}

/**
 * The stopping rule with the least mean rank. As `n` grows that rank rises only to about 3.8695.
 *
 * The ⌊n/2⌋ thresholds are exact (`[1]` at `n` = 1), and a tie accepts. Takes
 * O(n) operations, for `n` up to 10⁶.
 *
 * @example
 * ```js
 * import { minimumRankStrategy } from "satisficing-secretary";
 *
 * const best = minimumRankStrategy({ n: 4 });
 * console.log(best.thresholds); // [ 2, 3 ]
 * console.log(best.expectedRank.toString()); // 1.875
 * ```
 * @category Other goals
 */
export function minimumRankStrategy(options: MinimumRankOptions): MinimumRankStrategy {
  checkOptions("minimumRankStrategy", options);
  const n = readN(options, LIMITS.minimumRankN);
  readTakeLast(options);
  const precision = readPrecision(options);
  const strategy = { n, thresholds: minimumRankThresholds(n), takeLast: true } as const;
  return {
    ...strategy,
    expectedRank: roundReal(meanRank(n, phasesOf(strategy)), precision),
  };
}
