import type { Amount } from "./amount.js";

/**
 * A list of scores, each as likely. A typed array will do.
 *
 * @category Types
 */
export type ScoreList = readonly Amount[] | (ArrayLike<number> & ArrayBufferView);

/**
 * A law by its name. Give one of the three keys.
 *
 * @category Types
 */
export type NamedLaw =
  | {
      /** The bell curve, with a positive `sd`. */
      readonly normal: Readonly<Record<"mean" | "sd", Amount>>;
      /** @hidden */
      readonly lognormal?: undefined;
      /** @hidden */
      readonly exponential?: undefined;
    }
  | {
      /** Scores whose logarithm is normal. `mu` is within ±1,000, and `sigma` is positive and at most 40. */
      readonly lognormal: Readonly<Record<"mu" | "sigma", Amount>>;
      /** @hidden */
      readonly normal?: undefined;
      /** @hidden */
      readonly exponential?: undefined;
    }
  | {
      /** Positive scores with this positive `mean`. */
      readonly exponential: Readonly<Record<"mean", Amount>>;
      /** @hidden */
      readonly normal?: undefined;
      /** @hidden */
      readonly lognormal?: undefined;
    };

/**
 * A law with finitely many scores: a list, scores with weights, or a range in steps.
 *
 * @category Types
 */
export type FiniteLaw =
  | ScoreList
  | {
      /** The scores, in any order. */
      readonly scores: ScoreList;
      /** One for each score: none negative, and not all 0. */
      readonly weights: ScoreList;
    }
  | ((NamedLaw | Partial<Record<keyof NamedLaw, undefined>>) & {
      /** The lowest score. */
      readonly from: Amount;
      /** No score is higher. */
      readonly to: Amount;
      /** The gap between scores. Each weighs what the named law holds within half a step of it, or without a name the same. */
      readonly step: Amount;
    });

/**
 * A continuous law: uniform between `from` and `to`, or a named law, which they may cut to a range.
 *
 * @category Types
 */
export type ContinuousLaw = (
  | Readonly<Record<"from" | "to", Amount> & Partial<Record<keyof NamedLaw, undefined>>>
  | (NamedLaw & Readonly<Partial<Record<"from" | "to", Amount | undefined>>>)
) & {
  /** With a step, the law is finite. */
  readonly step?: undefined;
};

/**
 * What scores are usual: one law for every position, or one for each. Scores are independent.
 *
 * @typeParam Law - The kinds of law that are allowed.
 * @category Types
 */
export type Distribution<Law = FiniteLaw | ContinuousLaw> =
  | Law
  | {
      /** One law for each position up to the largest `n`. */
      readonly byPosition: readonly Law[];
    };
