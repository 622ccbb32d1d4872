import { type Cost, isAffordable } from "../../model/budget.js";
import { type Moment, startOf } from "../../model/model.js";
import { firstAnswer, type Stage } from "../../solve/attempts.js";
import type { Appraisal } from "../../solve/choose.js";
import { type Appraiser, type Task, type Use, useFor } from "../../solve/method.js";
import { admit, CHANGE_PRECISION, costToAdmit } from "./admission.js";
import { badLuck } from "./cut.js";
import { errorsAllowed } from "./omitted.js";
import { type StateSpace, type Plan, planFor, type Values, widened } from "./plan.js";

// Values and advice from a table. A question about a moment is first put to the cheapest walk: in
// doubles, and on a plan that leaves out nearly as much as the digits allow. If the error bound
// leaves a comparison or a rounding open, the question goes to a walk that leaves out less or has
// longer numbers. So every answer is as good as that of the longest walk, but most cost only the
// shortest.
//
// An appraiser has one of three uses. "start" gives the value of the whole search. "once" serves a
// single `decide`, and plans for that moment. "kept" serves a `decider`: it stores one walk of the
// whole search for all likely histories, and widens it or walks afresh for a history that the walk
// has left out.

/** One attempt: the kind of its numbers, and the error that its plan may leave out. */
interface Attempt {
  readonly stage: Stage;
  readonly error: number;
}

/** A plan, with its values once it has been walked. */
interface Walked {
  readonly plan: Plan;
  values?: Values;
}

/**
 * A kept plan leaves out only this share of the error allowed at the start. Given a history with
 * chance p, the error is at most 1/p times that at the start. So the plan serves every history that
 * is at least this likely.
 */
const LIKELY = 1e-5;

/**
 * A live search seldom meets a tie, which needs longer numbers. It also seldom meets bad luck,
 * which is a run of poor candidates that leaves few levels to cut. So the work after bad luck and
 * the memory in a tie may be these multiples of what a call may otherwise take.
 */
const RARELY = { work: 5, bytes: 1.25 };

/** The share of a call's memory that each kept plan after the first may take. */
const SHARE_TO_KEEP = 0.5;

/**
 * The errors of the small plans that are tried first where only the move is wanted and no kept plan
 * covers the moment. Most moves are clear even under such errors. A replay of scores that no longer
 * fit the past or the law meets such moments all the time.
 */
const ROUGH = [0.1, 0.002];

/** The plan for the start of the search, and the attempts in the order in which they are tried. */
function attemptsOf(space: StateSpace, use: Use): { first: Plan; attempts: Attempt[] } {
  const { coarse, fine, finest } = errorsAllowed(space.errorScale);
  const first = planFor(space, startOf(space.search), use === "kept" ? LIKELY * fine : fine);
  const { cheapest } = first;
  const attempts: Attempt[] = [
    { stage: cheapest, error: coarse },
    { stage: cheapest, error: fine },
    { stage: "short", error: fine },
    { stage: "long", error: finest },
  ];
  return { first, attempts };
}

/**
 * The most that a call can need. Live advice is never refused in the middle of a search, so its
 * cost also covers the larger plans after bad luck, and the longer numbers that a tie needs.
 */
export function demandOf(space: StateSpace, use: Use): Cost {
  const { first, attempts } = attemptsOf(space, use);
  const start = startOf(space.search);
  const { fine } = errorsAllowed(space.errorScale);
  let { work, bytes } = first.cost(first.numbers(first.cheapest, start, 0), 0, use === "kept");
  if (use === "start" || !isAffordable({ work, bytes })) return { work, bytes };
  for (const moment of [start, ...(space.cutter ? badLuck(space.search) : [])]) {
    const plan = moment === start ? first : planFor(space, moment, fine);
    const all = attempts.map(({ stage }) => plan.numbers(stage, moment, 0));
    const tying = all.find(({ mayTie }) => mayTie) ?? all[0];
    const rarity = moment === start ? 1 : RARELY.work;
    work = Math.max(work, plan.cost(all[0], moment.round).work / rarity);
    bytes = Math.max(bytes, plan.cost(tying, moment.round).bytes / RARELY.bytes);
  }
  return { work, bytes };
}

/** The cost by which {@link appraiserOfPlans} admits a task. */
export function estimateAppraiser(space: StateSpace, task: Task): Cost {
  // After the worst history no level can be cut, so an "unlucky decider" is priced with no cut.
  const priced = task === "unlucky decider" ? { ...space, cutter: undefined } : space;
  return costToAdmit(priced, (each) => demandOf(each, useFor(task)));
}

/**
 * Gives a function that finds or makes the kept plan for an attempt at a moment. That function
 * gives `undefined` where such a plan would be too large to keep.
 */
function keeperOf(
  space: StateSpace,
  first: Plan,
): (attempt: Attempt, moment: Moment) => Walked | undefined {
  const { fine } = errorsAllowed(space.errorScale);
  /** For each stage: the plan for likely histories, and after it the latest widened plan. */
  const kept: Partial<Record<Stage, Walked[]>> = { [first.cheapest]: [{ plan: first }] };
  return ({ stage, error }, moment) => {
    const plans = (kept[stage] ??= [
      { plan: planFor(space, startOf(space.search), LIKELY * error) },
    ]);
    const found = plans.find(({ plan }) => plan.omittedAt(moment) <= error);
    // A plan that has been walked costs nothing more, and the first plan was admitted with the
    // call.
    if (found?.values || found?.plan === first) return found;
    const widest = plans[plans.length - 1].plan;
    const plan = found?.plan ?? widened(space, widest, moment, Math.min(error, fine));
    if (plan.omittedAt(moment) > error) return undefined;
    const { work, bytes } = plan.cost(plan.numbers(stage, moment), moment.round, true);
    if (!isAffordable({ work, bytes: bytes / SHARE_TO_KEEP })) return undefined;
    if (found) return found;
    // The new widened plan replaces the old one, so a stage holds at most two walks.
    plans[1] = { plan };
    return plans[1];
  };
}

/** The appraiser of a state space. A search that is too large is refused here, before any walk. */
export function appraiserOfPlans(space: StateSpace, use: Use): Appraiser {
  const { search } = space;
  admit(space, (each) => demandOf(each, use));
  const { first, attempts } = attemptsOf(space, use);
  const keptFor = use === "kept" ? keeperOf(space, first) : undefined;
  /**
   * The latest walk of each attempt, where the score is the goal. Finding a cutoff asks about many
   * moments of one round, and one walk serves them all.
   */
  const latest = new Map<Attempt, Walked>();
  const walkedFor = (attempt: Attempt, moment: Moment): Walked => {
    let walked = latest.get(attempt);
    if (!walked || walked.plan.omittedAt(moment) > attempt.error)
      walked = { plan: planFor(space, moment, attempt.error) };
    if (search.sight.paysScores) latest.set(attempt, walked);
    return walked;
  };
  function* attemptsAt(moment: Moment, isRough: boolean): Generator<Appraisal> {
    let last: Attempt | undefined;
    for (const attempt of attempts) {
      const { stage, error } = attempt;
      // An attempt is skipped if the one before it had the same numbers and left out as little.
      if (last?.stage === stage && last.error <= error) continue;
      const kept = keptFor?.(attempt, moment);
      // The rough plans come before the first attempt, unless a kept plan covers the moment.
      if (isRough && !kept && !last) {
        for (const rough of ROUGH) {
          const plan = planFor(space, moment, rough);
          const arithmetic = plan.numbers(stage, moment);
          yield plan.values(arithmetic, false)(moment, arithmetic);
        }
      }
      const walked = kept ?? walkedFor(attempt, moment);
      const omitted = walked.plan.omittedAt(moment);
      const arithmetic = walked.plan.numbers(stage, moment, omitted);
      if (last && use === "start")
        search.budget.expect(walked.plan.cost(arithmetic), () => CHANGE_PRECISION);
      last = { stage, error: omitted };
      walked.values ??= walked.plan.values(arithmetic, kept !== undefined);
      yield walked.values(moment, arithmetic);
    }
  }
  const appraiser: Appraiser = (moment, question, isRough = false) =>
    firstAnswer(attemptsAt(moment, isRough), question);
  // A kept appraiser walks now, so that its answers are quick.
  if (keptFor) appraiser(startOf(search), () => undefined);
  return appraiser;
}
