import { expect, test } from "vitest";
import { optimalStrategy, successProbability } from "../../src/index.js";
import * as calls from "../../src/scenario/index.js";
import { range } from "../support/oracles.js";

const good = { n: 10, d: 2 };
const scores = { d: undefined, distribution: [1, 2] };
const window = { positions: [1, 5], ranks: [1, 1] };
const payoffs = (value) => ({ d: undefined, payoffs: value });

function expectRefusal(call, options, kind, message) {
  const own = { simulatePolicy: { trials: 2 }, decide: { seen: [] } }[call];
  const run = () => calls[call]({ ...good, ...own, ...options });
  expect(run).toThrow(kind);
  expect(run).toThrow(message);
}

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
  [{ payoffs: [1] }, TypeError, "got d and payoffs"],
  [{ d: undefined }, TypeError, "got none"],
  [{ d: 11 }, RangeError, "from 1 to 10"],
  [payoffs((rank) => (rank < 3 ? 1 : NaN)), RangeError, "payoffs(3, 10) must be finite"],
  [payoffs(() => true), TypeError, "payoffs(1, 10)"],
  [{ ...payoffs(() => 1), n: 2001 }, RangeError, "give payoffs as a list"],
  [{ choices: 11 }, RangeError, "choices must be at most the largest n, 10"],
  [{ recall: -1 }, RangeError, "recall"],
  [{ ...scores, recall: 1 }, TypeError, "recall cannot go with distribution"],
  [{ ...scores, distribution: [] }, RangeError, "at least 1"],
  [{ ...scores, distribution: ["1", ""] }, TypeError, "distribution[1]"],
  [{ ...scores, n: 1e6, choices: 2 }, RangeError, "n times choices"],
  [{ n: 100, d: 30, recall: 6 }, RangeError, "lower recall"],
  [{ n: 1e6, d: 5, recall: 4 }, RangeError, "most work"],
  [{ n: 1e6, d: 2000, choices: 50 }, RangeError, "most work"],
])("every call refuses the scenario %j", (options, kind, message) => {
  for (const call of [
    "optimalPolicy",
    "policyOutcomes",
    "simulatePolicy",
    "describePolicy",
    "decide",
  ]) {
    expectRefusal(call, options, kind, message);
  }
});

test.each([
  [{ windows: [window], thresholds: [2] }, TypeError, "windows and thresholds"],
  [{ windows: [window], takeLast: true }, TypeError, "only with thresholds"],
  [{ windows: [window], recall: 1 }, TypeError, "cannot go with recall"],
  [{ ...scores, thresholds: [2] }, TypeError, "give cutoffs"],
  [{ cutoffs: [[1]] }, TypeError, "need a distribution"],
  [{ ...scores, cutoffs: [[1]] }, RangeError, "each of the 10 positions"],
  [{ ...scores, choices: 2, cutoffs: [range(1, 10)] }, RangeError, "each of the 2 numbers"],
  [{ quits: [{ positions: [2, 3] }] }, TypeError, "no rule alone"],
  [{ windows: [{ ...window, rank: [1, 1] }] }, TypeError, 'windows[0] got the unknown key "rank"'],
  [{ windows: [{ ...window, positions: [5, 2] }] }, RangeError, "windows[0].positions[1]"],
  [{ windows: [{ ...window, left: 1 }], choices: 2 }, RangeError, "left = 2"],
  [{ thresholds: [5, 3] }, RangeError, "must not decrease"],
  [{ thresholds: [5], takeLast: true, n: { from: 5, to: 9 } }, TypeError, "known n"],
  [{ seen: [1] }, TypeError, "only decide"],
])("the rule %j is refused", (options, kind, message) => {
  for (const call of ["policyOutcomes", "simulatePolicy", "describePolicy"])
    expectRefusal(call, options, kind, message);
});

test.each([
  ["policyOutcomes", { rule: () => true }, TypeError, "only simulatePolicy"],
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

test.each([{ refusal: 0.1 }, { windows: [] }, { n: { from: 1, to: 9 } }, { thresholds: [12] }])(
  "the root points %j to the scenario entry",
  (options) => {
    expect(() => successProbability({ ...optimalStrategy(good), ...options })).toThrow(
      "satisficing-secretary/scenario",
    );
  },
);
