import { describe, expect, test, vi } from "vitest";
import { policyPlot } from "../../src/plot/index.js";
import * as calls from "../../src/scenario/index.js";

// The shuffles of a replay would take most of the time, and meet no other scores.
vi.mock("../../src/scenario/play/shuffles.js", () => import("../support/no-shuffles.js"));

const MARKS = [80, 90, 100, 120];
const NORMAL = { normal: { mean: 100, sd: 10 } };
const DAYS = { rounds: 2, arrivals: { poisson: 1 }, departure: 0.25, fallback: 70 };

const SEARCHES = {
  "scores beside n": { n: 2, distribution: NORMAL, fallback: 70 },
  "ranks beside a law": { n: 2, d: 1, distribution: MARKS },
  "cutoffs for a seller": { ...DAYS, distribution: NORMAL },
  "cutoffs for a buyer": { ...DAYS, distribution: MARKS, prefer: "lower", fallback: 130 },
  "a shortlist": { ...DAYS, distribution: MARKS, shortlist: 2 },
  "two choices": { ...DAYS, arrivals: 2, distribution: MARKS, choices: 2 },
  "a market that is learned": { ...DAYS, distribution: NORMAL, meanError: 10, spreadError: 0.5 },
};

const SIZES = [
  "1e100",
  "1e160",
  "1e250",
  "1e400",
  "1e5000",
  "1e-250",
  "5e-324",
  "1e-400",
  "1e-5000",
  "1e-900000000000",
];
const EXTREMES = SIZES.flatMap((size) => [size, `-${size}`]);

/** The call must give an answer with no NaN in it, or else refuse with this key. */
function expectAnswerOrRefusal(key, score, call) {
  let answer;
  try {
    answer = call();
  } catch (error) {
    expect([score, error.name, error.key]).toEqual([score, "RangeError", key]);
    return;
  }
  const text = JSON.stringify(answer, (_, value) => (Number.isNaN(value) ? "NaN" : value));
  expect(text, score).not.toContain("NaN");
}

describe.each(Object.entries(SEARCHES))("with %s", (_, search) => {
  const arriving = (scores) => (search.rounds ? scores.map((score) => [score]) : scores);

  test("an extreme score in seen gets an answer or an error about seen", () => {
    for (const score of EXTREMES)
      for (const history of [
        { seen: arriving([score]) },
        { seen: arriving([score, 95]), gone: [1] },
      ])
        expectAnswerOrRefusal("seen", score, () => calls.decide({ ...search, ...history }));
  });

  test("an extreme score in pools gets an answer or an error about pools", () => {
    for (const score of EXTREMES) {
      const pools = [arriving([score, 95])];
      expectAnswerOrRefusal("pools", score, () => calls.replayPolicy({ ...search, pools }));
    }
  });

  test("an extreme cutoff gets an answer or an error about cutoffs", () => {
    const trusting = { ...search, meanError: 0, spreadError: 0 };
    const judges = search.shortlist || search.choices ? [] : [calls.policyOutcomes];
    for (const cutoffs of EXTREMES)
      for (const call of [...judges, calls.describePolicy, policyPlot, calls.simulatePolicy])
        expectAnswerOrRefusal("cutoffs", cutoffs, () => call({ ...trusting, cutoffs, trials: 2 }));
  });
});

test("a vast score is refused, unless the law is as large", () => {
  const seen = [[1e250]];
  expect(() => calls.decide({ ...DAYS, distribution: NORMAL, seen })).toThrow(
    expect.objectContaining({ key: "seen", message: expect.stringContaining("position 1") }),
  );
  const { valueIfOffer } = calls.decide({ ...DAYS, distribution: [1e250, 2e250], seen });
  expect(valueIfOffer.toNumber()).toBe(1e250);
});

describe.each([Infinity, 1e16])("a size of %d", (size) => {
  const messageOf = (call, options) => {
    try {
      calls[call]({ trials: 1, ...options });
    } catch (error) {
      return error.message;
    }
  };

  test.each([{ d: 2 }, { payoffs: [3, 1], choices: 2, refusal: 0.3, cost: 1e-20 }])(
    "is told to be 1e15 where that works: %j",
    (goal) => {
      for (const sized of [(to) => to, (to) => ({ from: 1, to })]) {
        expect(messageOf("optimalPolicy", { ...goal, n: sized(size) })).toContain("use 1e15");
        expect(calls.optimalPolicy({ ...goal, n: sized(1e15) }).value.isPositive()).toBe(true);
      }
    },
  );

  test.each([
    ["optimalPolicy", (n) => ({ n, distribution: MARKS })],
    ["optimalPolicy", (n) => ({ n, d: 1, past: 5 })],
    ["optimalPolicy", (n) => ({ n, d: 1, recall: 2 })],
    ["optimalPolicy", (n) => ({ n, d: 1, departure: 0.5 })],
    ["optimalPolicy", (n) => ({ n, d: 1, discount: 0.99 })],
    ["optimalPolicy", (n) => ({ n, payoffs: (rank) => -rank })],
    ["optimalPolicy", (to) => ({ n: { from: 1, to, poisson: 9 }, d: 1 })],
    ["optimalPolicy", (to) => ({ ...DAYS, arrivals: { from: 0, to }, d: 1 })],
    ["simulatePolicy", (n) => ({ n, d: 1 })],
    ["dealPools", (n) => ({ n, d: 1 })],
  ])("is not told so where 1e15 is refused: %s %#", (call, sized) => {
    expect(messageOf(call, sized(size))).not.toContain("1e15");
    expect(() => calls[call]({ trials: 1, ...sized(1e15) })).toThrow(RangeError);
  });
});
