import type { Amount } from "./amount.js";
import type { Distribution, FiniteLaw } from "./law.js";
import type { AnyScenario, Conditions, RankGoal, SizeRange } from "./scenario.js";

/**
 * How many candidates come in a round: a whole number, a range as for `n`, or a Poisson law with no range.
 *
 * @category Types
 */
export type Arrivals = number | SizeRange | Readonly<Record<"poisson", Amount>>;

/**
 * Who stays within reach of an offer.
 *
 * @category Types
 */
export interface Departures {
  /**
   * The chance, from 0 to 1, that each candidate within reach leaves each time that you go on, or text
   * such as `"1/3"`. It is 1 if you cannot go back, which is the default beside `n`, and 0 if all stay.
   * With `rounds` it must be given. With either, `precision` is 6 by default.
   */
  readonly departure: Amount;
  /**
   * Only the best this many stay within reach. It is at least `choices`. By default it has room for a run
   * of refusals and for each rank that pays, and is shorter for a law with many scores.
   */
  readonly shortlist?: number | undefined;
  /** @hidden */
  readonly recall?: 0 | undefined;
}

/**
 * The goal of a search with rounds or departures: ranks, with or without a past, or the score of a finite law.
 *
 * @typeParam Past - What `past` may be.
 * @category Types
 */
export type HeldGoal<Past = number | readonly unknown[]> =
  | (RankGoal & Partial<Record<"past", Past | undefined> & Record<"distribution", undefined>>)
  | (Readonly<Record<"distribution", Distribution<FiniteLaw>>> &
      Partial<Record<"d" | "payoffs" | "past", undefined>>);

/**
 * A search through `n` candidates, in which you can go back to those who have not left.
 *
 * @typeParam Past - What `past` may be.
 * @category Types
 */
export type DepartureScenario<Past = number | readonly unknown[]> = Omit<Conditions, "departure"> &
  Departures &
  HeldGoal<Past>;

/**
 * A search with a deadline. You see all of a round's candidates before you act.
 *
 * @typeParam Past - What `past` may be.
 * @category Types
 */
export type RoundScenario<Past = number | readonly unknown[]> = Omit<
  Conditions,
  "n" | "rounds" | "departure"
> & {
  /** In place of `n`: how many days or weeks, say, the search lasts. It needs `departure`. */
  readonly rounds: number;
  /**
   * With `rounds`, how many come in each: a whole number, a range as for `n`, `{ poisson: mean }`, or a
   * list of these with one for each round. The default is 1.
   */
  readonly arrivals?: Arrivals | readonly Arrivals[] | undefined;
  /** @hidden */
  readonly n?: undefined;
} & Departures &
  HeldGoal<Past>;

/**
 * Every scenario. Its value is the mean of: the payoffs of those chosen, plus `fallback` for each choice
 * unused, less `cost` for each candidate seen. With `d` alone that is the chance of success.
 *
 * @typeParam Past - What `past` may be.
 * @category Types
 */
export type SearchScenario<Past = number | readonly unknown[]> =
  AnyScenario<Past> | DepartureScenario<Past> | RoundScenario<Past>;

/**
 * A scenario in which every move has a value, since ranks are the goal or a `fallback` is given.
 *
 * @category Types
 */
export type Valued =
  Partial<Record<"distribution", undefined>> | Readonly<Record<"fallback", Amount>>;
