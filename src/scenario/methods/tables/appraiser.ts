import { type Cost, isAffordable } from "../../model/budget.js";
import { type Moment, startOf } from "../../model/model.js";
import { firstAnswer, type Stage } from "../../solve/attempts.js";
import type { Appraisal } from "../../solve/choose.js";
import { type Appraiser, type Task, type Use, useFor } from "../../solve/method.js";
import { admit, CHANGE_PRECISION, costToAdmit } from "./admission.js";
import { badLuck } from "./cut.js";
import { errorsAllowed } from "./omitted.js";
import { type StateSpace, type Plan, planFor, type Values, widened } from "./plan.js";

// Appraises moments by plans. It tries the cheapest numbers and the smallest plan first, and walks
// again where they leave an answer open.

/** One attempt: its numbers, and the error that its plan may leave out. */
type Attempt = readonly [stage: Stage, error: number];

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
function attemptsOf(space: StateSpace, use: Use): { first: Plan; attempts: Attempt[] } {
  const { coarse, fine, finest } = errorsAllowed(space.errorScale);
  const first = planFor(space, startOf(space.search), use === "kept" ? LIKELY * fine : fine);
  const { cheapest } = first;
  const attempts: Attempt[] = [
    [cheapest, coarse],
    [cheapest, fine],
    ["short", fine],
    ["long", finest],
  ];
  return { first, attempts };
}

/** The most that a call can need. A live search must also fit after bad luck, and in a tie. */
export function demandOf(space: StateSpace, use: Use): Cost {
  const { first, attempts } = attemptsOf(space, use);
  const [start, { fine }] = [startOf(space.search), errorsAllowed(space.errorScale)];
  let { work, bytes } = first.cost(first.numbers(first.cheapest, start, 0), 0, use === "kept");
  if (use === "start" || !isAffordable({ work, bytes })) return { work, bytes };
  for (const moment of [start, ...(space.cutter ? badLuck(space.search) : [])]) {
    const plan = moment === start ? first : planFor(space, moment, fine);
    const all = attempts.map(([stage]) => plan.numbers(stage, moment, 0));
    const tying = all.find(({ mayTie }) => mayTie) ?? all[0];
    const rarity = moment === start ? 1 : RARELY.work;
    work = Math.max(work, plan.cost(all[0], moment.round).work / rarity);
    bytes = Math.max(bytes, plan.cost(tying, moment.round).bytes / RARELY.bytes);
  }
  return { work, bytes };
}

/** The cost by which {@link appraiserOfPlans} admits a task. */
export function estimateAppraiser(space: StateSpace, task: Task): Cost {
  const own = task === "unlucky decider" ? { ...space, cutter: undefined } : space;
  return costToAdmit(own, (each) => demandOf(each, useFor(task)));
}

/** Gives the kept plan that serves a moment in a attempt. It is `undefined` where one would take too much. */
function keeperOf(
  space: StateSpace,
  first: Plan,
): (attempt: Attempt, moment: Moment) => Walked | undefined {
  const { fine } = errorsAllowed(space.errorScale);
  /** For each stage, the plan for likely histories, and a wider one once it is needed. */
  const kept: Partial<Record<Stage, Walked[]>> = { [first.cheapest]: [{ plan: first }] };
  return ([stage, error], moment) => {
    const plans = (kept[stage] ??= [
      { plan: planFor(space, startOf(space.search), LIKELY * error) },
    ]);
    const found = plans.find(({ plan }) => plan.omittedAt(moment) <= error);
    if (found?.values || found?.plan === first) return found;
    const widest = plans[plans.length - 1].plan;
    const plan = found?.plan ?? widened(space, widest, moment, Math.min(error, fine));
    if (plan.omittedAt(moment) > error) return undefined;
    const { work, bytes } = plan.cost(plan.numbers(stage, moment), moment.round, true);
    if (!isAffordable({ work, bytes: bytes / SHARE_TO_KEEP })) return undefined;
    return found ?? (plans[1] = { plan });
  };
}

/** Refuses a search at once, or else appraises any moment of it. */
export function appraiserOfPlans(space: StateSpace, use: Use): Appraiser {
  const { search } = space;
  admit(space, (own) => demandOf(own, use));
  const { first, attempts } = attemptsOf(space, use);
  const keptFor = use === "kept" ? keeperOf(space, first) : undefined;
  /** Where the score is the goal, one walk serves all the moments of a round, which finding a cutoff asks about. */
  const latest = new Map<Attempt, Walked>();
  const walkedFor = (attempt: Attempt, moment: Moment): Walked => {
    let own = latest.get(attempt);
    if (!own || own.plan.omittedAt(moment) > attempt[1])
      own = { plan: planFor(space, moment, attempt[1]) };
    if (search.sight.paysScores) latest.set(attempt, own);
    return own;
  };
  function* attemptsAt(moment: Moment, isRough: boolean): Generator<Appraisal> {
    let last: Attempt | undefined;
    for (const attempt of attempts) {
      const [stage, error] = attempt;
      // The last plan may already have left out as little as this attempt asks.
      if (last?.[0] === stage && last[1] <= error) continue;
      const kept = keptFor?.(attempt, moment);
      for (const rough of isRough && !kept && !last ? ROUGH : []) {
        const plan = planFor(space, moment, rough);
        const arithmetic = plan.numbers(stage, moment);
        yield plan.values(arithmetic, false)(moment, arithmetic);
      }
      const walked = kept ?? walkedFor(attempt, moment);
      const omitted = walked.plan.omittedAt(moment);
      const arithmetic = walked.plan.numbers(stage, moment, omitted);
      if (last && use === "start")
        search.budget.expect(walked.plan.cost(arithmetic), () => CHANGE_PRECISION);
      last = [stage, omitted];
      walked.values ??= walked.plan.values(arithmetic, kept !== undefined);
      yield walked.values(moment, arithmetic);
    }
  }
  const appraiser: Appraiser = (moment, question, isRough = false) =>
    firstAnswer(attemptsAt(moment, isRough), question);
  if (keptFor) appraiser(startOf(search), () => undefined);
  return appraiser;
}
