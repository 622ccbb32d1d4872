import fc from "fast-check";
import { expect, test } from "vitest";
import { topGoal } from "../../src/telescoped/goal.js";
import { cutsOfLowerWays, lowerWays } from "../../src/telescoped/lower-mean.js";
import { earlierStage, lastStage } from "../../src/telescoped/recurrence.js";
import { between } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";

const falling = (a, k) =>
  range(0, k - 1).reduce((product, i) => product * BigInt(Math.max(a - i, 0)), 1n);

/** Checks that a float is within `cuts` × 2^-bits of above/below, as a share of it. */
function expectNear({ mantissa, exponent }, above, below, cuts, bits) {
  const [ours, truth] = [
    (mantissa * below) << BigInt(Math.max(exponent, 0)),
    above << BigInt(Math.max(-exponent, 0)),
  ];
  expect((ours > truth ? ours - truth : truth - ours) << BigInt(bits)).toBeLessThanOrEqual(
    BigInt(cuts) * truth,
  );
}

test("a cut tail is within its counted error of the whole exact sum", () => {
  const sizes = fc.oneof(between(130, 400), between(1e14, 1e15));
  fc.assert(
    fc.property(
      sizes,
      between(1, 120),
      between(2, 125),
      between(0, 100),
      between(1, 2),
      between(24, 120),
      (n, d, s, percent, less, bits) => {
        const [t, m] = [Math.max(s - 1, Math.floor((n / 100) * percent)), s - less];
        const exact = range(0, Math.min(m, d))
          .map(
            (k) =>
              (BigInt(k) * falling(d, k) * falling(t, k) * falling(n - t, d - k)) / falling(k, k),
          )
          .reduce((a, b) => a + b);
        const found = lowerWays(n, topGoal(n, d).parts[0], t, m, s, bits);
        expectNear(found, exact, falling(t, s - 1), cutsOfLowerWays(d, s), bits);
      },
    ),
  );
});

test("the guard covers the cuts of a whole walk", () => {
  const [n, d, bits] = [1e15, 200, 20];
  let stage = lastStage(topGoal(n, d), d, n);
  while (stage.s > 1) stage = earlierStage(stage, 3e14 + stage.s * 3e12 + 1);
  const { mantissa, exponent } = stage.excess(600);
  const [above, below] = [
    mantissa << BigInt(Math.max(exponent, 0)),
    1n << BigInt(Math.max(-exponent, 0)),
  ];
  expectNear(stage.excess(bits + stage.guard), above, below, 1, bits + 3);
});
