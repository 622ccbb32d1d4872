import { countBelow } from "../../arithmetic/first-true.js";
import { sumOf, tabulate } from "../../arithmetic/lists.js";
import { remembered } from "../../arithmetic/remembered.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import type { Search } from "../model/model.js";
import { lastRound } from "../model/rounds.js";
import { addSpan, addStretch, type Span, type Stretch } from "../model/rule.js";
import type { Window } from "./windows.js";

// Merges a rule's windows, which may overlap, into stretches. A stretch is a run of positions at
// which the rule makes the same move, and the stretches of a rule cover each position once.

/**
 * A crossing is one window that is open at one boundary. Each takes a fraction of a microsecond to
 * sweep.
 */
const CROSSINGS: Limit = { most: 5e7, wayOut: "lower choices, or give fewer windows that overlap" };

/**
 * Some windows, with their boundaries in order. A boundary is a position at which a window begins
 * or has just ended.
 */
interface Bounded {
  readonly windows: readonly Window[];
  readonly boundaries: Float64Array;
}

function bounded(windows: readonly Window[], to: number): Bounded {
  const ends = new Set([1, to + 1]);
  for (const { positions } of windows) ends.add(positions[0]).add(positions[1] + 1);
  return {
    windows,
    boundaries: Float64Array.from([...ends].filter((end) => end <= to + 1)).sort(),
  };
}

/** The work of a sweep, in crossings. Sorting costs about 10 crossings for each window. */
function crossingsOf({ windows, boundaries }: Bounded): number {
  const before = (position: number): number => countBelow(boundaries, position);
  return sumOf(windows, ({ positions: [first, last] }) => 10 + before(last + 1) - before(first));
}

/**
 * Goes through the boundaries in order, and makes a stretch of the windows that are open from each.
 */
function sweep({ windows, boundaries }: Bounded): Stretch[] {
  const waiting = [...windows].sort((a, b) => b.positions[0] - a.positions[0]);
  const stretches: Stretch[] = [];
  let open: Window[] = [];
  for (let index = 1; index < boundaries.length; index++) {
    const first = boundaries[index - 1];
    open = open.filter(({ positions }) => positions[1] >= first);
    while (waiting.at(-1)?.positions[0] === first) open.push(...waiting.splice(-1));
    open.sort((a, b) => (a.ranks?.[0] ?? 0) - (b.ranks?.[0] ?? 0));
    const runs: Span[] = [];
    for (const { ranks } of open) if (ranks) addSpan(runs, ranks);
    // A window of `quits` has no ranks, so the sort has put it first.
    const quits = open.length > 0 && !open[0].ranks;
    addStretch(stretches, first, boundaries[index] - 1, { runs, quits });
  }
  return stretches;
}

/**
 * The stretches for each number of choices left. The numbers that no window names share one list.
 */
export function stretchesOf(windows: readonly Window[], search: Search): Stretch[][] {
  const [forAnyLeft, ...byLeft] = tabulate(search.choices + 1, (): Window[] => []);
  for (const window of windows)
    (window.left ? byLeft.at(window.left - 1) : forAnyLeft)?.push(window);
  let crossings = 0;
  // The work of every list is counted before any list is swept, so that a refusal comes at once.
  const counted = (own: readonly Window[]): Bounded => {
    const all = bounded([...forAnyLeft, ...own], lastRound(search));
    crossings += crossingsOf(all);
    checkLimit("the number of overlaps between windows", crossings, CROSSINGS);
    return all;
  };
  const common = counted([]);
  const lists = byLeft.map((own) => (own.length > 0 ? counted(own) : common));
  return lists.map(remembered(sweep));
}
