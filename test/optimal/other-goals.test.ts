import fc from "fast-check";
import { expect, test } from "vitest";
import {
  advise,
  Decimal,
  expectedPayoff,
  minimumRankStrategy,
  optimalPayoffStrategy,
  optimalStrategy,
} from "../../src/index.js";
import { minimumRankThresholds } from "../../src/optimal/minimum-rank.js";
import { between, precisions, problems, strategies } from "../support/arbitraries.js";
import { induct, ones, range } from "../support/oracles.js";
import { atLeast, minus, ratio, times } from "../support/ratio.js";
import { rounded } from "../support/rounding.js";

const withPayoffs = fc.oneof(strategies(7), strategies(60)).chain((strategy) =>
  fc
    .array(fc.oneof(between(0, 3), between(0, 1e6)), {
      minLength: strategy.d,
      maxLength: strategy.d,
    })
    .map((list) => ({ ...strategy, d: undefined, payoffs: list.sort((a, b) => b - a) })),
);

test("payoffs, read as written, match exact backward induction", () => {
  fc.assert(
    fc.property(withPayoffs, precisions, (game, precision) => {
      const options = { ...game, payoffs: game.payoffs.map((payoff) => payoff / 1000), precision };
      const round = ({ value }) => rounded(times(value, ratio(1, 1000)), precision);
      expect(expectedPayoff(options).toString()).toBe(round(induct(game)));
      const best = induct({ n: game.n, payoffs: game.payoffs });
      const found = optimalPayoffStrategy(options);
      expect([found.thresholds, found.payoff.toString()]).toEqual([best.thresholds, round(best)]);
    }),
    { numRuns: 400 },
  );
});

test("payoffs of d ones give optimalStrategy, in any unit", () => {
  fc.assert(
    fc.property(
      fc.oneof(problems(20, 20), problems(1e15, 20)),
      between(-2000, 2000),
      ({ n, d }, power) => {
        const unit = new Decimal(`1e${power}`);
        const { thresholds, probability } = optimalStrategy({ n, d });
        const found = optimalPayoffStrategy({ n, payoffs: ones(d).fill(unit) });
        expect([found.thresholds, `${found.payoff}`]).toEqual([
          thresholds,
          `${probability.times(unit)}`,
        ]);
      },
    ),
  );
});

test("a rank that pays nothing is taken only at the end, and if nothing pays, at once", () => {
  expect(optimalPayoffStrategy({ n: 1e15, payoffs: [1, 0, 0] }).thresholds.slice(1)).toEqual([
    1e15, 1e15,
  ]);
  for (const count of [1, 2, 5]) {
    const found = optimalPayoffStrategy({ n: 1e15, payoffs: ones(count).fill(0) });
    expect([found.thresholds, `${found.payoff}`]).toEqual([range(1, count), "0"]);
    expect(`${expectedPayoff({ ...found, thresholds: [7] })}`).toBe("0");
    expect(advise({ ...found, thresholds: [7], position: 3, relativeRank: 1 }).better).toBe("tie");
  }
});

test("advice weighs any rule exactly, even after it would have stopped", () => {
  fc.assert(
    fc.property(withPayoffs, fc.nat(), fc.nat(), (game, a, b) => {
      const position = 1 + (a % game.n);
      const relativeRank = 1 + (b % Math.min(position, 8));
      const { value, worthOfRank } = induct({ ...game, after: position });
      const worth = worthOfRank(relativeRank);
      const advice = advise({ ...game, position, relativeRank });
      expect(`${advice.valueIfAccept}`).toBe(rounded(worth));
      expect(`${advice.valueIfContinue}`).toBe(rounded(value));
      const better = !atLeast(worth, value) ? "continue" : atLeast(value, worth) ? "tie" : "accept";
      expect(advice.better).toBe(better);
    }),
    { numRuns: 400 },
  );
});

test.each([
  { n: 30, d: 3 },
  { n: 12, d: 6 },
  { n: 100, d: 2 },
])("advice agrees with the optimal thresholds everywhere at n = $n, d = $d", (problem) => {
  const { thresholds } = optimalStrategy(problem);
  for (const position of range(1, problem.n)) {
    for (const relativeRank of range(1, Math.min(position, problem.d))) {
      const { better } = advise({ ...problem, position, relativeRank });
      expect(better !== "continue").toBe(position >= thresholds[relativeRank - 1]);
    }
  }
});

test.each([100, 1e15])("advice sees the tie for d = 2 at n = %d", (n) => {
  const at = (step) =>
    advise({ n, d: 2, position: (2 * n + 1) / 3 + step, relativeRank: 2, precision: 1 }).better;
  expect([-1, 0, 1].map(at)).toEqual(["continue", "tie", "accept"]);
});

test.each([...range(1, 40), 151, 300])(
  "the least mean rank at n = %i matches backward induction",
  (n) => {
    // Paying n + 1 − rank turns the least rank into the greatest payoff.
    const best = induct({ n, payoffs: range(1, n).reverse() });
    const found = minimumRankStrategy({ n });
    expect(found.thresholds).toEqual(n === 1 ? [1] : best.thresholds.filter((r) => r < n));
    expect(`${found.expectedRank}`).toBe(rounded(minus(ratio(n + 1), best.value)));
    expect(minimumRankThresholds(n, 2)).toEqual(found.thresholds);
  },
);

test("the least mean rank rises towards 3.8695", () => {
  const ranks = [4, 100, 1e4, 2e5].map((n) => minimumRankStrategy({ n }).expectedRank.toNumber());
  expect(ranks).toEqual(ranks.toSorted());
  expect(ranks[0]).toBe(15 / 8);
  expect(ranks[3]).toBeGreaterThan(3.869);
  expect(ranks[3]).toBeLessThan(3.8695);
});
