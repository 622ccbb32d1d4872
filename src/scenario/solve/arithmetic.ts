import type { Decimal } from "decimal.js";
import { result } from "../../arithmetic/decimal.js";
import { fraction, type Fraction } from "../../arithmetic/fraction.js";
import { abs, tenTo } from "../../arithmetic/integers.js";
import { roundEnclosure } from "../../arithmetic/round.js";
import { type Stage, TOO_CLOSE } from "./attempts.js";
import type { ErrorScale } from "./error-scale.js";

// The numbers that a walk computes in. An arithmetic holds one bound on the error of all values in
// its attempt, which the method derives before it starts. Comparing and rounding go through the
// arithmetic, so that each either is proved right or ends the attempt (see attempts.ts).
//
// A whole unit is the smallest decimal place among the scenario's amounts, so each amount is a
// whole number of them.

/**
 * An interval that holds a true value, in whole units: `middle`/`one`, give or take `error`/`one`.
 */
export interface Enclosure {
  readonly middle: bigint;
  readonly error: bigint;
  readonly one: bigint;
}

/** A Float64Array, or an array of bigints. */
export interface Row<N> {
  [index: number]: N;
  readonly length: number;
  slice(start?: number, end?: number): Row<N>;
  fill(value: N, start?: number, end?: number): Row<N>;
}

/**
 * A result may be taken to lie on a rounding boundary if its error is under 2^-this of the last
 * digit.
 */
const NARROW_BITS = 10n;

/** The numbers of one attempt, with the bound on their error. */
export abstract class Arithmetic<N> {
  abstract readonly zero: N;
  /** A number larger than every value, which can force a comparison. */
  abstract readonly huge: N;
  /** A difference between two values that is within this of 0 is too close to call. */
  abstract readonly tolerance: N;
  /** Whether the tolerance is within the allowance, so that a close call may count as a tie. */
  abstract readonly mayTie: boolean;
  /** About how long the numbers are. */
  abstract readonly bits: number;
  /** The memory of one entry of a row. */
  abstract readonly bytes: number;
  /** Whether two values have been counted as equal, which can cost up to the allowance. */
  private hasTied = false;

  constructor(
    readonly stage: Stage,
    readonly errorScale: ErrorScale,
  ) {}

  /** An amount of the scenario, in whole units. */
  abstract of(whole: bigint): N;
  /** An amount in whole units that is not a whole number of them. */
  abstract ofFraction(wholes: Fraction): N;
  abstract add(a: N, b: N): N;
  abstract subtract(a: N, b: N): N;
  abstract max(a: N, b: N): N;
  abstract scale(value: N, factor: Fraction): N;
  /** The mean of a value that is `yes` with this chance, and otherwise `no`. */
  abstract mix(no: N, yes: N, chance: Fraction): N;
  /** The sign of a difference between two values, or 0 if it is too close to call. */
  abstract clearSign(difference: N): -1 | 0 | 1;
  abstract enclose(value: N): Enclosure;
  /** A row of zeros. */
  abstract row(length: number): Row<N>;

  /**
   * Counts two values that cannot be told apart as equal, or ends the attempt if they may be
   * further apart than the allowance.
   */
  tie(): 0 {
    if (!this.mayTie) throw TOO_CLOSE;
    this.hasTied = true;
    return 0;
  }

  /** The sign of a difference. One that is too close to call is a tie, or else ends the attempt. */
  sign(difference: N): -1 | 0 | 1 {
    return this.clearSign(difference) || this.tie();
  }

  /**
   * Rounds `value`/`divisor` to the digits asked for, in the caller's units, or ends the attempt. A
   * divisor of −1 turns a value into a price.
   */
  round(value: N, divisor: bigint = 1n): Decimal {
    const { accuracy, precision, digitsOfAllowance, decimals, reference } = this.errorScale;
    const { middle, error, one } = this.enclose(value);
    const enclosed = fraction(divisor < 0n ? -middle : middle, one * abs(divisor));
    const rounding = (within: bigint, isOnIt: boolean): Decimal | undefined =>
      roundEnclosure(enclosed, within, precision, () => isOnIt, -decimals);
    const plain = rounding(error, false);
    if (plain && !this.hasTied) return plain;

    // A result within the allowance of 0 is given as 0. A tie may have cost that much, so none of
    // its digits could be trusted.
    const farEnd = (abs(middle) + error) * tenTo(digitsOfAllowance);
    if (farEnd * reference.denominator <= enclosed.denominator * reference.numerator)
      return result(0, precision);
    // The interval holds a rounding boundary. A very narrow one is taken to lie on the boundary,
    // unless a longer attempt could still give a correctly rounded result. Where the allowance is
    // all that is promised, the middle of any interval within it will do.
    const isNarrow = (2n * error * tenTo(precision)) << NARROW_BITS <= abs(middle);
    const maySettle = this.stage === "long" || accuracy !== "rounded";
    const isNearEnough = this.mayTie && accuracy === "allowance";
    const settled =
      plain ??
      (isNarrow && maySettle ? rounding(error, true) : undefined) ??
      (isNearEnough ? rounding(0n, true) : undefined);
    if (!settled) throw TOO_CLOSE;
    return settled;
  }
}
