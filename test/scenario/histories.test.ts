import fc from "fast-check";
import { expect, test } from "vitest";
import { decide, optimalPolicy, policyOutcomes } from "../../src/scenario/index.js";
import { precisions } from "../support/arbitraries.js";
import { searchHistories } from "../support/histories.js";
import { rounded } from "../support/rounding.js";
import {
  asText,
  rankGoals,
  scenarios,
  scoreGoals,
  withRecall,
  withRule,
} from "../support/scenarios.js";
import { THOROUGH } from "../support/thorough.js";

const runs = { numRuns: THOROUGH ? 100 : 40 };
const most = THOROUGH ? 6 : 4;

const roundAll = ({ chosen, ...means }, precision) => ({
  ...Object.fromEntries(
    Object.entries(means).map(([key, value]) => [key, rounded(value, precision)]),
  ),
  chosen: chosen.map((chance) => rounded(chance, precision)),
});

const KINDS = {
  ranks: scenarios(1, most),
  "known scores": scenarios(1, most - 1, scoreGoals),
  recall: scenarios(1, most - 1, rankGoals).chain(withRecall),
};

test.each(Object.keys(KINDS))(
  "the best rule for %s has the outcomes of the best history search",
  (kind) => {
    fc.assert(
      fc.property(KINDS[kind], precisions, (scenario, precision) => {
        const expected = roundAll(searchHistories(scenario), precision);
        expect(optimalPolicy({ ...scenario, precision }).value.toString()).toBe(expected.value);
        expect(asText(policyOutcomes({ ...scenario, precision }))).toEqual(expected);
        if (kind !== "ranks") return;
        expect(roundAll(searchHistories(optimalPolicy(scenario)), precision)).toEqual(expected);
      }),
      runs,
    );
  },
);

test.each(["ranks", "known scores"])("any rule for %s has the outcomes of playing it", (kind) => {
  fc.assert(
    fc.property(KINDS[kind].chain(withRule), precisions, (policy, precision) => {
      expect(asText(policyOutcomes({ ...policy, precision }))).toEqual(
        roundAll(searchHistories(policy), precision),
      );
    }),
    runs,
  );
});

test.each(Object.keys(KINDS))(
  "decide is right for %s after any history, advised or not",
  (kind) => {
    fc.assert(
      fc.property(KINDS[kind], fc.nat(), (scenario, pick) => {
        const moments = [];
        searchHistories(scenario, (...moment) => moments.push(moment));
        const stride = Math.ceil(moments.length / 25);
        for (const [history, truth] of moments.filter(
          (_, index) => (index + pick) % stride === 0,
        )) {
          const step = decide({ ...scenario, ...history });
          expect([step.action, step.position, step.relativeRank]).toEqual([
            truth.action,
            truth.position,
            truth.relativeRank,
          ]);
          expect(
            [step.valueIfOffer, step.valueIfContinue, step.valueIfStop].map((value) =>
              value?.toString(),
            ),
          ).toEqual(
            [truth.ifOffer, truth.ifContinue, truth.ifStop].map((value) => value && rounded(value)),
          );
          expect(step.reason).not.toMatch(/undefined|NaN|candidate 0/);
        }
      }),
      runs,
    );
  },
);
