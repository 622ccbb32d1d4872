import { readD, readSeed, readStrategy } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import type { Problem } from "../model/types.js";
import { Random } from "../random/generator.js";
import { wilsonInterval } from "../simulation/wilson.js";
import { blockPlayer, ranksInBlock } from "./block.js";
import { checkIterable, knownLength } from "./iterable.js";
import { type Entry, type Ranking, readRanking } from "./ranking.js";
import type { SelectOptions } from "./rule.js";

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

/** The ranks of each whole block. It keeps the scores of one block at a time. */
function readBlocks<Candidate>(
  series: Iterable<Candidate>,
  n: number,
  ranking: Ranking<Candidate>,
): { blocks: number[][]; unused: number } {
  checkLimit("the length of series", knownLength(series) ?? 0, LIMITS.series);
  const blocks: number[][] = [];
  let [entries, position]: [Entry[], number] = [[], 0];
  for (const candidate of series) {
    checkLimit("the length of series", ++position, LIMITS.series);
    if (entries.push({ key: ranking.keyOf(candidate, position), position }) < n) continue;
    blocks.push(ranksInBlock(entries, ranking));
    entries = [];
  }
  if (blocks.length > 0) return { blocks, unused: entries.length };
  throw new RangeError(`series must have at least n = ${n} entries, but has ${position}`);
}

/**
 * Tries a strategy on your own history. It cuts a series into blocks of `n`, in order of arrival,
 * and plays the rule on each. The formulas assume a random order and no ties, and this shows
 * whether your data keeps their promise.
 *
 * For a fixed rule the time is linear in the series, which has at most $10^7$ entries. `n` is at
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
 * tried.estimate; // 0
 * tried.shuffled.toFixed(1); // "0.7"
 * tried.picks[0]; // { position: 11, rank: 20 }
 * ```
 * @category Using a strategy
 */
export function backtest<Candidate>(
  series: Iterable<Candidate>,
  options: BacktestOptions<Candidate>,
): BacktestResult {
  checkIterable(series, "series");
  checkOptions("backtest", options);
  const strategy = readStrategy(options, { n: LIMITS.backtestN });
  const { n } = strategy;
  const d = readD(options, n);
  const ranking = readRanking(options);
  const random = new Random(readSeed(options));
  const { blocks, unused } = readBlocks(series, n, ranking);

  const play = blockPlayer(strategy, (position) => {
    if (options.ties === "random") return random.unit() / 2;
    return (options.ties === "win" ? n - position : position) / (n + 1);
  });
  const picks = blocks.map((ranks) => {
    const position = play((index) => ranks[index]);
    return position === 0 ? null : { position, rank: ranks[position - 1] };
  });

  const rounds = Math.ceil(LEAST_PLAYS / blocks.length);
  let wins = 0;
  for (const ranks of blocks) {
    const draw = (index: number): number => {
      const pick = index + random.below(n - index);
      const rank = ranks[pick];
      ranks[pick] = ranks[index];
      return (ranks[index] = rank);
    };
    for (let round = 0; round < rounds; round++) {
      const position = play(draw);
      if (position > 0 && ranks[position - 1] <= d) wins++;
    }
  }

  const successes = picks.filter((pick) => pick !== null && pick.rank <= d).length;
  return {
    blocks: blocks.length,
    unused,
    successes,
    estimate: successes / blocks.length,
    interval: wilsonInterval(successes, blocks.length),
    shuffled: wins / (rounds * blocks.length),
    picks,
  };
}
