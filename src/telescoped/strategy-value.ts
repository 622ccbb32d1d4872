import type { Real } from "../arithmetic/real.js";
import { leftoverOf, reachableThresholds } from "../model/phases.js";
import type { Goal } from "./goal.js";
import { valueFrom } from "./opening.js";
import { earlierStage, lastStage } from "./recurrence.js";

/**
 * What a rule is worth on average, from 0 to 1: for a top-d goal, its chance of success. A rule
 * with a `horizon` gives up after that position.
 */
export function strategyValue(
  goal: Goal,
  thresholds: readonly number[],
  takeLast: boolean = false,
  horizon: number = goal.n,
): Real {
  const starts = reachableThresholds(thresholds, horizon);
  const leftover = leftoverOf({ n: goal.n, thresholds, takeLast });
  // The walk needs a phase 2, and an empty one changes nothing.
  while (starts.length < 2) starts.push(horizon + 1);
  let stage = lastStage(goal, starts.length, horizon, leftover);
  while (stage.s > 1) stage = earlierStage(stage, starts[stage.s - 1]);
  return valueFrom(stage, starts[0]);
}

/** The rule as it acts on someone who has passed over the first `passed` candidates. */
export function thresholdsAfter(thresholds: readonly number[], passed: number): number[] {
  return thresholds.map((threshold) => Math.max(threshold, passed + 1));
}
