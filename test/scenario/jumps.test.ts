import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { fraction } from "../../src/arithmetic/fraction.js";
import {
  optimalPayoffStrategy,
  optimalStrategy,
  outcomeSummary,
  successProbability,
} from "../../src/index.js";
import { optimalPolicy, policyOutcomes } from "../../src/scenario/index.js";
import { BestGuide } from "../../src/scenario/methods/ranks/best.js";
import { fixedPointOfWalk, FixedWalk, rewardsOf } from "../../src/scenario/methods/ranks/fixed.js";
import { ERROR_OF_TERM, jump, longestJump, normOf } from "../../src/scenario/methods/ranks/jump.js";
import { RANKS } from "../../src/scenario/methods/ranks/method.js";
import { tallyByWalks } from "../../src/scenario/methods/ranks/tally-by-walks.js";
import { Vector } from "../../src/scenario/methods/ranks/vector.js";
import { followRule, walkBack } from "../../src/scenario/methods/ranks/walk.js";
import { readPolicy } from "../../src/scenario/read/rule.js";
import { widthOf } from "../../src/scenario/model/rule.js";
import { inBigints } from "../../src/scenario/solve/attempts.js";
import { errorScaleOf } from "../../src/scenario/solve/error-scale.js";
import { valueOfGain } from "../../src/scenario/solve/method.js";
import { fixedPointOfPass, tallyForward } from "../../src/scenario/solve/tally.js";
import { between, precisions, problems, strategies } from "../support/arbitraries.js";
import { asText, listGoals, scenarios, withRule } from "../support/scenarios.js";
import { THOROUGH } from "../support/thorough.js";

const runs = { numRuns: THOROUGH ? 600 : 20 };
const large = scenarios(300, 4000, listGoals).map((scenario) => ({ ...scenario, discount: 1 }));

function walkOf(model, stage, jumps) {
  const arithmetic = fixedPointOfWalk(model, errorScaleOf(model, "rounded"), stage);
  return new FixedWalk(model, rewardsOf(model, arithmetic), arithmetic, 1, jumps);
}

/** The value and the rule from a walk in bigints, for a given rule or else the best one. */
const walked = (model, jumps, rule) =>
  inBigints((stage) => {
    const guide = rule ? followRule(rule) : new BestGuide(model);
    const walk = walkBack(walkOf(model, stage, jumps), guide, 0);
    const value = valueOfGain(model, walk.arithmetic, walk.unscaled(walk.going(model.choices)));
    return asText({ value, ...guide.rule });
  });

/** A rule's outcomes from one pass forward, which visits every position. */
const tallyByPass = (model, rule) =>
  inBigints((stage) =>
    tallyForward(model, fixedPointOfPass(model, "rounded", stage), rule, (_, position, runs) =>
      fraction(widthOf(runs, position), position),
    ),
  );

test("jumps agree with single steps, in value and in every window", () => {
  fc.assert(
    fc.property(large, fc.constantFrom(2, 20), (scenario, precision) => {
      const { model } = readPolicy("policyOutcomes", { ...scenario, precision });
      expect(walked(model, true)).toEqual(walked(model, false));
    }),
    runs,
  );
});

test("they do for a given rule too, and for its other outcomes", () => {
  fc.assert(
    fc.property(large.chain(withRule), (policy) => {
      const { model, rule } = readPolicy("policyOutcomes", policy);
      expect(walked(model, true, rule)).toEqual(walked(model, false, rule));
      expect(asText(tallyByWalks(model, rule))).toEqual(asText(tallyByPass(model, rule)));
    }),
    runs,
  );
});

test.each([
  { n: 5000, d: 1, fallback: 0.5, cost: 0.00006 },
  { n: { from: 1, to: 5000 }, d: 3, cost: 0.0009 },
  { n: 5000, payoffs: [0, 1], fallback: 0.2, cost: 0.00005 },
])("no jump passes the start or the end of a stretch of stopping, in %j", (scenario) => {
  const { model } = readPolicy("policyOutcomes", scenario);
  const stepped = walked(model, false);
  expect(new Set(stepped.stretches[0].map(({ quits }) => quits)).size).toBe(2);
  expect(walked(model, true)).toEqual(stepped);
});

test("no jump passes a change in who is worth more than the fallback while a gain is tied", () => {
  const { windows } = optimalPolicy({ n: 10_000, payoffs: [0, 1] });
  expect(windows[1]).toEqual({ left: 1, positions: [5001, 9999], ranks: [1, 2] });
});

test("a walk is within its error bound of the same walk at many more bits", () => {
  fc.assert(
    fc.property(large.chain(withRule), (policy) => {
      const { model, rule } = readPolicy("policyOutcomes", policy);
      const [few, many] = [1, 60].map((precision) => {
        const walk = walkOf({ ...model, precision }, "short", precision === 1);
        return walkBack(walk, followRule(rule), 0);
      });
      const error =
        few.going(model.choices) -
        (many.going(model.choices) >> (many.arithmetic.shift - few.arithmetic.shift));
      expect(error < 0n ? -error : error).toBeLessThanOrEqual(few.arithmetic.slack);
    }),
    runs,
  );
});

test("one jump is within the error that its terms are allowed", () => {
  fc.assert(
    fc.property(between(1e3, 1e12), between(1, 12), (position, d) => {
      const { model } = readPolicy("policyOutcomes", {
        n: position,
        d,
        refusal: 0.33,
        precision: 1,
      });
      const arithmetic = fixedPointOfWalk(model, errorScaleOf(model, "rounded"), "short");
      const jumped = (shift) => {
        const worth = Array.from(
          { length: d },
          (_, index) => (arithmetic.of(1n) / BigInt(index + 3)) << shift,
        );
        const segment = {
          rewards: rewardsOf(model, arithmetic),
          start: new Vector(worth, [0n, 0n], 1n, BigInt(position)),
          position,
          moves: [{ runs: [[1, d]], quits: false }],
          widths: [d],
          guards: [],
          onTerm: vi.fn(),
        };
        const end = jump(segment, longestJump(position, normOf(d, d)));
        return { values: [...end.worth, ...end.going], terms: segment.onTerm.mock.calls.length };
      };
      const [few, many] = [0n, 200n].map(jumped);
      for (const [index, value] of few.values.entries())
        expect(Math.abs(Number(value - (many.values[index] >> 200n)))).toBeLessThanOrEqual(
          few.terms * ERROR_OF_TERM,
        );
    }),
    runs,
  );
});

test("takeLast keeps the jumps, and changes no chance of success", () => {
  const game = { n: 1e15, d: 3, refusal: 0.33 };
  const forced = optimalPolicy({ ...game, takeLast: true });
  expect(forced.value).toEqual(optimalPolicy(game).value);
  expect(forced.windows.at(-1)).toEqual({ left: 1, positions: [1e15, 1e15], ranks: [1, 1e15] });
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
  const { model } = readPolicy("policyOutcomes", hunt);
  let work = 0;
  const budget = {
    expect: () => undefined,
    blame: () => undefined,
    limit: 1e6,
    spend: (more) => expect((work += more)).toBeLessThan(1e6),
  };
  expect(RANKS.solve({ ...model, budget }).value.toNumber()).toBeCloseTo(
    optimalPolicy({ n: { from: 1, to: 1e6 }, d: 3, cost: 1e-6 }).value.toNumber(),
    4,
  );
});
