import { toDouble } from "../../../arithmetic/fraction.js";
import type { Cost } from "../../model/budget.js";
import { startOf } from "../../model/model.js";
import { Arithmetic } from "../../solve/arithmetic.js";
import type { Stage } from "../../solve/attempts.js";
import { admit, CHANGE_PRECISION, costToAdmit } from "./admission.js";
import { errorForOutcomes, errorsAllowed } from "./omitted.js";
import { type StateSpace, type Plan, planFor, type Table } from "./plan.js";

// Walks of the whole search that follow a rule in every state, to count its outcomes or to list its
// cutoffs.
//
// A slightly wrong decision hardly changes a value, but it can change an outcome, such as the
// number of interviews, by a lot. So the walk must decide rightly in every state that is likely to
// arise, and not only at the start.
//
// The error from what a plan leaves out, given the search so far, is a martingale whose mean is the
// error at the start. By Ville's inequality, it ever grows c-fold with a chance of at most 1/c. So
// the plan leaves out very little at the start, the walk allows for a far larger error when it
// compares moves, and the chance of ever exceeding that larger error joins the error of the
// outcomes.

/** One attempt at a walk of the whole search, ready to run. */
export interface Started<Own extends Table> {
  readonly plan: Plan<Own>;
  /** The arithmetic that rounds the value at the start. */
  readonly arithmetic: Arithmetic<unknown>;
  /** The arithmetic that compares the moves of a round, under the larger error. */
  readonly deciding: (round: number) => Arithmetic<unknown>;
  /** The chance that the search ever comes to a state whose error is larger still. */
  readonly strayed: number;
}

function started<Own extends Table>(
  space: StateSpace<Own>,
  stage: Stage,
  error: number = errorForOutcomes(space.errorScale, stage),
): Started<Own> {
  const start = startOf(space.search);
  const plan = planFor(space, start, error);
  const omitted = plan.omittedAt(start);
  const allowed = omitted === 0 ? 0 : errorsAllowed(space.errorScale).fine;
  return {
    plan,
    arithmetic: plan.numbers(stage, start),
    deciding: (round) => plan.numbers(stage, { ...start, round }, allowed),
    strayed: omitted === 0 ? 0 : omitted / allowed,
  };
}

/**
 * The first attempt: in doubles if they suffice, and otherwise in short bigints. A walk that
 * `meetsTies` will compare moves of equal value, so its error must be small enough to call them a
 * tie.
 */
function cheapest<Own extends Table>(space: StateSpace<Own>, meetsTies: boolean): Started<Own> {
  const { rounds, acceptance } = space.search;
  // A plan that leaves nothing out has a smaller error, which can be just enough for doubles. With
  // rounds there is no such plan, since some numbers of arrivals must be left out.
  const usual = errorForOutcomes(space.errorScale, "doubles");
  for (const error of rounds ? [usual] : [usual, 0]) {
    const attempt = started(space, "doubles", error);
    // Offers are counted as 1/acceptance for each hire, and that number must not be vast.
    const suffice = toDouble(acceptance) > 1e-30 && (!meetsTies || attempt.deciding(0).mayTie);
    if (attempt.plan.cheapest === "doubles" && suffice) return attempt;
  }
  return started(space, "short");
}

/** The cost of the first attempt at a walk of the whole search. */
export function demandFromStart(space: StateSpace, meetsTies: boolean = false): Cost {
  const { plan, arithmetic } = cheapest(space, meetsTies);
  return plan.cost(arithmetic);
}

/** The cost by which {@link attemptsFromStart} admits a walk. */
export function estimateFromStart(space: StateSpace, meetsTies: boolean = false): Cost {
  return costToAdmit(space, (each) => demandFromStart(each, meetsTies));
}

/**
 * The attempts at a walk of the whole search, from the cheapest. The first is admitted or refused
 * by its work and memory, and the later ones by their memory alone.
 */
export function* attemptsFromStart<Own extends Table>(
  space: StateSpace<Own>,
  meetsTies: boolean = false,
): Generator<Started<Own>> {
  admit(space, (each) => demandFromStart(each, meetsTies));
  const first = cheapest(space, meetsTies);
  yield first;
  for (const stage of ["short", "long"] as const) {
    if (stage === first.arithmetic.stage) continue;
    const later = started(space, stage);
    const { bytes } = later.plan.cost(later.arithmetic);
    space.search.budget.expect({ work: 0, bytes }, () => CHANGE_PRECISION);
    yield later;
  }
}
