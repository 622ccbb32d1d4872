// A past, and laws of scores.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Decimal } from "../../src/index.js";
import {
  decide,
  optimalPolicy,
  percentileStrategy,
  policyOutcomes,
} from "../../src/scenario/index.js";
import { between } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";
import { ratio } from "../support/ratio.js";
import { rounded } from "../support/rounding.js";
import { asText, listGoals, namedGoals, scenarios, scoreGoals } from "../support/scenarios.js";

const runs = { numRuns: 25 };
const numberOf = (scenario) => optimalPolicy({ precision: 8, ...scenario }).value.toNumber();
const solved = (scenario) => {
  const { value, cutoffs, windows, quits } = optimalPolicy(scenario);
  return asText({ value, cutoffs, windows, quits });
};

test.each([
  [3, ratio(73, 120)],
  [10, ratio(605_801, 1_136_960)],
])("the best of %i with as long a past is as in Dütting and others", (n, value) => {
  expect(`${optimalPolicy({ n, d: 1, past: n }).value}`).toBe(rounded(value));
});

test("and it tends to 0.50241, as in Correa and others", () => {
  // The gap falls as 1/n, so this combination cancels it, and leaves one of the order of 1/n².
  const [small, large] = [500, 1000].map((n) => numberOf({ n, d: 1, past: n }));
  expect(2 * large - small).toBeCloseTo(0.50241, 4);
});

test("a fine uniform law tends to the value of known percentiles, from above", () => {
  const limit = percentileStrategy({ n: 10 }).probability.toNumber();
  const gaps = [100, 1000].map(
    (to) => numberOf({ n: 10, d: 1, distribution: { from: 1, to, step: 1 } }) - limit,
  );
  expect(gaps[1]).toBeGreaterThan(0);
  expect(gaps[0] / gaps[1]).toBeCloseTo(10, 0);
});

test("McCall's worker holds out for 47.3164998, as in QuantEcon's lectures", () => {
  const rising = (from, count) =>
    range(0, count - 1).reduce((product, i) => product * BigInt(from + i), 1n);
  const weights = range(0, 50).map(
    (k) => `${(rising(51 - k, k) / rising(1, k)) * rising(200, k) * rising(100, 50 - k)}`,
  );
  const distribution = { scores: range(10, 60), weights };
  const { cutoffs } = optimalPolicy({
    n: 3000,
    distribution,
    discount: 0.99,
    fallback: 25,
    precision: 9,
  });
  expect(`${cutoffs[0][0]}`).toBe("47.3164998");
});

test("no past is the plain walk, and a longer past never hurts", () => {
  fc.assert(
    fc.property(scenarios(1, 12, listGoals), between(0, 6), (plain, past) => {
      expect(solved({ ...plain, past: 0 })).toEqual(solved(plain));
      expect(solved({ ...plain, past: [] })).toEqual(solved(plain));
      // Each value is within one unit in its eighth digit, and below 10 in size.
      const gain = numberOf({ ...plain, past: past + 1 }) - numberOf({ ...plain, past });
      expect(gain).toBeGreaterThanOrEqual(-2e-7);
    }),
    runs,
  );
});

test("equal weights are the list, and one law at every position is that law", () => {
  const goals = fc.oneof(scenarios(1, 12, scoreGoals), scenarios(1, 12, namedGoals));
  fc.assert(
    fc.property(goals, fc.boolean(), (given, onRanks) => {
      const law = given.distribution.byPosition?.[0] ?? given.distribution;
      const isFinite = Array.isArray(law) || law.scores || law.step;
      const scenario = { ...given, d: onRanks && isFinite ? 1 : undefined, precision: 10 };
      const expected = solved({ ...scenario, distribution: law });
      const byPosition = range(1, 12).map(() => structuredClone(law));
      expect(solved({ ...scenario, distribution: { byPosition } })).toEqual(expected);
      if (!Array.isArray(law)) return;
      expect(
        solved({ ...scenario, distribution: { scores: law, weights: law.map(() => 0.3) } }),
      ).toEqual(expected);
    }),
    runs,
  );
});

test.each([
  {},
  { normal: { mean: 2, sd: 0.5 } },
  { lognormal: { mu: 0.5, sigma: 0.4 } },
  { exponential: { mean: 1 } },
])("a finer step tends to the continuous value, for %j", (name) => {
  const valueAt = (step) =>
    numberOf({ n: 8, choices: 2, cost: 0.01, distribution: { ...name, from: 1, to: 4, step } });
  // The steps reach half a step past each end, which moves no score by more than a step.
  for (const step of [0.1, 0.001])
    expect(Math.abs(valueAt(step) - valueAt())).toBeLessThan(2 * step);
});

test("moving and scaling a normal law moves and scales its cutoffs", () => {
  fc.assert(
    fc.property(between(2, 20), between(-900, 900), between(1, 50), (n, mean, sd) => {
      const cutoffsOf = (normal, prefer) =>
        optimalPolicy({ n, distribution: { normal }, takeLast: true, prefer }).cutoffs[0].slice(
          0,
          -1,
        );
      const standard = cutoffsOf({ mean: 0, sd: 1 }, "higher");
      for (const [prefer, side] of [
        ["higher", 1],
        ["lower", -1],
      ]) {
        for (const [index, cutoff] of cutoffsOf({ mean, sd }, prefer).entries())
          expect(
            cutoff
              .minus(standard[index].times(side * sd).plus(mean))
              .abs()
              .toNumber(),
          ).toBeLessThan(1e-15);
      }
    }),
    { numRuns: 10 },
  );
});

test("the better of two scores has the closed forms of each law", () => {
  const Long = Decimal.clone({ precision: 60 });
  const valueOf = (distribution) =>
    `${optimalPolicy({ n: 2, distribution, takeLast: true, precision: 40 }).value}`;
  const expected = (value) => `${value.toSignificantDigits(40)}`;
  expect(valueOf({ normal: { mean: 0, sd: 1 } })).toBe(expected(Long.acos(-1).times(2).pow(-0.5)));
  expect(valueOf({ exponential: { mean: 1 } })).toBe(expected(Long.exp(-1).plus(1)));
  expect(valueOf({ from: 0, to: 1 })).toBe("0.625");
});

test("a range far out in a tail keeps its digits", () => {
  // Past z, the mean of a normal score is z + 1/(z + 2/(z + 3/(z + …))), by Laplace's fraction.
  const z = new (Decimal.clone({ precision: 60 }))(20);
  const mean = range(1, 200).reduceRight((rest, k) => z.plus(new z.constructor(k).div(rest)), z);
  const { value } = optimalPolicy({
    n: 1,
    distribution: { normal: { mean: 0, sd: 1 }, from: 20 },
    precision: 30,
  });
  expect(`${value}`).toBe(`${mean.toSignificantDigits(30)}`);
});

test("the cutoffs for the very best earn the value, after JSON too", () => {
  const best = optimalPolicy({
    n: 8,
    d: 1,
    distribution: { normal: { mean: 5, sd: 2 }, from: 0, to: 10, step: 0.5 },
  });
  expect(policyOutcomes(asText(best)).value).toEqual(best.value);
  expect(best.windows).toEqual([{ left: 1, positions: [1, 8], ranks: [1, 1] }]);
});

test("with marks out of five, a top mark is a sure success", () => {
  const marks = {
    n: 20,
    d: 3,
    distribution: { scores: [1, 2, 3, 4, 5], weights: [1, 3, 8, 6, 2] },
  };
  const step = decide({ ...marks, seen: [3, 4, 5, 5, 3, 5, 4, 3, 2, 4, 5] });
  expect(asText(step)).toMatchObject({
    action: "offer",
    relativeRank: 1,
    tied: 3,
    valueIfOffer: "1",
  });
});

test("without a fallback, a value that would need one is undefined", () => {
  const fares = {
    n: 3,
    distribution: { normal: { mean: 180, sd: 20 } },
    prefer: "lower",
    takeLast: true,
  };
  const step = decide({ ...fares, seen: [190, 200, 260] });
  expect([step.action, `${step.valueIfOffer}`, step.valueIfStop]).toEqual([
    "offer",
    "260",
    undefined,
  ]);
});

test.each([
  ["past", { n: 100, d: 4 }],
  ["distribution", { n: 100, d: 4 }],
  ["past", { n: 1000, d: 3, precision: 6 }],
  ["past", { n: 20_000, d: 3, precision: 6 }],
])("the size that a refusal offers for %s is admitted, with %j", (key, scenario) => {
  // At the last position there is nothing left to walk, so an admitted call is quick.
  const messageAt = (size) => {
    try {
      decide({ ...scenario, seen: range(1, scenario.n), [key]: range(1, size) });
      return "admitted";
    } catch ({ message }) {
      return message;
    }
  };
  const most = Number(/(\d+) (distinct scores )?would take a few seconds/.exec(messageAt(5000))[1]);
  if (scenario.precision === 6) expect(most).toBeGreaterThan(30);
  expect(messageAt(most)).toBe("admitted");
});

test("a score whose whole step lies at or below 0 is not in a positive law", () => {
  const distribution = { exponential: { mean: 1 }, from: -1.5, to: 2.5, step: 1 };
  // The default fallback is the worst score of the law.
  expect(`${decide({ n: 2, distribution, seen: [] }).valueIfStop}`).toBe("0.5");
});

test.each([{ exponential: { mean: 1 } }, { lognormal: { mu: 0, sigma: 1 } }])(
  "a score whose step ends at 0 is no part of %j",
  (family) => {
    const [wide, tight] = [-0.5, 0.5].map((from) =>
      optimalPolicy({ n: 3, refusal: 0.5, distribution: { ...family, from, to: 3.5, step: 1 } }),
    );
    expect(`${wide.value}`).toBe(`${tight.value}`);
  },
);
