import { readSeed } from "../../input/arguments.js";
import { readProgress } from "../../input/progress.js";
import { Random } from "../../random/generator.js";
import { derived, hash } from "../../random/hash.js";
import { Baselines } from "../checks/baselines.js";
import type { Search } from "../model/model.js";
import type { Pool, Ties } from "../model/sight.js";
import { gameOf, lengthOf, type Luck, type Searcher } from "../play/game.js";
import { checkMagnitudes, Mean } from "../play/mean.js";
import { Outcomes } from "../play/outcomes.js";
import { scheduleDrawer } from "../play/pools.js";
import { checkPast, meanOfShuffles, type Metered, packerFor, shufflesOf } from "../play/replay.js";
import { WORK_PER_CANDIDATE } from "../play/work.js";
import { readAgainst } from "../read/against.js";
import { under } from "../read/assumed.js";
import { readData } from "../read/data.js";
import { readRankingKeys } from "../read/ranking.js";
import type { Request } from "../read/rule.js";
import { columnShuffler, poolOf, type Recorded } from "../sights/recorded.js";
import type { Play, PolicyReplay } from "../types/play.js";
import { type Playing, startPlaying } from "./playing.js";

const WORD = 2 ** 32;

/** Gives a function that plays one pool, and estimates the work that the play took. */
function meteredGameOf(
  search: Search,
  { view, player, moveWork }: Playing,
): (pool: Pool, luck: Luck) => Metered & { played: Play } {
  let work = 0;
  const play = gameOf(search, {
    view,
    player: (moment) => {
      work += moveWork(moment);
      return player(moment);
    },
  });
  return (pool, luck) => {
    work = WORK_PER_CANDIDATE * (search.sight.pastSize + pool.size);
    const played = play(pool, luck);
    return { played, value: played.value, work };
  };
}

/** The searcher that `against` describes, if the request has that key. */
function rivalOf(request: Request): Searcher | undefined {
  const against = readAgainst(request);
  if (!against) return undefined;
  const { view, player } = under("against", () => startPlaying("replayPolicy", against));
  return { view, player: (moment) => under("against", () => player(moment)) };
}

/** Plays a request's rule on its pools or its series. */
export function replay(request: Request): PolicyReplay {
  const { model, given, options, rule } = request;
  const { sight } = model;
  checkMagnitudes("replayPolicy", model, false);
  const seed = readSeed(options);
  const { score, compare } = options;
  const keys = readRankingKeys({ score, compare, ties: options.ties, seed }, given.prefer);
  // Each use of chance has its own stream, so that two rules meet the same pools, lots and luck.
  const [cutting, lots, shuffles] = [0, 1, 3].map((use) => new Random(derived(seed, use)));
  const seedOfLuck = derived(seed, 2);
  const data = readData(request, keys, scheduleDrawer(model, cutting));
  const count = data.sizes.length;
  checkPast(sight, count, compare !== undefined || keys.ties === "random");
  const report = readProgress(options, count);

  const searcher = startPlaying("replayPolicy", request);
  const play = meteredGameOf(model, searcher);
  const tiesOf = ({ view }: Searcher): Ties => view.sight.tiesOf(keys.ties, false);
  const ties = tiesOf(searcher);
  const rival = rivalOf(request);
  const playRival = rival && gameOf(model, rival);
  const [repeats, pack] = [shufflesOf(sight, data.sizes), packerFor(count)];
  const [real, shuffled] = [new Outcomes(model, count), new Mean()];
  const baselines = new Baselines(rule ? searcher.view : model);
  const freshLuck = (): number => shuffles.unit();
  const kept: Recorded[] = [];
  let realWork = 0;
  const plays = Array.from(data.pools, (recorded, index) => {
    if (sight.pastSize > 0 && recorded.keys.some((key) => typeof key !== "number"))
      checkPast(sight, count, true);
    const { pool, shuffle } = poolOf(sight, recorded, ties, lots);
    const luck: Luck = (position, round) => (hash(seedOfLuck, index, position, round) >>> 0) / WORD;
    const { played, work } = play(pool, luck);
    realWork += work;
    real.add(played.value, lengthOf(played), played.chosen.length === model.choices);
    // A rival who assumes that nobody stays has another default for ties.
    const rivalsPool =
      rival && tiesOf(rival) !== ties ? poolOf(sight, recorded, tiesOf(rival), lots).pool : pool;
    baselines.add(pool, luck, played, playRival?.(rivalsPool, luck));
    const playShuffled = (): Metered => {
      shuffle(shuffles);
      return play(pool, freshLuck);
    };
    if (sight.isByPosition) kept.push(recorded);
    else if (repeats(index) > 0)
      shuffled.add(meanOfShuffles(repeats(index), work, 1 / count, playShuffled));
    report(index + 1);
    return pack(played);
  });

  // Shuffling a pool would break a model that has a law for each position.
  const shuffleColumns = columnShuffler(kept);
  const playAllShuffled = (): Metered => {
    shuffleColumns(shuffles);
    let [sum, work] = [0, 0];
    for (const recorded of kept) {
      const own = play(poolOf(sight, recorded, ties, lots).pool, freshLuck);
      sum += own.value;
      work += own.work;
    }
    return { value: sum / count, work };
  };
  if (sight.isByPosition) shuffled.add(meanOfShuffles(repeats(0), realWork, 1, playAllShuffled));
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
