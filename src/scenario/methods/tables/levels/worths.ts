import type { Fraction } from "../../../../arithmetic/fraction.js";
import { payoffsAt, type RankSearch } from "../../../model/model.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { IN_BIGINTS } from "./bigints.js";
import { IN_DOUBLES } from "./doubles.js";
import type { Loops, Shares } from "./loops.js";
import { countLevels } from "./shares.js";

/** How the worth of a hire is laid out: one entry for each place and level, and then a place for the outsiders. */
export interface Grid {
  readonly places: number;
  readonly width: number;
  readonly levels: number;
}

/** What a hire gains over the fallback, by place and level. */
export class Worths<N> {
  /** How many levels were cut. If any were, candidates at the last level count as outsiders. */
  readonly lost: number;
  private atEnd: Row<N> | undefined;

  constructor(
    private readonly search: RankSearch,
    private readonly grid: Grid,
    private readonly arithmetic: Arithmetic<N>,
    private readonly loops: Loops<N>,
  ) {
    this.lost = countLevels(search) - grid.levels;
  }

  /** In a pool that has ended at this size. */
  final(size: number): Row<N> {
    const { search, arithmetic } = this;
    const { payoffs, sizes, fallback } = search;
    if (this.atEnd && payoffs.lists.length === 1) return this.atEnd;
    const { places, width, levels } = this.grid;
    const paying = this.lost > 0 ? levels - 1 : width;
    const list = payoffsAt(payoffs, sizes, Math.max(size, sizes.from));
    const row = arithmetic.row((places + 1) * width).fill(arithmetic.of(-fallback));
    for (let place = 0; place < Math.min(places, list.length); place++)
      row.fill(arithmetic.of(list[place] - fallback), place * width, place * width + paying);
    return (this.atEnd = row);
  }

  /** Before the newcomer at `position`, who comes with chance `another`. If they do not, the worths are `otherwise`. */
  before(
    position: number,
    shares: Shares<N>,
    later: Row<N>,
    another: Fraction,
    otherwise: Row<N>,
  ): Row<N> {
    const { places, width } = this.grid;
    const alone = later.slice();
    this.loops.age(
      { places: Math.min(places, position - 1), width, shares, later, otherwise, another },
      alone,
    );
    return alone;
  }
}

export function loopsFor<N>({ attempt }: Arithmetic<N>): Loops<N> {
  return (attempt.stage === "doubles" ? IN_DOUBLES : IN_BIGINTS) as Loops<unknown> as Loops<N>;
}
