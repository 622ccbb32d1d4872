import type { Decimal } from "decimal.js";
import { result } from "../arithmetic/decimal.js";
import type { Budget } from "./core/budget.js";
import type { Appraisal } from "./core/choose.js";
import { type Tally, tallyForward } from "./core/forward.js";
import { type Attempt, settle } from "./core/gauge.js";
import type { Model } from "./core/model.js";
import type { Schedule } from "./core/schedule.js";
import { appraiseRanks, judgeRanks, solveRanks, tallyBackward } from "./ranks/solve.js";
import type { Written } from "./read/amounts.js";
import type { History } from "./read/history.js";
import type { GivenRule } from "./read/rule.js";
import {
  appraiseRecall,
  type RecallTable,
  tabulateRecall,
  valueWithRecall,
} from "./recall/solve.js";
import { tallyRecall } from "./recall/tally.js";
import { appraiseScores, judgeScores, solveScores } from "./scores/solve.js";

// The one place that asks which method a scenario needs: ranks, recall or known scores.

/** The best rule as plain data: what a result lists, a plot draws and a description tells. */
export interface Stated {
  readonly value: Decimal;
  /** Empty with recall. With `cutoffs`, it has only the stops. */
  readonly schedule: Schedule;
  readonly cutoffs?: readonly (readonly Decimal[])[];
}

/** A rule in the form that is played and tallied. */
export type Plan = { readonly schedule: Schedule } | { readonly table: RecallTable };

export function stateBest(model: Model, budget: Budget): Stated {
  const { scores, recall, precision } = model;
  return settle(precision, budget, (attempt) => {
    if (recall > 0) return { value: valueWithRecall(model, attempt), schedule: [] };
    return scores ? solveScores(model, scores, attempt, false) : solveRanks(model, attempt);
  });
}

/** The given rule, or else the best one, as plain data. */
export function stateRule(
  model: Model,
  given: GivenRule | undefined,
  budget: Budget,
): Omit<Stated, "value"> {
  if (!given) return stateBest(model, budget);
  const { schedule, cutoffs } = given;
  const toDecimal = ({ digits, places }: Written): Decimal =>
    result(`${digits}e-${places}`, model.precision);
  return cutoffs ? { schedule, cutoffs: cutoffs.map((list) => list.map(toDecimal)) } : { schedule };
}

export function planBest(model: Model, budget: Budget): Plan & { value: Decimal } {
  const { scores, recall, precision } = model;
  return settle(precision, budget, (attempt) => {
    if (recall > 0) return tabulateRecall(model, attempt);
    return scores ? solveScores(model, scores, attempt, true) : solveRanks(model, attempt);
  });
}

export function judgeSchedule(model: Model, schedule: Schedule, budget: Budget): Decimal {
  const { scores, precision } = model;
  return settle(precision, budget, (attempt) =>
    scores ? judgeScores(model, scores, schedule, attempt) : judgeRanks(model, schedule, attempt),
  );
}

/** Up to this many positions for each choice, one pass forward beats a walk back for each outcome. */
const FORWARD_POSITIONS = 2000;

export function tallyPlan(model: Model, plan: Plan, budget: Budget): Tally {
  const { sizes, scores, choices, precision } = model;
  if ("table" in plan)
    return settle(precision, budget, (attempt) => tallyRecall(model, plan.table, attempt));
  const canJump = !scores && (!sizes.shape || sizes.to > 10 * (sizes.to - sizes.from));
  if (canJump && sizes.to > FORWARD_POSITIONS * choices)
    return tallyBackward(model, plan.schedule, budget);
  return settle(precision, budget, (attempt) => tallyForward(model, plan.schedule, attempt));
}

export function appraise(model: Model, history: History, attempt: Attempt): Appraisal {
  const { scores, recall } = model;
  if (scores) return appraiseScores(model, scores, history, history.score, attempt);
  return (recall > 0 ? appraiseRecall : appraiseRanks)(model, history, attempt);
}
