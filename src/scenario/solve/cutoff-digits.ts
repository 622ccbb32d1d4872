// A cutoff is a price that someone will act on, so it is not rounded like a value. With six digits,
// 1,234,566.9 would become 1,234,570, and a bid of 1,234,567 would no longer reach it.

import type { Decimal } from "decimal.js";
import { decimalWith, DEFAULT_PRECISION } from "../../arithmetic/decimal.js";
import { logOf } from "../../arithmetic/doubles.js";
import { countBelow } from "../../arithmetic/first-true.js";
import type { ScoreSearch } from "../model/model.js";

/** A double has no more digits than this. */
const ALL_DIGITS = 17;

/** A cutoff is found to within this share of the spread, so a score that is nearer ties with it. */
const FOUND_WITHIN = 1e-7;

const exponentOf = (x: number): number => Math.floor(logOf(Math.abs(x)) * Math.LOG10E + 1e-12);

/** The scores of a search's finite laws, in rising order. */
function finiteScores({ laws }: ScoreSearch): ArrayLike<number> {
  const lists = laws.distinct.filter(({ atoms }) => atoms).map((law) => law.curve().kinks);
  return lists.length === 1 ? lists[0] : Float64Array.from(lists.flatMap((own) => [...own])).sort();
}

/**
 * Gives a function that writes a cutoff in the caller's terms, from a double in which higher is
 * better. The result keeps its whole digits and at least `leastDigits` in all, and resolves the laws'
 * spread to this many decimal `places`. The same scores of a finite law reach it as reach the double.
 */
export function cutoffWriter(
  search: ScoreSearch,
  leastDigits: number,
  places: number = 4,
): (x: number) => Decimal {
  const { laws, sight, precision } = search;
  const spread = laws.usefulSpread();
  const lastPlace = exponentOf(spread) - places;
  const scores = finiteScores(search);
  const Result = decimalWith(Math.max(precision, DEFAULT_PRECISION));
  const write = (x: number): Decimal => new Result(sight.direction * x + 0);
  return (x) => {
    if (!Number.isFinite(x)) return write(x);
    const passed = countBelow(scores, x);
    const ties = passed > 0 && x - scores[passed - 1] <= FOUND_WITHIN * spread;
    const [own, below] = ties
      ? [scores[passed - 1], countBelow(scores, scores[passed - 1])]
      : [x, passed];
    // Significant digits would show the noise in a cutoff of 0.
    if (Math.abs(own) <= FOUND_WITHIN * spread && countBelow(scores, 0) === below) return write(0);
    const whole = exponentOf(own) + 1;
    const needed = Math.max(leastDigits, Math.min(whole, 15), whole - lastPlace);
    for (let digits = needed; digits < ALL_DIGITS; digits++) {
      const nearest = Number(own.toPrecision(digits));
      if (countBelow(scores, nearest) === below) return write(nearest);
      // The nearest lies across a score, so the next one towards the cutoff is tried.
      const away = Math.abs(nearest) < Math.abs(own) ? Result.ROUND_UP : Result.ROUND_DOWN;
      const next = new Result(own).toSignificantDigits(digits, away).toNumber();
      if (countBelow(scores, next) === below) return write(next);
    }
    return write(own);
  };
}

/** How far apart the scores of a search lie that are worth choosing. */
export function usefulSpreadIn({ laws }: ScoreSearch): number {
  return laws.usefulSpread();
}
