import { Decimal } from "decimal.js";
import { ownDecimal } from "../arithmetic/written.js";
import { checkLimit, LIMITS } from "./limits.js";
import { wrongType } from "./messages.js";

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
