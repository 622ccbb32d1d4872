import { Decimal } from "decimal.js";

export const DEFAULT_PRECISION = 20;
export const MOST_PRECISION = 1000;

/** The most digits that decimal.js allows: sums and products of whole numbers stay exact. */
export const EVERY_DIGIT = 1e9;

const SETTINGS = [
  "precision",
  "rounding",
  "modulo",
  "toExpNeg",
  "toExpPos",
  "minE",
  "maxE",
  "crypto",
] as const;

// A clone costs as much as a whole probability, so one is kept for each precision.
const clones = /* @__PURE__ */ new Map<number, { Clone: Decimal.Constructor; made: unknown[] }>();

/**
 * A Decimal constructor that rounds half up to `precision` digits, whatever the host has set.
 * Every result exposes its constructor, so a clone that someone has reconfigured is replaced.
 */
export function decimalWith(precision: number): Decimal.Constructor {
  const kept = clones.get(precision);
  if (kept !== undefined && SETTINGS.every((key, index) => kept.Clone[key] === kept.made[index])) {
    return kept.Clone;
  }
  const Clone = Decimal.clone({ defaults: true, precision });
  if (precision <= 2 * MOST_PRECISION || precision === EVERY_DIGIT) {
    clones.set(precision, { Clone, made: SETTINGS.map((key) => Clone[key]) });
  }
  return Clone;
}

/** Hands a finished value to the caller. Arithmetic on it keeps at least `precision` digits. */
export function result(value: Decimal.Value, precision: number): Decimal {
  return new (decimalWith(Math.max(precision, DEFAULT_PRECISION)))(value);
}

/** decimal.js holds ln 10 to 1,025 digits, and its logarithms and powers add guard digits. */
const LOGARITHM_DIGITS = 980;

type Method = (this: Decimal, argument?: Decimal.Value) => Decimal;

/** Lets a constructor with more digits than that take logarithms and fractional powers. */
function withShortLogarithms(Long: Decimal.Constructor): Decimal.Constructor {
  const inherited = Long.prototype as unknown as Record<string, Method>;
  const methods = Object.create(inherited) as Record<string, Method>;
  for (const name of ["ln", "naturalLogarithm", "log", "logarithm", "pow", "toPower"]) {
    const isPower = /pow/i.test(name);
    methods[name] = function (argument) {
      const exact = isPower && argument !== undefined && new Long(argument).isInteger();
      if (exact) return inherited[name].call(this, argument);
      const short = new (decimalWith(LOGARITHM_DIGITS))(this).toSignificantDigits(MOST_PRECISION);
      return inherited[name].call(short, argument);
    };
  }
  return Object.assign(Long, { prototype: methods });
}

/** A whole number with every digit. Arithmetic on it keeps as many. */
export function wholeResult(value: bigint): Decimal {
  const digits = value.toString();
  if (digits.length <= MOST_PRECISION) return result(digits, digits.length);
  return new (withShortLogarithms(Decimal.clone({ defaults: true, precision: digits.length })))(
    digits,
  );
}
