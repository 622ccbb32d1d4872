import { firstTrue } from "../../arithmetic/first-true.js";
import type { ArrivalLaw, Search } from "./model.js";

// Beside `n` each candidate is a round, so these serve every search.

export function lastRound({ rounds, sizes }: Search): number {
  return rounds?.count ?? sizes.to;
}

/** The most candidates that can come after a round. */
export function mostToCome({ rounds, sizes }: Search, round: number): number {
  return rounds ? rounds.mostAfter[round] : sizes.to - round;
}

/** A bound on the mean number that come after a round, whatever is known of the number in one of them. */
export function meanToCome(
  { rounds, sizes }: Pick<Search, "rounds" | "sizes">,
  round: number,
): number {
  return rounds ? rounds.meanAfter[round] + rounds.crowd : sizes.to - round;
}

/** Whether a round's arrivals are Poisson with no range. A round that brings nobody has a mean of 0. */
export function isPoisson({ isUnbounded, to }: ArrivalLaw): boolean {
  return isUnbounded || to === 0;
}

/** Whether a search has rounds or departures. */
export function hasRoundsOrDeparture(search: Pick<Search, "rounds" | "departure">): boolean {
  return search.rounds !== undefined || whoStays(search) !== "nobody";
}

/**
 * Whether a search has rounds, and the number who come in each has a Poisson law that is not cut to
 * a range. A round in which nobody can come counts as Poisson with a mean of 0.
 */
export function hasPoissonArrivals({ rounds }: Pick<Search, "rounds">): boolean {
  if (!rounds) return false;
  for (let round = 1; round <= rounds.count; round++) {
    const { isUnbounded, to } = rounds.at(round);
    if (!isUnbounded && to > 0) return false;
  }
  return true;
}

export type Stayers = "nobody" | "some" | "everyone";

/** Whether those within reach can leave, stay, or do either when you go on. Recall has its own rule. */
export function whoStays({ departure }: Pick<Search, "departure">): Stayers {
  if (departure.numerator === 0n) return "everyone";
  return departure.numerator === departure.denominator ? "nobody" : "some";
}

/** The option that lets a search go back to earlier candidates, if it can. */
export function reachKey(search: Search): "rounds" | "departure" | "recall" | undefined {
  if (hasRoundsOrDeparture(search)) return search.rounds ? "rounds" : "departure";
  return search.recall > 0 ? "recall" : undefined;
}

/** How the candidates of one pool come. With rounds, entry r of `ends` counts those of the first r + 1. */
export interface Schedule {
  readonly size: number;
  readonly ends?: ArrayLike<number> | undefined;
}

export function roundOf({ ends }: Schedule, position: number): number {
  return ends ? 1 + firstTrue(0, ends.length - 1, (index) => ends[index] >= position) : position;
}

/** Whether cutoffs can be valued: no shortlist limits who is within reach, and there is one choice or no going back. */
export function suitsCutoffs(search: Pick<Search, "shortlist" | "choices" | "departure">): boolean {
  return search.shortlist === Infinity && (search.choices === 1 || whoStays(search) === "nobody");
}
