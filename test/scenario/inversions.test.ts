import fc from "fast-check";
import { expect, test } from "vitest";
import { sortCounting } from "../../src/scenario/sights/inversions.js";
import { range } from "../support/oracles.js";

test("the inversions are those of a count over all pairs, with ties and infinities", () => {
  const score = fc.oneof(
    fc.integer({ min: 0, max: 3 }),
    fc.double({ noNaN: true }).filter(Boolean),
  );
  fc.assert(
    fc.property(fc.array(score, { maxLength: 70, size: "max" }), (list) => {
      const { sorted, inversions } = sortCounting(Float64Array.from(list));
      const pairs = list.flatMap((own, at) => list.slice(at).filter((later) => later < own));
      expect(inversions).toBe(pairs.length);
      expect(sorted).toEqual(Float64Array.from(list).sort());
    }),
  );
});

test.each([0, 1, 2, 513, 1000, 2 ** 15])("a falling list of %i inverts each pair", (length) => {
  const list = Float64Array.from(range(1, length)).reverse();
  expect(sortCounting(list).inversions).toBe((length ** 2 - length) / 2);
});
