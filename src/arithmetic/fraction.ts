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
