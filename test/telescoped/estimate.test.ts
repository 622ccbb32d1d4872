import fc from "fast-check";
import { expect, test } from "vitest";
import { exp, log } from "../../src/arithmetic/doubles.js";
import { failureProbability, optimalStrategy } from "../../src/index.js";
import { Estimate } from "../../src/telescoped/estimate.js";
import { between, strategies } from "../support/arbitraries.js";

const estimated = ({ n, d, thresholds }) => new Estimate(n, d).failure(thresholds);

test("the recurrence in doubles follows the exact one", () => {
  fc.assert(
    fc.property(fc.oneof(strategies(10), strategies(500, 40), strategies(1e15, 40)), (strategy) => {
      expect(estimated(strategy)).toBeCloseTo(
        failureProbability({ ...strategy, takeLast: false }).toNumber(),
        13,
      );
    }),
  );
});

test("it keeps the leading digits of a tiny failure", () => {
  const best = optimalStrategy({ n: 1e6, d: 200 });
  expect(estimated(best) / failureProbability(best).toNumber()).toBeCloseTo(1, 10);
});

test("it ends where its terms underflow", () => {
  for (let percent = 1; percent < 100; percent++) {
    // With so loose a goal, a single cutoff fails almost only by choosing nobody.
    expect(estimated({ n: 1e15, d: 2000, thresholds: [percent * 1e13] })).toBeCloseTo(
      percent / 100,
      8,
    );
  }
});

test("the portable log and exp match the engine's", () => {
  fc.assert(
    fc.property(between(1, 1e15), between(-4000, 4000), (x, hundredths) => {
      expect(log(x)).toBeCloseTo(Math.log(x), 13);
      expect(exp(hundredths / 100) / Math.exp(hundredths / 100)).toBeCloseTo(1, 12);
    }),
  );
});
