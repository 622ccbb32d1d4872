import type { Decimal } from "decimal.js";
import { firstTrue } from "../../arithmetic/first-true.js";

/** Whole numbers from the first to the second, both included. */
export type Span = readonly [number, number];

/** What a rule does at one position. */
export interface Move {
  /**
   * The relative ranks that get an offer, as spans in rising order that do not touch. A span may go
   * past the worst rank that is possible at the position.
   */
  readonly runs: readonly Span[];
  /** Whether the rule stops instead of seeing the candidate. */
  readonly quits: boolean;
}

/** The positions from `first` to `last`, at all of which a rule makes the same move. */
export interface Stretch extends Move {
  first: number;
  last: number;
}

/**
 * A rule that is plain data. A candidate gets an offer if their rank is in the runs of their
 * position and their score reaches its cutoff. `left` is the number of choices left.
 */
export interface Rule {
  /** Entry `left` − 1 lists stretches that cover every position, in order. */
  readonly stretches: readonly (readonly Stretch[])[];
  /** Whether the rule looks at ranks. If not, the runs of every stretch are {@link ANYONE}. */
  readonly onRanks: boolean;
  /** `cutoffs[left − 1][position − 1]` is in the caller's own terms, and may be infinite. */
  readonly cutoffs?: readonly (readonly Decimal[])[] | undefined;
}

/** A rule of the caller's own, as a function. */
export type Heuristic = (
  ranks: readonly number[],
  left: number,
  scores: readonly number[] | undefined,
  asked: { readonly round: number; readonly position: number },
) => unknown;

export const ANYONE: readonly Span[] = [[1, Infinity]];

/** The last run that starts at or before a rank. */
export function runFrom(runs: readonly Span[], rank: number): Span | undefined {
  return runs[firstTrue(0, runs.length - 1, (at) => runs[at][0] > rank) - 1];
}

export function holds(runs: readonly Span[], rank: number): boolean {
  // A game asks at every candidate, and most rules have at most one run.
  if (runs.length < 2) return runs.length === 1 && runs[0][0] <= rank && rank <= runs[0][1];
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

/** Appends a span, or joins it to the last if they touch. It must not start before the last one. */
export function addSpan(spans: Span[], span: Span): void {
  const open = spans.at(-1);
  if (!open || span[0] > open[1] + 1) spans.push(span);
  else if (span[1] > open[1]) spans[spans.length - 1] = [open[0], span[1]];
}

/**
 * Appends positions with a move, or widens the last stretch if that has the same move. The
 * positions must lie next to the last stretch, on either side, so a rule can be built backwards.
 */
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
