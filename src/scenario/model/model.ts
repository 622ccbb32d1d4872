import type { Decimal } from "decimal.js";
import { DEFAULT_PRECISION, result } from "../../arithmetic/decimal.js";
import type { Fraction } from "../../arithmetic/fraction.js";
import type { Score } from "../../selection/scores.js";
import { Budget } from "./budget.js";
import type { Laws } from "./law.js";
import type { Sight } from "./sight.js";

/** The law of the pool's size. A known n has `from === to`, and with no `shape` it is uniform. */
export interface Sizes {
  readonly from: number;
  readonly to: number;
  readonly shape?: { readonly weights: readonly bigint[] } | { readonly poisson: Fraction };
}

/** How many come in one round. A Poisson law with no range ends where the rest has a chance under 10^-290. */
export interface ArrivalLaw extends Sizes {
  readonly isUnbounded: boolean;
  /** The chance of each number from `from` on, to within a few roundings for each. */
  readonly chances: readonly number[];
  readonly mean: number;
}

/** A search with a deadline. */
export interface Rounds {
  readonly count: number;
  /** For a round from 1. */
  readonly at: (round: number) => ArrivalLaw;
  /** Entry r is for the rounds after the rth: the most that can come in them, and the mean number. */
  readonly mostAfter: Float64Array;
  readonly meanAfter: Float64Array;
  /** Whatever is known of one round's number, no more than this many are still expected in it. */
  readonly crowd: number;
}

/** Amounts are whole numbers of 10^-decimals, and none is further from 0 than `largest` ≥ 1. */
export interface Units {
  readonly decimals: number;
  readonly largest: bigint;
}

/** What each overall rank pays. `d` is a list of ones. */
export interface Payoffs {
  /** The option that gave them. */
  readonly key: "d" | "payoffs";
  /** Whether a function gave them, for the sizes that the pool can have. */
  readonly isFunction: boolean;
  /** Ranks past this pay 0 in a pool of any size. A candidate with such a rank is an outsider. */
  readonly depth: number;
  /** One list for each size from `from` on, or a single list for them all. */
  readonly lists: readonly (readonly bigint[])[];
  /** In a game whose payoffs are too many to list, what a rank pays in a pool of some size. The lists then mean nothing. */
  readonly unlisted: ((rank: number, size: number) => number) | undefined;
  /** Whether a better rank never pays less. Then the best rule offers to the best few ranks. */
  readonly falling: boolean;
  /** The least payoff in the lists. */
  readonly least: bigint;
}

/** Doubles settle results of this many digits. They are enough to play or tell a rule, and for a search whose inputs are guesses. */
export const FEW_DIGITS = 6;

/** The rules of the game, checked. Higher is better throughout: prices have been negated. */
export interface Search {
  /** With rounds, only the least and the most that can come in them all. The most may be Infinity. */
  readonly sizes: Sizes;
  readonly rounds: Rounds | undefined;
  readonly sight: Sight;
  readonly recall: number;
  /** The chance that a candidate within reach leaves when you go on. With recall it is 1, and unused. */
  readonly departure: Fraction;
  /** How many stay within reach at most. Infinity is no limit. */
  readonly shortlist: number;
  readonly choices: number;
  /** The chance that an offer is accepted. */
  readonly acceptance: Fraction;
  readonly discount: Fraction;
  readonly takeLast: boolean;
  readonly cost: bigint;
  /** What entering a round costs. Beside `n` it is a part of `cost`. */
  readonly roundCost: bigint;
  readonly fallback: bigint;
  /** The sd of the amount by which all scores may be off their law, in the caller's units. */
  readonly meanError: number;
  /** The sd of the logarithm of the factor by which the scores' distances from their mean may be off. */
  readonly spreadError: number;
  /** The sd of the logarithm of the factor by which the mean of Poisson arrivals may be off. */
  readonly rateError: number;
  /** Ranks have zero by default. A stand-in is the worst score, used for want of a fallback. An absent one is 0 and never paid. */
  readonly fallbackIs: "real" | "zero" | "a stand-in" | "absent";
  /** −1 where the caller's values are prices. */
  readonly direction: 1n | -1n;
  readonly units: Units;
  readonly precision: number;
  /** The meter of the call that asked. Searches that are derived from this one share it. */
  readonly budget: Budget;
}

/** A search in which ranks pay. */
export interface RankSearch extends Search {
  readonly payoffs: Payoffs;
  /** `undefined` where only ranks are seen. */
  readonly laws: Laws | undefined;
  /** How many earlier candidates are known. */
  readonly past: number;
}

/** A search in which the score is the goal. */
export interface ScoreSearch extends Search {
  readonly laws: Laws;
}

/** What each method solves, by what the searcher can see. */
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
  /** Among everyone seen so far. */
  rank: number;
  /** Whether they will be gone if you go on. */
  isLeaving?: boolean;
}

/** A moment of a search. */
export interface Moment {
  /** How many candidates have been seen, which is the position of the latest. */
  readonly position: number;
  /** How many rounds have been entered. Beside `n` that is the position. */
  readonly round: number;
  readonly left: number;
  /** Those within reach, the best ranked first. */
  readonly reach: readonly Reachable[];
  /** Whether the pool was found to have run out before its largest size. */
  readonly ended: boolean;
  /** The score at a position, or else the latest, where scores are seen. */
  score(position?: number): Score;
  roundOf(position: number): number;
  /** The grades of the best so far, as {@link Sight.gradeOf} gives them: one for each rank that pays. */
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

/** In place of the index of an offer: see the next candidate. */
export const GO_ON = -1;
/** In place of the index of an offer: end the search. */
export const GIVE_UP = -2;

/** Gives the index in `reach` of the candidate who gets an offer, {@link GO_ON} or {@link GIVE_UP}. */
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
