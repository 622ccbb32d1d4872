import { tabulate } from "../../arithmetic/lists.js";
import { ownDecimal } from "../../arithmetic/written.js";
import { isAnyDecimal } from "../../input/decimals.js";
import { outOfRange } from "../../input/errors.js";
import { checkLimit, type Limit, LIMITS } from "../../input/limits.js";
import { denseRanks } from "../../selection/dense-ranks.js";
import type { Score } from "../../selection/scores.js";
import type { Search } from "../model/model.js";
import type { Schedule } from "../model/rounds.js";
import type { Evidence, InPast, Pool, Standing } from "../model/sight.js";
import { meritsOfScores, orderOf } from "../sights/merits.js";
import { flattened, listOf } from "./lists.js";
import { paidScoreCheck } from "./paid-scores.js";
import { sortedPast } from "./past.js";
import { lotsOf, type RankingKeys, rankingOf } from "./ranking.js";
import { checkArrivals } from "./rounds.js";

// Reads `seen`, the candidates of a live search, and ranks them among each other and against the
// past. history.ts adds what happened to each of them.

/** The candidates of a live search. */
export interface Seen extends Pool, Evidence {
  readonly standing: Standing;
  /**
   * Refuses a `compare` that contradicts itself about the candidates at these positions. A sort
   * would hide such a contradiction, so each pair is compared again.
   */
  readonly checkOrder: (within: readonly number[]) => void;
}

/** The way out names `advise`, a function of the package's main entry that needs no list. */
const SEEN: Limit = {
  most: LIMITS.series.most,
  wayOut:
    "for a longer search, use advise from the main entry, which takes only a position and a rank",
};

/** Past this many candidates a Decimal is kept as its text, which takes a fifth of the memory. */
const MOST_DECIMALS = 1e5;

/** `checkOrder` compares the pairs among this many candidates at most. */
const MOST_CHECKED = 300;

/**
 * Gives the candidates in `seen` as one list, and with `rounds` where each round ends in that list.
 */
function readCandidates(
  seen: unknown,
  search: Search,
  { score }: RankingKeys,
): Schedule & { all: ArrayLike<unknown> } {
  const { sizes, rounds } = search;
  const most = rounds?.count ?? sizes.to;
  const list = listOf("seen", seen, rounds ? undefined : score, (length) => {
    if (length > most)
      throw new RangeError(
        rounds
          ? `seen must have at most rounds = ${most} lists, but has ${length}: to go on, raise rounds`
          : `seen must have at most the largest n, ${most}, candidates, but has more: to go on, raise n, or make it a range such as { from: ${length}, to: ${2 * length} }`,
      );
    checkLimit("the length of seen", length, SEEN);
  });
  const { all, ends } = rounds ? flattened("seen", list, 0, score) : { all: list, ends: undefined };
  checkArrivals(search, "seen", ends ?? []);
  return { all, ends, size: all.length };
}

/** Gives a reader of `seen`. Every search that it reads follows the same `past`. */
export function seenReader(
  search: Search,
  keys: RankingKeys,
  past: unknown,
): (seen: unknown) => Seen {
  const { sight } = search;
  const ties = sight.tiesOf(keys.ties, true);
  const locate = sortedPast(Array.isArray(past) ? past : [], keys, ties);
  const [ranking, lotOf] = [rankingOf(keys, "seen"), lotsOf(keys)];
  const checkPaid = paidScoreCheck(search, "seen");
  return (seen) => {
    const { all, ends, size } = readCandidates(seen, search, keys);
    const isPacked = (position: number): boolean => position > MOST_DECIMALS && !keys.compare;
    const sortKeys = tabulate(size, (index) => {
      const key = ranking.keyOf(all[index], index + 1);
      return isPacked(index + 1) && isAnyDecimal(key) ? String(key) : key;
    });
    const keyAt = (position: number): unknown => {
      const key = sortKeys[position - 1];
      return typeof key === "string" && isPacked(position) ? ownDecimal(key) : key;
    };
    const lead = (a: number, b: number): number =>
      ranking.order(sortKeys[a], sortKeys[b], Math.max(a, b) + 1);
    const inPast = (position: number): InPast => locate(keyAt(position), position);
    const scoreAt = (position: number): Score => {
      const score = keyAt(position) as Score;
      return sight.paysScores ? checkPaid(score, () => `position ${position}`) : score;
    };
    const merits = keys.compare
      ? denseRanks(size, lead)
      : meritsOfScores(size, (index) => keyAt(index + 1) as Score, sight.direction);
    const order = orderOf(merits, ties, (index) => lotOf(sight.pastSize + index));
    const pastAbove = (position: number): number => inPast(position).above;
    const checkOrder = (within: readonly number[]): void => {
      const indexes = within.slice(0, keys.compare ? MOST_CHECKED : 0).map((own) => own - 1);
      const agrees = (a: number, b: number): boolean =>
        a <= b || Math.sign(lead(a, b)) === Math.sign(merits[a] - merits[b]);
      if (indexes.every((a) => indexes.every((b) => agrees(a, b)))) return;
      throw outOfRange(
        "compare",
        "compare must order the candidates consistently, but among those within reach it goes round in a circle: if a ties with b and b with c, then a must tie with c",
      );
    };
    const standing = { merits, order, ties, pastAbove };
    return { size, ends, standing, scoreAt, inPast, keyAt, checkOrder };
  };
}
