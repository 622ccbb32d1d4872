import { fraction, toDouble } from "../../../arithmetic/fraction.js";
import type { ErrorScale } from "../../solve/error-scale.js";
import type { Search } from "../../model/model.js";
import { meanToCome } from "../../model/rounds.js";

// A walk may leave out what almost never happens. It then solves a game that differs from ours with
// some small chance, so no value is further off than that chance times the range of values.

/** Chances are worked out in doubles, which hold nothing much smaller than this. */
export const LEAST_CHANCE = 1e-280;

/** How far apart two values of a search can be, as a multiple of the reference, and at least 1. */
export function rangeOfValues(search: Search, { reference }: ErrorScale): number {
  const { sight, choices, fallback, cost, roundCost, rounds } = search;
  // A candidate who is left out counts as an outsider, who pays 0.
  const { least = 0n, most = 0n } = sight.payoffRange();
  const ends = [least, most, fallback, sight.paysScores ? fallback : 0n].sort((a, b) =>
    a < b ? -1 : 1,
  );
  // Leaving out a number of arrivals changes the costs too.
  const costs = rounds
    ? cost * BigInt(Math.ceil(meanToCome(search, 0))) + roundCost * BigInt(rounds.count)
    : 0n;
  const range = BigInt(choices) * (ends[3] - ends[0]) + costs;
  return Math.max(toDouble(fraction(range * reference.denominator, reference.numerator)), 1);
}
