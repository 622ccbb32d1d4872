import { type Fraction, scale } from "../../arithmetic/fraction.js";
import { bitsOf } from "../../arithmetic/integers.js";
import { bitsForDigits } from "../../arithmetic/round.js";
import { ALLOWANCE, type Enclosure, Gauge, type Row, type Yardstick } from "./gauge.js";
import type { Attempt } from "./tries.js";

/** A short try settles all but about one rounding in 2^14, and neighbouring positions at any n. */
const SPARE_BITS = 16;

/** The long try rounds this much more finely than it compares, so that its last digit is sure. */
const GUARD_BITS = 64;

/** Under the short allowance a tie is still at least as close as doubles can tell. */
const LEAST_BITS = 60;

/** The bits of the largest amount that must be right. */
function bitsWanted(
  { stage, precision }: Attempt,
  { accuracy }: Yardstick,
  decisions: number,
): number {
  // A result as small as the allowance needs its own digits on top, in the long try.
  const digits = (stage === "long" ? 2 : 1) * precision + ALLOWANCE[accuracy];
  if (accuracy === "one unit") return Math.max(bitsForDigits(digits), LEAST_BITS) + SPARE_BITS;
  if (stage === "long") return bitsForDigits(digits) + bitsOf(decisions);
  return Math.max(bitsForDigits(precision), bitsOf(decisions) + 8) + SPARE_BITS;
}

/** Fixed point in bigints. Every amount of the scenario is exact in it, so only divisions round. */
export class FixedGauge extends Gauge<bigint> {
  readonly zero = 0n;
  readonly huge: bigint;
  readonly tolerance: bigint;
  readonly mayTie: boolean;
  readonly bits: number;
  readonly bytes: number;
  /** A whole unit is 2^shift units of the gauge. */
  readonly shift: bigint;
  /** Half the tolerance. It is at least the error. */
  readonly slack: bigint;
  private readonly error: bigint;

  /**
   * `error` bounds how many units any value is off, and `decisions` counts the comparisons that a
   * result rests on. With `finest`, the slack is at most 2^-finest whole units.
   */
  constructor(
    attempt: Attempt,
    yardstick: Yardstick,
    error: number,
    decisions: number,
    finest: number = -Infinity,
  ) {
    super(attempt, yardstick);
    const isLong = attempt.stage === "long";
    const guard = isLong && yardstick.accuracy === "rounded" ? GUARD_BITS : 0;
    const wanted = Math.max(bitsWanted(attempt, yardstick, decisions) - yardstick.size, finest);
    const shift = Math.max(wanted + bitsOf(error), 0) + guard;
    this.bits = shift + yardstick.size;
    this.bytes = 24 + 8 * Math.ceil(this.bits / 64);
    this.shift = BigInt(shift);
    this.error = BigInt(Math.ceil(error));
    this.slack = this.error << BigInt(guard);
    this.tolerance = 2n * this.slack;
    this.mayTie = isLong || yardstick.accuracy === "one unit";
    // No value reaches 2^128 times the largest amount.
    this.huge = 1n << BigInt(this.bits + 128);
  }

  of(whole: bigint): bigint {
    return whole << this.shift;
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

  lean(difference: bigint): -1 | 0 | 1 {
    return difference > this.tolerance ? 1 : difference < -this.tolerance ? -1 : 0;
  }

  enclose(middle: bigint): Enclosure {
    return { middle, error: this.error, one: 1n << this.shift };
  }

  row(length: number): Row<bigint> {
    return new Array<bigint>(length).fill(0n);
  }
}
