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

/** A whole number with every digit. */
export function wholeResult(value: bigint): Decimal {
  const digits = value.toString();
  return result(digits, digits.length);
}
