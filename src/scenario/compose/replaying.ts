import { readSeed } from "../../input/arguments.js";
import { readProgress } from "../../input/progress.js";
import { Random } from "../../random/generator.js";
import { derived, hash } from "../../random/hash.js";
import { Baselines } from "../checks/baselines.js";
import type { Ties } from "../model/sight.js";
import { gameOf, lengthOf, type Luck, type Searcher } from "../play/game.js";
import { checkMagnitudes } from "../play/mean.js";
import { Outcomes } from "../play/outcomes.js";
import { scheduleDrawer } from "../play/pools.js";
import { checkPast, packerFor } from "../play/replay.js";
import { Shuffles } from "../play/shuffles.js";
import { meteredGameOf } from "../play/work.js";
import { readAgainst } from "../read/against.js";
import { under } from "../read/assumed.js";
import { readReplayData } from "../read/replay-data.js";
import { readRankingKeys } from "../read/ranking.js";
import type { Request } from "../read/rule.js";
import { poolOf } from "../sights/recorded.js";
import type { PolicyReplay } from "../types/play.js";
import { startPlaying } from "./playing.js";

/**
 * The luck of the pool at an index. Each event is a hash of who it concerns and when, so every rule
 * that plays the pool meets the same refusals and departures, in whatever order it comes to them.
 */
function luckOf(seed: number, index: number): Luck {
  return (position, round) => (hash(seed, index, position, round) >>> 0) / 2 ** 32;
}

/** The searcher that `against` describes, if the request has that key. */
function rivalOf(request: Request): Searcher | undefined {
  const against = readAgainst(request);
  if (!against) return undefined;
  const { view, player } = under("against", () => startPlaying("replayPolicy", against));
  return { view, player: (moment) => under("against", () => player(moment)) };
}

/** Plays a request's rule on its pools or its series, beside the baselines and the shuffles. */
export function replay(request: Request): PolicyReplay {
  const { model, given, options, rule } = request;
  const { sight } = model;
  checkMagnitudes("replayPolicy", model, false);
  const seed = readSeed(options);
  const { score, compare } = options;
  const keys = readRankingKeys({ score, compare, ties: options.ties, seed }, given.prefer);
  // Each use of chance has its own stream, so that two replays with one seed meet the same pools,
  // lots and luck, whatever their rules.
  const [cutting, lots, shuffling] = [0, 1, 3].map((use) => new Random(derived(seed, use)));
  const seedOfLuck = derived(seed, 2);
  const data = readReplayData(request, keys, scheduleDrawer(model, cutting));
  const count = data.sizes.length;
  checkPast(sight, count, compare !== undefined || keys.ties === "random");
  const report = readProgress(options, count);

  const searcher = startPlaying("replayPolicy", request);
  const rival = rivalOf(request);
  const play = meteredGameOf(model, searcher, searcher.moveWork);
  const playRival = rival && gameOf(model, rival);
  // The default for ties depends on whether a searcher believes that anyone stays.
  const tiesOf = ({ view }: Searcher): Ties => view.sight.tiesOf(keys.ties, false);
  const [ties, rivalsTies] = [searcher, rival ?? searcher].map(tiesOf);

  const outcomes = new Outcomes(model, count);
  const baselines = new Baselines(rule ? searcher.view : model);
  const shuffles = new Shuffles(sight, data.sizes, play, shuffling);
  const pack = packerFor(count);
  const plays = Array.from(data.pools, (recorded, index) => {
    // Scores that are not plain numbers are ranked by sorting, which allows only a shorter past.
    if (sight.pastSize > 0 && recorded.keys.some((key) => typeof key !== "number"))
      checkPast(sight, count, true);
    const prepared = poolOf(sight, recorded, ties, lots);
    const { pool } = prepared;
    const luck = luckOf(seedOfLuck, index);
    const { played, work } = play(pool, luck);
    outcomes.add(played.value, lengthOf(played), played.chosen.length === model.choices);
    const rivalsPool = rivalsTies === ties ? pool : poolOf(sight, recorded, rivalsTies, lots).pool;
    baselines.add(pool, luck, played, playRival?.(rivalsPool, luck));
    shuffles.add(index, recorded, prepared, work);
    report(index + 1);
    return pack(played);
  });
  return {
    plays,
    unused: data.unused,
    ...outcomes.summary,
    promised: searcher.promised(),
    shuffled: shuffles.finish((recorded) => poolOf(sight, recorded, ties, lots)),
    ...baselines.summary,
    seed,
  };
}
