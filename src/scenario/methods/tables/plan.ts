import type { Arithmetic } from "../../solve/arithmetic.js";
import type { Attempt, Stage } from "../../solve/attempts.js";
import type { Cost, WayOut } from "../../solve/budget.js";
import type { Appraisal } from "../../solve/choose.js";
import { type DoubleError, Doubles, isUseful } from "../../solve/doubles.js";
import { digitsOfAllowance, type ErrorScale, tenToMinus } from "../../solve/error-scale.js";
import { FixedPoint } from "../../solve/fixed-point.js";
import type { Moment, Search } from "../../model/model.js";
import { lastRound } from "../../model/rounds.js";

// What the methods that step through every position share: the plan of a walk, and the numbers that
// it needs.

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
  /** The plan with every state. If it fits, a live search is admitted without a look at bad luck or ties. */
  readonly uncut?: (() => Plan) | undefined;
  readonly withPrecision: (precision: number) => Planner;
  readonly wayOut: (fits: Fits) => WayOut;
}

export function arithmeticOf(
  { search, errorScale }: Pick<Planner, "search" | "errorScale">,
  bound: ErrorBound,
  attempt: Attempt,
): Arithmetic<unknown> {
  const { inDoubles, inBigints, omitted } = bound;
  if (attempt.stage === "doubles") return new Doubles(attempt, errorScale, inDoubles, omitted);
  const decisions = lastRound(search) * search.choices;
  return new FixedPoint(attempt, errorScale, inBigints, decisions, { omitted });
}

/** Doubles, if their error leaves a fair chance to settle the digits asked for. */
export function cheapestStage(
  { search, errorScale }: Pick<Planner, "search" | "errorScale">,
  { inDoubles }: ErrorBound,
): Stage {
  return isUseful(inDoubles, errorScale, search.precision) ? "doubles" : "short";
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
