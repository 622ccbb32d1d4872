import { countBelow } from "../../arithmetic/first-true.js";
import { sumOf, tabulate } from "../../arithmetic/lists.js";
import { remembered } from "../../arithmetic/remembered.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import type { Search } from "../model/model.js";
import { lastRound } from "../model/rounds.js";
import { addSpan, addStretch, type Span, type Stretch } from "../model/rule.js";
import type { Window } from "./windows.js";

/** Sweeping a window past a boundary takes a fraction of a microsecond, and may add a run to a stretch. */
const CROSSINGS: Limit = { most: 5e7, wayOut: "lower choices, or give fewer windows that overlap" };

/** Some windows, and the positions up to `to` + 1 at which one begins or has just ended, in order. */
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

/** How often a window is open at a boundary. Sorting one costs as much as 10 such crossings. */
function crossingsOf({ windows, boundaries }: Bounded): number {
  const before = (position: number): number => countBelow(boundaries, position);
  return sumOf(windows, ({ positions: [first, last] }) => 10 + before(last + 1) - before(first));
}

/** Sweeps windows that may overlap into stretches. */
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
    const quits = open.length > 0 && !open[0].ranks;
    addStretch(stretches, first, boundaries[index] - 1, { runs, quits });
  }
  return stretches;
}

/** The stretches for each number of choices left. Those that no window names share theirs. */
export function stretchesOf(windows: readonly Window[], search: Search): Stretch[][] {
  const [any, ...named] = tabulate(search.choices + 1, (): Window[] => []);
  for (const window of windows) (window.left ? named.at(window.left - 1) : any)?.push(window);
  let crossings = 0;
  // All are counted before any is swept, so that a refusal comes at once.
  const counted = (own: readonly Window[]): Bounded => {
    const all = bounded([...any, ...own], lastRound(search));
    checkLimit(
      "the number of overlaps between windows",
      (crossings += crossingsOf(all)),
      CROSSINGS,
    );
    return all;
  };
  const common = counted([]);
  const lists = named.map((own) => (own.length > 0 ? counted(own) : common));
  return lists.map(remembered(sweep));
}
