import type { Budget } from "./budget.js";

/** Whole numbers from the first to the second, both included. */
export type Span = readonly [number, number];

/** What a rule does at a position. With a distribution, rank 1 is its best score. */
export interface Move {
  /** The ranks that get an offer, in order and apart. They may reach past the position. */
  readonly runs: readonly Span[];
  /** Whether it stops instead of seeing the candidate. */
  readonly quits: boolean;
}

/** Neighbouring positions with one move. */
export interface Stretch extends Move {
  first: number;
  last: number;
}

/** Any rule without recall. Entry `left` − 1 covers every position, in order. */
export type Schedule = readonly (readonly Stretch[])[];

export function stretchAt(stretches: readonly Stretch[], position: number): Stretch {
  let [low, high] = [0, stretches.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stretches[middle].last < position) low = middle + 1;
    else high = middle;
  }
  return stretches[low];
}

/** How many of the ranks 1 to `worst` are in the runs. */
export function widthOf(runs: readonly Span[], worst: number): number {
  let width = 0;
  for (const run of runs) width += Math.max(Math.min(run[1], worst) - run[0] + 1, 0);
  return width;
}

function sameRuns(a: readonly Span[], b: readonly Span[]): boolean {
  return a.length === b.length && a.every((run, at) => run[0] === b[at][0] && run[1] === b[at][1]);
}

/** Adds a span that starts no earlier than the last, and joins the two if they touch. */
export function addSpan(spans: Span[], first: number, last: number): void {
  const open = spans.at(-1);
  if (open && first <= open[1] + 1) spans[spans.length - 1] = [open[0], Math.max(open[1], last)];
  else spans.push([first, last]);
}

/** Adds positions next to those of the last stretch, on either side. */
export function addStretch(
  stretches: Stretch[],
  first: number,
  last: number,
  { runs, quits }: Move,
): void {
  const open = stretches.at(-1);
  if (open?.quits === quits && sameRuns(open.runs, runs)) {
    open.first = Math.min(open.first, first);
    open.last = Math.max(open.last, last);
  } else {
    stretches.push({ first, last, runs, quits });
  }
}

/** Positions with offers to some ranks, or with none, positions at which to stop. */
export interface Mark {
  readonly positions: Span;
  readonly ranks?: Span;
}

/** Sweeps marks that may overlap into the stretches of positions 1 to `to`. */
export function stretchesOf(marks: readonly Mark[], to: number, budget: Budget): Stretch[] {
  const edges = new Set([1, to + 1]);
  for (const { positions } of marks) edges.add(positions[0]).add(positions[1] + 1);
  const starts = Float64Array.from(edges)
    .sort()
    .filter((edge) => edge <= to + 1);
  const waiting = [...marks].sort((a, b) => b.positions[0] - a.positions[0]);
  const stretches: Stretch[] = [];
  let active: Mark[] = [];
  for (let index = 1; index < starts.length; index++) {
    const first = starts[index - 1];
    active = active.filter(({ positions }) => positions[1] >= first);
    while (waiting.at(-1)?.positions[0] === first) active.push(...waiting.splice(-1));
    budget.spend(10 + active.length);
    const runs: Span[] = [];
    const offered = active.flatMap(({ ranks }) => (ranks ? [ranks] : []));
    for (const run of offered.sort((a, b) => a[0] - b[0])) addSpan(runs, ...run);
    addStretch(stretches, first, starts[index] - 1, {
      runs,
      quits: offered.length < active.length,
    });
  }
  return stretches;
}
