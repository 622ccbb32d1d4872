import fc from "fast-check";
import { expect, test } from "vitest";
import { phaseProbability } from "../../src/index.js";
import { between, precisions } from "../support/arbitraries.js";
import { permutations, play, range, thresholdLists } from "../support/oracles.js";
import { ratio } from "../support/ratio.js";
import { expectWithinOneUnit, rounded } from "../support/rounding.js";

test.each(range(1, 5))("every phase matches the permutations of %i", (n) => {
  const orders = permutations(n);
  for (const [start, end] of thresholdLists(2, 1, n + 1)) {
    for (const s of range(1, n)) {
      const picks = orders.map((order) => [
        order,
        play({ n, thresholds: range(1, s).fill(start) }, order),
      ]);
      for (const d of range(1, n)) {
        const wins = picks.filter(([order, at]) => at < end && order[at - 1] <= d).length;
        const expected = rounded(ratio(wins, orders.length));
        expect(phaseProbability({ n, d, s, start, end }).toString()).toBe(expected);
        expectWithinOneUnit(phaseProbability({ n, d, s, start, end, method: "paper" }), expected);
      }
    }
  }
});

test("both methods agree on larger phases", () => {
  const place = between(1, 201);
  fc.assert(
    fc.property(
      between(1, 12),
      between(1, 15),
      place,
      place,
      precisions,
      (d, s, a, b, precision) => {
        const phase = { n: 200, d, s, start: Math.min(a, b), end: Math.max(a, b), precision };
        expectWithinOneUnit(
          phaseProbability({ ...phase, method: "paper" }),
          phaseProbability(phase),
          precision,
        );
      },
    ),
  );
});

test("a phase of one position, far from the end, can lie on a rounding boundary", () => {
  const phase = { n: 4e14, d: 1, s: 1, start: 1e14, end: 1e14 + 1, precision: 1 };
  expect(phaseProbability(phase).toString()).toBe("3e-15");
});
