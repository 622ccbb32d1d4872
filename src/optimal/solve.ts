import { firstTrue } from "../arithmetic/first-true.js";
import { fraction } from "../arithmetic/fraction.js";
import { exactly, type Real } from "../arithmetic/real.js";
import type { Goal } from "../telescoped/goal.js";
import { isRecordWorthTaking, valueFrom } from "../telescoped/opening.js";
import { earlierStage, isWorthTaking, lastStage } from "../telescoped/recurrence.js";
import { guessThresholds } from "./guess.js";

/** The best rule for a goal, and what it is worth. */
interface Optimum {
  readonly thresholds: number[];
  readonly value: Real;
}

/**
 * From the last threshold to the first, r_s is the earliest position, from s on, at which taking
 * relative rank s is worth at least as much as going on. Every comparison is exact.
 */
export function solve(goal: Goal): Optimum {
  if (goal.parts.length === 0) {
    // Where nothing pays, every comparison is a tie, which a long phase 1 would be slow to prove.
    const thresholds = Array.from({ length: goal.depth }, (_, index) => index + 1);
    return { thresholds, value: exactly(fraction(0)) };
  }
  const thresholds = guessThresholds(goal);
  // The walk needs a phase 2, so a goal of depth 1 gets an empty one.
  let stage = lastStage(goal, Math.max(goal.depth, 2), goal.n);
  if (goal.depth === 1) stage = earlierStage(stage, goal.n + 1);
  for (let s = goal.depth; s > 0; s--) {
    const accepts = (position: number): boolean =>
      (s > 1 ? isWorthTaking : isRecordWorthTaking)(stage, position);
    thresholds[s - 1] = firstTrue(s, stage.end, accepts, thresholds[s - 1]);
    if (s > 1) stage = earlierStage(stage, thresholds[s - 1]);
  }
  return { thresholds, value: valueFrom(stage, thresholds[0]) };
}
