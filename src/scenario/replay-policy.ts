import { readSeed } from "../input/arguments.js";
import { about } from "../input/errors.js";
import { readProgress } from "../input/progress.js";
import type { PrecisionOption, ProgressOption } from "../model/types.js";
import { Random } from "../random/generator.js";
import { derived } from "../random/hash.js";
import type { RankingOptions } from "../selection/ranking.js";
import { startPlaying } from "./compose/playing.js";
import { checkMagnitudes, Mean } from "./play/mean.js";
import { scheduleDrawer } from "./play/pools.js";
import { checkPast, packerFor, shufflesOf } from "./play/replay.js";
import { readData } from "./read/data.js";
import { readRankingKeys } from "./read/ranking.js";
import { readPolicy } from "./read/rule.js";
import { poolOf } from "./sights/recorded.js";
import type { PlayOptions, PolicySimulation } from "./simulate-policy.js";
import type { SearchScenario } from "./types/rounds.js";
import type { RuleOptions } from "./types/rule.js";
import type { AnyScenario, PlayableScenario } from "./types/scenario.js";
import type { ScenarioRanking } from "./types/step.js";

/**
 * The candidates to replay a rule on, and how to rank them. Give `pools` or `series`, with at most
 * $10^7$ candidates in all.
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
        /** Not with `pools`. */
        readonly series?: undefined;
      }
    | {
        /**
         * One history, oldest first, which is cut into pools with sizes drawn from `n`. With `past` as a
         * count, each pool's past is that many entries before it.
         */
        readonly series: Iterable<Candidate>;
        /** Not with `series`. */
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
    | Pick<Extract<ReplayOptions<Candidate>, { readonly pools?: undefined }>, "pools" | "series">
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
  /** The rule's value in the model, to 6 digits. `undefined` where only simulation can judge the rule. */
  readonly promised: number | undefined;
  /**
   * The mean value on the same pools, each shuffled together with its past. It takes at least 10,000
   * plays, or fewer if those would deal over $10^8$ candidates. A gap between it and `estimate` shows
   * a trend, and a gap between it and `promised` shows ties or a wrong `distribution`.
   */
  readonly shuffled: number;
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
 * @category Scenarios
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
export function replayPolicy<Candidate>(
  options: (
    SearchScenario<number | readonly Candidate[]> | PlayableScenario<number | readonly Candidate[]>
  ) &
    RuleOptions &
    PrecisionOption &
    ScenarioReplayOptions<Candidate>,
): PolicyReplay {
  const request = readPolicy("replayPolicy", options, "rule pools series", true);
  const { model, given } = request;
  const { sight } = model;
  checkMagnitudes("replayPolicy", model, false);
  const seed = about("seed", () => readSeed(options));
  const { score, compare, ties } = options;
  const keys = readRankingKeys({ score, compare, ties, seed }, model, given.prefer);
  // Each use of chance has its own stream, so that two rules meet the same pools and the same lots.
  const [cutting, lots, refusals, shuffles] = [0, 1, 2, 3].map(
    (use) => new Random(derived(seed, use)),
  );
  const data = readData(options, model, keys, given.past, scheduleDrawer(model, cutting));
  const count = data.sizes.length;
  checkPast(sight, count, compare !== undefined || ties === "random");
  const report = about("onProgress", () => readProgress(options, count));

  const { play, promised } = startPlaying(request);
  const order = { ties: sight.tiesOf(ties, false), compare: compare && data.order };
  const [repeats, pack] = [shufflesOf(sight, data.sizes), packerFor(count)];
  const [real, shuffled] = [new Mean(), new Mean()];
  const plays = Array.from({ length: count }, (_, index) => {
    const candidates = data.next();
    if (sight.pastSize > 0 && candidates.some((key) => typeof key !== "number"))
      checkPast(sight, count, true);
    const { pool, shuffle } = poolOf(sight, candidates, data.endsOf(index), order, lots);
    const played = play(pool, () => refusals.unit());
    real.add(played.value);
    for (let more = repeats(index); more > 0; more--) {
      shuffle(shuffles);
      shuffled.add(play(pool, () => shuffles.unit()).value);
    }
    if (index === count - 1) data.finish();
    report(index + 1);
    return pack(played);
  });
  return {
    plays,
    unused: data.unused,
    ...real.summary,
    promised: promised(),
    shuffled: shuffled.summary.estimate,
    seed,
  };
}
