import type { ThresholdStrategy } from "./types.js";

/** A stretch of positions in which a rule takes relative ranks up to `s`. */
export interface Phase {
  readonly s: number;
  readonly first: number;
  readonly last: number;
}

/**
 * The thresholds that can act by position `horizon`. The list ends at the first r_s ≤ s, because
 * whoever stands there is taken.
 */
export function reachableThresholds(thresholds: readonly number[], horizon: number): number[] {
  const reachable: number[] = [];
  for (const threshold of thresholds) {
    if (threshold > horizon) break;
    reachable.push(threshold);
    if (threshold <= reachable.length) break;
  }
  return reachable;
}

/**
 * The phases that a rule can reach, without the empty ones. A phase that takes anyone, as
 * `takeLast` does, is one position long, has `s === first`, and comes last.
 */
export function phasesOf({ n, thresholds, takeLast }: ThresholdStrategy): Phase[] {
  const horizon = takeLast === true ? n - 1 : n;
  const starts = reachableThresholds(thresholds, horizon);
  const phases: Phase[] = [];
  for (const [index, first] of starts.entries()) {
    const s = index + 1;
    if (first === s) return [...phases, { s, first, last: first }];
    const last = s < starts.length ? starts[s] - 1 : horizon;
    if (first <= last) phases.push({ s, first, last });
  }
  return takeLast === true ? [...phases, { s: n, first: n, last: n }] : phases;
}

/** Whether these phases end with someone chosen, whatever the order of arrival. */
export function alwaysChooses(phases: readonly Phase[]): boolean {
  return phases.some(({ s, first }) => s === first);
}

/** A rule as a person would tell it: pass over some, apply a bar, and perhaps then take anyone. */
export function partsOf(strategy: ThresholdStrategy): {
  passed: number;
  phases: Phase[];
  forced: Phase | undefined;
} {
  const phases = phasesOf(strategy);
  const passed = (phases.at(0)?.first ?? strategy.n + 1) - 1;
  const forced = alwaysChooses(phases) ? phases.pop() : undefined;
  return { passed, phases, forced };
}

/**
 * What `takeLast` adds. If nobody was chosen, the thresholds refused the last candidate, whose rank
 * is then uniform over the `spread` ranks after the best `refused`.
 */
export interface Leftover {
  readonly refused: number;
  readonly spread: number;
}

/** `undefined` without `takeLast`, and where the thresholds refuse nobody at the end. */
export function leftoverOf({ n, thresholds, takeLast }: ThresholdStrategy): Leftover | undefined {
  if (takeLast !== true) return undefined;
  const refused = reachableThresholds(thresholds, n).length;
  return refused < n ? { refused, spread: n - refused } : undefined;
}

/** How many of a leftover's possible ranks are among the best `d`. */
export function leftoverWins(leftover: Leftover | undefined, d: number): number {
  return leftover ? Math.max(d - leftover.refused, 0) : 0;
}
