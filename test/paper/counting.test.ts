import { expect, test } from "vitest";
import { binomial, selectionProbability } from "../../src/index.js";
import { permutations, range } from "../support/oracles.js";
import { ratio } from "../support/ratio.js";
import { rounded } from "../support/rounding.js";
import { slowTest } from "../support/thorough.js";

test("binomials fill Pascal's triangle, with zeros outside it", () => {
  let row = [1n];
  for (const n of range(0, 120)) {
    expect(range(-1, n + 1).map((k) => binomial(n, k).toFixed())).toEqual(
      [0, ...row, 0].map(String),
    );
    row = [...row, 0n].map((entry, k) => entry + (row[k - 1] ?? 0n));
  }
});

slowTest("a binomial of 100,000 digits is whole, and arithmetic on it keeps them all", () => {
  const middle = binomial(332_200, 166_100);
  expect(middle.toFixed()).toHaveLength(100_000);
  expect(middle.minus(binomial(332_199, 166_099)).eq(binomial(332_199, 166_100))).toBe(true);
  expect(binomial(1e15, 1e15 - 1).toFixed()).toBe("1000000000000000");
});

test("S_s(k, m) counts the orders in which one of the first m is among the best s", () => {
  for (const k of range(1, 6)) {
    const orders = permutations(k);
    for (const s of range(1, k)) {
      for (const m of range(0, k)) {
        const hits = orders.filter((order) => order.slice(0, m).some((rank) => rank <= s)).length;
        expect(selectionProbability({ s, k, m }).toString()).toBe(
          rounded(ratio(hits, orders.length)),
        );
      }
    }
  }
});

test("S_s(k, m) loses nothing to cancellation, and rounds a boundary up", () => {
  expect(selectionProbability({ s: 1000, k: 1e15, m: 1 }).toString()).toBe("1e-12");
  expect(selectionProbability({ s: 1, k: 40, m: 1, precision: 1 }).toString()).toBe("0.03");
});

test("a long binomial has logarithms and roots, and so has what is made from it", () => {
  const long = binomial(4000, 2000);
  const log = range(1, 2000).reduce((sum, i) => sum + Math.log10((2000 + i) / i), 0);
  expect(long.log().toNumber()).toBeCloseTo(log, 9);
  expect(long.div(10).ln().toNumber()).toBeCloseTo((log - 1) * Math.LN10, 9);
  expect(long.pow(0.001).toNumber()).toBeCloseTo(10 ** (log / 1000), 9);
  expect(long.pow(1).minus(1).toFixed()).toBe(`${BigInt(long.toFixed()) - 1n}`);
});
