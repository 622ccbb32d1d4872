import { expect, test } from "vitest";
import { backtest, Decimal, optimalStrategy, successProbability } from "../../src/index.js";
import * as calls from "../../src/scenario/index.js";
import { range } from "../support/oracles.js";

const good = { n: 10, d: 2 };
const scores = { d: undefined, distribution: [1, 2] };
const window = { positions: [1, 5], ranks: [1, 1] };
const payoffs = (value) => ({ d: undefined, payoffs: value });

const law = (distribution) => ({ d: undefined, distribution });
const normal = { normal: { mean: 1, sd: 1 } };

const OWN = {
  simulatePolicy: { trials: 2 },
  dealPools: { trials: 2 },
  decide: { seen: [] },
  replayPolicy: { series: range(1, 40) },
};

function errorOf(call, options) {
  try {
    calls[call]({ ...good, ...OWN[call], ...options });
  } catch (error) {
    return error;
  }
}

function expectRefusal(call, options, kind, message, key = expect.any(String)) {
  const error = errorOf(call, options);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toContain(message);
  expect(error.key).toEqual(key);
}

const CALLS = [
  "optimalPolicy",
  "policyOutcomes",
  "simulatePolicy",
  "describePolicy",
  "decide",
  "decider",
];

test.each([
  [{ refusal: 33 }, RangeError, "for 33%, write 0.33"],
  [{ refusal: 1 }, RangeError, "not including 1"],
  [{ refusal: null }, TypeError, "refusal"],
  [{ cost: -1 }, RangeError, "cost must be finite and not negative"],
  [
    { fallback: "n/a" },
    TypeError,
    'fallback must be a number, a Decimal or decimal text such as "12.5", but is the string "n/a"',
  ],
  [{ fallback: -Infinity }, RangeError, "fallback must be finite"],
  [{ n: "10" }, TypeError, "a number or a range"],
  [{ n: 1e15 + 1 }, RangeError, "n must be at most"],
  [{ n: { from: 40, to: 15 } }, RangeError, "n.from must be at most n.to = 15"],
  [{ n: { from: 0, to: 0 } }, RangeError, "n.to"],
  [{ n: { to: 5 } }, TypeError, "n.from"],
  [{ n: { from: 1, to: 3, weights: [1, 1] } }, RangeError, "each of the 3 sizes"],
  [{ n: { from: 1, to: 2, weights: [0, 0] } }, RangeError, "not all be 0"],
  [{ n: { from: 1, to: 2, weights: [1, 0] } }, RangeError, "last of n.weights"],
  [{ n: { from: 1, to: 2, weights: [-1, 2] } }, RangeError, "n.weights[0]"],
  [{ n: { from: 1, to: 2, weights: [1, 1], poisson: 1 } }, TypeError, "not both"],
  [{ n: { from: 1, to: 2, poisson: 0 } }, RangeError, "positive"],
  [{ n: { from: 1, to: 1e6, poisson: 9 } }, RangeError, "narrow the range"],
  [{ n: { from: 1, to: 2, weight: [1, 1] } }, TypeError, 'did you mean "weights"'],
  [{ choice: 2 }, TypeError, 'did you mean "choices"'],
  [{ poisson: 2 }, TypeError, "inside n"],
  [{ method: "paper" }, TypeError, "belongs to the root"],
  [{ payoff: [3, 1] }, TypeError, 'did you mean "payoffs"'],
  [{ payoffs: [1] }, TypeError, "one of d and payoffs"],
  [{ d: undefined }, TypeError, "got none"],
  [{ d: 11 }, RangeError, "from 1 to 10"],
  [payoffs((rank) => (rank < 3 ? 1 : NaN)), RangeError, "payoffs(3, 10) must be finite"],
  [payoffs(() => true), TypeError, "payoffs(1, 10)"],
  [{ ...payoffs(() => 1), n: 10_001 }, RangeError, "as a list"],
  [{ ...payoffs(() => 1), n: { from: 1, to: 2001 } }, RangeError, "as a list"],
  [{ choices: 11 }, RangeError, "choices must be at most the largest n, 10"],
  [{ recall: -1 }, RangeError, "recall"],
  [{ ...scores, recall: 1 }, TypeError, "recall cannot go with distribution"],
  [{ ...scores, distribution: [] }, RangeError, "at least 1"],
  [{ ...scores, distribution: ["1", ""] }, TypeError, "distribution[1]"],
  [{ ...scores, n: 1e6, choices: 2 }, RangeError, "n times choices"],
  [{ n: new Decimal(10) }, TypeError, "a number or a range"],
  [{ refusal: "3/2" }, RangeError, "not including 1"],
  [{ refusal: "1/0" }, RangeError, "refusal"],
  [{ discount: 0 }, RangeError, "above 0"],
  [{ takeLast: 1 }, TypeError, "takeLast"],
  [{ ...scores, discount: 0.9 }, TypeError, "needs a fallback", "fallback"],
  [law(normal), TypeError, "takeLast", "fallback"],
  [{ ...law(normal), takeLast: true, refusal: 0.1 }, TypeError, "fallback", "fallback"],
  [{ distribution: normal }, TypeError, "step", "distribution"],
  [law({ normal: { mean: 1, sd: 0 } }), RangeError, "distribution.normal.sd must be above 0"],
  [
    law({ normal: { mean: 1, std: 1 } }),
    TypeError,
    'distribution.normal got the unknown key "std"',
  ],
  [law({ normall: { mean: 1, sd: 1 } }), TypeError, '"normall": a law takes'],
  [law({ mean: 1, sd: 1 }), TypeError, "inside the law's name"],
  [law({ ...normal, exponential: { mean: 1 } }), TypeError, "normal and exponential"],
  [law({ ...normal, from: 40 }), RangeError, "under 1e-100 of its law"],
  [law({ lognormal: { mu: 1200, sigma: 1 } }), RangeError, "logarithm"],
  [law({ from: 2, to: 2 }), RangeError, "distribution.from must be below"],
  [law({ from: 1, step: 1 }), TypeError, "both from and to"],
  [law({ from: 0, to: 1, step: 1e-9 }), RangeError, "larger step"],
  [law({ scores: [1, 2], weights: [1] }), RangeError, "each of the 2 scores, but has 1"],
  [law({ scores: [1, 2], weights: [0, 0] }), RangeError, "not all be 0"],
  [law({ scores: [1, 2], weights: [1, -1] }), RangeError, "distribution.weights[1]"],
  [law({ byPosition: [[1], [2]] }), RangeError, "each of the 10 positions, but has 2"],
  [
    { n: 2, ...law({ byPosition: [[1], { normal: { mean: 1, sigma: 1 } }] }) },
    TypeError,
    'distribution.byPosition[1].normal got the unknown key "sigma"',
  ],
  [{ past: -1 }, RangeError, "past"],
  [{ past: [1, , 3] }, TypeError, "past[1]"], // eslint-disable-line no-sparse-arrays
  [{ past: [1, "", 3] }, TypeError, "past[1]"],
  [{ past: [1], recall: 1 }, TypeError, "recall cannot go with past"],
  [{ past: [1], distribution: [1] }, TypeError, "past cannot go with distribution"],
])("every call refuses the scenario %j", (options, kind, message, key) => {
  const named = key ?? expect.toBeOneOf(Object.keys(options));
  for (const call of [...CALLS, "replayPolicy"]) expectRefusal(call, options, kind, message, named);
  // Dealing solves nothing, so it needs no fallback, no finite law and no room for cutoffs.
  const needsSolving = /a fallback|continuous|n times choices|for a function as payoffs/.test(
    errorOf("decide", options).message,
  );
  if (needsSolving) expect(errorOf("dealPools", { ...options, trials: 1 })).toBeUndefined();
  else expectRefusal("dealPools", options, kind, message, named);
});

test.each([
  [{ n: 100, d: 30, recall: 6 }, "lower recall", "recall"],
  [{ n: 1e6, d: 5, recall: 6 }, "most work", "recall"],
  [{ n: 1e6, d: 9000, choices: 500 }, "most work", "d"],
  [{ n: 1e6, d: 1, discount: 0.9, choices: 9000 }, "most work", "choices"],
  [{ n: 100, d: 5, past: range(1, 300) }, "would take a few seconds", "past"],
  [{ n: 100, d: 5, distribution: range(1, 300) }, "distinct scores would take", "distribution"],
])("the work of %j is refused at once", (options, message, key) => {
  for (const call of CALLS) expectRefusal(call, options, RangeError, message, key);
});

test("a message does not echo a long argument", () => {
  const long = "x".repeat(1e6);
  for (const options of [
    { cost: long },
    { [long]: 1 },
    { prefer: long },
    { seen: [long] },
    { refusal: "7".repeat(2000) },
  ])
    expect(errorOf("decide", options).message.length).toBeLessThan(400);
});

test.each([
  [{ windows: [window], thresholds: [2] }, TypeError, "windows and thresholds"],
  [{ cutoffs: [[1]] }, TypeError, "need a distribution"],
  [{ ...scores, cutoffs: [[1]] }, RangeError, "each of the 10 positions"],
  [{ ...scores, choices: 2, cutoffs: [range(1, 10)] }, RangeError, "each of the 2 numbers"],
  [{ quits: [{ positions: [2, 3] }] }, TypeError, "no rule alone"],
  [{ windows: [{ ...window, rank: [1, 1] }] }, TypeError, 'windows[0] got the unknown key "rank"'],
  [{ windows: [{ ...window, positions: [5, 2] }] }, RangeError, "windows[0].positions[1]"],
  [{ windows: [{ ...window, left: 1 }], choices: 2 }, RangeError, "left = 2"],
  [{ thresholds: [5, 3] }, RangeError, "must not decrease"],
  [{ seen: [1] }, TypeError, "decide"],
])("the rule %j is refused", (options, kind, message) => {
  for (const call of ["policyOutcomes", "simulatePolicy", "describePolicy"])
    expectRefusal(call, options, kind, message);
});

test.each([
  ["policyOutcomes", { rule: () => true }, TypeError, "only simulatePolicy"],
  ["policyOutcomes", { ...scores, thresholds: [2] }, TypeError, "simulatePolicy"],
  ["decide", { past: 3 }, TypeError, "list", "past"],
  ["decide", { n: 1e9, seen: { length: 2e7 } }, TypeError, "seen must be an array"],
  ["decide", { n: 1e9, seen: new Array(2e7) }, RangeError, "at most 10000000", "seen"],
  [
    "decide",
    { n: 1e5, d: 1, recall: 5e4, seen: new Array(5e4).fill(1) },
    RangeError,
    "lower recall",
    "recall",
  ],
  [
    "decide",
    {
      n: 5,
      d: 3,
      recall: 2,
      seen: [100, 106, 112],
      compare: (a, b) => (Math.abs(a - b) < 10 ? 0 : a - b),
    },
    RangeError,
    "compare",
    "compare",
  ],
  ["decider", { seen: [1] }, TypeError, "the function that decider gives"],
  ["dealPools", { past: [1, 2] }, TypeError, "must be a count", "past"],
  ["dealPools", { trials: 2e6 }, RangeError, "in parts", "trials"],
  ["replayPolicy", { series: undefined }, TypeError, "neither"],
  ["replayPolicy", { pools: [range(1, 10)] }, TypeError, "both"],
  ["replayPolicy", { series: range(1, 9) }, RangeError, "at least one pool", "series"],
  [
    "replayPolicy",
    { series: [...range(1, 24), NaN] },
    RangeError,
    "position 25 of series",
    "series",
  ],
  [
    "replayPolicy",
    { series: undefined, pools: [range(1, 10), [1]] },
    RangeError,
    "pools[1] has 1",
    "pools",
  ],
  [
    "replayPolicy",
    { series: undefined, thresholds: [1], pools: [range(1, 10), [...range(1, 9), null]] },
    TypeError,
    "position 10 of pools[1]",
    "pools",
  ],
  ["percentileStrategy", { d: undefined, distribution: [1] }, TypeError, "d: 1"],
  [
    "policyOutcomes",
    { n: 1e9, windows: [{ positions: [1, 2e6], ranks: [1, 1e9] }] },
    RangeError,
    "takes anyone",
  ],
  [
    "policyOutcomes",
    { n: 1e15, windows: [{ positions: [1e7, 1e15], ranks: [1, 1e7] }] },
    RangeError,
    "width of a window",
  ],
  ["simulatePolicy", { rule: () => 1 }, TypeError, "rule at position 1"],
  ["simulatePolicy", { rule: "greedy" }, TypeError, "rule must be a function"],
  ["simulatePolicy", { n: 1e8 }, RangeError, "policyOutcomes"],
  ["simulatePolicy", payoffs([1e200]), RangeError, "rescale"],
  ["decide", { seen: undefined }, TypeError, "seen must be an array"],
  ["decide", { seen: range(1, 11) }, RangeError, "at most the largest n, 10"],
  ["decide", { seen: [1], refused: [2] }, RangeError, "only 1 have been seen"],
  ["decide", { seen: [1], refused: [1], accepted: [1] }, RangeError, "twice"],
  ["decide", { seen: [1, 2], accepted: [1, 2] }, RangeError, "choices = 1"],
  ["decide", { seen: [1], ended: true }, RangeError, "pool of that size"],
  [
    "decide",
    { seen: [1], ended: true, n: { from: 1, to: 2, weights: [0, 1] } },
    RangeError,
    "pool of that size",
  ],
  ["decide", { ...scores, compare: () => 0 }, TypeError, "give score"],
  ["decide", { ...scores, seen: [Infinity] }, RangeError, "position 1 must be finite"],
  ["percentileStrategy", {}, TypeError, "has only n"],
  ["percentileStrategy", { d: undefined, n: 1001 }, RangeError, "at most 1000"],
  ["percentileProbability", { d: undefined, cutoffs: [1] }, RangeError, "n = 10 entries"],
  [
    "percentileProbability",
    { d: undefined, n: 2, cutoffs: [0.5, 0.6] },
    RangeError,
    "must not increase",
  ],
  ["percentileProbability", { d: undefined, n: 1, cutoffs: [50] }, RangeError, "from 0 to 1"],
])("%s refuses %j", expectRefusal);

test("backtest points a scenario to replayPolicy", () => {
  const policy = calls.optimalPolicy(good);
  expect(() => backtest(range(1, 20), policy)).toThrow("replayPolicy");
});

test.each([
  { refusal: 0.1 },
  { past: 3 },
  { discount: 0.9 },
  { windows: [] },
  { n: { from: 1, to: 9 } },
  { thresholds: [12] },
])("the root points %j to the scenario entry", (options) => {
  expect(() => successProbability({ ...optimalStrategy(good), ...options })).toThrow(
    "satisficing-secretary/scenario",
  );
});
