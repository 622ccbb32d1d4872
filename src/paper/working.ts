import type { Decimal } from "decimal.js";
import { decimalWith, result } from "../arithmetic/decimal.js";

/**
 * Within the limits a value passes through fewer than 10^5 roundings, and the one subtraction of
 * rounded terms (in Strategy 3) at most doubles its relative error. So 10 more digits leave the
 * error far below half a unit in the last digit kept.
 */
const GUARD_DIGITS = 10;

/** Evaluates a printed formula with guard digits, and rounds it to within one unit. */
export function evaluate(precision: number, formula: (D: Decimal.Constructor) => Decimal): Decimal {
  const value = formula(decimalWith(precision + GUARD_DIGITS));
  return result(value.toSignificantDigits(precision), precision);
}

/** Σ from `first` to `last`, both included, as the paper writes it. */
export function sumThrough(
  D: Decimal.Constructor,
  first: number,
  last: number,
  term: (index: number) => Decimal,
): Decimal {
  let total = new D(0);
  for (let index = first; index <= last; index++) total = total.plus(term(index));
  return total;
}

/** Π from `first` to `last`, both included. */
export function productThrough(
  D: Decimal.Constructor,
  first: number,
  last: number,
  factor: (index: number) => Decimal.Value,
): Decimal {
  let total = new D(1);
  for (let index = first; index <= last; index++) total = total.times(factor(index));
  return total;
}
