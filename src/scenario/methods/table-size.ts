import { isAffordable } from "../model/budget.js";
import { demandOf } from "./tables/appraiser.js";
import { provenLength } from "./tables/lengths.js";
import { errorsAllowed, rangeOfValues } from "./tables/omitted.js";
import { reachSpace } from "./tables/reach/space.js";
import type { TableSearch } from "./tables/reach/walk.js";

// The questions that come before a table of who is within reach is chosen: how long its shortlist
// must be to lose nothing, and whether a table with some shortlist fits.

/** The shares of a call's most work that take about a second, and about six. */
export const [A_SECOND, SOME_SECONDS] = [0.025, 0.15];

/**
 * Whether the value on a table with this shortlist takes at most a `share` of what a call may.
 * `levels` stands in for the table's own number of levels, to ask about scores that are yet to be
 * merged.
 */
export function tableFits(
  search: TableSearch,
  shortlist: number,
  share: number,
  levels?: number,
): boolean {
  if (shortlist === Infinity) return false;
  const space = reachSpace({ ...search, shortlist });
  return isAffordable(demandOf({ ...space, levels: levels ?? space.levels }, "start"), share);
}

/** A length of shortlist that provably loses less than the allowance. */
export function losslessLength(search: TableSearch): number {
  const { errorScale } = reachSpace(search);
  return provenLength(search, errorsAllowed(errorScale).fine / rangeOfValues(search, errorScale));
}
