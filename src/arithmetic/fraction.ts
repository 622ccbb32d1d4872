import { abs, bitLength } from "./integers.js";

/**
 * A ratio of whole numbers, with a positive denominator.
 *
 * @category Types
 */
export interface Fraction {
  /** The number above the line. */
  readonly numerator: bigint;
  /** The number below the line. */
  readonly denominator: bigint;
}

export function fraction(numerator: bigint | number, denominator: bigint | number = 1n): Fraction {
  return { numerator: BigInt(numerator), denominator: BigInt(denominator) };
}

export function lowestTerms({ numerator, denominator }: Fraction): Fraction {
  let [divisor, rest] = [denominator, numerator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return fraction(numerator / divisor, denominator / divisor);
}

/** `value` times a fraction, less than one unit off. */
export function scale(value: bigint, { numerator, denominator }: Fraction): bigint {
  return (value * numerator) / denominator;
}

/** A fraction in units of 2^-bits, less than one unit off. */
export function toFixedPoint({ numerator, denominator }: Fraction, bits: number): bigint {
  return (numerator << BigInt(bits)) / denominator;
}

export function multiplied(x: Fraction, y: Fraction): Fraction {
  return { numerator: x.numerator * y.numerator, denominator: x.denominator * y.denominator };
}

export function added(x: Fraction, y: Fraction): Fraction {
  return fraction(
    x.numerator * y.denominator + y.numerator * x.denominator,
    x.denominator * y.denominator,
  );
}

export function negated({ numerator, denominator }: Fraction): Fraction {
  return { numerator: -numerator, denominator };
}

/** 1 − x. */
export function remainder({ numerator, denominator }: Fraction): Fraction {
  return { numerator: denominator - numerator, denominator };
}

export function isBelow(x: Fraction, y: Fraction): boolean {
  return x.numerator * y.denominator < y.numerator * x.denominator;
}

/** A fraction as a double, after three roundings. One that is at most 1 may also lose 2^-990. */
export function toDouble({ numerator, denominator }: Fraction): number {
  const [above, below] = [Number(numerator), Number(denominator)];
  if (Number.isFinite(above) && Number.isFinite(below)) return above / below;
  const dropped = BigInt(Math.max(bitLength(abs(numerator)), bitLength(denominator)) - 1000);
  return Number(numerator >> dropped) / Number(denominator >> dropped);
}

/** A number of bits that is at least log2(1 + |x|). */
export function wholeBits({ numerator, denominator }: Fraction): number {
  return bitLength(abs(numerator) / denominator + 2n);
}
