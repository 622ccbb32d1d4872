import type { Random } from "../../random/generator.js";
import type { Score } from "../../selection/scores.js";
import type { Schedule } from "./rounds.js";

/**
 * Where a newcomer ranks among equals: last with "lose", first with "win", or by lot with "random".
 * "share" is like "win", and also ranks equals who are within reach ahead of those who are not.
 */
export type Ties = "lose" | "win" | "random" | "share";

/** How the candidates of a pool compare. Entry i is for position i + 1, and higher is better. */
export interface Standing {
  /** A number for each candidate that sorts as the candidates do. Equals have equal merits. */
  readonly merits: Float64Array;
  /** The merits as the searcher ranks them, which differ only if ties are broken by lot. */
  readonly order: Float64Array;
  readonly ties: Ties;
  /** The largest possible merit, if the merits are known to be distinct whole numbers from 1 up. */
  readonly mostMerit?: number;
  /** How many candidates of the past rank above the candidate at a position. */
  readonly pastAbove: (position: number) => number;
}

/** The candidates of one search, whether they were dealt, recorded or seen live. */
export interface Pool extends Schedule {
  /** What an error calls a pool of the user's own. */
  readonly name?: (() => string) | undefined;
  /**
   * How the candidates compare, or `undefined` where neither the rule nor the goal needs a rank.
   */
  readonly standing: Standing | undefined;
  /** Gives the score at a position, where scores are seen. */
  readonly scoreAt: ((position: number) => Score) | undefined;
}

/** The least and the most that a hire can pay, in whole units. A law may have no such end. */
export interface PayoffRange {
  readonly least: bigint | undefined;
  readonly most: bigint | undefined;
}

/**
 * What a searcher sees of a candidate, and what a hire pays. The searcher sees a rank so far, a
 * rank against the past too, or a score whose law is known. Code outside the methods asks the
 * sight, and never looks at the laws, the payoffs or the past itself.
 */
export interface Sight {
  /** The option that says what the searcher knows beforehand, if one does. */
  readonly knowledge: "past" | "distribution" | undefined;
  /** The option that says what a hire pays. */
  readonly goal: "d" | "payoffs" | "distribution";
  /** Whether the searcher sees scores and knows their law, so that a rule may have cutoffs. */
  readonly showsScores: boolean;
  /** Whether a hire pays their own score, and not by their rank. */
  readonly paysScores: boolean;
  /** −1 where lower scores are better. */
  readonly direction: 1 | -1;
  /** How many earlier candidates come before each pool. */
  readonly pastSize: number;
  /** Ranks worse than this pay 0. */
  readonly depth: number;
  /** Whether what a rank pays depends on the size of the pool. */
  readonly paysBySize: boolean;
  /** Whether a better candidate never pays less. */
  readonly isMonotone: boolean;
  /** Whether each position or round has a law of its own, so that the order is not random. */
  readonly isByPosition: boolean;
  /** Where scores have laws: the largest `sigma` of a lognormal one, or 0 if there is none. */
  readonly largestSigma?: number;
  readonly payoffRange: () => PayoffRange;
  /** About log10 of a usual score's absolute value, or `undefined` where only ranks are seen. */
  readonly magnitude: () => number | undefined;
  /** How ties count in a live search or a simulated one. `given` is the caller's `ties`, if any. */
  readonly tiesOf: (given: Ties | undefined, isLive: boolean) => Ties;
  /**
   * Where a candidate stands in the past or in a finite law. With a past, it is twice the number
   * who rank above them. With a law, it is 2g at the gth best score and 2g − 1 just above that.
   */
  readonly gradeOf: (pool: Pool, position: number) => number;
  /** What hiring a candidate pays in the caller's terms, given their rank in the whole pool. */
  readonly payoffOf: (pool: Pool, position: number, rank: number) => number;
  /** The standard deviation of a score, or 0 where only ranks are seen. */
  readonly spread: () => number;
  /**
   * How the candidates from position `first` on contradict the past or the law, if they do. Given
   * an estimated `market`, they must contradict both the law and that market.
   */
  readonly misfitOf: (
    evidence: Evidence,
    first: number,
    market?: MarketEstimate,
  ) => Misfit | undefined;
  /**
   * Where scores have laws: the percentiles of the candidates from position `first` on, each in
   * their own law, or in the estimated `market` if one is given.
   */
  readonly percentilesOf?: (
    evidence: Evidence,
    first: number,
    market?: MarketEstimate,
  ) => Percentiles;
  /** Deals one pool as numbers, which follow those of a newly dealt past if the search has one. */
  readonly deal: (schedule: Schedule, random: Random, market?: DrawnMarket) => number[];
  /** Gives a function that deals pools to play on. Without `ties`, a pool need not be ranked. */
  readonly dealer: (
    ties: Ties | undefined,
    random: Random,
    seen?: readonly Score[],
  ) => (schedule: Schedule, market?: DrawnMarket) => Pool;
}

/** The market of one simulated search, where it is off the scenario. */
export interface DrawnMarket {
  /** The factor on the mean of `arrivals`. */
  readonly rateFactor: number;
  /** Takes a score that was drawn from the law of a round into the market. */
  readonly move: (score: Score, round: number) => Score;
}

/** The market as estimated from a search so far, in relation to the scenario as given. */
export interface MarketEstimate {
  /** How far the scores lie above their law, in the caller's units. */
  readonly shift: number;
  /** The factor on the scores' distances from the mean, which is 1 where it is not learned. */
  readonly spreadFactor: number;
  /** The factor on the mean of `arrivals`, which is 1 where it is not learned. */
  readonly rateFactor: number;
  /** Maps one of the caller's scores from the estimated market back to the law as given. */
  inLaw(score: number, round: number): number;
}

/** The candidates who have the same score as a given one. */
export interface Equals {
  /** How many of them have been seen in this search. */
  readonly tied: number;
  /** How many of them rank above the given one, those of the past included. */
  readonly above: number;
}

/** How many candidates of the past are better than a given one, and how many are equal. */
export interface InPast {
  readonly better: number;
  readonly equal: number;
  /** The number who are better, plus the equals to whom the given candidate loses the tie. */
  readonly above: number;
}

/** The candidates of a live search, as evidence about the model. */
export interface Evidence extends Schedule {
  /** What the candidate at a position is ranked by: a score, or with `compare` the candidate. */
  readonly keyAt: (position: number) => unknown;
  readonly inPast: (position: number) => InPast;
}

/** Where some candidates stand, from 0 for the worst to 1 for the best. Equals share a span. */
export interface Percentiles {
  /** The middle of each candidate's span. */
  readonly middles: Float64Array;
  /** The width of each candidate's span. */
  readonly widths: Float64Array;
}

/** Scores that contradict their law. */
export interface MisfitOfLaw {
  readonly doubt: "law";
  readonly how: "better" | "worse" | "further out" | "off the law" | "closer together";
  /**
   * Where the market is learned, the estimate that the scores contradict too. `how` then compares
   * them with that estimate, and not with the law.
   */
  readonly market: MarketEstimate | undefined;
}

/** `count` candidates came in the first `rounds` rounds, where `arrivals` expects `mean`. */
export interface MisfitOfArrivals {
  readonly doubt: "arrivals";
  readonly how: "fewer" | "more";
  readonly count: number;
  readonly mean: number;
  readonly rounds: number;
}

/** A way in which a search contradicts its model. `decide` tells each as one of its `doubts`. */
export type Misfit =
  | { readonly doubt: "amounts"; readonly how: "fallback" | "cost" }
  | { readonly doubt: "amounts"; readonly how: "sigma"; readonly sigma: number }
  | { readonly doubt: "trend" | "past"; readonly how: "better" | "worse" }
  | MisfitOfLaw
  | MisfitOfArrivals
  | { readonly doubt: "runs"; readonly how: "alike" };
