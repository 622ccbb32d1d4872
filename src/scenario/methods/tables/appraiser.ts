import { Budget, type Cost, isAffordable } from "../../model/budget.js";
import { type Moment, startOf } from "../../model/model.js";
import { Arithmetic } from "../../solve/arithmetic.js";
import { type Attempt, firstAnswer, type Stage } from "../../solve/attempts.js";
import type { Appraisal } from "../../solve/choose.js";
import type { Appraiser, Use } from "../../solve/method.js";
import { admit, CHANGE_PRECISION } from "./admission.js";
import { badLuck } from "./cut.js";
import {
  arithmeticOf,
  cheapestStage,
  costOfPlan,
  errorsAllowed,
  type Family,
  type Plan,
  planFor,
  type Values,
  widened,
} from "./plan.js";

// Appraises moments by plans. It tries the cheapest numbers and the smallest plan first, and walks
// again where they leave an answer open.

/** One attempt: its numbers, and the error that its plan may leave out. */
interface Step {
  readonly attempt: Attempt;
  readonly error: number;
}

/** A plan with its values, once they are needed. */
interface Walked {
  readonly plan: Plan;
  values?: Values;
}

/** A kept plan leaves out this much less than it must at the start, so that it serves a history as likely as this. */
const LIKELY = 1e-5;

/** Few searches meet bad luck or a tie, so those may take these multiples of what a call may. */
const RARELY = { work: 5, bytes: 1.25 };

/** The share of a call's memory that each further kept plan may take. */
const SHARE_TO_KEEP = 0.5;

/** Where no plan can be kept, as after the market has moved, far smaller ones with these errors settle most moves. */
const ROUGH = [0.1, 0.002];

/** The first plan of a call, and its attempts in order. */
function stepsOf(family: Family, budget: Budget, use: Use): { first: Plan; steps: Step[] } {
  const { search } = family;
  const { coarse, fine, finest } = errorsAllowed(family);
  const first = planFor(family, startOf(search), use === "kept" ? LIKELY * fine : fine);
  const stage = cheapestStage(family, first.bound(startOf(search)));
  const step = (own: Stage, error: number): Step => ({
    attempt: { stage: own, first: false, precision: search.precision, budget },
    error,
  });
  const short = stage === "doubles" ? [step("short", fine)] : [];
  return { first, steps: [step(stage, coarse), step(stage, fine), ...short, step("long", finest)] };
}

/** The most that a call can need. A live search must also fit after bad luck, and in a tie. */
export function demandOf(family: Family, budget: Budget, use: Use): Cost {
  const { search, levels } = family;
  const { first, steps } = stepsOf(family, budget, use);
  const start = startOf(search);
  const numbersAt = (plan: Plan, moment: Moment, { attempt }: Step): Arithmetic<unknown> =>
    arithmeticOf(family, { ...plan.bound(moment), omitted: 0 }, attempt);
  const demand = { ...costOfPlan(first, numbersAt(first, start, steps[0]), 0, use === "kept") };
  if (use === "start" || !isAffordable(demand)) return demand;
  for (const moment of [start, ...(typeof levels === "number" ? [] : badLuck(search))]) {
    const plan = moment === start ? first : planFor(family, moment, steps[1].error);
    const tying = steps.find((step) => numbersAt(plan, moment, step).mayTie) ?? steps[0];
    const [cheapest, inATie] = [steps[0], tying].map((step) =>
      costOfPlan(plan, numbersAt(plan, moment, step), moment.round),
    );
    demand.work = Math.max(demand.work, cheapest.work / (moment === start ? 1 : RARELY.work));
    demand.bytes = Math.max(demand.bytes, inATie.bytes / RARELY.bytes);
  }
  return demand;
}

/** Gives the kept plan that serves a moment in a step. It is `undefined` where one would take too much. */
function keeperOf(
  family: Family,
  first: Plan,
  steps: readonly Step[],
): (step: Step, moment: Moment) => Walked | undefined {
  /** For each stage, the plan for likely histories, and a wider one once it is needed. */
  const kept = new Map<Stage, Walked[]>([[steps[0].attempt.stage, [{ plan: first }]]]);
  return ({ attempt, error }, moment) => {
    const plans = kept.get(attempt.stage) ?? [
      { plan: planFor(family, startOf(family.search), LIKELY * error) },
    ];
    kept.set(attempt.stage, plans);
    const serves = ({ plan }: Walked): boolean => plan.bound(moment).omitted <= error;
    const found = plans.find(serves);
    if (found?.values || found?.plan === first) return found;
    const walked = found ?? {
      plan: widened(family, plans[plans.length - 1].plan, moment, Math.min(error, steps[1].error)),
    };
    if (!serves(walked)) return undefined;
    const arithmetic = arithmeticOf(family, walked.plan.bound(moment), attempt);
    const { work, bytes } = costOfPlan(walked.plan, arithmetic, moment.round, true);
    if (!isAffordable({ work, bytes: bytes / SHARE_TO_KEEP })) return undefined;
    if (!found) plans[1] = walked;
    return walked;
  };
}

/** Refuses a search at once, or else appraises any moment of it. */
export function appraiserOfPlans(family: Family, budget: Budget, use: Use): Appraiser {
  admit(family, budget, (own) => demandOf(own, budget, use));
  const { first, steps } = stepsOf(family, budget, use);
  const keptFor = use === "kept" ? keeperOf(family, first, steps) : undefined;
  /** Where the score is the goal, one walk serves all the moments of a round, which finding a cutoff asks about. */
  const latest = new Map<Step, Walked>();
  function* attemptsAt(moment: Moment, isRough: boolean): Generator<Appraisal> {
    let last: { stage: Stage; omitted: number } | undefined;
    for (const step of steps) {
      const { stage } = step.attempt;
      // The last plan may already have left out as little as this step asks.
      if (last?.stage === stage && last.omitted <= step.error) continue;
      const kept = keptFor?.(step, moment);
      for (const error of isRough && !kept && !last ? ROUGH : []) {
        const plan = planFor(family, moment, error);
        const arithmetic = arithmeticOf(family, plan.bound(moment), step.attempt);
        yield plan.values(arithmetic, false)(moment, arithmetic);
      }
      const known = latest.get(step);
      const walked: Walked =
        kept ??
        (known && known.plan.bound(moment).omitted <= step.error
          ? known
          : { plan: planFor(family, moment, step.error) });
      if (!kept && !family.isCounted) latest.set(step, walked);
      const bound = walked.plan.bound(moment);
      const arithmetic = arithmeticOf(family, bound, step.attempt);
      if (last && use === "start")
        budget.expect(costOfPlan(walked.plan, arithmetic), () => CHANGE_PRECISION);
      last = { stage, omitted: bound.omitted };
      walked.values ??= walked.plan.values(arithmetic, kept !== undefined);
      yield walked.values(moment, arithmetic);
    }
  }
  const appraiser: Appraiser = (moment, question, isRough = false) =>
    firstAnswer(attemptsAt(moment, isRough), question);
  if (keptFor) appraiser(startOf(family.search), () => undefined);
  return appraiser;
}
