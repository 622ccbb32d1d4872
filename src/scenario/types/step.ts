import type { Decimal } from "decimal.js";
import type { RankingOptions } from "../../selection/ranking.js";

/**
 * What has happened so far in a live search. A position is a candidate's place in the order of
 * arrival, counting from 1.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export interface SearchSoFar<Candidate> {
  /**
   * The candidates so far, in order of arrival, at most 10^7. With `rounds`, give one list for each
   * round so far, the empty rounds included; positions then count through all the lists. A score
   * need not be one that `distribution` allows. With `rounds`, going back or learning, one that
   * is far outside it may be refused above 10¹⁰⁰ in size.
   */
  readonly seen: readonly Candidate[];
  /** The positions of those who accepted your offer. The default is none. */
  readonly accepted?: readonly number[] | undefined;
  /** The positions of those who turned your offer down. The default is none. */
  readonly refused?: readonly number[] | undefined;
  /** The positions of those who have left, with or without an offer. The default is none. */
  readonly gone?: readonly number[] | undefined;
  /**
   * The positions of those who can get an offer now but will be gone if you go on, such as a bid
   * that expires tonight. It is only for searches in which the score is the goal.
   */
  readonly leaving?: readonly number[] | undefined;
  /** Whether you went on and found that nobody else would come. The default is `false`. */
  readonly ended?: boolean | undefined;
}

/**
 * How to rank the candidates of a scenario.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export interface ScenarioRanking<Candidate> extends Omit<RankingOptions<Candidate>, "ties"> {
  /**
   * Where a newcomer ranks among equals: below them with `"lose"`, above them with `"win"`, or by
   * lot with `"random"` and a `seed`. `"share"` is like `"win"`, and also ranks equals who can
   * still get an offer ahead of those who cannot. The default is `"share"` with `rounds` or a
   * `departure` below 1, and otherwise `"lose"`.
   */
  readonly ties?: "lose" | "win" | "random" | "share" | undefined;
}

/**
 * A sign that the scenario does not describe the search, so that its odds can't be trusted.
 *
 * - `"amounts"`: the `fallback` or a cost dwarfs the payoffs, or a lognormal `sigma` is above 3.
 * - `"trend"`: the scores rise or fall more steadily than a random order explains.
 * - `"past"`: the scores are better or worse than `past` explains.
 * - `"law"`: the scores do not fit `distribution`.
 * - `"arrivals"`: far more or far fewer have come than `arrivals` explains.
 * - `"runs"`: each score is near the one before, as when one price is quoted again and again.
 *
 * Where the market is learned, `"law"` and `"arrivals"` are raised only if the estimates do not
 * explain the search either. A later version may add members.
 *
 * @category Types
 */
export type Doubt = "amounts" | "trend" | "past" | "law" | "arrivals" | "runs";

/**
 * The way in which a search is off its scenario.
 *
 * - `"better"` or `"worse"` goes with `"trend"`, `"past"` and `"law"`. For prices, better is lower.
 * - `"further out"` or `"closer together"` goes with `"law"`, and is about the spread of the scores.
 * - `"off the law"` goes with `"law"` beside `d` or `payoffs`: a score is not one of the law's.
 * - `"fewer"` or `"more"` goes with `"arrivals"`, and `"alike"` with `"runs"`.
 *
 * @category Types
 */
export type DoubtDirection =
  | "better"
  | "worse"
  | "further out"
  | "closer together"
  | "off the law"
  | "fewer"
  | "more"
  | "alike";

/**
 * What to do now. A value is the mean of the payoffs and fallbacks still to come, less the costs
 * still to come. With `d` alone it is a chance of success, and for prices a total to pay.
 *
 * @typeParam Stop - The type of `valueIfStop`.
 * @typeParam Offer - The type of the value of an offer that is advised. With several choices and no
 * fallback it can be `undefined`, once too few candidates remain.
 * @category Types
 */
export type NextStep<Stop = Decimal | undefined, Offer = Decimal | undefined> = StepKeys<Stop> &
  (
    | Record<"action", "continue" | "stop">
    | (Record<"action", "offer"> &
        Record<"position" | "relativeRank", number> &
        Record<"valueIfOffer", Offer>)
  );

/**
 * The keys of a {@link NextStep}. Where `action` is `"offer"`, that type also knows that `position`
 * and `relativeRank` are defined.
 *
 * @typeParam Stop - The type of `valueIfStop`.
 * @category Types
 */
export interface StepKeys<Stop = Decimal | undefined> {
  /**
   * `"offer"` says yes to the candidate at `position`, `"continue"` goes on to the next candidate
   * or round, and `"stop"` ends the search.
   */
  readonly action: "offer" | "continue" | "stop";
  /**
   * The position of the candidate who is most worth an offer, whatever the action. It is
   * `undefined` if nobody can get an offer now.
   */
  readonly position: number | undefined;
  /** The rank of the candidate at `position` among everyone seen so far. 1 is the best. */
  readonly relativeRank: number | undefined;
  /**
   * The value of an offer to the candidate at `position`. It is `undefined` if nobody can get an
   * offer now, or no choice is left.
   */
  readonly valueIfOffer: Decimal | undefined;
  /** The value of going on. It is `undefined` at the end of the pool, or if no choice is left. */
  readonly valueIfContinue: Decimal | undefined;
  /**
   * The value of stopping, which is `fallback` for each choice left. It is `undefined` if the score
   * is the goal, no `fallback` was given, and no worst score stands in for one.
   */
  readonly valueIfStop: Stop;
  /**
   * Today's number: the score from which one more candidate would get the next offer. With `rounds`
   * that candidate comes in the present round, and beside `n` is the next to be seen. It is
   * infinite where any score would do, or none would. It is `undefined` unless the score is the
   * goal, a choice is left, and the action is not `"offer"`.
   */
  readonly cutoff: Decimal | undefined;
  /**
   * With `rounds` or `departure`, or where the market is learned: whether it is proved that no rule
   * earns more than these values. Where it is false, they are what a real rule earns, and the best may earn slightly more.
   */
  readonly exact?: boolean;
  /** With `meanError`: how far above its law the market is estimated to lie, in the units of the scores. */
  readonly shift?: Decimal;
  /** With `spreadError`: the estimated factor on the scores' distances from their mean. It is at least 0.2. */
  readonly spreadFactor?: Decimal;
  /** With `rateError`: the estimated factor on the mean of `arrivals`. */
  readonly rateFactor?: Decimal;
  /** How many choices are left. */
  readonly left: number;
  /**
   * Whether the offer is advised only because you must choose, under `takeLast` or for want of a
   * `fallback`. The values alone would not advise it.
   */
  readonly forced: boolean;
  /** How many others in `seen` have the same score as the candidate at `position`. */
  readonly tied: number;
  /**
   * The ways in which the search contradicts the scenario, in the order in which {@link Doubt}
   * lists them. Usually there is none. A doubt changes no action and no value.
   */
  readonly doubts: readonly Doubt[];
  /** For each doubt but `"amounts"`, the way in which the search is off. */
  readonly directions: Partial<Record<Doubt, DoubtDirection>>;
  /** What a programmer could change, in sentences that name options. It is usually `undefined`. */
  readonly hint: string | undefined;
  /**
   * The advice in a few plain sentences with its numbers, for an app to show. The wording may
   * change between versions.
   */
  readonly reason: string;
}
