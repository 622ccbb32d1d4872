import type { Cost, WayOut } from "../../model/budget.js";
import type { Moment, Rounds, Search } from "../../model/model.js";
import { lastRound } from "../../model/rounds.js";
import { Arithmetic, costOfWalk, type WalkSize } from "../../solve/arithmetic.js";
import type { Attempt, Stage } from "../../solve/attempts.js";
import type { Appraisal } from "../../solve/choose.js";
import { type DoubleError, Doubles, isUseful } from "../../solve/doubles.js";
import { digitsOfAllowance, type ErrorScale, tenToMinus } from "../../solve/error-scale.js";
import { FixedPoint } from "../../solve/fixed-point.js";
import { type Clock, clockOfPool } from "./clock.js";
import { type Cut, cutterOf } from "./cut.js";
import { rangeOfValues } from "./omitted.js";
import { clockOfRounds, type Origin } from "./round-clock.js";

// What the tables share. A board, a window and a shortlist are lists of states, and a plan says which
// of their counts and levels one walk covers.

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

/** The states of one walk. */
export interface Table {
  readonly inDoubles: (round: number, moment?: Moment) => DoubleError;
  readonly inBigints: number;
  /** Of walking back to a round. */
  readonly size: (arithmetic: Arithmetic<unknown>, round: number, keep: boolean) => WalkSize;
  /** With `keep` they serve any number of moments, and otherwise those of one round. */
  readonly values: (arithmetic: Arithmetic<unknown>, keep: boolean) => Values;
}

/** Whether the call would be admitted with another family, within a share of what it may take. */
export type Fits = (family: Family, share: number) => boolean;

/** What one kind of state must supply for a search. */
export interface Family<Own extends Table = Table> {
  readonly search: Search;
  readonly errorScale: ErrorScale;
  /** Whether the number seen matters. */
  readonly isCounted: boolean;
  /** Cuts the levels of a past or a law, or else is how many are kept. */
  readonly levels: ReturnType<typeof cutterOf> | number;
  /** For the rounds from `first` on. */
  readonly table: (levels: number, clock: Clock, first: number) => Own;
  readonly withPrecision: (precision: number) => Family;
  readonly wayOut: (fits: Fits) => WayOut;
}

/** A table with what it leaves out. */
export type Plan<Own extends Table = Table> = Own & {
  readonly cut: Cut;
  readonly slack: number;
  /** For the values at a moment. Outside the plan, `omitted` is at least 1. */
  readonly bound: (moment: Moment) => ErrorBound;
};

/** A plan that is widened has at least this many times the levels. */
const WIDENING = 1.25;

/** A count that is further than this from the usual one gets a walk of its own. */
const MOST_SLACK = 1000;

/** The clocks of a search. Plans for other sizes of the same rounds share them. */
const CLOCKS = /* @__PURE__ */ new WeakMap<Rounds, Map<string, Clock>>();

const MOST_CLOCKS = 8;

function clockFor({ search, isCounted }: Family, origin: Origin, chance: number): Clock {
  const { rounds } = search;
  if (!rounds) return clockOfPool(search, isCounted);
  const known = CLOCKS.get(rounds) ?? new Map<string, Clock>();
  CLOCKS.set(rounds, known);
  const key = [origin.round, origin.count, origin.slack, chance].join();
  const clock = known.get(key) ?? clockOfRounds(rounds, isCounted, origin, chance);
  if (known.size < MOST_CLOCKS) known.set(key, clock);
  return clock;
}

function planFrom<Own extends Table>(
  family: Family<Own>,
  origin: Origin,
  moment: Moment,
  error: number,
  leastLevels?: number,
): Plan<Own> {
  const { levels } = family;
  const range = rangeOfValues(family.search, family.errorScale);
  const clock = clockFor(family, origin, error / range);
  const uncounted = ({ round, position }: Moment): number =>
    clock.omitted(round, clock.after(0, position));
  // The levels get what the counts have left of the chance.
  const cut =
    typeof levels === "number"
      ? { levels, omittedAt: () => 0 }
      : levels(clock, moment, error / range - uncounted(moment), origin.round, leastLevels);
  const table = family.table(cut.levels, clock, origin.round);
  const bound = (at: Moment): ErrorBound => {
    const chance = uncounted(at) + cut.omittedAt(at);
    return {
      inDoubles: table.inDoubles(at.round, at),
      inBigints: table.inBigints,
      omitted: chance && chance * range,
    };
  };
  return { ...table, cut, slack: origin.slack, bound };
}

/** The smallest plan whose `omitted` error at a moment is at most `error`. */
export function planFor<Own extends Table>(
  family: Family<Own>,
  moment: Moment,
  error: number,
): Plan<Own> {
  return planFrom(family, { round: moment.round, count: moment.position, slack: 0 }, moment, error);
}

/** A plan for the whole search that is well wider than another, and that wide at the moment too. */
export function widened(family: Family, { cut, slack }: Plan, moment: Moment, error: number): Plan {
  const { rounds } = family.search;
  // The plan serves a search that began with some candidates more or fewer, as well as a usual one.
  const usual = rounds ? rounds.meanAfter[0] - rounds.meanAfter[moment.round] : moment.position;
  const wider = Math.max(2 * slack, Math.ceil(Math.abs(moment.position - usual)) + 1);
  const origin = { round: 0, count: 0, slack: Math.min(wider, MOST_SLACK) };
  return planFrom(
    family,
    origin,
    moment,
    rounds ? error / 1000 : error,
    Math.ceil(WIDENING * cut.levels),
  );
}

export function costOfPlan(
  plan: Table,
  arithmetic: Arithmetic<unknown>,
  round: number = 0,
  keep: boolean = false,
): Required<Cost> {
  return costOfWalk(plan.size(arithmetic, round, keep), arithmetic);
}

/** What the errors of a walk are measured by. */
type Scaled = Pick<Family, "search" | "errorScale">;

export function arithmeticOf(
  { search, errorScale }: Scaled,
  bound: ErrorBound,
  attempt: Attempt,
): Arithmetic<unknown> {
  const { inDoubles, inBigints, omitted } = bound;
  if (attempt.stage === "doubles") return new Doubles(attempt, errorScale, inDoubles, omitted);
  const decisions = lastRound(search) * search.choices;
  return new FixedPoint(attempt, errorScale, inBigints, decisions, { omitted });
}

/** Doubles, if their error leaves a fair chance to settle the digits asked for. */
export function cheapestStage({ search, errorScale }: Scaled, { inDoubles }: ErrorBound): Stage {
  return isUseful(inDoubles, errorScale, search.precision) ? "doubles" : "short";
}

/** The errors from leaving things out that the attempts allow, as shares of the reference. */
export function errorsAllowed({
  search,
  errorScale,
}: Scaled): Record<"coarse" | "fine" | "finest", number> {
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

/** Counts of up to about this size keep all their digits in spite of what a walk leaves out. */
const MOST_COUNTED = 1e4;

/** The error that a walk which counts outcomes may leave out. */
export function errorForCounts(family: Scaled, stage: Stage): number {
  const { fine, finest } = errorsAllowed(family);
  return (fine * (stage === "long" ? finest : fine)) / MOST_COUNTED;
}
