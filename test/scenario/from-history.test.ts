import { expect, test } from "vitest";
import { decide, simulatePolicy } from "../../src/scenario/index.js";

const DIE = [1, 2, 3, 4, 5, 6];
const WEEK = { rounds: 6, arrivals: { poisson: 0.8 }, distribution: DIE, fallback: 1 };
const BY_POSITION = { byPosition: [[9], [1, 2], [2, 8], [3, 4]] };

// In each of these, decide's value is exact, so a simulation differs from it only by chance.
const HISTORIES = {
  "a known n": { n: 6, distribution: DIE, cost: 0.2, seen: [2, 6] },
  "a range of n": { n: { from: 1, to: 7 }, distribution: DIE, fallback: 0, seen: [3, 1, 2, 2, 4] },
  "n with weights": {
    n: { from: 1, to: 5, weights: [50, 9, 0, 1, 2] },
    distribution: DIE,
    fallback: 0,
    seen: [1, 1],
  },
  "a Poisson n": { n: { from: 0, to: 9, poisson: 2 }, distribution: DIE, seen: [1, 1, 2, 1] },
  "a range of n with going back": {
    n: { from: 2, to: 5 },
    departure: 0.4,
    distribution: DIE,
    fallback: 0,
    cost: 0.5,
    seen: [2, 5, 1],
  },
  "no going back": { ...WEEK, departure: 1, roundCost: 0.3, seen: [[6, 5], [6]] },
  "nothing seen": { ...WEEK, departure: 0.5, discount: 0.8, seen: [] },
  "going on at a loss": { ...WEEK, departure: 0.5, roundCost: 9, seen: [[2]] },
  "more than can come": { ...WEEK, arrivals: 1, departure: 0.5, seen: [[5, 5, 5], [], [4], []] },
  "a law for each round": {
    rounds: 4,
    departure: 0.5,
    distribution: BY_POSITION,
    fallback: 0,
    seen: [[], [2, 1, 1]],
  },
  "a law for each position": { n: 4, distribution: BY_POSITION, seen: [9, 2] },
  leaving: { ...WEEK, departure: 0, roundCost: 0.4, seen: [[6], [4, 2]], leaving: [1] },
  gone: { ...WEEK, departure: 0.1, roundCost: 0.4, seen: [[6], [5, 3], []], gone: [1, 2] },
  refusals: { ...WEEK, departure: 0.2, refusal: 0.5, seen: [[6, 6], [5], [], []], refused: [1] },
  discount: { ...WEEK, departure: 0.3, discount: 0.7, cost: 0.1, seen: [[5], [3]] },
  prices: { ...WEEK, departure: 0.3, prefer: "lower", fallback: 9, seen: [[5], [2, 4], [], []] },
  "a shortlist": { ...WEEK, departure: 0.3, refusal: 0.4, shortlist: 1, seen: [[5, 4, 6], []] },
  "several choices": {
    ...WEEK,
    departure: 0.3,
    choices: 3,
    refusal: 0.2,
    shortlist: 3,
    seen: [[6, 2], [5], [4]],
    accepted: [1],
  },
  takeLast: { n: 4, departure: 0, distribution: DIE, takeLast: true, cost: 1, seen: [4, 1] },
};

test.each(Object.entries(HISTORIES))("going on earns valueIfContinue, with %s", (_, search) => {
  const { estimate, standardError } = simulatePolicy({ ...search, trials: 4000 });
  const promised = decide(search).valueIfContinue.toNumber();
  expect(Math.abs(estimate - promised)).toBeLessThan(4.5 * standardError);
});

test("lengths and unused choices count from the history on", () => {
  const search = { ...WEEK, arrivals: 1, departure: 1, choices: 2, trials: 50, accepted: [1] };
  const [never, always] = [7, 0].map((cutoffs) =>
    simulatePolicy({ ...search, cutoffs, seen: [[3], [2]] }),
  );
  expect([never.estimate, never.unfilled, ...new Set(never.quantiles.length)]).toEqual([1, 1, 4]);
  expect([always.unfilled, ...new Set(always.quantiles.length)]).toEqual([0, 1]);
});

test("a rule function sees the history at its own positions, and is first asked after it", () => {
  const asked = [];
  const rule = (ranks, left, scores) => asked.push([ranks, left, scores]) > 0;
  const seen = [{ bid: 7.5 }, { bid: "9" }, { bid: 8n }];
  simulatePolicy({ n: 5, distribution: [8.5], seen, score: ({ bid }) => bid, rule, trials: 1 });
  expect(asked).toEqual([[[1, 1, 2, 2], 1, [7.5, 9, 8, 8.5]]]);
});

test.each([
  ["seen", { ...WEEK, departure: 0.5, seen: [[], [], [], [], [], [3]] }],
  ["seen", { n: 2, distribution: DIE, seen: [1, 2] }],
  ["accepted", { n: 4, distribution: DIE, seen: [1, 2], accepted: [2] }],
  ["ended", { n: { from: 1, to: 4 }, distribution: DIE, seen: [1, 2], ended: true }],
  ["assumed", { n: 6, distribution: DIE, seen: [1, 2, 3], assumed: { n: 2 } }],
])("a history with nothing to go on to is refused, and blames %s", (key, search) => {
  const run = () => simulatePolicy({ ...search, trials: 1 });
  expect(run).toThrow(/nothing to go on to/);
  expect(run).toThrow(expect.objectContaining({ name: "RangeError", key }));
});

test.each([
  ["TypeError", { n: 5, d: 1, seen: [1] }],
  ["TypeError", { n: 5, distribution: DIE, gone: [1] }],
  ["RangeError", { n: 5, distribution: DIE, seen: [1e200] }],
])("a history that cannot be played is a %s about seen", (name, search) => {
  expect(() => simulatePolicy({ ...search, trials: 1 })).toThrow(
    expect.objectContaining({ name, key: "seen" }),
  );
});
