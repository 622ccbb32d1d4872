import { readSeed } from "../input/arguments.js";
import { checkLimit, type Limit } from "../input/limits.js";
import { readCount } from "../input/primitives.js";
import { readProgress } from "../input/progress.js";
import { Random } from "../random/generator.js";
import { startPlaying } from "./compose/playing.js";
import { hasRoundsOrDeparture } from "./model/rounds.js";
import { gameOf } from "./play/game.js";
import { checkMagnitudes } from "./play/mean.js";
import { Outcomes } from "./play/outcomes.js";
import { scheduleDrawer } from "./play/pools.js";
import { readTies } from "./read/ranking.js";
import { readPolicy } from "./read/rule.js";
import type { PlayOptions, PolicySimulation } from "./types/play.js";
import type { RuleOptions } from "./types/rule.js";
import type { SearchScenario } from "./types/scenario.js";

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
  options: SearchScenario & RuleOptions & PlayOptions,
): PolicySimulation {
  const request = readPolicy("simulatePolicy", options);
  const { model, rule, heuristic } = request;
  if (!model.rounds) checkLimit("n", model.sizes.to, PLAYED_N);
  checkMagnitudes("simulatePolicy", model, heuristic !== undefined);
  const trials = readCount("trials", options.trials);
  const seed = readSeed(options);
  const report = readProgress(options, trials);

  const searcher = startPlaying("simulatePolicy", request);
  const [play, { view }] = [gameOf(model, searcher), searcher];
  const random = new Random(seed);
  const { sight } = model;
  const isRanked = !sight.paysScores || rule?.onRanks === true || hasRoundsOrDeparture(view);
  const ties = isRanked ? view.sight.tiesOf(readTies(options.ties), false) : undefined;
  const deal = sight.dealer(ties, random);
  const draw = scheduleDrawer(model, random);
  const luck = (): number => random.unit();
  const outcomes = new Outcomes(trials);
  for (let done = 1; done <= trials; done++) {
    const { value, rounds, seen, chosen } = play(deal(draw()), luck);
    outcomes.add(value, rounds ?? seen, chosen.length === model.choices);
    report(done);
  }
  return { trials, ...outcomes.summary, seed };
}
