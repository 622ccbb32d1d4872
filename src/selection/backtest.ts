import { readD, readSeed, readStrategy } from "../input/arguments.js";
import { outOfRange } from "../input/errors.js";
import { checkOptions } from "../input/keys.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import type { Problem } from "../model/types.js";
import { Random } from "../random/generator.js";
import { wilsonInterval } from "../simulation/wilson.js";
import { BlockPlayer, levelsOf } from "./block.js";
import { checkIterable, knownLength } from "./iterable.js";
import { type Entry, type Ranking, readRanking } from "./ranking.js";
import type { SelectOptions } from "./rule.js";
import { sourceOf } from "./scores.js";

/**
 * The arguments of {@link backtest}.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export interface BacktestOptions<Candidate> extends Problem, SelectOptions<Candidate> {}

/**
 * How a rule did on a series.
 *
 * @category Types
 */
export interface BacktestResult {
  /** How many searches of `n` the series was cut into. */
  readonly blocks: number;
  /** How many entries were left over at the end. */
  readonly unused: number;
  /** In how many blocks the rule chose a rank of at most `d`. */
  readonly successes: number;
  /** `successes / blocks`. */
  readonly estimate: number;
  /** The 95% Wilson interval around `estimate`. It takes the blocks to be independent. */
  readonly interval: readonly [low: number, high: number];
  /**
   * The success rate of the same blocks in random orders, from at least 10,000 plays. A gap between
   * it and `estimate` shows a trend, and a gap between it and the formula shows ties.
   */
  readonly shuffled: number;
  /**
   * For each block, the position chosen in it and its rank there, or `null` for nobody. The rank is
   * 1 plus the number that are strictly better.
   */
  readonly picks: readonly ({
    /** Counted within the block, from 1. */
    readonly position: number;
    /** Within the block; 1 is best. */
    readonly rank: number;
  } | null)[];
}

const LEAST_PLAYS = 10_000;

/** Past this many blocks, equal picks are one object, which saves most of a result's memory. */
const MOST_OWN_PICKS = 100_000;

/** The levels of every whole block, end to end. It keeps the scores of one block at a time. */
function readBlocks<Candidate>(
  series: Iterable<Candidate>,
  n: number,
  ranking: Ranking<Candidate>,
): { levels: Int32Array; unused: number } {
  const length = knownLength(series);
  checkLimit("the length of series", length ?? 0, LIMITS.series);
  let levels = new Int32Array(length ?? n);
  let [entries, position]: [Entry[], number] = [[], 0];
  for (const candidate of series) {
    checkLimit("the length of series", ++position, LIMITS.series);
    if (entries.push({ key: ranking.keyOf(candidate, position), position }) < n) continue;
    if (levels.length < position) {
      const longer = new Int32Array(2 * position);
      longer.set(levels);
      levels = longer;
    }
    levels.set(levelsOf(entries, ranking), position - n);
    entries = [];
  }
  if (position < n)
    throw outOfRange("series", `series must have at least n = ${n} entries, but has ${position}`);
  return { levels: levels.subarray(0, position - entries.length), unused: entries.length };
}

/**
 * Tries a strategy on your own history. It cuts a series into blocks of `n`, in order of arrival,
 * and plays the rule on each. The formulas assume a random order and no ties, and this shows
 * whether your data keeps their promise. For any other kind of search or rule, use `replayPolicy`.
 *
 * For a fixed rule the time is linear in the series, which has at most 10⁷ entries. `n` is at
 * most 100,000. `seed` also draws the random orders, and its default is 0.
 *
 * @typeParam Candidate - What is being chosen among.
 * @param series - The whole history, oldest first.
 * @param options - The strategy, its goal `d`, and how to rank the entries.
 * @throws RangeError if the series is shorter than one block.
 * @example
 * ```js
 * import { backtest, optimalStrategy } from "satisficing-secretary";
 *
 * const rising = Array.from({ length: 300 }, (_, day) => day);
 * const tried = backtest(rising, optimalStrategy({ n: 30, d: 3 }));
 * console.log(tried.estimate); // 0
 * console.log(tried.shuffled.toFixed(1)); // 0.7
 * console.log(tried.picks[0]); // { position: 11, rank: 20 }
 * ```
 * @category Using a strategy
 */
export function backtest<Candidate>(
  series: Iterable<Candidate>,
  options: BacktestOptions<Candidate>,
): BacktestResult {
  checkIterable(series, "series");
  checkOptions("backtest", options, "replayPolicy");
  const strategy = readStrategy(options, { n: LIMITS.backtestN });
  const { n } = strategy;
  const d = readD(options, n);
  const ranking = readRanking(options, sourceOf("series"));
  const random = new Random(readSeed(options));
  const { levels, unused } = readBlocks(series, n, ranking);
  const blocks = levels.length / n;

  const player = new BlockPlayer(strategy, options.ties ?? "lose", random);
  const known = new Map<number, NonNullable<BacktestResult["picks"][number]>>();
  const picks = Array.from({ length: blocks }, (_, index) => {
    const block = levels.subarray(index * n, (index + 1) * n);
    const position = player.play(block, false);
    if (position === 0) return null;
    const rank = 1 + block.reduce((count, level) => count + Number(level < block[position - 1]), 0);
    const pick = known.get(position * n + rank) ?? { position, rank };
    if (blocks > MOST_OWN_PICKS) known.set(position * n + rank, pick);
    return pick;
  });

  const rounds = Math.ceil(LEAST_PLAYS / blocks);
  let wins = 0;
  for (let start = 0; start < levels.length; start += n) {
    const block = levels.subarray(start, start + n);
    const worstToWin = player.levelOfRank(block, d);
    for (let round = 0; round < rounds; round++) {
      const position = player.play(block, true);
      if (position > 0 && block[position - 1] <= worstToWin) wins++;
    }
  }

  const successes = picks.reduce(
    (count, pick) => count + Number(pick !== null && pick.rank <= d),
    0,
  );
  return {
    blocks,
    unused,
    successes,
    estimate: successes / blocks,
    interval: wilsonInterval(successes, blocks),
    shuffled: wins / (rounds * blocks),
    picks,
  };
}
