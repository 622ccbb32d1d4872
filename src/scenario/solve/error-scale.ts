import { type Fraction, fraction, toDouble } from "../../arithmetic/fraction.js";
import { abs, bitLength, bitsOf } from "../../arithmetic/integers.js";
import { maxOf, minOf, tabulate } from "../../arithmetic/lists.js";
import type { RankSearch, ScoreSearch, Search, Units } from "../model/model.js";
import { lastRound } from "../model/rounds.js";

// What a result's error is measured against. No finite computation can tell an exact tie from a
// very near one, so values that differ by less than an allowance may count as equal. The allowance
// is a tiny share of a reference, which is the size of a usual payoff in the search. It has 300
// more digits than the precision where results are correctly rounded, and 4 more elsewhere.

/**
 * What a result promises: to be correctly rounded, to be within one unit in the last digit, or to
 * be within that or the allowance, whichever is more.
 */
export type Accuracy = "rounded" | "one unit" | "allowance";

/** The accuracy that one call promises, with the sizes that its errors are shares of. */
export interface ErrorScale extends Units {
  readonly accuracy: Accuracy;
  readonly precision: number;
  /** The allowance is 10^-this of the reference. */
  readonly digitsOfAllowance: number;
  /** The size of a usual payoff, in whole units. */
  readonly reference: Fraction;
  /** The reference is at least 2^size whole units. */
  readonly size: number;
  /** The reference over the largest amount. */
  readonly share: number;
}

const SMALL_POWERS = /* @__PURE__ */ tabulate(330, (digits) => Number(`1e-${digits}`));

/** 10^-digits as a double, the same on every engine. */
export function tenToMinus(digits: number): number {
  return SMALL_POWERS.at(digits) ?? 0;
}

export function errorScaleOf(
  { units, precision }: Pick<Search, "units" | "precision">,
  accuracy: Accuracy,
  reference: Fraction = fraction(units.largest),
): ErrorScale {
  const { numerator, denominator } = reference;
  return {
    accuracy,
    precision,
    digitsOfAllowance: precision + (accuracy === "rounded" ? 300 : 4),
    reference,
    size: bitLength(numerator) - 4 - (denominator > 1n ? bitLength(denominator) : 0),
    share: toDouble(fraction(numerator, denominator * units.largest)),
    ...units,
  };
}

/**
 * The scale whose reference is the largest payoff, or the smallest penalty if no payoff is
 * positive. A large cost or fallback then does not widen the allowance.
 */
export function scaleOfPayoffs(search: RankSearch, accuracy: Accuracy): ErrorScale {
  let most: bigint | undefined;
  for (const list of search.payoffs.lists)
    for (const payoff of list)
      if (payoff !== 0n && (most === undefined || payoff > most)) most = payoff;
  return errorScaleOf(search, accuracy, fraction(abs(most ?? 1n)));
}

/**
 * The scale whose reference is the mean size of a score, or a little less. The largest score would
 * not do, since a law may have none.
 */
export function scaleOfScores(search: ScoreSearch, accuracy: Accuracy): ErrorScale {
  const sizes = search.laws.distinct.map((law) => law.size());
  // The mean over all positions is at least the least law's mean. It is also at least the largest
  // law's mean over the number of positions.
  const least = minOf(sizes, (own) => own);
  const size = Math.max(least, maxOf(sizes, (own) => own) - bitsOf(lastRound(search)));
  const power = 1n << BigInt(Math.abs(size));
  return errorScaleOf(search, accuracy, size < 0 ? fraction(1, power) : fraction(power));
}

/** The scale of chances and counts, whose reference is 1. */
export function scaleOfCounts(
  { precision }: Pick<Search, "precision">,
  accuracy: Accuracy,
): ErrorScale {
  return errorScaleOf({ units: { decimals: 0, largest: 1n }, precision }, accuracy);
}
