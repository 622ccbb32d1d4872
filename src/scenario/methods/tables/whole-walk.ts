import type { Budget } from "../../model/budget.js";
import { startOf } from "../../model/model.js";
import type { Arithmetic } from "../../solve/arithmetic.js";
import { type Attempt, byStage, type Stage } from "../../solve/attempts.js";
import { admit, CHANGE_PRECISION } from "./admission.js";
import {
  arithmeticOf,
  cheapestStage,
  costOfPlan,
  type ErrorBound,
  errorsAllowed,
  type Family,
  type Plan,
  planFor,
  type Table,
} from "./plan.js";

/** A walk from the start, ready to run. */
export interface Started<Own extends Table> {
  readonly plan: Plan<Own>;
  readonly arithmetic: Arithmetic<unknown>;
}

/** The error that a plan may leave out at each stage. */
type ErrorAt = (family: Family, stage: Stage) => number;

function started<Own extends Table>(
  family: Family<Own>,
  budget: Budget,
  stage: Stage,
  error: number,
): Started<Own> {
  const start = startOf(family.search);
  const plan = planFor(family, start, error);
  const attempt = { stage, first: false, precision: family.search.precision, budget };
  return { plan, arithmetic: arithmeticOf(family, plan.bound(start), attempt) };
}

/** The first attempt at one walk of the whole search. Doubles are skipped unless they `suffice`. */
export function cheapestFromStart<Own extends Table>(
  family: Family<Own>,
  budget: Budget,
  errorAt: ErrorAt,
  suffice: (doubles: Arithmetic<unknown>) => boolean = () => true,
): Started<Own> {
  // Leaving nothing out narrows the tolerance, which can be just enough. Rounds must leave counts out.
  for (const error of [errorAt(family, "doubles"), ...(family.search.rounds ? [] : [0])]) {
    const doubles = started(family, budget, "doubles", error);
    const bound = doubles.plan.bound(startOf(family.search));
    const { deciding } = decidingUnder(family, bound, doubles.arithmetic.attempt);
    if (cheapestStage(family, bound) === "doubles" && suffice(deciding)) return doubles;
  }
  return started(family, budget, "short", errorAt(family, "short"));
}

/** All the attempts at such a walk. The first is admitted or refused at once. */
export function attemptsFromStart<Own extends Table>(
  family: Family<Own>,
  budget: Budget,
  errorAt: ErrorAt,
  suffice?: (doubles: Arithmetic<unknown>) => boolean,
): Iterable<Started<Own>> {
  admit(family, budget, (own) => {
    const { plan, arithmetic } = cheapestFromStart(own, budget, errorAt, suffice);
    return costOfPlan(plan, arithmetic);
  });
  const cheapest = cheapestFromStart(family, budget, errorAt, suffice);
  return byStage(family.search.precision, budget, ({ stage, first }) => {
    if (first) return stage === cheapest.arithmetic.attempt.stage ? cheapest : undefined;
    const later = started(family, budget, stage, errorAt(family, stage));
    budget.expect({ ...costOfPlan(later.plan, later.arithmetic), work: 0 }, () => CHANGE_PRECISION);
    return later;
  });
}

// Counts jump where a decision changes, so a walk that counts must decide rightly in every state that
// is likely to arise. The error that it leaves out, given the search so far, has as its mean the
// error at the start. So by Ville's inequality it ever exceeds c times that with a chance of at most 1/c.

/** The numbers in which such a walk decides, and the chance that it meets a state for which they are too narrow. */
export function decidingUnder(
  family: Pick<Family, "search" | "errorScale">,
  bound: ErrorBound,
  attempt: Attempt,
): { deciding: Arithmetic<unknown>; strayed: number } {
  const omitted = bound.omitted > 0 ? errorsAllowed(family).fine : 0;
  return {
    deciding: arithmeticOf(family, { ...bound, omitted }, attempt),
    strayed: omitted > 0 ? bound.omitted / omitted : 0,
  };
}
