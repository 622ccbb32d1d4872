// Results that an earlier version got wrong, and errors that must show a way out.
import * as root from "../../src/index.js";
import { describe, expect, test } from "vitest";
import {
  dealPools,
  decide,
  describePolicy,
  optimalPolicy,
  policyOutcomes,
  replayPolicy,
  simulatePolicy,
} from "../../src/scenario/index.js";
import { Budget } from "../../src/scenario/model/budget.js";
import { range } from "../support/oracles.js";

const positionsOf = ({ plays }) =>
  plays.flatMap(({ chosen }) => chosen.map(({ position }) => position));

describe("a huge penalty does not widen the allowance", () => {
  const game = { n: 27, d: 3, past: 30, precision: 4 };

  test.each([-1e9, -1e12, "-1e400"])("with a fallback of %s", (fallback) => {
    expect(`${optimalPolicy({ ...game, fallback }).value}`).toBe("0.8626");
    expect(decide({ ...game, fallback, past: range(1, 30), seen: [0] }).action).toBe("continue");
  });

  test("in a replay", () => {
    const dealt = dealPools({ ...game, trials: 300 });
    expect(replayPolicy({ ...game, ...dealt, fallback: -1e12 }).plays).toEqual(
      replayPolicy({ ...game, ...dealt, takeLast: true }).plays,
    );
  });

  test.each([
    { d: 2, distribution: range(1, 9) },
    { distribution: { normal: { mean: 1, sd: 2 } } },
  ])("with %j", (goal) => {
    const valueOf = (keys) => optimalPolicy({ n: 9, precision: 4, ...goal, ...keys }).value;
    expect(valueOf({ fallback: -1e40 })).toEqual(valueOf({ takeLast: true }));
  });
});

test("a replay decides at a higher precision if it is given one", () => {
  const game = { n: 3, payoffs: ["1e15", 1], past: [100], precision: 20 };
  expect(decide({ ...game, seen: [9, 1, 5] }).action).toBe("offer");
  expect(positionsOf(replayPolicy({ ...game, pools: [[9, 1, 5]] }))).toEqual([3]);
});

test("where the score is the goal, a game honours the ties that it is given", () => {
  const game = { n: 3, distribution: [1, 2], thresholds: [2] };
  const taken = (ties) => positionsOf(replayPolicy({ ...game, ties, pools: [[2, 2, 1]] }));
  expect([taken("lose"), taken("win"), taken(undefined)]).toEqual([[], [2], [2]]);
  const earned = (ties) =>
    simulatePolicy({ ...game, distribution: [2], fallback: 0, ties, trials: 9 }).estimate;
  expect([earned("lose"), earned(undefined)]).toEqual([0, 2]);
});

test.each([1 / 11, 1 / 3, 1 / 7, 0.50000001])("a step of %d ends at the top score", (step) => {
  const distribution = { from: 0, to: 1, step };
  expect(`${optimalPolicy({ n: 1, distribution, precision: 6 }).value}`).toBe("0.5");
  for (const name of [{}, { normal: { mean: 1, sd: 1 } }])
    expect(
      Math.max(
        ...dealPools({ n: 200, distribution: { ...distribution, ...name }, trials: 1 }).pools[0],
      ),
    ).toBe(1);
});

test("a step that falls well short of the top leaves it out", () => {
  expect(`${optimalPolicy({ n: 1, distribution: { from: 0, to: 1, step: 0.4 } }).value}`).toBe(
    "0.4",
  );
});

describe("ranks beside a continuous law", () => {
  const game = { n: 10, d: 1, distribution: { normal: { mean: 0, sd: 1 } } };

  test("are refused with ways out that keep the odds honest", () => {
    expect(() => optimalPolicy(game)).toThrow(/past.*percentileStrategy.*ties as wins/);
    expect(() => simulatePolicy({ ...game, trials: 1 })).toThrow(TypeError);
  });

  test("can be dealt and played by a given rule", () => {
    const dealt = dealPools({ ...game, trials: 20 });
    expect(dealPools({ ...game, d: undefined, trials: 20 })).toEqual(dealt);
    const truth = root
      .successProbability({ n: 10, d: 1, thresholds: [4], precision: 6 })
      .toNumber();
    expect(replayPolicy({ ...game, ...dealt, thresholds: [4] }).promised).toBe(truth);
    expect(replayPolicy({ ...game, ...dealt, cutoffs: [range(1, 10)] }).promised).toBeUndefined();
    const { estimate, standardError } = simulatePolicy({ ...game, thresholds: [4], trials: 5000 });
    expect(Math.abs(estimate - truth)).toBeLessThan(5 * standardError);
  });
});

test("one play gives no interval from a standard error", () => {
  const game = { n: 1, distribution: [5, 6] };
  const unknown = { standardError: Infinity, interval: [-Infinity, Infinity] };
  expect(replayPolicy({ ...game, pools: [[5]] })).toMatchObject(unknown);
  expect(simulatePolicy({ ...game, trials: 1 })).toMatchObject(unknown);
});

describe("words do not contradict themselves", () => {
  test("a stand-in is not quoted as if it were on offer", () => {
    expect(
      decide({ n: 5, distribution: [100, 101, 102], cost: 5, seen: [90] }).reason,
    ).not.toContain("100");
  });

  test.each([4, 40])("a rule with ranks and cutoffs starts where both allow, for n = %i", (n) => {
    const game = { n, d: 1, distribution: [1, 2, 3], thresholds: [2] };
    const words = describePolicy({ ...game, cutoffs: [range(1, n)] });
    expect(words).toMatch(/^Pass over the first candidate\./);
    expect(words).not.toMatch(/candidate 1\b/);
    expect(describePolicy({ ...game, thresholds: [n + 1], cutoffs: [range(1, n)] })).toBe(
      "Make no offer.",
    );
  });

  test("a call just past the limit needs a little more, and not 1 times as much", () => {
    const wayOut = () => ({ key: "n", words: "" });
    expect(() => new Budget("it").expect({ work: 2.001e8 }, wayOut)).toThrow(
      "a little more than the most work",
    );
  });
});

test("a normal law for a million candidates is refused at once", () => {
  expect(() =>
    optimalPolicy({ n: 1e6, distribution: { normal: { mean: 0, sd: 1 } }, takeLast: true }),
  ).toThrow("lower n");
});

test("a rule with many runs of ranks is judged in a vast pool", () => {
  const windows = range(0, 99).map((i) => ({
    positions: [1, 1e14],
    ranks: [2 * i + 1, 2 * i + 1],
  }));
  expect(`${policyOutcomes({ n: 1e14, d: 1, windows, precision: 4 }).value}`).toBe("1e-14");
});

test.each([
  [() => root.successProbability({ n: 9, d: 2 }), "thresholds", "optimalStrategy"],
  [() => root.select([1, 2], optimalPolicy({ n: 2, d: 1 })), "value", "decide"],
  [() => root.optimalStrategy({ n: Infinity, d: 1 }), "n", "1e15"],
  [() => optimalPolicy({ n: Infinity, d: 1 }), "n", "1e15"],
  [() => optimalPolicy({ n: { from: 1, to: Infinity }, d: 1 }), "n", "1e15"],
  [() => decide({ n: 2, d: 1, seen: [1, 2, 3] }), "seen", "{ from: 3, to: 6 }"],
  [() => root.select([1, 2, 3], { n: 2, thresholds: [1] }), "candidates", "a strategy for n = 3"],
  [() => root.select([1, null], { n: 2, thresholds: [2] }), "candidates", "position 2"],
  [() => root.backtest([1, null], { n: 2, d: 1, thresholds: [2] }), "series", "position 2"],
])("error %# names its key and the way out", (call, key, words) => {
  expect(call).toThrow(expect.objectContaining({ key, message: expect.stringContaining(words) }));
});
