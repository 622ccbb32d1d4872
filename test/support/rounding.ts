import { Decimal } from "decimal.js";
import { expect } from "vitest";

/** A fraction rounded half up by decimal.js, whose division is correctly rounded. */
export function rounded({ numerator, denominator }, precision = 20) {
  const D = Decimal.clone({ defaults: true, precision });
  return D.div(numerator.toString(), denominator.toString()).toString();
}

export function expectWithinOneUnit(actual, expected, precision = 20) {
  const D = Decimal.clone({ defaults: true, precision: precision + 5 });
  const truth = new D(expected);
  const unit = truth.isZero() ? 0 : `1e${truth.e - precision + 1}`;
  expect(truth.minus(actual).abs().lte(unit), `${actual} against ${expected}`).toBe(true);
}
