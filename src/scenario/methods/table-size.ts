import { isAffordable } from "../model/budget.js";
import { demandOf } from "./tables/appraiser.js";
import { provenLength } from "./tables/lengths.js";
import { errorsAllowed, rangeOfValues } from "./tables/omitted.js";
import { reachSpace } from "./tables/reach/space.js";
import type { TableSearch } from "./tables/reach/walk.js";

/** Shares of the most work that a call may take. */
export const [A_SECOND, SOME_SECONDS] = [0.025, 0.15];

/** Whether a table with this list takes at most a share of what a call may. With `levels` it has that many in place of its own. */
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

/** A length that provably loses less than the allowance. */
export function losslessLength(search: TableSearch): number {
  const { errorScale } = reachSpace(search);
  return provenLength(search, errorsAllowed(errorScale).fine / rangeOfValues(search, errorScale));
}
