import type { RankSearch } from "../../../model/model.js";
import type { Census } from "./states.js";

/** What fixes the states of a window. */
export interface Shape {
  /** How many candidates can be within reach. */
  readonly slots: number;
  readonly depth: number;
  readonly keepsOutsiders: boolean;
}

export function shapeOf({ recall, sizes, payoffs }: RankSearch, keepsOutsiders: boolean): Shape {
  return { slots: Math.min(recall + 1, sizes.to), depth: payoffs.depth, keepsOutsiders };
}

/** How many states and moves there are, counted without listing them. */
export function censusOfWindow({ slots, depth, keepsOutsiders }: Shape): Census {
  const count = (free: number): { states: number; offers: number } => {
    let [states, offers] = [0, 0];
    // There are C(free, k)·(depth)_k ways to place k ranks that pay. Each other slot may hold an outsider.
    for (let k = 0, ways = 1; k <= Math.min(free, depth); k++) {
      const all = keepsOutsiders ? ways * 2 ** (free - k) : ways;
      states += all;
      offers += all * (keepsOutsiders ? (free + k) / 2 : k);
      ways = (ways * (free - k) * (depth - k)) / (k + 1);
    }
    return { states, offers };
  };
  const { states, offers } = count(slots);
  const carried = count(slots - 1).states;
  const seeing = carried * (depth + 1);
  // The longest chain of roundings is the sum over newcomers, and then 8 for each offer in a row.
  const terms = depth + 8 * (keepsOutsiders ? slots : Math.min(slots, depth));
  return {
    states,
    offers,
    carried,
    slots,
    seeing,
    listed: seeing,
    leaving: 0,
    terms,
    fanIn: 2 * slots * (depth + 2),
  };
}
