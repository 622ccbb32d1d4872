import { ownDecimal } from "../../arithmetic/written.js";
import { isAnyDecimal, readWritten } from "../../input/decimals.js";
import { about, mismatch, outOfRange } from "../../input/errors.js";
import { checkLimit, LIMITS } from "../../input/limits.js";
import { denseRanks } from "../../selection/dense-ranks.js";
import { checkIterable, knownLength } from "../../selection/iterable.js";
import type { Ranking } from "../../selection/ranking.js";
import type { Score } from "../../selection/scores.js";
import type { Search } from "../model/model.js";
import type { Schedule } from "../model/rounds.js";
import type { Evidence, InPast, Pool, Standing } from "../model/sight.js";
import { drawLots, meritsOfScores } from "../sights/merits.js";
import { flattened, listOf } from "./lists.js";
import { lotsOf, sortedPast } from "./past.js";
import { type RankingKeys, rankingOf } from "./ranking.js";

/** The candidates of a live search. */
export interface Seen extends Pool, Evidence {
  readonly standing: Standing;
}

/** Past this many candidates a Decimal is kept as its text, which takes a fifth of the memory. */
const MOST_DECIMALS = 1e5;

/** So many within reach are checked pair by pair for an order that contradicts itself. */
const MOST_CHECKED = 300;

/** Gives how many candidates there are, and the key of the one at each index. */
function readKeys(
  seen: unknown,
  { keyOf }: Pick<Ranking<unknown>, "keyOf">,
  arePackable: boolean,
  to: number,
): { size: number; keyAt: (index: number) => unknown } {
  checkIterable(seen, "seen");
  const checkLength = (length: number): void => {
    if (length > to)
      throw new RangeError(
        `seen must have at most the largest n, ${to}, candidates, but has more: to go on, raise n, or make it a range such as { from: ${length}, to: ${2 * length} }`,
      );
    checkLimit("the length of seen", length, {
      ...LIMITS.series,
      wayOut: "advise at the root takes a position and a rank",
    });
  };
  checkLength(knownLength(seen) ?? 0);
  const all: unknown[] = [];
  const isPacked = (index: number): boolean => index >= MOST_DECIMALS && arePackable;
  for (const candidate of seen as Iterable<unknown>) {
    const index = all.length;
    if (index >= Math.min(to, LIMITS.series.most)) checkLength(index + 1);
    const key = keyOf(candidate, index + 1);
    all.push(isPacked(index) && isAnyDecimal(key) ? String(key) : key);
  }
  const keyAt = (index: number): unknown => {
    const key = all[index];
    return typeof key === "string" && isPacked(index) ? ownDecimal(key) : key;
  };
  return { size: all.length, keyAt };
}

function readRoundsSeen(seen: unknown, count: number): ReturnType<typeof flattened> {
  const lists = listOf("seen", seen);
  if (lists.length > count)
    throw new RangeError(
      `seen must have at most rounds = ${count} lists, but has ${lists.length}: to go on, raise rounds`,
    );
  return flattened("seen", lists, 0);
}

/** Sorting hides a `compare` that goes round in a circle, so it is asked again about those within reach. */
function checkOrder(
  lead: (a: number, b: number) => number,
  merits: Float64Array,
  within: readonly number[],
): void {
  const indexes = within.slice(0, MOST_CHECKED).map((position) => position - 1);
  const agrees = (a: number, b: number): boolean =>
    a <= b || Math.sign(lead(a, b)) === Math.sign(merits[a] - merits[b]);
  if (indexes.every((a) => indexes.every((b) => agrees(a, b)))) return;
  throw outOfRange(
    "compare",
    "compare must order the candidates consistently, but among those within reach it goes round in a circle: if a ties with b and b with c, then a must tie with c",
  );
}

/** The candidates in `seen`, counted. They can be ranked once it is known who is within reach. */
export interface Unranked extends Schedule {
  readonly rank: (within: readonly number[]) => Seen;
}

/** Gives a reader of `seen`, whose candidates all follow the `given` past. */
export function seenReader(
  { sight, sizes, rounds }: Search,
  keys: RankingKeys,
  given: unknown,
): (seen: unknown) => Unranked {
  if (sight.pastSize > 0 && !Array.isArray(given))
    throw mismatch(
      "past",
      "past must be the list of earlier candidates here, since each is compared with those seen, but is a count",
    );
  const ties = sight.tiesOf(keys.ties, true);
  const locate = sortedPast(Array.isArray(given) ? given : [], keys, ties);
  const [ranking, lotOf] = [rankingOf(keys, "seen"), lotsOf(keys)];
  return (seen) => {
    const { all, ends } = rounds
      ? about("seen", () => readRoundsSeen(seen, rounds.count))
      : { all: seen, ends: undefined };
    // A round may bring any number, whatever the model says.
    const { size, keyAt } = about("seen", () =>
      readKeys(all, ranking, !keys.compare, rounds ? Infinity : sizes.to),
    );
    const lead = (a: number, b: number): number =>
      ranking.order(keyAt(a), keyAt(b), Math.max(a, b) + 1);
    const inPast = (position: number): InPast => locate(keyAt(position - 1), position);
    const scoreAt = (position: number): Score => {
      const score = keyAt(position - 1) as Score;
      if (!sight.paysScores) return score;
      const written = typeof score === "bigint" ? `${score}` : score;
      return about("seen", () =>
        readWritten(`the score at position ${position}`, written, Infinity, -Infinity),
      );
    };
    const rank = (within: readonly number[]): Seen => {
      const merits = keys.compare
        ? denseRanks(size, lead)
        : meritsOfScores(size, keyAt as (index: number) => Score, sight.direction);
      if (keys.compare) checkOrder(lead, merits, within);
      const order =
        ties === "random" ? drawLots(merits, (index) => lotOf(sight.pastSize + index)) : merits;
      const standing = {
        merits,
        order,
        ties,
        pastAbove: (position: number) => inPast(position).above,
      };
      return { size, ends, standing, scoreAt, inPast, keyAt: (position) => keyAt(position - 1) };
    };
    return { size, ends, rank };
  };
}
