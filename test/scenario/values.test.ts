import { expect, test } from "vitest";
import { Decimal } from "../../src/index.js";
import * as scenario from "../../src/scenario/index.js";
import { range } from "../support/oracles.js";
import { ratio } from "../support/ratio.js";
import { expectWithinOneUnit, rounded } from "../support/rounding.js";
import cases from "../support/scenario-values.json" with { type: "json" };
import roundCases from "../support/round-values.json" with { type: "json" };
import scoreCases from "../support/score-values.json" with { type: "json" };
import { PAYOFF_FUNCTIONS } from "../support/scenarios.js";

const { optimalPolicy, percentileProbability, percentileStrategy, policyOutcomes } = scenario;
const valueOf = (options) => optimalPolicy(options).value.toNumber();

function check(actual, expected, ulps, precision) {
  if (expected === null) return expect(actual).toBeUndefined();
  if (Decimal.isDecimal(actual)) {
    return ulps && actual.isFinite()
      ? expectWithinOneUnit(actual, expected, precision)
      : expect(`${actual}`).toBe(`${new Decimal(expected)}`);
  }
  if (typeof expected !== "object") return expect(actual).toBe(expected);
  if (Array.isArray(expected)) expect(actual).toHaveLength(expected.length);
  for (const key of Object.keys(expected)) check(actual[key], expected[key], ulps, precision);
}

// These come from an independent program, in exact arithmetic.
test.each([...cases, ...scoreCases, ...roundCases])(
  "scenario value %#: $call",
  ({ call, args, expect: expected, ulps }) => {
    const named =
      typeof args.payoffs === "string" ? { payoffs: PAYOFF_FUNCTIONS[args.payoffs] } : {};
    check(
      scenario[call]({ ...args, ...named }),
      expected,
      ulps,
      args.precision ?? ("departure" in args ? 6 : 20),
    );
  },
);

test.each([2, 3, 10, 101, 1e6, 1e15 - 1])(
  "the second best of %i (Vanderbei; Rose), through ties for half the pool",
  (n) => {
    const [size, k] = [BigInt(n), BigInt(Math.floor(n / 2))];
    expect(`${optimalPolicy({ n, payoffs: [0, 1] }).value}`).toBe(
      rounded(ratio(k * (size - k), size * (size - 1n))),
    );
  },
);

test.each([
  ["the third best (Lin, Hsiau and Yao)", { payoffs: [0, 0, 1] }, 0.232, 2.7],
  ["a uniform n (Presman and Sonin)", { n: { from: 1, to: 1e15 }, d: 1 }, 2 / Math.E ** 2, 13],
  ["refusals (Smith)", { d: 1, refusal: 0.5 }, 0.25, 13],
  ["two choices (Gilbert and Mosteller)", { d: 1, choices: 2 }, Math.exp(-1) + Math.exp(-1.5), 13],
  ["a fallback of one half", { d: 1, fallback: 0.5 }, Math.exp(-0.5), 13],
])("%s reaches its limit", (_, options, limit, digits) => {
  expect(valueOf({ n: 1e15, ...options })).toBeCloseTo(limit, digits);
});

test("with refusals of one half, offers start at a quarter of the pool", () => {
  expect(optimalPolicy({ n: 1e15, d: 1, refusal: 0.5 }).windows[0].positions[0] / 1e15).toBeCloseTo(
    0.25,
    13,
  );
});

test("a fine grid of scores follows Moser's recurrence", () => {
  const distribution = range(0, 999).map((index) => (2 * index + 1) / 2000);
  const moser = range(1, 20).reduce((value) => (1 + value * value) / 2, 0);
  // The midpoint rule errs by at most 1/(8 × 1000²) at each of the 20 kinks.
  expect(Math.abs(valueOf({ n: 20, distribution }) - moser)).toBeLessThan(20 / 8e6);
});

test("known percentiles give Gilbert and Mosteller's cutoffs, and near their limit", () => {
  const best = percentileStrategy({ n: 300 });
  expect(best.cutoffs.slice(-4).map((cutoff) => cutoff.toFixed(3))).toEqual([
    "0.776",
    "0.690",
    "0.500",
    "0.000",
  ]);
  expect(best.probability.toNumber()).toBeGreaterThan(0.5801642239);
  expect(best.probability.toNumber()).toBeLessThan(0.5801642239 + 1 / 300);
  expectWithinOneUnit(percentileProbability(best), best.probability);
});

test("a percentile cutoff has its thousand digits", () => {
  // With two to come, x = 1/b solves x² + 2x = 5.
  const Wide = Decimal.clone({ precision: 1010 });
  expectWithinOneUnit(
    percentileStrategy({ n: 3, precision: 1000 }).cutoffs[0],
    Wide.sqrt(6).plus(1).div(5),
    1000,
  );
});

test("percentile rules at the extremes are exact", () => {
  const chance = (...cutoffs) => `${percentileProbability({ n: cutoffs.length, cutoffs })}`;
  expect([chance(0, 0, 0, 0), chance(1, 1, 1), chance(`0.${"9".repeat(60)}`)]).toEqual([
    "0.25",
    "0",
    "1e-60",
  ]);
});

test.each([
  ["exactly 0", { n: 20, d: 1, cost: 0.05, thresholds: [1] }, 20, "0"],
  ["0 where nothing pays", { n: 1e15, payoffs: [0] }, 20, "0"],
  ["a boundary", { n: 4e14, d: 1, thresholds: [4e14] }, 1, "3e-15"],
  ["a negative boundary", { n: 4e14, payoffs: [-1], thresholds: [4e14] }, 1, "-3e-15"],
  ["just under a boundary", { n: 40, d: 1, thresholds: [40], cost: "1e-250" }, 1, "0.02"],
  ["a tiny value", { n: 3, d: 1, refusal: `0.${"9".repeat(280)}`, thresholds: [1] }, 5, "1e-280"],
  ["huge amounts", { n: 4, payoffs: ["12e2900", "6e2900"], thresholds: [2] }, 20, "6.75e+2900"],
])("%s is rounded correctly", (_, options, precision, expected) => {
  expect(`${policyOutcomes({ ...options, precision }).value}`).toBe(expected);
});

test.each([0, 1])("with recall %i, a chance on a rounding boundary goes up", (recall) => {
  const { chosen } = policyOutcomes({ n: 1, d: 1, refusal: 0.15, recall, precision: 1 });
  expect(chosen.map(String)).toEqual(["0.2", "0.9"]);
});
