import { startOf } from "../../model/model.js";
import type { Arithmetic } from "../../solve/arithmetic.js";
import { type Attempt, byStage, type Stage } from "../../solve/attempts.js";
import type { Budget } from "../../solve/budget.js";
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

/**
 * The attempts at one walk of the whole search, whose plan leaves out at most `errorAt` each stage.
 * Doubles are skipped unless they `suffice`. The first attempt is admitted or refused at once.
 */
export function attemptsFromStart<Own extends Table>(
  family: Family<Own>,
  budget: Budget,
  errorAt: (family: Family, stage: Stage) => number,
  suffice: (doubles: Arithmetic<unknown>) => boolean = () => true,
): Iterable<Started<Own>> {
  const start = startOf(family.search);
  const started = <Each extends Table>(
    own: Family<Each>,
    stage: Stage,
    error: number = errorAt(own, stage),
  ): Started<Each> => {
    const plan = planFor(own, start, error);
    const attempt = { stage, first: false, precision: own.search.precision, budget };
    return { plan, arithmetic: arithmeticOf(own, plan.bound(start), attempt) };
  };
  const cheapestFor = <Each extends Table>(own: Family<Each>): Started<Each> => {
    // Leaving nothing out narrows the tolerance, which can be just enough. Rounds must leave counts out.
    for (const error of own.search.rounds ? [undefined] : [undefined, 0]) {
      const doubles = started(own, "doubles", error);
      const bound = doubles.plan.bound(start);
      const { deciding } = decidingUnder(own, bound, doubles.arithmetic.attempt);
      if (cheapestStage(own, bound) === "doubles" && suffice(deciding)) return doubles;
    }
    return started(own, "short");
  };
  admit(family, budget, (own) => {
    const { plan, arithmetic } = cheapestFor(own);
    return costOfPlan(plan, arithmetic);
  });
  const cheapest = cheapestFor(family);
  return byStage(family.search.precision, budget, ({ stage, first }) => {
    if (first) return stage === cheapest.arithmetic.attempt.stage ? cheapest : undefined;
    const later = started(family, stage);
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
