import { ownDecimal } from "../../arithmetic/written.js";
import { isAnyDecimal, readWritten } from "../../input/decimals.js";
import { checkLimit, LIMITS } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import { readArray, readInteger } from "../../input/primitives.js";
import { checkIterable, knownLength } from "../../selection/iterable.js";
import type { Ranking } from "../../selection/ranking.js";
import { about, mismatch, outOfRange } from "../core/errors.js";
import type { Moment, Search, Sizes } from "../core/model.js";
import { isPossible } from "../core/sizes.js";
import { type Seen, type Standings, standingsAfter } from "./past.js";
import { type RankingKeys, rankingOf } from "./ranking.js";

/** A search so far. */
export type History = Moment & Standings;

/** Past this many candidates a Decimal is kept as its text, which takes a fifth of the memory. */
const MOST_DECIMALS = 1e5;

/** Gives the key of the candidate at each position. */
function readSeen(seen: unknown, ranking: Ranking<unknown>, keys: RankingKeys, to: number): Seen {
  checkIterable(seen, "seen");
  const checkLength = (length: number): void => {
    if (length > to)
      throw new RangeError(`seen must have at most the largest n, ${to}, candidates, but has more`);
    checkLimit("the length of seen", length, {
      ...LIMITS.series,
      wayOut: "advise at the root takes a position and a rank",
    });
  };
  checkLength(knownLength(seen) ?? 0);
  const all: unknown[] = [];
  const isPacked = (position: number): boolean => position > MOST_DECIMALS && !keys.compare;
  for (const candidate of seen as Iterable<unknown>) {
    const position = all.length + 1;
    if (position > Math.min(to, LIMITS.series.most)) checkLength(position);
    const key = ranking.keyOf(candidate, position);
    all.push(isPacked(position) && isAnyDecimal(key) ? String(key) : key);
  }
  const keyAt = (position: number): unknown => {
    const key = all[position - 1];
    return typeof key === "string" && isPacked(position) ? ownDecimal(key) : key;
  };
  return { count: all.length, keyAt };
}

/** Reads a list of positions into `offered`, and gives its length. */
function readOffers(name: string, value: unknown, count: number, offered: Set<number>): number {
  const entries = value === undefined ? [] : readArray(name, value);
  for (const [index, entry] of entries.entries()) {
    const at = `${name}[${index}]`;
    const position = readInteger(at, entry, 1);
    if (position > count)
      throw new RangeError(`${at} is position ${position}, but only ${count} have been seen`);
    if (offered.has(position))
      throw new RangeError(`${at} is position ${position}, which is listed twice`);
    offered.add(position);
  }
  return entries.length;
}

function readEnded(value: unknown, count: number, sizes: Sizes): boolean {
  if (value !== undefined && typeof value !== "boolean")
    throw wrongType("ended", "true or false", value);
  if (value !== true || count === sizes.to) return false;
  if (isPossible(sizes, count)) return true;
  throw new RangeError(
    `ended is true after ${count} candidates, but n does not allow a pool of that size`,
  );
}

/** Gives a reader of histories, which all follow the `given` past. */
export function historyReader(
  search: Search,
  keys: RankingKeys,
  given: unknown,
): (options: Record<string, unknown>) => History {
  const { sizes, choices, recall, past } = search;
  if (past > 0 && !Array.isArray(given))
    throw mismatch(
      "past",
      "past must be the list of earlier candidates here, since each is compared with those seen, but is a count",
    );
  const standingsOf = standingsAfter(search, keys, Array.isArray(given) ? given : []);
  const ofSeen = rankingOf(keys, "seen");

  return (options) => {
    const { count, keyAt } = about("seen", () => readSeen(options.seen, ofSeen, keys, sizes.to));
    const offered = new Set<number>();
    const accepted = about("accepted", () =>
      readOffers("accepted", options.accepted, count, offered),
    );
    about("refused", () => readOffers("refused", options.refused, count, offered));
    if (accepted > choices)
      throw outOfRange(
        "accepted",
        `accepted must have at most choices = ${choices} entries, but has ${accepted}`,
      );
    const ended = about("ended", () => readEnded(options.ended, count, sizes));
    const within: number[] = [];
    for (let position = Math.max(1, count - recall + Number(ended)); position <= count; position++)
      if (!offered.has(position)) within.push(position);

    return {
      position: count,
      left: choices - accepted,
      ...standingsOf({ count, keyAt }, within),
      ended,
      score: () => {
        const key = keyAt(count);
        const name = `the score at position ${count}`;
        return about("seen", () =>
          readWritten(name, typeof key === "bigint" ? `${key}` : key, Infinity, -Infinity),
        );
      },
    };
  };
}
