import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  exactSuccessProbability,
  failureProbability,
  successProbability,
} from "../../src/index.js";
import { lateStrategies, precisions, strategies } from "../support/arbitraries.js";
import {
  exactSuccess,
  lateFailure,
  permutations,
  play,
  range,
  thresholdLists,
} from "../support/oracles.js";
import { TABLE_1, TABLE_2 } from "../support/paper.js";
import { minus, ratio } from "../support/ratio.js";
import { expectWithinOneUnit, rounded } from "../support/rounding.js";
import { slowTest } from "../support/thorough.js";

describe.each(["telescoped", "paper"])("the %s method", (method) => {
  test.each(TABLE_1)("gives Table 1 at %j", (thresholds, printed) => {
    // The paper rounds 0.5043837 up.
    const right = printed === "0.50439" ? "0.50438" : printed;
    expect(successProbability({ n: 100, d: 2, thresholds, method }).toFixed(5)).toBe(right);
  });

  test.each(TABLE_2)("gives Table 2 at d = $d, n = $n", ({ printed, ...row }) => {
    expect(successProbability({ ...row, method }).toFixed(6)).toBe(printed);
  });

  test("gives the paper's case of d = 5", () => {
    const thresholds = [50, 60, 65, 75, 80];
    expect(successProbability({ n: 100, d: 5, thresholds, method }).toFixed(6)).toBe("0.829427");
  });

  test("gives exactly 0 and 1", () => {
    expect(successProbability({ n: 9, d: 4, thresholds: [10, 10, 10], method }).toString()).toBe(
      "0",
    );
    expect(
      successProbability({ n: 9, d: 9, thresholds: [4], takeLast: true, method }).toString(),
    ).toBe("1");
  });
});

test.each(range(1, 7))("the exact fraction counts the permutations of %i", (n) => {
  const orders = permutations(n);
  const lengths = range(1, n <= 5 ? n : 9 - n);
  const lists = lengths.flatMap((length) => thresholdLists(length, 1, n + 1));
  for (const thresholds of [...lists, range(2, n + 1), range(1, n).fill(n)]) {
    for (const takeLast of [false, true]) {
      const strategy = { n, thresholds, takeLast };
      const ranks = orders.map((order) => order[play(strategy, order) - 1]);
      for (const d of range(1, n)) {
        const wins = ranks.filter((rank) => rank <= d).length;
        expect(exactSuccessProbability({ ...strategy, d })).toEqual(ratio(wins, orders.length));
      }
    }
  }
});

test("success and failure are the exact fraction, rounded once", () => {
  fc.assert(
    fc.property(
      fc.oneof(strategies(12), strategies(300, 25)),
      precisions,
      (strategy, precision) => {
        const exact = exactSuccess(strategy);
        const options = { ...strategy, precision };
        expect(exactSuccessProbability(strategy)).toEqual(exact);
        expect(successProbability(options).toString()).toBe(rounded(exact, precision));
        expect(failureProbability(options).toString()).toBe(
          rounded(minus(ratio(1), exact), precision),
        );
      },
    ),
  );
});

slowTest("a thousand digits are right where the harmonic sum is too long to add up", () => {
  const strategy = { n: 10_000, d: 3, thresholds: [1200, 8000, 9000] };
  expect(successProbability({ ...strategy, precision: 1000 }).toString()).toBe(
    rounded(exactSuccessProbability(strategy), 1000),
  );
  expectWithinOneUnit(
    successProbability({ ...strategy, precision: 1000, method: "paper" }),
    successProbability({ ...strategy, precision: 1000 }),
    1000,
  );
});

test("the paper's sums agree with the telescoped form", () => {
  fc.assert(
    fc.property(fc.oneof(strategies(10), strategies(120)), precisions, (strategy, precision) => {
      const printed = successProbability({ ...strategy, precision, method: "paper" });
      expectWithinOneUnit(printed, successProbability({ ...strategy, precision }), precision);
    }),
  );
});

test("failure is what a walk over positions gives, at any n", () => {
  fc.assert(
    fc.property(lateStrategies, precisions, (strategy, precision) => {
      expect(failureProbability({ ...strategy, precision }).toString()).toBe(
        rounded(lateFailure(strategy), precision),
      );
    }),
  );
});

test("success never falls as d grows, at any n", () => {
  fc.assert(
    fc.property(fc.oneof(strategies(50), strategies(1e15)), (strategy) => {
      const success = successProbability(strategy);
      const d = Math.min(strategy.d + 1, strategy.n);
      expect(successProbability({ ...strategy, d }).gte(success)).toBe(true);
    }),
  );
});

describe("a value on a rounding boundary goes up", () => {
  test.each([
    [{ n: 40, d: 1, thresholds: [40] }, 1, "0.03"],
    [{ n: 5, d: 1, thresholds: [4] }, 1, "0.4"],
    [{ n: 8, d: 3, thresholds: [2, 2] }, 2, "0.38"],
    [{ n: 20, d: 19, thresholds: [21], takeLast: true }, 1, "1"],
    [{ n: 4e14, d: 1, thresholds: [4e14] }, 1, "3e-15"],
    [{ n: 1e15, d: 250, thresholds: range(1, 300).fill(1e15) }, 1, "3e-13"],
  ])("case %#", (strategy, precision, expected) => {
    expect(successProbability({ ...strategy, precision }).toString()).toBe(expected);
  });
});

test("the least failure at n = 1001, d = 1000 keeps every digit", () => {
  // It fails only by passing over every candidate but the worst, who comes last: 1/1001!.
  const strategy = { n: 1001, d: 1000, thresholds: range(2, 1001) };
  const exact = minus(ratio(1), exactSuccess(strategy));
  expect(failureProbability(strategy).toString()).toBe(rounded(exact));
  expect(failureProbability(strategy).e).toBe(-2571);
});
