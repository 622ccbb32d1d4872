// A recall so large that the long attempt at a tie does not fit in memory.
import { expect, onTestFinished, test, vi } from "vitest";
import { weigh } from "../../src/scenario/solve/advice.js";
import { appraiserOfPlans } from "../../src/scenario/methods/tables/appraiser.js";
import { Budget } from "../../src/scenario/solve/budget.js";
import { decide, optimalPolicy } from "../../src/scenario/index.js";
import { windowFamily } from "../../src/scenario/methods/tables/reach/families.js";
import { reachPlanner } from "../../src/scenario/methods/tables/reach/plan.js";
import { ReachWalk } from "../../src/scenario/methods/tables/reach/walk.js";
import { historyReader } from "../../src/scenario/read/history.js";
import { readScenario } from "../../src/scenario/read/scenario.js";
import { range } from "../support/oracles.js";
import { asText } from "../support/scenarios.js";
import { slowTest } from "../support/thorough.js";

/** The planner of a small search, with no memory for numbers of 300 digits. It notes each time that it says so. */
function starved(model, denied) {
  const planner = reachPlanner(windowFamily(model, false), false);
  const starve = (plan) => ({
    ...plan,
    cost: (arithmetic, ...rest) => {
      if (arithmetic.bits < 1000) return plan.cost(arithmetic, ...rest);
      denied.push(arithmetic);
      return { work: 0, bytes: Infinity };
    },
    values: (arithmetic, keep) => {
      expect(arithmetic.bits).toBeLessThan(1000);
      return plan.values(arithmetic, keep);
    },
  });
  return {
    ...planner,
    plan: (...given) => starve(planner.plan(...given)),
    widen: (...given) => starve(planner.widen(...given)),
  };
}

test.each([
  ["once", { payoffs: [0, 1], precision: 6 }],
  ["kept", { payoffs: [0, 1], precision: 6 }],
  ["kept", { payoffs: [0, 1, 1], choices: 2, refusal: 0.5, precision: 20 }],
  ["once", { payoffs: [0, 1], fallback: -1e12, precision: 4 }],
])("with no memory for a tie, the advice is the same: %s, %j", (use, goal) => {
  const scenario = { n: 7, recall: 2, ...goal };
  const { model } = readScenario("test", scenario);
  const denied = [];
  const appraise = appraiserOfPlans(starved(model, denied), new Budget("test"), use);
  denied.length = 0;
  for (const stride of range(1, 10)) {
    for (const count of range(0, 7)) {
      const seen = range(1, count).map((position) => (position * stride) % 11);
      const { moment } = historyReader(model, {}, undefined)({ seen });
      const step = appraise(moment, (appraisal) => weigh(model, moment, appraisal, false));
      expect(asText(decide({ ...scenario, seen }))).toMatchObject(asText(step));
    }
  }
  expect(denied.length).toBeGreaterThan(0);
});

test("a recall at the limit of 1.2.0 is admitted", () => {
  const walk = vi.spyOn(ReachWalk.prototype, "last").mockImplementation(() => {
    throw new Error("the walk has begun");
  });
  onTestFinished(() => walk.mockRestore());
  const scenario = { n: 2e5, d: 1, recall: 864, refusal: 0.33, precision: 8 };
  expect(() => optimalPolicy(scenario)).toThrow("begun");
  expect(() => decide({ n: 1000, d: 2, recall: 999, precision: 6, seen: [] })).toThrow("begun");
});

slowTest("a large recall meets a tie, and is not refused", () => {
  // With one to come, the second best so far ends second or third, and both pay 1.
  const search = { n: 40, payoffs: [0, 1, 1, 1, 1], recall: 17, precision: 6, seen: range(1, 39) };
  expect(asText(decide(search))).toMatchObject({
    action: "offer",
    position: 38,
    valueIfOffer: "1",
    valueIfContinue: "1",
  });
});
