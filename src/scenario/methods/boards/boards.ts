// A board is the levels of the best few candidates so far, in order. Level 0 is the best, and an
// empty place holds the worst level.

/** How many boards have this many places and levels: C(levels + places − 1, places). */
export function countBoards(places: number, levels: number): number {
  let count = 1;
  for (let k = 1; k <= Math.min(places, levels - 1) && count < Infinity; k++)
    count = (count * (levels + places - k)) / k;
  return Math.round(count);
}

/**
 * Numbers the boards in the combinatorial number system: a board's number is the sum of one code for
 * each place. A _front_ is a board without its last place. The boards of one front are consecutive,
 * from the worst last level to the best.
 */
export class Boards {
  readonly count: number;
  readonly fronts: number;
  /** At place × `width` + level. Every table of the walk by place and level has this layout. */
  readonly codes: Int32Array;
  /** One more than the number of levels, which leaves room for a score below them all. */
  readonly width: number;
  /** At front × `places` + place: the level there. The last place repeats the one before it. */
  readonly levelsOf: Int32Array;
  /** At the same index: the number of the board after a newcomer takes that place, less its code. */
  readonly bases: Int32Array;

  constructor(
    readonly places: number,
    readonly levels: number,
  ) {
    this.count = countBoards(places, levels);
    this.fronts = countBoards(places - 1, levels);
    const width = (this.width = levels + 1);
    const codes = (this.codes = new Int32Array(places * width));
    // A code counts the ways to fill this place and the later ones with worse levels only.
    for (let place = places - 1; place >= 0; place--) {
      for (let level = levels - 2, at = place * width + level; level >= 0; level--, at--)
        codes[at] = codes[at + 1] + (place === places - 1 ? 1 : codes[at + width]);
    }
    this.levelsOf = new Int32Array(this.fronts * places);
    this.bases = new Int32Array(this.fronts * places);
    const front = new Int32Array(places);
    for (let index = 0; index < this.fronts; index++) {
      this.addFront(front, index * places);
      let place = places - 2;
      while (place > 0 && front[place] === levels - 1) place--;
      if (place >= 0) front.fill(front[place] + 1, place);
    }
  }

  /** The number of the board that has these levels, and the worst one in its other places. */
  numberOf(levels: readonly number[]): number {
    return levels.reduce((sum, level, place) => sum + this.codes[place * this.width + level], 0);
  }

  private addFront(front: Int32Array, at: number): void {
    const { places, width, codes, bases } = this;
    this.levelsOf.set(front, at);
    let base = 0;
    for (let place = 0; place < places - 1; place++)
      base += codes[(place + 1) * width + front[place]];
    for (let place = 0; place < places; place++) {
      bases[at + place] = base;
      if (place < places - 1)
        base += codes[place * width + front[place]] - codes[(place + 1) * width + front[place]];
    }
  }
}
