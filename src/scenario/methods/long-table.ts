import { firstTrue } from "../../arithmetic/first-true.js";
import { remembered } from "../../arithmetic/remembered.js";
import { outOfRange } from "../../input/errors.js";
import { REFUSED } from "../model/budget.js";
import { areFinite } from "../model/law.js";
import { FEW_DIGITS, type ScoreSearch } from "../model/model.js";
import type { BestRule } from "../solve/method.js";
import { inCells } from "./tables/cells.js";
import { likelyLength } from "./tables/lengths.js";
import { REACH } from "./tables/reach/method.js";
import { A_SECOND, tableFits, SOME_SECONDS } from "./table-size.js";

// The method of last resort where the score is the goal: several choices, going back, and no
// shortlist given. An exact table would be too large, so this one is made smaller in two ways. Only
// the best few stay within reach, and neighbouring scores are merged into cells. Each way only
// restricts the searcher, so the value is what a real rule earns, and the best rule may earn a
// little more.
//
// The length of the shortlist is chosen first. It is the shortest for which doubling it hardly
// changes the value, as tried on a table with very few cells. The real table then gets as many
// cells as take about two seconds with that length.

/**
 * The number of cells in the trial tables, and the least and most in the real table. Fewer than the
 * least can lose over 3% of an sd, and more than the most gain nothing.
 */
const CELLS = { trial: 4, least: 12, most: 400 };

/**
 * Doubling the shortlist may gain this share of the laws' useful spread for each choice, in a
 * trial table. The promise is 0.01 sd, and the rest leaves room for what finer cells would show.
 */
const LOSS_OF_LIST = 0.003;

/** The search as a table with a long shortlist, or `undefined` if no such table fits. */
function longTableIfAny(search: ScoreSearch): ScoreSearch | undefined {
  const { laws, choices } = search;
  // `count` is a number of scores, and an empty place has a level too.
  const suits = (shortlist: number, count: number, share: number): boolean =>
    tableFits(search, shortlist, share, count + 1);
  const scores = areFinite(laws) ? laws.levels().scores.length : Infinity;
  const longest = likelyLength(search, 0.01);
  // A merged law has two outer levels on top of its cells.
  const fewest = Math.min(scores, CELLS.least + 2);
  if (!suits(choices, fewest, 1) || !suits(longest, CELLS.trial + 2, 1)) return undefined;
  const coarse = { ...inCells(search, CELLS.trial), precision: FEW_DIGITS };
  const valueAt = remembered((shortlist) => REACH.solve({ ...coarse, shortlist }).value.toNumber());
  const isLong = (own: number): boolean =>
    Math.abs(valueAt(Math.min(2 * own, longest)) - valueAt(own)) <=
    LOSS_OF_LIST * choices * laws.usefulSpread();
  const shortlist = firstTrue(choices, longest - 1, isLong, choices + 1);
  // A finite law keeps its own scores if they fit.
  if (scores < Infinity && suits(shortlist, scores, scores === fewest ? 1 : SOME_SECONDS))
    return { ...search, shortlist };
  if (!suits(shortlist, fewest, 1)) return undefined;
  return inMostCells({ ...search, shortlist });
}

/** The search in as many cells as take about two seconds. */
function inMostCells(search: ScoreSearch): ScoreSearch {
  const mostFor = (own: ScoreSearch): number => {
    // The two outer levels and the empty place come on top of the cells.
    const isTooFine = (count: number): boolean =>
      !tableFits(own, own.shortlist, 2 * A_SECOND, count + 3);
    return firstTrue(CELLS.least + 1, CELLS.most, isTooFine) - 1;
  };
  const guess = mostFor(search);
  const merged = inCells(search, guess);
  // Only the merged law shows how far out its levels lie. On a long tail they can be so far that
  // the table needs bigints, which are many times slower.
  const count = mostFor(merged);
  return count < guess ? inCells(search, count) : merged;
}

function longTable(search: ScoreSearch): ScoreSearch {
  const table = longTableIfAny(search);
  if (table) return table;
  throw outOfRange(
    "shortlist",
    "several choices with going back need a table, and none fits that keeps everyone within reach: give a shortlist and a few distinct scores, or lower choices, or give departure: 1",
  );
}

/** The best rule on a table with a long shortlist, for a search that gives none. */
export const LONG_TABLE: BestRule<ScoreSearch> = {
  estimate: (search, task) => {
    const table = longTableIfAny(search);
    return table ? REACH.estimate(table, task) : REFUSED;
  },
  solve: (search) => REACH.solve(longTable(search)),
  outcomes: (search) => REACH.outcomes(longTable(search)),
  appraiser: (search, use) => REACH.appraiser(longTable(search), use),
};
