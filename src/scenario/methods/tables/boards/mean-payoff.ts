import type { Decimal } from "decimal.js";
import { fraction } from "../../../../arithmetic/fraction.js";
import { tabulate } from "../../../../arithmetic/lists.js";
import { payoffsAt, type RankSearch } from "../../../model/model.js";
import { chanceForWalk } from "../../../model/sizes.js";
import { inBigints } from "../../../solve/attempts.js";
import { scaleOfPayoffs } from "../../../solve/error-scale.js";
import { FixedPoint } from "../../../solve/fixed-point.js";
import { IN_BIGINTS } from "../levels/bigints.js";
import { countLevels, sharesOf } from "../levels/shares.js";

// A poor candidate's mean payoff can be far smaller than the error of a table, and `decide` must
// still give its digits. That mean follows the recurrence of the worths, in which the level never
// changes and the rank only gets worse. So it is walked here for one level alone, which is cheap
// enough for any number of digits.

/** The mean payoff of the candidate who has this rank and level at a position. */
export function meanPayoff(
  search: RankSearch,
  position: number,
  rank: number,
  level: number,
): Decimal {
  const { sizes, payoffs } = search;
  const errorScale = scaleOfPayoffs(search, "one unit");
  return inBigints((stage) => {
    // A position takes two weighted means. Each loses under one unit by rounding, and one more if
    // its chance is not exact.
    const arithmetic = new FixedPoint(stage, errorScale, 4 * sizes.to, 1);
    const levels = Math.min(level + 2, countLevels(search));
    const sharesAt = sharesOf(search, payoffs.depth, levels, arithmetic.bits + 8, IN_BIGINTS);
    const another = chanceForWalk(search, arithmetic.bits);
    const final = (size: number, at: number): bigint =>
      arithmetic.of(payoffsAt(payoffs, sizes, Math.max(size, sizes.from)).at(at - 1) ?? 0n);
    const worths = tabulate(payoffs.depth + 2, (at) => (at < rank ? 0n : final(sizes.to, at)));
    for (let later = sizes.to; later > position; later--) {
      const { better, splits, total } = sharesAt(later);
      for (let at = rank; at <= Math.min(payoffs.depth, later - 1); at++) {
        const beaten = fraction(better[level + splits * at], total);
        const own = arithmetic.mix(worths[at], worths[at + 1], beaten);
        worths[at] = arithmetic.mix(final(later - 1, at), own, another(later));
      }
    }
    return arithmetic.round(worths[rank]);
  });
}
