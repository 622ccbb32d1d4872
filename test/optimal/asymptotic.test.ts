import { expect, test } from "vitest";
import { asymptoticStrategy, Decimal, optimalStrategy } from "../../src/index.js";
import { range } from "../support/oracles.js";
import { expectWithinOneUnit } from "../support/rounding.js";
import { slowTest } from "../support/thorough.js";

slowTest("for d = 1 both limits are 1/e, to a thousand digits", () => {
  const inverseE = Decimal.clone({ precision: 1005 }).exp(-1);
  const { fractions, probability } = asymptoticStrategy({ d: 1, precision: 1000 });
  expectWithinOneUnit(fractions[0], inverseE, 1000);
  expectWithinOneUnit(probability, inverseE, 1000);
});

test("for d = 2 the limits are the known ones", () => {
  const { fractions, probability } = asymptoticStrategy({ d: 2, precision: 10 });
  expect(fractions.map(String)).toEqual(["0.3469816097", "0.6666666667"]);
  expect(probability.toFixed(4)).toBe("0.5736");
});

test.each([...range(1, 12), 37, 100])("the exact thresholds near their limits for d = %i", (d) => {
  const limit = asymptoticStrategy({ d });
  for (const n of [1e5, 1e15]) {
    const { thresholds, probability } = optimalStrategy({ n, d });
    // Drawing without replacement differs from the limit by O(d) positions.
    for (const [index, share] of limit.fractions.entries()) {
      expect(share.times(n).minus(thresholds[index]).abs().toNumber()).toBeLessThan(d + 1);
    }
    expect(probability.minus(limit.probability).abs().toNumber()).toBeLessThan(d / n);
  }
});

test.each([3, 20, 100])("more digits leave the earlier ones standing for d = %i", (d) => {
  const fine = asymptoticStrategy({ d, precision: 150 });
  for (const precision of [1, 60]) {
    const { fractions, probability } = asymptoticStrategy({ d, precision });
    fractions.forEach((share, index) =>
      expectWithinOneUnit(share, fine.fractions[index], precision),
    );
    expectWithinOneUnit(probability, fine.probability, precision);
  }
});
