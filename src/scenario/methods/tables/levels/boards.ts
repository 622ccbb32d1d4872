import { sumOf } from "../../../../arithmetic/lists.js";

// A board is the levels of the best few candidates so far, in order. Level 0 is the best, and an
// empty place holds the worst level.

/** How many boards have this many places and levels: C(levels + places − 1, places). */
export function countBoards(places: number, levels: number): number {
  let count = 1;
  for (let k = 1; k <= Math.min(places, levels - 1) && count < Infinity; k++)
    count = (count * (levels + places - k)) / k;
  return Math.round(count);
}

/** Numbers the boards in the combinatorial number system: a board's number is the sum of one code for each place. */
export class Boards {
  readonly count: number;
  /** At place × `width` + level. Every table of the walk by place and level has this layout. */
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
    // A code counts the ways to fill this place and the later ones with worse levels only.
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
 * Visits the prefixes from the best to the worst. A prefix is a board without its last place. The
 * boards of one prefix have consecutive numbers, from the worst last level to the best.
 */
export class Prefix {
  /** The level at each place. The last place repeats the one before it, which is the best that it can hold. */
  readonly levels: Int32Array;
  /** Entry p adds up the codes of the places before p, where they stand and if each moves one place down. */
  readonly standing: Int32Array;
  readonly moved: Int32Array;
  /** The number of its first board, and how many it has. */
  first = 0;
  length = 0;
  /** Its number among the prefixes, which are numbered as boards with one place fewer are. */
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

  /** How many of its boards can stand at a position. Until the last place can be filled, that is only the first. */
  lengthAt(position: number): number {
    return position < this.levels.length ? 1 : this.length;
  }

  /** The number of the prefix that its first board has without the holder of a place. Those of its other boards follow. */
  without(place: number): number {
    return this.moved[place] + this.first - this.standing[place + 1];
  }

  /** The best level at which a newcomer takes the last place. Where equals share a level, they enter before each other. */
  leastLast(stride: number): number {
    const { levels } = this;
    return levels.length > 1 ? levels[levels.length - 1] + 1 - stride : 0;
  }

  private update(from: number): void {
    const { levels, standing, moved } = this;
    const { codes, width } = this.boards;
    const last = levels.length - 1;
    for (let place = from; place < last; place++) {
      standing[place + 1] = standing[place] + codes[place * width + levels[place]];
      moved[place + 1] = moved[place] + codes[(place + 1) * width + levels[place]];
    }
    this.first = standing[last];
    this.length = this.boards.levels - levels[last];
    this.number = moved[last];
  }
}

/** The prefixes as tables, for a walk that goes over them many times. Both are at prefix × places + place. */
export interface PrefixTables {
  /** The level there, as in {@link Prefix.levels}. */
  readonly levelsOf: Int32Array;
  /** The number of the board after a newcomer takes that place, less the newcomer's code. */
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

/** A score between two levels stands above the same newcomers as the level above it. */
export function boardOf(boards: Boards, grades: readonly number[]): number {
  return boards.numberOf(grades.map((grade) => Math.floor(grade / 2)));
}
