import fc from "fast-check";
import { expect, test } from "vitest";
import { lazyGame } from "../../src/simulation/lazy.js";
import { strategies } from "../support/arbitraries.js";
import { exactSuccess, range } from "../support/oracles.js";
import { plus, ratio, times } from "../support/ratio.js";

/** The chance of a win once these draws are made, by trying every way to go on. */
function chanceAfter(strategy, draws) {
  let used = 0;
  let branches;
  const below = (bound) => {
    if (used < draws.length) return draws[used++];
    branches ??= bound;
    return 0;
  };
  const won = lazyGame(strategy, strategy.d, { below })();
  if (branches === undefined) return ratio(Number(won));
  const chances = range(0, branches - 1).map((draw) => chanceAfter(strategy, [...draws, draw]));
  return times(chances.reduce(plus), ratio(1, branches));
}

test("over every possible sequence of draws, the lazy game wins with exactly the true chance", () => {
  fc.assert(
    fc.property(fc.oneof(strategies(7), strategies(20, 2)), (strategy) => {
      expect(chanceAfter(strategy, [])).toEqual(exactSuccess(strategy));
    }),
  );
});
