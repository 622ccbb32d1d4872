import type { Random } from "../../random/generator.js";
import type { Score } from "../../selection/scores.js";
import type { Moment } from "./model.js";
import type { Schedule } from "./rounds.js";

/**
 * Where a newcomer ranks among equals: last, first, or by lot. Under "share" it ranks first, and
 * equals who are within reach also rank ahead of those who are not.
 */
export type Ties = "lose" | "win" | "random" | "share";

/** How the candidates of a pool compare. Entry i is for position i + 1, and higher is better. */
export interface Standing {
  /** Equal candidates have equal merits. */
  readonly merits: Float64Array;
  /** The same as the searcher sees them, after any lots have been drawn between equals. */
  readonly order: Float64Array;
  readonly ties: Ties;
  /** Where the merits are distinct whole numbers from 1 up, a bound on them. */
  readonly mostMerit?: number;
  /** How many of the past rank above the candidate at a position. */
  readonly pastAbove: (position: number) => number;
}

/** The candidates of one search, whether they were dealt, recorded or seen live. */
export interface Pool extends Schedule {
  /** What an error calls a pool of the user's own. */
  readonly name?: (() => string) | undefined;
  /** `undefined` where neither the rule nor the goal needs a rank. */
  readonly standing: Standing | undefined;
  /** Gives the score at a position, where scores are seen. */
  readonly scoreAt: ((position: number) => Score) | undefined;
}

/** What a hire can pay, in whole units. An end is `undefined` where a law has none. */
export interface PayoffRange {
  readonly least: bigint | undefined;
  readonly most: bigint | undefined;
}

/**
 * What a searcher sees of a candidate, and is paid for: a rank, a rank against the past, or a score
 * of a law. Code outside the methods asks the sight, and never looks at laws, payoffs or a past.
 */
export interface Sight {
  /** The option that says what the searcher knows beforehand, if one does. */
  readonly knowledge: "past" | "distribution" | undefined;
  /** The option that says what a hire pays. */
  readonly goal: "d" | "payoffs" | "distribution";
  /** Whether scores are held against a law, so that a rule may have cutoffs. */
  readonly showsScores: boolean;
  /** Whether the score is the goal. */
  readonly paysScores: boolean;
  /** −1 where lower scores are better. */
  readonly direction: 1 | -1;
  /** How many earlier candidates come before each pool. */
  readonly pastSize: number;
  /** Ranks past this pay 0. */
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
  /** About log10 of the size of a usual score, or `undefined` where none is shown. */
  readonly magnitude: () => number | undefined;
  /** How ties count in a live search or in a game, if the caller asked for `given`. */
  readonly tiesOf: (given: Ties | undefined, isLive: boolean) => Ties;
  /** Where a candidate stands in the past or in the law: 2g at level g, and 2g − 1 just above it. */
  readonly gradeOf: (pool: Pool, position: number) => number;
  /** What hiring a candidate pays in the caller's terms, given their rank in the whole pool. */
  readonly payoffOf: (pool: Pool, position: number, rank: number) => number;
  /** The sd of a score, where scores have a law. */
  readonly spread: () => number;
  readonly learnedAt: (moment: Moment) => Learned;
  /**
   * How the candidates from position `first` on contradict the past or the law, if they do. Given
   * an estimated `market`, they must contradict both the law and that market.
   */
  readonly misfitOf: (
    evidence: Evidence,
    first: number,
    market?: MarketEstimate,
  ) => Misfit | undefined;
  /** Where scores have laws: the percentiles of those from position `first` on, in the laws or in `market`. */
  readonly percentilesOf?: (
    evidence: Evidence,
    first: number,
    market?: MarketEstimate,
  ) => Percentiles;
  /** The candidates of one pool as numbers, after those of a fresh past. */
  readonly deal: (schedule: Schedule, random: Random) => number[];
  /**
   * Gives a dealer of pools to play. Without `ties` they need not be ranked. Where the score is the
   * goal, each pool begins with the scores `seen`.
   */
  readonly dealer: (
    ties: Ties | undefined,
    random: Random,
    seen?: readonly Score[],
  ) => (schedule: Schedule) => Pool;
}

/** How far the scores seen put the market from its law, in the caller's terms, and the positions that were left out of that. */
export interface Learned {
  readonly shift: number;
  readonly outliers: readonly number[];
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

/** How many others seen equal a candidate, and how many equals, the past included, rank above them. */
export interface Equals {
  readonly tied: number;
  readonly above: number;
}

/** Where a candidate stands in the past. */
export interface InPast {
  readonly better: number;
  readonly equal: number;
  /** The better ones, and the equals to whom it loses the tie. */
  readonly above: number;
}

/** The candidates of a live search, as evidence about the model. */
export interface Evidence extends Schedule {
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
  /** Where the market is learned, the estimate that they contradict too. `how` then compares with it. */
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

/** A way in which a search contradicts its model. */
export type Misfit =
  | { readonly doubt: "amounts"; readonly how: "fallback" | "cost" }
  | { readonly doubt: "amounts"; readonly how: "sigma"; readonly sigma: number }
  | { readonly doubt: "trend" | "past"; readonly how: "better" | "worse" }
  | MisfitOfLaw
  | MisfitOfArrivals
  | { readonly doubt: "runs"; readonly how: "alike" };
