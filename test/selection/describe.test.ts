import fc from "fast-check";
import { expect, test } from "vitest";
import { describeStrategy, minimumRankStrategy, select } from "../../src/index.js";
import { strategies } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";

test("it starts with how many even a rising series passes over", () => {
  fc.assert(
    fc.property(strategies(12), (strategy) => {
      const position = select(range(1, strategy.n), strategy)?.position ?? strategy.n + 1;
      expect(/^Pass over the first (\d+)/.exec(describeStrategy(strategy))[1]).toBe(
        `${position - 1}`,
      );
    }),
  );
});

test("empty phases are merged, and phases never reached are left out", () => {
  const text = describeStrategy({ n: 50, thresholds: [20, 20, 20, 41, 41, 51] });
  expect(text.match(/\d+/g).map(Number)).toEqual([19, 50, 20, 3, 5, 41]);
  expect(describeStrategy({ n: 50, thresholds: [2, 3, 3, 40] })).toMatch(
    /take candidate 3, whoever it is\.$/,
  );
});

test("it says how the rule ends", () => {
  expect(describeStrategy({ n: 9, thresholds: [4] })).toMatch(/end with nobody/);
  expect(describeStrategy({ n: 9, thresholds: [4], takeLast: true })).toMatch(/take candidate 9/);
});

test("it stays short with thousands of thresholds", () => {
  expect(describeStrategy(minimumRankStrategy({ n: 50_000 })).length).toBeLessThan(500);
});
