import { firstTrue } from "../../arithmetic/first-true.js";
import type { Entry } from "../../selection/ranking.js";
import type { Score } from "../../selection/scores.js";
import { outOfRange } from "../core/errors.js";
import type { Moment, Reachable, Search } from "../core/model.js";
import { inPast, type RankingKeys, rankingOf } from "./ranking.js";

/** The candidates of a search so far, by their keys. */
export interface Seen {
  readonly count: number;
  readonly keyAt: (position: number) => unknown;
}

/** Where those candidates stand among each other and the past. */
export interface Standings extends Pick<Moment, "reach" | "board"> {
  /** How many others seen equal a candidate, and how many equals, the past included, rank above them. */
  equalsOf(position: number): { tied: number; above: number };
}

/** So many within reach are checked pair by pair for an order that contradicts itself. */
const MOST_CHECKED = 300;

/**
 * Ranks the past once, as if it had come before the pool. The function that it gives takes those seen,
 * and the positions of those within reach.
 */
export function standingsAfter(
  { laws, payoffs, past }: Search,
  keys: RankingKeys,
  given: readonly unknown[],
): (seen: Seen, within: readonly number[]) => Standings {
  const where = (position: number): string =>
    position <= past ? inPast(position) : `position ${position - past}`;
  const { order, beats } = rankingOf(keys, "seen", where);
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
      key: keyOf(given[index], index + 1),
      position: index + 1,
    })),
  );

  return ({ count, keyAt }, within) => {
    const entryAt = (position: number): Entry => ({
      key: keyAt(position),
      position: past + position,
    });

    /** Those within reach with their ranks now, the best first. */
    function rankOpen(positions: readonly number[]): Reachable[] {
      const open = positions.map(entryAt);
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

    return {
      reach: rankOpen(within),
      board: () => {
        const [leaders, depth]: [Entry[], number] = [[], payoffs?.depth ?? 0];
        for (let position = 1; position <= count; position++) {
          const entry = entryAt(position);
          leaders.splice(countAbove(leaders, entry), 0, entry);
          if (leaders.length > depth) leaders.pop();
        }
        return leaders.map((entry) =>
          laws ? laws.levels().gradeOf(entry.key as Score) : 2 * countAbove(earlier, entry),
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
