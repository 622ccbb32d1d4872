import type { Decimal } from "decimal.js";
import { firstTrue } from "../arithmetic/first-true.js";
import { compare, exactly } from "../arithmetic/real.js";
import { remembered } from "../arithmetic/remembered.js";
import { roundReal } from "../arithmetic/round.js";
import { writtenFraction } from "../arithmetic/written.js";
import { readN, readPrecision, readTakeLast } from "../input/arguments.js";
import { readWritten } from "../input/decimals.js";
import { outOfRange } from "../input/errors.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import { abridged } from "../input/messages.js";
import type { RatedStrategy } from "../model/finder.js";
import type { Pool, PrecisionOption, TakeLastOption } from "../model/types.js";
import { Estimate } from "../telescoped/estimate.js";
import { topGoal } from "../telescoped/goal.js";
import { guessThresholds } from "./guess.js";
import { solve } from "./solve.js";

/**
 * The arguments of {@link smallestTolerance}.
 *
 * @category Types
 */
export interface ToleranceOptions extends Pool, TakeLastOption, PrecisionOption {
  /** The least chance of success that will do, from 0 to 1, read as written. */
  readonly atLeast: number | string | Decimal;
}

/**
 * The arguments of {@link toleranceForPercent}.
 *
 * @category Types
 */
export interface PercentOptions extends Pool {
  /** The share of the pool that counts as a success, from 0 to 100, read as written. */
  readonly percent: number | string | Decimal;
}

function guessTolerance(n: number, most: number, allowedFailure: number): number {
  const enough = (d: number): boolean =>
    new Estimate(n, d).failure(guessThresholds(topGoal(n, d))) <= allowedFailure;
  return allowedFailure === 0 ? most : firstTrue(1, most, enough, 1);
}

/**
 * How far must you lower your standards to be this sure? Gives the optimal strategy for the
 * smallest `d` whose chance of success is `atLeast` or more. The comparison is exact.
 *
 * @throws RangeError if no `d` up to 1,000 is enough.
 * @example
 * ```js
 * import { smallestTolerance } from "satisficing-secretary";
 *
 * const { d, probability } = smallestTolerance({ n: 100, atLeast: 0.9 });
 * console.log(d); // 6
 * console.log(probability.toFixed(4)); // 0.9111
 * ```
 * @category Finding thresholds
 */
export function smallestTolerance(options: ToleranceOptions): RatedStrategy {
  checkOptions("smallestTolerance", options);
  const n = readN(options);
  const atLeast = readWritten("atLeast", options.atLeast, 1);
  const takeLast = readTakeLast(options);
  const precision = readPrecision(options);

  const most = Math.min(n, LIMITS.d.most);
  const target = exactly(writtenFraction(atLeast));
  const optimumFor = remembered((d) => solve(topGoal(n, d)));
  const enough = (d: number): boolean => compare(optimumFor(d).value, target) >= 0;
  // Only d = n is certain.
  const d = atLeast.eq(1)
    ? n
    : firstTrue(1, most, enough, guessTolerance(n, most, atLeast.neg().plus(1).toNumber()));
  if (d > most) {
    throw outOfRange(
      "atLeast",
      `atLeast = ${abridged(atLeast.toString())} needs d above the limit of ${most} at n = ${n}: ask for less`,
    );
  }
  const { thresholds, value } = optimumFor(d);
  return { n, d, ...takeLast, thresholds, probability: roundReal(value, precision) };
}

/**
 * The `d` that means "the top `percent` percent": `n` × `percent` / 100 in decimal arithmetic,
 * rounded down, and at least 1.
 *
 * @example
 * ```js
 * import { toleranceForPercent } from "satisficing-secretary";
 *
 * console.log(toleranceForPercent({ n: 100, percent: 29 })); // 29
 * console.log(Math.floor(100 * 0.29)); // 28
 * ```
 * @category Finding thresholds
 */
export function toleranceForPercent(options: PercentOptions): number {
  checkOptions("toleranceForPercent", options);
  const n = readN(options);
  const percent = readWritten("percent", options.percent, 100);
  return Math.max(1, percent.times(n).divToInt(100).toNumber());
}
