import { once } from "../../../../arithmetic/remembered.js";
import { outOfRange } from "../../../../input/errors.js";
import type { Arithmetic } from "../../../solve/arithmetic.js";
import { type Cost, type WayOut, weightOf } from "../../../solve/budget.js";
import { type Clock, clockOfPool, type Extent } from "../clock.js";
import type { DoubleError } from "../../../solve/doubles.js";
import type { ErrorScale } from "../../../solve/error-scale.js";
import { type Moment, type Rounds, type Search, startOf } from "../../../model/model.js";
import { LEAST_CHANCE, type Omission, omissionOf } from "../omitted.js";
import type { Plan, Planner, Values } from "../plan.js";
import { clockOfRounds, type Origin } from "../round-clock.js";
import { bitsOfFactors } from "../../../model/sizes.js";
import { errorForCounts } from "../whole-walk.js";
import { badLuck, type Cut, type cutterOf } from "../cut.js";
import { WIDENING } from "../boards/plan.js";
import { errorInBigints } from "./bounds.js";
import type { Census } from "./states.js";
import { type Course, ReachWalk } from "./walk.js";

export interface ReachPlan extends Plan {
  readonly census: Census;
  readonly cut: Cut;
  readonly slack: number;
  readonly course: () => Course;
  readonly inDoubles: (round: number) => DoubleError;
}

/** One kind of list of states for a search. */
export interface StateFamily {
  readonly search: Search;
  readonly errorScale: ErrorScale;
  /** Whether the number seen matters. */
  readonly isCounted: boolean;
  readonly isComplete: boolean;
  /** Cuts the levels of a past. */
  readonly cutter: ReturnType<typeof cutterOf> | undefined;
  readonly census: (levels: number) => Census;
  readonly inDoubles: (census: Census, round: number, moment?: Moment) => DoubleError;
  /** Lists the states, and gives what depends on them. */
  readonly list: (levels: number) => Listing;
  readonly withPrecision: (precision: number) => StateFamily;
  /** `fits` tells whether another family would be admitted, within a share of what a call may take. */
  readonly wayOut: (fits: (family: StateFamily, share: number) => boolean) => WayOut;
}

export interface Listing extends Pick<Course, "states" | "candidates"> {
  readonly values: (walk: ReachWalk<unknown>, keep: boolean) => Values;
}

/** A count that is further than this from the usual one gets a walk of its own. */
const MOST_SLACK = 1000;

const NO_CUT: Cut = { levels: 1, omittedAt: () => 0 };

/** The cost of a walk. With `tally`, it also decides every state and follows the chances forward. */
function costOf(
  search: Search,
  census: Census,
  { rows, widest, steps }: Extent,
  { attempt, bits, bytes }: Arithmetic<unknown>,
  keep: boolean,
  tally: boolean,
): Required<Cost> {
  const { choices, sizes, rounds } = search;
  const { states, offers, carried, seeing, listed, leaving } = census;
  const inDoubles = attempt.stage === "doubles";
  const by = bitsOfFactors(search) + (rounds ? bits : sizes.shape ? bits / 4 : 0);
  const eachMove = inDoubles ? 0.02 : 0.3 * weightOf(bits, by);
  const moves = (rows - 1) * (states + offers + leaving) + steps * seeing;
  const tallying = !tally ? 0 : inDoubles ? 0.02 : 4 * eachMove;
  const cells = search.sight.paysScores
    ? 0
    : search.sight.depth * (search.sight.pastSize > 0 ? 30 : 1);
  const held = (sizes.from < sizes.to ? widest + 1 : 1) * choices + 2 + (rounds ? 2 * choices : 0);
  const layer = 300 + cells * bytes + choices * (200 + carried * bytes);
  return {
    work:
      states +
      offers +
      listed +
      steps * ((rounds ? 25 : 10) + 0.3 * cells + 8 * choices) +
      choices * moves * (eachMove + tallying),
    bytes:
      12 * (states + offers + listed) +
      held * states * bytes +
      (keep ? rows : 2 * widest) * layer +
      (tally ? choices * (rows * (2 * states + 400) + 100 * states) : 0),
  };
}

/** The clocks of a search. Planners for other sizes of the same rounds share them. */
const CLOCKS = /* @__PURE__ */ new WeakMap<Rounds, Map<string, Clock>>();
const MOST_CLOCKS = 8;

function clockFor({ search, isCounted }: StateFamily, origin: Origin, chance: number): Clock {
  const { rounds } = search;
  if (!rounds) return clockOfPool(search, isCounted);
  const known = CLOCKS.get(rounds) ?? new Map<string, Clock>();
  CLOCKS.set(rounds, known);
  const key = [origin.round, origin.count, origin.slack, chance].join();
  const clock = known.get(key) ?? clockOfRounds(rounds, isCounted, origin, chance);
  if (known.size < MOST_CLOCKS) known.set(key, clock);
  return clock;
}

/** Refuses a search that needs chances too small for the doubles in which they are bounded. */
function checkSmallestChance(planner: Planner, { chanceFor }: Omission): void {
  const { sizes } = planner.search;
  if (sizes.to < Infinity || chanceFor(errorForCounts(planner, "doubles")) > 1e10 * LEAST_CHANCE)
    return;
  throw outOfRange(
    "precision",
    "arrivals with a Poisson law and no range admit about 120 digits, and fewer beside a vast fallback or cost: lower precision, or give arrivals a range",
  );
}

export function reachPlanner(family: StateFamily, tally: boolean): Planner<ReachPlan> {
  const { search, errorScale, cutter, isComplete } = family;
  const omission = omissionOf(search, errorScale);
  let latest: { levels: number; listing: Listing } | undefined;
  const listingOf = (levels: number): Listing => {
    if (latest?.levels !== levels) latest = { levels, listing: family.list(levels) };
    return latest.listing;
  };

  const planOf = (
    origin: Origin,
    moment: Moment,
    error: number,
    leastLevels?: number,
  ): ReachPlan => {
    const chance = omission.chanceFor(error);
    const clock = clockFor(family, origin, chance);
    const omittedAt = ({ round, position }: Moment): number =>
      clock.omitted(round, clock.after(0, position));
    // The levels get what the counts have left of it.
    const cut =
      cutter?.(clock, moment, chance - omittedAt(moment), origin.round, leastLevels) ?? NO_CUT;
    const census = family.census(cut.levels);
    const listing = once(() => listingOf(cut.levels));
    const course = (): Course => ({
      search,
      clock,
      isComplete,
      states: listing().states,
      candidates: listing().candidates,
    });
    const inBigints = errorInBigints(search, census, clock.sizeFrom(origin.round));
    return {
      census,
      cut,
      slack: origin.slack,
      course,
      inDoubles: (round) => family.inDoubles(census, round),
      bound: (at) => ({
        inDoubles: family.inDoubles(census, at.round, at),
        inBigints,
        omitted: omission.errorOf(omittedAt(at) + cut.omittedAt(at)),
      }),
      cost: (arithmetic, { round }, keep) =>
        costOf(search, census, clock.sizeFrom(round), arithmetic, keep, tally),
      values: (arithmetic, keep) => listing().values(new ReachWalk(course(), arithmetic), keep),
    };
  };

  const planner: Planner<ReachPlan> = {
    search,
    errorScale,
    plan: (moment, error) =>
      planOf({ round: moment.round, count: moment.position, slack: 0 }, moment, error),
    widen: ({ cut, slack }, moment, error) => {
      // The plan serves a search that began with some candidates more or fewer, as well as a usual one.
      const usual = search.rounds
        ? search.rounds.meanAfter[0] - search.rounds.meanAfter[moment.round]
        : moment.position;
      const wider = Math.min(
        Math.max(2 * slack, Math.ceil(Math.abs(moment.position - usual)) + 1),
        MOST_SLACK,
      );
      return planOf(
        { round: 0, count: 0, slack: wider },
        moment,
        error / 1000,
        Math.ceil(WIDENING * cut.levels),
      );
    },
    hardest: () => (cutter ? badLuck(search) : []),
    uncut: search.recall > 0 ? () => planner.plan(startOf(search), 0) : undefined,
    withPrecision: (precision) => reachPlanner(family.withPrecision(precision), tally),
    wayOut: (fits) => family.wayOut((other, share) => fits(reachPlanner(other, tally), share)),
  };
  checkSmallestChance(planner, omission);
  return planner;
}
