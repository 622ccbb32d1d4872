import { Decimal } from "decimal.js";
import { checkLimit, LIMITS } from "../problem/limits.js";
import { wrongType } from "../problem/show.js";
import { decimalWith, EVERY_DIGIT } from "./decimal.js";
import { type Fraction, fraction } from "./fraction.js";

/** A copy that no setting of the host's Decimal can touch. A number is read as it is written. */
export function ownDecimal(value: number | bigint | Decimal): Decimal {
  return new (decimalWith(EVERY_DIGIT))(value);
}

/** A finite number or Decimal from 0 to `most`, as written: 0.1 is one tenth. */
export function readWritten(name: string, value: unknown, most: number = Infinity): Decimal {
  if (typeof value !== "number" && !Decimal.isDecimal(value)) {
    throw wrongType(name, "a number or a Decimal", value);
  }
  const written = ownDecimal(value);
  if (!written.isFinite() || written.lt(0) || written.gt(most)) {
    const range = most === Infinity ? "finite and not negative" : `from 0 to ${most}`;
    throw new RangeError(`${name} must be ${range}, but is ${written.toString()}`);
  }
  const digits = Math.max(written.e + 1, written.decimalPlaces());
  checkLimit(`the digits on either side of the point in ${name}`, digits, LIMITS.inputDigits);
  return written;
}

/** `value` × 10^places, where that is a whole number. */
export function toWhole(value: Decimal, places: number): bigint {
  return BigInt(value.times(`1e${places}`).toFixed());
}

export function writtenFraction(value: Decimal): Fraction {
  const places = value.decimalPlaces();
  return fraction(toWhole(value, places), 10n ** BigInt(places));
}
