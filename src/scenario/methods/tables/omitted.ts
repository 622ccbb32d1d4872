import { fraction, toDouble } from "../../../arithmetic/fraction.js";
import { descending } from "../../laws/finite.js";
import type { Search } from "../../model/model.js";
import { meanToCome } from "../../model/rounds.js";
import type { Stage } from "../../solve/attempts.js";
import { type ErrorScale, tenToMinus } from "../../solve/error-scale.js";

// A walk may leave out what almost never happens. It then solves a game that differs from ours with
// some small chance, so no value is further off than that chance times the range of values.

/** Chances are worked out in doubles, which hold nothing much smaller than this. */
export const LEAST_CHANCE = 1e-280;

/** Covers the roundings of a chance that is only added and multiplied, in up to 10^7 steps. */
export const MARGIN = 1.001;

/** How far apart two values of a search can be, as a multiple of the reference, and at least 1. */
export function rangeOfValues(search: Search, { reference }: ErrorScale): number {
  const { sight, choices, fallback, cost, roundCost, rounds } = search;
  // A candidate who is left out counts as an outsider, who pays 0.
  const { least = 0n, most = 0n } = sight.payoffRange();
  const ends = [least, most, fallback, sight.paysScores ? fallback : 0n].sort(descending);
  // Leaving out a number of arrivals changes the costs too.
  const costs = rounds
    ? cost * BigInt(Math.ceil(meanToCome(search, 0))) + roundCost * BigInt(rounds.count)
    : 0n;
  const range = BigInt(choices) * (ends[0] - ends[3]) + costs;
  return Math.max(toDouble(fraction(range * reference.denominator, reference.numerator)), 1);
}

/** The errors from leaving things out that the attempts allow, as shares of the reference. */
export function errorsAllowed({
  precision,
  digitsOfAllowance,
}: ErrorScale): Record<"coarse" | "fine" | "finest", number> {
  const fine = tenToMinus(digitsOfAllowance) / 16;
  // The first leaves about one rounding in 25 open. The second is within the allowance, so that it can
  // call a tie. The third has the digits of a result as small as the allowance.
  const coarse = Math.max(2 * tenToMinus(precision + 2), fine);
  return { coarse, fine, finest: fine * tenToMinus(precision + 4) };
}

/** Counts of up to about this size keep all their digits in spite of what a walk leaves out. */
const MOST_COUNTED = 1e4;

/** The error that a walk which counts outcomes may leave out. It is the same at every stage, unless a tiny count must keep its digits. */
export function errorForCounts(errorScale: ErrorScale, stage: Stage = "short"): number {
  const { fine, finest } = errorsAllowed(errorScale);
  const isFinest = stage === "long" && errorScale.accuracy === "one unit";
  return (fine * (isFinest ? finest : fine)) / MOST_COUNTED;
}
