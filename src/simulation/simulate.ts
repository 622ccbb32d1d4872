import { readD, readSeed, readStrategy } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import { readChoice, readCount } from "../input/primitives.js";
import { readProgress } from "../input/progress.js";
import type { Problem, ProgressOption, SeedOption, ThresholdStrategy } from "../model/types.js";
import { Random } from "../random/generator.js";
import { lazyGame } from "./lazy.js";
import { shuffleGame } from "./shuffle.js";
import { wilsonInterval } from "./wilson.js";

/**
 * The arguments of {@link simulate}.
 *
 * @category Types
 */
export interface SimulationOptions extends Problem, ThresholdStrategy, SeedOption, ProgressOption {
  /** How many times to play. */
  readonly trials: number;
  /**
   * `"lazy"`, the default, places only the candidates that matter, so its cost does not grow with
   * `n`. `"shuffle"` is the paper's Algorithm 1, for `n` up to 10⁷.
   */
  readonly algorithm?: "lazy" | "shuffle" | undefined;
}

/**
 * What {@link simulate} found.
 *
 * @category Types
 */
export interface SimulationResult {
  /** How many times the game was played. */
  readonly trials: number;
  /** How many of them chose one of the best `d`. */
  readonly successes: number;
  /** `successes / trials`. */
  readonly estimate: number;
  /** The standard error of `estimate`. */
  readonly standardError: number;
  /** The 95% Wilson interval for the true probability. */
  readonly interval: readonly [low: number, high: number];
  /** The seed that repeats this run. */
  readonly seed: number;
}

/**
 * Estimates the chance of success by playing the game on random orders. It uses no probability
 * formula, so it is an independent check on {@link successProbability}.
 *
 * Within one version of the library, the same arguments give the same result on every platform.
 *
 * @example
 * ```js
 * import { simulate } from "satisficing-secretary";
 *
 * const strategy = { n: 100, d: 5, thresholds: [50, 60, 65, 75, 80] };
 * console.log(simulate({ ...strategy, trials: 1_000_000, seed: 1 }).estimate.toFixed(2)); // 0.83
 * ```
 * @category Simulation
 */
export function simulate(options: SimulationOptions): SimulationResult {
  checkOptions("simulate", options);
  const lazy = readChoice("algorithm", options.algorithm, ["lazy", "shuffle"]) === "lazy";
  const strategy = readStrategy(options, { n: lazy ? LIMITS.n : LIMITS.shuffleN });
  const d = readD(options, strategy.n);
  const trials = readCount("trials", options.trials);
  const seed = readSeed(options);
  const report = readProgress(options, trials);

  const play = (lazy ? lazyGame : shuffleGame)(strategy, d, new Random(seed));
  let successes = 0;
  for (let done = 1; done <= trials; done++) {
    if (play()) successes++;
    report(done);
  }

  const estimate = successes / trials;
  const standardError = Math.sqrt((estimate * (1 - estimate)) / trials);
  const interval = wilsonInterval(successes, trials);
  return { trials, successes, estimate, standardError, interval, seed };
}
