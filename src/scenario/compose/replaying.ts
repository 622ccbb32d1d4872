import { readSeed } from "../../input/arguments.js";
import { readProgress } from "../../input/progress.js";
import { Random } from "../../random/generator.js";
import { derived, hash } from "../../random/hash.js";
import { Baselines } from "../checks/baselines.js";
import { gameOf, type Luck } from "../play/game.js";
import { checkMagnitudes, Mean } from "../play/mean.js";
import { scheduleDrawer } from "../play/pools.js";
import { checkPast, packerFor, shufflesOf } from "../play/replay.js";
import { readData } from "../read/data.js";
import { readRankingKeys } from "../read/ranking.js";
import type { Request } from "../read/rule.js";
import { columnShuffler, poolOf, type Recorded } from "../sights/recorded.js";
import type { PolicyReplay } from "../types/play.js";
import { startPlaying } from "./playing.js";

const WORD = 2 ** 32;

/** Plays a request's rule on its pools or its series. */
export function replay(request: Request): PolicyReplay {
  const { model, given, options, rule } = request;
  const { sight } = model;
  checkMagnitudes("replayPolicy", model, false);
  const seed = readSeed(options);
  const { score, compare } = options;
  const keys = readRankingKeys({ score, compare, ties: options.ties, seed }, model, given.prefer);
  // Each use of chance has its own stream, so that two rules meet the same pools, lots and luck.
  const [cutting, lots, shuffles] = [0, 1, 3].map((use) => new Random(derived(seed, use)));
  const seedOfLuck = derived(seed, 2);
  const data = readData(request, keys, scheduleDrawer(model, cutting));
  const count = data.sizes.length;
  checkPast(sight, count, compare !== undefined || keys.ties === "random");
  const report = readProgress(options, count);

  const searcher = startPlaying("replayPolicy", request);
  const play = gameOf(model, searcher);
  const ties = searcher.view.sight.tiesOf(keys.ties, false);
  const [repeats, pack] = [shufflesOf(sight, data.sizes), packerFor(count)];
  const [real, shuffled] = [new Mean(), new Mean()];
  const baselines = new Baselines(rule ? searcher.view : model);
  const freshLuck = (): number => shuffles.unit();
  const kept: Recorded[] = [];
  const plays = Array.from(data.pools, (recorded, index) => {
    if (sight.pastSize > 0 && recorded.keys.some((key) => typeof key !== "number"))
      checkPast(sight, count, true);
    const { pool, shuffle } = poolOf(sight, recorded, ties, lots);
    const luck: Luck = (position, round) => (hash(seedOfLuck, index, position, round) >>> 0) / WORD;
    const played = play(pool, luck);
    real.add(played.value);
    baselines.add(pool, luck, played);
    if (sight.isByPosition) kept.push(recorded);
    for (let more = sight.isByPosition ? 0 : repeats(index); more > 0; more--) {
      shuffle(shuffles);
      shuffled.add(play(pool, freshLuck).value);
    }
    report(index + 1);
    return pack(played);
  });

  // Shuffling a pool would break a model that has a law for each position.
  const shuffleColumns = columnShuffler(kept);
  for (let more = sight.isByPosition ? repeats(0) : 0; more > 0; more--) {
    shuffleColumns(shuffles);
    for (const recorded of kept)
      shuffled.add(play(poolOf(sight, recorded, ties, lots).pool, freshLuck).value);
  }
  return {
    plays,
    unused: data.unused,
    ...real.summary,
    promised: searcher.promised(),
    shuffled: shuffled.summary.estimate,
    ...baselines.summary,
    seed,
  };
}
