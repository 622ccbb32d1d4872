// Cutoffs, against the search over whole histories, the tables, simulation and closed forms.
import fc from "fast-check";
import { expect, test } from "vitest";
import { policyPlot } from "../../src/plot/index.js";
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
import { searchHistories } from "../support/histories.js";
import {
  finiteLaws,
  follow,
  HOUSE,
  markets,
  mirrored,
  SD,
  smoothLaws,
} from "../support/markets.js";
import { range } from "../support/oracles.js";
import { rounded } from "../support/rounding.js";
import {
  asText,
  inRounds,
  scenarios,
  scoreGoals,
  withDeparture,
  withRule,
} from "../support/scenarios.js";
import { runs } from "../support/thorough.js";

const valueOf = (call, scenario) => call(scenario).value.toNumber();
const anyMarket = markets(fc.oneof(finiteLaws, smoothLaws));

const bids = { rounds: 1, arrivals: 12, departure: 1, refusal: 0.33, fallback: 0 };
const rare = {
  rounds: 2,
  arrivals: { from: 0, to: 1, weights: [9, 1] },
  departure: 0.2,
  distribution: [1000, 1100, 1200],
  prefer: "lower",
  fallback: 3000,
};
const dear = {
  rounds: 2,
  arrivals: 4,
  departure: 1,
  choices: 2,
  distribution: [79, 90, 91, 93, 107],
  roundCost: 30,
  fallback: 70,
};

test.each([
  [optimalPolicy, { ...bids, distribution: { from: 80, to: 120 } }, "115.407"],
  [
    optimalPolicy,
    { ...bids, distribution: { from: 80, to: 120, step: 0.01 }, precision: 4 },
    "115.4",
  ],
  [
    optimalPolicy,
    { n: 10, departure: 0, d: 1, refusal: 0.2, takeLast: true, fallback: -5, precision: 2 },
    "0.8",
  ],
  [
    bestCutoffs,
    {
      n: 4,
      distribution: [80, 90, 100, 120],
      prefer: "lower",
      cost: 4,
      departure: 0,
      takeLast: true,
      precision: 8,
    },
    "93.515625",
  ],
  [optimalPolicy, { ...dear, precision: 5 }, "165.08"],
  [bestCutoffs, { ...dear, precision: 3 }, "165"],
  // The mean of the best of 5 normal scores, and of the best of 3 exponential ones, which is 11/6.
  [
    optimalPolicy,
    {
      n: 5,
      departure: 0,
      takeLast: true,
      distribution: { normal: { mean: 0, sd: 1 } },
      precision: 8,
    },
    "1.1629645",
  ],
  [
    bestCutoffs,
    {
      rounds: 3,
      departure: 0,
      takeLast: true,
      distribution: { exponential: { mean: 1 } },
      precision: 8,
    },
    "1.8333333",
  ],
  // One price with a long tail, whose mean is e^(1/2), and the best of 10,000.
  [
    optimalPolicy,
    {
      rounds: 1,
      departure: 1,
      takeLast: true,
      prefer: "lower",
      distribution: { lognormal: { mu: 0, sigma: 1 } },
      precision: 8,
    },
    "1.6487213",
  ],
  [
    optimalPolicy,
    { ...bids, arrivals: 9999, refusal: 0, distribution: { from: 0, to: 1 }, precision: 8 },
    "0.9999",
  ],
])("known value %#", (call, scenario, value) => {
  expect(`${call(scenario).value}`).toBe(value);
});

test("k to sell tends to the formula of Kleywegt and Papastavrou", () => {
  const gapAt = (rounds) =>
    Math.log(1 + 5 + 25 / 2 + 125 / 6) -
    valueOf(bestCutoffs, {
      rounds,
      arrivals: { poisson: 5 / rounds },
      departure: 1,
      choices: 3,
      fallback: 0,
      distribution: { exponential: { mean: 1 } },
    });
  expect(gapAt(100) / gapAt(1000)).toBeCloseTo(10, 0);
});

test("given cutoffs have the outcomes of playing them on every pool", () => {
  const small = scenarios(1, 3, scoreGoals);
  const rules = fc
    .oneof(small.chain(inRounds), small.chain(withDeparture))
    .map((own) => ({
      fallback: 0,
      ...own,
      shortlist: undefined,
      choices: own.departure === 1 ? own.choices : 1,
    }))
    .chain(withRule)
    .map(({ cutoffs, ...own }) => {
      const side = own.prefer === "lower" ? -1 : 1;
      const inOrder = cutoffs[0].map((_, at) =>
        cutoffs.map((list) => Number(list[at])).sort((a, b) => side * (b - a) || 0),
      );
      return {
        ...own,
        precision: 8,
        cutoffs: cutoffs.map((_, left) => inOrder.map((column) => column[left])),
      };
    });
  const flat = ({ value, expectedInterviews, expectedOffers, expectedRounds, chosen }) => [
    value,
    expectedInterviews,
    expectedOffers,
    ...chosen,
    ...(expectedRounds ? [expectedRounds] : []),
  ];
  fc.assert(
    fc.property(rules, (policy) => {
      const expected = flat(searchHistories(policy)).map((own) => Number(rounded(own)));
      for (const [at, own] of flat(policyOutcomes(policy)).entries())
        expect(Math.abs(own - expected[at])).toBeLessThanOrEqual(
          1e-7 * Math.abs(expected[at]) + 1e-11,
        );
    }),
    runs(150),
  );
});

test("the best cutoffs come near the table, and exact is true only where they reach it", () => {
  fc.assert(
    fc.property(markets(finiteLaws), (scenario) => {
      const table = valueOf(optimalPolicy, { ...scenario, shortlist: 16, precision: 8 });
      const [best, own] = [
        optimalPolicy({ ...scenario, precision: 8 }),
        bestCutoffs({ ...scenario, precision: 8 }),
      ];
      expect(table - own.value).toBeLessThan(0.2 * SD);
      // Sixteen who all refuse are rarer than 10^-7.
      expect(own.value - table).toBeLessThan(2e-5);
      if (best.exact) expect(table - best.value).toBeLessThan(2e-5);
      expect(`${policyOutcomes({ ...own, precision: 8 }).value}`).toBe(`${own.value}`);
    }),
    runs(60),
  );
});

test("prices mirror scores", () => {
  fc.assert(
    fc.property(markets(finiteLaws), (scenario) => {
      const [scores, prices] = [scenario, mirrored(scenario)].map((own) =>
        bestCutoffs({ ...own, precision: 8 }),
      );
      expect(scores.value.plus(prices.value).toNumber()).toBeCloseTo(200 * scenario.choices, 4);
      expect(prices.quits).toEqual(scores.quits);
    }),
    runs(60),
  );
});

test("simulation earns the value of the cutoffs, and decide at least that", () => {
  fc.assert(
    fc.property(anyMarket, (scenario) => {
      const best = bestCutoffs(scenario);
      const [played, advised] = [best, scenario].map((own) =>
        simulatePolicy({ ...own, trials: 1500 }),
      );
      // An outcome that no trial met has a chance under 1/200, and moves a value by under 60.
      expect(Math.abs(played.estimate - best.value)).toBeLessThan(4.5 * played.standardError + 0.3);
      expect(best.value - advised.estimate).toBeLessThan(4.5 * advised.standardError + 0.3);
    }),
    runs(30),
  );
});

test("no fixed cutoff beats the best ones", () => {
  fc.assert(
    fc.property(anyMarket, fc.constantFrom(-Infinity, 90, 100, 105, 112), (scenario, cutoffs) => {
      expect(
        valueOf(policyOutcomes, { ...scenario, cutoffs }) - valueOf(optimalPolicy, scenario),
      ).toBeLessThan(1e-3 * SD);
    }),
    runs(80),
  );
});

test("a finer law is worth no less, on either side of where tables give way", () => {
  const sale = {
    rounds: 4,
    arrivals: { from: 0, to: 2 },
    departure: 0.25,
    refusal: 0.33,
    fallback: 60,
  };
  const smooth = valueOf(optimalPolicy, { ...sale, distribution: { from: 80, to: 120 } });
  for (const count of [8, 12, 20, 630, 631, 20_000]) {
    const distribution = range(1, count).map((cell) => 80 + (40 * (cell - 0.5)) / count);
    expect(Math.abs(valueOf(optimalPolicy, { ...sale, distribution }) - smooth)).toBeLessThan(
      0.001 * SD + 8 / count ** 2,
    );
  }
});

test("several choices with going back lose under 3% of an sd each", () => {
  // Where all stay for free, the best two of five normal scores are taken.
  const { value, exact } = optimalPolicy({
    n: 5,
    departure: 0,
    choices: 2,
    takeLast: true,
    distribution: { normal: { mean: 0, sd: 1 } },
  });
  expect([exact, value.lt(1.657984), value.gt(1.657984 - 0.06)]).toEqual([false, true, true]);
});

test.each([{}, { shortlist: 2 }])("a score within reach counts as itself: %j", (keys) => {
  expect(asText(decide({ ...rare, ...keys, seen: [[1600]] }))).toMatchObject({
    action: "offer",
    valueIfContinue: "1802",
  });
});

test("going on with someone in hand is worth what the table says, where the cutoffs are its rule", () => {
  // With one round to come, the last cutoff is the best rule.
  fc.assert(
    fc.property(markets(finiteLaws), fc.array(fc.nat(), { maxLength: 3 }), (given, picks) => {
      const held = picks.map((pick) => given.distribution[pick % given.distribution.length]);
      const last = given.rounds ?? given.n.to ?? given.n;
      fc.pre(given.choices === 1 && last > 1 && (given.rounds || last > held.length));
      const poor = range(held.length + 2, last).map(() => 85);
      const history = given.rounds
        ? { seen: [...range(3, last).map(() => []), held] }
        : { seen: [...held, ...poor], gone: poor.map((_, at) => held.length + 1 + at) };
      const table = decide({ ...given, ...history, shortlist: 12 });
      const own = decide({
        ...given,
        ...history,
        distribution: given.distribution.flatMap((score) =>
          range(1, 40).map((at) => score + at * 1e-9),
        ),
      });
      expect(own.valueIfContinue.toNumber()).toBeCloseTo(table.valueIfContinue.toNumber(), 2);
    }),
    runs(40),
  );
});

test("a score in hand counts where the law's best scores are all but equal", () => {
  const distribution = [85, 115, 80, 80].flatMap((score) =>
    range(1, 40).map((at) => score + at * 1e-9),
  );
  const game = { rounds: 2, arrivals: 2, departure: 0, fallback: 100, distribution };
  const { valueIfContinue } = decide({ ...game, seen: [[110]] });
  expect(valueIfContinue.toNumber()).toBeCloseTo(110 + 5 * (1 - 0.75 ** 2), 2);
});

test("a cutoff of 0 has no noise", () => {
  const game = { n: 2, cost: 0.05, departure: 0, fallback: 0, distribution: [0] };
  expect(`${decide({ ...game, seen: [] }).cutoff}`).toBe("0");
});

test("a replay makes the moves of decide, and a belief that changes no move loses nothing", () => {
  fc.assert(
    fc.property(anyMarket, fc.nat(), fc.constantFrom(0, 8), (given, seed, meanError) => {
      fc.pre(given.rounds !== undefined);
      const game = { ...given, meanError, departure: given.departure === 1 ? 1 : 0 };
      const { pools } = dealPools({ ...game, trials: 3, seed });
      const advise = decider(game);
      for (const [at, play] of replayPolicy({ ...game, pools, seed }).plays.entries()) {
        const { seen, accepted, refused } = follow(advise, pools[at], play.refused);
        expect([play.rounds, play.chosen.map(({ position }) => position), play.refused]).toEqual([
          seen.length,
          accepted,
          refused,
        ]);
      }
    }),
    runs(8),
  );
  const sale = { ...bids, distribution: { from: 80, to: 120 }, trials: 300 };
  expect(simulatePolicy({ ...sale, assumed: { refusal: 0 } }).estimate).toBe(
    simulatePolicy(sale).estimate,
  );
});

test("a year of cutoffs is told in a few lines, and drawn against the rounds", () => {
  const year = { ...HOUSE, rounds: 365 };
  const text = describePolicy(year);
  expect(text).toMatch(/\d+ at round 1, .*350000 at 365\..*decide/);
  expect(text.length).toBeLessThan(600);
  expect(describePolicy({ ...year, cutoffs: 410_000 })).toMatch(
    /^From round 1, .* at least 410000\./,
  );
  expect(JSON.stringify(policyPlot(year))).toContain('"title":"Round"');
});

test.each([
  [bestCutoffs, { distribution: undefined, d: 1 }, TypeError, "d", "decide"],
  [bestCutoffs, { distribution: [1, 2], shortlist: 2 }, TypeError, "shortlist", "leave that out"],
  [bestCutoffs, { choices: 2 }, TypeError, "choices", "going back"],
  [bestCutoffs, { precision: 9 }, RangeError, "precision", "at most 8"],
  [optimalPolicy, { precision: 9 }, RangeError, "precision", "at most 8"],
  [optimalPolicy, { choices: 20, arrivals: 1 }, RangeError, "shortlist", "departure: 1"],
  [optimalPolicy, { choices: 2000 }, RangeError, "choices", "fewer choices"],
  [optimalPolicy, { choices: 2, precision: 9 }, RangeError, "precision", "at most 8"],
  [optimalPolicy, { fallback: -1e15 }, RangeError, "fallback", "nearer"],
  [
    optimalPolicy,
    { distribution: { lognormal: { mu: 0, sigma: 30 } } },
    RangeError,
    "distribution",
    "from and to",
  ],
  [
    optimalPolicy,
    { rounds: 1e5, choices: 1e4, departure: 1 },
    RangeError,
    "choices",
    "fewer choices",
  ],
  [
    optimalPolicy,
    { rounds: 1e5, arrivals: 1, departure: 0.01 },
    RangeError,
    "rounds",
    "longer rounds",
  ],
  [optimalPolicy, { roundCost: -1 }, RangeError, "roundCost", "not negative"],
  [policyOutcomes, { cutoffs: 1, choices: 2 }, TypeError, "cutoffs", "simulatePolicy"],
  [
    policyOutcomes,
    { rounds: 1, departure: 1, choices: 2, cutoffs: [[1], [2]] },
    TypeError,
    "cutoffs",
    "easier to reach",
  ],
  [policyOutcomes, { cutoffs: [[1, 2]] }, RangeError, "cutoffs", "90 rounds"],
  [policyOutcomes, { thresholds: [1] }, TypeError, "thresholds", "give cutoffs"],
])("error %# names the cause", (call, keys, kind, key, words) => {
  expect(() => call({ ...HOUSE, ...keys })).toThrow(kind);
  expect(() => call({ ...HOUSE, ...keys })).toThrow(
    expect.objectContaining({ key, message: expect.stringContaining(words) }),
  );
});

test("the range that an error suggests leaves out under 0.1% of an sd", () => {
  const sale = {
    rounds: 20,
    arrivals: 3,
    departure: 1,
    fallback: 0,
    distribution: { lognormal: { mu: 0, sigma: 1 } },
  };
  let message = "";
  try {
    optimalPolicy({ ...sale, shortlist: 1 });
  } catch (error) {
    ({ message } = error);
  }
  const [from, to, step] = /from: (.+), to: (.+), step: (.+)/.exec(message).slice(1).map(Number);
  const cut = valueOf(optimalPolicy, {
    ...sale,
    shortlist: 1,
    distribution: { ...sale.distribution, from, to, step },
  });
  expect(Math.abs(cut - valueOf(optimalPolicy, sale))).toBeLessThan(0.001 * 2.16);
});
