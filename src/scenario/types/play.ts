import type { Decimal } from "decimal.js";
import type { ProgressOption, SeedOption } from "../../model/types.js";
import type { RuleOptions } from "./rule.js";
import type { RoundScenario, Scenario } from "./scenario.js";
import type { ScenarioRanking } from "./step.js";

/**
 * How to run {@link simulatePolicy}.
 *
 * @category Types
 */
export interface PlayOptions
  extends SeedOption, ProgressOption, Pick<ScenarioRanking<never>, "ties"> {
  /** How many pools to play. */
  readonly trials: number;
  /**
   * A rule of your own, in place of any other, which says whether a candidate gets an offer. Beside
   * `n` it is asked about the newest candidate. With `rounds` it is asked about the best within reach,
   * and again after each offer, and its `false` ends the round. `takeLast` can force an offer.
   *
   * It gets each candidate's rank at arrival, the number of choices left, the scores so far, and the
   * present `round` with the `position` of the candidate in question. Both lists have the newest last,
   * so that candidate's score is `scores[position - 1]`. The scores are `undefined` in a simulation on
   * ranks and under `compare`.
   */
  readonly rule?:
    | ((
        relativeRanks: readonly number[],
        left: number,
        scores: readonly number[] | undefined,
        asked: { readonly round: number; readonly position: number },
      ) => boolean)
    | undefined;
  /**
   * What the searcher wrongly believes of `n`, `arrivals`, `refusal`, `departure`, `distribution`,
   * `meanError`, `spreadError` or `rateError`. The scenario is the truth, and deals and scores the
   * game. The searcher makes the best moves for the scenario with these keys replaced.
   */
  readonly assumed?:
    | Partial<
        Pick<
          Scenario,
          "n" | "refusal" | "departure" | "distribution" | "meanError" | "spreadError"
        > &
          Pick<RoundScenario, "arrivals" | "rateError">
      >
    | undefined;
}

/**
 * What {@link simulatePolicy} found.
 *
 * @category Types
 */
export interface PolicySimulation {
  /** How many pools were played. */
  readonly trials: number;
  /** Their mean value. */
  readonly estimate: number;
  /** The standard error of `estimate`. After a single play it is Infinity. */
  readonly standardError: number;
  /**
   * A 95% interval for the true value. It is Wilson's if every play was worth 0 or 1. Otherwise it is
   * from the standard error and Student's t, which needs many plays: enough for the rare outcomes to show.
   */
  readonly interval: readonly [low: number, high: number];
  /**
   * How the plays were spread. Each list has 101 numbers that never fall, and entry p is the least
   * result that p% of the plays do not exceed. So entry 0 is the least of all, entry 50 the median and
   * entry 100 the largest. Past 10⁶ plays, the lists come from the first 10⁶.
   */
  readonly quantiles: {
    /** What a play was worth. A seller's bad case is entry 5, and a buyer's is entry 95. */
    readonly value: readonly number[];
    /** How many rounds a play entered, or beside `n` how many candidates it saw. */
    readonly length: readonly number[];
  };
  /** What the `quantiles` measure, which `outcomePlot` needs to know. */
  readonly units: {
    /** `"prices"` where the score is the goal and lower is better, so that a value is a total to pay. */
    readonly value: "gains" | "prices";
    /** `"rounds"` where the scenario has `rounds`. */
    readonly length: "rounds" | "candidates";
  };
  /** The share of the plays that left a choice unused. */
  readonly unfilled: number;
  /** The seed that repeats this run. */
  readonly seed: number;
}

/**
 * What a rule did in one pool. Counts and positions leave out the past.
 *
 * @category Types
 */
export interface Play {
  /** How many candidates the pool had. */
  readonly size: number;
  /** How many of them were seen. */
  readonly seen: number;
  /** Who was chosen, in the order of the offers. */
  readonly chosen: readonly {
    /** Counted within the pool, from 1. */
    readonly position: number;
    /** 1 plus the number in the pool who are strictly better. */
    readonly rank: number;
  }[];
  /** The positions of those who refused an offer. */
  readonly refused: readonly number[];
  /** What this play earned, in the scenario's own terms. */
  readonly value: number;
  /** How many rounds were entered. Only where the scenario has `rounds`. */
  readonly rounds?: number;
}

/**
 * What {@link replayPolicy} found.
 *
 * @category Types
 */
export interface PolicyReplay extends Omit<PolicySimulation, "trials"> {
  /** One for each pool. */
  readonly plays: readonly Play[];
  /** How many entries at the end of a series were too few for another pool. */
  readonly unused: number;
  /** The rule's value in the model, or in the one that is `assumed`, to 6 digits. `undefined` where only simulation can judge the rule. */
  readonly promised: number | undefined;
  /**
   * The mean value on the same pools, each shuffled together with its past. With `byPosition`, each candidate moves to the
   * same position of another pool. It comes from about 10,000 plays, or from fewer where those would take
   * over ten times the work of the real plays and also over a second's work. That work is estimated and
   * never timed, so a seed gives the same result on a slow machine.
   */
  readonly shuffled: number;
  /**
   * The mean value, on the same pools, of offering to everyone as they come. Where the score is the goal,
   * that passes over scores worse than a given `fallback`.
   */
  readonly first: number;
  /** The mean of each pool's best payoffs, or of a given `fallback` where that is better, with no refusal, cost or discount. */
  readonly hindsight: number;
  /** With `against`: the mean value of that rule on the same pools. */
  readonly rival?: number;
  /**
   * How much better the rule did than the one in `against`, or else than `first`, pool by pool and
   * with the same luck. It is positive for a gain, with prices too.
   */
  readonly lead: Pick<PolicySimulation, "estimate" | "standardError" | "interval">;
}

/**
 * A second way to play the same scenario: a rule's keys, a `rule` function, or `assumed`. With none
 * of them, it is the best rule.
 *
 * @category Types
 */
export interface Rival extends RuleOptions, Pick<PlayOptions, "rule" | "assumed"> {}

/**
 * The candidates to replay a rule on. Give `pools` or `series`, with at most 10⁷ candidates in all.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export interface ReplayOptions<Candidate>
  extends ScenarioRanking<Candidate>, Omit<PlayOptions, "trials" | "ties"> {
  /**
   * One list for each search, in order of arrival. With `past` as a count, each starts with its own
   * past. With `rounds`, a search has one list for each round, after one for such a past.
   */
  readonly pools?:
    readonly Iterable<Candidate>[] | readonly Iterable<Iterable<Candidate>>[] | undefined;
  /**
   * One history, oldest first, which is cut into pools with sizes drawn from `n` or `arrivals`. With `past` as a
   * count, each pool's past is that many entries before it.
   */
  readonly series?: Iterable<Candidate> | undefined;
  /**
   * The rule that `lead` is measured against, in place of offering to everyone as they come. It meets
   * the same refusals and departures. It inherits neither the call's rule nor its `assumed`, so `{}` is
   * the best rule.
   */
  readonly against?: Rival | undefined;
  /** Draws the refusals, the sizes of the pools in a series, the lots for ties and the shuffles. The default is 0. */
  readonly seed?: number | undefined;
}

/**
 * What a rule leads to in a scenario. Each number is as accurate as the value from {@link optimalPolicy}.
 *
 * @category Types
 */
export interface PolicyOutcomes {
  /** The mean of the payoffs and fallbacks, less the costs. With `d` alone, the chance of success. */
  readonly value: Decimal;
  /** The mean number of candidates seen. */
  readonly expectedInterviews: Decimal;
  /** The mean number of offers made, refused ones included. */
  readonly expectedOffers: Decimal;
  /** Entry k is the chance of ending with k chosen, from 0 to `choices`. */
  readonly chosen: readonly Decimal[];
  /** The mean number of rounds entered. Only where the scenario has `rounds`. */
  readonly expectedRounds?: Decimal;
  /**
   * With `rounds` or `departure`, and no rule given: whether it is proved that no rule earns more
   * than `value`. Where it is false, the outcomes are those of a real rule that is nearly the best.
   */
  readonly exact?: boolean;
}
