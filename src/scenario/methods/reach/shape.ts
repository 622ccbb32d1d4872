import type { RankSearch } from "../../core/model.js";

/** What fixes the list of states. */
export interface Shape {
  /** How many candidates can be within reach. */
  readonly slots: number;
  readonly depth: number;
  readonly keepsOutsiders: boolean;
}

export function shapeOf({ recall, sizes, payoffs }: RankSearch, keepsOutsiders: boolean): Shape {
  return { slots: Math.min(recall + 1, sizes.to), depth: payoffs.depth, keepsOutsiders };
}

export interface Census {
  readonly states: number;
  readonly offers: number;
  /** The states that can follow going on: those with nobody in the oldest slot. */
  readonly carried: number;
  /** The offers, the passes and the newcomers of every state. */
  readonly moves: number;
}

/** How many states and moves there are, counted without listing them. */
export function censusOf({ slots, depth, keepsOutsiders }: Shape): Census {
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
  return { states, offers, carried, moves: states + offers + carried * (depth + 1) };
}
