import { expect, test } from "vitest";
import { CALLS, library } from "./support/calls.js";
import { range } from "./support/oracles.js";

const FINDERS = [
  "optimalStrategy",
  "bruteForceSearch",
  "annealingSearch",
  "particleSwarmSearch",
  "smallestTolerance",
  "optimalPayoffStrategy",
  "minimumRankStrategy",
];

const takers = Object.keys(CALLS).filter(
  (name) => "thresholds" in CALLS[name] && !name.startsWith("topTwo"),
);

test.each(FINDERS)("the result of %s feeds every function that takes a strategy", (finder) => {
  const found = library[finder](CALLS[finder]);
  expect(found.takeLast).toBe(true);
  for (const taker of takers) {
    const goal = taker === "advise" && found.payoffs ? { d: undefined } : {};
    const used = Object.entries(found).filter(([key]) => key in CALLS[taker] || key === "payoffs");
    expect(library[taker]({ ...CALLS[taker], ...found, ...goal })).toEqual(
      library[taker]({ ...CALLS[taker], ...Object.fromEntries(used), ...goal }),
    );
  }
  expect(library.select(range(1, 12), found).position).toBe(found.thresholds[0]);
});

test("every key of every result is admitted by the next call", () => {
  const { offer, select, startSelection, toleranceForPercent } = library;
  const rule = { n: 1, thresholds: [1] };
  const results = Object.keys(CALLS)
    .filter((name) => !name.endsWith("Plot"))
    .map((name) => library[name](CALLS[name]))
    .filter((result) => result.constructor === Object);
  for (const result of [...results, select([1], rule), offer(startSelection(rule), 1)]) {
    expect(toleranceForPercent({ ...result, n: 50, percent: 10 })).toBe(5);
  }
});

test("takeLast is echoed only where it was given", () => {
  expect(Object.keys(library.optimalStrategy({ n: 9, d: 2 }))).toEqual([
    "n",
    "d",
    "thresholds",
    "probability",
  ]);
});
