import { describe, expect, test } from "vitest";
import * as calls from "../../src/scenario/index.js";
import { hasPoissonArrivals } from "../../src/scenario/model/rounds.js";
import { readScenario } from "../../src/scenario/read/scenario.js";

const SALE = {
  rounds: 3,
  arrivals: { poisson: 2 },
  departure: 0.25,
  fallback: 80,
  distribution: { normal: { mean: 100, sd: 10 } },
};
const ERRORS = ["meanError", "spreadError", "rateError"];

const modelOf = (keys) => readScenario("decide", { ...SALE, ...keys }).model;
const refusal = (name, key, text) =>
  expect.objectContaining({ name, key, message: expect.stringMatching(text) });

test("with no error given, the scenario is trusted", () => {
  const trusting = { kind: "scoresInRounds", meanError: 0, spreadError: 0, rateError: 0 };
  expect(modelOf({})).toMatchObject(trusting);
  expect(modelOf({ meanError: 0, spreadError: "0", rateError: 0 })).toMatchObject(trusting);
});

describe.each(ERRORS)("%s", (key) => {
  test("alone makes the search one that learns", () => {
    expect(modelOf({ [key]: "1.5" })).toMatchObject({ kind: "learning", [key]: 1.5 });
  });

  test("goes with several choices and going back only where the arrivals are Poisson", () => {
    expect(modelOf({ [key]: 0.5, choices: 2 }).kind).toBe("learning");
    expect(() => modelOf({ [key]: 0.5, choices: 2, arrivals: 2 })).toThrow(
      refusal("TypeError", key, /several choices/),
    );
  });

  test.each(["optimalPolicy", "bestCutoffs", "policyOutcomes", "describePolicy"])(
    "is refused by %s, and both ways out work",
    (call) => {
      expect(() => calls[call]({ ...SALE, [key]: 0.5 })).toThrow(
        refusal("TypeError", key, /simulatePolicy.* to 0/),
      );
      expect(calls[call]({ ...SALE, [key]: 0 })).toBeDefined();
      expect(calls.simulatePolicy({ ...SALE, [key]: 0.5, trials: 2 }).trials).toBe(2);
    },
  );

  test("can be assumed", () => {
    const play = (value) => calls.simulatePolicy({ ...SALE, assumed: { [key]: value }, trials: 2 });
    expect(play(0.5).trials).toBe(2);
    expect(() => play(-1)).toThrow(refusal("RangeError", "assumed", `${key} must be`));
  });
});

test.each(["spreadError", "rateError"])("%s is from 0 to 1.5", (key) => {
  for (const value of [-0.1, 1.51, NaN])
    expect(() => modelOf({ [key]: value })).toThrow(refusal("RangeError", key, /from 0 to 1.5/));
});

test("spreadError needs a law with some variance", () => {
  expect(() => modelOf({ spreadError: 0.5, distribution: [5, 5] })).toThrow(
    refusal("RangeError", "spreadError", /variance/),
  );
});

test.each([
  [{}, true],
  [{ arrivals: [{ poisson: 1 }, 0, { from: 0, to: 0 }] }, true],
  [{ arrivals: [{ poisson: 1 }, { poisson: 1 }, 1] }, false],
  [{ arrivals: { from: 0, to: 9, poisson: 1 } }, false],
  [{ arrivals: undefined }, false],
  [{ rounds: undefined, arrivals: undefined, n: { from: 0, to: 9, poisson: 1 } }, false],
])("rateError needs Poisson arrivals in every round: %j", (keys, isPoisson) => {
  expect(hasPoissonArrivals(modelOf(keys))).toBe(isPoisson);
  const read = () => modelOf({ ...keys, rateError: 0.5 });
  if (isPoisson) expect(read().rateError).toBe(0.5);
  else expect(read).toThrow(refusal("TypeError", "rateError", /Poisson/));
});
