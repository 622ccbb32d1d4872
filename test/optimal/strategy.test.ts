import fc from "fast-check";
import { expect, test } from "vitest";
import { failureProbability, optimalStrategy, successProbability } from "../../src/index.js";
import { problems, strategies } from "../support/arbitraries.js";
import { induct, ones, range } from "../support/oracles.js";
import { TABLE_2 } from "../support/paper.js";
import { rounded } from "../support/rounding.js";

function expectInduction(n, d) {
  const { thresholds, value } = induct({ n, payoffs: ones(d) });
  const found = optimalStrategy({ n, d });
  expect(found.thresholds).toEqual(thresholds);
  expect(found.probability.toString()).toBe(rounded(value));
}

test.each(TABLE_2)("it gives Table 2 at d = $d, n = $n", ({ n, d, thresholds, printed }) => {
  const found = optimalStrategy({ n, d });
  expect([found.thresholds, found.probability.toFixed(6)]).toEqual([thresholds, printed]);
});

test.each(range(1, 20))("it matches exact backward induction for every d at n = %i", (n) => {
  for (const d of range(1, n)) expectInduction(n, d);
});

test.each([
  [300, 299],
  [400, 200],
  [500, 450],
  [1000, 200],
  [1002, 1000],
])("it matches exact backward induction at n = %i, d = %i, where doubles fail", expectInduction);

test("a tie goes to the earlier position at any n", () => {
  // For d = 2, relative rank 2 at position (2n + 1)/3 is worth exactly as much as going on.
  for (const n of [100, 1e6, 1e15]) {
    expect(optimalStrategy({ n, d: 2 }).thresholds[1]).toBe((2 * n + 1) / 3);
  }
  expect(optimalStrategy({ n: 600, d: 300 }).thresholds.at(-1)).toBe(599);
});

test("no strategy beats the optimum", () => {
  fc.assert(
    fc.property(fc.oneof(strategies(15), strategies(1e15)), (strategy) => {
      expect(successProbability(strategy).lte(optimalStrategy(strategy).probability)).toBe(true);
    }),
  );
});

test("moving any one threshold by one position does not help, up to n = 10^15", () => {
  fc.assert(
    fc.property(problems(1e15, 12), (problem) => {
      const best = optimalStrategy({ ...problem, precision: 80 });
      const least = failureProbability({ ...best, precision: 80 });
      for (const index of best.thresholds.keys()) {
        for (const step of [-1, 1]) {
          const thresholds = best.thresholds.with(
            index,
            Math.max(1, best.thresholds[index] + step),
          );
          expect(failureProbability({ ...best, thresholds, precision: 80 }).gte(least)).toBe(true);
        }
      }
    }),
    { numRuns: 40 },
  );
});

test("the optimum grows with d", () => {
  fc.assert(
    fc.property(fc.oneof(problems(40, 12), problems(1e15, 12)), ({ n, d }) => {
      const looser = optimalStrategy({ n: n + 1, d: d + 1 }).probability;
      expect(looser.gt(optimalStrategy({ n: n + 1, d }).probability)).toBe(true);
    }),
  );
});
