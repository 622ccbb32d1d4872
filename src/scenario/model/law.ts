import { crossing } from "../../arithmetic/crossing.js";
import { fraction, type Fraction } from "../../arithmetic/fraction.js";
import { tenTo } from "../../arithmetic/integers.js";
import { clamp, maxOf, minOf } from "../../arithmetic/lists.js";
import { ownDecimal, writtenFraction } from "../../arithmetic/written.js";
import type { Random } from "../../random/generator.js";
import type { Score } from "../../selection/scores.js";

// A law is the distribution of one candidate's score. Inside a law higher is always better, so
// prices are negated. Exact scores are bigints that count whole units, where a whole unit is the
// last decimal place that any amount of the scenario uses: with a price of 9.95, it is 0.01.

/** The scores at or above a cutoff. The chance of such a score is `weight` / `total`. */
export interface Tail {
  readonly weight: bigint;
  /** `sum` / `total` is the mean of a score, where a score below the cutoff counts as 0. */
  readonly sum: bigint;
  readonly total: bigint;
}

/** Gives the tail from a cutoff in whole units, or the whole law if there is no cutoff. */
export type Tails = (cutoff: Fraction | undefined) => Tail;

/** The scores of a finite law. */
export interface Atoms {
  /** The distinct scores in whole units, the best first. */
  readonly scores: readonly bigint[];
  /**
   * Gives a weight for each score. A score's chance is its share of the total weight, and the
   * errors of those shares add up to at most 2^-bits.
   */
  readonly weights: (bits: number) => readonly bigint[];
}

export interface Moments {
  readonly mean: number;
  readonly variance: number;
}

/** A law in doubles. Its scores are in the caller's units, and negated for prices. */
export interface Curve extends Moments {
  /** The chance of a score of at least x. */
  readonly atLeast: (x: number) => number;
  /** The chance of a score below x. For a continuous law it keeps its digits far out in that tail. */
  readonly below: (x: number) => number;
  /** In rising order: the scores of a finite law, or else two ends beyond which too little lies to matter. */
  readonly kinks: Float64Array;
  readonly isFinite: boolean;
  /** Whether all its scores are above 0 as the caller gave them, before prices were negated. */
  readonly isPositive: boolean;
}

/** The law of one candidate's score. */
export interface Law {
  /** The scores and weights of a finite law, or `undefined` for a continuous one. */
  readonly atoms: Atoms | undefined;
  /** The gap between the scores of a law on a grid, in the caller's units. */
  readonly step?: number | undefined;
  /** For a lognormal law, the `sigma` that it was given. */
  readonly sigma?: number | undefined;
  /** Whether the law's chances are exact fractions. */
  readonly exact: boolean;
  /** How many bits the exact weights have. Longer weights make each use of the law slower. */
  readonly bitsOfWeights: number;
  /** The worst score in whole units, or `undefined` if the law has no end on that side. */
  readonly worst: bigint | undefined;
  /**
   * The density is at most 2^steepness for each whole unit, which bounds how far an error in a
   * cutoff moves a chance. A finite law has −Infinity.
   */
  readonly steepness: number;
  /** About log2 of the mean absolute score in whole units, erring on the low side. */
  readonly size: () => number;
  /** Estimates the work of preparing the tails or weights `once`, and then of `each` tail. */
  readonly work: (bits: number) => { readonly once: number; readonly each: number };
  /**
   * Prepares the tails. Each chance is off by at most 2^-bits. Each sum counts 2^-shift of a whole
   * unit, and is off by at most one of those.
   */
  readonly tails: (bits: number, shift: bigint) => Tails;
  /**
   * For one of the caller's scores: the chance of a worse score plus half the chance of an equal
   * one, to a few digits.
   */
  readonly percentile: (score: Score) => number;
  readonly curve: () => Curve;
  /** Draws a score in the caller's own terms. One seed gives the same score on every engine. */
  readonly draw: (random: Random) => Score;
}

/** The scores of one or more finite laws, taken together. Each such score is a level. */
export interface Levels {
  /** The distinct scores in whole units, the best first. */
  readonly scores: readonly bigint[];
  /**
   * Where a score stands: 2g if it equals the gth best level, and 2g − 1 if it is better than that
   * level but worse than the one before.
   */
  readonly gradeOf: (score: Score) => number;
}

/** How a score inside a law converts to one of the caller's. */
export interface Scale {
  /** −1 where lower scores are better. */
  readonly direction: 1n | -1n;
  /** A whole unit is 10^-decimals of one of the caller's units. */
  readonly decimals: number;
}

/** A scenario's `distribution`. */
export interface Laws extends Scale {
  /** The law at a position, or with rounds in a round, counting from 1. */
  readonly at: (position: number) => Law;
  readonly isByPosition: boolean;
  /** The different laws, each listed once. */
  readonly distinct: readonly Law[];
  /** The scores of all the laws. Ask only if every law is finite. */
  readonly levels: () => Levels;
  /** How far apart the scores lie that are worth choosing. Tolerances in doubles are shares of it. */
  readonly usefulSpread: () => number;
}

/**
 * One of the caller's scores in whole units. The score must be finite, and may have more decimals
 * than the scenario's amounts, so the result is a fraction.
 */
export function inWholeUnits({ direction, decimals }: Scale, score: Score): Fraction {
  const { numerator, denominator } = writtenFraction(ownDecimal(score));
  return fraction(direction * numerator * tenTo(decimals), denominator);
}

/**
 * The largest standard deviation of the laws. If no law varies it
 * is the largest absolute mean, or else 1, so that the scale is positive.
 */
export function spreadOf({ distinct }: Laws): number {
  const variance = maxOf(distinct, (law) => law.curve().variance);
  return Math.sqrt(variance) || maxOf(distinct, (law) => Math.abs(law.curve().mean)) || 1;
}

/** The least and the greatest score that matter in any of these curves. */
export function endsOf(curves: readonly Curve[]): { floor: number; ceiling: number } {
  const ceiling = maxOf(curves, ({ kinks }) => kinks[kinks.length - 1]);
  return { floor: minOf(curves, ({ kinks }) => kinks[0]), ceiling };
}

/**
 * The score that is reached with chance `tail`, if one of the curves is picked at random. It is
 * found to a millionth of `spread`.
 */
export function scoreWithTail(spread: number, curves: readonly Curve[], tail: number): number {
  const { floor, ceiling } = endsOf(curves);
  const lead = (x: number): number => spread * (tail - tailOfMixture(curves, x));
  return clamp(crossing(lead, curves[0].mean, floor, ceiling, 1e-6 * spread), floor, ceiling);
}

/** Converts an amount from whole units to a double in the caller's units. Its sign is kept. */
export function inDoubles({ decimals }: Pick<Scale, "decimals">, whole: bigint): number {
  // Where both terms are exact doubles, their quotient is rounded just as the text would be.
  const number = Number(whole);
  if (Number.isSafeInteger(number) && decimals <= 22) return number / Number(tenTo(decimals));
  return Number(`${whole}e-${decimals}`);
}

export function areFinite({ distinct }: Laws): boolean {
  return distinct.every(({ atoms }) => atoms !== undefined);
}

/** The chance that a score from an even mixture of some curves is at least x. */
export function tailOfMixture(curves: readonly Curve[], x: number): number {
  let sum = 0;
  for (const curve of curves) sum += curve.atLeast(x);
  return sum / curves.length;
}
