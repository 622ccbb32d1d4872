import { sumOf } from "../../../../arithmetic/lists.js";
import { levelAtOrAbove } from "./grades.js";

// Boards, and how they are numbered. A board lists the levels (see grades.ts) of the best few
// candidates, best first, each in a place. An empty place holds the worst level.
//
// A prefix is a board without its last place. A newcomer who enters a board pushes the holder of
// the last place off, so the new board depends only on the prefix and the newcomer. The numbering
// keeps the boards of one prefix together, so that they can share a sum over newcomers. A better
// level is a lower number, but a better board has a higher one. With two places and three levels:
//
//     board      [2, 2]   [1, 2]  [1, 1]   [0, 2]  [0, 1]  [0, 0]
//     number        0        1       2        3       4       5
//     prefix       [2]      [1]     [1]      [0]     [0]     [0]

/** How many boards have this many places and levels: C(levels + places − 1, places). */
export function countBoards(places: number, levels: number): number {
  let count = 1;
  for (let k = 1; k <= Math.min(places, levels - 1) && count < Infinity; k++)
    count = (count * (levels + places - k)) / k;
  return Math.round(count);
}

/**
 * Numbers the boards in the combinatorial number system: a board's number is how many boards are
 * worse than it. That is a sum of one code for each place. The code of a level counts the ways to
 * fill that place and the later ones with worse levels only.
 *
 * In the example above, levels 0, 1 and 2 have the codes 3, 1 and 0 in the first place, and 2, 1
 * and 0 in the second. So [0, 1] has the number 3 + 1.
 */
export class Boards {
  readonly count: number;
  /**
   * The code of a level in a place, at place × `width` + level. Every row by place and level has
   * this layout.
   */
  readonly codes: Int32Array;
  /** One more than the number of levels, which leaves room for a score below them all. */
  readonly width: number;

  constructor(
    readonly places: number,
    readonly levels: number,
  ) {
    this.count = countBoards(places, levels);
    const width = (this.width = levels + 1);
    const codes = (this.codes = new Int32Array(places * width));
    // The ways that a code counts either skip the next level too, or put it in this place and
    // nothing better in the later ones.
    for (let place = places - 1; place >= 0; place--) {
      for (let level = levels - 2, at = place * width + level; level >= 0; level--, at--)
        codes[at] = codes[at + 1] + (place === places - 1 ? 1 : codes[at + width]);
    }
  }

  /** The number of the board that has these levels, and the worst one in its other places. */
  numberOf(levels: readonly number[]): number {
    const { codes, width } = this;
    return sumOf(levels, (level, place) => codes[place * width + Math.min(level, this.levels - 1)]);
  }
}

/**
 * A cursor that visits the prefixes from the best to the worst. The boards of one prefix have
 * consecutive numbers, from the worst last level to the best.
 */
export class Prefix {
  /**
   * The level at each place of the prefix. One more entry repeats the last of those, since that is
   * the best level that a board's last place can hold.
   */
  readonly levels: Int32Array;
  /**
   * Entry p is the sum of the codes of the places before p. Those holders keep their codes when a
   * newcomer takes place p.
   */
  readonly standing: Int32Array;
  /**
   * Entry p is the sum of the codes that the levels before place p would have one place further
   * down. A code depends only on the number of places after it, so these are also their codes on a
   * board with one place fewer.
   */
  readonly moved: Int32Array;
  /** The number of the prefix's worst board, whose last place is empty. */
  worstBoard = 0;
  /** How many boards the prefix has. */
  length = 0;
  /** The prefix's own number. Prefixes are numbered as boards with one place fewer are. */
  number = 0;

  constructor(readonly boards: Boards) {
    [this.levels, this.standing, this.moved] = [0, 0, 0].map(() => new Int32Array(boards.places));
    this.update(0);
  }

  /** Moves to the next prefix, and tells whether there is one. */
  advance(): boolean {
    const { levels } = this;
    let place = levels.length - 2;
    while (place >= 0 && levels[place] === this.boards.levels - 1) place--;
    if (place < 0) return false;
    for (let at = levels.length - 1, level = levels[place] + 1; at >= place; at--)
      levels[at] = level;
    this.update(place);
    return true;
  }

  /**
   * How many of the prefix's boards can arise at a position. Until enough have been seen to fill
   * the last place, only the worst can.
   */
  lengthAt(position: number): number {
    return position < this.levels.length ? 1 : this.length;
  }

  /**
   * The number of the prefix that is left when the holder of a place is taken out of the worst
   * board. That prefix leads to that board when the holder arrives as a newcomer. Each better board
   * of this prefix leaves the prefix with the next number.
   *
   * In the example above, taking place 0 out of [0, 2], [0, 1] and [0, 0] leaves the prefixes [2],
   * [1] and [0], whose numbers are 0, 1 and 2. So `without(0)` is 0.
   */
  without(place: number): number {
    return this.moved[place] + this.worstBoard - this.standing[place + 1];
  }

  /**
   * The best level at which a newcomer takes the last place, and not an earlier one. With a law,
   * where `splits` is 0, a newcomer goes ahead of an equal, and so must be strictly worse than the
   * rest of the board.
   */
  leastLast(splits: number): number {
    const { levels } = this;
    return levels.length > 1 ? levels[levels.length - 1] + 1 - splits : 0;
  }

  private update(from: number): void {
    const { levels, standing, moved } = this;
    const { codes, width } = this.boards;
    const last = levels.length - 1;
    for (let place = from; place < last; place++) {
      standing[place + 1] = standing[place] + codes[place * width + levels[place]];
      moved[place + 1] = moved[place] + codes[(place + 1) * width + levels[place]];
    }
    this.worstBoard = standing[last];
    this.length = this.boards.levels - levels[last];
    this.number = moved[last];
  }
}

/**
 * All prefixes as lists, for a walk that goes over them many times. Both lists are indexed by
 * prefix × places + place.
 */
export interface PrefixTables {
  /** The level at that place, as in {@link Prefix.levels}. */
  readonly levelsOf: Int32Array;
  /**
   * The number of the board after a newcomer takes that place, less the newcomer's code. The
   * holders before that place keep their codes, and the others move one place down.
   */
  readonly bases: Int32Array;
}

export function listPrefixes(boards: Boards): PrefixTables {
  const { places, levels } = boards;
  const length = countBoards(places - 1, levels) * places;
  const [levelsOf, bases] = [new Int32Array(length), new Int32Array(length)];
  const prefix = new Prefix(boards);
  let at = 0;
  do {
    levelsOf.set(prefix.levels, at);
    for (let place = 0; place < places; place++)
      bases[at++] = prefix.standing[place] + prefix.number - prefix.moved[place];
  } while (prefix.advance());
  return { levelsOf, bases };
}

/** The number of the board with these grades. grades.ts says why a board rounds them up. */
export function boardOf(boards: Boards, grades: readonly number[]): number {
  return boards.numberOf(grades.map(levelAtOrAbove));
}
