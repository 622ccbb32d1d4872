// The induction over levels: the best cutoffs for one choice, and several choices with going back.
import fc from "fast-check";
import { expect, test } from "vitest";
import { fits } from "../../src/scenario/compose/fits.js";
import {
  bestCutoffs,
  dealPools,
  decide,
  decider,
  describePolicy,
  optimalPolicy,
  policyOutcomes,
  replayPolicy,
  simulatePolicy,
} from "../../src/scenario/index.js";
import { between } from "../support/arbitraries.js";
import { finiteLaws, follow, HIRES, SD } from "../support/markets.js";
import { range } from "../support/oracles.js";
import { bestFallingSchedule } from "../support/quadrature.js";
import { runs } from "../support/thorough.js";

const valueOf = (scenario) => optimalPolicy(scenario).value.toNumber();

test("the cutoffs do not stall under a harsh fallback with long stays", () => {
  const longTail = {
    rounds: 30,
    arrivals: { poisson: 0.3 },
    departure: 0.05,
    distribution: { lognormal: { mu: 4.6, sigma: 1 } },
    fallback: -3340,
  };
  expect(bestCutoffs(longTail).value.toNumber()).toBeGreaterThanOrEqual(446.288);
  const lumpy = {
    rounds: 60,
    arrivals: { poisson: 0.1 },
    departure: 0.01,
    refusal: 0.3,
    distribution: { scores: [18, 9], weights: [1, 10] },
    fallback: -32,
  };
  expect(`${bestCutoffs(lumpy).value}`).toBe("10.3048");
  expect(`${optimalPolicy({ ...lumpy, shortlist: 20 }).value}`).toBe("10.5019");
});

test("no schedule that never rises beats the best cutoffs", () => {
  const searches = fc.record({
    rounds: fc.constantFrom(2, 7, 30, 60),
    arrivals: fc.record({ poisson: fc.constantFrom(0.05, 0.3, 2) }),
    departure: fc.constantFrom(0, 0.01, 0.05, 0.3),
    refusal: fc.constantFrom(0, 0.5),
    roundCost: fc.constantFrom(0, 0, 0.2),
    discount: fc.constantFrom(1, 1, 0.98),
    fallback: fc.constantFrom(-3000, -100, 60, 100),
    precision: fc.constant(8),
    distribution: fc.oneof(
      finiteLaws,
      fc.array(between(50, 150), { minLength: 40, maxLength: 80 }),
      fc.constantFrom({ normal: { mean: 100, sd: 10 } }, { lognormal: { mu: 4.6, sigma: 1 } }),
    ),
  });
  fc.assert(
    fc.property(searches, (scenario) => {
      const rival = policyOutcomes({ ...scenario, cutoffs: bestFallingSchedule(scenario) }).value;
      // Each of the two values is within one unit in its last digit.
      expect(rival.minus(bestCutoffs(scenario).value).toNumber()).toBeLessThanOrEqual(
        2e-7 * Math.abs(rival.toNumber()),
      );
    }),
    runs(120),
  );
});

test("cutoffs rise where a season asks for it", () => {
  const arrivals = [3, 0.01, 0.01, 0.01, 0.01, 0.01, 3, 0.1].map((poisson) => ({ poisson }));
  const byPosition = range(1, 8).map((round) => ({
    normal: { mean: round > 6 ? 130 : 100, sd: 5 },
  }));
  const season = { rounds: 8, arrivals, departure: 0.5, roundCost: 5, fallback: 90 };
  const [cutoffs] = bestCutoffs({ ...season, distribution: { byPosition } }).cutoffs;
  expect(cutoffs[4].minus(cutoffs[0]).toNumber()).toBeGreaterThan(15);
});

test("three hires come within half a percent of an sd each of the best on fine cells", () => {
  const { value, exact } = optimalPolicy(HIRES);
  // The same induction on 500 cells gives 251.244, and a table on its own cells 251.19.
  expect([exact, value.gt(251.244 - 0.005 * 12 * 3), value.lt(251.25)]).toEqual([
    false,
    true,
    true,
  ]);
});

test.each([
  [{ exponential: { mean: 1 } }, 1, (x) => Math.exp(-x)],
  [{ from: 0, to: 1 }, Math.sqrt(1 / 12), (x) => Math.max(1 - x, 0)],
])("where all stay for free, the best three of all are taken: %j", (distribution, sd, tail) => {
  // Each of the best three is above x if enough of a Poisson number are.
  const mean = 24;
  let best = 0;
  for (let x = 0.0005; x < 30; x += 0.001) {
    const above = mean * tail(x);
    best += 0.001 * (3 - Math.exp(-above) * (3 + 2 * above + (above * above) / 2));
  }
  const scenario = { rounds: 6, arrivals: { poisson: 4 }, departure: 0, choices: 3, fallback: 0 };
  const loss = best - valueOf({ ...scenario, distribution });
  expect([loss > 0, loss < 0.005 * sd * 3]).toEqual([true, true]);
});

const severalChoices = fc.record({
  rounds: between(1, 5),
  arrivals: fc.record({ poisson: fc.constantFrom(0.4, 1.5) }),
  departure: fc.constantFrom(0, 0.1, 0.5),
  choices: between(2, 3),
  refusal: fc.constantFrom(0, 0.33),
  cost: fc.constantFrom(0, 0, 2),
  roundCost: fc.constantFrom(0, 0, 3, 12),
  discount: fc.constantFrom(1, 1, 0.9),
  takeLast: fc.boolean(),
  fallback: fc.constantFrom(60, 90, 100, 110),
  distribution: fc.constantFrom({ normal: { mean: 100, sd: SD } }, { from: 80, to: 120 }),
});

test("the outcomes add up, and the advice earns at least the value", () => {
  fc.assert(
    fc.property(severalChoices, (scenario) => {
      const { value, chosen, exact, expectedRounds, expectedInterviews } = policyOutcomes(scenario);
      expect([exact, `${value}`]).toEqual([false, `${valueOf(scenario)}`]);
      expect(chosen.reduce((sum, chance) => sum + chance.toNumber(), 0)).toBeCloseTo(1, 5);
      expect(expectedRounds * scenario.arrivals.poisson).toBeCloseTo(
        expectedInterviews.toNumber(),
        3,
      );
      const { estimate, standardError } = simulatePolicy({ ...scenario, trials: 400 });
      expect(value - estimate).toBeLessThanOrEqual(4.5 * standardError + 1e-3);
    }),
    runs(14),
  );
});

test("the outcomes are those of the rule whose value is given", () => {
  // A value is the best of many that are linear in a cost, so its slope is the rule's own count.
  const scenario = { ...HIRES, roundCost: 3, discount: 1, precision: 8 };
  const { expectedRounds, chosen } = policyOutcomes(scenario);
  const slope = (key, step) =>
    (valueOf({ ...scenario, [key]: scenario[key] + step }) -
      valueOf({ ...scenario, [key]: scenario[key] - step })) /
    (2 * step);
  expect(-slope("roundCost", 0.02)).toBeCloseTo(expectedRounds.toNumber(), 1);
  const rare = {
    ...scenario,
    arrivals: { poisson: 0.5 },
    roundCost: 0,
    distribution: range(1, 60).map((x) => 35 + x),
  };
  const unused = policyOutcomes(rare).chosen.reduce(
    (sum, own, count) => sum + own * (3 - count),
    0,
  );
  const [above, below] = [30.01, 29.99].map((fallback) => valueOf({ ...rare, fallback }));
  expect((above - below) / 0.02).toBeCloseTo(unused, 2);
  expect(chosen).toHaveLength(4);
});

test("a replay makes the moves of decide, refusals and all", () => {
  fc.assert(
    fc.property(severalChoices, fc.nat(), (given, seed) => {
      const game = { ...given, departure: 0 };
      const { pools } = dealPools({ ...game, trials: 2, seed });
      const advise = decider(game);
      const { plays } = replayPolicy({ ...game, pools, seed });
      for (const [at, play] of plays.entries()) {
        const { seen, accepted, refused } = follow(advise, pools[at], play.refused);
        expect([play.rounds, play.chosen.map(({ position }) => position), play.refused]).toEqual([
          seen.length,
          accepted,
          refused,
        ]);
      }
    }),
    runs(4),
  );
});

test("a score in hand counts as itself, in the law or far outside it", () => {
  // Nobody else comes, so going on keeps each of the two with chance 0.8, and each accepts with 0.7.
  const arrivals = [{ poisson: 5 }, 0];
  const last = { ...HIRES, rounds: 2, arrivals, seen: [[1000.5, 31.25]] };
  expect(`${decide(last).valueIfContinue}`).toBe(`${(90 + 0.56 * (970.5 + 1.25)).toFixed(2)}`);
  expect(`${decide({ ...last, leaving: [1] }).valueIfContinue}`).toBe("90.7");
});

test("the advice turns at the cutoff, which is higher with fewer choices left", () => {
  const seen = [[60, 72, 50], [90]];
  const cutoffs = [{ refused: [4] }, { accepted: [4] }].map((history) => {
    const { cutoff } = decide({ ...HIRES, seen, ...history });
    const after = (gap) =>
      decide({ ...HIRES, seen: [seen[0], [90, cutoff.toNumber() + gap]], ...history }).action;
    expect([after(-0.012), after(0.012)]).toEqual(["continue", "offer"]);
    return cutoff.toNumber();
  });
  expect(cutoffs[1]).toBeGreaterThan(cutoffs[0] + 1);
});

test("describePolicy tells today's number for each count of choices left", () => {
  const told = [...describePolicy(HIRES).matchAll(/([\d.]+) or more with (\d) choices? left/g)];
  expect(told.map((match) => Number(match[2]))).toEqual([3, 2, 1]);
  expect(Number(told[0][1])).toBeCloseTo(decide({ ...HIRES, seen: [] }).cutoff.toNumber(), 2);
});

test("a law for each round, and prices, are honoured", () => {
  const byPosition = range(1, 8).map((round) => ({ normal: { mean: 100 - 4 * round, sd: 6 } }));
  const falling = { ...HIRES, arrivals: { poisson: 1 }, distribution: { byPosition } };
  const { estimate, standardError } = simulatePolicy({ ...falling, trials: 150 });
  expect(Math.abs(estimate - valueOf(falling))).toBeLessThan(4.5 * standardError);
  const prices = { normal: { mean: 135, sd: 12 } };
  const buying = { ...HIRES, prefer: "lower", distribution: prices, fallback: 170 };
  expect(valueOf(buying) + valueOf(HIRES)).toBeCloseTo(600, 1);
});

test("30 rounds admit 400 choices", () => {
  const many = { ...HIRES, rounds: 30, arrivals: { poisson: 60 }, choices: 400 };
  expect(fits(many, "decider")).toBe(true);
  expect(() => optimalPolicy({ ...many, choices: 600 })).toThrow(/fewer choices/);
});

test("on a coarse law with fixed arrivals, no cutoff is better one score up or down", () => {
  const scenario = {
    rounds: 8,
    departure: 0.25,
    refusal: 0.3,
    fallback: -300,
    distribution: [80, 100, 120],
  };
  const best = bestCutoffs(scenario);
  for (const round of range(0, 7))
    for (const cutoff of [80, 100, 120, 121]) {
      const cutoffs = best.cutoffs[0].map((own, at) => (at === round ? cutoff : own));
      expect(policyOutcomes({ ...scenario, cutoffs }).value.lte(best.value)).toBe(true);
    }
});
