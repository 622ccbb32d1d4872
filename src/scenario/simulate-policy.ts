import { readSeed } from "../input/arguments.js";
import { checkLimit, type Limit } from "../input/limits.js";
import { checkCallback, readCount } from "../input/primitives.js";
import { readProgress } from "../input/progress.js";
import type { ProgressOption, SeedOption } from "../model/types.js";
import { Random } from "../random/generator.js";
import { amountOf } from "./core/model.js";
import { planBest } from "./methods.js";
import { gameOf } from "./play/game.js";
import { heuristicOf, schedulePlayer, tablePlayer } from "./play/players.js";
import { readPolicy } from "./read/rule.js";
import type { PolicyOptions } from "./rule-types.js";
import { figure } from "./words/phrases.js";

/**
 * How to run {@link simulatePolicy}.
 *
 * @category Types
 */
export interface PlayOptions extends SeedOption, ProgressOption {
  /** How many pools to play. */
  readonly trials: number;
  /**
   * A rule of your own, in place of any other: whether to make an offer to the newest candidate.
   * It gets each candidate's rank at arrival, newest last, and the number of choices left. It must
   * not change or keep the list.
   */
  readonly rule?: ((relativeRanks: readonly number[], left: number) => boolean) | undefined;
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
  /** The standard error of `estimate`. */
  readonly standardError: number;
  /** `estimate` ± 1.96 standard errors, which holds the true value about 95% of the time. */
  readonly interval: readonly [low: number, high: number];
  /** The seed that repeats this run. */
  readonly seed: number;
}

const PLAYED_N: Limit = { most: 1e7, scope: "simulatePolicy", wayOut: "use policyOutcomes" };

/** The squares of sums of such amounts neither overflow nor vanish in a double. */
const MOST_DIGITS = 100;

/**
 * Estimates the value of a rule by playing real pools, which it scores by no formula. So it is an
 * independent check on {@link policyOutcomes}, and the one call that can judge a heuristic of your
 * own. With no rule given, it plays the best one.
 *
 * A trial takes $O(n \log n)$ operations, for `n` up to $10^7$. Within one version of the library,
 * the same arguments give the same result on every platform.
 *
 * @example
 * ```js
 * import { simulatePolicy } from "satisficing-secretary/scenario";
 *
 * const hunt = { n: { from: 15, to: 40 }, d: 3, refusal: 0.33, trials: 100_000 };
 * simulatePolicy(hunt).estimate.toFixed(1); // "0.6"
 *
 * // Look at three, then apply for every flat that is the best so far.
 * const mine = simulatePolicy({ ...hunt, rule: (ranks) => ranks.length > 3 && ranks.at(-1) === 1 });
 * mine.estimate.toFixed(1); // "0.5"
 * ```
 * @category Scenarios
 */
export function simulatePolicy(options: PolicyOptions & PlayOptions): PolicySimulation {
  const { model, given, budget } = readPolicy("simulatePolicy", options, "rule");
  checkLimit("n", model.sizes.to, PLAYED_N);
  const largest = amountOf(model, model.units.largest).abs();
  if (Math.abs(largest.e) > MOST_DIGITS) {
    throw new RangeError(
      `simulatePolicy works in doubles, so its largest amount must be from 1e-${MOST_DIGITS} to 1e${MOST_DIGITS}, but is ${figure(largest)}: rescale them`,
    );
  }
  checkCallback("rule", options.rule);
  const trials = readCount("trials", options.trials);
  const seed = readSeed(options);
  const report = readProgress(options, trials);

  const plan = given ?? planBest(model, budget);
  const player =
    "table" in plan
      ? tablePlayer(plan.table)
      : schedulePlayer(plan.schedule, options.rule && heuristicOf(options.rule));
  const play = gameOf(model, player, new Random(seed));
  // Sums are taken about the first outcome, so that a large mean does not drown the spread.
  const origin = play();
  let [sum, squares] = [0, 0];
  report(1);
  for (let done = 2; done <= trials; done++) {
    const offset = play() - origin;
    sum += offset;
    squares += offset * offset;
    report(done);
  }

  // Adding 0 turns the −0 of a negated price into 0.
  const estimate = (Number(model.direction) * (origin * trials + sum)) / trials + 0;
  const standardError = Math.sqrt(Math.max(squares - (sum * sum) / trials, 0)) / trials;
  const margin = 1.96 * standardError;
  return {
    trials,
    estimate,
    standardError,
    interval: [estimate - margin, estimate + margin],
    seed,
  };
}
