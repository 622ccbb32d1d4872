import { firstTrue } from "../../arithmetic/first-true.js";
import { ownDecimal } from "../../arithmetic/written.js";
import { isAnyDecimal, readWritten } from "../../input/decimals.js";
import { checkLimit, LIMITS } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import { readArray, readInteger } from "../../input/primitives.js";
import { checkIterable, knownLength } from "../../selection/iterable.js";
import type { Entry, Ranking } from "../../selection/ranking.js";
import type { Score } from "../../selection/scores.js";
import { about, mismatch, outOfRange } from "../core/errors.js";
import type { Moment, Reachable, Search, Sizes } from "../core/model.js";
import { isPossible } from "../core/sizes.js";
import { inPast, rankingOf, type RankingKeys } from "./ranking.js";

/** A search so far. */
export interface History extends Moment {
  /** How many others seen equal a candidate, and how many equals, the past included, rank above them. */
  equalsOf(position: number): { tied: number; above: number };
}

/** Past this many candidates a Decimal is kept as its text, which takes a fifth of the memory. */
const MOST_DECIMALS = 1e5;

/** So many within reach are checked pair by pair for an order that contradicts itself. */
const MOST_CHECKED = 300;

/** Gives the key of the candidate at each position. */
function readSeen(
  seen: unknown,
  ranking: Ranking<unknown>,
  keys: RankingKeys,
  to: number,
): { count: number; keyAt: (position: number) => unknown } {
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

/** Gives a reader of histories. It ranks the past once, as if it had come before the pool. */
export function historyReader(
  search: Search,
  keys: RankingKeys,
  given: unknown,
): (options: Record<string, unknown>) => History {
  const { sizes, choices, recall, laws, payoffs, past } = search;
  if (past > 0 && !Array.isArray(given))
    throw mismatch(
      "past",
      "past must be the list of earlier candidates here, since each is compared with those seen, but is a count",
    );
  const place = (position: number): string =>
    position <= past ? inPast(position) : `position ${position - past}`;
  const [{ order, beats }, ofSeen] = [rankingOf(keys, "seen", place), rankingOf(keys, "seen")];
  const sharesRanks = laws !== undefined && payoffs !== undefined;
  const isAbove = (a: Entry, b: Entry): boolean => {
    if (sharesRanks) return order(a.key, b.key, a.position) > 0;
    return a.position > b.position ? beats(a.key, a.position, b) : !beats(b.key, b.position, a);
  };
  const bestFirst = (entries: Entry[]): Entry[] => entries.sort((a, b) => (isAbove(a, b) ? -1 : 1));
  /** How many of some entries, which are best first, rank above another. */
  const countAbove = (sorted: readonly Entry[], entry: Entry): number =>
    firstTrue(0, sorted.length - 1, (index) => !isAbove(sorted[index], entry));
  const { keyOf } = rankingOf(keys, "past", inPast);
  const earlier = bestFirst(
    Array.from({ length: past }, (_, index) => ({
      key: keyOf((given as unknown[])[index], index + 1),
      position: index + 1,
    })),
  );

  /** Those within reach with their ranks now, the best first. */
  function rankOpen(
    open: Entry[],
    count: number,
    entryAt: (position: number) => Entry,
  ): Reachable[] {
    const isOpen = new Set(bestFirst(open).map(({ position }) => position - past));
    const checked = keys.compare ? open.slice(0, MOST_CHECKED) : [];
    if (
      checked.some((entry, index) =>
        checked.slice(0, index).some((other) => !isAbove(other, entry)),
      )
    )
      throw outOfRange(
        "compare",
        "compare must order the candidates consistently, but among those within reach it goes round in a circle: if a ties with b and b with c, then a must tie with c",
      );
    const ahead = new Array<number>(open.length + 1).fill(0);
    for (let position = 1; open.length > 0 && position <= count; position++) {
      if (isOpen.has(position)) continue;
      const entry = entryAt(position);
      ahead[firstTrue(0, open.length - 1, (index) => isAbove(entry, open[index]))]++;
    }
    let rank = 0;
    return open.map(({ position }, index) => ({
      position: position - past,
      rank: (rank += 1 + ahead[index]),
    }));
  }

  return (options) => {
    const { count, keyAt } = about("seen", () => readSeen(options.seen, ofSeen, keys, sizes.to));
    const entryAt = (position: number): Entry => ({
      key: keyAt(position),
      position: past + position,
    });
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
    const open: Entry[] = [];
    for (let position = Math.max(1, count - recall + Number(ended)); position <= count; position++)
      if (!offered.has(position)) open.push(entryAt(position));

    return {
      position: count,
      left: choices - accepted,
      reach: rankOpen(open, count, entryAt),
      ended,
      score: () => {
        const key = keyAt(count);
        const name = `the score at position ${count}`;
        return about("seen", () =>
          readWritten(name, typeof key === "bigint" ? `${key}` : key, Infinity, -Infinity),
        );
      },
      board: () => {
        const [leaders, depth]: [Entry[], number] = [[], payoffs?.depth ?? 0];
        for (let position = 1; position <= count; position++) {
          const entry = entryAt(position);
          leaders.splice(countAbove(leaders, entry), 0, entry);
          if (leaders.length > depth) leaders.pop();
        }
        return leaders.map((entry) =>
          laws ? laws.levels().placeOf(entry.key as Score) : 2 * countAbove(earlier, entry),
        );
      },
      equalsOf: (position) => {
        const own = entryAt(position);
        const leads = (entry: Entry): number => order(entry.key, own.key, own.position);
        let tied = 0;
        let above =
          countAbove(earlier, own) - firstTrue(0, past - 1, (index) => leads(earlier[index]) <= 0);
        for (let other = 1; other <= count; other++) {
          const entry = entryAt(other);
          if (other === position || leads(entry) !== 0) continue;
          tied++;
          above += Number(isAbove(entry, own));
        }
        return { tied, above };
      },
    };
  };
}
