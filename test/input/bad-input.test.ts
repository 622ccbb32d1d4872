import { describe, expect, test } from "vitest";
import { CALLS, library } from "../support/calls.js";
import { range } from "../support/oracles.js";

const AMOUNTS = ["atLeast", "percent"];

function expectRefusal(call, kind, message) {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
}

test("the table of calls leaves out only the positional functions and the plot of a scenario", () => {
  const rest = Object.keys(library).filter((name) => !(name in CALLS));
  expect(rest.sort()).toEqual([
    "Decimal",
    "backtest",
    "binomial",
    "offer",
    "policyPlot",
    "relativeRanks",
    "select",
  ]);
});

describe.each(Object.entries(CALLS))("%s", (name, good) => {
  const withKey = (key, value) => () => library[name]({ ...good, [key]: value });

  test("refuses a positional call and a misspelt key", () => {
    for (const first of [12, undefined, null, [12, 2]]) {
      expectRefusal(() => library[name](first, 2), TypeError, "one object");
    }
    expectRefusal(withKey("takelast", true), TypeError, 'did you mean "takeLast"');
  });

  test("refuses a wrong type or value for each key, by name", () => {
    for (const [key, value] of Object.entries(good)) {
      const text = AMOUNTS.includes(key) ? "1,200" : String(value);
      const wrongTypes = typeof value === "string" ? [1, null] : [text, null, {}, 2n];
      for (const wrong of wrongTypes) expectRefusal(withKey(key, wrong), TypeError, key);
      const wrongValues = {
        string: ["other"],
        number: [
          NaN,
          Infinity,
          -0.5,
          ...([...AMOUNTS, "rescaleFactor"].includes(key) ? [] : [2.5, 1e300]),
        ],
        object: [[]],
      };
      for (const wrong of wrongValues[typeof value] ?? [])
        expectRefusal(withKey(key, wrong), RangeError, key);
      for (const wrong of [...wrongTypes, ...(wrongValues[typeof value] ?? [])])
        expect(withKey(key, wrong)).toThrow(expect.objectContaining({ key }));
    }
  });

  test("changes no argument, and treats an undefined key as left out", () => {
    const frozen = Object.entries(good).map(([key, value]) => [
      key,
      Array.isArray(value) ? Object.freeze([...value]) : value,
    ]);
    const options = Object.freeze({
      seed: undefined,
      precision: undefined,
      ...Object.fromEntries(frozen),
    });
    expect(library[name](options)).toEqual(library[name](good));
  });
});

test.each([
  [[0.37], RangeError, "positions, not fractions of n"],
  [[0], RangeError, "thresholds[0] must be a whole number from 1 to n + 1 = 101, but is 0"],
  [[102], RangeError, "but is 102"],
  [[30, NaN], RangeError, "thresholds[1]"],
  [[30, 52, 40], RangeError, "thresholds must not decrease, but thresholds[2] = 40 follows 52"],
  [Object.assign([30], { 2: 60 }), TypeError, "thresholds[1] must be a number, but is undefined"],
  [["38"], TypeError, 'the string "38"'],
  [38, TypeError, "must be an array"],
  [range(1, 101), RangeError, "1 to n = 100 entries"],
])("thresholds %j are refused", (thresholds, kind, message) => {
  expectRefusal(() => library.successProbability({ n: 100, d: 2, thresholds }), kind, message);
});

test.each([
  ["optimalStrategy", { d: 13 }, RangeError, "from 1 to 12"],
  ["phaseProbability", { end: 3 }, RangeError, "end must be a whole number from 4"],
  ["topTwoAdaptiveProbability", { thresholds: [4] }, RangeError, "exactly 2"],
  ["topTwoRelaxedProbability", { n: 1 }, RangeError, "at least 2"],
  ["annealingSearch", { initial: [3] }, RangeError, "d = 2 entries"],
  ["annealingSearch", { rescaleFactor: 0 }, RangeError, "above 0"],
  ["annealingSearch", { iteration: 5 }, TypeError, '"iterations"'],
  ["simulate", { trials: undefined }, TypeError, "trials"],
  ["smallestTolerance", { atLeast: 90 }, RangeError, "from 0 to 1"],
  ["expectedPayoff", { payoffs: [1, 2] }, RangeError, "payoffs[1] = 2 follows 1"],
  ["expectedPayoff", { payoffs: [1, -1] }, RangeError, "not negative"],
  ["expectedPayoff", { payoffs: Object.assign([3], { 2: 1 }) }, TypeError, "payoffs[1]"],
  ["advise", { payoffs: [1] }, TypeError, "both"],
  ["advise", { d: undefined }, TypeError, "neither"],
  ["advise", { relativeRank: 6 }, RangeError, "from 1 to 5"],
  ["startSelection", { compare: () => 0 }, TypeError, "not both"],
  ["startSelection", { seed: undefined }, TypeError, "needs a seed"],
  ["startSelection", { seed: undefined }, TypeError, "each search needs its own"],
  ["startSelection", { better: "lower" }, TypeError, 'did you mean "prefer"'],
  ["startSelection", { better: Math.max }, TypeError, 'did you mean "compare"'],
  ["optimalStrategy", { payoff: [3, 1] }, TypeError, 'did you mean "payoffs"'],
  ["optimalStrategy", { n: Infinity }, RangeError, "asymptoticStrategy"],
  ["simulate", { d: undefined, payoffs: [3, 1] }, TypeError, "expectedPayoff"],
  ["outcomePlot", { d: undefined, payoffs: [3, 1] }, TypeError, "expectedPayoff"],
  ["searchTracePlot", { trace: [{ iteration: 0 }] }, TypeError, "trace[0].current"],
])("%s refuses %j", (name, change, kind, message) => {
  expectRefusal(() => library[name]({ ...CALLS[name], ...change }), kind, message);
});

test.each([
  ["successProbability", { n: 1e15 + 1 }, "asymptoticStrategy"],
  ["successProbability", { n: 1e6, d: 1001 }, "at most 1000"],
  ["successProbability", { n: 1e6, thresholds: range(1, 1001) }, "at most 1000"],
  ["successProbability", { precision: 1001 }, "exactSuccessProbability"],
  ["successProbability", { n: 10_001, method: "paper" }, "telescoped"],
  ["successProbability", { n: 999, d: 101, method: "paper" }, "telescoped"],
  ["exactSuccessProbability", { n: 10_001 }, "successProbability"],
  ["classicProbability", { n: 10_001 }, "successProbability"],
  ["simulate", { n: 1e7 + 1 }, "lazy"],
  ["bruteForceSearch", { n: 100, d: 7 }, "optimalStrategy"],
  ["bruteForceSearch", { n: 1e6, d: 1000 }, "optimalStrategy"],
  ["annealingSearch", { n: 1e6 + 1 }, "optimalStrategy"],
  ["particleSwarmSearch", { particles: 10_001 }, "iterations"],
  ["searchSpaceSize", { n: 1e15, d: 5e14 }, "100000 digits"],
  ["asymptoticStrategy", { d: 101 }, "optimalStrategy"],
  ["rankProbabilities", { n: 1001, upTo: undefined }, "upTo"],
  ["stoppingProbabilities", { n: 100_001 }, "outcomeSummary"],
  ["outcomeSummary", { n: 1e15, thresholds: range(1, 3000).map((s) => s * 1e9) }, "fewer distinct"],
  ["expectedPayoff", { n: 200, payoffs: range(1, 101).fill(1) }, "at most 100"],
  ["expectedPayoff", { payoffs: [new library.Decimal("1e-99999999")] }, "rescale"],
  ["minimumRankStrategy", { n: 1e6 + 1 }, "optimalPayoffStrategy"],
])("limit %#: %s is refused, with the way out", (name, change, wayOut) => {
  expectRefusal(() => library[name]({ ...CALLS[name], ...change }), RangeError, wayOut);
});

test("the positional functions refuse bad input too", () => {
  const { binomial, offer, relativeRanks, select } = library;
  const rule = { n: 2, thresholds: [2] };
  expectRefusal(() => binomial("5", 2), TypeError, "n must");
  expectRefusal(() => binomial(-1, 0), RangeError, "n must");
  expectRefusal(() => binomial(5, 1.5), RangeError, "k must");
  expectRefusal(() => binomial(400_000, 200_000), RangeError, "100000 digits");
  expectRefusal(() => select(rule, [1, 2]), TypeError, "candidates");
  expectRefusal(() => select((async function* () {})(), rule), TypeError, "offer");
  expectRefusal(() => relativeRanks([1], { prefers: "lower" }), TypeError, '"prefer"');
  expectRefusal(() => offer(rule, 1), TypeError, "startSelection");
});
