import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Decimal,
  optimalStrategy,
  smallestTolerance,
  toleranceForPercent,
} from "../../src/index.js";
import { between } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";

test("the smallest tolerance is enough, and one less is not", () => {
  fc.assert(
    fc.property(fc.oneof(between(1, 30), between(1, 1e15)), between(0, 9999), (n, parts) => {
      const atLeast = parts / 10_000;
      const found = smallestTolerance({ n, atLeast });
      expect(found).toEqual(optimalStrategy({ n, d: found.d }));
      expect(found.probability.gte(atLeast)).toBe(true);
      expect(found.d === 1 || optimalStrategy({ n, d: found.d - 1 }).probability.lt(atLeast)).toBe(
        true,
      );
    }),
  );
});

test("the target is read as written and compared exactly", () => {
  // The optimum at n = 5, d = 2 is exactly 7/10.
  expect(smallestTolerance({ n: 5, atLeast: 0.7 }).d).toBe(2);
  expect(
    smallestTolerance({ n: 5, atLeast: new Decimal(`0.7${"0".repeat(80)}1`), precision: 1 }).d,
  ).toBe(3);
});

test("only d = n is certain, although a smaller d rounds to 1", () => {
  expect(smallestTolerance({ n: 100, atLeast: 1 }).d).toBe(100);
  expect(smallestTolerance({ n: 100, atLeast: new Decimal(`0.${"9".repeat(22)}`) }).d).toBe(70);
  expect(() => smallestTolerance({ n: 1001, atLeast: 1 })).toThrow(/above the limit of 1000/);
});

test("p percent of 100 is p, and a tolerance is at least 1", () => {
  expect(range(1, 100).map((percent) => toleranceForPercent({ n: 100, percent }))).toEqual(
    range(1, 100),
  );
  expect(toleranceForPercent({ n: 1000, percent: 32.3 })).toBe(323);
  expect(toleranceForPercent({ n: 19, percent: 10 })).toBe(1);
  expect(toleranceForPercent({ n: 10, percent: 0.1 })).toBe(1);
  expect(toleranceForPercent({ n: 1e15, percent: new Decimal(`99.${"9".repeat(40)}`) })).toBe(
    1e15 - 1,
  );
});
