import type { Decimal } from "decimal.js";
import { result } from "./decimal.js";
import type { Fraction } from "./fraction.js";
import { bitLength } from "./integers.js";
import { type Real, separates, SLACK } from "./real.js";

const BITS_PER_DIGIT = 3.322; // log2(10), rounded up

/** About one value in 2^14 lies so near a rounding boundary that it needs a second try. */
const SPARE_BITS = 16;

export function bitsForDigits(digits: number): number {
  return Math.ceil(digits * BITS_PER_DIGIT);
}

/** `digits` × 10^exponent, where `digits` has exactly as many digits as were asked for. */
interface Rounded {
  readonly digits: string;
  readonly exponent: number;
}

function roundHalfUp(numerator: bigint, denominator: bigint, precision: number): Rounded {
  // Half up looks at the first dropped digit alone, so a quotient with a few spare digits will do.
  const magnitude = (bitLength(numerator) - bitLength(denominator)) * Math.LOG10E * Math.LN2;
  const shift = precision + 3 - Math.floor(magnitude);
  const power = 10n ** BigInt(Math.abs(shift));
  const quotient =
    shift < 0 ? numerator / (denominator * power) : (numerator * power) / denominator;
  const text = quotient.toString();
  const exponent = text.length - precision - shift;
  const kept = text.slice(0, precision);
  if (text[precision] < "5") return { digits: kept, exponent };
  const raised = (BigInt(kept) + 1n).toString();
  return { digits: raised.slice(0, precision), exponent: exponent + raised.length - precision };
}

/** A fraction that is not negative, rounded once, half up. */
export function roundFraction({ numerator, denominator }: Fraction, precision: number): Decimal {
  if (numerator === 0n) return result(0, precision);
  const { digits, exponent } = roundHalfUp(numerator, denominator, precision);
  return result(`${digits}e${exponent}`, precision);
}

/**
 * x × 10^power for x ≥ 0, rounded once, half up. The bits double until both ends of the enclosure
 * round alike, or until it is so narrow that x must be the boundary that it holds.
 */
export function roundReal(x: Real, precision: number, power: number = 0): Decimal {
  for (let bits = bitsForDigits(precision) + SPARE_BITS; ; bits *= 2) {
    const value = x.approximate(bits);
    if (value <= SLACK) {
      if (separates(bits, x.denominatorBits)) return result(0, precision);
      continue;
    }
    const one = 1n << BigInt(bits);
    const low = roundHalfUp(value - SLACK, one, precision);
    const high = roundHalfUp(value + SLACK, one, precision);
    const boundaryBits = bitsForDigits(Math.max(0, 1 - low.exponent));
    if (
      (low.digits === high.digits && low.exponent === high.exponent) ||
      separates(bits, x.denominatorBits + boundaryBits)
    ) {
      return result(`${high.digits}e${high.exponent + power}`, precision);
    }
  }
}
