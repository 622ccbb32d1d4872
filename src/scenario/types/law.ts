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
 * The law of a score: `scores` with `weights`, a named law, or a range alone, which is uniform.
 *
 * @category Types
 */
export interface ScoreLaw {
  /** The scores, in any order. They go with `weights` and no other key. */
  readonly scores?: ScoreList | undefined;
  /** One for each score: none negative, and not all 0. */
  readonly weights?: ScoreList | undefined;
  /** The bell curve, with a positive `sd`. */
  readonly normal?: Readonly<Record<"mean" | "sd", Amount>> | undefined;
  /** Scores whose logarithm is normal. `mu` is within ±1,000, and `sigma` is positive and at most 40. */
  readonly lognormal?: Readonly<Record<"mu" | "sigma", Amount>> | undefined;
  /** Positive scores with this positive `mean`. */
  readonly exponential?: Readonly<Record<"mean", Amount>> | undefined;
  /** No score is lower. */
  readonly from?: Amount | undefined;
  /** No score is higher. */
  readonly to?: Amount | undefined;
  /** With both ends, the gap between the scores of a finite law. Each weighs what the law holds within half a step of it. */
  readonly step?: Amount | undefined;
}

/**
 * What scores are usual: one law for them all, or one for each position or round. Scores are independent.
 *
 * @category Types
 */
export type Distribution =
  ScoreList | ScoreLaw | Readonly<Record<"byPosition", readonly (ScoreList | ScoreLaw)[]>>;
