import fc from "fast-check";
import { expect, test } from "vitest";
import { backtest, optimalStrategy, select } from "../../src/index.js";
import { between, strategies } from "../support/arbitraries.js";
import { permutations, range } from "../support/oracles.js";

/** Five standard errors of a rate from 10,000 plays. */
const NOISE = 0.025;

test("each block is what select chooses there, on shuffled, rising and heavily tied series", () => {
  const length = { minLength: 8, maxLength: 40 };
  const series = fc.oneof(
    fc.uniqueArray(fc.integer(), length),
    fc.constant(range(1, 30)),
    fc.array(between(1, 3), length),
  );
  const ranking = fc.record({
    ties: fc.constantFrom("lose", "win"),
    prefer: fc.constantFrom("higher", "lower"),
  });
  fc.assert(
    fc.property(series, strategies(8), ranking, (scores, strategy, keys) => {
      const { n, d } = strategy;
      const picks = range(1, Math.floor(scores.length / n)).map((block) => {
        const part = scores.slice((block - 1) * n, block * n);
        const choice = select(part, { ...strategy, ...keys });
        const isBetter = (score) =>
          keys.prefer === "lower" ? score < choice.candidate : score > choice.candidate;
        return choice
          ? { position: choice.position, rank: 1 + part.filter(isBetter).length }
          : null;
      });
      const successes = picks.filter((pick) => pick && pick.rank <= d).length;
      expect(backtest(scores, { ...strategy, ...keys })).toMatchObject({
        picks,
        successes,
        blocks: picks.length,
        unused: scores.length % n,
        estimate: successes / picks.length,
      });
    }),
    { numRuns: 80 },
  );
});

test.each(["lose", "win"])(
  "shuffled is the rate over all orders of a tied block, where ties %s",
  (ties) => {
    const [block, rule] = [[1, 1, 2, 2, 3, 3], { n: 6, d: 1, thresholds: [3], ties }];
    const won = permutations(6).filter(
      (order) =>
        select(
          order.map((at) => block[at - 1]),
          rule,
        )?.candidate === 3,
    );
    expect(Math.abs(backtest(block, rule).shuffled - won.length / 720)).toBeLessThan(NOISE);
  },
);

test("shuffling a trend away restores the formula", () => {
  const best = optimalStrategy({ n: 30, d: 3 });
  const { estimate, shuffled } = backtest(range(1, 90), best);
  expect(estimate).toBe(0);
  expect(Math.abs(shuffled - best.probability.toNumber())).toBeLessThan(NOISE);
});

test("random ties are drawn afresh for each block", () => {
  const { picks } = backtest(new Array(40_000).fill(5), {
    n: 4,
    d: 1,
    thresholds: [2],
    ties: "random",
    seed: 1,
  });
  expect(Math.abs(picks.filter((pick) => pick === null).length / 10_000 - 1 / 4)).toBeLessThan(
    NOISE,
  );
});

test("score is called once an entry, and errors name the place in the whole series", () => {
  const rule = { n: 3, d: 1, thresholds: [2] };
  const scored = [];
  backtest(range(1, 7).values(), { ...rule, score: (entry) => scored.push(entry) });
  expect(scored).toEqual(range(1, 7));
  expect(() => backtest([1, 2, 3, 4, "", 6], rule)).toThrow("position 5");
  expect(() => backtest([1, 2], rule)).toThrow("at least n = 3 entries, but has 2");
  expect(() => backtest([], { ...rule, n: 1e6 })).toThrow("shorter blocks");
});
