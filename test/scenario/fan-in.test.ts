// The error bound of a table's outcomes rests on how many chances can lead to one state.
import { expect, test } from "vitest";
import {
  dimensionsOfSubsets,
  listSubsets,
} from "../../src/scenario/methods/tables/reach/subsets.js";
import { dimensionsOfWindow, listWindow } from "../../src/scenario/methods/tables/reach/window.js";
import { range } from "../support/oracles.js";

function mostRepeats(targets, count) {
  const repeats = new Int32Array(count);
  return targets.reduce((most, target) => Math.max(most, ++repeats[target]), 0);
}

/** The most terms that one state gets from a newcomer, from offers, or from going on. */
const mostTerms = ({ count, newcomers, without, carriedTo }) =>
  Math.max(
    mostRepeats(newcomers.next, count),
    2 * mostRepeats(without, count),
    mostRepeats(carriedTo, count),
  );

test.each([1, 2, 3, 8, 14])("patterns of depth %i keep to their fanIn", (depth) => {
  for (const slots of range(1, 7))
    for (const outsiders of [0, 1, slots]) {
      const shape = { depth, slots, outsiders };
      const { fanIn } = dimensionsOfSubsets(shape, 1);
      expect(mostTerms(listSubsets(shape, 1, "some"))).toBeLessThanOrEqual(fanIn);
      const { groups } = listSubsets(shape, 2, "some").newcomers;
      expect(groups.filter(({ members }) => members.length / 2 > 4)).toEqual([]);
    }
});

test.each([1, 2, 5])("windows of depth %i keep to their fanIn", (depth) => {
  for (const slots of range(2, 5))
    for (const keepsOutsiders of [true, false]) {
      const shape = { depth, slots, keepsOutsiders };
      expect(mostTerms(listWindow(shape))).toBeLessThanOrEqual(dimensionsOfWindow(shape).fanIn);
    }
});
