import { firstTrue } from "../arithmetic/first-true.js";
import type { Strategy } from "../model/types.js";
import { firstAcceptable } from "../simulation/game.js";
import type { Entry, Ranking } from "./ranking.js";

/** Each entry's rank in its block: 1 plus the number that are strictly better. */
export function ranksInBlock<Candidate>(
  entries: readonly Entry[],
  { order }: Ranking<Candidate>,
): number[] {
  const lead = (a: Entry, b: Entry): number =>
    order(a.key, b.key, Math.max(a.position, b.position));
  const sorted = [...entries].sort((a, b) => lead(b, a));
  const ranks = new Array<number>(entries.length);
  let rank = 1;
  for (const [index, entry] of sorted.entries()) {
    if (index > 0 && lead(sorted[index - 1], entry) !== 0) rank = index + 1;
    ranks[entry.position - entries[0].position] = rank;
  }
  return ranks;
}

/**
 * Plays a rule on the ranks of one block, and gives the position that it takes, or 0. `rankAt`
 * gives them in order of arrival. `tieBreak` is from 0 up to 1, and of two equals the lower wins.
 */
export function blockPlayer(
  strategy: Strategy,
  tieBreak: (position: number) => number,
): (rankAt: (index: number) => number) => number {
  const { n } = strategy;
  const kept = strategy.thresholds.length;
  const acceptedFrom = firstAcceptable(strategy, kept + 1);
  const best = new Float64Array(kept + 1);
  return (rankAt) => {
    for (let index = 0; index < n; index++) {
      const rank = rankAt(index);
      const count = Math.min(index, kept);
      let better = count;
      if (count < kept || rank <= best[kept - 1]) {
        const key = rank + tieBreak(index + 1);
        better = firstTrue(0, count - 1, (place) => best[place] > key);
        best.copyWithin(better + 1, better, count)[better] = key;
      }
      if (index + 1 >= acceptedFrom[better]) return index + 1;
    }
    return 0;
  };
}
