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
   * or a function of the rank and of the size that the pool turned out to have. To solve for a
   * function, `n` is at most 10,000, or 2,000 if it is a range.
   */
  readonly payoffs?: readonly Amount[] | ((rank: number, n: number) => Amount) | undefined;
  /**
   * What scores are usual: a list, `{ scores, weights }`, `{ from, to }`, `{ normal: { mean, sd } }`,
   * `{ lognormal: { mu, sigma } }`, `{ exponential: { mean } }` or `{ byPosition: [law, …] }`. Add
   * `from` and `to` to cut a named law, and `step` to make a law finite. Without `d` or `payoffs` the
   * score is the payoff, and with `prefer: "lower"` every value is a total to pay, costs included.
   * It may hold up to 2,000,000 scores and 200,000 different laws. Where the score is the goal with no
   * `rounds` and no going back, the largest `n` times `choices` is at most 1,000,000.
   */
  readonly distribution?: Distribution | undefined;
  /**
   * Earlier candidates from the same source, or how many there are. They cannot be chosen, and only
   * show where a newcomer stands. Live advice needs the list, and `dealPools` the count. There may be
   * up to 10⁷, but a long past is much work to solve for, and an error then says how many would fit.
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
   * How far the level of the market may be from the `distribution`: all scores may be off by one
   * unknown amount, of about this size. Live advice then learns that amount from the scores seen, and
   * gives it as `shift`. It is for prices and measurements, and not for marks on a fixed scale. It is
   * from 0 to 10¹⁰⁰, and the default of 0 trusts the law.
   */
  readonly meanError?: Amount | undefined;
  /**
   * How far the spread of the market may be from the `distribution`: the scores' distances from their
   * mean may be off by one unknown factor, whose logarithm has this sd. With 0.5, half or twice the
   * spread would be no great surprise. Live advice then learns that factor, and gives it as
   * `spreadFactor`. It is from 0 to 1.5, and the default of 0 trusts the law.
   */
  readonly spreadError?: Amount | undefined;
  /**
   * With `rounds` or a `departure` below 1, only the best this many stay within reach. It is from
   * `choices` to 20,000, though a long one may be refused as too much work. By default all stay
   * within reach until they leave.
   */
  readonly shortlist?: number | undefined;
  /**
   * Significant digits in each result, from 1 to 1,000, or to 8 for values that come from cutoffs
   * under a deadline. The default is 20. It is 6 with `rounds`, with a `departure` below 1, and where
   * the market is learned.
   */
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
  /**
   * Where only ranks are seen: how many before the present candidate can still get an offer. The
   * default is 0. Its limit depends on `n` and `d`: see "Limits of recall and past" in the manual.
   */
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
  /** In place of `n`: how many days or weeks, say, the search lasts, up to 100,000. It needs `departure`. */
  readonly rounds: number;
  /**
   * With `rounds`, how many come in each: a whole number, a range as for `n`, `{ poisson: mean }`, or a
   * list of these with one for each round. A number, the end of a range and a mean are at most 10,000.
   * The default is 1.
   *
   * A list of counts is taken as a known schedule: exactly so many will come in each round. To learn
   * the rate from the counts that you observed, use `fitMarket`.
   */
  readonly arrivals?: Arrivals | readonly Arrivals[] | undefined;
  /**
   * How far the rate of the market may be from `arrivals`: their mean may be off by one unknown
   * factor, whose logarithm has this sd. With 0.5, half or twice as many would be no great surprise.
   * Live advice then learns that factor, and gives it as `rateFactor`. The arrivals of each round must
   * be `{ poisson: mean }` or 0. It is from 0 to 1.5, and the default of 0 trusts `arrivals`.
   */
  readonly rateError?: Amount | undefined;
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
