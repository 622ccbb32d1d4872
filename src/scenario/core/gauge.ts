import type { Decimal } from "decimal.js";
import { fraction } from "../../arithmetic/fraction.js";
import { bitLength, bitsOf } from "../../arithmetic/integers.js";
import { bitsForDigits, roundEnclosure } from "../../arithmetic/round.js";
import type { Budget } from "./budget.js";
import type { Units } from "./model.js";

/** Values closer than 10^-(precision + this) of the largest amount may count as equal. */
const ALLOWANCE_DIGITS = 300;

/** A first try settles all but about one rounding in 2^14, and neighbouring positions at any n. */
const SPARE_BITS = 16;

/** One of the two tries at a result: at few bits, or finally at enough to reach the allowance. */
export interface Attempt {
  readonly precision: number;
  readonly final: boolean;
  readonly budget: Budget;
}

/** Ends a first try. It never reaches the caller. */
class TooClose extends Error {}

/** Runs `work` at few bits, and again at many if anything was too close to call. */
export function settle<Value>(
  precision: number,
  budget: Budget,
  work: (attempt: Attempt) => Value,
): Value {
  try {
    return work({ precision, final: false, budget });
  } catch (error) {
    if (!(error instanceof TooClose)) throw error;
    return work({ precision, final: true, budget });
  }
}

/** The fixed point of one try. Every amount of the scenario is exact in it. */
export class Gauge {
  /** About how long the numbers are. */
  readonly bits: number;
  readonly shift: bigint;
  /** How many units any value, or any difference that is compared with 0, may be off. */
  readonly slack: bigint;

  constructor(
    readonly attempt: Attempt,
    private readonly units: Units,
    slack: number,
    decisions: number,
  ) {
    const { precision, final } = attempt;
    // A result as small as the allowance keeps its digits, though every decision be a near tie.
    const wanted = final
      ? bitsForDigits(2 * precision + ALLOWANCE_DIGITS) + bitsOf(decisions)
      : Math.max(bitsForDigits(precision), bitsOf(decisions) + 8) + SPARE_BITS;
    const given = bitLength(units.largest) - 4;
    this.bits = Math.max(wanted + bitsOf(slack), given);
    this.shift = BigInt(this.bits - given);
    this.slack = BigInt(Math.ceil(slack));
  }

  /** An amount of the scenario, or in {@link COUNTS} a whole number. */
  of(whole: bigint): bigint {
    return whole << this.shift;
  }

  /** Counts a close call as a tie, which only the final try may do. */
  tie(): 0 {
    if (!this.attempt.final) throw new TooClose();
    return 0;
  }

  sign(value: bigint): -1 | 0 | 1 {
    const tolerance = 2n * this.slack;
    return value > tolerance ? 1 : value < -tolerance ? -1 : this.tie();
  }

  /** `value` / `divisor` in the caller's units, correctly rounded. */
  round(value: bigint, divisor: bigint = 1n): Decimal {
    const { precision, final } = this.attempt;
    const enclosed = fraction(value, divisor << this.shift);
    const rounded = roundEnclosure(
      enclosed,
      this.slack,
      precision,
      () => final,
      -this.units.places,
    );
    if (!rounded) throw new TooClose();
    return rounded;
  }
}
