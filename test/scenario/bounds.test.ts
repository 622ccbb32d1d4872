// Each part of the bound in doubles, on a case whose error would pass a bound without it.
import { expect, test } from "vitest";
import { methodOf } from "../../src/scenario/methods/methods.js";
import { startOf } from "../../src/scenario/model/model.js";
import { readScenario } from "../../src/scenario/read/scenario.js";
import { errorOfWalk } from "../../src/scenario/solve/doubles.js";
import { scaleOfCounts } from "../../src/scenario/solve/error-scale.js";
import { FixedPoint } from "../../src/scenario/solve/fixed-point.js";

/** The enclosure of the value of going on from the start, in the first attempt. */
function enclosureOf(scenario, precision) {
  const { model } = readScenario("optimalPolicy", { ...scenario, precision });
  const appraise = methodOf(model).appraiser(model, "start");
  return appraise(startOf(model), ({ arithmetic, onward }) => ({
    ...arithmetic.enclose(onward),
    stage: arithmetic.stage,
  }));
}

function expectOverlap(ours, truth) {
  const gap = ours.middle * truth.one - truth.middle * ours.one;
  expect(gap < 0n ? -gap : gap).toBeLessThanOrEqual(
    ours.error * truth.one + truth.error * ours.one,
  );
}

test.each([
  ["the number of positions", { n: 50_000, d: 1, discount: "0.99999999999999995" }],
  [
    "the costs",
    {
      n: 100_000,
      d: 1,
      choices: 1,
      cost: 0.1,
      takeLast: true,
      refusal: `0.${"9".repeat(20)}`,
      discount: "0.9999999999999999999",
    },
  ],
  [
    "the number of positions, where it only adds",
    { n: 50_000, d: 1, past: 1, discount: "0.99999999999999995" },
  ],
  [
    "the costs, with a shortlist",
    {
      rounds: 20_000,
      departure: 1,
      shortlist: 1,
      distribution: [1],
      fallback: 0,
      cost: 0.9,
      takeLast: true,
      refusal: `0.${"9".repeat(20)}`,
    },
  ],
  ["underflow", { n: 2, d: 1, past: 1, refusal: `0.${"9".repeat(400)}` }],
  [
    "a fallback that cancels",
    { n: 3, choices: 3, past: 1, takeLast: true, payoffs: [0.1, 0.2, 0.6], fallback: 0.3 },
  ],
  ["payoffs that cancel", { n: 3, choices: 3, past: 1, takeLast: true, payoffs: [0.1, 0.6, -0.7] }],
  [
    "other payoffs that cancel",
    { n: 3, past: 1, choices: 3, takeLast: true, payoffs: [1, 2, "-2.9999999999999999999"] },
  ],
])("doubles enclose the value in spite of %s", (name, scenario) => {
  const [ours, truth] = [1, name === "underflow" ? 450 : 30].map((digits) =>
    enclosureOf(scenario, digits),
  );
  expect([ours.stage, truth.stage]).toEqual(["doubles", "short"]);
  expectOverlap(ours, truth);
});

test("bigints enclose the value after many rounds, each of which rounds down", () => {
  const arrivals = [...new Array(4999).fill(0), 1];
  const scenario = { rounds: 5000, arrivals, departure: 0, d: 1, discount: "0.999997" };
  expectOverlap(...[20, 40].map((digits) => enclosureOf(scenario, digits)));
});

test.each([false, true])(
  "the bound covers a long sum of equal terms (subtracts: %s)",
  (subtracts) => {
    const terms = 1e6;
    let sum = 0;
    for (let term = 0; term < terms; term++) sum += 1 / terms;
    const { model } = readScenario("optimalPolicy", { n: 1, d: 1 });
    expect(errorOfWalk(model, terms, subtracts).absolute).toBeGreaterThan(Math.abs(sum - 1));
  },
);

test("after a tie, a result below the allowance is 0 and not its digits", () => {
  const arithmetic = new FixedPoint("short", scaleOfCounts({ precision: 2 }, "one unit"), 1, 1);
  const tiny = arithmetic.of(1n) / 30_000_000n;
  expect(`${arithmetic.round(tiny)}`).toBe("3.3e-8");
  arithmetic.tie();
  expect(`${arithmetic.round(tiny)}`).toBe("0");
});
