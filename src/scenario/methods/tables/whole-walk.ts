import { admit, CHANGE_PRECISION } from "./admission.js";
import type { Arithmetic } from "../../solve/arithmetic.js";
import { type Attempt, Attempts, type Stage } from "../../solve/attempts.js";
import type { Budget } from "../../solve/budget.js";
import { startOf } from "../../model/model.js";
import {
  arithmeticOf,
  cheapestStage,
  type ErrorBound,
  errorsAllowed,
  type Plan,
  type Planner,
} from "./plan.js";

/** A walk from the start, ready to run. */
export interface Started<Own> {
  readonly plan: Own;
  readonly arithmetic: Arithmetic<unknown>;
}

/**
 * The attempts at one walk of the whole search, whose plan leaves out at most `errorAt` each stage.
 * Doubles are skipped unless they `suffice`. The first attempt is admitted or refused at once.
 */
export function attemptsFromStart<Own extends Plan>(
  planner: Planner<Own>,
  budget: Budget,
  errorAt: (planner: Planner, stage: Stage) => number,
  suffice: (doubles: Arithmetic<unknown>) => boolean = () => true,
): Attempts<Started<Own>> {
  const start = startOf(planner.search);
  const started = <Each extends Plan>(
    own: Planner<Each>,
    stage: Stage,
    error: number = errorAt(own, stage),
  ): Started<Each> => {
    const plan = own.plan(start, error);
    const attempt = { stage, first: false, precision: own.search.precision, budget };
    return { plan, arithmetic: arithmeticOf(own, plan.bound(start), attempt) };
  };
  const first = <Each extends Plan>(own: Planner<Each>): Started<Each> => {
    const isFit = ({ plan, arithmetic }: Started<Each>): boolean => {
      const bound = plan.bound(start);
      return (
        cheapestStage(own, bound) === "doubles" &&
        suffice(decidingUnder(own, bound, arithmetic.attempt).deciding)
      );
    };
    const doubles = started(own, "doubles");
    if (isFit(doubles)) return doubles;
    // Leaving nothing out narrows the tolerance, which can be just enough. Rounds must leave counts out.
    if (!own.search.rounds && doubles.plan.bound(start).omitted > 0) {
      const uncut = started(own, "doubles", 0);
      if (isFit(uncut)) return uncut;
    }
    return started(own, "short");
  };
  admit(planner, budget, (own) => {
    const { plan, arithmetic } = first(own);
    return plan.cost(arithmetic, start, false);
  });
  const cheapest = first(planner);
  return new Attempts(planner.search.precision, budget, ({ stage, first: isFirst }) => {
    if (isFirst) return stage === cheapest.arithmetic.attempt.stage ? cheapest : undefined;
    const later = started(planner, stage);
    budget.expect(
      { work: 0, bytes: later.plan.cost(later.arithmetic, start, false).bytes },
      () => CHANGE_PRECISION,
    );
    return later;
  });
}

// Counts jump where a decision changes, so a walk that counts must decide rightly in every state that
// is likely to arise. The error that it leaves out, given the search so far, has as its mean the
// error at the start. So by Ville's inequality it ever exceeds c times that with a chance of at most 1/c.

/** Counts of up to about this size keep all their digits in spite of what a walk leaves out. */
const MOST_COUNTED = 1e4;

/** The error that a walk which counts outcomes may leave out. */
export function errorForCounts(planner: Planner, stage: Stage): number {
  const { fine, finest } = errorsAllowed(planner);
  return (fine * (stage === "long" ? finest : fine)) / MOST_COUNTED;
}

/** The numbers in which such a walk decides, and the chance that it meets a state for which they are too narrow. */
export function decidingUnder(
  planner: Pick<Planner, "search" | "errorScale">,
  bound: ErrorBound,
  attempt: Attempt,
): { deciding: Arithmetic<unknown>; strayed: number } {
  const omitted = bound.omitted > 0 ? errorsAllowed(planner).fine : 0;
  return {
    deciding: arithmeticOf(planner, { ...bound, omitted }, attempt),
    strayed: omitted > 0 ? bound.omitted / omitted : 0,
  };
}
