// A pattern lists the ranks so far of those who are within reach, in rising order. Every rank past
// `depth` pays nothing, so each such outsider is written as depth + 1. For example, with a depth of
// 3 the pattern [1, 3, 4, 4] has the best so far, the third best, and two outsiders.
//
// The patterns form a tree, in which a child has one more rank at its end. They are numbered
// breadth first, so a smaller pattern has a lower number, and the children of a pattern are
// consecutive.

/** What fixes the patterns of a search. */
export interface PatternShape {
  /** How many ranks pay. */
  readonly depth: number;
  /** The most candidates in a pattern. */
  readonly slots: number;
  /** The most outsiders among those candidates. */
  readonly outsiders: number;
}

/**
 * How many patterns there are, and their total numbers of offers and of candidates. The outsiders
 * of a pattern share one offer.
 */
export function countPatterns({
  depth,
  slots,
  outsiders,
}: PatternShape): Record<"patterns" | "offers" | "entries", number> {
  let [patterns, offers, entries] = [0, 0, 0];
  // There are `ways` sets of k ranks that pay, and each goes with any number of outsiders up to
  // `most`.
  for (let k = 0, ways = 1; k <= Math.min(slots, depth) && patterns < Infinity; k++) {
    const most = Math.min(outsiders, slots - k);
    patterns += ways * (most + 1);
    offers += ways * (k * (most + 1) + most);
    entries += ways * (most + 1) * (k + most / 2);
    ways = (ways * (depth - k)) / (k + 1);
  }
  return { patterns, offers, entries };
}

/** Every pattern of a shape, with one entry for each of its candidates. */
export class Patterns {
  readonly count: number;
  /** The entries of pattern p are from `first[p]` up to `first[p + 1]`. */
  readonly first: Int32Array;
  /** For each entry, its rank. */
  readonly rankOf: Int32Array;
  /** For each entry, the pattern without that candidate. */
  readonly without: Int32Array;
  /** For each pattern: the number of a child is this plus the child's last rank. */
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
      // A child may end in an outsider unless the parent already ends in the most that are allowed.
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

  /**
   * The number of the pattern with these ranks, which are in rising order. Candidates for whom the
   * shape has no room are left out.
   */
  numberOf(ranks: readonly number[]): number {
    const { depth, slots, outsiders } = this.shape;
    let [pattern, outsidersLeft] = [0, outsiders];
    for (let index = 0; index < Math.min(ranks.length, slots); index++) {
      if (ranks[index] > depth && outsidersLeft-- === 0) break;
      pattern = this.childBase[pattern] + Math.min(ranks[index], depth + 1);
    }
    return pattern;
  }

  /** Lists the pattern after a newcomer of rank x, at pattern × (depth + 1) + x − 1. */
  newcomers(): Int32Array {
    const { count, first, rankOf } = this;
    const next = new Int32Array(count * (this.shape.depth + 1));
    for (let pattern = 0, at = 0; pattern < count; pattern++) {
      // The leading entry is the newcomer. A newcomer of rank 1 pushes everyone down by one. As the
      // newcomer's rank gets worse, each candidate whom they no longer beat moves back up.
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
