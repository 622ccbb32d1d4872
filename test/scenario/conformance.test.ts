// What every method must do. A new method gets one row in KINDS.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../src/random/generator.js";
import {
  decide,
  decider,
  optimalPolicy,
  policyOutcomes,
  replayPolicy,
} from "../../src/scenario/index.js";
import { marketOf } from "../../src/scenario/methods/cutoffs/market.js";
import { CUTOFFS, valuedBest } from "../../src/scenario/methods/cutoffs/method.js";
import { methodOf } from "../../src/scenario/methods/methods.js";
import { startOf } from "../../src/scenario/model/model.js";
import { gameOf } from "../../src/scenario/play/game.js";
import { Mean } from "../../src/scenario/play/mean.js";
import { poolDealer } from "../../src/scenario/play/pools.js";
import { readPolicy } from "../../src/scenario/read/rule.js";
import { TOO_CLOSE } from "../../src/scenario/solve/attempts.js";
import { expertFrom } from "../../src/scenario/solve/method.js";
import { between } from "../support/arbitraries.js";
import { searchHistories } from "../support/histories.js";
import { byRound, poolsOf, total } from "../support/pools.js";
import { valueByQuadrature } from "../support/quadrature.js";
import { over } from "../support/ratio.js";
import { rounded } from "../support/rounding.js";
import {
  asText,
  gradedGoals,
  inRounds,
  listGoals,
  namedGoals,
  pastGoals,
  rankGoals,
  scenarios,
  scoreGoals,
  withDeparture,
  withPoisson,
  withRecall,
  withRule,
} from "../support/scenarios.js";
import { THOROUGH } from "../support/thorough.js";

const runs = { numRuns: THOROUGH ? 40 : 25 };
const most = THOROUGH ? 6 : 4;

/** Few digits meet rounding boundaries and run in doubles. Many digits run in bigints. */
const precisions = fc.oneof(between(1, 8), fc.constantFrom(20, 40));

const unlimited = (scenario) => ({ ...scenario, shortlist: undefined });

const fewRanks = (to) => listGoals(Math.min(to, 2));

/** For each method, scenarios that the search over whole histories can take, and larger ones. */
const KINDS = {
  ranks: [scenarios(1, most), scenarios(5, 300)],
  recall: [
    scenarios(1, most - 1, rankGoals).chain(withRecall),
    scenarios(5, 25, listGoals).chain(withRecall),
  ],
  scores: [
    scenarios(1, most - 1, scoreGoals),
    fc.oneof(scenarios(5, 60, scoreGoals), scenarios(1, 20, namedGoals)),
  ],
  "boards of a law": [
    scenarios(1, most - 1, gradedGoals),
    scenarios(5, 30, (to) => gradedGoals(to, listGoals)),
  ],
  "boards of a past": [
    scenarios(1, most - 1, pastGoals(most + 1)),
    scenarios(5, 20, pastGoals(28, listGoals)),
  ],
  "ranks with departures": [
    scenarios(1, most - 1).chain(withDeparture),
    scenarios(5, 25, listGoals).chain(withDeparture),
  ],
  "a past with departures": [
    scenarios(1, 3, pastGoals(most + 1)).chain(withDeparture),
    scenarios(5, 14, pastGoals(20, fewRanks)).chain(withDeparture),
  ],
  "scores with departures": [
    scenarios(1, 3, scoreGoals).chain(withDeparture),
    scenarios(5, 25, scoreGoals).chain(withDeparture),
  ],
  "ranks in rounds": [
    scenarios(1, Math.min(most, 5), listGoals).chain(inRounds),
    scenarios(4, 9, listGoals).chain(withPoisson),
  ],
  "a past in rounds": [
    scenarios(1, 3, pastGoals(most + 1, listGoals)).chain(inRounds),
    scenarios(3, 4, pastGoals(7, fewRanks)).chain(withPoisson),
  ],
  "ranks with no shortlist, in rounds": [
    scenarios(1, most, listGoals).chain(inRounds).map(unlimited),
  ],
  "scores with no shortlist": [scenarios(1, 3, scoreGoals).chain(withDeparture).map(unlimited)],
  "cutoffs in rounds": [
    scenarios(1, 3, scoreGoals)
      .chain(inRounds)
      .map((own) => ({ ...unlimited(own), departure: 1 })),
  ],
  "scores in rounds": [
    scenarios(1, 3, scoreGoals).chain(inRounds),
    scenarios(3, 4, scoreGoals).chain(withPoisson),
  ],
};

const roundAll = ({ chosen, ...means }, precision) => ({
  ...Object.fromEntries(
    Object.entries(means).map(([key, value]) => [key, rounded(value, precision)]),
  ),
  chosen: chosen.map((chance) => rounded(chance, precision)),
});

/** Boards may give 0 for a result within their allowance, so such results are left out of a comparison. */
function expectRounded(scenario, actual, expected, precision) {
  const isLoose =
    "departure" in scenario ||
    scenario.past ||
    (scenario.distribution && (scenario.d || scenario.payoffs));
  const isTiny = (text) => isLoose && Math.abs(text) < 5 * 10 ** -(precision + 4);
  const tidy = (value) =>
    JSON.parse(
      JSON.stringify(value, (_, part) => (typeof part === "string" && isTiny(part) ? "0" : part)),
    );
  expect(tidy(actual)).toEqual(tidy(expected));
}

describe.each(Object.entries(KINDS))("%s", (name, [small, large]) => {
  const hasRounds = name.endsWith("rounds");
  // Without a fallback, a given rule may not stop.
  const given = small
    .chain(withRule)
    .map((policy) => ("departure" in policy ? { fallback: 0, ...policy } : policy));

  test("the best rule has the outcomes of the search over whole histories, rounded once", () => {
    fc.assert(
      fc.property(small, precisions, (scenario, precision) => {
        const expected = roundAll(searchHistories(scenario), precision);
        const best = optimalPolicy({ ...scenario, precision });
        expectRounded(scenario, [best.value], [expected.value], precision);
        const { exact, ...outcomes } = policyOutcomes({ ...scenario, precision });
        expect(exact).toBe(best.exact);
        expectRounded(scenario, outcomes, expected, precision);
        if (best.windows) expect(roundAll(searchHistories(best), precision)).toEqual(expected);
      }),
      runs,
    );
  });

  // Cutoffs that go back are judged in doubles, which cutoffs.test.ts checks.
  test.skipIf(hasRounds || name.startsWith("scores with"))(
    "a given rule has the outcomes of playing it on every pool",
    () => {
      fc.assert(
        fc.property(given, precisions, (policy, precision) => {
          const expected = roundAll(searchHistories(policy), precision);
          expectRounded(policy, policyOutcomes({ ...policy, precision }), expected, precision);
        }),
        runs,
      );
    },
  );

  test("decide and decider are right after any history, advised or not", () => {
    fc.assert(
      fc.property(small, precisions, fc.nat(), (given, precision, pick) => {
        const scenario = { ...given, precision };
        const moments = [];
        searchHistories(scenario, (...moment) => moments.push(moment));
        const stride = Math.ceil(moments.length / 20);
        const once = scenario.past ? undefined : decider(scenario);
        for (const [{ past, ...history }, { values, ...truth }] of moments.filter(
          (_, index) => (index + pick) % stride === 0,
        )) {
          const step = decide({ ...scenario, past, ...history });
          expect(step).toMatchObject(truth);
          const found = [step.valueIfOffer, step.valueIfContinue, step.valueIfStop];
          expectRounded(
            scenario,
            found,
            values.map((value) => value && rounded(value, precision)),
            precision,
          );
          expect(step.reason).not.toMatch(/undefined|NaN|candidate 0/);
          expect(asText((once ?? decider({ ...scenario, past }))(history))).toEqual(asText(step));
        }
      }),
      runs,
    );
  });

  test("replaying every pool earns the value, for the best rule and for a given one", () => {
    fc.assert(
      fc.property(
        hasRounds && !/^(scores|cutoffs)/.test(name) ? small : fc.oneof(small, given),
        (own) => {
          // Nothing is left to luck.
          const policy = {
            ...own,
            refusal: 0,
            ...(own.departure && !(hasRounds && own.departure === 1) && { departure: 0 }),
          };
          const all = poolsOf(policy);
          const side = policy.prefer === "lower" ? -1 : 1;
          const pools = all.map(({ past, scores, roundOf }) => {
            const shown = scores.map((score) => side * score);
            return hasRounds
              ? [...(past.length > 0 ? [past] : []), ...byRound(shown, roundOf, policy.rounds)]
              : [...past, ...shown];
          });
          const { plays, promised } = replayPolicy({ ...policy, pools });
          const whole = total(all.map(({ weight }) => weight));
          const earned = plays.reduce(
            (sum, { value }, index) => sum + value * rounded(over(all[index].weight, whole)),
            0,
          );
          const { value } = searchHistories(policy);
          expect(earned).toBeCloseTo(Number(rounded(value)), 11);
          const mayLackValue = policy.cutoffs && "departure" in policy;
          if (promised !== undefined || !mayLackValue)
            expect(promised).toBeCloseTo(Number(rounded(value, 6)), 9);
        },
      ),
      { numRuns: (runs.numRuns / 2 + 0.5) | 0 },
    );
  });

  test.skipIf(!large)("each attempt is within its error bound of the long one", () => {
    fc.assert(
      fc.property(large, (scenario) => {
        const { model } = readPolicy("policyOutcomes", { ...scenario, precision: 2 });
        const [attempts, start] = [[], startOf(model)];
        methodOf(model).appraiser(model, "start")(start, ({ arithmetic, onward }) => {
          attempts.push(arithmetic.enclose(onward));
          if (arithmetic.stage !== "long") throw TOO_CLOSE;
        });
        const fine = { ...model, precision: 40 };
        const truth = methodOf(fine).appraiser(fine, "start")(start, ({ arithmetic, onward }) =>
          arithmetic.enclose(onward),
        );
        for (const { middle, error, one } of attempts) {
          const gap = middle * truth.one - truth.middle * one;
          expect(gap < 0n ? -gap : gap).toBeLessThanOrEqual(error * truth.one + truth.error * one);
        }
      }),
      runs,
    );
  });

  test.skipIf(!large)("results at 1 to 8 digits are those at 40 digits, rounded", () => {
    fc.assert(
      fc.property(large, between(1, 8), (scenario, precision) => {
        const [few, many] = [precision, 40].map((digits) =>
          optimalPolicy({ ...scenario, precision: digits }),
        );
        const isNamed = JSON.stringify(scenario.distribution ?? []).match(
          /normal|exponential|"to":[\d.]+}/,
        );
        // A named law promises one unit in the last digit, or 0 for a result within its allowance.
        if (isNamed && many.value.abs().lt(10 ** -precision)) return;
        expectRounded(
          scenario,
          [few.value],
          [many.value.toSignificantDigits(precision)],
          precision,
        );
        if (!scenario.distribution)
          expect([few.windows, few.quits]).toEqual([many.windows, many.quits]);
      }),
      runs,
    );
  });
});

// Cutoffs and the induction over levels compute in doubles, under an error bound that is assumed and
// not proved. The search over whole histories cannot take their laws, so they have other oracles.
describe("the methods in doubles", () => {
  /** What the method for cutoffs gains at the start, and the error that it claims, in the caller's units. */
  function claimOf(scenario) {
    const { model } = readPolicy("optimalPolicy", scenario);
    return CUTOFFS.appraiser(model, "start")(startOf(model), ({ arithmetic, onward }) => {
      const { middle, error, one } = arithmetic.enclose(onward);
      const unit = one * 10n ** BigInt(model.units.decimals);
      const [gain, bound] = [middle, error].map((own) => Number((own << 80n) / unit) / 2 ** 80);
      return { gain, bound };
    });
  }

  test("cutoffs are within their error bound of a quadrature", () => {
    const searches = fc.record({
      rounds: between(1, 7),
      arrivals: fc.constantFrom(1, 3, { poisson: 0.4 }, { poisson: 6 }),
      departure: fc.constantFrom(0.02, 0.3, 1),
      refusal: fc.constantFrom(0, 0.4),
      discount: fc.constantFrom(1, 0.9),
      roundCost: fc.constantFrom(0, 0.1),
      prefer: fc.constantFrom("higher", "lower"),
      distribution: fc.constantFrom(
        { normal: { mean: 100, sd: 10 } },
        ...[0.06, 0.5, 1.5].map((sigma) => ({ lognormal: { mu: 4.6, sigma } })),
      ),
    });
    fc.assert(
      fc.property(searches, (keys) => {
        const side = keys.prefer === "lower" ? -1 : 1;
        const scenario = { ...keys, fallback: 100 - 30 * side };
        const { least } = valuedBest(marketOf(readPolicy("optimalPolicy", scenario).model)).rule;
        const cutoffs = least[0].map((x) => side * x);
        const truth = side * (valueByQuadrature(scenario, cutoffs) - scenario.fallback);
        const { gain, bound } = claimOf(scenario);
        expect(Math.abs(gain - truth)).toBeLessThanOrEqual(bound);
      }),
      { numRuns: 4 * runs.numRuns },
    );
  });

  const fewScores = fc.record({
    rounds: between(1, 4),
    arrivals: fc.record({ poisson: fc.constantFrom(0.3, 0.8) }),
    departure: fc.constantFrom(0, 0.2, 0.6),
    choices: between(2, 3),
    refusal: fc.constantFrom(0, 0.33),
    cost: fc.constantFrom(0, 0, 2),
    roundCost: fc.constantFrom(0, 0, 4),
    discount: fc.constantFrom(1, 0.9),
    takeLast: fc.boolean(),
    fallback: fc.constantFrom(40, 90, 100, 120),
    distribution: fc
      .array(between(80, 120), { minLength: 1, maxLength: 2 })
      .map((own) => [85, 115, ...own]),
  });

  test("the induction never earns more than the exact table, and with one round earns the same", () => {
    fc.assert(
      fc.property(fewScores, (scenario) => {
        // A shortlist of 14 overflows in under one of these searches in 100,000.
        const table = optimalPolicy({ ...scenario, shortlist: 14, precision: 8 }).value.toNumber();
        const { gain } = claimOf(scenario);
        const pass = scenario.takeLast ? gain : Math.max(gain, 0);
        const loss = table - pass - scenario.choices * scenario.fallback;
        expect(loss).toBeGreaterThan(-1e-4);
        // The manual's table of gaps stays under 0.1 sd a choice, and the sd here is about 15.
        expect(loss).toBeLessThan(scenario.rounds === 1 ? 1e-4 : 1.5 * scenario.choices);
      }),
      runs,
    );
  });

  test("the induction's advice earns at least its value, and no more than the exact table", () => {
    fc.assert(
      fc.property(fewScores, (scenario) => {
        const { model } = readPolicy("optimalPolicy", scenario);
        const value = CUTOFFS.solve(model).value.toNumber();
        const best = optimalPolicy({ ...scenario, shortlist: 14 }).value.toNumber();
        const { play } = expertFrom(model, CUTOFFS.appraiser(model, "kept"));
        const random = new Random(1);
        const [game, deal] = [
          gameOf(model, { view: model, player: play }),
          poolDealer(model, undefined, random),
        ];
        const mean = new Mean();
        for (let trial = 0; trial < 1500; trial++)
          mean.add(game(deal(), () => random.unit()).value);
        const { estimate, standardError } = mean.summary;
        expect(value - estimate).toBeLessThanOrEqual(4.5 * standardError + 1e-3);
        expect(estimate - best).toBeLessThanOrEqual(4.5 * standardError + 1e-3);
      }),
      { numRuns: 12 },
    );
  });
});
