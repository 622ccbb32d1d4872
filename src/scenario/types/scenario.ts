import type { Amount } from "./amount.js";
import type { ContinuousLaw, Distribution, FiniteLaw, NamedLaw } from "./law.js";

/**
 * A pool of unknown size. Before `to`, you never know that a candidate is the last.
 *
 * @category Types
 */
export type SizeRange = {
  /** The smallest size, at least 0. */
  readonly from: number;
  /** The largest size, from 1 to 10¹⁵. */
  readonly to: number;
} & (
  | {
      /** How likely each size is: none negative, the last positive. By default all are equal. */
      readonly weights?: readonly Amount[] | undefined;
      /** @hidden */
      readonly poisson?: undefined;
    }
  | {
      /** The positive mean of a Poisson law, which is cut to the range. In `n` it knows no clock: for that, see `rounds`. */
      readonly poisson: Amount;
      /** @hidden */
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
   * How many candidates there are, up to 10¹⁵; or `{ from, to }`, where every size in that
   * range is equally likely. Add `weights` (one for each size) or `poisson` (a mean) for another
   * shape, over at most 100,000 sizes. Such a search knows no clock: for a deadline, give `rounds`.
   */
  readonly n: number | SizeRange;
  /** How many can be chosen, at most the largest `n` and 10,000. Payoffs add up. The default is 1. */
  readonly choices?: number | undefined;
  /**
   * The chance that an offer is refused, from 0 up to but not including 1, or text such as `"1/3"`.
   * A refusal is known at once and uses up no choice. The default is 0.
   */
  readonly refusal?: Amount | undefined;
  /** What seeing one candidate costs; not negative. The default is 0. */
  readonly cost?: Amount | undefined;
  /**
   * What each choice left unused pays. You may stop at any time and take it. The default is 0, or
   * where the score is the goal its worst value.
   */
  readonly fallback?: Amount | undefined;
  /**
   * Whether you must fill every choice that you can. The search then makes an offer wherever going on would
   * leave too few candidates. The best rule never stops early, though the `quits` of a given rule hold.
   * It cannot guard against a pool that ends early, or a last round that brings nobody. A `fallback`
   * well worse than any candidate does: below 0 for `d`, and a high price for prices.
   * The default is `false`.
   */
  readonly takeLast?: boolean | undefined;
  /**
   * Each time that you go on from a candidate, all later costs, and all that you later gain or lose
   * against the fallback, are multiplied by this. It is above 0 and at most 1, or text such as
   * `"99/100"`. A payoff below the fallback therefore rewards delay. The default is 1.
   */
  readonly discount?: Amount | undefined;
  /** Whether `"higher"` scores are better, the default, or `"lower"`. It never turns `payoffs` round. */
  readonly prefer?: "higher" | "lower" | undefined;
  /** @hidden */
  readonly departure?: 1 | undefined;
  /** @hidden */
  readonly rounds?: undefined;
}

/**
 * A search in which only ranks are seen. It has `d` or `payoffs`, and not both.
 *
 * @category Types
 */
export type RankScenario = Conditions & {
  /**
   * How many candidates before the present one can still get an offer. The default is 0. Not with
   * `distribution` or `past`: with those, or where candidates leave by chance, use `departure`. The
   * work grows quickly with it, and in proportion to `n`.
   */
  readonly recall?: number | undefined;
  /** @hidden */
  readonly distribution?: undefined;
  /** @hidden */
  readonly past?: undefined;
} & RankGoal;

/**
 * What the ranks pay: `d` or `payoffs`, and not both.
 *
 * @category Types
 */
export type RankGoal =
  | {
      /**
       * Each chosen candidate among the best `d` of the whole pool pays 1. At most the largest
       * `n`, and 10,000. Give `d` or `payoffs`, or neither if the score is the goal.
       */
      readonly d: number;
      /** @hidden */
      readonly payoffs?: undefined;
    }
  | {
      /**
       * What each overall rank pays: up to 10,000 amounts of any signs, after which ranks pay 0;
       * or a function of the rank and of the size that the pool turned out to have, for a known
       * `n` up to 10,000 or a range up to 2,000. Give `d` or `payoffs`, or neither if the score
       * is the goal.
       */
      readonly payoffs: readonly Amount[] | ((rank: number, n: number) => Amount);
      /** @hidden */
      readonly d?: undefined;
    };

/**
 * A search for a good score, where you have a list of the usual ones.
 *
 * @category Types
 */
export interface ScoreScenario extends Conditions {
  /**
   * Up to two million typical scores. Each candidate's score is drawn from them, is seen, and is the
   * payoff. With `prefer: "lower"` they are prices, and every value is a total to pay, costs
   * included. The largest `n` times `choices` is then at most a million.
   */
  readonly distribution: readonly Amount[];
  /** @hidden */
  readonly d?: undefined;
  /** @hidden */
  readonly payoffs?: undefined;
  /** @hidden */
  readonly recall?: 0 | undefined;
  /** @hidden */
  readonly past?: undefined;
}

/**
 * A search for a good score, where you know the law of the scores.
 *
 * @category Types
 */
export interface LawScenario extends Omit<ScoreScenario, "distribution"> {
  /**
   * What scores are usual: a list, `{ scores, weights }`, `{ from, to }`, `{ normal: { mean, sd } }`,
   * `{ lognormal: { mu, sigma } }`, `{ exponential: { mean } }` or `{ byPosition: [law, …] }`. Add
   * `from` and `to` to cut a named law, and `step` to make a law finite. Without `d` or `payoffs` the
   * score is the payoff, and with `prefer: "lower"` it is a price. With them the law must be finite.
   */
  readonly distribution: Distribution;
}

/**
 * A search for a good rank, where scores are seen and come from a finite law. Equal scores share a rank.
 *
 * @category Types
 */
export type GradedScenario = Conditions &
  Pick<ScoreScenario, "recall" | "past"> & {
    /** What scores are usual. The work grows quickly with their number. */
    readonly distribution: Distribution<FiniteLaw>;
  } & RankGoal;

/**
 * A search for a good rank, after you have seen some earlier candidates from the same source.
 *
 * @typeParam Past - A list of those candidates, or how many there are.
 * @category Types
 */
export type PastScenario<Past = number | readonly unknown[]> = Conditions & {
  /**
   * Earlier candidates from the same source, or how many there are. They cannot be chosen, and only
   * show where a newcomer stands. Live advice needs the list. Not with `distribution` or `recall`.
   */
  readonly past: Past;
  /** @hidden */
  readonly distribution?: undefined;
  /** @hidden */
  readonly recall?: 0 | undefined;
} & RankGoal;

/**
 * A search on ranks alone, or for a good score from a list.
 *
 * @category Types
 */
export type Scenario = RankScenario | ScoreScenario;

/**
 * A search through `n` candidates with no `departure`. {@link SearchScenario} covers the others too.
 *
 * @typeParam Past - What `past` may be.
 * @category Types
 */
export type AnyScenario<Past = number | readonly unknown[]> =
  Scenario | LawScenario | GradedScenario | PastScenario<Past>;

/**
 * A search for a good score that gives no `fallback`, and whose law may have no worst score to stand in for one.
 *
 * @category Types
 */
export interface UnboundedScenario extends LawScenario {
  /** A named law, or one law for each position. */
  readonly distribution:
    (NamedLaw & ContinuousLaw) | Extract<Distribution, { byPosition: unknown }>;
  /** With a fallback, every move has a value. */
  readonly fallback?: undefined;
}

/**
 * A search that can be dealt, or played by a given rule. Neither solves anything, so `d` or `payoffs`
 * may stand beside a continuous law too.
 *
 * @typeParam Past - What `past` may be.
 * @category Types
 */
export type PlayableScenario<Past = number | readonly unknown[]> =
  AnyScenario<Past> | (Omit<LawScenario, "d" | "payoffs"> & RankGoal);

/**
 * A search in which stopping is sure to have a value: a fallback is given, or has a default.
 *
 * @typeParam Past - What `past` may be.
 * @category Types
 */
export type BoundedScenario<Past = number | readonly unknown[]> =
  | Scenario
  | GradedScenario
  | PastScenario<Past>
  | (LawScenario &
      (
        | Readonly<Record<"fallback", Amount>>
        | Readonly<Partial<Record<"takeLast", false | undefined>>>
        | Readonly<Record<"distribution", Distribution<FiniteLaw | Record<"from" | "to", Amount>>>>
      ));
