import type { Amount, Distribution } from "./law.js";

/**
 * A number of candidates that is not known. Before `to`, you never know that a candidate is the last.
 *
 * @category Types
 */
export interface SizeRange {
  /** The smallest size, at least 0. */
  readonly from: number;
  /** The largest size, from 1 to 10¹⁵. */
  readonly to: number;
  /** How likely each size is: none negative, the last positive. By default all are equal. */
  readonly weights?: readonly Amount[] | undefined;
  /** In place of `weights`: the positive mean of a Poisson law, which is cut to the range. */
  readonly poisson?: Amount | undefined;
}

/**
 * How many candidates come in a round: a whole number, a range, or a Poisson law with no range.
 *
 * @category Types
 */
export type Arrivals = number | SizeRange | Readonly<Record<"poisson", Amount>>;

/**
 * What every scenario can say. It needs a goal: `d`, `payoffs`, or else the score of a `distribution`.
 * The manual has a table of which keys go together.
 *
 * @category Types
 */
export interface Conditions {
  /** Each chosen candidate among the best `d` of the whole pool pays 1. At most the largest pool, and 10,000. */
  readonly d?: number | undefined;
  /**
   * In place of `d`, what each overall rank pays: up to 10,000 amounts of any signs, after which ranks pay 0;
   * or a function of the rank and of the size that the pool turned out to have.
   */
  readonly payoffs?: readonly Amount[] | ((rank: number, n: number) => Amount) | undefined;
  /**
   * What scores are usual: a list, `{ scores, weights }`, `{ from, to }`, `{ normal: { mean, sd } }`,
   * `{ lognormal: { mu, sigma } }`, `{ exponential: { mean } }` or `{ byPosition: [law, …] }`. Add
   * `from` and `to` to cut a named law, and `step` to make a law finite. Without `d` or `payoffs` the
   * score is the payoff, and with `prefer: "lower"` every value is a total to pay, costs included.
   */
  readonly distribution?: Distribution | undefined;
  /**
   * Earlier candidates from the same source, or how many there are. They cannot be chosen, and only
   * show where a newcomer stands. Live advice needs the list, and `dealPools` the count.
   */
  readonly past?: number | readonly unknown[] | undefined;
  /** How many can be chosen, at most the largest `n` and 10,000. Payoffs add up. The default is 1. */
  readonly choices?: number | undefined;
  /**
   * The chance that an offer is refused, from 0 up to but not including 1, or text such as `"1/3"`.
   * A refusal is known at once and uses up no choice. The default is 0.
   */
  readonly refusal?: Amount | undefined;
  /** What seeing one candidate costs; not negative. The default is 0. */
  readonly cost?: Amount | undefined;
  /** What entering one round costs, whether or not anyone comes; not negative. Beside `n` it adds to `cost`. The default is 0. */
  readonly roundCost?: Amount | undefined;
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
  /**
   * The chance, from 0 to 1, that each candidate within reach leaves each time that you go on, or text
   * such as `"1/3"`. It is 1 if you cannot go back, which is the default beside `n`, and 0 if all stay.
   */
  readonly departure?: Amount | undefined;
  /**
   * All scores may be off the law by one unknown amount, with this sd. Live advice then learns that amount from
   * the scores seen. It is for prices and measurements, and not for marks on a fixed scale. The default is 0.
   */
  readonly meanError?: Amount | undefined;
  /** Only the best this many stay within reach. It is at least `choices`. By default there is no limit. */
  readonly shortlist?: number | undefined;
  /** Significant digits in each result, from 1 to 1,000. The default is 20, or 6 with `rounds` or a `departure` below 1. */
  readonly precision?: number | undefined;
}

/**
 * A search through `n` candidates, who come one at a time.
 *
 * @category Types
 */
export interface Scenario extends Conditions {
  /**
   * How many candidates there are, up to 10¹⁵; or `{ from, to }`, where every size in that
   * range is equally likely. Add `weights` or `poisson` for another shape, over at most 100,000
   * sizes. Such a search knows no clock: for a deadline, give `rounds` in its place.
   */
  readonly n: number | SizeRange;
  /** Where only ranks are seen: how many before the present candidate can still get an offer. The default is 0. */
  readonly recall?: number | undefined;
  /** @hidden */
  readonly rounds?: undefined;
}

/**
 * A search with a deadline. You see all of a round's candidates before you act.
 *
 * @category Types
 */
export interface RoundScenario extends Conditions {
  /** In place of `n`: how many days or weeks, say, the search lasts. It needs `departure`. */
  readonly rounds: number;
  /**
   * With `rounds`, how many come in each: a whole number, a range as for `n`, `{ poisson: mean }`, or a
   * list of these with one for each round. The default is 1.
   */
  readonly arrivals?: Arrivals | readonly Arrivals[] | undefined;
  /** The chance that each candidate within reach leaves between rounds: 1 if you cannot go back, and 0 if all stay. */
  readonly departure: Amount;
  /** @hidden */
  readonly n?: undefined;
}

/**
 * Every scenario. Its value is the mean of: the payoffs of those chosen, plus `fallback` for each choice
 * unused, less the costs. With `d` alone that is the chance of success.
 *
 * @category Types
 */
export type SearchScenario = Scenario | RoundScenario;
