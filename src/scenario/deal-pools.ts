import { tabulate } from "../arithmetic/lists.js";
import { readSeed } from "../input/arguments.js";
import { about } from "../input/errors.js";
import { checkLimit, type Limit, LIMITS } from "../input/limits.js";
import { readCount } from "../input/primitives.js";
import { readProgress } from "../input/progress.js";
import { Random } from "../random/generator.js";
import { marketDrawer } from "./market/draw.js";
import type { DrawnMarket } from "./model/sight.js";
import { checkMagnitudes } from "./play/mean.js";
import { scheduleDrawer } from "./play/pools.js";
import { checkScenarioKeys } from "./read/keys.js";
import { readScenario } from "./read/scenario.js";
import type { ByTime, KnownKey, With } from "./types/inferred.js";
import type { PlayOptions } from "./types/play.js";
import type { SearchScenario } from "./types/scenario.js";

/**
 * What {@link dealPools} gives. Spread it into {@link replayPolicy} beside the scenario.
 *
 * @typeParam Entry - A candidate, or with `rounds` a list of them.
 * @category Types
 */
export interface DealtPools<Entry = number> {
  /** One list for each trial, in order of arrival. With `past`, each starts with its own past. With `rounds` it has a list for each round, after one for such a past. */
  readonly pools: readonly (readonly Entry[])[];
  /** The seed that repeats this deal. */
  readonly seed: number;
}

const DEALT: Limit = {
  most: LIMITS.series.most,
  wayOut: "deal them in parts, each with a seed of its own",
};

/**
 * Deals the candidates of `trials` searches, for an experiment or a test. Sizes are drawn from `n`.
 * The candidates are scores from the `distribution`, or without one 1, 2, 3 and so on in random order.
 *
 * It deals at most 10⁷ candidates. Within one version of the library, the same arguments give the
 * same pools on every platform.
 *
 * @throws TypeError if `past` is a list: give how many to deal.
 * @example
 * ```js
 * import { dealPools } from "satisficing-secretary/scenario";
 *
 * const { pools } = dealPools({ n: 4, distribution: { from: 1, to: 6, step: 1 }, trials: 2, seed: 1 });
 * console.log(pools.map((pool) => pool.length)); // [ 4, 4 ]
 * ```
 * @category Simulation
 */
export function dealPools<Key extends KnownKey>(
  options: SearchScenario & Omit<PlayOptions, "rule"> & With<Key>,
): DealtPools<ByTime<Key, number, readonly number[]>> {
  checkScenarioKeys("dealPools", options);
  const { model } = readScenario("dealPools", options);
  const { sizes, sight, rounds } = model;
  const past = sight.pastSize;
  if (sight.showsScores) checkMagnitudes("dealPools", model, true);
  const trials = readCount("trials", options.trials);
  const seed = readSeed(options);
  const report = readProgress(options, trials);

  const random = new Random(seed);
  const drawMarket = marketDrawer(model, random);
  const markets: DrawnMarket[] = [];
  const schedules = about(!rounds && sizes.from > DEALT.most ? "n" : "trials", () => {
    checkLimit("trials", trials, DEALT);
    checkLimit("the number of rounds to deal", trials * (rounds?.count ?? 0), DEALT);
    const draw = scheduleDrawer(model, random);
    let dealt = 0;
    return tabulate(trials, () => {
      const market = drawMarket();
      if (market) markets.push(market);
      const schedule = draw(market?.rateFactor);
      checkLimit("the number of candidates to deal", (dealt += past + schedule.size), DEALT);
      return schedule.ends ? schedule : schedule.size;
    });
  });
  const pools = schedules.map((drawn, index): unknown[] => {
    const schedule = typeof drawn === "number" ? { size: drawn } : drawn;
    const pool = sight.deal(schedule, random, markets.at(index));
    report(index + 1);
    if (!schedule.ends) return pool;
    const ends = Array.from(schedule.ends, (end) => past + end);
    const starts = past > 0 ? [0, past, ...ends] : [0, ...ends];
    return starts.slice(1).map((end, at) => pool.slice(starts[at], end));
  });
  return { pools, seed } as DealtPools<ByTime<Key, number, readonly number[]>>;
}
