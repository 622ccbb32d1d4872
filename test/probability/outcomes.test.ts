import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Decimal,
  exactSuccessProbability,
  optimalStrategy,
  outcomeSummary,
  rankProbabilities,
  select,
  stoppingProbabilities,
  successProbability,
} from "../../src/index.js";
import { precisions, strategies } from "../support/arbitraries.js";
import { exactRank, permutations, range, thresholdLists, walkForward } from "../support/oracles.js";
import { ratio } from "../support/ratio.js";
import { rounded } from "../support/rounding.js";
import { slowTest, THOROUGH } from "../support/thorough.js";

const Wide = Decimal.clone({ precision: 400 });

test.each(range(1, THOROUGH ? 7 : 4))(
  "select over the permutations of %i gives every probability",
  (n) => {
    const orders = permutations(n);
    const lists = range(1, n <= 5 ? n : 9 - n).flatMap((length) =>
      thresholdLists(length, 1, n + 1),
    );
    for (const thresholds of [...lists, range(2, n + 1), range(1, n).fill(n)]) {
      for (const takeLast of [false, true]) {
        const strategy = { n, thresholds, takeLast };
        const choices = orders.map((order) => select(order, { ...strategy, prefer: "lower" }));
        const share = (holds) =>
          ratio(choices.filter((choice) => choice && holds(choice)).length, orders.length);
        const spread = (key) =>
          range(1, n).map((value) => rounded(share((choice) => choice[key] === value)));
        expect(rankProbabilities(strategy).map(String)).toEqual(spread("candidate"));
        expect(stoppingProbabilities(strategy).map(String)).toEqual(spread("position"));
        for (const d of range(1, n)) {
          expect(exactSuccessProbability({ ...strategy, d })).toEqual(
            share(({ candidate }) => candidate <= d),
          );
        }
      }
    }
  },
);

test("stopping positions and the summary are the exact fractions, rounded once", () => {
  fc.assert(
    fc.property(fc.oneof(strategies(8), strategies(150, 30)), precisions, (strategy, precision) => {
      const { stops, summary } = walkForward(strategy);
      const round = (value) => value && rounded(value, precision);
      expect(stoppingProbabilities({ ...strategy, precision }).map(String)).toEqual(
        stops.map(round),
      );
      const found = outcomeSummary({ ...strategy, precision });
      const values = [found.noSelection, found.expectedInterviews, found.expectedRank];
      expect(values.map((value) => value?.toString())).toEqual(summary.map(round));
    }),
    { numRuns: 400 },
  );
});

test("ranks are the exact fractions, rounded once", () => {
  fc.assert(
    fc.property(fc.oneof(strategies(10), strategies(45, 30)), precisions, (strategy, precision) => {
      const expected = range(1, strategy.n).map((rank) =>
        rounded(exactRank(strategy, rank), precision),
      );
      expect(rankProbabilities({ ...strategy, precision }).map(String)).toEqual(expected);
    }),
  );
});

test("a very unlikely rank keeps every digit", () => {
  const best = optimalStrategy({ n: 400, d: 60 });
  const chances = rankProbabilities(best);
  const worst = chances.findLastIndex((chance) => !chance.isZero()) + 1;
  for (const rank of [61, 200, worst, worst + 1]) {
    expect(chances[rank - 1].toString()).toBe(rounded(exactRank(best, rank)));
  }
});

test("each distribution sums to 1 with noSelection", () => {
  fc.assert(
    fc.property(strategies(200, 20), (strategy) => {
      const { noSelection } = outcomeSummary(strategy);
      for (const chances of [rankProbabilities(strategy), stoppingProbabilities(strategy)]) {
        // Each term is within 5e-20 of itself.
        expect(
          Wide.sum(noSelection, ...chances, -1)
            .abs()
            .lte(5e-20),
        ).toBe(true);
      }
    }),
  );
});

test("the first d ranks sum to the chance of success, up to n = 10^15", () => {
  fc.assert(
    fc.property(strategies(1e15, 30), (strategy) => {
      const chances = rankProbabilities({ ...strategy, upTo: strategy.d });
      expect(
        Wide.sum(...chances)
          .minus(successProbability(strategy))
          .abs()
          .lte(1e-19),
      ).toBe(true);
    }),
  );
});

test("the summary takes half a million thresholds, and settles a boundary among them", () => {
  const summary = outcomeSummary({
    n: 1e15,
    thresholds: new Array(500_000).fill(1e15),
    precision: 6,
  });
  expect(summary.expectedRank.toString()).toBe("250001");
});

slowTest("a summary too near a boundary to settle is refused, and one more digit gets it", () => {
  // The first phase gives 1,010,050.5 interviews, and the rest changes that by about 10^-180000.
  const thresholds = [...new Array(20_001).fill(1_010_001), ...range(9e14, 9e14 + 100_000)];
  expect(() => outcomeSummary({ n: 1e15, thresholds, precision: 7 })).toThrow("one more digit");
  expect(`${outcomeSummary({ n: 1e15, thresholds, precision: 8 }).expectedInterviews}`).toBe(
    "1010050.5",
  );
});

test("a rank next to a rounding boundary does not hold up the interviews", () => {
  const summary = outcomeSummary({ n: 1e15, thresholds: [2000, ...new Array(2001).fill(4e6)] });
  const interviews = 1999 * (1 + Math.log((4e6 - 1.5) / 1998.5) + 1 / 2001);
  expect(summary.expectedInterviews.toNumber()).toBeCloseTo(interviews, 3);
  const nobody = range(1, 2001).reduce(
    (sum, j) => sum + Math.log10((4e6 - 1 - j) / (1e15 - j)),
    Math.log10(1999 / 1e15),
  );
  expect(summary.noSelection.log().toNumber()).toBeCloseTo(nobody, 7);
});
