import { toDouble } from "../../../arithmetic/fraction.js";
import type { Cost } from "../../model/budget.js";
import { startOf } from "../../model/model.js";
import { Arithmetic } from "../../solve/arithmetic.js";
import type { Stage } from "../../solve/attempts.js";
import { admit, CHANGE_PRECISION, costToAdmit } from "./admission.js";
import { errorForCounts, errorsAllowed } from "./omitted.js";
import { type StateSpace, type Plan, planFor, type Table } from "./plan.js";

// Counts jump where a decision changes, so a walk that counts must decide rightly in every state that
// is likely to arise. The error that it leaves out, given the search so far, has as its mean the
// error at the start. So by Ville's inequality it ever exceeds c times that with a chance of at most 1/c.

/** A walk from the start, ready to run. */
export interface Started<Own extends Table> {
  readonly plan: Plan<Own>;
  readonly arithmetic: Arithmetic<unknown>;
  /** The numbers in which it decides in a round, and the chance that it meets a state for which they are too narrow. */
  readonly deciding: (round: number) => Arithmetic<unknown>;
  readonly strayed: number;
}

function started<Own extends Table>(
  space: StateSpace<Own>,
  stage: Stage,
  error: number = errorForCounts(space.errorScale, stage),
): Started<Own> {
  const start = startOf(space.search);
  const plan = planFor(space, start, error);
  const omitted = plan.omittedAt(start);
  const allowed = omitted && errorsAllowed(space.errorScale).fine;
  return {
    plan,
    arithmetic: plan.numbers(stage, start),
    deciding: (round) => plan.numbers(stage, { ...start, round }, allowed),
    strayed: omitted && omitted / allowed,
  };
}

/** Doubles, if they suffice. They must be able to call a tie if the walk `meetsTies`, and to hold the 1/acceptance offers that a hire counts as. */
function cheapest<Own extends Table>(space: StateSpace<Own>, meetsTies: boolean): Started<Own> {
  const { rounds, acceptance } = space.search;
  // Leaving nothing out narrows the tolerance, which can be just enough. Rounds must leave counts out.
  for (const error of rounds ? [undefined] : [undefined, 0]) {
    const own = started(space, "doubles", error);
    const suffice = toDouble(acceptance) > 1e-30 && (!meetsTies || own.deciding(0).mayTie);
    if (own.plan.cheapest === "doubles" && suffice) return own;
  }
  return started(space, "short");
}

/** What the first attempt at one walk of the whole search takes. */
export function demandFromStart(space: StateSpace, meetsTies: boolean = false): Cost {
  const { plan, arithmetic } = cheapest(space, meetsTies);
  return plan.cost(arithmetic);
}

/** The cost by which {@link attemptsFromStart} admits a walk. */
export function estimateFromStart(space: StateSpace, meetsTies: boolean = false): Cost {
  return costToAdmit(space, (own) => demandFromStart(own, meetsTies));
}

/** All the attempts at such a walk. The first is admitted or refused at once. */
export function* attemptsFromStart<Own extends Table>(
  space: StateSpace<Own>,
  meetsTies: boolean = false,
): Generator<Started<Own>> {
  admit(space, (own) => demandFromStart(own, meetsTies));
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
