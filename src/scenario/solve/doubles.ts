import { fraction, type Fraction, remainder, toDouble } from "../../arithmetic/fraction.js";
import type { RankSearch } from "../model/model.js";
import { Arithmetic, type Enclosure, type Row } from "./arithmetic.js";
import { TOO_CLOSE } from "./attempts.js";
import { type ErrorScale, tenToMinus } from "./error-scale.js";

// The arithmetic of doubles, and the bounds on the error of a walk in them. The walks use only + −
// × ÷, which every engine rounds alike, by a factor within 1 ± 2^-53. Each rounding is counted as
// Number.EPSILON, which is twice that. The excess covers the products of errors.

/** Chances that are not exact are worked out to this many bits before they become doubles. */
export const BITS_OF_CHANCES = 256;

/**
 * Every error bound includes this much. It covers underflow and the error of the chances, which
 * together lose under 10^-60 in a walk.
 */
const FLOOR = 1e-50;

/** Doubles are tried if their error is at most this share of the last digit of the reference. */
const USEFUL = 1 / 16;

/**
 * The roundings of one position, apart from its longest sum. Turning a fraction into a double takes
 * 3. So weighing a newcomer takes 3 + 1, comparing an offer with passing 2, the offer 3 + 3, the
 * chance of the newcomer with the discount 3 + 1, and the cost 3 + 4 + 1.
 */
const ROUNDINGS_OF_STEP = 24;

/**
 * The roundings that move the worth of a rank back by one position: 3 for the payoff, 9 for being
 * beaten or not, 6 for the chance that the pool goes on and 5 for its end. The other 9 are spare.
 */
export const ROUNDINGS_OF_WORTH = 32;

/** A double is turned into a whole number of 1/ONE before it is rounded. */
const ONE = 1n << 256n;

/** A larger value would overflow when it is multiplied by {@link ONE}, so it needs bigints. */
const LARGEST = 1e200;

/**
 * Two bounds on the error of a value: as a share of the largest amount, and as a share of the value
 * itself. The second is Infinity where there is none.
 */
export interface DoubleError {
  readonly absolute: number;
  readonly relative: number;
}

/** Whether an error leaves a fair chance to settle the digits asked for. */
export function isUseful(
  { absolute, relative }: DoubleError,
  { share, precision }: ErrorScale,
): boolean {
  return Math.min(absolute / share, relative) <= USEFUL * tenToMinus(precision);
}

/** Doubles, scaled so that the largest amount of the scenario is 1. */
export class Doubles extends Arithmetic<number> {
  readonly zero = 0;
  readonly huge = Infinity;
  readonly tolerance: number;
  /** The part of the error that does not shrink with the value. */
  private readonly floor: number;
  readonly mayTie: boolean;
  readonly bits = BITS_OF_CHANCES;
  readonly bytes = 8;
  /**
   * The latest chance of {@link mix} as doubles, since the same chance comes many times in a row.
   */
  private last = { chance: fraction(1), yes: 1, no: 0 };

  /** `omitted` is the error from all that the walk leaves out, as a share of the reference. */
  constructor(
    errorScale: ErrorScale,
    private readonly error: DoubleError,
    omitted: number = 0,
  ) {
    super("doubles", errorScale);
    this.floor = FLOOR + omitted * errorScale.share;
    this.tolerance = 2 * (error.absolute + this.floor);
    // Each side of a comparison has its error, so values that seem to be within the tolerance can
    // truly differ by twice as much.
    this.mayTie = 2 * this.tolerance <= tenToMinus(errorScale.digitsOfAllowance) * errorScale.share;
  }

  of(whole: bigint): number {
    return toDouble({ numerator: whole, denominator: this.errorScale.largest });
  }

  ofFraction({ numerator, denominator }: Fraction): number {
    return toDouble({ numerator, denominator: denominator * this.errorScale.largest });
  }

  add(a: number, b: number): number {
    return a + b;
  }

  subtract(a: number, b: number): number {
    return a - b;
  }

  max(a: number, b: number): number {
    return a > b ? a : b;
  }

  scale(value: number, factor: Fraction): number {
    return value * toDouble(factor);
  }

  mix(no: number, yes: number, chance: Fraction): number {
    if (chance !== this.last.chance)
      this.last = { chance, yes: toDouble(chance), no: toDouble(remainder(chance)) };
    return this.last.no * no + this.last.yes * yes;
  }

  clearSign(difference: number): -1 | 0 | 1 {
    return difference > this.tolerance ? 1 : difference < -this.tolerance ? -1 : 0;
  }

  enclose(value: number): Enclosure {
    const { absolute, relative } = this.error;
    const error = relative < Infinity ? Math.min(absolute, relative * Math.abs(value)) : absolute;
    if (!(Math.abs(value) + error < LARGEST)) throw TOO_CLOSE;
    const exactly = (x: number): bigint =>
      BigInt(Math.ceil(x * Number(ONE))) * this.errorScale.largest;
    return { middle: exactly(value), error: exactly(error + this.floor), one: ONE };
  }

  row(length: number): Row<number> {
    return new Float64Array(length);
  }
}

/**
 * The relative error of a walk in which nothing is negative and nothing is subtracted. A sum or a
 * maximum of such numbers has the larger relative error of its parts, and a product has the sum of
 * their errors. Each sum or product adds one rounding. `terms` is the length of the longest sum in
 * one position.
 */
export function relativeError(positions: number, terms: number): number {
  return (positions + 1) * (terms + ROUNDINGS_OF_STEP + ROUNDINGS_OF_WORTH) * Number.EPSILON;
}

/**
 * The error of a walk back over some positions, where ranks pay. `terms` is the length of the
 * longest sum in one position. `subtracts` tells whether the walk subtracts even where no amount is
 * negative.
 *
 * A value is a weighted mean of later values and of the worths of hires. So it inherits the largest
 * error of the later values, and one worth's error for each choice. A position adds its own
 * roundings, each of a number no larger than `span`: 2 for each choice, 2 for a candidate, and all
 * the costs.
 */
export function errorOfWalk(
  search: RankSearch,
  terms: number,
  subtracts: boolean,
  positions: number = search.sizes.to,
): DoubleError {
  const { choices, cost, fallback, payoffs, units } = search;
  const span = 2 * choices + 2 + positions * toDouble(fraction(cost, units.largest));
  const each = (terms + ROUNDINGS_OF_STEP) * span + ROUNDINGS_OF_WORTH * (choices + 1);
  const onlyAdds = !subtracts && cost === 0n && fallback === 0n && payoffs.least >= 0n;
  const relative = onlyAdds ? relativeError(positions, terms) : Infinity;
  // No value is above `choices`, so a relative bound gives an absolute one too.
  return {
    absolute: Math.min((positions + 1) * each * Number.EPSILON, relative * choices),
    relative,
  };
}
