import { admit, CHANGE_PRECISION } from "./admission.js";
import type { Arithmetic } from "../../solve/arithmetic.js";
import { type Attempt, type Stage, TOO_CLOSE } from "../../solve/attempts.js";
import { type Budget, type Cost, isAffordable } from "../../solve/budget.js";
import type { Appraisal } from "../../solve/choose.js";
import { type ErrorScale, scaleOfPayoffs } from "../../solve/error-scale.js";
import type { Appraiser, Use } from "../../solve/method.js";
import { type Moment, startOf } from "../../model/model.js";
import {
  arithmeticOf,
  cheapestStage,
  type ErrorBound,
  errorsAllowed,
  type Plan,
  type Planner,
  type Values,
} from "./plan.js";

// Appraises moments by plans. It tries the cheapest numbers and the smallest plan first, and walks
// again where they leave an answer open.

/** One attempt: its numbers, and the error that its plan may leave out. */
interface Step {
  readonly attempt: Attempt;
  readonly errorScale: ErrorScale;
  readonly error: number;
}

/** A plan with its values, once they are needed. */
interface Walked<Own> {
  readonly plan: Own;
  values?: Values;
}

/** A kept plan leaves out this much less than it must at the start, so that it serves a history as likely as this. */
const LIKELY = 1e-5;

/** Few searches meet bad luck or a tie, so those may take these multiples of what a call may. */
const RARELY = { work: 5, bytes: 1.25 };

/** The share of a call's memory that each further kept plan may take. */
const SHARE_TO_KEEP = 0.5;

/**
 * A correctly rounded result needs over 300 digits to call a tie. Where a live search has no memory
 * for those, it goes on to further steps, under the short allowance.
 */
function stepsOf(planner: Planner, plan: Plan, budget: Budget): Step[] {
  const { search, errorScale } = planner;
  const { coarse, fine, finest } = errorsAllowed(planner);
  const step = (stage: Stage, error: number): Step => ({
    attempt: { stage, first: false, precision: search.precision, budget },
    errorScale,
    error,
  });
  const stage = cheapestStage(planner, plan.bound(startOf(search)));
  return [
    step(stage, coarse),
    step(stage, fine),
    ...(stage === "doubles" ? [step("short", fine)] : []),
    step("long", finest),
    ...(errorScale.accuracy === "rounded"
      ? stepsOf({ ...planner, errorScale: scaleOfPayoffs(search, "one unit") }, plan, budget)
      : []),
  ];
}

/** Steps of one kind work in the same numbers, and so can share a walk. */
function kindOf({ attempt: { stage }, errorScale }: Step): string {
  return stage === "doubles" ? stage : `${stage}, ${errorScale.accuracy}`;
}

function numbersFor({ search }: Planner, bound: ErrorBound, step: Step): Arithmetic<unknown> {
  return arithmeticOf({ search, errorScale: step.errorScale }, bound, step.attempt);
}

/** The most that a call can need. Unless its uncut plan fits, a live search must also fit after bad luck, and in a tie. */
function demandOf(planner: Planner, budget: Budget, use: Use): Cost {
  const { fine } = errorsAllowed(planner);
  const start = startOf(planner.search);
  const first = planner.plan(start, use === "kept" ? LIKELY * fine : fine);
  const steps = stepsOf(planner, first, budget);
  const numbersAt = (plan: Plan, moment: Moment, step: Step): Arithmetic<unknown> =>
    numbersFor(planner, { ...plan.bound(moment), omitted: 0 }, step);
  const costOf = (plan: Plan, moment: Moment, step: Step, keep: boolean = false): Required<Cost> =>
    plan.cost(numbersAt(plan, moment, step), moment, keep);
  const [cheapest] = steps;
  const demand = { ...costOf(first, start, cheapest, use === "kept") };
  if (use === "start" || !isAffordable(demand)) return demand;
  if (planner.uncut && isAffordable(costOf(planner.uncut(), start, cheapest))) return demand;
  for (const moment of [start, ...planner.hardest()]) {
    const plan = moment === start ? first : planner.plan(moment, fine);
    const tying = steps.find((step) => numbersAt(plan, moment, step).mayTie) ?? cheapest;
    const spare = moment === start ? 1 : RARELY.work;
    demand.work = Math.max(demand.work, costOf(plan, moment, cheapest).work / spare);
    demand.bytes = Math.max(demand.bytes, costOf(plan, moment, tying).bytes / RARELY.bytes);
  }
  return demand;
}

class PlannedAppraiser<Own extends Plan> {
  private readonly steps: Step[];
  /** For each kind of step, the plan for likely histories, and a wider one once it is needed. */
  private readonly kept = new Map<string, Walked<Own>[]>();

  constructor(
    private readonly planner: Planner<Own>,
    private readonly budget: Budget,
    private readonly use: Use,
  ) {
    const start = startOf(planner.search);
    const { coarse, fine } = errorsAllowed(planner);
    const plan = planner.plan(start, use === "kept" ? LIKELY * fine : coarse);
    this.steps = stepsOf(planner, plan, budget);
    if (use !== "kept") return;
    this.kept.set(kindOf(this.steps[0]), [{ plan }]);
    this.ask(start, () => undefined);
  }

  ask<Answer>(moment: Moment, question: (appraisal: Appraisal) => Answer): Answer {
    let last: Appraisal | undefined;
    let omitted = Infinity;
    for (const step of this.steps) {
      // The last plan may already have left out as little as this step asks.
      const isAlike =
        last?.arithmetic.attempt.stage === step.attempt.stage &&
        last.arithmetic.errorScale === step.errorScale;
      if (isAlike && omitted <= step.error) continue;
      const kept = this.use === "kept" ? this.keptFor(step, moment) : undefined;
      const walked: Walked<Own> = kept ?? { plan: this.planner.plan(moment, step.error) };
      const bound = walked.plan.bound(moment);
      const arithmetic = numbersFor(this.planner, bound, step);
      if (last && !kept) {
        const cost = walked.plan.cost(arithmetic, moment, false);
        if (last.arithmetic.mayTie && !isAffordable(cost)) {
          // Only the last digits of a tiny value are open, and they are within the allowance.
          last.arithmetic.settle();
          return question(last);
        }
        if (this.use === "start") this.budget.expect(cost, () => CHANGE_PRECISION);
        const hasRoom = isAffordable({ work: 0, bytes: cost.bytes }, RARELY.bytes);
        if (!hasRoom && step.errorScale.accuracy === "rounded") continue;
      }
      last = (walked.values ??= walked.plan.values(arithmetic, kept !== undefined))(
        moment,
        arithmetic,
      );
      omitted = bound.omitted;
      try {
        return question(last);
      } catch (error) {
        if (error !== TOO_CLOSE) throw error;
      }
    }
    throw new Error("the long attempt left a result open");
  }

  /** A kept plan that serves a moment. It is `undefined` where one would take too much. */
  private keptFor(step: Step, moment: Moment): Walked<Own> | undefined {
    const { planner, steps } = this;
    const [kind, error] = [kindOf(step), step.error];
    const isFirst = kind === kindOf(steps[0]);
    const plans = this.kept.get(kind) ?? [
      { plan: planner.plan(startOf(planner.search), LIKELY * error) },
    ];
    this.kept.set(kind, plans);
    const serves = ({ plan }: Walked<Own>): boolean => plan.bound(moment).omitted <= error;
    const found = plans.find(serves);
    if (isFirst && found === plans[0]) return found;
    const walked = found ?? {
      plan: planner.widen(plans[plans.length - 1].plan, moment, Math.min(error, steps[1].error)),
    };
    if (!serves(walked)) return undefined;
    const arithmetic = numbersFor(planner, walked.plan.bound(moment), step);
    const { work, bytes } = walked.plan.cost(arithmetic, moment, true);
    if (!isAffordable({ work, bytes: bytes / SHARE_TO_KEEP })) return undefined;
    if (!found) plans[1] = walked;
    return walked;
  }
}

/** Refuses a search at once, or else appraises any moment of it. */
export function appraiserOfPlans<Own extends Plan>(
  planner: Planner<Own>,
  budget: Budget,
  use: Use,
): Appraiser {
  admit(planner, budget, (own) => demandOf(own, budget, use));
  const appraiser = new PlannedAppraiser(planner, budget, use);
  return (moment, question) => appraiser.ask(moment, question);
}
