import fc from "fast-check";
import { expect, test } from "vitest";
import { fits } from "../../src/scenario/compose/fits.js";
import { bestCutoffs, optimalPolicy } from "../../src/scenario/index.js";

const lognormal = (sigma) => ({ lognormal: { mu: Math.log(100), sigma } });
const normal = (mean, sd) => ({ normal: { mean, sd } });

/** The law on the grid that the error suggests, or `undefined` if it only says to drop the shortlist. */
function suggested(scenario) {
  let message = "admitted";
  try {
    optimalPolicy(scenario);
  } catch (error) {
    ({ message } = error);
  }
  expect(message).toContain("leave shortlist out");
  const [from, to, step] = /from: (.+), to: (.+), step: (.+)/.exec(message)?.slice(1) ?? [];
  return step && { ...scenario.distribution, from, to, step };
}

const MARKET = { rounds: 10, arrivals: { poisson: 1 }, departure: 0.25, precision: 4 };
const SIDES = [{ fallback: 0 }, { prefer: "lower", fallback: 300 }];

test("a buyer on a long tail is told to leave the shortlist out, and gets no grid", () => {
  const buyer = { ...MARKET, ...SIDES[1], distribution: lognormal(1.5), shortlist: 3 };
  expect(suggested(buyer)).toBeUndefined();
});

test.each(SIDES)("a usual law gets a grid whose table is close to it: %j", (side) => {
  for (const distribution of [normal(100, 15), lognormal(0.06), { from: 80, to: 120 }]) {
    const scenario = { ...MARKET, ...side, distribution, departure: 1 };
    // With no refusal and no going back, a shortlist of one loses nothing.
    const grid = suggested({ ...scenario, shortlist: 1 });
    const { value } = optimalPolicy({ ...scenario, distribution: grid, shortlist: 1 });
    expect(Math.abs(value / optimalPolicy(scenario).value - 1)).toBeLessThan(0.01);
  }
});

const anyScenario = fc
  .record({
    distribution: fc.constantFrom(
      ...[0.06, 0.3, 0.5, 0.8, 1, 1.5, 2.5].map(lognormal),
      ...[normal(100, 15), normal(0, 100), normal(-100, 70), { ...normal(100, 30), to: 110 }],
      ...[{ exponential: { mean: 100 } }, { from: 0, to: 200 }, { from: 83, to: 117.3 }],
    ),
    side: fc.constantFrom(
      ...[0, 80, -200].map((fallback) => ({ fallback })),
      ...[30, 150, 1000].map((fallback) => ({ fallback, prefer: "lower" })),
    ),
    time: fc.constantFrom(
      { rounds: 10, arrivals: { poisson: 1 }, departure: 0.25 },
      { rounds: 3, arrivals: { poisson: 0.3 }, departure: 0 },
      { rounds: 4, arrivals: 20, departure: 1 },
      { rounds: 6, arrivals: { poisson: 2 }, departure: 1, choices: 3 },
      { n: 12, departure: 0.5 },
    ),
    terms: fc.constantFrom(
      {},
      { refusal: 0.4 },
      { cost: 2 },
      { discount: 0.9 },
      { takeLast: true },
    ),
  })
  .map(({ distribution, side, time, terms }) => ({ distribution, ...side, ...time, ...terms }));

test("a suggested grid is admitted, and comes within 1% of the law's value", () => {
  const grids = { higher: 0, lower: 0 };
  fc.assert(
    fc.property(anyScenario, fc.constantFrom(1, 2, 3, 5, 8), (scenario, length) => {
      const shortlist = Math.max(length, scenario.choices ?? 1);
      const distribution = suggested({ ...scenario, shortlist });
      if (!distribution) return;
      grids[scenario.prefer ?? "higher"]++;
      expect(fits({ ...scenario, distribution, shortlist }, "value")).toBe(true);
      const [own, onGrid] = [scenario, { ...scenario, distribution }].map(
        (search) => bestCutoffs({ ...search, precision: 4 }).value,
      );
      expect(Math.abs(onGrid / own - 1)).toBeLessThan(0.01);
    }),
    { numRuns: 150 },
  );
  expect(Math.min(grids.higher, grids.lower)).toBeGreaterThan(20);
});
