import { Decimal } from "decimal.js";
import { afterEach, expect, test, vi } from "vitest";
import { decide, policyOutcomes } from "../../src/scenario/index.js";
import { CALLS, decimalsIn, library } from "../support/calls.js";

const HOSTILE = {
  precision: 3,
  rounding: 1,
  toExpNeg: 0,
  toExpPos: 0,
  minE: -1,
  maxE: 1,
  modulo: 9,
};

const payoffs = [new Decimal("123456.789"), new Decimal("0.0001234")];

const everything = (from) => [
  ...Object.entries(CALLS).map(([name, options]) => from[name](options)),
  from.binomial(200, 77),
  from.policyPlot({ n: 4, distribution: payoffs }),
  policyOutcomes({ n: { from: 2, to: 9, poisson: payoffs[1] }, payoffs, refusal: payoffs[1] }),
  decide({ n: 9, distribution: payoffs, seen: payoffs, cost: "0.001" }),
  from.optimalPayoffStrategy({ n: 50, payoffs }).payoff,
  from.relativeRanks([payoffs[0], 123457, 123456n, payoffs[1], 0.0002]),
];
const print = (results) =>
  JSON.stringify(results, (key, value) => (typeof value === "bigint" ? `${value}` : value));
const expected = print(everything(library));

afterEach(() => {
  Decimal.set({ defaults: true });
});

test("the host's settings, made after import, change nothing and are not changed", () => {
  Decimal.set(HOSTILE);
  expect(print(everything(library))).toBe(expected);
  expect({ ...Decimal }).toMatchObject(HOSTILE);
});

test("the host's settings, made before import, change nothing", async () => {
  Decimal.set(HOSTILE);
  vi.resetModules();
  const fresh = (await import("../support/calls.js")).library;
  expect(fresh.binomial).not.toBe(library.binomial);
  expect(fresh.Decimal).toBe(Decimal);
  expect(print(everything(fresh))).toBe(expected);
});

test("settings made through a result change no later result", () => {
  // The paper's formulas work at 10 more digits, with the constructor that this result exposes.
  const wider = library.classicProbability({ n: 12, start: 5, precision: 35 });
  for (const value of decimalsIn([everything(library), wider])) value.constructor.set(HOSTILE);
  expect(print(everything(library))).toBe(expected);
});

test("arithmetic on a result keeps its digits", () => {
  const chance = library.successProbability({ n: 3, d: 1, thresholds: [1], precision: 500 });
  expect(chance.times(2).toString()).toBe(`0.${"6".repeat(500)}`);
});
