import { readSeed } from "../input/arguments.js";
import { about } from "../input/errors.js";
import { checkLimit, type Limit } from "../input/limits.js";
import { readCount } from "../input/primitives.js";
import { readProgress } from "../input/progress.js";
import type { PrecisionOption, ProgressOption, SeedOption } from "../model/types.js";
import { Random } from "../random/generator.js";
import { startPlaying } from "./compose/playing.js";
import { hasShortlist } from "./model/rounds.js";
import { gameOf } from "./play/game.js";
import { checkMagnitudes, Mean } from "./play/mean.js";
import { scheduleDrawer } from "./play/pools.js";
import { readTies } from "./read/ranking.js";
import { readPolicy } from "./read/rule.js";
import type { RoundScenario, SearchScenario } from "./types/rounds.js";
import type { RuleOptions } from "./types/rule.js";
import type { AnyScenario, Conditions, LawScenario, PlayableScenario } from "./types/scenario.js";
import type { ScenarioRanking } from "./types/step.js";

/**
 * How to run {@link simulatePolicy}.
 *
 * @category Types
 */
export interface PlayOptions extends SeedOption, ProgressOption {
  /** How many pools to play. */
  readonly trials: number;
  /**
   * A rule of your own, in place of any other: whether to make an offer to the newest candidate. It
   * gets each candidate's rank at arrival, the number of choices left, and the scores so far, with the
   * newest last in both lists. The scores are `undefined` in a simulation on ranks and under `compare`.
   */
  readonly rule?:
    | ((relativeRanks: readonly number[], left: number, scores?: readonly number[]) => boolean)
    | undefined;
}

/**
 * What a searcher wrongly believes.
 *
 * @category Types
 */
export interface AssumedOption {
  /**
   * Any of `n`, `arrivals`, `refusal`, `departure` and `distribution`. The scenario is the truth, and deals
   * and scores the game. The searcher makes the best moves for the scenario with these keys replaced.
   */
  readonly assumed?:
    | Partial<
        Pick<Conditions, "n" | "refusal"> &
          Pick<RoundScenario, "arrivals" | "departure"> &
          Pick<LawScenario, "distribution">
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
   * `estimate` ± 1.96 standard errors, which needs many plays: enough for the rare outcomes to show.
   */
  readonly interval: readonly [low: number, high: number];
  /** The seed that repeats this run. */
  readonly seed: number;
}

const PLAYED_N: Limit = { most: 1e7, scope: "simulatePolicy", wayOut: "use policyOutcomes" };

/**
 * Estimates the value of a rule by playing real pools, which it scores by no formula. So it is an
 * independent check on {@link policyOutcomes}, and it can judge a heuristic of your
 * own. With no rule given, it plays the best one.
 *
 * A trial takes O(n log n) operations, for `n` up to 10⁷. Within one version of the library,
 * the same arguments give the same result on every platform.
 *
 * @example
 * ```js
 * import { simulatePolicy } from "satisficing-secretary/scenario";
 *
 * const hunt = { n: { from: 15, to: 40 }, d: 3, refusal: 0.33, trials: 100_000 };
 * console.log(simulatePolicy(hunt).estimate.toFixed(1)); // 0.6
 *
 * // Look at three, then apply for every flat that is the best so far.
 * const mine = simulatePolicy({ ...hunt, rule: (ranks) => ranks.length > 3 && ranks.at(-1) === 1 });
 * console.log(mine.estimate.toFixed(1)); // 0.5
 * ```
 * @category Start here
 */
export function simulatePolicy(
  options: (SearchScenario | PlayableScenario) &
    RuleOptions &
    PrecisionOption &
    PlayOptions &
    Pick<ScenarioRanking<never>, "ties"> &
    AssumedOption,
): PolicySimulation;
/**
 * `ReturnType` and `Parameters` see only the last signature, which no call reaches.
 *
 * @hidden
 */
export function simulatePolicy(
  options: AnyScenario & RuleOptions & PrecisionOption & PlayOptions,
): PolicySimulation;
export function simulatePolicy(given: unknown): PolicySimulation {
  const request = readPolicy("simulatePolicy", given, "rule assumed", true);
  const { model, rule, heuristic, options } = request;
  if (!model.rounds) checkLimit("n", model.sizes.to, PLAYED_N);
  checkMagnitudes("simulatePolicy", model, heuristic !== undefined);
  const trials = about("trials", () => readCount("trials", options.trials));
  const seed = about("seed", () => readSeed(options));
  const report = about("onProgress", () => readProgress(options, trials));

  const searcher = startPlaying("simulatePolicy", request);
  const [play, { view }] = [gameOf(model, searcher), searcher];
  const random = new Random(seed);
  const { sight } = model;
  const isRanked = !sight.paysScores || (rule ? rule.onRanks : hasShortlist(view));
  const deal = sight.dealer(
    isRanked ? view.sight.tiesOf(readTies(options.ties), false) : undefined,
    random,
  );
  const draw = scheduleDrawer(model, random);
  const luck = (): number => random.unit();
  const mean = new Mean();
  for (let done = 1; done <= trials; done++) {
    mean.add(play(deal(draw()), luck).value);
    report(done);
  }
  return { trials, ...mean.summary, seed };
}
