// Cutoffs on lumpy laws, narrow laws and long tails.
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bestCutoffs,
  decide,
  describePolicy,
  optimalPolicy,
  policyOutcomes,
  simulatePolicy,
} from "../../src/scenario/index.js";
import { fits } from "../../src/scenario/compose/fits.js";
import { between } from "../support/arbitraries.js";
import { HIRES, HOUSE } from "../support/markets.js";
import { valueByQuadrature } from "../support/quadrature.js";

const sale = { rounds: 90, arrivals: { poisson: 2 }, fallback: 1e6 };

test.each([1, 0.5])("a cutoff is not rounded past the best bid, with departure %d", (departure) => {
  const twoBids = { ...sale, departure, distribution: [1_200_000, 1_234_567] };
  expect(`${bestCutoffs(twoBids).cutoffs[0][0]}`).toBe("1234567");
  expect(decide({ ...twoBids, seen: [] }).cutoff.lte(1_234_567)).toBe(true);
  expect(simulatePolicy({ ...bestCutoffs(twoBids), trials: 20 }).estimate).toBe(1_234_567);
});

test("a narrow law keeps the digits of its cutoffs", () => {
  const narrow = { ...sale, departure: 1, distribution: { normal: { mean: 1_000_005, sd: 1 } } };
  const rule = bestCutoffs(narrow);
  expect(`${rule.cutoffs[0][0]}`).toBe("1000007.4978");
  expect(`${policyOutcomes({ ...rule, precision: 8 }).value}`).toBe("1000007.5");
  expect(describePolicy(narrow)).toContain("1000007.5 at round 1");
});

test("at any precision, the returned cutoffs earn what those of 8 digits do", () => {
  const scores = fc.array(between(0, 999), { minLength: 2, maxLength: 6 });
  const origins = fc.constantFrom(0, 1_234_000, -77_000);
  const rest = fc.record({
    rounds: fc.constantFrom(3, 40),
    arrivals: fc.constantFrom(1, { poisson: 2 }),
    departure: fc.constantFrom(1, 0.3),
    prefer: fc.constantFrom("higher", "lower"),
  });
  fc.assert(
    fc.property(scores, origins, rest, between(1, 6), (list, origin, keys, precision) => {
      const distribution = list.map((score) => origin + score / 8);
      const scenario = { ...keys, distribution, fallback: origin + 60 };
      const [few, many] = [precision, 8].map((digits) => {
        const { cutoffs } = bestCutoffs({ ...scenario, precision: digits });
        return `${policyOutcomes({ ...scenario, cutoffs, precision: 8 }).value}`;
      });
      expect(few).toBe(many);
    }),
    { numRuns: 40 },
  );
});

test("words do not round a cutoff past a score either", () => {
  expect(describePolicy({ n: 90, distribution: [1.2, 1.2345678] })).toContain(
    "1.23456 at candidate 1",
  );
});

const buyer = { rounds: 10, arrivals: { poisson: 1 }, prefer: "lower", fallback: 5 };

test("a long tail on the bad side does not spoil the digits", () => {
  const distribution = { lognormal: { mu: 0, sigma: 4 } };
  const { value, exact } = optimalPolicy({ ...buyer, departure: 1, distribution });
  expect([`${value}`, exact]).toEqual(["0.120004", true]);
});

test.each([2, 4, 6, 9].flatMap((sigma) => [1, 0.3].map((departure) => [sigma, departure])))(
  "a sigma of %d with a departure of %d has the digits of a quadrature",
  (sigma, departure) => {
    const scenario = { ...buyer, departure, distribution: { lognormal: { mu: 0, sigma } } };
    const { cutoffs, value } = bestCutoffs(scenario);
    expect(Math.abs(value / valueByQuadrature(scenario, cutoffs[0]) - 1)).toBeLessThan(1e-5);
    // The cutoff of the last round but one is where an offer and going on are worth the same.
    const seen = [...new Array(8).fill([]), []];
    const today = decide({ ...scenario, seen }).cutoff.toNumber();
    const after = (factor) =>
      decide({ ...scenario, seen: [...seen.slice(1), [today * factor]] }).action;
    expect([after(0.999), after(1.001)]).toEqual(["offer", "continue"]);
  },
);

test("one absurd price in a list does not spoil them", () => {
  const prices = Array.from({ length: 300 }, (_, at) => 1 + at / 100);
  const [slip, dear] = [1e12, 6].map((worst) =>
    bestCutoffs({ ...buyer, departure: 0.3, distribution: [...prices, worst] }),
  );
  expect([slip.value, ...slip.cutoffs[0]].map(String)).toEqual(
    [dear.value, ...dear.cutoffs[0]].map(String),
  );
});

test("a bad tail that offers must reach has its digits or is refused, and the way out works", () => {
  const mustBuy = { rounds: 3, arrivals: 2, departure: 1, prefer: "lower", takeLast: true };
  const scenario = { ...mustBuy, distribution: { lognormal: { mu: 0, sigma: 2.5 } } };
  const { cutoffs, value } = bestCutoffs(scenario);
  expect(
    Math.abs(value / valueByQuadrature({ ...scenario, fallback: 0 }, cutoffs[0]) - 1),
  ).toBeLessThan(1e-5);
  const longer = { lognormal: { mu: 0, sigma: 2.8 } };
  expect(() => bestCutoffs({ ...mustBuy, distribution: longer })).toThrow(
    /cut the law with from and to/,
  );
  expect(bestCutoffs({ ...mustBuy, distribution: { ...longer, to: 1e6 } }).value.lt(1)).toBe(true);
});

test("decide and policyOutcomes say whether their values are the best possible", () => {
  const exactOf = (scenario) => {
    const all = [
      optimalPolicy(scenario),
      policyOutcomes(scenario),
      decide({ ...scenario, seen: [] }),
    ];
    expect(new Set(all.map(({ exact }) => exact)).size).toBe(1);
    return all[0].exact;
  };
  const coarse = { rounds: 3, arrivals: 1, departure: 0.5, distribution: [1, 2, 3], fallback: 0 };
  const ranks = { rounds: 4, arrivals: 2, departure: 0.5, d: 2 };
  const scenarios = [HOUSE, HIRES, { ...HOUSE, departure: 1 }, coarse, ranks, { n: 5, d: 1 }];
  expect(scenarios.map(exactOf)).toEqual([false, false, true, true, true, undefined]);
  // A score outside the law is valued by the cutoffs, and a given rule makes no claim.
  expect(decide({ ...coarse, seen: [[2.5]] }).exact).toBe(false);
  expect(policyOutcomes({ ...coarse, cutoffs: 2 })).not.toHaveProperty("exact");
});

test("3,650 rounds of one candidate are admitted down to a departure of 0.01", () => {
  const decade = { ...HOUSE, rounds: 3650, arrivals: 1 };
  expect(fits({ ...decade, departure: 0.01 }, "value")).toBe(true);
  expect(() => bestCutoffs({ ...decade, departure: 0.005 })).toThrow(/fewer and longer rounds/);
  expect(bestCutoffs({ ...decade, arrivals: { poisson: 1 }, departure: 0.001 }).value.gt(4e5)).toBe(
    true,
  );
});

test("today's number copes with scores that doubles cannot tell apart", () => {
  const sale = { rounds: 3, arrivals: { poisson: 1 }, departure: 0.25, fallback: 0 };
  const tiny = decide({ ...sale, distribution: ["1e-400", "2e-400"], seen: [["1e-400"]] });
  expect([tiny.action, tiny.cutoff]).toEqual(["continue", undefined]);
  const long = decide({ ...sale, distribution: [1, 9], seen: [["4.00000000000000000000001"]] });
  expect(`${long.cutoff}`).toBe(`${decide({ ...sale, distribution: [1, 9], seen: [[4]] }).cutoff}`);
});
