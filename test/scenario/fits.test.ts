// Whether a call fits is a question with an answer, and the answer is the call's own.
import { expect, test } from "vitest";
import { fits } from "../../src/scenario/compose/fits.js";
import {
  decide,
  decider,
  optimalPolicy,
  policyOutcomes,
  simulatePolicy,
} from "../../src/scenario/index.js";
import { range } from "../support/oracles.js";

const CALLS = {
  value: optimalPolicy,
  outcomes: policyOutcomes,
  decide: (scenario) => decide({ ...scenario, seen: [] }),
  decider,
};

const normal = { normal: { mean: 100, sd: 10 } };
const sale = { rounds: 4, arrivals: 2, departure: 0.5, fallback: 0 };

/** For each method, a small search, and the changes that make it too large. */
const SEARCHES = [
  ["ranks", { n: 30, d: 2 }, { n: 1e15, discount: 0.5 }],
  ["a window", { n: 30, d: 2, recall: 2 }, { n: 1000, d: 30, recall: 40 }],
  [
    "boards of a past",
    { n: 10, d: 2, past: range(1, 5) },
    { n: 1000, d: 20, past: range(1, 1000) },
  ],
  ["boards of a law", { n: 10, d: 2, distribution: range(1, 50) }, { n: 1000, d: 30 }],
  ["scores", { n: 10, distribution: normal, fallback: 0 }, { n: 1e6, precision: 1000 }],
  ["ranks in rounds", { ...sale, d: 2 }, { rounds: 300, arrivals: 20, d: 40 }],
  ["ranks in Poisson rounds", { ...sale, d: 2, arrivals: { poisson: 1 } }, { precision: 200 }],
  ["a shortlist", { ...sale, distribution: range(1, 50), shortlist: 2 }, { shortlist: 20 }],
  ["cutoffs", { ...sale, distribution: normal }, { precision: 9 }],
  ["cutoffs far from the fallback", { ...sale, distribution: normal }, { fallback: -1e20 }],
  [
    "a long table",
    { ...sale, distribution: range(1, 9), choices: 2 },
    { rounds: 100, arrivals: 5, choices: 40 },
  ],
];

test.each(SEARCHES)("the answer for %s is that of each call", (_, small, changes) => {
  const large = { ...small, ...changes };
  for (const [task, call] of Object.entries(CALLS)) {
    expect(fits(small, task), task).toBe(true);
    expect(() => call(small), task).not.toThrow();
    expect(fits(large, task), task).toBe(false);
    expect(() => call(large), task).toThrow(
      expect.objectContaining({ name: "RangeError", key: expect.any(String) }),
    );
  }
});

test("a value can fit where advice after bad luck does not", () => {
  const search = { n: 3000, d: 3, past: 3000, precision: 6 };
  expect(fits(search, "value")).toBe(true);
  expect(fits(search, "decide")).toBe(false);
  const smaller = { n: 100, d: 3, past: 200, precision: 6 };
  expect(fits(smaller, "decider")).toBe(true);
  expect(fits(smaller, "unlucky decider")).toBe(false);
});

test("a smaller budget admits less, as a share or as work and memory", () => {
  const search = { n: 27, d: 3, past: 30, precision: 6 };
  expect(fits(search, "decider", 0.1)).toBe(true);
  expect(fits(search, "decider", 1e-6)).toBe(false);
  expect(fits(search, "decider", { work: 1e7, bytes: 1e8 })).toBe(true);
  expect(fits(search, "decider", { work: 100, bytes: 1e8 })).toBe(false);
  expect(fits(search, "decider", { work: 1e7, bytes: 100 })).toBe(false);
});

test("a rule that takes anyone for too long does not fit, also in two windows", () => {
  const n = 1_600_000;
  const windows = [
    { positions: [1, n / 2], ranks: [1, n] },
    { positions: [n / 2 + 1, n], ranks: [2, n] },
  ];
  const search = { n, d: 1, windows };
  expect(fits(search, "value")).toBe(false);
  expect(() => policyOutcomes(search)).toThrow(expect.objectContaining({ key: "windows" }));
  expect(simulatePolicy({ ...search, trials: 2, seed: 1 }).promised).toBeUndefined();
  expect(fits({ ...search, windows: undefined }, "value")).toBe(true);
});

test("options that cannot be read are an error, and not an answer", () => {
  expect(() => fits({ n: 5, d: 9 }, "value")).toThrow(expect.objectContaining({ key: "d" }));
});
