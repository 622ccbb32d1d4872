import type { Cost, WayOut } from "../../model/budget.js";
import type { Moment, Search } from "../../model/model.js";
import { lastRound } from "../../model/rounds.js";
import { Arithmetic } from "../../solve/arithmetic.js";
import type { Stage } from "../../solve/attempts.js";
import type { Appraisal } from "../../solve/choose.js";
import { type DoubleError, Doubles, isUseful } from "../../solve/doubles.js";
import type { ErrorScale } from "../../solve/error-scale.js";
import { costOfWalk, type WalkSize } from "../../solve/estimate.js";
import { FixedPoint } from "../../solve/fixed-point.js";
import type { Clock } from "./clock.js";
import { type Cut, cutterOf, uncut } from "./cut.js";
import { rangeOfValues } from "./omitted.js";
import { clockOf, type Origin } from "./round-clock.js";

// What the tables share. A board, a window and a shortlist are lists of states, and a plan says which
// of their counts and levels one walk covers.

/** The best rule's values in one arithmetic. A moment is appraised under its own error bound. */
export type Values = (moment: Moment, arithmetic: Arithmetic<unknown>) => Appraisal;

/** The states of one walk. */
export interface Table {
  /** Bounds on its rounding errors. That in bigints is in units of the fixed point. */
  readonly inDoubles: (moment: Moment) => DoubleError;
  readonly inBigints: number;
  /** Of walking back to a round. */
  readonly size: (arithmetic: Arithmetic<unknown>, round: number, keep: boolean) => WalkSize;
  /** With `keep` they serve any number of moments, and otherwise those of one round. */
  readonly values: (arithmetic: Arithmetic<unknown>, keep: boolean) => Values;
}

/** What one kind of state must supply for a search. */
export interface StateSpace<Own extends Table = Table> {
  readonly search: Search;
  readonly errorScale: ErrorScale;
  /** How many levels there are, and where some may be cut, what does so. */
  readonly levels: number;
  readonly cutter: ReturnType<typeof cutterOf> | undefined;
  /** For the rounds from `first` on. */
  readonly table: (levels: number, clock: Clock, first: number) => Own;
  /** The same for a search that differs in these keys. */
  readonly like: (changes: Partial<Search & { laws: undefined }>) => StateSpace;
  /** What to lower if neither fewer levels nor a shorter list would fit. */
  readonly wayOut: WayOut;
}

/** A table with what it leaves out. */
export type Plan<Own extends Table = Table> = Own & {
  readonly cut: Cut;
  readonly slack: number;
  /** The error from all that it leaves out, as a share of the reference. Outside the plan it is at least 1. */
  readonly omittedAt: (moment: Moment) => number;
  /** The numbers for the values at a moment, which allow for that error or else for `omitted`. */
  readonly numbers: (stage: Stage, moment: Moment, omitted?: number) => Arithmetic<unknown>;
  /** Doubles, if their error leaves a fair chance to settle the digits asked for. */
  readonly cheapest: Stage;
  readonly cost: (
    arithmetic: Arithmetic<unknown>,
    round?: number,
    keep?: boolean,
  ) => Required<Cost>;
};

/** A plan that is widened has at least this many times the levels. */
const WIDENING = 1.25;

/** A count that is further than this from the usual one gets a walk of its own. */
const MOST_SLACK = 1000;

/** The smallest plan, of at least `leastLevels`, that leaves out at most `error` at a moment. Its clock starts at the `origin`. */
export function planFor<Own extends Table>(
  { search, errorScale, ...space }: StateSpace<Own>,
  moment: Moment,
  error: number,
  origin: Origin = { round: moment.round, count: moment.position, slack: 0 },
  leastLevels: number = 1,
): Plan<Own> {
  const range = rangeOfValues(search, errorScale);
  const clock = clockOf(search, origin, error / range);
  const uncounted = ({ round, position }: Moment): number =>
    clock.omitted(round, clock.after(0, position));
  // The levels get what the counts have left of the chance.
  const cut =
    space.cutter?.(clock, moment, error / range - uncounted(moment), origin.round, leastLevels) ??
    uncut(space.levels);
  const table = space.table(cut.levels, clock, origin.round);
  const omittedAt = (at: Moment): number => {
    const chance = uncounted(at) + cut.omittedAt(at);
    return chance && chance * range;
  };
  const decisions = lastRound(search) * search.choices;
  return {
    cut,
    slack: origin.slack,
    omittedAt,
    numbers: (stage, at, omitted = omittedAt(at)) =>
      stage === "doubles"
        ? new Doubles(errorScale, table.inDoubles(at), omitted)
        : new FixedPoint(stage, errorScale, table.inBigints, decisions, { omitted }),
    cheapest: isUseful(table.inDoubles(moment), errorScale) ? "doubles" : "short",
    cost: (arithmetic, round = 0, keep = false) =>
      costOfWalk(table.size(arithmetic, round, keep), arithmetic),
    ...table,
  };
}

/** A plan for the whole search that is well wider than another, and that wide at the moment too. */
export function widened(
  space: StateSpace,
  { cut, slack }: Plan,
  moment: Moment,
  error: number,
): Plan {
  const { rounds } = space.search;
  // The plan serves a search that began with some candidates more or fewer, as well as a usual one.
  const usual = rounds ? rounds.meanAfter[0] - rounds.meanAfter[moment.round] : moment.position;
  const wider = Math.max(2 * slack, Math.ceil(Math.abs(moment.position - usual)) + 1);
  const origin = { round: 0, count: 0, slack: Math.min(wider, MOST_SLACK) };
  const levels = Math.ceil(WIDENING * cut.levels);
  return planFor(space, moment, rounds ? error / 1000 : error, origin, levels);
}
