import { about, mismatch } from "../../input/errors.js";
import { checkLimit, type Limit, LIMITS } from "../../input/limits.js";
import { readArray } from "../../input/primitives.js";
import type { Score, Source } from "../../selection/scores.js";
import type { Search } from "../model/model.js";
import type { Schedule } from "../model/rounds.js";
import { isPossible } from "../model/sizes.js";
import type { Recorded } from "../sights/recorded.js";
import { checkCandidates, type InRounds, flattened, listOf } from "./lists.js";
import { playedScoreCheck } from "./paid-scores.js";
import { whereInPast } from "./past.js";
import { type RankingKeys, rankingOf } from "./ranking.js";
import { checkArrivals } from "./rounds.js";
import type { Request } from "./rule.js";

// Reads the real candidates that `replayPolicy` plays on: separate `pools`, or one `series` that is
// cut into pools.

/** The candidates that a rule is replayed on. */
interface ReplayData {
  /** The size of each pool, without its past. */
  readonly sizes: Int32Array;
  /** How many entries at the end of a series were too few for another pool. */
  readonly unused: number;
  /** Each pool is read when it is asked for, and only then. */
  readonly pools: Iterable<Recorded>;
}

const ROUNDS_IN_ALL: Limit = { ...LIMITS.series, most: 5e7 };

/**
 * Checks the entries of a list from `start` up to `end`, adds their sort keys to `into`, and gives
 * `into`.
 */
type KeyReader = (
  list: ArrayLike<unknown>,
  start: number,
  end: number,
  into: unknown[],
) => unknown[];

/** What `pools` and `series` are both read with. */
interface Context {
  readonly search: Search;
  readonly keys: RankingKeys;
  /** The sort keys of a `past` that was given as a list. Every pool follows that same past. */
  readonly sharedPast?: unknown[] | undefined;
}

function keyReader({ search, keys }: Context, key: string, where: Source["where"]): KeyReader {
  const { keyOf } = rankingOf(keys, key, where);
  const checkPlayed = playedScoreCheck(search, key);
  return (list, start, end, into) => {
    for (let position = start + 1; position <= end; position++) {
      const own = keyOf(list[position - 1], position);
      if (search.sight.paysScores) checkPlayed(own as Score, () => where(position));
      into.push(own);
    }
    return into;
  };
}

/**
 * Reads one pool of a search with rounds. The pool has a list for each round, after a list for its
 * own past if `past` is above 0.
 */
function readRoundsOfPool(
  name: string,
  value: unknown,
  rounds: number,
  past: number,
  { score }: RankingKeys,
): InRounds {
  const lists = listOf(name, value);
  const pool = flattened(name, lists, Number(past > 0), score);
  if (pool.ends.length !== rounds)
    throw new RangeError(
      `${name} must have one list for each of the ${rounds} rounds${past > 0 ? ", after one for its past" : ""}, but has ${lists.length} in all`,
    );
  const own = pool.all.length - pool.ends[rounds - 1];
  if (own !== past)
    throw new RangeError(`${name}[0] must hold its past of ${past}, but has ${own} candidates`);
  return pool;
}

function readPools(value: unknown, context: Context): ReplayData {
  const { search, keys, sharedPast } = context;
  const { sizes, rounds } = search;
  const ownPast = sharedPast ? 0 : search.sight.pastSize;
  const entries = readArray("pools", value);
  if (entries.length === 0) throw new RangeError("pools must have at least 1 pool, but has 0");
  checkCandidates("pools", entries.length);
  let total = 0;
  const ends: number[][] = [];
  const lists = Array.from(entries, (entry, index) => {
    const name = `pools[${index}]`;
    const flat = rounds && readRoundsOfPool(name, entry, rounds.count, ownPast, keys);
    if (flat) {
      checkArrivals(search, name, flat.ends);
      ends.push(flat.ends);
    }
    const list = flat?.all ?? listOf(name, entry, keys.score);
    total += list.length;
    checkCandidates("candidates in pools", total);
    if (rounds || isPossible(sizes, list.length - ownPast)) return list;
    const allowed =
      sizes.from === sizes.to ? `n is ${sizes.to}` : "n does not allow a pool of that size";
    const note = ownPast > 0 ? `, after its past of ${ownPast}` : "";
    throw new RangeError(`${name} has ${list.length} candidates, but ${allowed}${note}`);
  });
  function* pools(): Generator<Recorded> {
    let name = (): string => "";
    const read = keyReader(context, "pools", (position) => `position ${position} of ${name()}`);
    const { order } = rankingOf(keys, "pools", () => name());
    const compare = keys.compare && ((a: unknown, b: unknown): number => order(a, b, 0));
    for (const [index, list] of lists.entries()) {
      name = () => `pools[${index}]`;
      const own = read(list, 0, list.length, sharedPast?.slice() ?? []);
      yield { keys: own, ends: ends.at(index), name, compare };
    }
  }
  return {
    sizes: Int32Array.from(lists, ({ length }) => length - ownPast),
    unused: 0,
    pools: pools(),
  };
}

/** The sizes of the pools that a series of some length is cut into, and where their rounds end. */
function cutSeries(
  length: number,
  ownPast: number,
  draw: () => Schedule,
): { sizes: number[]; ends: ArrayLike<number>[]; unused: number } {
  const sizes: number[] = [];
  const ends: ArrayLike<number>[] = [];
  let unused = length - ownPast;
  let next = draw();
  while (next.size <= unused) {
    sizes.push(next.size);
    if (next.ends) ends.push(next.ends);
    checkCandidates("pools that series is cut into", sizes.length);
    const rounds = ends.length * (next.ends?.length ?? 0);
    checkLimit("the number of rounds that series is cut into", rounds, ROUNDS_IN_ALL);
    unused -= next.size;
    next = draw();
  }
  if (sizes.length > 0) return { sizes, ends, unused };
  const note = ownPast > 0 ? `, after a past of ${ownPast}` : "";
  throw new RangeError(
    `series must hold at least one pool, of ${next.size} candidates${note}, but has ${length} entries`,
  );
}

/** With `past` as a count, each pool's past is that many entries of the series before the pool. */
function readSeries(value: unknown, context: Context, draw: () => Schedule): ReplayData {
  const { search, keys, sharedPast } = context;
  const list = listOf("series", value, keys.score);
  const ownPast = sharedPast ? 0 : search.sight.pastSize;
  const { sizes, ends, unused } = cutSeries(list.length, ownPast, draw);
  function* pools(): Generator<Recorded> {
    let [done, latest]: [number, unknown[]] = [0, []];
    const read = keyReader(context, "series", (position) => `position ${position} of series`);
    const where = (end: number): string => `the pool that ends at position ${end} of series`;
    const { order } = rankingOf(keys, "series", where);
    const compare = keys.compare && ((a: unknown, b: unknown): number => order(a, b, done));
    for (const [index, size] of sizes.entries()) {
      const past = sharedPast?.slice() ?? latest.slice(latest.length - ownPast);
      // The first pool also reads its past, which no earlier pool has read.
      const start = done;
      done = Math.max(done, ownPast) + size;
      latest = read(list, start, done, past);
      const name = (): string => `pool ${index + 1} of series`;
      // A replay shuffles the list that it gets, and the next past needs the real order.
      yield { keys: ownPast > 0 ? latest.slice() : latest, ends: ends.at(index), name, compare };
    }
    // The entries after the last pool are read only so that a bad one is reported.
    for (; done < list.length; done++) read(list, done, done + 1, []);
  }
  return { sizes: Int32Array.from(sizes), unused, pools: pools() };
}

/** Reads `pools` or `series`. `draw` gives the size of each pool that a series is cut into. */
export function readReplayData(
  { model: search, options, given }: Request,
  keys: RankingKeys,
  draw: () => Schedule,
): ReplayData {
  const { pools, series } = options;
  const { past } = given;
  if (pools === undefined && series === undefined)
    throw mismatch("pools", "replayPolicy needs one of pools and series, but got neither");
  const read = keyReader({ search, keys }, "past", whereInPast);
  const scored = Array.isArray(past) && about("past", () => listOf("past", past, keys.score));
  const sharedPast = scored ? read(scored, 0, scored.length, []) : undefined;
  return series === undefined
    ? about("pools", () => readPools(pools, { search, keys, sharedPast }))
    : about("series", () => readSeries(series, { search, keys, sharedPast }, draw));
}
