import fc from "fast-check";
import { test } from "vitest";
import {
  classicProbability,
  phaseProbability,
  successProbability,
  topTwoAdaptiveProbability,
  topTwoRelaxedProbability,
  topTwoStrictProbability,
} from "../../src/index.js";
import { between, precisions, thresholdsFor } from "../support/arbitraries.js";
import { expectWithinOneUnit } from "../support/rounding.js";

const cases = fc
  .oneof(between(2, 6), between(2, 300))
  .chain((n) => fc.tuple(fc.constant(n), thresholdsFor(n, 2, 2), precisions));

test.each([
  ["the d = 1 formula", classicProbability, ({ start }) => ({ d: 1, thresholds: [start] })],
  ["Strategy 1", topTwoStrictProbability, ({ start }) => ({ d: 2, thresholds: [start] })],
  ["Strategy 2", topTwoRelaxedProbability, ({ start }) => ({ d: 2, thresholds: [start, start] })],
  ["Strategy 3", topTwoAdaptiveProbability, () => ({ d: 2 })],
])("%s agrees with the general formula", (_, formula, general) => {
  fc.assert(
    fc.property(cases, ([n, thresholds, precision]) => {
      const options = { n, thresholds, start: thresholds[0], precision };
      expectWithinOneUnit(
        formula(options),
        successProbability({ ...options, ...general(options) }),
        precision,
      );
    }),
  );
});

test("Strategy 1 on a restricted sample is a phase with s = 1", () => {
  fc.assert(
    fc.property(cases, ([n, [start, end], precision]) => {
      const options = { n, start, end, precision };
      expectWithinOneUnit(
        topTwoStrictProbability(options),
        phaseProbability({ ...options, d: 2, s: 1 }),
        precision,
      );
    }),
  );
});
