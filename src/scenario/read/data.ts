import { about, mismatch, outOfRange } from "../../input/errors.js";
import { checkLimit, LIMITS } from "../../input/limits.js";
import { readArray } from "../../input/primitives.js";
import { checkIterable, knownLength } from "../../selection/iterable.js";
import type { Search } from "../core/model.js";
import { isPossible } from "../core/sizes.js";
import { isList } from "./copy.js";
import { inPast, type RankingKeys, rankingOf } from "./ranking.js";

/** The candidates that a rule is replayed on. Each is read when its pool is asked for, and only then. */
export interface Data {
  /** The size of each pool, without its past. */
  readonly sizes: Int32Array;
  readonly unused: number;
  /** The keys of the next pool, after those of its past. */
  readonly next: () => unknown[];
  /** Reads what no pool has used, for its errors. */
  readonly finish: () => void;
  /** Orders two keys of the latest pool. */
  readonly order: (a: unknown, b: unknown) => number;
}

/** No value that is made of such scores overflows a double when it is squared. */
const LARGEST_SCORE = 1e100;

function checkCandidates(name: string, count: number): void {
  checkLimit(`the number of ${name}`, count, LIMITS.series);
}

function listOf(name: string, value: unknown): ArrayLike<unknown> {
  checkIterable(value, name);
  checkCandidates(`candidates in ${name}`, knownLength(value) ?? 0);
  if (isList(value)) return value;
  const entries: unknown[] = [];
  for (const entry of value as Iterable<unknown>)
    checkCandidates(`candidates in ${name}`, entries.push(entry));
  return entries;
}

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

function readPools(
  value: unknown,
  search: Search,
  keys: RankingKeys,
  shared: unknown[] | undefined,
): Data {
  const { sizes } = search;
  const ownPast = shared ? 0 : search.sight.pastSize;
  const entries = readArray("pools", value);
  if (entries.length === 0) throw new RangeError("pools must have at least 1 pool, but has 0");
  checkCandidates("pools", entries.length);
  let total = 0;
  const lists = Array.from(entries, (entry, index) => {
    const list = listOf(`pools[${index}]`, entry);
    checkCandidates("candidates in pools", (total += list.length));
    if (isPossible(sizes, list.length - ownPast)) return list;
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
  drawSize: () => number,
): Data {
  const list = listOf("series", value);
  const history = shared ? 0 : search.sight.pastSize;
  const sizes: number[] = [];
  let unused = list.length - history;
  let size = drawSize();
  for (; size <= unused; size = drawSize()) {
    checkCandidates("pools that series is cut into", sizes.push(size));
    unused -= size;
  }
  if (sizes.length === 0) {
    const note = history > 0 ? `, after a past of ${history}` : "";
    throw new RangeError(
      `series must hold at least one pool, of ${size} candidates${note}, but has ${list.length} entries`,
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

/** Reads `pools` or `series`. `past` is the scenario's, and `drawSize` cuts a series. */
export function readData(
  options: { readonly pools?: unknown; readonly series?: unknown },
  search: Search,
  keys: RankingKeys,
  past: unknown,
  drawSize: () => number,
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
    : about("series", () => readSeries(series, search, keys, shared, drawSize));
}
