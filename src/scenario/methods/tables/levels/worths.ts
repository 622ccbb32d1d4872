import type { Decimal } from "decimal.js";
import { type Fraction, fraction } from "../../../../arithmetic/fraction.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { inBigints } from "../../../solve/attempts.js";
import type { Budget } from "../../../solve/budget.js";
import { scaleOfPayoffs } from "../../../solve/error-scale.js";
import { FixedPoint } from "../../../solve/fixed-point.js";
import { payoffsAt, type RankSearch } from "../../../model/model.js";
import { chanceForWalk } from "../../../model/sizes.js";
import { IN_BIGINTS } from "./bigints.js";
import type { Loops, Shares } from "./loops.js";
import { countLevels, sharesOf } from "./shares.js";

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

/** The mean payoff of one candidate of a live search. It walks their level alone, so it can afford all the digits that a tiny one needs. */
export function meanPayoff(
  search: RankSearch,
  budget: Budget,
  position: number,
  rank: number,
  level: number,
): Decimal {
  const { sizes, payoffs, precision } = search;
  const errorScale = scaleOfPayoffs(search, "one unit");
  return inBigints(precision, budget, (attempt) => {
    // A position mixes twice. Each mix loses under one unit, and as much for a chance that is not exact.
    const arithmetic = new FixedPoint(attempt, errorScale, 4 * sizes.to, 1);
    const levels = Math.min(level + 2, countLevels(search));
    const sharesAt = sharesOf(search, payoffs.depth, levels, arithmetic.bits + 8, IN_BIGINTS);
    const another = chanceForWalk(search, arithmetic.bits);
    const final = (size: number, at: number): bigint =>
      arithmetic.of(payoffsAt(payoffs, sizes, Math.max(size, sizes.from)).at(at - 1) ?? 0n);
    const worths = Array.from({ length: payoffs.depth + 2 }, (_, at) =>
      at < rank ? 0n : final(sizes.to, at),
    );
    for (let later = sizes.to; later > position; later--) {
      const { better, stride, total } = sharesAt(later);
      for (let at = rank; at <= Math.min(payoffs.depth, later - 1); at++) {
        const own = arithmetic.mix(
          worths[at],
          worths[at + 1],
          fraction(better[level + stride * at], total),
        );
        worths[at] = arithmetic.mix(final(later - 1, at), own, another(later));
      }
    }
    return arithmetic.round(worths[rank]);
  });
}
