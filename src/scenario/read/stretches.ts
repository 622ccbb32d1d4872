import { countBelow } from "../../arithmetic/first-true.js";
import { sumOf, tabulate } from "../../arithmetic/lists.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import type { Search } from "../model/model.js";
import { lastRound } from "../model/rounds.js";
import { addSpan, addStretch, type Span, type Stretch } from "../model/rule.js";
import type { Window } from "./windows.js";

/** Sweeping a window past a boundary takes a fraction of a microsecond, and may add a run to a stretch. */
const CROSSINGS: Limit = { most: 5e7, wayOut: "lower choices, or give fewer windows that overlap" };

/** Sweeps windows that may overlap into the stretches up to `to`. `cross` is first told how often a window is open at a boundary. */
function sweep(windows: readonly Window[], to: number, cross: (count: number) => void): Stretch[] {
  const ends = new Set([1, to + 1]);
  for (const { positions } of windows) ends.add(positions[0]).add(positions[1] + 1);
  const boundaries = Float64Array.from(ends)
    .sort()
    .filter((boundary) => boundary <= to + 1);
  const openAt = ({ positions: [first, last] }: Window): number =>
    countBelow(boundaries, last + 1) - countBelow(boundaries, first);
  // Sorting a window costs as much as 10 crossings.
  cross(10 * windows.length + sumOf(windows, openAt));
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
  const swept = (own: readonly Window[]): Stretch[] =>
    sweep([...any, ...own], lastRound(search), (count) => {
      checkLimit("the number of overlaps between windows", (crossings += count), CROSSINGS);
    });
  const shared = swept([]);
  return named.map((own) => (own.length > 0 ? swept(own) : shared));
}
