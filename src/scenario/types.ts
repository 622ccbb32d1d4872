import type { Decimal } from "decimal.js";

/**
 * A number, a Decimal or decimal text such as `"950.50"`. Each is read as written: 0.1 is one tenth.
 *
 * @category Types
 */
export type Amount = number | string | Decimal;

/**
 * A pool of unknown size. Before `to`, you never know that a candidate is the last.
 *
 * @category Types
 */
export type SizeRange = {
  /** The smallest size, at least 0. */
  readonly from: number;
  /** The largest size, from 1 to $10^{15}$. */
  readonly to: number;
} & (
  | {
      /** How likely each size is: none negative, the last positive. By default all are equal. */
      readonly weights?: readonly Amount[] | undefined;
      /** Not with `weights`. */
      readonly poisson?: undefined;
    }
  | {
      /** The positive mean of a Poisson law, which is cut to the range. */
      readonly poisson: Amount;
      /** Not with `poisson`. */
      readonly weights?: undefined;
    }
);

/**
 * What every scenario can say, whatever its goal.
 *
 * @category Types
 */
export interface Conditions {
  /**
   * How many candidates there are, up to $10^{15}$; or `{ from, to }`, where every size in that
   * range is equally likely. Add `weights` (one for each size) or `poisson` (a mean) for another
   * shape, over at most 100,000 sizes.
   */
  readonly n: number | SizeRange;
  /** How many can be chosen, at most the largest `n` and 10,000. Payoffs add up. The default is 1. */
  readonly choices?: number | undefined;
  /**
   * The chance that an offer is refused, from 0 up to but not including 1. A refusal is known at
   * once and uses up no choice. The default is 0.
   */
  readonly refusal?: Amount | undefined;
  /** What seeing one candidate costs; not negative. The default is 0. */
  readonly cost?: Amount | undefined;
  /**
   * What each choice left unused pays. You may stop at any time and take it. The default is 0, or
   * with `distribution` its worst score.
   */
  readonly fallback?: Amount | undefined;
  /** Whether `"higher"` scores are better, the default, or `"lower"`. It never turns `payoffs` round. */
  readonly prefer?: "higher" | "lower" | undefined;
}

/**
 * A search in which only ranks are seen. It has `d` or `payoffs`, and not both.
 *
 * @category Types
 */
export type RankScenario = Conditions & {
  /**
   * How many candidates before the present one can still get an offer. The default is 0. Not with
   * `distribution`. The work grows quickly with it.
   */
  readonly recall?: number | undefined;
  /** Not with `d` or `payoffs`. */
  readonly distribution?: undefined;
} & (
    | {
        /**
         * Each chosen candidate among the best `d` of the whole pool pays 1. At most the largest
         * `n`, and 2,000. Give one of `d`, `payoffs` and `distribution`.
         */
        readonly d: number;
        /** Not with `d`. */
        readonly payoffs?: undefined;
      }
    | {
        /**
         * What each overall rank pays: up to 2,000 amounts of any signs, after which ranks pay 0;
         * or, for `n` up to 2,000, a function of the rank and of the size that the pool turned out
         * to have.
         */
        readonly payoffs: readonly Amount[] | ((rank: number, n: number) => Amount);
        /** Not with `payoffs`. */
        readonly d?: undefined;
      }
  );

/**
 * A search in which scores are seen, and you know what is usual.
 *
 * @category Types
 */
export interface ScoreScenario extends Conditions {
  /**
   * Up to a million typical scores. Each candidate's score is drawn from them, is seen, and is the
   * payoff. With `prefer: "lower"` they are prices, and every value is a total to pay, costs
   * included. The largest `n` times `choices` is then at most a million.
   */
  readonly distribution: readonly Amount[];
  /** Not with `distribution`. */
  readonly d?: undefined;
  /** Not with `distribution`. */
  readonly payoffs?: undefined;
  /** Not with `distribution`. */
  readonly recall?: 0 | undefined;
}

/**
 * A search. Its value is the mean of: the payoffs of those chosen, plus `fallback` for each choice
 * unused, less `cost` for each candidate seen. With `d` alone that is the chance of success.
 *
 * @category Types
 */
export type Scenario = RankScenario | ScoreScenario;
