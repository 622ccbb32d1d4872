import { withinEngine } from "./engine.js";
import { fraction, type Fraction, lowestTerms, scale, toFixedPoint } from "./fraction.js";
import { bitLength, bitsOf } from "./integers.js";

/** How many units of 2^-bits any approximation may be off. */
export const SLACK = 2n;

/** A number in units of 2^-bits. */
export type Approximation = (bits: number) => bigint;

/**
 * A rational number that may be too long to write out, known through ever tighter enclosures.
 *
 * Two fractions with denominators p and q are equal or at least 1/(pq) apart. So a bound on the
 * denominator lets a tight enough enclosure prove a tie, a zero or a rounding boundary.
 */
export interface Real {
  /** At most {@link SLACK} units off, at any number of bits. */
  readonly approximate: Approximation;
  /** The denominator, in lowest terms, is at most 2^denominatorBits. */
  readonly denominatorBits: number;
}

/** Makes a computation that is up to 2^guard units off meet {@link SLACK}. */
export function guarded(guard: number, compute: Approximation): Approximation {
  return (bits) => compute(bits + guard) >> BigInt(guard);
}

export function exactly(value: Fraction): Real {
  return {
    approximate: (bits) => toFixedPoint(value, bits),
    denominatorBits: bitLength(value.denominator),
  };
}

/** 1 − x. */
export function complement(x: Real): Real {
  return {
    approximate: (bits) => (1n << BigInt(bits)) - x.approximate(bits),
    denominatorBits: x.denominatorBits,
  };
}

/** x times a fraction that is not negative. */
export function scaled(x: Real, factor: Fraction): Real {
  const guard = bitLength(SLACK * (factor.numerator / factor.denominator + 2n));
  return {
    approximate: guarded(guard, (bits) => scale(x.approximate(bits), factor)),
    denominatorBits: x.denominatorBits + bitLength(factor.denominator),
  };
}

/** Enough to tell most neighbouring positions apart at the largest n. */
const FIRST_BITS = 64;

/** The sign of x, decided exactly. */
export function sign(x: Real): -1 | 0 | 1 {
  return withinEngine(() => {
    for (let bits = FIRST_BITS; ; bits *= 2) {
      const value = x.approximate(bits);
      if (value > SLACK) return 1;
      if (value < -SLACK) return -1;
      if (separates(bits, x.denominatorBits)) return 0;
    }
  });
}

/** The sign of x − y, decided exactly. */
export function compare(x: Real, y: Real): -1 | 0 | 1 {
  return sign({
    approximate: guarded(bitsOf(4), (bits) => x.approximate(bits) - y.approximate(bits)),
    denominatorBits: x.denominatorBits + y.denominatorBits,
  });
}

/** Whether an enclosure, 2 × SLACK units wide, is narrower than 2^-gapBits. */
export function separates(bits: number, gapBits: number): boolean {
  return bits > gapBits + 2;
}

/** x in lowest terms, given a multiple of its denominator. */
export function toFraction(x: Real, multiple: bigint): Fraction {
  // x × multiple is a whole number, and the approximation is within a quarter of it.
  const bits = bitLength(multiple) + 3;
  const half = 1n << BigInt(bits - 1);
  return lowestTerms(fraction((x.approximate(bits) * multiple + half) >> BigInt(bits), multiple));
}
