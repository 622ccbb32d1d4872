import { type Fraction, fraction, toDouble } from "../../arithmetic/fraction.js";
import { abs, bitLength, bitsOf } from "../../arithmetic/integers.js";
import { maxOf, minOf, tabulate } from "../../arithmetic/lists.js";
import type { RankSearch, ScoreSearch, Search, Units } from "../model/model.js";
import { lastRound } from "../model/rounds.js";

/**
 * What a result promises: to be correctly rounded, to be within one unit in the last digit, or to be
 * within that or the allowance, whichever is more.
 */
export type Accuracy = "rounded" | "one unit" | "allowance";

/** What errors are measured against. */
export interface ErrorScale extends Units {
  readonly accuracy: Accuracy;
  readonly precision: number;
  /** Values that are closer than 10^-this of the reference may count as equal. */
  readonly digitsOfAllowance: number;
  /** In whole units. The allowance is a share of it. */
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

/** The scale of the largest payoff, or of the smallest penalty if none is positive. A large cost or penalty does not widen the allowance. */
export function scaleOfPayoffs(search: RankSearch, accuracy: Accuracy): ErrorScale {
  let most: bigint | undefined;
  for (const list of search.payoffs.lists)
    for (const payoff of list)
      if (payoff !== 0n && (most === undefined || payoff > most)) most = payoff;
  return errorScaleOf(search, accuracy, fraction(abs(most ?? 1n)));
}

/** The scale of the mean size of a score, or a little less. A law may have no largest one. */
export function scaleOfScores(search: ScoreSearch, accuracy: Accuracy): ErrorScale {
  const sizes = search.laws.distinct.map((law) => law.size());
  // The mean over all positions is at least the least mean, and at least the largest over their number.
  const least = minOf(sizes, (own) => own);
  const size = Math.max(least, maxOf(sizes, (own) => own) - bitsOf(lastRound(search)));
  const power = 1n << BigInt(Math.abs(size));
  return errorScaleOf(search, accuracy, size < 0 ? fraction(1, power) : fraction(power));
}

/** The scale of chances and counts. */
export function scaleOfCounts(
  { precision }: Pick<Search, "precision">,
  accuracy: Accuracy,
): ErrorScale {
  return errorScaleOf({ units: { decimals: 0, largest: 1n }, precision }, accuracy);
}
