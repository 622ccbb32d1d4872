import type { Decimal } from "decimal.js";
import { result } from "./decimal.js";
import { withinEngine } from "./engine.js";
import { fraction, type Fraction } from "./fraction.js";
import { abs, bitLength, tenTo } from "./integers.js";
import { type Real, separates, SLACK } from "./real.js";

const BITS_PER_DIGIT = 3.322; // log2(10), rounded up

/**
 * An enclosure is 4 units wide. So of values from 0.1 to 1, at most one in 2^14 holds a rounding
 * boundary and needs a second try. Each further leading zero makes that ten times as likely.
 */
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
  const power = tenTo(Math.abs(shift));
  const quotient =
    shift < 0 ? numerator / (denominator * power) : (numerator * power) / denominator;
  const text = quotient.toString();
  const exponent = text.length - precision - shift;
  const kept = text.slice(0, precision);
  if (text[precision] < "5") return { digits: kept, exponent };
  const raised = (BigInt(kept) + 1n).toString();
  return { digits: raised.slice(0, precision), exponent: exponent + raised.length - precision };
}

function toResult(
  negative: boolean,
  { digits, exponent }: Rounded,
  precision: number,
  power: number,
): Decimal {
  return result(`${negative ? "-" : ""}${digits}e${exponent + power}`, precision);
}

/** A fraction rounded once. A half goes away from zero. */
export function roundFraction({ numerator, denominator }: Fraction, precision: number): Decimal {
  if (numerator === 0n) return result(0, precision);
  return toResult(
    numerator < 0n,
    roundHalfUp(abs(numerator), denominator, precision),
    precision,
    0,
  );
}

/**
 * The rounding of a number that is within `slack` of `value`, both in units of 1/`one`, times
 * 10^power. It is `undefined` while the enclosure holds zero or a rounding boundary, unless
 * `isOnIt`, given the decimal places of that point, says that the number is the point.
 */
export function roundEnclosure(
  { numerator: value, denominator: one }: Fraction,
  slack: bigint,
  precision: number,
  isOnIt: (places: number) => boolean,
  power: number = 0,
): Decimal | undefined {
  const size = abs(value);
  if (size <= slack) return isOnIt(0) ? result(0, precision) : undefined;
  const low = roundHalfUp(size - slack, one, precision);
  const high = roundHalfUp(size + slack, one, precision);
  const alike = low.digits === high.digits && low.exponent === high.exponent;
  if (!alike && !isOnIt(Math.max(0, 1 - low.exponent))) return undefined;
  return toResult(value < 0n, high, precision, power);
}

/**
 * x × 10^power, rounded once. The bits double until both ends of the enclosure round alike, or
 * until it is so narrow that x must be the boundary that it holds.
 */
export function roundReal(x: Real, precision: number, power: number = 0): Decimal {
  return withinEngine(() => {
    for (let bits = bitsForDigits(precision) + SPARE_BITS; ; bits *= 2) {
      const isOnIt = (places: number): boolean =>
        separates(bits, x.denominatorBits + bitsForDigits(places));
      const enclosed = fraction(x.approximate(bits), 1n << BigInt(bits));
      const rounded = roundEnclosure(enclosed, SLACK, precision, isOnIt, power);
      if (rounded) return rounded;
    }
  });
}
