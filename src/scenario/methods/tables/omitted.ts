import { fraction, toDouble } from "../../../arithmetic/fraction.js";
import { descending } from "../../laws/finite.js";
import type { Search } from "../../model/model.js";
import { meanToCome } from "../../model/rounds.js";
import type { Stage } from "../../solve/attempts.js";
import { type ErrorScale, tenToMinus } from "../../solve/error-scale.js";

// The error from leaving things out. A walk may leave out what almost never happens: unlikely
// numbers of arrivals, and the poor levels of a past or a law. It then solves a game that differs
// from the true one with some small chance, so no value is further off than that chance times the
// range of values.
//
// Errors here are shares of the `reference` of the error scale, which is the size of a usual
// payoff.

/** Chances are worked out in doubles, which hold nothing much smaller than this. */
export const LEAST_CHANCE = 1e-280;

/**
 * A chance that is left out is multiplied by this, to cover its own rounding errors. That is enough
 * for 10^7 steps that only add and multiply.
 */
export const MARGIN = 1.001;

/** How far apart two values of a search can be, as a multiple of the reference, and at least 1. */
export function rangeOfValues(search: Search, { reference }: ErrorScale): number {
  const { sight, choices, fallback, cost, roundCost, rounds } = search;
  // Where ranks pay, a candidate whose level is cut pays 0, so the range must include 0.
  const { least = 0n, most = 0n } = sight.payoffRange();
  const ends = [least, most, fallback, sight.paysScores ? fallback : 0n].sort(descending);
  // Leaving out a number of arrivals changes the costs too.
  const costs = rounds
    ? cost * BigInt(Math.ceil(meanToCome(search, 0))) + roundCost * BigInt(rounds.count)
    : 0n;
  const range = BigInt(choices) * (ends[0] - ends[3]) + costs;
  return Math.max(toDouble(fraction(range * reference.denominator, reference.numerator)), 1);
}

/** The three sizes of error that the attempts may leave out, from the largest. */
export function errorsAllowed({
  precision,
  digitsOfAllowance,
}: ErrorScale): Record<"coarse" | "fine" | "finest", number> {
  // The fine error is well within the allowance, so that a walk can call a tie.
  const fine = tenToMinus(digitsOfAllowance) / 16;
  // The coarse error is 2% of the last digit either way, for a result just under the reference. So
  // about one result in 25 lies too near a rounding boundary, and needs another attempt. The finest
  // error keeps all the digits of a result that is as small as the allowance.
  const coarse = Math.max(2 * tenToMinus(precision + 2), fine);
  return { coarse, fine, finest: fine * tenToMinus(precision + 4) };
}

/**
 * An outcome, such as the mean number of interviews, keeps all its digits up to about this size, in
 * spite of what a walk leaves out.
 */
const LARGEST_OUTCOME = 1e4;

/**
 * The error e that a walk for the outcomes may leave out at the start. whole-walk.ts has the idea.
 * The walk's decisions are right while the error stays within `fine`, and by Ville's inequality
 *
 *     P(the error ever exceeds fine) ≤ e / fine.
 *
 * A wrong decision can spoil a whole outcome, so e is chosen to make (e / fine) × `LARGEST_OUTCOME`
 * equal to `fine`, or to `finest` where a tiny outcome must keep its digits.
 */
export function errorForOutcomes(errorScale: ErrorScale, stage: Stage = "short"): number {
  const { fine, finest } = errorsAllowed(errorScale);
  const isFinest = stage === "long" && errorScale.accuracy === "one unit";
  return (fine * (isFinest ? finest : fine)) / LARGEST_OUTCOME;
}
