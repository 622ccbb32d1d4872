// Advice that learns the level, the spread and the rate of its market.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  dealPools,
  decide,
  decider,
  replayPolicy,
  simulatePolicy,
} from "../../src/scenario/index.js";
import { between } from "../support/arbitraries.js";
import { follow, HIRES } from "../support/markets.js";
import { range } from "../support/oracles.js";
import { asPoints, estimates, rateEstimate, smoothed } from "../support/posterior.js";
import { runs } from "../support/thorough.js";

const CLOCK = { rounds: 20, arrivals: { poisson: 0.6 }, departure: 0.25 };
const SALE = {
  rounds: 90,
  arrivals: { poisson: 0.2 },
  departure: 0.25,
  roundCost: 150,
  fallback: 350_000,
  distribution: { normal: { mean: 400_000, sd: 24_000 } },
};
const ALL_ERRORS = { meanError: 24_000, spreadError: 0.5, rateError: 0.5 };

/** A history with one score a round, all of whom have left. */
const allGone = (scores) => ({ seen: scores.map((x) => [x]), gone: range(1, scores.length) });

/** The estimates alone: a search whose choice is used needs no cutoff. */
const estimated = (scenario, scores) => decide({ ...scenario, seen: [scores], accepted: [1] });

const LIST = [62, 70, 71, 75, 75, 80, 84, 90, 97, 110, 150];
const LAWS = {
  normal: [{ normal: { mean: 100, sd: 10 } }, asPoints((z) => 100 + 10 * z)],
  "long-tailed": [{ lognormal: { mu: 4, sigma: 0.7 } }, asPoints((z) => Math.exp(4 + 0.7 * z))],
  listed: [LIST, LIST.map((x) => [x, 1])],
};

describe.each(
  Object.entries(LAWS).flatMap((law) => ["higher", "lower"].map((side) => [law[0], side, law[1]])),
)("a %s law, where %s is better", (name, prefer, [distribution, points]) => {
  // A buyer's positive prices are learned as logarithms. `axis` has higher as better.
  const isLog = prefer === "lower" && name !== "normal";
  const side = prefer === "lower" ? -1 : 1;
  const toAxis = (x) => side * (isLog ? Math.log(x) : x);
  const onAxis = points.map(([x, weight]) => [toAxis(x), weight]).sort((a, b) => a[0] - b[0]);
  const [plain, law] = [smoothed(points), smoothed(onAxis)];
  /** The score that is z sds better than the mean, on the axis. */
  const scoreAt = (z) =>
    isLog ? Math.exp(-law.mean - z * law.sd) : side * (law.mean + z * law.sd);
  const total = points.reduce((sum, [, weight]) => sum + weight, 0);
  /** The `shift` of a market that is `level` sds better, and stretched. */
  const shiftOf = (level, stretch) =>
    onAxis.reduce(
      (sum, [x, weight]) => sum + weight * scoreAt(level + (stretch * (x - law.mean)) / law.sd),
      0,
    ) /
      total -
    plain.mean;
  /** How many sds better a result puts the market. */
  const levelOf = ({ shift, spreadFactor = 1 }) => {
    if (!isLog) return (side * shift) / law.sd;
    const unmoved = plain.mean + shiftOf(0, Number(spreadFactor));
    return -Math.log((plain.mean + Number(shift)) / unmoved) / law.sd;
  };
  const base = { ...CLOCK, distribution, prefer, fallback: scoreAt(-2.5) };
  const tenths = (from, to) => between(10 * from, 10 * to).map((count) => count / 10);

  test("the estimates are the medians of the posterior", () => {
    const cases = fc.record({
      count: fc.constantFrom(1, 2, 4, 12, 60),
      move: fc.constantFrom(0, 0, 1, -2),
      stretch: fc.constantFrom(1, 1, 0.4, 2),
      error: fc.constantFrom(0, 0.3, 1, 3),
      spreadError: fc.constantFrom(0.2, 0.5, 1.2),
      seed: fc.nat(),
    });
    fc.assert(
      fc.property(cases, ({ count, move, stretch, error, spreadError, seed }) => {
        const [drawn] = dealPools({ n: count, distribution, trials: 1, seed }).pools;
        const scores = drawn.map((x) =>
          scoreAt(move + (stretch * (toAxis(x) - law.mean)) / law.sd),
        );
        const truth = estimates(law, scores.map(toAxis), error * law.sd, spreadError);
        fc.pre(truth.hasOnePeak);
        const step = estimated({ ...base, meanError: error * plain.sd, spreadError }, scores);
        expect(Math.abs(step.spreadFactor / truth.spreadFactor - 1)).toBeLessThan(0.05);
        if (error > 0) expect(Math.abs(levelOf(step) - truth.shift / law.sd)).toBeLessThan(0.05);
        else expect(step).not.toHaveProperty("shift");
      }),
      runs(8),
    );
  });

  test("one score 20 sds away moves the market by under 0.05 sd", () => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.constantFrom(-20, 20),
        fc.constantFrom(0, 0.5),
        (seed, far, spreadError) => {
          const [usual] = dealPools({ n: 6, distribution, trials: 1, seed }).pools;
          const scenario = { ...base, meanError: plain.sd, spreadError };
          const [without, beside] = [usual, [...usual, scoreAt(far)]].map((own) =>
            estimated(scenario, own),
          );
          expect(Math.abs(levelOf(beside) - levelOf(without))).toBeLessThan(0.05);
        },
      ),
      runs(15),
    );
  });

  test("three scores that agree are believed, however far away", () => {
    const cases = fc.record({
      error: fc.constantFrom(1, 2, 5),
      spreadError: fc.constantFrom(0, 0.5, 1),
      share: tenths(0, 1),
      way: fc.constantFrom(-1, 1),
      offsets: fc.array(tenths(-1, 1), { minLength: 3, maxLength: 3 }),
    });
    fc.assert(
      fc.property(cases, ({ error, spreadError, share, way, offsets }) => {
        // A price 30 errors below a long-tailed law is too small to tell its change from 0.
        const centre = way * (4 + share * share * ((isLog ? 15 : 30 * error) - 5));
        const zs = offsets.map((offset) => centre + offset);
        const step = estimated(
          { ...base, meanError: error * plain.sd, spreadError, precision: 8 },
          zs.map(scoreAt),
        );
        expect(levelOf(step) / (zs.reduce((sum, z) => sum + z) / 3)).toBeGreaterThan(0.7);
      }),
      runs(25),
    );
  });

  test("every score from the cutoff up gets an offer, and one just below it none", () => {
    const cases = fc.record({
      error: fc.constantFrom(0.3, 1, 2.5),
      spreadError: fc.constantFrom(0, 0.5, 1.5),
      zs: fc.array(tenths(-3, 1), { maxLength: 3 }),
    });
    fc.assert(
      fc.property(cases, ({ error, spreadError, zs }) => {
        const advise = decider({
          ...base,
          meanError: error * plain.sd,
          spreadError,
          rateError: 0.4,
        });
        const { seen, gone } = allGone(zs.map(scoreAt));
        const { cutoff } = advise({ seen: [...seen, []], gone });
        const start = (toAxis(cutoff.toNumber()) - law.mean) / law.sd;
        const actionAt = (z) => advise({ seen: [...seen, [scoreAt(z)]], gone }).action;
        expect(actionAt(start - 0.01)).not.toBe("offer");
        for (const gap of [0.01, 0.1, 0.4, 1, 2, 3.5, 6, 10, 20, 50])
          expect(actionAt(start + gap)).toBe("offer");
      }),
      runs(4),
    );
  });

  test("bad scores are no sign of good ones", () => {
    const scenario = { ...base, meanError: plain.sd, spreadError: 1 };
    const before = decide({ ...scenario, seen: [[], []] });
    const after = decide({ ...scenario, ...allGone([scoreAt(-3), scoreAt(-7)]) });
    expect(side * after.valueIfContinue.cmp(before.valueIfContinue)).toBe(-1);
  });

  test("a replay makes the moves of decide", () => {
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(0, 1), fc.boolean(), (seed, departure, takeLast) => {
        const errors = { meanError: plain.sd, spreadError: 0.5, rateError: 0.5 };
        const roundCost = plain.sd / 10;
        const game = {
          ...base,
          ...errors,
          rounds: 6,
          departure,
          takeLast,
          roundCost,
          refusal: 0.3,
        };
        const { pools } = dealPools({ ...game, trials: 4, seed });
        const advise = decider(game);
        for (const [at, play] of replayPolicy({ ...game, pools, seed }).plays.entries()) {
          const { seen, accepted } = follow(advise, pools[at], play.refused);
          expect([play.rounds, play.chosen.map(({ position }) => position)]).toEqual([
            seen.length,
            accepted,
          ]);
        }
      }),
      runs(1),
    );
  });
});

test("the rate is learned from the rounds before the present one", () => {
  fc.assert(
    fc.property(
      between(0, 60),
      between(1, 80),
      fc.constantFrom(0.05, 0.5, 1.5),
      (count, over, rateError) => {
        const seen = [new Array(count).fill(390_000), ...new Array(over - 1).fill([]), [1, 2, 3]];
        const { rateFactor } = decide({ ...SALE, rateError, seen, accepted: [1] });
        expect(Math.abs(rateFactor / rateEstimate(count, 0.2 * over, rateError) - 1)).toBeLessThan(
          0.02,
        );
      },
    ),
    runs(25),
  );
});

test.each([
  [
    "one choice",
    { ...SALE, ...ALL_ERRORS },
    [[371_000, 350_000], [], [], [], [384_000]],
    400_000,
    24_000,
  ],
  [
    "no going back",
    { ...SALE, ...ALL_ERRORS, departure: 1 },
    [[371_000], [], [384_000]],
    400_000,
    24_000,
  ],
  [
    "three hires",
    { ...HIRES, meanError: 6, spreadError: 0.5, rateError: 0.5 },
    [[50, 58], [61]],
    65,
    12,
  ],
])("the values are those of the estimated scenario: %s", (_, scenario, seen, mean, sd) => {
  const step = decide({ ...scenario, seen, precision: 8 });
  const known = decide({
    ...scenario,
    meanError: 0,
    spreadError: 0,
    rateError: 0,
    distribution: { normal: { mean: step.shift.plus(mean), sd: step.spreadFactor.times(sd) } },
    arrivals: { poisson: step.rateFactor.times(scenario.arrivals.poisson) },
    seen,
    precision: 8,
  });
  for (const key of ["valueIfOffer", "valueIfContinue", "valueIfStop"])
    expect(Math.abs(step[key] / known[key] - 1)).toBeLessThan(3e-7);
  expect(step.exact).toBe(false);
});

test("a buyer's estimated market is the lognormal law with its median moved and its sigma stretched", () => {
  const buying = {
    ...CLOCK,
    prefer: "lower",
    fallback: 900,
    precision: 8,
    ...allGone([60, 40, 30]),
  };
  const distribution = { lognormal: { mu: 5, sigma: 0.8 } };
  const step = decide({ ...buying, distribution, meanError: 150, spreadError: 0.5 });
  const sigma = 0.8 * step.spreadFactor;
  const mu = Math.log(Math.exp(5.32) + Number(step.shift)) - (sigma * sigma) / 2;
  const known = decide({ ...buying, distribution: { lognormal: { mu, sigma } } });
  expect(step.valueIfContinue / known.valueIfContinue).toBeCloseTo(1, 6);
  expect(step.cutoff.gt(0)).toBe(true);
});

test("the estimates depend neither on the order within a round nor on who is asked", () => {
  const scenario = { ...SALE, ...ALL_ERRORS, precision: 8 };
  const advise = decider(scenario);
  advise({ seen: [[500_000], [410_000]] });
  const steps = [
    decide({ ...scenario, seen: [[371_000, 290_000, 395_000], []] }),
    advise({ seen: [[395_000, 371_000, 290_000], []] }),
  ].map(({ shift, spreadFactor, rateFactor, cutoff, valueIfContinue }) =>
    [shift, spreadFactor, rateFactor, cutoff, valueIfContinue].join(),
  );
  expect(steps[0]).toBe(steps[1]);
});

test("each law of byPosition has its own mean and sd", () => {
  const byPosition = [100, 200, 300, 400].map((mean) => ({ normal: { mean, sd: mean / 20 } }));
  const rising = {
    rounds: 4,
    departure: 1,
    distribution: { byPosition },
    fallback: 0,
    meanError: 30,
  };
  expect(decide({ ...rising, seen: [[120], [220], [320]] }).shift.toNumber()).toBeCloseTo(19.5, 0);
});

test("tied prices leave a fifth of the spread", () => {
  const { spreadFactor } = estimated({ ...SALE, ...ALL_ERRORS }, new Array(200).fill(400_000));
  expect(spreadFactor.toNumber()).toBeCloseTo(0.2, 2);
});

test("a fallback that was not given moves with the law", () => {
  const step = decide({ n: 10, distribution: [1, 2, 3, 4, 9], meanError: 2, seen: [6, 7] });
  expect(step.valueIfStop.minus(step.shift).toNumber()).toBeCloseTo(1, 4);
});

describe("markets that are not as the seller believes", () => {
  test("eight bids far below a narrow law are believed", () => {
    const distribution = [440_000, 445_000, 450_000, 455_000, 460_000];
    const bids = [411_000, 408_000, 415_000, 409_000, 413_000, 410_000, 414_000, 412_000];
    const seen = range(1, 24).map((day) => (day % 3 === 0 ? [bids[day / 3 - 1]] : []));
    const step = decide({ ...SALE, distribution, meanError: 5000, seen, gone: range(1, 8) });
    expect(step.shift.toNumber()).toBeLessThan(-35_000);
    expect(step.cutoff.toNumber()).toBeLessThan(425_000);
  });

  test("worse bids lead to a lower cutoff", () => {
    const [low, lower] = [
      [325_000, 326_000, 328_000],
      [320_000, 315_000, 318_000],
    ].map((bids) => decide({ ...SALE, meanError: 8500, ...allGone(bids) }).cutoff.toNumber());
    expect([lower < low, low < 400_000]).toEqual([true, true]);
  });

  test.each([[[290_000]], [[290_000, 270_000]], [[290_000, 270_000, 280_000]]])(
    "the lowballs %j do not end the sale",
    (bids) => {
      const step = decide({ ...SALE, meanError: 50_000, ...allGone(bids) });
      expect([step.action, step.valueIfStop.gt(step.valueIfContinue)]).toEqual(["continue", true]);
      expect(step.reason).toContain("more bids will tell");
    },
  );

  test("a fourth one does, since even a hopeful market is then worse than the fallback", () => {
    const step = decide({
      ...SALE,
      meanError: 50_000,
      ...allGone([290_000, 270_000, 280_000, 275_000]),
    });
    expect(step.action).toBe("stop");
    expect(step.reason).toContain("hopeful");
  });

  test("a stop waits while the hopeful decile would go on", () => {
    const step = decide({
      ...SALE,
      meanError: 50_000,
      ...allGone([305_000, 290_000, 310_000, 295_000]),
    });
    expect([step.action, step.valueIfStop.gt(step.valueIfContinue)]).toEqual(["continue", true]);
  });

  test("the reason tells each estimate that is notable, and why a first bid must be high", () => {
    const first = decide({ ...SALE, ...ALL_ERRORS, seen: [] });
    expect(first.reason).toContain("would itself be a sign of a better market");
    expect(first.reason).not.toContain("than expected");
    const bids = [370_000, 372_000, 368_000, 371_000, 369_000];
    const seen = [...bids.map((bid) => [bid]), ...new Array(60).fill([])];
    const { reason } = decide({ ...SALE, ...ALL_ERRORS, seen, gone: range(1, 5) });
    expect(reason).toMatch(/about 29\d00 lower .* vary less .* come less often/);
  });

  test("learning beats trusting in a market that is lower, closer and slower", () => {
    const truth = { ...SALE, fallback: 320_000, trials: 300 };
    const real = {
      distribution: { normal: { mean: 380_000, sd: 16_800 } },
      arrivals: { poisson: 0.1 },
    };
    const { distribution, arrivals } = SALE;
    const [trusting, learning] = [{}, ALL_ERRORS].map((errors) =>
      simulatePolicy({ ...truth, ...real, assumed: { distribution, arrivals, ...errors } }),
    );
    expect(learning.estimate - trusting.estimate).toBeGreaterThan(
      4.5 * Math.hypot(learning.standardError, trusting.standardError),
    );
  });
});

describe("drawn markets", () => {
  const meanOf = (list) => list.reduce((sum, x) => sum + x, 0) / list.length;
  const sdOf = (list) => Math.sqrt(meanOf(list.map((x) => x * x)) - meanOf(list) ** 2);

  test("a pool's level, spread and rate are each drawn once", () => {
    const scenario = { rounds: 2, arrivals: { poisson: 300 }, departure: 1, fallback: 0 };
    const errors = { meanError: 5, spreadError: 0.3, rateError: 0.4 };
    const distribution = { normal: { mean: 100, sd: 10 } };
    const pools = dealPools({ ...scenario, ...errors, distribution, trials: 400 }).pools.map(
      (pool) => pool.flat(),
    );
    const sds = [meanOf, (pool) => Math.log(sdOf(pool)), (pool) => Math.log(pool.length)].map(
      (of) => sdOf(pools.map(of)),
    );
    // An sd of 400 draws is off by 1/√800 of itself, and 4.5 times that is 16%.
    for (const [at, error] of Object.values(errors).entries())
      expect(Math.abs(sds[at] / error - 1)).toBeLessThan(0.16);
  });

  test("a buyer's drawn prices stay positive", () => {
    const buying = {
      n: 20,
      prefer: "lower",
      distribution: [10, 30, 200],
      meanError: 300,
      spreadError: 1,
    };
    expect(Math.min(...dealPools({ ...buying, trials: 200 }).pools.flat())).toBeGreaterThan(0);
  });

  test("a play from a history draws its market from the posterior", () => {
    // One more candidate comes and is taken, so a play is worth one score of the drawn market.
    const seen = [[128], [131], [127], [133], [129]];
    const scenario = {
      rounds: 6,
      departure: 1,
      takeLast: true,
      distribution: { normal: { mean: 100, sd: 10 } },
    };
    const learned = { ...scenario, meanError: 20, seen };
    const { estimate, standardError, quantiles } = simulatePolicy({ ...learned, trials: 2000 });
    expect(Math.abs(estimate - 100 - decide(learned).shift)).toBeLessThan(
      4.5 * standardError + 0.5,
    );
    // The level is known to 10/√5, which widens the sd of a score from 10 to about 11.
    expect((quantiles.value[84] - quantiles.value[16]) / 2).toBeGreaterThan(10.3);
  });
});

test("a buyer who must buy gets advice, however far the estimated market is stretched", () => {
  const mustBuy = { n: 4, prefer: "lower", takeLast: true, spreadError: 1.5 };
  const buying = { ...mustBuy, distribution: { exponential: { mean: 100 } } };
  const step = decide({ ...buying, seen: [1e-9, 4e6], gone: [1, 2] });
  expect([step.spreadFactor.gt(5), step.valueIfContinue.gt(0), step.cutoff.gt(0)]).toEqual([
    true,
    true,
    true,
  ]);
  expect(decide({ ...buying, seen: [] }).cutoff.gt(0)).toBe(true);
});

test("where lowballs make the advice turn three times, the cutoff is the last turn", () => {
  const { seen, gone } = allGone(
    [395, 250, 410, 385, 200, 402, 280, 421, 398].map((bid) => 1000 * bid),
  );
  const advise = decider({ ...SALE, meanError: 24_000, spreadError: 0.5 });
  const actions = [425, 435, 460, 490].map(
    (bid) => advise({ seen: [...seen, [1000 * bid]], gone }).action,
  );
  expect(actions).toEqual(["continue", "offer", "continue", "offer"]);
  expect(advise({ seen: [...seen, []], gone }).cutoff.toNumber()).toBeGreaterThan(460_000);
});

test("a hire at a loss that takeLast would force counts in a learned market too", () => {
  const forced = { ...SALE, rounds: 10, departure: 0, takeLast: true, fallback: 480_000, seen: [] };
  const [learned, known] = [24_000, 0].map((meanError) => decide({ ...forced, meanError }));
  expect(`${learned.valueIfContinue}`).toBe(`${known.valueIfContinue}`);
});
