// Doubts, wrong beliefs and baselines.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  dealPools,
  decide,
  decider,
  optimalPolicy,
  policyOutcomes,
  replayPolicy,
  simulatePolicy,
} from "../../src/scenario/index.js";
import { testTrend } from "../../src/scenario/sights/fit.js";
import { between } from "../support/arbitraries.js";
import { readScenario } from "../../src/scenario/read/scenario.js";
import { range } from "../support/oracles.js";
import { inRounds, listGoals, scenarios, withDeparture } from "../support/scenarios.js";

const flats = { n: 30, d: 3, prefer: "lower", precision: 4 };
const rents = { n: 30, prefer: "lower", precision: 4 };
const clock = { rounds: 30, arrivals: { poisson: 1 }, departure: 0.1, d: 2 };
const spread = [20, 180, 43, 157, 66, 134, 89, 111];

describe("doubts", () => {
  test.each([
    [{ ...flats, seen: range(1001, 1012) }, ["trend"], "getting worse"],
    [{ ...flats, seen: range(1001, 1012).reverse() }, ["trend"], "getting better"],
    [{ ...clock, seen: range(1, 12).map((score) => [score]) }, ["trend"], "getting better"],
    [
      { ...flats, past: range(901, 920), seen: [1003, 1001, 1006, 1002, 1005, 1004] },
      ["past"],
      /worse than the earlier.*Leave past out/,
    ],
    [{ ...flats, past: range(901, 920), seen: range(1001, 1012) }, ["trend", "past"], "worse"],
    [
      {
        ...rents,
        distribution: [980, 1000, 1050, 1100, 1200],
        seen: [1500, 1550, 1480, 1600, 1520, 1300],
      },
      ["law"],
      /higher, and so worse, than the usual.*Rebuild/,
    ],
    [
      { ...rents, distribution: { normal: { mean: 100, sd: 1 } }, takeLast: true, seen: spread },
      ["law"],
      "further out",
    ],
    [{ ...flats, distribution: [1, 2, 3], seen: [2.5] }, ["law"], /not among.*Round/],
    [{ n: 2, d: 1, distribution: { byPosition: [[1], [2]] }, seen: [2] }, ["law"], "not among"],
    [{ ...flats, cost: 20, seen: [] }, ["amounts"], "Give cost in the units"],
    [{ ...flats, fallback: 1300, seen: [5] }, ["amounts"], "Give fallback"],
    [
      { n: { from: 5, to: 9 }, payoffs: (rank) => -rank, takeLast: true, seen: [] },
      ["amounts"],
      "Choosing nobody",
    ],
  ])("case %# is caught, and told", (search, doubts, words) => {
    const step = decide(search);
    expect(step.doubts).toEqual(doubts);
    expect(`${step.reason} ${step.hint}`).toMatch(words);
    expect(step.reason).toContain("can't be trusted");
  });

  test.each([
    { ...clock, rounds: 2, arrivals: 30, seen: [range(1, 30)] },
    { n: 12, distribution: { byPosition: range(1, 12).map((mean) => [mean]) }, seen: range(1, 12) },
    { n: 9, payoffs: (rank) => -rank, takeLast: true, cost: 1, seen: [] },
    { ...flats, fallback: -5, cost: 2, seen: [] },
    { ...rents, distribution: [1, 2, 3], cost: 20, seen: [2.5] },
  ])("case %# raises none", (search) => {
    expect(decide(search).doubts).toEqual([]);
  });

  test.each([
    { d: 1, past: 30 },
    { distribution: { scores: [0, 1], weights: [95, 5] } },
    { distribution: [0, 1] },
    { distribution: { lognormal: { mu: 0, sigma: 2 } } },
    { distribution: { normal: { mean: 0, sd: 1 }, from: 15 } },
    { distribution: { exponential: { mean: 1 }, from: 0, to: 5, step: 0.5 }, prefer: "lower" },
  ])("under 3%% of searches dealt from %j ever meet one", (goal) => {
    const scenario = { n: 30, precision: 2, ...goal };
    const { pools } = dealPools({ ...scenario, trials: 500 });
    const once = goal.past ? undefined : decider(scenario);
    const doubted = pools.filter((pool) => {
      const advise = once ?? decider({ ...scenario, past: pool.slice(0, 30) });
      return range(3, 30).some(
        (count) => advise({ seen: pool.slice(-30).slice(0, count) }).doubts.length > 0,
      );
    });
    expect(doubted.length).toBeLessThan(0.03 * pools.length);
  });

  test.each([
    { from: -1, to: 3 },
    { normal: { mean: 1, sd: 0.5 } },
    { normal: { mean: -20, sd: 1 }, from: 0.9 },
    { lognormal: { mu: 0, sigma: 1 }, to: 4 },
    { exponential: { mean: 2 } },
  ])("the percentiles of %j are its chances", (distribution) => {
    const game = { n: 1, distribution, fallback: 0, precision: 8 };
    const law = readScenario("optimalPolicy", game).model.laws.at(1);
    for (const score of [-2, 0.1, 0.93, 2.2, 9])
      expect(law.percentile(score)).toBeCloseTo(
        policyOutcomes({ ...game, cutoffs: [[score]] }).chosen[0].toNumber(),
        5,
      );
  });
});

describe("assumed", () => {
  const near = ({ estimate, standardError }, value) =>
    expect(Math.abs(estimate - value)).toBeLessThan(5 * standardError);

  test("expecting twice as many costs a third", () => {
    const game = { n: 10, d: 3, past: 30, assumed: { n: 20 } };
    near(simulatePolicy({ ...game, trials: 10_000 }), 0.59);
    expect(replayPolicy({ ...game, ...dealPools({ ...game, trials: 2 }) }).promised).toBeCloseTo(
      0.88,
      2,
    );
  });

  test.each([
    [{ n: { from: 5, to: 30 }, d: 2, takeLast: true, fallback: -1 }, { n: 12 }],
    [
      { n: 9, d: 2, refusal: 0.5, takeLast: true, choices: 2 },
      { n: 20, refusal: 0 },
    ],
    [{ n: 9, distribution: [1, 2, 9], fallback: 0 }, { distribution: [1, 2, 3] }],
    [{ n: 9, d: 2, departure: 0.2, refusal: 0.2 }, { departure: 1 }],
  ])("a plain rule for other conditions earns what policyOutcomes says: %j", (truth, assumed) => {
    const { windows, cutoffs, quits } = optimalPolicy({ ...truth, ...assumed });
    // A searcher goes no further than the largest n that they assumed.
    const end = assumed.n ? [{ positions: [assumed.n + 1, 99] }] : [];
    near(
      simulatePolicy({ ...truth, assumed, trials: 10_000 }),
      policyOutcomes({ ...truth, windows, cutoffs, quits: [...quits, ...end] }).value.toNumber(),
    );
  });

  test("a pool that ends too soon is an end like any other", () => {
    const game = {
      n: 3,
      payoffs: (rank, n) => n - rank,
      departure: 0,
      assumed: { n: 7 },
      pools: [[2, 3, 1]],
    };
    expect(replayPolicy(game).plays[0]).toMatchObject({
      chosen: [{ position: 2, rank: 1 }],
      value: 2,
    });
  });

  test("a wrong clock does no better than the right one", () => {
    const truth = { rounds: 6, arrivals: 3, departure: 0.5, d: 2, trials: 3000 };
    const right = simulatePolicy(truth);
    expect(simulatePolicy({ ...truth, assumed: { arrivals: 3 } })).toEqual(right);
    expect(
      simulatePolicy({ ...truth, assumed: { arrivals: 1, departure: 0 } }).interval[1],
    ).toBeLessThan(right.interval[0]);
  });

  test.each([
    [simulatePolicy, { assumed: { d: 1 } }, "it takes n"],
    [simulatePolicy, { assumed: 20 }, "one object"],
    [simulatePolicy, { assumed: { arrivals: 1 } }, "needs rounds"],
    [simulatePolicy, { assumed: { distribution: [1] } }, "needs distribution"],
    [simulatePolicy, { assumed: { n: 1 } }, "under assumed, d must be"],
    [simulatePolicy, { assumed: { n: 1e9 }, past: 30 }, "most work"],
    [simulatePolicy, { assumed: { n: 5 }, thresholds: [3] }, "given rule"],
    [policyOutcomes, { assumed: { n: 5 } }, "use simulatePolicy"],
  ])("error %# names it", (call, keys, words) => {
    expect(() => call({ n: 9, d: 2, trials: 1, ...keys })).toThrow(
      expect.objectContaining({ key: "assumed", message: expect.stringContaining(words) }),
    );
  });
});

describe("baselines", () => {
  test("prices: the first that beats the fallback, the cheapest, and the saving", () => {
    const game = {
      n: 3,
      distribution: [10, 20, 30],
      prefer: "lower",
      cost: 1,
      fallback: 28,
      cutoffs: [[0, 0, 99]],
    };
    const { estimate, first, hindsight, lead } = replayPolicy({
      ...game,
      pools: [
        [30, 25, 10],
        [29, 40, 29],
      ],
    });
    expect([estimate, first, hindsight, lead.estimate]).toEqual([
      (13 + 32) / 2,
      (27 + 31) / 2,
      (10 + 28) / 2,
      6.5,
    ]);
  });

  test("ranks that tie share a payoff in hindsight, and a default fallback fills only what is missing", () => {
    const game = { n: { from: 1, to: 4 }, payoffs: [-1, -5, 4], choices: 2, thresholds: [1] };
    expect(
      [[7, 7, 3], [7], [9, 8]].map((pool) => replayPolicy({ ...game, pools: [pool] }).hindsight),
    ).toEqual([3, -1, -6]);
  });

  test("the best of a round comes first", () => {
    expect(
      replayPolicy({
        rounds: 2,
        departure: 1,
        d: 1,
        pools: [
          [[1, 9, 2], [5]],
          [[], [4, 3]],
        ],
      }).first,
    ).toBe(1);
  });

  test("buying nothing does not lead on the strength of a stand-in", () => {
    const game = {
      n: 2,
      distribution: [10, 20],
      prefer: "lower",
      cutoffs: [[15, 15]],
      pools: [[50, 60]],
    };
    expect(replayPolicy(game)).toMatchObject({
      estimate: 20,
      first: 50,
      hindsight: 50,
      lead: { estimate: -10 },
    });
  });

  test("a rule that plays as the first does leads by exactly 0", () => {
    fc.assert(
      fc.property(
        fc.oneof(scenarios(1, 8), scenarios(1, 5, listGoals).chain(withDeparture)),
        (game) => {
          const { lead, first, estimate } = replayPolicy({
            ...game,
            rule: () => true,
            ...dealPools({ ...game, trials: 2000 }),
          });
          expect([lead, first]).toEqual([
            { estimate: 0, standardError: 0, interval: [0, 0] },
            estimate,
          ]);
        },
      ),
      { numRuns: 8 },
    );
  });

  test("hindsight is at least what the best rule gets, where no choice pays less than the fallback", () => {
    fc.assert(
      fc.property(
        scenarios(1, 6, (to) => fc.constant({ d: Math.min(to, 2), fallback: 0 })).chain(inRounds),
        (game) => {
          const { hindsight, estimate, first } = replayPolicy({
            ...game,
            ...dealPools({ ...game, trials: 2500 }),
          });
          expect(hindsight).toBeGreaterThanOrEqual(Math.max(estimate, first) - 1e-12);
        },
      ),
      { numRuns: 6 },
    );
  });

  test.each([
    { n: 10 },
    { rounds: 10, arrivals: { from: 0, to: 2 }, departure: 0.5, fallback: 260 },
  ])("a law by position keeps its promise when shuffled: %j", (time) => {
    const byPosition = range(0, 9).map((day) => ({
      normal: { mean: 160 + 5 * day, sd: 20 },
      from: 80,
      to: 280,
      step: 20,
    }));
    const game = { ...time, distribution: { byPosition }, prefer: "lower", takeLast: true };
    const { shuffled, promised, standardError } = replayPolicy({
      ...game,
      ...dealPools({ ...game, trials: 5000 }),
    });
    expect(Math.abs(shuffled - promised)).toBeLessThan(5 * standardError);
  });
});

test.each([
  [
    { n: 100, d: 3, past: range(1, 120), seen: [100.5], precision: 6 },
    /is \d\d%, against under 1% for saying yes to candidate 1\.$/,
  ],
  [{ n: 2, d: 1, refusal: 0.001, seen: [1, 2] }, /success is over 99%\.$/],
  [
    {
      n: 1000,
      d: 1,
      seen: range(1, 369).map((index) => (index === 369 ? 999 : (index * 97) % 373)),
    },
    /36\.9%, against 36\.8%/,
  ],
  [{ n: 2, d: 1, seen: [2, 1] }, /^Stop.*nobody\.$/],
  [
    { ...clock, seen: [[9], ...range(1, 28).map(() => [])] },
    /^Go on to round 30\. 1 round is left\..* the earlier candidate 1\. /,
  ],
  [
    { ...clock, seen: [[9], ...range(1, 29).map(() => [])] },
    /^Go back.*earlier candidate 1.* the last round\./,
  ],
])("reason %# is written for people", (search, words) => {
  expect(decide(search).reason).toMatch(words);
});

test("the test of a trend agrees with a count of every pair, with ties and rounds", () => {
  const rounds = fc.array(fc.array(between(0, 5), { maxLength: 4 }), {
    minLength: 10,
    maxLength: 30,
    size: "max",
  });
  const varianceOf = (count) => (count * (count - 1) * (2 * count + 5)) / 18;
  const verdicts = new Set();
  fc.assert(
    fc.property(rounds, between(-3, 3), between(1, 5), (noise, slope, first) => {
      const all = noise.flatMap((own, round) =>
        own.map((merit) => [round, merit + Math.round((slope * round) / 12)]),
      );
      const kept = all.slice(first - 1);
      let [sum, variance, count] = [0, varianceOf(kept.length), 0];
      for (const [round, merit] of kept)
        for (const [later, other] of kept) sum += later > round ? Math.sign(other - merit) : 0;
      for (const at of noise.keys())
        variance -= varianceOf(kept.filter(([round]) => round === at).length);
      const how =
        Math.abs(sum) <= 3.2 * Math.sqrt(variance) ? undefined : sum > 0 ? "better" : "worse";
      const schedule = { size: all.length, ends: noise.map(({ length }) => (count += length)) };
      expect(
        testTrend(
          Float64Array.from(all, ([, merit]) => merit),
          schedule,
          first,
        ).misfit?.how,
      ).toBe(how);
      verdicts.add(how);
    }),
    { numRuns: 500 },
  );
  expect(verdicts.size).toBe(3);
});
