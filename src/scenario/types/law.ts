import type { Decimal } from "decimal.js";

/**
 * A number, a Decimal or decimal text such as `"950.50"`. Each is read as written: 0.1 is one tenth.
 * It may have up to 3,000 digits on either side of the point.
 *
 * @category Types
 */
export type Amount = number | string | Decimal;

/**
 * A list of scores, each as likely. A typed array will do.
 *
 * @category Types
 */
export type ScoreList = readonly Amount[] | (ArrayLike<number> & ArrayBufferView);

/**
 * The law of a score, which says how likely each score is. Give `scores` with `weights`, or one of
 * `normal`, `lognormal` and `exponential`, or `from` and `to` alone for a uniform law.
 *
 * @category Types
 */
export interface ScoreLaw {
  /** The possible scores, in any order. They go with `weights` and no other key. */
  readonly scores?: ScoreList | undefined;
  /** How common each score is, in proportion. None may be negative, and one must be positive. */
  readonly weights?: ScoreList | undefined;
  /** The bell curve. Its standard deviation `sd` must be positive. */
  readonly normal?: Readonly<Record<"mean" | "sd", Amount>> | undefined;
  /**
   * Scores whose logarithm is normal. For prices of about 1,000, give or take 10%, `mu` is
   * `Math.log(1000)` and `sigma` is 0.1. `mu` must be within ±1,000, and `sigma` positive and at
   * most 40. A `sigma` above 3 raises the doubt `"amounts"`.
   */
  readonly lognormal?: Readonly<Record<"mu" | "sigma", Amount>> | undefined;
  /** Positive scores, of which the smallest are the commonest. The `mean` must be positive. */
  readonly exponential?: Readonly<Record<"mean", Amount>> | undefined;
  /** The lowest possible score. A named law is cut off there. */
  readonly from?: Amount | undefined;
  /** The highest possible score. A named law is cut off there. */
  readonly to?: Amount | undefined;
  /**
   * Makes the law finite, with scores this far apart from `from` up to `to`, which must both be
   * given. Each score gets the chance that the law has within half a step of it.
   */
  readonly step?: Amount | undefined;
}

/**
 * What scores are usual: one law for every candidate, or with `byPosition` one law for each
 * position or round. Each score is drawn independently of the others.
 *
 * @category Types
 */
export type Distribution =
  ScoreList | ScoreLaw | Readonly<Record<"byPosition", readonly (ScoreList | ScoreLaw)[]>>;
