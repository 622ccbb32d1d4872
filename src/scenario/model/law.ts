import { crossing } from "../../arithmetic/crossing.js";
import { fraction, type Fraction } from "../../arithmetic/fraction.js";
import { tenTo } from "../../arithmetic/integers.js";
import { clamp, maxOf, minOf, sumOf } from "../../arithmetic/lists.js";
import { ownDecimal, writtenFraction } from "../../arithmetic/written.js";
import type { Random } from "../../random/generator.js";
import type { Score } from "../../selection/scores.js";

// Inside a law higher is better: prices are negated. Its scores are in whole units.

/** The scores at or above a cutoff. Their chance is `weight`/`total`. */
export interface Tail {
  readonly weight: bigint;
  /** Over `total`, this is the mean of the score where it reaches the cutoff and of 0 elsewhere. */
  readonly sum: bigint;
  readonly total: bigint;
}

/** The tail from a cutoff, or with no cutoff the whole law. */
export type Tails = (cutoff: Fraction | undefined) => Tail;

/** The scores of a finite law. */
export interface Atoms {
  /** Distinct, and best first. */
  readonly scores: readonly bigint[];
  /** One weight for each score. Their shares are off by at most 2^-bits in all. */
  readonly weights: (bits: number) => readonly bigint[];
}

/** A law in doubles. Its scores are in the caller's units, and negated for prices. */
export interface Curve {
  /** The chance of a score of at least x. */
  readonly atLeast: (x: number) => number;
  /** In rising order: the scores of a finite law, or else two ends beyond which too little lies to matter. */
  readonly kinks: Float64Array;
  readonly isFinite: boolean;
  readonly mean: number;
  readonly variance: number;
}

/** The law of one candidate's score. */
export interface Law {
  /** `undefined` for a continuous law. */
  readonly atoms: Atoms | undefined;
  /** The gap between the scores of a law on a grid, in the caller's units. */
  readonly step?: number | undefined;
  /** For a lognormal law, the `sigma` that it was given. */
  readonly sigma?: number | undefined;
  /** Whether its chances are exact fractions. */
  readonly exact: boolean;
  /** The length of its exact weights, which makes each use of them dearer. */
  readonly bitsOfWeights: number;
  /** `undefined` if no score is the worst. */
  readonly worst: bigint | undefined;
  /** The density is at most 2^steepness for each whole unit. A finite law has −Infinity. */
  readonly steepness: number;
  /** The mean size of a score is at least about 2^size whole units. */
  readonly size: () => number;
  /** The work of preparing its tails or weights, and of each tail. */
  readonly work: (bits: number) => { readonly once: number; readonly each: number };
  /** Tails whose chance is within 2^-bits, and whose sum is in units of 2^-shift and within one. */
  readonly tails: (bits: number, shift: bigint) => Tails;
  /** The chance of a worse score than one of the caller's, plus half that of an equal one, to a few digits. */
  readonly percentile: (score: Score) => number;
  readonly curve: () => Curve;
  /** A random score in the caller's own terms, the same on every engine. */
  readonly draw: (random: Random) => Score;
}

/** All the scores that finite laws hold between them. */
export interface Levels {
  /** Distinct, and best first. */
  readonly scores: readonly bigint[];
  /** Where a score stands: 2g if it is the gth of them, and 2g − 1 if it is just above that. */
  readonly gradeOf: (score: Score) => number;
}

/** How the scores inside a law stand to the caller's. */
export interface Scale {
  /** −1 where lower scores are better. */
  readonly direction: 1n | -1n;
  /** A whole unit is 10^-decimals of the caller's. */
  readonly decimals: number;
}

/** A scenario's `distribution`. */
export interface Laws extends Scale {
  readonly at: (position: number) => Law;
  readonly isByPosition: boolean;
  /** Each law once. */
  readonly distinct: readonly Law[];
  /** For laws that are all finite. */
  readonly levels: () => Levels;
}

/** One of the caller's finite scores in whole units, of which it need not be a whole number. */
export function inWholeUnits({ direction, decimals }: Scale, score: Score): Fraction {
  const { numerator, denominator } = writtenFraction(ownDecimal(score));
  return fraction(direction * numerator * tenTo(decimals), denominator);
}

/** The largest sd of the laws, or something above 0 if they have none. It is the scale of every tolerance in doubles. */
export function spreadOf({ distinct }: Laws): number {
  const variance = maxOf(distinct, (law) => law.curve().variance);
  return Math.sqrt(variance) || maxOf(distinct, (law) => Math.abs(law.curve().mean)) || 1;
}

/** No score of these curves lies outside the two ends. */
export function endsOf(curves: readonly Curve[]): { floor: number; ceiling: number } {
  const ceiling = maxOf(curves, ({ kinks }) => kinks[kinks.length - 1]);
  return { floor: minOf(curves, ({ kinks }) => kinks[0]), ceiling };
}

/** The score that an even mixture of some curves reaches with chance `tail`. */
export function scoreWithTail(spread: number, curves: readonly Curve[], tail: number): number {
  const { floor, ceiling } = endsOf(curves);
  const lead = (x: number): number =>
    spread * (tail - sumOf(curves, ({ atLeast }) => atLeast(x)) / curves.length);
  return clamp(crossing(lead, curves[0].mean, floor, ceiling, 1e-6 * spread), floor, ceiling);
}

/** An amount in whole units as a double. */
export function inDoubles({ decimals }: Pick<Scale, "decimals">, whole: bigint): number {
  return Number(`${whole}e-${decimals}`);
}

export function areFinite({ distinct }: Laws): boolean {
  return distinct.every(({ atoms }) => atoms !== undefined);
}
