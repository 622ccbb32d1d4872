import { about, mismatch, outOfRange } from "../../input/errors.js";
import { checkLimit, type Limit, LIMITS } from "../../input/limits.js";
import { readArray } from "../../input/primitives.js";
import type { Search } from "../model/model.js";
import type { Schedule } from "../model/rounds.js";
import { isPossible } from "../model/sizes.js";
import { checkCandidates, flattened, listOf } from "./lists.js";
import { inPast, type RankingKeys, rankingOf } from "./ranking.js";
import { checkArrivals } from "./rounds.js";

/** The candidates that a rule is replayed on. Each is read when its pool is asked for, and only then. */
export interface Data {
  /** The size of each pool, without its past. */
  readonly sizes: Int32Array;
  /** With rounds, where each round of a pool ends. */
  readonly endsOf: (index: number) => Schedule["ends"];
  readonly unused: number;
  /** The keys of the next pool, after those of its past. */
  readonly next: () => unknown[];
  /** Reads what no pool has used, for its errors. */
  readonly finish: () => void;
  /** Orders two keys of the latest pool. */
  readonly order: (a: unknown, b: unknown) => number;
}

const ROUNDS_IN_ALL: Limit = { ...LIMITS.series, most: 5e7 };

/** No value that is made of such scores overflows a double when it is squared. */
const LARGEST_SCORE = 1e100;

/** Gives a reader of the entries of a list from `start` up to `end`, which adds their keys to `into`. */
function keyReader(
  search: Search,
  keys: RankingKeys,
  key: string,
  where: (position: number) => string,
): (list: ArrayLike<unknown>, start: number, end: number, into: unknown[]) => unknown[] {
  const { keyOf } = rankingOf(keys, key, where);
  return (list, start, end, into) => {
    for (let position = start + 1; position <= end; position++) {
      const own = keyOf(list[position - 1], position);
      if (search.sight.paysScores && !(Math.abs(Number(own)) <= LARGEST_SCORE))
        throw outOfRange(
          key,
          `the score at ${where(position)} is what a choice pays, so it must be finite and at most 1e100 in size`,
        );
      into.push(own);
    }
    return into;
  };
}

/** A pool of a search with rounds: one list for each, after one for its past if it has its own. */
function readRoundsOfPool(
  name: string,
  lists: ArrayLike<unknown>,
  rounds: number,
  past: number,
): ReturnType<typeof flattened> {
  const pool = flattened(name, lists, Number(past > 0));
  if (pool.ends.length !== rounds)
    throw new RangeError(
      `${name} must have one list for each of the ${rounds} rounds${past > 0 ? ", after one for its past" : ""}, but has ${lists.length} in all`,
    );
  const own = pool.all.length - pool.ends[rounds - 1];
  if (own !== past)
    throw new RangeError(`${name}[0] must hold its past of ${past}, but has ${own} candidates`);
  return pool;
}

function readPools(
  value: unknown,
  search: Search,
  keys: RankingKeys,
  shared: unknown[] | undefined,
): Data {
  const { sizes, rounds } = search;
  const ownPast = shared ? 0 : search.sight.pastSize;
  const entries = readArray("pools", value);
  if (entries.length === 0) throw new RangeError("pools must have at least 1 pool, but has 0");
  checkCandidates("pools", entries.length);
  let total = 0;
  const ends: number[][] = [];
  const lists = Array.from(entries, (entry, index) => {
    let list = listOf(`pools[${index}]`, entry);
    if (rounds)
      ({ all: list, ends: ends[index] } = readRoundsOfPool(
        `pools[${index}]`,
        list,
        rounds.count,
        ownPast,
      ));
    checkArrivals(search, `pools[${index}]`, ends.at(index) ?? []);
    checkCandidates("candidates in pools", (total += list.length));
    if (rounds || isPossible(sizes, list.length - ownPast)) return list;
    const allowed =
      sizes.from === sizes.to ? `n is ${sizes.to}` : "n does not allow a pool of that size";
    const note = ownPast > 0 ? `, after its past of ${ownPast}` : "";
    throw new RangeError(`pools[${index}] has ${list.length} candidates, but ${allowed}${note}`);
  });
  let index = -1;
  const read = keyReader(
    search,
    keys,
    "pools",
    (position) => `position ${position} of pools[${index}]`,
  );
  const { order } = rankingOf(keys, "pools", () => `pools[${index}]`);
  return {
    sizes: Int32Array.from(lists, ({ length }) => length - ownPast),
    endsOf: (at) => ends.at(at),
    unused: 0,
    next: () => read(lists[++index], 0, lists[index].length, shared?.slice() ?? []),
    finish: () => undefined,
    order: (a, b) => order(a, b, 0),
  };
}

function readSeries(
  value: unknown,
  search: Search,
  keys: RankingKeys,
  shared: unknown[] | undefined,
  draw: () => Schedule,
): Data {
  const list = listOf("series", value);
  const history = shared ? 0 : search.sight.pastSize;
  const sizes: number[] = [];
  let unused = list.length - history;
  const ends: ArrayLike<number>[] = [];
  let schedule = draw();
  for (; schedule.size <= unused; schedule = draw()) {
    checkCandidates("pools that series is cut into", sizes.push(schedule.size));
    if (schedule.ends)
      checkLimit(
        "the number of rounds that series is cut into",
        ends.push(schedule.ends) * schedule.ends.length,
        ROUNDS_IN_ALL,
      );
    unused -= schedule.size;
  }
  if (sizes.length === 0) {
    const note = history > 0 ? `, after a past of ${history}` : "";
    throw new RangeError(
      `series must hold at least one pool, of ${schedule.size} candidates${note}, but has ${list.length} entries`,
    );
  }
  let [index, done] = [0, 0];
  let latest: unknown[] = [];
  const read = keyReader(search, keys, "series", (position) => `position ${position} of series`);
  const { order } = rankingOf(
    keys,
    "series",
    (end) => `the pool that ends at position ${end} of series`,
  );
  return {
    sizes: Int32Array.from(sizes),
    endsOf: (at) => ends.at(at),
    unused,
    next: () => {
      const start = done;
      done = Math.max(done, history) + sizes[index++];
      // The caller may reorder what it gets, so the past is taken from a copy.
      latest = read(list, start, done, shared?.slice() ?? latest.slice(latest.length - history));
      return history > 0 ? latest.slice() : latest;
    },
    finish: () => {
      for (; done < list.length; done++) read(list, done, done + 1, []);
    },
    order: (a, b) => order(a, b, done),
  };
}

/** Reads `pools` or `series`. `past` is the scenario's, and `draw` cuts a series. */
export function readData(
  options: { readonly pools?: unknown; readonly series?: unknown },
  search: Search,
  keys: RankingKeys,
  past: unknown,
  draw: () => Schedule,
): Data {
  const { pools, series } = options;
  if ((pools === undefined) === (series === undefined))
    throw mismatch(
      "pools",
      `replayPolicy needs one of pools and series, but got ${pools === undefined ? "neither" : "both"}`,
    );
  const shared = Array.isArray(past)
    ? keyReader(search, keys, "past", inPast)(past, 0, past.length, [])
    : undefined;
  return series === undefined
    ? about("pools", () => readPools(pools, search, keys, shared))
    : about("series", () => readSeries(series, search, keys, shared, draw));
}
