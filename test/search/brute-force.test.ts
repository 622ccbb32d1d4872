import fc from "fast-check";
import { expect, test } from "vitest";
import { bruteForceSearch, optimalStrategy, searchSpaceSize } from "../../src/index.js";
import { problems } from "../support/arbitraries.js";
import { exactSuccess, range, thresholdLists } from "../support/oracles.js";
import { TABLE_2 } from "../support/paper.js";
import { atLeast } from "../support/ratio.js";

test.each(TABLE_2)("it gives Table 2 at d = $d, n = $n", ({ n, d, thresholds, printed }) => {
  const found = bruteForceSearch({ n, d });
  expect([found.thresholds, found.probability.toFixed(6)]).toEqual([thresholds, printed]);
});

test.each(range(2, 10))("it gives the first of the exactly best lists at n = %i", (n) => {
  for (const d of range(1, n - 1)) {
    const lists = thresholdLists(d, 2, n - d + 1).map((list) => list.map((r, index) => r + index));
    const value = (thresholds) => exactSuccess({ n, d, thresholds });
    const best = lists.reduce((a, b) => (atLeast(value(a), value(b)) ? a : b));
    expect(bruteForceSearch({ n, d })).toMatchObject({
      thresholds: best,
      evaluations: lists.length,
    });
  }
});

function expectOptimum(problem) {
  const found = bruteForceSearch({ ...problem, precision: 500 });
  expect(found.probability).toEqual(optimalStrategy({ ...problem, precision: 500 }).probability);
  expect(found.evaluations).toBe(searchSpaceSize(problem).toNumber());
}

test("it evaluates L(d, n) lists and reaches the optimum", () => {
  fc.assert(fc.property(fc.oneof(problems(22, 22), problems(150, 3)), expectOptimum));
});

test.each([
  { n: 1e6, d: 1 },
  { n: 3001, d: 2 },
  { n: 203, d: 200 },
])(
  "it reaches the optimum at n = $n, d = $d, where doubles cannot tell lists apart",
  expectOptimum,
);

test("with d = n there is no list to try, and the answer cannot fail", () => {
  expect(bruteForceSearch({ n: 3, d: 3 })).toMatchObject({ thresholds: [1, 2, 3], evaluations: 0 });
});

test.each([13, 16, 19, 22, 100])(
  "at n = %i an exact tie is not settled by rounding errors",
  (n) => {
    expect(bruteForceSearch({ n, d: 2 }).thresholds).toEqual(
      optimalStrategy({ n, d: 2 }).thresholds,
    );
  },
);
