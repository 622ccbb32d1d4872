import { firstTrue } from "../../arithmetic/first-true.js";
import type { ArrivalLaw, Search } from "./model.js";

// These functions serve every search, since beside `n` each candidate counts as one round.

export function lastRound({ rounds, sizes }: Search): number {
  return rounds?.count ?? sizes.to;
}

/** The most candidates that can come after a round. */
export function mostToCome({ rounds, sizes }: Search, round: number): number {
  return rounds ? rounds.mostAfter[round] : sizes.to - round;
}

/**
 * An upper bound on the mean number of candidates who come after a round. It still holds once some
 * candidates of a later round have been counted.
 */
export function meanToCome(
  { rounds, sizes }: Pick<Search, "rounds" | "sizes">,
  round: number,
): number {
  return rounds ? rounds.meanAfter[round] + rounds.crowd : sizes.to - round;
}

/**
 * Whether a round's arrivals have a Poisson law that is not cut to a range. A round in which nobody
 * can come counts as Poisson with a mean of 0.
 */
export function isPoisson({ isUnbounded, to }: ArrivalLaw): boolean {
  return isUnbounded || to === 0;
}

/** Whether a search has `rounds`, or a `departure` below 1. */
export function hasRoundsOrDeparture(search: Pick<Search, "rounds" | "departure">): boolean {
  return search.rounds !== undefined || whoStays(search) !== "nobody";
}

/** Whether a search has rounds, and the arrivals of every round are Poisson. */
export function hasPoissonArrivals({ rounds }: Pick<Search, "rounds">): boolean {
  if (!rounds) return false;
  for (let round = 1; round <= rounds.count; round++)
    if (!isPoisson(rounds.at(round))) return false;
  return true;
}

export type Stayers = "nobody" | "some" | "everyone";

/**
 * Which of the candidates within reach are still there after the searcher goes on. This looks at
 * `departure` alone, so with `recall` it is "nobody".
 */
export function whoStays({ departure }: Pick<Search, "departure">): Stayers {
  if (departure.numerator === 0n) return "everyone";
  return departure.numerator === departure.denominator ? "nobody" : "some";
}

/** The option that lets a search go back to earlier candidates, if it can. */
export function reachKey(search: Search): "rounds" | "departure" | "recall" | undefined {
  if (hasRoundsOrDeparture(search)) return search.rounds ? "rounds" : "departure";
  return search.recall > 0 ? "recall" : undefined;
}

/** How many candidates one pool has, and in which rounds they come. */
export interface Schedule {
  readonly size: number;
  /** With rounds, entry r is the number who come in the first r + 1 rounds. */
  readonly ends?: ArrayLike<number> | undefined;
}

/** The round in which the candidate at a position came. Both count from 1. */
export function roundOf({ ends }: Schedule, position: number): number {
  return ends ? 1 + firstTrue(0, ends.length - 1, (index) => ends[index] >= position) : position;
}

/**
 * Whether the value of a rule of cutoffs can be computed. That needs no shortlist, and either one
 * choice or no going back.
 */
export function suitsCutoffs(search: Pick<Search, "shortlist" | "choices" | "departure">): boolean {
  return search.shortlist === Infinity && (search.choices === 1 || whoStays(search) === "nobody");
}
