// Cases that tell a right answer from a nearly right one.
import { expect, test } from "vitest";
import { Decimal, optimalPayoffStrategy } from "../../src/index.js";
import { decide, decider, optimalPolicy, policyOutcomes } from "../../src/scenario/index.js";
import { Budget } from "../../src/scenario/model/budget.js";
import { range } from "../support/oracles.js";

test("someone who must choose is told to take the last candidate, however poor", () => {
  const search = { n: 5, d: 1, seen: [9, 1, 2, 3, 8] };
  expect(decide(search).action).toBe("stop");
  expect(decide({ ...search, takeLast: true })).toMatchObject({
    action: "offer",
    position: 5,
    forced: true,
  });
});

test("the least mean rank of 100 is 3.603", () => {
  const { value } = optimalPolicy({ n: 100, payoffs: (rank) => -rank, takeLast: true });
  expect(value.toFixed(3)).toBe("-3.603");
});

test("a seller with no fallback is not told to stop for a price that nobody bid", () => {
  const sale = {
    n: 3,
    distribution: [402_000, 430_000, 480_000],
    seen: [401_000, 395_000, 399_000],
  };
  expect(decide(sale)).toMatchObject({ action: "offer", position: 3, forced: true });
  expect(decide({ ...sale, fallback: 402_000 }).action).toBe("stop");
});

test("advice tells of a tie that was counted against the candidate", () => {
  const step = decide({ n: 20, d: 3, seen: [3, 4, 5, 5, 3, 5, 4, 3, 2, 4, 5] });
  expect(step).toMatchObject({ tied: 3, relativeRank: 4, left: 1 });
  expect(step.hint).toContain("ties");
});

test("a chance below the allowance is right or 0, and one above it is right", () => {
  const never = (n) =>
    policyOutcomes({ n, d: 1, refusal: 0.5, windows: [{ positions: [1, n], ranks: [1, n] }] })
      .chosen[0];
  const half = new (Decimal.clone({ precision: 60 }))(0.5);
  const truth = (n) => `${half.pow(n).toSignificantDigits(20)}`;
  for (const n of [1070, 1100, 1130, 1160, 1200]) expect([truth(n), "0"]).toContain(`${never(n)}`);
  for (const n of [900, 1060]) expect(`${never(n)}`).toBe(truth(n));
});

test("a chance just above the allowance rounds rightly on a boundary", () => {
  const { chosen } = policyOutcomes({ n: 1, d: 1, refusal: "1.5e-301", precision: 1 });
  expect(`${chosen[0]}`).toBe("2e-301");
});

test("payoffs that differ in the fortieth digit are not a tie", () => {
  expect(optimalPayoffStrategy({ n: 4, payoffs: ["1", `0.${"9".repeat(40)}`] }).thresholds).toEqual(
    [2, 4],
  );
});

test.each([
  [{ n: 3, d: 1, recall: 1, refusal: 0.1, precision: 2 }, "0.77"],
  [{ n: 2, distribution: [1, 2], refusal: 0.1, precision: 4 }, "1.698"],
])("%j lies on a rounding boundary, and rounds up to %s", (scenario, value) => {
  expect(`${optimalPolicy(scenario).value}`).toBe(value);
});

test("the meter gives up, and names an option", () => {
  const budget = new Budget("test");
  budget.blame("recall");
  budget.spend(budget.limit);
  expect(() => budget.spend(1)).toThrow(
    expect.objectContaining({ name: "RangeError", key: "recall" }),
  );
});

test("thousands of nested windows are judged", () => {
  const windows = range(0, 1499).map((i) => ({
    positions: [i + 1, 3000],
    ranks: [2 * i + 1, 2 * i + 1],
  }));
  // The first candidate has rank 1, and is taken.
  expect(policyOutcomes({ n: 3000, d: 3, windows, precision: 4 }).value.toNumber()).toBe(0.001);
});

test("a function as payoffs takes a pool of thousands", () => {
  const { value } = optimalPolicy({ n: 2500, payoffs: (rank) => Number(rank <= 2), precision: 6 });
  expect(value).toEqual(optimalPolicy({ n: 2500, d: 2, precision: 6 }).value);
});

test("a typed array is a list, and a fraction as text is exact", () => {
  const valueOf = (distribution, refusal) => optimalPolicy({ n: 2, distribution, refusal }).value;
  expect(valueOf(Float64Array.of(0.1, 2), 0.25)).toEqual(valueOf([0.1, 2], "1/4"));
  expect(`${optimalPolicy({ n: 1, d: 1, refusal: "1/3" }).value}`).toBe("0.66666666666666666667");
});

test("a decider is not changed by what happens to its arguments", () => {
  const options = {
    n: { from: 4, to: 6 },
    payoffs: [2, 1],
    past: [{ rent: 3 }, { rent: 7 }],
    score: ({ rent }) => rent,
  };
  const search = { seen: [{ rent: 5 }, { rent: 6 }] };
  const [expected, advise] = [decide({ ...options, ...search }), decider(options)];
  options.n.to = 9;
  options.payoffs[0] = 50;
  options.past[0].rent = 99;
  options.past.push({ rent: 1 });
  expect(advise(search)).toEqual(expected);
});

test("few digits admit what many do not", () => {
  const last = { n: 100, d: 3, past: range(1, 600), seen: range(601, 700) };
  expect(decide({ ...last, precision: 6 }).action).toBe("offer");
  expect(() => decide(last)).toThrow("precision");
  expect(decide({ n: 30, d: 10, recall: 5, seen: range(1, 30), precision: 6 }).position).toBe(30);
});
