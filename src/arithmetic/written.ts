import type { Decimal } from "decimal.js";
import { decimalWith, EVERY_DIGIT } from "./decimal.js";
import { fraction, type Fraction } from "./fraction.js";
import { tenTo } from "./integers.js";

/** A copy that no setting of the host's Decimal can touch. A number is read as it is written. */
export function ownDecimal(value: number | bigint | string | Decimal): Decimal {
  return new (decimalWith(EVERY_DIGIT))(value);
}

/** `value` × 10^places, where that is a whole number. */
export function toWhole(value: Decimal, places: number): bigint {
  return BigInt(value.times(`1e${places}`).toFixed());
}

export function writtenFraction(value: Decimal): Fraction {
  const places = value.decimalPlaces();
  return fraction(toWhole(value, places), tenTo(places));
}
