import fc from "fast-check";
import { expect, test } from "vitest";
import { policyOutcomes, replayPolicy, simulatePolicy } from "../../src/scenario/index.js";
import { percentilesOf } from "../../src/scenario/play/percentiles.js";
import { meanOfShuffles } from "../../src/scenario/play/shuffles.js";
import { Random } from "../../src/random/generator.js";

const PERCENTS = Array.from({ length: 101 }, (_, percent) => percent);

// By the Dvoretzky–Kiefer–Wolfowitz inequality, the empirical law of this many plays is anywhere
// further than GAP from the true one with a chance of at most 2 exp(−2 TRIALS GAP²) = 10^-6.
const TRIALS = 40_000;
const GAP = Math.sqrt(Math.log(2e6) / (2 * TRIALS));

test("the quantiles of a fixed cutoff are those of its closed form", () => {
  // Each of 6 rounds brings one bid from 0 to 1, of which a quarter reach the cutoff.
  const game = { rounds: 6, departure: 1, distribution: { from: 0, to: 1 }, fallback: 0 };
  const { quantiles, unfilled } = simulatePolicy({ ...game, cutoffs: 0.75, trials: TRIALS });
  const unsold = 0.75 ** 6;
  const valueAtMost = (x) => unsold + (1 - unsold) * Math.max((x - 0.75) / 0.25, 0);
  const lengthAtMost = (k) => (k < 6 ? 1 - 0.75 ** k : 1);
  for (const percent of PERCENTS) {
    const [share, x, k] = [percent / 100, quantiles.value[percent], quantiles.length[percent]];
    expect(valueAtMost(x)).toBeGreaterThan(share - GAP);
    expect(x > 0 ? valueAtMost(x) : 0).toBeLessThan(share + GAP);
    expect(lengthAtMost(k)).toBeGreaterThan(share - GAP);
    expect(lengthAtMost(k - 1)).toBeLessThan(share + GAP);
  }
  expect(Math.abs(unfilled - unsold)).toBeLessThan(GAP);
});

test.each([1, 3, 7, 100, 101, 250])(
  "entry p is the least price that p%% of %i plays do not exceed, and is not mirrored",
  (count) => {
    const prices = Array.from({ length: count }, (_, index) => (index * 37) % 101);
    const { quantiles } = replayPolicy({
      n: 1,
      distribution: { from: 0, to: 100 },
      prefer: "lower",
      takeLast: true,
      pools: prices.map((price) => [price]),
    });
    const covers = (price, percent) =>
      100 * prices.filter((own) => own <= price).length >= percent * count;
    const least = (percent) => Math.min(...prices.filter((price) => covers(price, percent)));
    expect(quantiles.value).toEqual(PERCENTS.map(least));
  },
);

test("percentiles are those of a sorted list, with ties, clusters and far outliers", () => {
  const numbers = fc.oneof(
    fc.integer({ min: -2, max: 2 }),
    fc.double({ min: 1, max: 1 + 1e-14, noNaN: true }),
    fc.double({ min: -1e110, max: 1e110, noNaN: true }).map((x) => x + 0),
  );
  const agrees = (list) => {
    const sorted = Float64Array.from(list).sort();
    const expected = PERCENTS.map((p) => sorted.find((_, at) => 100 * (at + 1) >= p * list.length));
    expect(percentilesOf(Float64Array.from(list))).toEqual(expected);
  };
  const lists = fc.array(numbers, { minLength: 1, maxLength: 400, size: "max" });
  fc.assert(fc.property(lists, agrees), { seed: 1 });
});

test("a length counts the rounds entered, or beside n the candidates seen", () => {
  const game = { distribution: [1, 5, 9], fallback: 0, cutoffs: 9 };
  const inRounds = replayPolicy({
    ...game,
    rounds: 3,
    departure: 1,
    pools: [
      [[1, 1, 1, 1], [9], []],
      [[], [], []],
    ],
  });
  expect([inRounds.quantiles.length[50], inRounds.quantiles.length[51]]).toEqual([2, 3]);
  expect(inRounds.unfilled).toBe(0.5);
  const beside = replayPolicy({ ...game, n: 5, pools: [[1, 1, 1, 9, 1]] });
  expect(new Set(beside.quantiles.length)).toEqual(new Set([4]));
});

test("a play is unfilled if any of its choices is unused", () => {
  const game = { n: 8, d: 3, choices: 3, refusal: 0.4 };
  const filled = policyOutcomes(game).chosen[3].toNumber();
  const { unfilled } = simulatePolicy({ ...game, trials: TRIALS });
  expect(Math.abs(unfilled - (1 - filled))).toBeLessThan(GAP);
});

test("past a million plays, the quantiles stay those of the first million and the mean goes on", () => {
  const game = { n: 1, distribution: { from: 0, to: 1 }, cutoffs: 0.5, seed: 3 };
  const [million, more] = [1e6, 1.1e6].map((trials) => simulatePolicy({ ...game, trials }));
  expect(more.quantiles).toEqual(million.quantiles);
  expect(more.estimate).not.toBe(million.estimate);
  expect(more.unfilled).not.toBe(million.unfilled);
});

test("shuffles stop at ten times the real work, or at their share of a second if that is more", () => {
  const playsFor = (realWork, share) => {
    let plays = 0;
    meanOfShuffles(10_000, realWork, share, () => ({ value: plays++, work: 1000 }));
    return plays;
  };
  // One more is played than is counted, since a play's work is known only afterwards.
  expect([playsFor(1000, 1e-6), playsFor(1000, 0.5), playsFor(1e9, 1)]).toEqual([11, 501, 10_000]);
  expect(playsFor(1, 1e-6)).toBe(1);
});

test("stopping by work does not favour the plays that take long", () => {
  // Half of the plays are worth 1 and take most of the limit, and the others are worth 0.
  const random = new Random(1);
  const play = () => (random.unit() < 0.5 ? { value: 1, work: 6 } : { value: 0, work: 1 });
  let sum = 0;
  for (let run = 0; run < TRIALS; run++) sum += meanOfShuffles(100, 1, 0, play);
  expect(Math.abs(sum / TRIALS - 0.5)).toBeLessThan(GAP);
});
