import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Decimal } from "../../src/index.js";
import { fitMarket, optimalPolicy } from "../../src/scenario/index.js";

const upTo = (count) => Array.from({ length: count }, (_, index) => 101 + index);
const near = (value) => expect.closeTo(value, 12);

function errorOf(scores) {
  try {
    fitMarket(scores);
  } catch ({ name, key, message }) {
    return `${name} (${key}): ${message}`;
  }
}

describe("the fit", () => {
  test("a short list of positive scores is lognormal, with sds that divide by k − 1", () => {
    // The logarithms are 0, ln 2 and 2 ln 2. The scores have a mean and a variance of 7/3.
    expect(fitMarket([1, 2, 4])).toEqual({
      distribution: { lognormal: { mu: near(Math.LN2), sigma: near(Math.LN2) } },
      meanError: near(Math.sqrt((7 / 3) * (1 / 3 + 1 / 4))),
      spreadError: near(Math.sqrt(1 / 4 + 0.09)),
    });
  });

  test.each([
    [[0, 2, 4], 2],
    [[-3, -1, 1], -1],
  ])("%j, which is not all positive, is normal", (scores, mean) => {
    expect(fitMarket(scores).distribution).toEqual({ normal: { mean, sd: 2 } });
  });

  test("a few prices that nearly agree still vary by 2%", () => {
    const { distribution, meanError } = fitMarket([999, 1001]);
    expect(distribution.lognormal.sigma).toBe(0.02);
    expect(meanError).toEqual(near(20 * Math.sqrt(1 / 2 + 1 / 4)));
  });

  test("from 50 scores on, the list stands for itself and its sd has no floor", () => {
    expect(fitMarket(upTo(49)).distribution).toHaveProperty("lognormal");
    const scores = upTo(50).map((score) => score + 1e6);
    const { distribution, meanError } = fitMarket(scores);
    expect(distribution).toEqual(scores);
    expect(distribution).not.toBe(scores);
    // k whole numbers in a row have a variance of k(k + 1)/12.
    expect(meanError).toEqual(near(Math.sqrt(((50 * 51) / 12) * (1 / 50 + 1 / 4))));
  });

  test("rounds add the rate, and the empty ones count", () => {
    expect(fitMarket([[], [1, 2], [], [4], [], []])).toEqual({
      ...fitMarket([1, 2, 4]),
      arrivals: { poisson: 0.5 },
      rateError: near(Math.sqrt(1 / 3 + 0.16)),
    });
  });

  test("text, Decimals, typed arrays and streams are fitted as numbers are", () => {
    const fitted = fitMarket([1.5, 2, 4]);
    expect(fitMarket(["1.50", new Decimal(2), " 4 "])).toEqual(fitted);
    expect(fitMarket(Float64Array.of(1.5, 2, 4))).toEqual(fitted);
    expect(fitMarket([1.5, 2, 4].values())).toEqual(fitted);
    expect(fitMarket([Float64Array.of(1.5), new Set([2, 4])])).toMatchObject(fitted);
  });

  test("a long list keeps digits that a double would lose", () => {
    const long = "100.000000000000000000001";
    expect(fitMarket([new Decimal(long), ...upTo(49)]).distribution[0]).toBe(long);
  });

  test("the result survives JSON, and its law is one that a scenario takes", () => {
    const score = fc.integer({ min: -100, max: 1e5 }).map((cents) => cents / 100);
    const samples = fc.uniqueArray(score, { minLength: 2, maxLength: 70, size: "max" });
    fc.assert(
      fc.property(samples, (scores) => {
        fc.pre(!errorOf(scores)?.includes("slip"));
        const market = fitMarket(scores);
        expect(JSON.parse(JSON.stringify(market))).toEqual(market);
        const { distribution } = market;
        expect(optimalPolicy({ n: 2, distribution, fallback: 0 }).value.isFinite()).toBe(true);
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

describe("a slip", () => {
  test("is named, with both ways out", () => {
    expect(errorOf([[400], [], [380, 4100], [420]])).toBe(
      "RangeError (scores): scores[2][1] is 4100, which looks like a slip, since the others lie from 380 to 420: mend it, or give the distribution directly",
    );
  });

  test.each([
    [[100, 150, 200, 1000], true],
    [[100, 150, 200, 999], false],
    [[100, 150, 201, 5000], false],
    [[20, 100, 150, 200], true],
    [[21, 100, 150, 200], false],
    [[100, 100, 100, 500], true],
    [[100, 110, 5000], false],
    [[100, 110, 120, 5000, 5000], false],
    [[0, 100, 110, 120], false],
    [[...upTo(48), 5000], true],
    [[...upTo(49), 5000], false],
  ])("in %j: %s", (scores, isSlip) => {
    expect(errorOf(scores)).toEqual(isSlip ? expect.stringContaining("a slip") : undefined);
  });
});

test.each([
  [[], /^RangeError \(scores\): .* at least 2 different scores .* has none/],
  [[[], []], /^RangeError \(scores\): .* has none/],
  [[5, "5.0", 5], /^RangeError \(scores\): .* has only 5/],
  [[1, NaN], /^RangeError \(scores\): scores\[1\] must be .* but is NaN/],
  [[1, 1e200], /^RangeError \(scores\): scores\[1\] must be 0, or from 1e-100 to 1e\+100/],
  [[1, "1e-400"], /^RangeError \(scores\): scores\[1\] must be 0, or from/],
  [[[1], [2, "3,5"]], /^TypeError \(scores\): scores\[1\]\[1\] must be a number/],
  [[{ price: 1 }], /^TypeError \(scores\): scores\[0\] must be a number.* an object/],
  [[1, [2]], /^TypeError \(scores\): .* scores\[0\] is 1 and scores\[1\] is an array/],
  [[[1], 2], /^TypeError \(scores\): .* scores\[0\] is an array and scores\[1\] is 2/],
  ["123", /^TypeError \(scores\)/],
  [undefined, /^TypeError \(scores\)/],
])("%j is refused", (scores, error) => {
  expect(errorOf(scores)).toMatch(error);
});
