// Scores that are merged into cells, for several choices with going back.
import fc from "fast-check";
import { expect, test } from "vitest";
import { fits } from "../../src/scenario/compose/fits.js";
import { decide, optimalPolicy } from "../../src/scenario/index.js";
import { methodOf } from "../../src/scenario/methods/methods.js";
import { inCells } from "../../src/scenario/methods/tables/cells.js";
import { startOf } from "../../src/scenario/model/model.js";
import { readScenario } from "../../src/scenario/read/scenario.js";
import { range } from "../support/oracles.js";

const LUMPY = [...range(301, 500).map((price) => 1000 * price), ...Array(200).fill(350_000)];
const lognormal = (sigma) => ({ lognormal: { mu: 0, sigma } });
const sumOf = (list) => list.reduce((sum, each) => sum + each, 0);

/** Checks each round's merged law against the mean of the law that was given. */
function expectKept(scenario, count, means) {
  const search = { rounds: means.length, arrivals: 2, departure: 0.5, choices: 2, ...scenario };
  const { laws } = inCells(readScenario("optimalPolicy", search).model, count);
  expect(laws.levels().scores.length).toBeLessThanOrEqual(count + 2);
  for (const [index, mean] of means.entries()) {
    const law = laws.at(index + 1);
    const weights = law.atoms.weights(64);
    // The weights are in units of 2^-60, and each cell loses under one of them.
    const missing = (1n << 60n) - weights.reduce((sum, weight) => sum + weight);
    expect(Number(missing)).toBeGreaterThanOrEqual(0);
    expect(Number(missing)).toBeLessThanOrEqual(count);
    const scores = law.atoms.scores.map((score) => Number(laws.direction * score) / 1e12);
    const own = sumOf(scores.map((score, at) => (score * Number(weights[at])) / 2 ** 60));
    // A level has 12 decimals, the means are compared in doubles, and each cell may misplace a unit.
    const misplaced = (2 * count * Math.max(...scores)) / 2 ** 60;
    expect(Math.abs(own - mean)).toBeLessThan(1e-11 * (1 + mean) + misplaced);
  }
}

test("a merged list of prices keeps its total chance and its mean", () => {
  const lump = fc.tuple(fc.integer({ min: 1, max: 10_000 }), fc.constantFrom(1, 1, 1, 5, 200));
  const list = fc
    .array(lump, { minLength: 1, maxLength: 60, size: "max" })
    .map((lumps) => lumps.flatMap(([price, times]) => Array(times).fill(price)));
  const terms = fc.record({
    prefer: fc.constantFrom("higher", "lower"),
    fallback: fc.integer({ min: 0, max: 12_000 }),
    takeLast: fc.boolean(),
  });
  const lists = fc.array(list, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(lists, terms, fc.integer({ min: 4, max: 40 }), (byPosition, own, count) => {
      const means = byPosition.map((prices) => sumOf(prices) / prices.length);
      expectKept({ ...own, distribution: { byPosition } }, count, means);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test.each(["higher", "lower"])("long tails keep theirs too, where %s is better", (prefer) => {
  const jackpot = { scores: [1, 2, 1e9], weights: [5e8, 5e8 - 1, 1] };
  const byPosition = [lognormal(0.1), lognormal(3), LUMPY, jackpot];
  const means = [Math.exp(0.005), Math.exp(4.5), 375_250, 2.5 - 2e-9];
  expectKept({ prefer, fallback: 5, distribution: { byPosition } }, 30, means);
  expectKept({ prefer, fallback: 5, distribution: lognormal(6) }, 30, [Math.exp(18)]);
});

/** A law as scores and their chances. A lognormal one is put on a fine grid of its logarithm. */
function atomsOf(distribution) {
  if (Array.isArray(distribution)) return distribution.map((x) => [x, 1 / distribution.length]);
  const normals = range(-10_000, 14_000).map((at) => at / 1000);
  const density = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  return normals.map((z) => [Math.exp(distribution.lognormal.sigma * z), density(z) / 1000]);
}

/** With nobody leaving, the best rule waits, and takes the best who accept and beat the fallback. */
function bestOfAll({ n, choices, refusal, prefer, fallback, distribution }) {
  const side = prefer === "higher" ? 1 : -1;
  const gains = atomsOf(distribution).map(([x, chance]) => [side * (x - fallback), chance]);
  const wanted = gains.filter(([gain]) => gain > 0).sort(([a], [b]) => b - a);
  /** The mean of the smaller of `choices` and a binomial number. */
  const hired = (chance) => {
    let [mean, ways] = [0, 1];
    for (let k = 1; k <= n; k++) {
      ways *= (n - k + 1) / k;
      mean += Math.min(k, choices) * ways * chance ** k * (1 - chance) ** (n - k);
    }
    return mean;
  };
  let [value, tail] = [0, 0];
  for (const [index, [gain, chance]] of wanted.entries()) {
    tail += chance;
    value += (gain - (wanted[index + 1]?.[0] ?? 0)) * hired((1 - refusal) * tail);
  }
  return choices * fallback + side * value;
}

function sdOf(distribution) {
  const moment = (power) => sumOf(atomsOf(distribution).map(([x, p]) => p * x ** power));
  return Math.sqrt(moment(2) - moment(1) ** 2);
}

test.each([
  ["a repeated price", LUMPY, "higher", 0, { n: 10, choices: 3, refusal: 0 }],
  ["a repeated price", LUMPY, "lower", 1e6, { n: 10, choices: 3, refusal: 0.3 }],
  ["a long good tail", lognormal(1.5), "higher", 0, { n: 20, choices: 3, refusal: 0.3 }],
  ["a long bad tail", lognormal(1.5), "lower", 50, { n: 20, choices: 3, refusal: 0.3 }],
  ["a long bad tail and few", lognormal(2), "lower", 80, { n: 2, choices: 2, refusal: 0 }],
])("cells on %s lose under 3%% of an sd a choice", (_, distribution, prefer, fallback, terms) => {
  const search = { ...terms, prefer, fallback, distribution, departure: 0 };
  const { value, exact } = optimalPolicy(search);
  const best = bestOfAll(search);
  const loss = (prefer === "higher" ? 1 : -1) * (best - value.toNumber());
  expect(exact).toBe(false);
  // Merging never gains, beyond the rounding to 6 digits.
  expect(loss).toBeGreaterThan(-1e-5 * best);
  expect(loss).toBeLessThan(0.03 * terms.choices * sdOf(distribution));
});

test.each([2.5, 3, 5])("a long tail with a sigma of %d takes no more work than others", (sigma) => {
  const search = { n: 20, departure: 0.1, choices: 2, fallback: 0, distribution: lognormal(sigma) };
  // The cells are chosen to take a twentieth of what a call may.
  expect(fits(search, "value", 0.05)).toBe(true);
});

test.each([1e9, 1e250])("a held score of %d, far beyond the law, keeps its digits", (score) => {
  const search = { n: 3, departure: 0.5, shortlist: 2, fallback: 0, distribution: [1, 2, 3] };
  const { valueIfContinue } = decide({ ...search, seen: [score] });
  // The score stays with chance 1/2, and otherwise the last two candidates are worth 43/18.
  expect(valueIfContinue.toNumber()).toBe(Number((score / 2 + 43 / 36).toPrecision(6)));
});

test("the bound on rounding errors allows for a held score far beyond the law", () => {
  const search = { n: 3, departure: 0.5, shortlist: 2, fallback: 0, distribution: [1, 2, 3] };
  const { model } = readScenario("optimalPolicy", search);
  const score = 10n ** 12n + 1n;
  const reach = [{ position: 1, rank: 1 }];
  const moment = { ...startOf(model), position: 1, round: 1, reach, score: () => Number(score) };
  const appraise = methodOf(model).appraiser(model, "once");
  const { middle, error, one } = appraise(moment, (own) => own.arithmetic.enclose(own.onward));
  const off = 36n * middle - (18n * score + 43n) * one;
  expect(off <= 36n * error && -off <= 36n * error).toBe(true);
});
