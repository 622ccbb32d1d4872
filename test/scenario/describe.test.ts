import fc from "fast-check";
import { expect, test } from "vitest";
import { minimumRankStrategy } from "../../src/index.js";
import { decide, describePolicy } from "../../src/scenario/index.js";
import {
  gradedGoals,
  namedGoals,
  PAYOFF_FUNCTIONS,
  scenarios,
  scoreGoals,
  withRule,
} from "../support/scenarios.js";

const hunt = { n: { from: 15, to: 40 }, d: 3, refusal: 0.33 };

test("it tells the windows of the flat hunt in order", () => {
  expect(describePolicy(hunt).match(/\d+/g).map(Number)).toEqual([6, 7, 13, 2, 21, 3]);
});

test.each([
  [{ ...hunt, fallback: 1 }, "No candidate pays more than the fallback of 1."],
  [{ n: 5, distribution: [9, 8], prefer: "lower", fallback: 7 }, "No candidate costs less"],
  [{ ...hunt, recall: 2 }, "call decide"],
  [{ n: 20, d: 1, cost: 0.25 }, "Stop before you see anyone."],
  [
    { n: 13, payoffs: [0, 0, 1] },
    "to the 2nd best so far; from 9, to anyone ranked 2nd to 3rd so far",
  ],
  [
    { n: 3, distribution: [1, 2, 3, 4, 5, 6] },
    "scores at least 4.25; from 2, to anyone who scores at least 3.5",
  ],
  [{ n: 19, distribution: [1, 2, 3, 4, 5, 6] }, "4.25 at 17, 1 at 19."],
  [{ n: 9, d: 1, windows: [] }, "Make no offer."],
  [{ n: 9, d: 1, thresholds: [4], takeLast: true }, "from 9, to anyone."],
  [
    { n: 9, d: 1, thresholds: [4], quits: [{ positions: [7, 99] }] },
    "Stop rather than see candidate 7 or any later one.",
  ],
  [{ ...hunt, past: 30 }, "call decide"],
  [{ n: 50, d: 5, choices: 3 }, "With 1 choice left: Pass over the first 16"],
])("%j is told as it should be", (options, words) => {
  expect(describePolicy(options)).toContain(words);
});

test("it stays short, and says nothing undefined, for any rule", () => {
  const expectShort = (options) => {
    expect(describePolicy(options)).toMatch(/^(?!.*(undefined|NaN| \.)).{10,1500}$/);
  };
  expectShort({ ...minimumRankStrategy({ n: 5000 }), d: 1 });
  expectShort({ n: 200, payoffs: PAYOFF_FUNCTIONS.bestOrWorst, choices: 3 });
  expectShort({ n: 300, d: 40, choices: 30 });
  const any = fc.oneof(
    scenarios(1, 40),
    scenarios(1, 40, scoreGoals),
    scenarios(1, 9, gradedGoals),
    scenarios(1, 9, namedGoals),
  );
  fc.assert(fc.property(fc.oneof(any, any.chain(withRule)), expectShort));
});

test("decide's reason has the numbers, with enough digits to tell them apart", () => {
  expect(decide({ ...hunt, seen: [5, 2, 7, 1, 4, 3, 9] }).reason).toMatch(
    /candidate 7.* 61%, against 59% for going on\.$/,
  );
  expect(decide({ n: 100, d: 30, seen: [] }).reason).toMatch(/success is over 99%\.$/);
});
