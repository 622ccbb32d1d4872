import { type Fraction, fraction, multiplied, remainder } from "../../../../arithmetic/fraction.js";
import type { Search } from "../../../model/model.js";
import type { Span } from "../../../model/rule.js";
import { CERTAIN, discountFrom, NEVER } from "../../../model/sizes.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { mayQuit, neededInReach } from "../../../solve/choose.js";
import { type Clock, type Hazards, hazardsOf, overArrivals } from "../clock.js";
import { REACH_IN_BIGINTS } from "./bigints.js";
import type { Candidates } from "./candidates.js";
import { REACH_IN_DOUBLES } from "./doubles.js";
import type { Acting, ReachLoops } from "./loops.js";
import type { States } from "./states.js";

/** What the walk knows at the end of one round, with one count of candidates seen. Every value is a gain over the fallback. */
export interface Layer<N> {
  readonly round: number;
  readonly count: number;
  /** Whether the pool was found to have run out here. */
  readonly ended: boolean;
  /** What a hire gains, by cell. */
  readonly alone: Row<N>;
  /** By choices left less 1, and by carried state. `undefined` where nobody else can come. */
  readonly onward: readonly Row<N>[] | undefined;
}

/** Told of a layer and a number of choices left, just after its states have been valued. */
export type Visitor<N> = (
  layer: Layer<N>,
  left: number,
  acting: Acting<N>,
  values: Row<N>,
  after: Row<N>,
) => void;

/** What one walk goes over. */
export interface Course {
  readonly search: Search;
  readonly states: States;
  readonly clock: Clock;
  /** Whether the states count everyone within reach. If not, `takeLast` changes no value. */
  readonly isComplete: boolean;
  readonly candidates: <N>(arithmetic: Arithmetic<N>) => Candidates<N>;
}

export function reachLoopsFor<N>({ attempt }: Arithmetic<N>): ReachLoops<N> {
  return (attempt.stage === "doubles"
    ? REACH_IN_DOUBLES
    : REACH_IN_BIGINTS) as ReachLoops<unknown> as ReachLoops<N>;
}

/** What a hire gains, and the value of each state by choices left less 1. */
interface Reached<N> {
  readonly alone: Row<N>;
  readonly values: readonly Row<N>[];
}

/** What the best rule gains where it makes no offer, for a row of gains from going on. */
function passValues<N>(search: Search, arithmetic: Arithmetic<N>, onward: Row<N>): Row<N> {
  if (!mayQuit(search)) return onward;
  const pass = arithmetic.row(onward.length);
  for (let index = 0; index < pass.length; index++)
    pass[index] = arithmetic.max(onward[index], arithmetic.zero);
  return pass;
}

/** More than can be within reach. */
const ALL = 2 ** 30;

/** Backward induction over rounds, counts and states. Values are given that their round is reached. */
export class ReachWalk<N> {
  readonly loops: ReachLoops<N>;
  private readonly candidates: Candidates<N>;
  private readonly hazard: Hazards;
  /** Room for the values of every state: of an ended pool, and then of each count of a round. */
  private readonly room: Row<N>[][] = [];
  private readonly between: Row<N>[] = [];
  private readonly after: Row<N>;
  private readonly nothing: Row<N>;

  constructor(
    readonly course: Course,
    readonly arithmetic: Arithmetic<N>,
  ) {
    this.loops = reachLoopsFor(arithmetic);
    this.candidates = course.candidates(arithmetic);
    this.hazard = hazardsOf(course.search, arithmetic.bits);
    this.after = arithmetic.row(course.states.count);
    this.nothing = arithmetic.row(course.states.count);
  }

  /** The layer of a pool that has no more candidates. */
  endAt(round: number, count: number): Layer<N> {
    return {
      round,
      count,
      ended: round < this.course.clock.last,
      alone: this.candidates.final(count),
      onward: undefined,
    };
  }

  /** The layers of the last round, by count. */
  last(): Layer<N>[] {
    const { clock } = this.course;
    const [low, high] = clock.counts(clock.last);
    return Array.from({ length: high - low + 1 }, (_, index) =>
      this.endAt(clock.last, low + index),
    );
  }

  /** A state with someone in it must make an offer if fewer than this many would stay. */
  needed({ round, onward }: Layer<N>, left: number): number {
    const { search, isComplete } = this.course;
    if (!search.takeLast || !isComplete) return 0;
    return onward ? Math.max(neededInReach(search, round, left), 0) : ALL;
  }

  /** The value of every state, by choices left less 1. The next call for the same `room` overwrites them. */
  valuesOf(layer: Layer<N>, room: number, visit?: Visitor<N>): readonly Row<N>[] {
    const { arithmetic, nothing } = this;
    const { search, states } = this.course;
    const { count, ended, alone, onward } = layer;
    const values = (this.room[room] ??= Array.from({ length: search.choices }, () =>
      arithmetic.row(states.count),
    ));
    for (const [index, row] of values.entries()) {
      const acting = {
        states,
        position: count,
        ended,
        acceptance: search.acceptance,
        alone,
        pass: onward ? passValues(search, arithmetic, onward[index]) : nothing,
        needed: this.needed(layer, index + 1),
        fewer: index > 0 ? values[index - 1] : nothing,
      };
      this.loops.act(acting, row, this.after);
      visit?.(layer, index + 1, acting, row, this.after);
    }
    return values;
  }

  /** The layers one round earlier. */
  back(later: readonly Layer<N>[], visit?: Visitor<N>): Layer<N>[] {
    const { clock } = this.course;
    const round = later[0].round - 1;
    const valued = later.map((layer, index) => ({
      alone: layer.alone,
      values: this.valuesOf(layer, index + 1, visit),
    }));
    const [low, high] = clock.counts(round);
    return Array.from({ length: high - low + 1 }, (_, index) => {
      const count = low + index;
      const arrivals = clock.arrivals(round, count);
      const end = clock.endsIfEmpty && arrivals[0] === 0 ? this.endAt(round, count) : undefined;
      const atEnd = end && { alone: end.alone, values: this.valuesOf(end, 0, visit) };
      return this.goOn(round, count, arrivals, (k) =>
        k === 0 && atEnd ? atEnd : valued[clock.after(count, k) - later[0].count],
      );
    });
  }

  /** The layer from which a round is entered. `after(k)` is what holds there if k come. */
  private goOn(
    round: number,
    count: number,
    arrivals: Span,
    after: (k: number) => Reached<N>,
  ): Layer<N> {
    const { arithmetic, candidates, loops } = this;
    const { search, states } = this.course;
    const see = (
      k: number,
      later: Reached<N>,
      otherwise: Reached<N> | undefined,
      comes: Fraction,
    ): Reached<N> => {
      const newcomer = candidates.newcomer(round + 1, count + k);
      const discount = k === 1 ? discountFrom(search, round) : CERTAIN;
      const weight = multiplied(comes, discount);
      const factor = multiplied(weight, fraction(1n, newcomer.shares.total));
      const otherFactor = multiplied(remainder(comes), discount);
      const paid = (amount: bigint, chance: Fraction): N =>
        amount === 0n ? arithmetic.zero : arithmetic.scale(arithmetic.of(-amount), chance);
      const offset = arithmetic.add(
        paid(search.cost, weight),
        paid(k === 1 ? search.roundCost : 0n, discount),
      );
      const values = later.values.map((row, index) => {
        const own =
          k === 1
            ? arithmetic.row(states.carried.length)
            : (this.between[2 * index + (k % 2)] ??= arithmetic.row(states.count));
        loops.see(
          {
            states,
            newcomer,
            later: row,
            factor,
            otherwise: otherwise?.values[index],
            otherFactor,
            offset,
          },
          own,
        );
        return own;
      });
      return {
        values,
        alone: candidates.before(newcomer, later.alone, comes, (otherwise ?? later).alone),
      };
    };
    // A round that is sure to be empty is a delay all the same.
    const { alone, values } =
      arrivals[1] === 0
        ? see(1, after(0), after(0), NEVER)
        : overArrivals(arrivals, after, (k, later, otherwise) =>
            see(k, later, otherwise, otherwise ? this.hazard(round + 1, k) : CERTAIN),
          );
    for (const row of values) loops.thin(states, search.departure, row);
    return { round, count, ended: false, alone, onward: values };
  }
}
