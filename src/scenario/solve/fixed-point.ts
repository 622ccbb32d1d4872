import { type Fraction, scale } from "../../arithmetic/fraction.js";
import { bitLength, bitsOf } from "../../arithmetic/integers.js";
import { bitsForDigits } from "../../arithmetic/round.js";
import { Arithmetic, type Enclosure, type Row } from "./arithmetic.js";
import type { Stage } from "./attempts.js";
import { type ErrorScale, tenToMinus } from "./error-scale.js";

// The arithmetic of fixed-point bigints. A method says how many units of error its walk can add up
// to. This file then makes the unit so small that this error lies below the digits that are wanted.

/**
 * With this many bits to spare, only about one result in 2^14 lies too near a rounding boundary for
 * the short attempt.
 */
const SPARE_BITS = 16;

/**
 * In the long attempt at a correctly rounded result, the tolerance is 2^this times the error. A
 * result that is just too large to count as 0 then still has its digits.
 */
const GUARD_BITS = 64;

/**
 * At a low precision the allowance is coarse, but two values still tie only if they agree to this
 * many bits.
 */
const LEAST_BITS = 60;

/** The bits that hold the smallest error from leaving things out as a whole number. */
const BITS_OF_OMITTED = 960n;

/** How many bits must be right, counted down from the size of the reference. */
function bitsWanted(stage: Stage, errorScale: ErrorScale, decisions: number): number {
  const { precision, digitsOfAllowance } = errorScale;
  // A result as small as the allowance needs its own digits on top, in the long attempt.
  const digits = (stage === "long" ? precision : 0) + digitsOfAllowance;
  if (errorScale.accuracy !== "rounded")
    return Math.max(bitsForDigits(digits), LEAST_BITS) + SPARE_BITS;
  if (stage === "long") return bitsForDigits(digits) + bitsOf(decisions);
  return Math.max(bitsForDigits(precision), bitsOf(decisions) + 8) + SPARE_BITS;
}

/** Fixed point in bigints. Every amount of the scenario is exact in it, so only divisions round. */
export class FixedPoint extends Arithmetic<bigint> {
  readonly zero = 0n;
  readonly huge: bigint;
  readonly tolerance: bigint;
  readonly mayTie: boolean;
  readonly bits: number;
  readonly bytes: number;
  /** A whole unit is 2^shift units of the arithmetic. */
  readonly shift: bigint;
  /** Half the tolerance, which is at least the error of any value. */
  readonly slack: bigint;
  private readonly error: bigint;

  /**
   * `error` bounds how many units any value is off, and `decisions` counts the comparisons that a
   * result rests on. With `finest`, the slack is at most 2^-finest whole units. `omitted` is the
   * error from all that the walk leaves out, as a share of the reference.
   */
  constructor(
    stage: Stage,
    errorScale: ErrorScale,
    error: number,
    decisions: number,
    { finest = -Infinity, omitted = 0 }: { finest?: number; omitted?: number } = {},
  ) {
    super(stage, errorScale);
    const isLong = stage === "long";
    const guard = isLong && errorScale.accuracy === "rounded" ? GUARD_BITS : 0;
    const wanted = Math.max(bitsWanted(stage, errorScale, decisions) - errorScale.size, finest);
    const shift = Math.max(wanted + bitsOf(error), 0) + guard;
    this.bits = shift + Math.max(errorScale.size, bitLength(errorScale.largest) - 4);
    this.bytes = 24 + 8 * Math.ceil(this.bits / 64);
    this.shift = BigInt(shift);
    this.error = BigInt(Math.ceil(error));
    if (omitted > 0) {
      const share = BigInt(Math.ceil(omitted * Number(1n << BITS_OF_OMITTED))) << this.shift;
      this.error += (scale(share, errorScale.reference) >> BITS_OF_OMITTED) + 1n;
    }
    this.slack = this.error << BigInt(guard);
    this.tolerance = 2n * this.slack;
    // A tie can hide twice the tolerance, which is 4 times the error. The error is nearly all from
    // what is omitted, so a factor of 5 covers the roundings too.
    const allowance = tenToMinus(errorScale.digitsOfAllowance);
    this.mayTie = (isLong || errorScale.accuracy !== "rounded") && 5 * omitted <= allowance;
    // No value reaches 2^128 times the largest amount.
    this.huge = 1n << BigInt(this.bits + 128);
  }

  of(whole: bigint): bigint {
    return whole << this.shift;
  }

  ofFraction(wholes: Fraction): bigint {
    return scale(this.of(1n), wholes);
  }

  add(a: bigint, b: bigint): bigint {
    return a + b;
  }

  subtract(a: bigint, b: bigint): bigint {
    return a - b;
  }

  max(a: bigint, b: bigint): bigint {
    return a > b ? a : b;
  }

  scale(value: bigint, factor: Fraction): bigint {
    return scale(value, factor);
  }

  mix(no: bigint, yes: bigint, chance: Fraction): bigint {
    return chance.numerator === chance.denominator ? yes : no + scale(yes - no, chance);
  }

  clearSign(difference: bigint): -1 | 0 | 1 {
    return difference > this.tolerance ? 1 : difference < -this.tolerance ? -1 : 0;
  }

  enclose(middle: bigint): Enclosure {
    return { middle, error: this.error, one: 1n << this.shift };
  }

  row(length: number): Row<bigint> {
    return new Array<bigint>(length).fill(0n);
  }
}
