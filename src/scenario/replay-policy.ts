import type { PrecisionOption, ProgressOption } from "../model/types.js";
import type { RankingOptions } from "../selection/ranking.js";
import { replay } from "./compose/replaying.js";
import { readPolicy } from "./read/rule.js";
import type { AssumedOption, PlayOptions, PolicySimulation } from "./simulate-policy.js";
import type { SearchScenario } from "./types/rounds.js";
import type { RuleOptions } from "./types/rule.js";
import type { AnyScenario, PlayableScenario } from "./types/scenario.js";
import type { ScenarioRanking } from "./types/step.js";

/**
 * The candidates to replay a rule on, and how to rank them. Give `pools` or `series`, with at most
 * 10⁷ candidates in all.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export type ReplayOptions<Candidate> = Omit<RankingOptions<Candidate>, "seed"> &
  Pick<PlayOptions, "rule"> &
  ProgressOption & {
    /** Draws the refusals, the sizes of the pools in a series, the lots for ties and the shuffles. The default is 0. */
    readonly seed?: number | undefined;
  } & (
    | {
        /** One list for each search, in order of arrival. With `past` as a count, each starts with its own past. */
        readonly pools: readonly Iterable<Candidate>[];
        /** @hidden */
        readonly series?: undefined;
      }
    | {
        /**
         * One history, oldest first, which is cut into pools with sizes drawn from `n`. With `past` as a
         * count, each pool's past is that many entries before it.
         */
        readonly series: Iterable<Candidate>;
        /** @hidden */
        readonly pools?: undefined;
      }
  );

/**
 * {@link ReplayOptions} for every scenario.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export type ScenarioReplayOptions<Candidate> = Omit<
  ReplayOptions<Candidate>,
  "ties" | "pools" | "series"
> &
  Pick<ScenarioRanking<Candidate>, "ties"> &
  AssumedOption &
  (
    | {
        /**
         * One list for each search, in order of arrival. With `past` as a count, each starts with its own
         * past. With `rounds`, a search has one list for each round, after one for such a past.
         */
        readonly pools: readonly (Iterable<Candidate> | Iterable<Iterable<Candidate>>)[];
        /** @hidden */
        readonly series?: undefined;
      }
    | Pick<
        Extract<ReplayOptions<Candidate>, Partial<Record<"pools", undefined>>>,
        "pools" | "series"
      >
  );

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
   * same position of another pool. It takes at least 10,000 plays, or fewer if those would deal over 10^8
   * candidates.
   */
  readonly shuffled: number;
  /**
   * The mean value, on the same pools, of offering to everyone as they come. Where the score is the goal,
   * that passes over scores worse than a given `fallback`. The call always gives this key and the next two.
   */
  readonly first?: number;
  /** The mean of each pool's best payoffs, or of a given `fallback` where that is better, with no refusal, cost or discount. */
  readonly hindsight?: number;
  /** How much better the rule did than `first`, pool by pool and with the same luck. It is positive for a gain, with prices too. */
  readonly lead?: Pick<PolicySimulation, "estimate" | "standardError" | "interval">;
}

/**
 * Plays a rule on your own data, and sets what it got beside what the model promised. With no rule
 * given, it makes the moves of {@link decide}. It takes every scenario and every kind of rule.
 *
 * It solves the scenario once, and then takes time in proportion to the data. Every entry is checked,
 * whether or not the rule reaches it, and an error says where a bad one stands.
 *
 * @typeParam Candidate - What is being chosen among.
 * @throws RangeError if a pool has a size that `n` does not allow, or a series is too short for one pool.
 * @example
 * ```js
 * import { replayPolicy } from "satisficing-secretary/scenario";
 *
 * const rising = Array.from({ length: 300 }, (_, day) => day);
 * const tried = replayPolicy({ n: 30, d: 3, series: rising });
 * console.log(tried.promised?.toFixed(2), tried.estimate); // 0.73 0
 * console.log(tried.plays[0].chosen); // [ { position: 11, rank: 20 } ]
 * ```
 * @category Start here
 */
export function replayPolicy<Candidate>(
  options: PlayableScenario<number | readonly Candidate[]> &
    RuleOptions &
    PrecisionOption &
    ReplayOptions<Candidate>,
): PolicyReplay;
/** With `rounds`, a pool is a list of lists. */
export function replayPolicy<Candidate>(
  options: (
    SearchScenario<number | readonly Candidate[]> | PlayableScenario<number | readonly Candidate[]>
  ) &
    RuleOptions &
    PrecisionOption &
    ScenarioReplayOptions<Candidate>,
): PolicyReplay;
/**
 * `ReturnType` and `Parameters` see only the last signature, which no call reaches.
 *
 * @hidden
 */
export function replayPolicy<Candidate>(
  options: AnyScenario<number | readonly Candidate[]> &
    RuleOptions &
    PrecisionOption &
    ReplayOptions<Candidate>,
): PolicyReplay;
export function replayPolicy(options: unknown): PolicyReplay {
  return replay(readPolicy("replayPolicy", options, "rule assumed pools series", true));
}
