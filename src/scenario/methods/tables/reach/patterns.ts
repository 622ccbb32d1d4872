/** What fixes the sets of ranks that can be within reach. */
export interface PatternShape {
  readonly depth: number;
  /** The most candidates in a set, and the most outsiders among them. */
  readonly slots: number;
  readonly outsiders: number;
}

/** How many patterns there are, how many offers they have, and how many candidates. */
export function countPatterns({
  depth,
  slots,
  outsiders,
}: PatternShape): Record<"patterns" | "offers" | "entries", number> {
  let [patterns, offers, entries] = [0, 0, 0];
  for (let k = 0, ways = 1; k <= Math.min(slots, depth) && patterns < Infinity; k++) {
    const most = Math.min(outsiders, slots - k);
    patterns += ways * (most + 1);
    offers += ways * (k * (most + 1) + most);
    entries += ways * (most + 1) * (k + most / 2);
    ways = (ways * (depth - k)) / (k + 1);
  }
  return { patterns, offers, entries };
}

/**
 * Every _pattern_: a set of ranks that are within reach, in order. Each outsider's rank is written as
 * depth + 1. The patterns form a tree in which a child has one more rank, and are numbered level by level.
 */
export class Patterns {
  readonly count: number;
  /** The entries of pattern p are from `first[p]` up to `first[p + 1]`. */
  readonly first: Int32Array;
  /** For each entry, its rank, and the pattern without it. */
  readonly rankOf: Int32Array;
  readonly without: Int32Array;
  /** A child's number is this plus its last rank. */
  private readonly childBase: Int32Array;

  constructor(readonly shape: PatternShape) {
    const { depth, slots, outsiders } = shape;
    const { patterns, entries } = countPatterns(shape);
    this.count = Math.round(patterns);
    const first = (this.first = new Int32Array(this.count + 1));
    const rankOf = (this.rankOf = new Int32Array(Math.round(entries)));
    const without = (this.without = new Int32Array(rankOf.length));
    const childBase = (this.childBase = new Int32Array(this.count));
    for (let parent = 0, listed = 1; parent < listed; parent++) {
      const [start, end] = [first[parent], first[parent + 1]];
      if (end - start === slots) continue;
      const least = start < end ? Math.min(rankOf[end - 1], depth) + 1 : 1;
      const hasRoom =
        outsiders > 0 && (end - outsiders < start || rankOf[end - outsiders] <= depth);
      childBase[parent] = listed - least;
      for (let rank = least; rank <= depth + Number(hasRoom); rank++) {
        let entry = first[listed];
        for (let own = start; own < end; own++, entry++) {
          rankOf[entry] = rankOf[own];
          without[entry] = childBase[without[own]] + rank;
        }
        [rankOf[entry], without[entry]] = [rank, parent];
        first[++listed] = entry + 1;
      }
    }
  }

  /** The pattern of these ranks, which are in order. Those for whom it has no room are left out. */
  numberOf(ranks: readonly number[]): number {
    const { depth, slots, outsiders } = this.shape;
    let [pattern, room] = [0, outsiders];
    for (let index = 0; index < Math.min(ranks.length, slots); index++) {
      if (ranks[index] > depth && room-- === 0) break;
      pattern = this.childBase[pattern] + Math.min(ranks[index], depth + 1);
    }
    return pattern;
  }

  /** At pattern × (depth + 1) + x − 1, the pattern after a newcomer of rank x. */
  newcomers(): Int32Array {
    const { count, first, rankOf } = this;
    const next = new Int32Array(count * (this.shape.depth + 1));
    for (let pattern = 0, at = 0; pattern < count; pattern++) {
      // A newcomer of rank 1 pushes everyone down, and each worse one passes those whom it no longer beats.
      const ranks = [0, ...rankOf.subarray(first[pattern], first[pattern + 1])].map(
        (own) => own + 1,
      );
      for (let rank = 1, index = 0; rank <= this.shape.depth + 1; rank++) {
        if (ranks[index + 1] === rank) ranks[index++] = rank - 1;
        ranks[index] = rank;
        next[at++] = this.numberOf(ranks);
      }
    }
    return next;
  }
}
