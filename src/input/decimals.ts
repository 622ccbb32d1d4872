import { Decimal } from "decimal.js";
import { ownDecimal } from "../arithmetic/written.js";
import { naming } from "./errors.js";
import { checkLimit, LIMITS } from "./limits.js";
import { invalid, show, wrongType } from "./messages.js";

const DECIMAL_TEXT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** What a message says that an amount must be. */
const AN_AMOUNT = 'a number, a Decimal or decimal text such as "12.5"';

/**
 * `isDecimal` does not know the values of older releases of decimal.js, but they have its methods.
 */
function isOlderDecimal(value: unknown): value is Decimal {
  const methods = value as Partial<Record<string, unknown>> | null | undefined;
  return (
    typeof methods?.toExponential === "function" &&
    typeof methods.toSignificantDigits === "function"
  );
}

/** Whether a value is a Decimal, from any copy or release of decimal.js. */
export function isAnyDecimal(value: unknown): boolean {
  return Decimal.isDecimal(value) || isOlderDecimal(value);
}

function isDecimalText(value: unknown): value is string {
  return typeof value === "string" && DECIMAL_TEXT.test(value.trim());
}

/**
 * The library's own exact copy of a number, a Decimal or decimal text, or `undefined` for anything
 * else. `name` is called only to word an error.
 */
export function asDecimal(value: unknown, name: () => string): Decimal | undefined {
  if (typeof value === "number" || Decimal.isDecimal(value)) return ownDecimal(value);
  if (isOlderDecimal(value)) return ownDecimal(value.toExponential());
  if (!isDecimalText(value)) return undefined;
  const read = ownDecimal(value.trim());
  const underflows = read.isZero() && /^[^e]*[1-9]/i.test(value);
  if (read.isFinite() && !underflows) return read;
  throw naming(
    name(),
    new RangeError(`${name()} must have an exponent within ±9e15, but is ${show(value)}`),
  );
}

/** A finite amount from `least` to `most`, as written: 0.1 is one tenth. */
export function readWritten(
  name: string,
  value: unknown,
  most: number = Infinity,
  least: number = 0,
): Decimal {
  const written = asDecimal(value, () => name);
  if (!written) throw wrongType(name, AN_AMOUNT, value);
  if (!written.isFinite() || written.lt(least) || written.gt(most)) {
    const unbounded = least === 0 ? "finite and not negative" : "finite";
    const range = most === Infinity ? unbounded : `from ${least} to ${most}`;
    throw invalid(name, range, written);
  }
  const digits = Math.max(written.e + 1, written.decimalPlaces());
  checkLimit(`the digits on either side of the point in ${name}`, digits, LIMITS.inputDigits);
  return written;
}
