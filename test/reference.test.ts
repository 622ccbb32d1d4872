import { expect, test } from "vitest";
import * as library from "../src/index.js";
import cases from "./support/reference-values.json" with { type: "json" };
import { expectWithinOneUnit } from "./support/rounding.js";

// The values come from an independent program, in exact or 500-digit arithmetic.

function check(actual, expected, ulps, precision) {
  if (typeof expected === "number") return expect(actual).toBe(expected);
  if (typeof expected === "string") {
    if (ulps) return expectWithinOneUnit(actual, expected, precision);
    return expect(actual.toString()).toBe(new library.Decimal(expected).toString());
  }
  if (Array.isArray(expected)) expect(actual).toHaveLength(expected.length);
  for (const key of Object.keys(expected)) check(actual[key], expected[key], ulps, precision);
}

test.each(cases)("reference value %#: $call", ({ call, args, expect: expected, ulps }) => {
  check(library[call](args), expected, ulps, args.precision);
});
