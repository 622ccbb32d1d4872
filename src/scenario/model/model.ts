import type { Decimal } from "decimal.js";
import { DEFAULT_PRECISION, result } from "../../arithmetic/decimal.js";
import type { Fraction } from "../../arithmetic/fraction.js";
import type { Score } from "../../selection/scores.js";
import { Budget } from "./budget.js";
import type { Laws } from "./law.js";
import type { Sight } from "./sight.js";

/**
 * The law of the number of candidates in the pool. A known n has `from === to`. With no `shape`,
 * each size from `from` to `to` is as likely.
 */
export interface Sizes {
  readonly from: number;
  readonly to: number;
  readonly shape?: { readonly weights: readonly bigint[] } | { readonly poisson: Fraction };
}

/** The law of the number of candidates who come in one round. */
export interface ArrivalLaw extends Sizes {
  /**
   * Whether the law is Poisson with no range. `to` is then only where `chances` stops, and larger
   * numbers have a chance under 10^-290 in all.
   */
  readonly isUnbounded: boolean;
  /** Entry k is the chance that `from` + k come. Each entry adds a few roundings to the error. */
  readonly chances: readonly number[];
  readonly mean: number;
}

/** The rounds of a search with a deadline, and how many candidates they bring. */
export interface Rounds {
  readonly count: number;
  /** The arrivals of a round, counting from 1. */
  readonly at: (round: number) => ArrivalLaw;
  /** Entry r is the most candidates that can come after round r, which may be Infinity. */
  readonly mostAfter: Float64Array;
  /** Entry r is the mean number of candidates that come after round r. */
  readonly meanAfter: Float64Array;
  /**
   * A bound on the mean number still to come in any one round, however many of its candidates have
   * already been counted.
   */
  readonly crowd: number;
}

/**
 * The scale of a search's amounts. Payoffs, scores, costs and the fallback are bigints that count
 * whole units of 10^-decimals. None is further from 0 than `largest`, which is at least 1.
 */
export interface Units {
  readonly decimals: number;
  readonly largest: bigint;
}

/** What a hire pays, by their rank in the whole pool. The goal `d` is a list of d ones. */
export interface Payoffs {
  /** The option that gave the payoffs, for errors to name. */
  readonly key: "d" | "payoffs";
  /** Whether a function gave the payoffs. It was asked only about sizes that the pool can have. */
  readonly isFunction: boolean;
  /**
   * Ranks worse than this pay 0 in a pool of any size. A candidate of such a rank is an outsider.
   */
  readonly depth: number;
  /** One list for each pool size from `Sizes.from` on, or a single list that serves every size. */
  readonly lists: readonly (readonly bigint[])[];
  /**
   * Gives what a rank pays in a pool of some size. It is set only for a simulation or replay whose
   * payoffs are too many to list, and `lists` must then be ignored.
   */
  readonly unlisted: ((rank: number, size: number) => number) | undefined;
  /** Whether a better rank never pays less. If so, the best rule offers to the best few ranks. */
  readonly falling: boolean;
  /** The least payoff in the lists. */
  readonly least: bigint;
}

/**
 * The precision that doubles can usually settle without bigints. It is enough to play or describe a
 * rule, and for a search whose inputs are guesses.
 */
export const FEW_DIGITS = 6;

/**
 * A scenario after it has been read and checked. Higher is better throughout, since prices have
 * been negated. Bigint amounts are in whole {@link Units}.
 */
export interface Search {
  /**
   * With rounds, this holds only the least and the most that can come in all of them together, and
   * the most may be Infinity.
   */
  readonly sizes: Sizes;
  readonly rounds: Rounds | undefined;
  readonly sight: Sight;
  readonly recall: number;
  /**
   * The chance that a candidate within reach, who can still get an offer, leaves when the searcher
   * goes on. With `recall` it is 1, and is not used.
   */
  readonly departure: Fraction;
  /** The most candidates that are kept within reach, or Infinity for no limit. */
  readonly shortlist: number;
  readonly choices: number;
  /** The chance that an offer is accepted. */
  readonly acceptance: Fraction;
  readonly discount: Fraction;
  readonly takeLast: boolean;
  readonly cost: bigint;
  /** What entering a round costs. Beside `n` each candidate is a round, so `cost` includes it. */
  readonly roundCost: bigint;
  readonly fallback: bigint;
  /** The sd of the amount by which all scores may be off their law, in the caller's units. */
  readonly meanError: number;
  /** The sd of the logarithm of the factor by which the spread of the scores may be off. */
  readonly spreadError: number;
  /** The sd of the logarithm of the factor by which the mean of Poisson arrivals may be off. */
  readonly rateError: number;
  /**
   * Where `fallback` comes from.
   *
   * - "real": the caller gave it.
   * - "zero": it is the default where ranks pay.
   * - "a stand-in": the score is the goal, and the worst score takes the place of a missing
   *   fallback.
   * - "absent": the score is the goal and every choice is sure to be filled, so it is 0 and never
   *   paid.
   */
  readonly fallbackIs: "real" | "zero" | "a stand-in" | "absent";
  /** −1 where the caller's values are prices. */
  readonly direction: 1n | -1n;
  readonly units: Units;
  readonly precision: number;
  /** Meters the work of the public call. A search that is derived from this one shares it. */
  readonly budget: Budget;
}

/** A search in which a hire pays by rank, as with `d` or `payoffs`. */
export interface RankSearch extends Search {
  readonly payoffs: Payoffs;
  /** The laws of the scores, or `undefined` where the searcher sees only ranks. */
  readonly laws: Laws | undefined;
  /** How many earlier candidates are known. */
  readonly past: number;
}

/** A search in which a hire pays their own score. */
export interface ScoreSearch extends Search {
  readonly laws: Laws;
}

/** Each kind of search that has a method of its own, and the type that the method takes. */
export interface Kinds {
  readonly ranks: RankSearch;
  readonly window: RankSearch;
  readonly ranksInRounds: RankSearch;
  readonly scoresInRounds: ScoreSearch;
  readonly learning: ScoreSearch;
  readonly scores: ScoreSearch;
  readonly boards: RankSearch;
}

/** A search, tagged with the method that solves it. */
export type Model<Kind extends keyof Kinds = keyof Kinds> = {
  [Each in Kind]: Kinds[Each] & { readonly kind: Each };
}[Kind];

/** What the ranks pay in a pool of this size. Ranks past the end of the list pay 0. */
export function payoffsAt({ lists }: Payoffs, sizes: Sizes, size: number): readonly bigint[] {
  return lists[lists.length === 1 ? 0 : size - sizes.from];
}

/** An amount in the caller's own units, exactly. */
export function amountOf({ units, direction }: Search, whole: bigint): Decimal {
  return result(`${whole * direction}e-${units.decimals}`, DEFAULT_PRECISION);
}

/** A candidate who can get an offer now. */
export interface Reachable {
  readonly position: number;
  /** The candidate's rank among everyone seen so far, where 1 is the best. */
  rank: number;
  /** Whether the candidate is sure to be gone if the searcher goes on. */
  isLeaving?: boolean;
}

/** A search at one decision: all that a rule may look at. */
export interface Moment {
  /** How many candidates have been seen, which is the position of the latest. */
  readonly position: number;
  /** How many rounds have been entered. Beside `n` that is the position. */
  readonly round: number;
  /** How many choices are still unused. */
  readonly left: number;
  /** The candidates who can get an offer now, the best ranked first. */
  readonly reach: readonly Reachable[];
  /** Whether the pool was found to have run out before its largest size. */
  readonly ended: boolean;
  /** The score at a position, by default the latest. It throws where only ranks are seen. */
  score(position?: number): Score;
  roundOf(position: number): number;
  /**
   * Where the best candidates so far stand in the past or the law, as {@link Sight.gradeOf} tells
   * it. The list has the best first, and at most one entry for each rank that pays.
   */
  board(): readonly number[];
}

/** The moment before anyone has been seen. */
export function startOf({ choices }: Search): Moment {
  const nobody = (): never => {
    throw new Error("nobody has been seen");
  };
  return {
    position: 0,
    round: 0,
    left: choices,
    reach: [],
    ended: false,
    score: nobody,
    roundOf: nobody,
    board: () => [],
  };
}

/** What a {@link Player} gives to go on to the next candidate or round. */
export const GO_ON = -1;
/** What a {@link Player} gives to end the search. */
export const GIVE_UP = -2;

/**
 * Chooses a move: the index in `reach` of the candidate who gets an offer, or {@link GO_ON}, or
 * {@link GIVE_UP}.
 */
export type Player = (moment: Moment) => number;

/** Whether the searcher learns the level, the spread or the rate of the market from what is seen. */
export function learnsMarket(
  search: Pick<Search, "meanError" | "spreadError" | "rateError">,
): boolean {
  return search.meanError > 0 || search.spreadError > 0 || search.rateError > 0;
}

export function hasCosts({ cost, roundCost }: Search): boolean {
  return cost > 0n || roundCost > 0n;
}

/** What an error calls the number of ranks that pay. */
export function ranksIn({ key }: Payoffs): string {
  return key === "d" ? "d" : "the number of payoffs";
}
