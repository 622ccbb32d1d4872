import { type Fraction, fraction, multiplied, remainder } from "../../../../arithmetic/fraction.js";
import { tabulate } from "../../../../arithmetic/lists.js";
import type { Moment, RankSearch, ScoreSearch } from "../../../model/model.js";
import type { Span } from "../../../model/rule.js";
import { bitsOfChances, CERTAIN, discountFrom, NEVER } from "../../../model/sizes.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { mayQuit, neededInReach } from "../../../solve/choose.js";
import { layersFrom } from "../../../solve/layers.js";
import { type Clock, type Hazards, hazardsOf, overArrivals } from "../clock.js";
import {
  type Candidates,
  loopsFor,
  rankedCandidates,
  scoredCandidates,
} from "../levels/candidates.js";
import { REACH_IN_BIGINTS } from "./bigints.js";
import { REACH_IN_DOUBLES } from "./doubles.js";
import type { Acting, ReachLoops } from "./loops.js";
import type { States } from "./states.js";

/** What the walk knows at the end of one round, with one count of candidates seen. Every value is a gain over the fallback. */
export interface Layer<N> {
  readonly round: number;
  readonly count: number;
  /** Whether the pool was found to have run out here. */
  readonly ended: boolean;
  /** What a hire gains, by entry. */
  readonly alone: Row<N>;
  /** By choices left less 1, and by carried state. `undefined` where nobody else can come. */
  readonly onward: readonly Row<N>[] | undefined;
}

/** Told of a layer and a number of choices left, just after its states have been valued. */
export type Visitor<N> = (layer: Layer<N>, left: number, acting: Acting<N>) => void;

export type TableSearch = RankSearch | ScoreSearch;

/** What one walk goes over. */
export interface Problem {
  readonly search: TableSearch;
  readonly states: States;
  readonly clock: Clock;
  /** Whether the states count everyone within reach. If not, `takeLast` changes no value. */
  readonly isComplete: boolean;
}

/** Ranks with no past have no boards, and one level. */
export function candidatesOf<N>(
  { search, states }: Problem,
  arithmetic: Arithmetic<N>,
): Candidates<N> {
  const layout =
    "boards" in states.newcomers
      ? states.newcomers.boards
      : { places: search.sight.depth, levels: 1, width: 1 };
  const bits = bitsOfChances(search, arithmetic.bits);
  return "payoffs" in search
    ? rankedCandidates(search, layout, arithmetic, bits)
    : scoredCandidates(search, layout, arithmetic, bits);
}

export function reachLoopsFor<N>({ stage }: Arithmetic<N>): ReachLoops<N> {
  const loops: unknown = stage === "doubles" ? REACH_IN_DOUBLES : REACH_IN_BIGINTS;
  return loops as ReachLoops<N>;
}

/** What a hire gains, and the value of each state by choices left less 1. */
interface Reached<N> {
  readonly alone: Row<N>;
  readonly values: readonly Row<N>[];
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
    readonly problem: Problem,
    readonly arithmetic: Arithmetic<N>,
  ) {
    this.loops = reachLoopsFor(arithmetic);
    this.candidates = candidatesOf(problem, arithmetic);
    this.hazard = hazardsOf(problem.search, arithmetic.bits);
    this.after = arithmetic.row(problem.states.count);
    this.nothing = arithmetic.row(problem.states.count);
  }

  /** The layer of a pool that has no more candidates. */
  endAt(round: number, count: number): Layer<N> {
    const ended = round < this.problem.clock.last;
    return { round, count, ended, alone: this.candidates.final(count), onward: undefined };
  }

  /** The layers of the last round, by count. */
  last(): Layer<N>[] {
    const { clock } = this.problem;
    const [low, high] = clock.counts(clock.last);
    return tabulate(high - low + 1, (index) => this.endAt(clock.last, low + index));
  }

  /** A state with someone in it must make an offer if fewer than this many would stay. */
  needed({ round, onward }: Layer<N>, left: number): number {
    const { search, isComplete } = this.problem;
    if (!search.takeLast || !isComplete) return 0;
    return onward ? Math.max(neededInReach(search, round, left), 0) : ALL;
  }

  /** The value of every state, by choices left less 1. The next call for the same `room` overwrites them. */
  valuesOf(layer: Layer<N>, room: number, visit?: Visitor<N>): readonly Row<N>[] {
    const { arithmetic, nothing } = this;
    const { search, states } = this.problem;
    const { count, ended, alone, onward } = layer;
    const values = (this.room[room] ??= tabulate(search.choices, () =>
      arithmetic.row(states.count),
    ));
    for (const [index, row] of values.entries()) {
      // Where the best rule may quit, making no offer gains at least what stopping does.
      let pass = onward?.[index] ?? nothing;
      if (mayQuit(search)) loopsFor(arithmetic).floor((pass = pass.slice()), 0, pass.length);
      const acting = {
        states,
        position: count,
        ended,
        acceptance: search.acceptance,
        alone,
        pass,
        needed: this.needed(layer, index + 1),
        fewer: index > 0 ? values[index - 1] : nothing,
        values: row,
        after: this.after,
      };
      this.loops.act(acting);
      visit?.(layer, index + 1, acting);
    }
    return values;
  }

  /** The layers one round earlier. */
  back(later: readonly Layer<N>[], visit?: Visitor<N>): Layer<N>[] {
    const { clock } = this.problem;
    const round = later[0].round - 1;
    const valued = later.map((layer, index) => ({
      alone: layer.alone,
      values: this.valuesOf(layer, index + 1, visit),
    }));
    const [low, high] = clock.counts(round);
    return tabulate(high - low + 1, (index) => {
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
    const { search, states } = this.problem;
    const { newcomers } = states;
    const paid = (amount: bigint, chance: Fraction): N =>
      amount === 0n ? arithmetic.zero : arithmetic.scale(arithmetic.of(-amount), chance);
    const see = (k: number, later: Reached<N>, without?: Reached<N>): Reached<N> => {
      const comes = arrivals[1] === 0 ? NEVER : without ? this.hazard(round + 1, k) : CERTAIN;
      const newcomer = candidates.newcomer(round + 1, count + k);
      const discount = k === 1 ? discountFrom(search, round) : CERTAIN;
      const weight = multiplied(comes, discount);
      const factor = multiplied(weight, fraction(1n, newcomer.shares.total));
      const otherFactor = multiplied(remainder(comes), discount);
      const entering = paid(k === 1 ? search.roundCost : 0n, discount);
      const offset = arithmetic.add(paid(search.cost, weight), entering);
      const values = later.values.map((row, index) => {
        const otherwise = without?.values[index];
        const going = { states, newcomer, later: row, factor, otherwise, otherFactor, offset };
        const own =
          k === 1
            ? arithmetic.row(states.carried.length)
            : (this.between[2 * index + (k % 2)] ??= arithmetic.row(states.count));
        if ("next" in newcomers) loops.seeListed(going, newcomers, own);
        else loops.seeOnBoards(going, newcomers, own);
        return own;
      });
      const alone = candidates.before(newcomer, later.alone, comes, (without ?? later).alone);
      return { values, alone };
    };
    // A round that is sure to be empty is a delay all the same.
    const { alone, values } =
      arrivals[1] === 0 ? see(1, after(0), after(0)) : overArrivals(arrivals, after, see);
    for (const row of values) loops.thin(states, search.departure, row);
    return { round, count, ended: false, alone, onward: values };
  }
}

/** Gives the layer of a moment. With `keep` it serves any number of moments, and otherwise one. */
export function layersOf<N>(walk: ReachWalk<N>, keep: boolean): (moment: Moment) => Layer<N> {
  const { clock } = walk.problem;
  const layersAt = layersFrom(walk.last(), clock.last, (layers) => walk.back(layers), keep);
  return ({ round, position, ended }) => {
    const count = clock.after(0, position);
    if (ended) return walk.endAt(round, count);
    const layers = layersAt(round);
    return layers[count - layers[0].count];
  };
}
