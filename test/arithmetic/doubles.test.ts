import fc from "fast-check";
import { expect, test } from "vitest";
import { exp, logOf, oneLessExp } from "../../src/arithmetic/doubles.js";

const between = (min, max) => fc.double({ min, max, noNaN: true });

// Each function rounds under six times on its way to the result, and the engine's own does once.
const expectNear = (own, truth) =>
  expect(Math.abs(own - truth)).toBeLessThanOrEqual(4 * Number.EPSILON * Math.abs(truth));

test("exp, logOf and oneLessExp agree with the engine's functions to the last few bits", () => {
  const powers = fc.oneof(
    between(-708, 709),
    fc.integer({ min: -700_000, max: 700_000 }).map((thousandths) => thousandths / 1000),
    fc.integer({ min: -1000, max: 1000 }).map((thousandths) => thousandths / 1000),
  );
  fc.assert(
    fc.property(powers, (x) => {
      expectNear(exp(x), Math.exp(x));
      expectNear(oneLessExp(Math.abs(x)), -Math.expm1(-Math.abs(x)));
      if (x > -700) expectNear(logOf(Math.exp(x)), Math.log(Math.exp(x)));
    }),
    { numRuns: 3000 },
  );
});

test("the ends of their ranges are infinite or 0", () => {
  expect([-Infinity, Infinity].map(exp)).toEqual([0, Infinity]);
  expect([0, 1, Infinity].map(logOf)).toEqual([-Infinity, 0, Infinity]);
  expect(oneLessExp(Infinity)).toBe(1);
});
