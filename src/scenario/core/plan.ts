import { firstTrue } from "../../arithmetic/first-true.js";
import type { Arithmetic } from "./arithmetic.js";
import { type Attempt, Attempts, type Stage } from "./attempts.js";
import { type Budget, type Cost, isAffordable, type WayOut } from "./budget.js";
import type { Appraisal } from "./choose.js";
import { type DoubleError, Doubles, isUseful } from "./doubles.js";
import { digitsOfAllowance, type ErrorScale, tenToMinus } from "./error-scale.js";
import { FixedPoint } from "./fixed-point.js";
import { type Moment, type Search, startOf } from "./model.js";

// What the methods that step through every position share: estimating a walk, choosing its numbers,
// and refusing it.

/** Bounds on the rounding errors of a walk. */
export interface ErrorBound {
  readonly inDoubles: DoubleError;
  /** In units of the fixed point. It is the same at every moment. */
  readonly inBigints: number;
  /** The error from all that the walk leaves out, as a share of the reference. */
  readonly omitted: number;
}

/** The best rule's values in one arithmetic. A moment is appraised under its own error bound. */
export type Values = (moment: Moment, arithmetic: Arithmetic<unknown>) => Appraisal;

/** The states that one walk covers. */
export interface Plan {
  /** For the values at a moment. Outside the plan, `omitted` is at least 1. */
  readonly bound: (moment: Moment) => ErrorBound;
  /** Of walking back to a moment. */
  readonly cost: (arithmetic: Arithmetic<unknown>, moment: Moment, keep: boolean) => Required<Cost>;
  /** With `keep` they serve any number of moments, and otherwise one. */
  readonly values: (arithmetic: Arithmetic<unknown>, keep: boolean) => Values;
}

/** Whether the call would be admitted with another planner, within a share of what it may take. */
export type Fits = (planner: Planner, share: number) => boolean;

/** What a method that steps must supply for a search. */
export interface Planner<Own extends Plan = Plan> {
  readonly search: Search;
  readonly errorScale: ErrorScale;
  /** The smallest plan whose `omitted` error at a moment is at most `error`. */
  readonly plan: (moment: Moment, error: number) => Own;
  /** A plan for the whole search that is well wider than `plan`, and that wide at the moment too. */
  widen(plan: Own, moment: Moment, error: number): Own;
  /** Moments of bad luck, from which a plan can be larger than from the start. */
  readonly hardest: () => readonly Moment[];
  readonly withPrecision: (precision: number) => Planner;
  readonly wayOut: (fits: Fits) => WayOut;
}

/** A size that a refusal recommends is within this share of the limit, and so takes a few seconds. */
const A_FEW_SECONDS = 0.1;

/** The largest size from `least` to `most` that takes a few seconds, or else that fits in `room` of the limit, with the words for that. */
export function largestThatFits(
  least: number,
  most: number,
  fits: (size: number, share: number) => boolean,
  room: number = 1,
): [size: number, words: string] | undefined {
  for (const [share, words] of [
    [A_FEW_SECONDS, "would take a few seconds"],
    [room, "would fit"],
  ] as const) {
    if (least <= most && fits(least, share))
      return [firstTrue(least + 1, most, (size) => !fits(size, share)) - 1, words];
  }
  return undefined;
}

/** Counts of up to about this size keep all their digits in spite of what a walk leaves out. */
const MOST_COUNTED = 1e4;

/** Doubles settle results of up to this many digits. */
const FEW_DIGITS = 6;

export function arithmeticOf(
  { search, errorScale }: Pick<Planner, "search" | "errorScale">,
  bound: ErrorBound,
  attempt: Attempt,
): Arithmetic<unknown> {
  const { inDoubles, inBigints, omitted } = bound;
  if (attempt.stage === "doubles") return new Doubles(attempt, errorScale, inDoubles, omitted);
  return new FixedPoint(attempt, errorScale, inBigints, inBigints * search.choices, { omitted });
}

/** Doubles, if their error leaves a fair chance to settle the digits asked for. */
export function cheapestStage(
  { search, errorScale }: Pick<Planner, "search" | "errorScale">,
  { inDoubles }: ErrorBound,
): Stage {
  return isUseful(inDoubles, errorScale, search.precision) ? "doubles" : "short";
}

/** Refuses a call whose `demand` is too large. It first names a lower precision, if that would fit. */
export function admit(planner: Planner, budget: Budget, demand: (planner: Planner) => Cost): void {
  const fits: Fits = (other, share) => isAffordable(demand(other), share);
  budget.expect(demand(planner), () => {
    const { key, words } = planner.wayOut(fits);
    const hasFewer =
      planner.search.precision > FEW_DIGITS && fits(planner.withPrecision(FEW_DIGITS), 1);
    return {
      key,
      words: hasFewer ? `precision: ${FEW_DIGITS} would fit. At this precision, ${words}` : words,
    };
  });
}

/** The errors from leaving things out that the attempts allow, as shares of the reference. */
export function errorsAllowed({
  search,
  errorScale,
}: Pick<Planner, "search" | "errorScale">): Record<"coarse" | "fine" | "finest", number> {
  const { precision } = search;
  const fine = tenToMinus(digitsOfAllowance(errorScale, precision)) / 16;
  // The first leaves about one rounding in 25 open. The second is within the allowance, so that it can
  // call a tie. The third has the digits of a result as small as the allowance.
  return {
    coarse: Math.max(2 * tenToMinus(precision + 2), fine),
    fine,
    finest: fine * tenToMinus(precision + 4),
  };
}

export const CHANGE_PRECISION: WayOut = {
  key: "precision",
  words: "a result lies too near a rounding boundary or a tie, so change precision by one digit",
};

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
    // Leaving nothing out narrows the tolerance, which can be just enough. Rounds must leave counts out.
    for (const error of [errorAt(own, "doubles"), ...(own.search.rounds ? [] : [0])]) {
      const doubles = started(own, "doubles", error);
      const bound = doubles.plan.bound(start);
      const { deciding } = decidingUnder(own, bound, doubles.arithmetic.attempt);
      if (cheapestStage(own, bound) === "doubles" && suffice(deciding)) return doubles;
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
