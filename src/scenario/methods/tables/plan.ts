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

// A table is backward induction over a finite list of states, from the last round to the first. One
// such induction is called a walk. This folder has two kinds of table: `boards/` for a search that
// cannot go back, and `reach/` for one that can. `levels/` has what both know of candidates: levels
// and grades, the numbering of boards, the chances of a newcomer, and the worth of a hire.
//
// Each kind describes a search as a `StateSpace`. A full table is often too large, so a `Plan`
// chooses the part to walk: a clock says which numbers of arrivals to follow (clock.ts), and a cut
// says how many levels to keep (cut.ts). The chance of what the plan leaves out joins the bound on
// the error (omitted.ts).
//
// Two drivers run plans. appraiser.ts gives values and advice, and whole-walk.ts gives the walks
// that count outcomes. Both first ask admission.ts whether the work fits.
//
// Three files change a search before it becomes a table. lengths.ts chooses a shortlist where the
// caller gave none, and cells.ts merges a law's scores. The methods one folder up call those two,
// and then `REACH`. extra-levels.ts adds levels for live scores that lie beyond a law.

/**
 * Appraises a moment from one walk. The `arithmetic` has the same numbers as the walk, but holds
 * the error bound for that moment.
 */
export type Values = (moment: Moment, arithmetic: Arithmetic<unknown>) => Appraisal;

/** One table, with its levels and its clock fixed. Making it computes no value yet. */
export interface Table {
  /** The bound on the rounding error of a moment's values, if the walk is in doubles. */
  readonly inDoubles: (moment: Moment) => DoubleError;
  /** The bound on the rounding error of any value, in units of the fixed point. */
  readonly inBigints: number;
  /** The size of the walk back to a round. With `keep`, the walk stores every round. */
  readonly size: (arithmetic: Arithmetic<unknown>, round: number, keep: boolean) => WalkSize;
  /**
   * Starts the walk. With `keep`, its values serve any number of moments, and otherwise they serve
   * those of one round.
   */
  readonly values: (arithmetic: Arithmetic<unknown>, keep: boolean) => Values;
}

/** The states of one search, before it is chosen how many of them to walk. */
export interface StateSpace<Own extends Table = Table> {
  readonly search: Search;
  readonly errorScale: ErrorScale;
  /** The number of levels with none cut. */
  readonly levels: number;
  /** Finds a cut. It is `undefined` where every level must be kept. */
  readonly cutter: ReturnType<typeof cutterOf> | undefined;
  /** The table with this many levels, for the rounds from `first` on. */
  readonly table: (levels: number, clock: Clock, first: number) => Own;
  /**
   * The states of a search that differs in these keys. A refusal uses it to try smaller searches.
   */
  readonly like: (changes: Partial<Search & { laws: undefined }>) => StateSpace;
  /** What a refusal suggests if neither fewer levels nor a shorter shortlist would fit. */
  readonly wayOut: WayOut;
}

/** A table, with the error from what it leaves out and the numbers to walk it in. */
export type Plan<Own extends Table = Table> = Own & {
  readonly cut: Cut;
  /** The slack of the clock's {@link Origin}. */
  readonly slack: number;
  /**
   * The error at a moment from all that the plan leaves out, as a share of the error scale's
   * reference. For a moment that the plan does not cover, it is at least 1.
   */
  readonly omittedAt: (moment: Moment) => number;
  /**
   * The arithmetic for a moment. Its bound is the rounding error plus `omitted`, which by default
   * is the plan's own error at that moment.
   */
  readonly numbers: (stage: Stage, moment: Moment, omitted?: number) => Arithmetic<unknown>;
  /** The stage to try first: doubles, if they have a fair chance to settle the digits asked for. */
  readonly cheapest: Stage;
  /** The work and memory of walking back to a round, which by default is the start. */
  readonly cost: (
    arithmetic: Arithmetic<unknown>,
    round?: number,
    keep?: boolean,
  ) => Required<Cost>;
};

/** A widened plan has at least this many times the levels of the plan before it. */
const WIDENING = 1.25;

/**
 * The most slack of a widened plan. A history whose number of candidates is further than this from
 * the usual number gets a walk of its own.
 */
const MOST_SLACK = 1000;

/**
 * With rounds, a widened plan leaves out this many times less than its moment allows, so that it
 * also covers the moments that are likely to follow.
 */
const HEADROOM = 1000;

/**
 * The smallest plan that leaves out at most `error` at a moment, and keeps at least `leastLevels`.
 * Its clock starts at the `origin`, which by default is the moment itself.
 */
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
    clock.omitted(round, clock.countAfter(0, position));
  // The cut may leave out whatever the clock has not used of the chance allowed.
  const cut =
    space.cutter?.(clock, moment, error / range - uncounted(moment), origin.round, leastLevels) ??
    uncut(space.levels);
  const table = space.table(cut.levels, clock, origin.round);
  const omittedAt = (at: Moment): number => {
    const chance = uncounted(at) + cut.omittedAt(at);
    // The range can overflow a double, and 0 times Infinity is not 0.
    return chance === 0 ? 0 : chance * range;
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

/**
 * A plan for the whole search that also covers an unlikely moment. It has many more levels and more
 * slack than the given plan, so that the next unlikely moment seldom needs yet another walk.
 */
export function widened(
  space: StateSpace,
  { cut, slack }: Plan,
  moment: Moment,
  error: number,
): Plan {
  const { rounds } = space.search;
  // A history with more or fewer candidates than usual is covered by giving the origin that much
  // slack.
  const usual = rounds ? rounds.meanAfter[0] - rounds.meanAfter[moment.round] : moment.position;
  const wider = Math.max(2 * slack, Math.ceil(Math.abs(moment.position - usual)) + 1);
  const origin = { round: 0, count: 0, slack: Math.min(wider, MOST_SLACK) };
  const levels = Math.ceil(WIDENING * cut.levels);
  return planFor(space, moment, rounds ? error / HEADROOM : error, origin, levels);
}
