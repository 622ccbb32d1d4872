import fc from "fast-check";
import { expect, test } from "vitest";
import { simulate, successProbability } from "../../src/index.js";
import { wilsonInterval } from "../../src/simulation/wilson.js";
import { strategies } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";
import { slowTest } from "../support/thorough.js";

/**
 * Bernstein's inequality: about 6 standard errors, plus a term that covers p near 0 or 1. A right
 * simulation breaks it with chance below 2e-8.
 */
function expectAgreement(options) {
  const p = successProbability(options).toNumber();
  const { trials } = options;
  const log = Math.log(1e8);
  const bound = Math.sqrt((2 * log * p * (1 - p)) / trials) + (2 * log) / (3 * trials);
  expect(Math.abs(simulate(options).estimate - p)).toBeLessThanOrEqual(bound);
}

test.each([
  ["shuffle", 8],
  ["shuffle", 60],
  ["lazy", 8],
  ["lazy", 60],
  ["lazy", 1e15],
])("the %s algorithm agrees with the formula for n up to %d", (algorithm, mostN) => {
  fc.assert(
    fc.property(strategies(mostN), fc.maxSafeInteger(), (strategy, seed) => {
      expectAgreement({ ...strategy, algorithm, seed, trials: 20_000 });
    }),
    { numRuns: 80 },
  );
});

slowTest("four million trials show no small bias", () => {
  expectAgreement({ n: 100, d: 5, thresholds: [50, 60, 65, 75, 80], trials: 4e6 });
  expectAgreement({ n: 6e9, d: 2, thresholds: [2e9, 4e9], trials: 4e6 });
});

test.each([
  [1, [1]],
  [1000, [2]],
  [1000, [1e15 + 1]],
  [3, range(2, 1001)],
  [100, range(1, 200).fill(1e15)],
  [1, range(1, 200).fill(999e12)],
])("silly rule %# ends at n = 10^15", (d, thresholds) => {
  for (const takeLast of [false, true])
    expectAgreement({ n: 1e15, d, thresholds, takeLast, trials: 2000 });
});

const small = { n: 30, d: 2, thresholds: [11, 21], trials: 10_007 };

test("a seed repeats, and seeds that differ only in high bits or sign do not", () => {
  expect(simulate(small)).toEqual(simulate({ ...small, seed: 0 }));
  const seeds = [1, -1, 2 ** 32 + 1, 2 ** 52 + 1];
  const runs = seeds.map((seed) => simulate({ ...small, seed }));
  expect(runs.map(({ seed }) => seed)).toEqual(seeds);
  expect(new Set(runs.map(({ successes }) => successes)).size).toBe(4);
});

test("the first trial of neighbouring seeds is as fair as any other", () => {
  const wins = range(1, 4000).filter(
    (seed) => simulate({ n: 2, d: 1, thresholds: [1], trials: 1, seed }).successes,
  );
  expect(Math.abs(wins.length - 2000)).toBeLessThan(6 * Math.sqrt(1000));
});

test("progress rises to the total, changes nothing, and can cancel", () => {
  const reports = [];
  expect(simulate({ ...small, onProgress: (progress) => reports.push(progress) })).toEqual(
    simulate(small),
  );
  expect(reports.length).toBeLessThanOrEqual(100);
  expect(reports.at(-1)).toEqual({ done: 10_007, total: 10_007 });
  const onProgress = () => {
    throw new Error("enough");
  };
  expect(() => simulate({ ...small, onProgress })).toThrow("enough");
});

test("the 95% interval holds the true value for 95% of seeds", () => {
  const p = successProbability(small).toNumber();
  const intervals = range(1, 2000).map(
    (seed) => simulate({ ...small, trials: 2000, seed }).interval,
  );
  const hits = intervals.filter(([low, high]) => low <= p && p <= high).length;
  expect(Math.abs(hits - 1900)).toBeLessThan(4 * Math.sqrt(2000 * 0.95 * 0.05));
});

test("the ends of the Wilson interval are where the score test is just at 1.96", () => {
  for (const p of wilsonInterval(81, 263)) {
    expect(Math.abs(81 / 263 - p) / Math.sqrt((p * (1 - p)) / 263)).toBeCloseTo(1.959964, 6);
  }
  expect(wilsonInterval(0, 20)[0]).toBe(0);
  expect(wilsonInterval(20, 20)[1]).toBe(1);
});

test("the standard error is the spread of the estimate from seed to seed", () => {
  const runs = Array.from({ length: 400 }, (_, seed) =>
    simulate({ n: 2, d: 1, thresholds: [2], trials: 100, seed }),
  );
  const mean = (of) => runs.reduce((sum, run) => sum + of(run), 0) / runs.length;
  const spread = Math.sqrt(mean(({ estimate }) => (estimate - 0.5) ** 2));
  // The spread of 400 runs has a relative standard error of 1/√800, and this allows five.
  expect(Math.abs(mean((run) => run.standardError) / spread - 1)).toBeLessThan(5 / Math.sqrt(800));
});
