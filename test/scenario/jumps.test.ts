import fc from "fast-check";
import { expect, test } from "vitest";
import {
  optimalPayoffStrategy,
  optimalStrategy,
  outcomeSummary,
  successProbability,
} from "../../src/index.js";
import { Budget } from "../../src/scenario/core/budget.js";
import { tallyForward } from "../../src/scenario/core/forward.js";
import { settle } from "../../src/scenario/core/gauge.js";
import { optimalPolicy, policyOutcomes } from "../../src/scenario/index.js";
import { followSchedule } from "../../src/scenario/ranks/guide.js";
import { judgeRanks, solveRanks, tallyBackward } from "../../src/scenario/ranks/solve.js";
import { Walk, walkGauge } from "../../src/scenario/ranks/walk.js";
import { readPolicy } from "../../src/scenario/read/rule.js";
import { between, precisions, problems, strategies } from "../support/arbitraries.js";
import { asText, listGoals, scenarios, withRule } from "../support/scenarios.js";
import { THOROUGH } from "../support/thorough.js";

const runs = { numRuns: THOROUGH ? 600 : 20 };
const large = scenarios(300, 4000, listGoals);
const settled = (model, work) => asText(settle(model.precision, new Budget("test"), work));

test("jumps agree with single steps, in value and in every window", () => {
  fc.assert(
    fc.property(large, fc.constantFrom(2, 20), (scenario, precision) => {
      const { model } = readPolicy("test", { ...scenario, precision });
      const solved = (jumps) => settled(model, (attempt) => solveRanks(model, attempt, jumps));
      expect(solved(true)).toEqual(solved(false));
    }),
    runs,
  );
});

test("they do for a given rule too, and for its other outcomes", () => {
  fc.assert(
    fc.property(large.chain(withRule), (policy) => {
      const { model, given, budget } = readPolicy("test", policy);
      const judged = (jumps) =>
        settled(model, (attempt) => judgeRanks(model, given.schedule, attempt, jumps));
      expect(judged(true)).toBe(judged(false));
      expect(asText(tallyBackward(model, given.schedule, budget))).toEqual(
        settled(model, (attempt) => tallyForward(model, given.schedule, attempt)),
      );
    }),
    runs,
  );
});

test.each([
  { n: 5000, d: 1, fallback: 0.5, cost: 0.00006 },
  { n: { from: 1, to: 5000 }, d: 3, cost: 0.0009 },
  { n: 5000, payoffs: [0, 1], fallback: 0.2, cost: 0.00005 },
])("no jump passes the start or the end of a stretch of stopping, in %j", (scenario) => {
  const { model } = readPolicy("test", scenario);
  const solved = (jumps) => settled(model, (attempt) => solveRanks(model, attempt, jumps));
  const stepped = solved(false);
  expect(new Set(stepped.schedule[0].map(({ quits }) => quits)).size).toBe(2);
  expect(solved(true)).toEqual(stepped);
});

test("a walk is within its slack of the same walk at many more bits", () => {
  fc.assert(
    fc.property(large.chain(withRule), (policy) => {
      const { model, given, budget } = readPolicy("test", policy);
      const [few, many] = [1, 60].map((precision) => {
        const gauge = walkGauge(model, model.units, { precision, final: false, budget });
        const hire = given.schedule.map(() => gauge.of(-model.fallback));
        const rewards = { payoffs: model.payoffs, hire, cost: gauge.of(model.cost) };
        return new Walk(
          model,
          rewards,
          followSchedule(given.schedule),
          gauge,
          precision === 1,
        ).backTo(0);
      });
      const error =
        few.here.going.at(-1) - (many.here.going.at(-1) >> (many.gauge.shift - few.gauge.shift));
      expect(error < 0n ? -error : error).toBeLessThanOrEqual(few.gauge.slack);
    }),
    runs,
  );
});

const thresholdsOf = ({ windows }, count) =>
  Array.from(
    { length: count },
    (_, index) => windows.find(({ ranks }) => ranks[1] > index).positions[0],
  );

test("a plain scenario gives the root's thresholds and digits, up to n = 10^15", () => {
  fc.assert(
    fc.property(
      fc.oneof(problems(40, 40), problems(1e5, 12), problems(1e15, 8)),
      precisions,
      (problem, precision) => {
        const [best, policy] = [optimalStrategy, optimalPolicy].map((call) =>
          call({ ...problem, precision }),
        );
        expect([thresholdsOf(policy, problem.d), `${policy.value}`]).toEqual([
          best.thresholds,
          `${best.probability}`,
        ]);
      },
    ),
    runs,
  );
});

test("so do falling payoffs", () => {
  fc.assert(
    fc.property(between(4, 1e15), (n) => {
      const best = optimalPayoffStrategy({ n, payoffs: [10, 5.5, 2, 2] });
      const policy = optimalPolicy(best);
      expect([thresholdsOf(policy, 4), policy.value]).toEqual([best.thresholds, best.payoff]);
    }),
    { numRuns: 5 },
  );
});

test("a strategy from the root has the root's outcomes, at any n", () => {
  fc.assert(
    fc.property(fc.oneof(strategies(30), strategies(1e15, 4)), (strategy) => {
      const { value, expectedInterviews, chosen } = policyOutcomes(strategy);
      const summary = outcomeSummary(strategy);
      expect(asText([value, expectedInterviews, chosen[0]])).toEqual(
        asText([successProbability(strategy), summary.expectedInterviews, summary.noSelection]),
      );
    }),
    runs,
  );
});

test("jumps get away from the end of a vast range, where going on is worth almost nothing", () => {
  const hunt = { n: { from: 1, to: 1e15 }, d: 3, cost: 1e-15 };
  const { model } = readPolicy("test", hunt);
  let work = 0;
  const budget = {
    expect: () => undefined,
    spend: (more) => expect((work += more)).toBeLessThan(1e6),
  };
  expect(settle(20, budget, (attempt) => solveRanks(model, attempt)).value.toNumber()).toBeCloseTo(
    optimalPolicy({ n: { from: 1, to: 1e6 }, d: 3, cost: 1e-6 }).value.toNumber(),
    4,
  );
});
