import type { Decimal } from "decimal.js";
import { firstTrue } from "../../arithmetic/first-true.js";

/** Whole numbers from the first to the second, both included. */
export type Span = readonly [number, number];

/** What a rule does at a position. */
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

/** A rule that is plain data. A candidate gets an offer who passes its stretch and its cutoff. */
export interface Rule {
  /** Entry `left` − 1 covers every position, in order. */
  readonly stretches: readonly (readonly Stretch[])[];
  /** Whether it looks at ranks. If not, every stretch takes {@link ANYONE}. */
  readonly onRanks: boolean;
  /** In the caller's own terms, by `left` − 1 and position − 1. They may be infinite. */
  readonly cutoffs?: readonly (readonly Decimal[])[] | undefined;
}

/** A rule of the caller's own, as a function. */
export type Heuristic = (
  ranks: readonly number[],
  left: number,
  scores: readonly number[] | undefined,
) => unknown;

export const ANYONE: readonly Span[] = [[1, Infinity]];

/** The last run that starts at a rank or before it. */
export function runFrom(runs: readonly Span[], rank: number): Span | undefined {
  return runs[firstTrue(0, runs.length - 1, (at) => runs[at][0] > rank) - 1];
}

export function holds(runs: readonly Span[], rank: number): boolean {
  return (runFrom(runs, rank)?.[1] ?? 0) >= rank;
}

/** The stretch that holds a position, or the last one for a position past the end. */
export function stretchAt(stretches: readonly Stretch[], position: number): Stretch {
  return stretches[firstTrue(0, stretches.length - 2, (at) => stretches[at].last >= position)];
}

/** How many of the ranks 1 to `worst` are in the runs. */
export function widthOf(runs: readonly Span[], worst: number): number {
  let width = 0;
  for (let at = 0; at < runs.length && runs[at][0] <= worst; at++)
    width += Math.min(runs[at][1], worst) - runs[at][0] + 1;

  return width;
}

function sameRuns(a: readonly Span[], b: readonly Span[]): boolean {
  return (
    a === b ||
    (a.length === b.length && a.every((run, at) => run[0] === b[at][0] && run[1] === b[at][1]))
  );
}

/** Adds a span that starts no earlier than the last, and joins the two if they touch. */
export function addSpan(spans: Span[], span: Span): void {
  const open = spans.at(-1);
  if (!open || span[0] > open[1] + 1) spans.push(span);
  else if (span[1] > open[1]) spans[spans.length - 1] = [open[0], span[1]];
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
