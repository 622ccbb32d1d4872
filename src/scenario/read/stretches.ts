import { firstTrue } from "../../arithmetic/first-true.js";
import { tabulate } from "../../arithmetic/lists.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import type { Search } from "../model/model.js";
import { lastRound } from "../model/rounds.js";
import { addSpan, addStretch, type Span, type Stretch } from "../model/rule.js";
import type { Window } from "./windows.js";

/** Sweeping a window past a boundary takes a fraction of a microsecond, and may add a run to a stretch. */
const CROSSINGS: Limit = { most: 5e7, wayOut: "lower choices, or give fewer windows that overlap" };

/** The positions up to `to` + 1 at which a window begins or has just ended, in order. */
function boundariesOf(windows: readonly Window[], to: number): Float64Array {
  const boundaries = new Set([1, to + 1]);
  for (const { positions } of windows) boundaries.add(positions[0]).add(positions[1] + 1);
  return Float64Array.from(boundaries)
    .sort()
    .filter((boundary) => boundary <= to + 1);
}

/** How many windows are open at each boundary, added up. */
function countCrossings(windows: readonly Window[], boundaries: Float64Array): number {
  const before = (position: number): number =>
    firstTrue(0, boundaries.length - 1, (at) => boundaries[at] >= position);
  return windows.reduce(
    (sum, { positions }) => sum + before(positions[1] + 1) - before(positions[0]),
    0,
  );
}

/** Sweeps windows that may overlap into stretches.  */
function sweep(windows: readonly Window[], boundaries: Float64Array): Stretch[] {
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

    addStretch(stretches, first, boundaries[index] - 1, {
      runs,
      quits: open.length > 0 && !open[0].ranks,
    });
  }
  return stretches;
}

/** The stretches for each number of choices left. Those that no window names share theirs. */
export function stretchesOf(windows: readonly Window[], search: Search): Stretch[][] {
  const own = tabulate(search.choices + 1, (): Window[] => []);
  for (const window of windows) own.at(window.left ?? 0)?.push(window);
  const [any, ...named] = own;
  let crossings = 0;
  const plans = [[], ...named].map((list, left) => {
    if (left > 0 && list.length === 0) return undefined;
    const all = [...any, ...list];
    const boundaries = boundariesOf(all, lastRound(search));
    // Sorting a window costs as much as 10 crossings.
    crossings += 10 * all.length + countCrossings(all, boundaries);
    checkLimit("the number of overlaps between windows", crossings, CROSSINGS);
    return { all, boundaries };
  });
  const [shared, ...rest] = plans.map((plan) => plan && sweep(plan.all, plan.boundaries));
  return rest.map((stretches) => stretches ?? shared ?? []);
}
