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

// Backward induction for a search that can go back. The state is the round, the count of candidates
// seen, the choices left, and who is within reach. Three steps act on a row of values by state:
//
// - Act takes the best of passing and of each offer. An offer leads to the state without that
//   candidate, and with one choice fewer if it is accepted.
// - See takes the mean over one newcomer, less the cost.
// - Thin takes the mean over who leaves.
//
// Let v be the value of going on from the end of a round, and let k candidates arrive in that round
// with chance π_k. Then the value of going on from the round before it is
//
//     thin(Σ π_k see^k(act(v))),
//
// times the discount. Horner's rule gives the sum with one step of see for each k. Every value is a
// gain over the fallback, given that its round is reached.

/** What the walk knows at the end of one round, with one count of candidates seen. */
export interface Layer<N> {
  readonly round: number;
  readonly count: number;
  /** Whether the pool was found to have run out here. */
  readonly ended: boolean;
  /** The row of worths: what each hire gains over the fallback. */
  readonly worths: Row<N>;
  /**
   * The value of going on, at `[left − 1][carried state]` for `left` choices left. It is
   * `undefined` where nobody else can come.
   */
  readonly onward: readonly Row<N>[] | undefined;
}

/**
 * Is called for each layer and number of choices left, just after the step of act has valued its
 * states.
 */
export type Visitor<N> = (layer: Layer<N>, left: number, acting: Acting<N>) => void;

export type TableSearch = RankSearch | ScoreSearch;

/** The decision problem that one walk solves. */
export interface Problem {
  readonly search: TableSearch;
  readonly states: States;
  readonly clock: Clock;
  /**
   * Whether the states hold everyone within reach. They leave outsiders out where no outsider can
   * matter, and `takeLast` then changes no value.
   */
  readonly holdsOutsiders: boolean;
}

/** The newcomers and worths of a problem. States with no boards have one level. */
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

/**
 * The values at some point within a round: the worths, and the value of each state at index `left`
 * − 1.
 */
interface Reached<N> {
  readonly worths: Row<N>;
  readonly values: readonly Row<N>[];
}

/** More candidates than can be within reach. */
const ALL = 2 ** 30;

/** The steps of the induction, in one arithmetic. */
export class ReachWalk<N> {
  readonly loops: ReachLoops<N>;
  private readonly candidates: Candidates<N>;
  private readonly hazard: Hazards;
  /**
   * Reused rows for the values of the states. Entry 0 is for a pool that has ended, and the others
   * are for the counts of one round.
   */
  private readonly buffers: Row<N>[][] = [];
  /** Reused rows for the values between two newcomers of one round. */
  private readonly between: Row<N>[] = [];
  /** A reused row for {@link Acting.afterOffer}. */
  private readonly afterOffer: Row<N>;
  /** A row of zeros. */
  private readonly nothing: Row<N>;

  constructor(
    readonly problem: Problem,
    readonly arithmetic: Arithmetic<N>,
  ) {
    this.loops = reachLoopsFor(arithmetic);
    this.candidates = candidatesOf(problem, arithmetic);
    this.hazard = hazardsOf(problem.search, arithmetic.bits);
    this.afterOffer = arithmetic.row(problem.states.count);
    this.nothing = arithmetic.row(problem.states.count);
  }

  /** The layer of a pool that has no more candidates. */
  endAt(round: number, count: number): Layer<N> {
    const ended = round < this.problem.clock.last;
    return { round, count, ended, worths: this.candidates.final(count), onward: undefined };
  }

  /** The layers of the last round, by count. */
  last(): Layer<N>[] {
    const { clock } = this.problem;
    const [low, high] = clock.counts(clock.last);
    return tabulate(high - low + 1, (index) => this.endAt(clock.last, low + index));
  }

  /**
   * How many must be sure to stay for passing to be allowed. Under `takeLast`, a state with someone
   * in it must make an offer if fewer would stay.
   */
  needed({ round, onward }: Layer<N>, left: number): number {
    const { search, holdsOutsiders } = this.problem;
    if (!search.takeLast || !holdsOutsiders) return 0;
    return onward ? Math.max(neededInReach(search, round, left), 0) : ALL;
  }

  /**
   * The step of act: the value of every state, at index `left` − 1. The next call with the same
   * `buffer` overwrites the rows.
   */
  valuesOf(layer: Layer<N>, buffer: number, visit?: Visitor<N>): readonly Row<N>[] {
    const { arithmetic, nothing } = this;
    const { search, states } = this.problem;
    const { count, ended, worths, onward } = layer;
    const values = (this.buffers[buffer] ??= tabulate(search.choices, () =>
      arithmetic.row(states.count),
    ));
    for (const [index, row] of values.entries()) {
      // Where the best rule may quit, making no offer gains at least what stopping does.
      let pass = onward?.[index] ?? nothing;
      if (mayQuit(search)) {
        pass = pass.slice();
        loopsFor(arithmetic).floor(pass, 0, pass.length);
      }
      const acting = {
        states,
        position: count,
        ended,
        acceptance: search.acceptance,
        worths,
        pass,
        needed: this.needed(layer, index + 1),
        fewer: index > 0 ? values[index - 1] : nothing,
        values: row,
        afterOffer: this.afterOffer,
      };
      this.loops.act(acting);
      visit?.(layer, index + 1, acting);
    }
    return values;
  }

  /** The layers of the round before, by count. */
  back(later: readonly Layer<N>[], visit?: Visitor<N>): Layer<N>[] {
    const { clock } = this.problem;
    const round = later[0].round - 1;
    const valued = later.map((layer, index) => ({
      worths: layer.worths,
      values: this.valuesOf(layer, index + 1, visit),
    }));
    const [low, high] = clock.counts(round);
    return tabulate(high - low + 1, (index) => {
      const count = low + index;
      const arrivals = clock.arrivals(round, count);
      const end = clock.endsIfEmpty && arrivals[0] === 0 ? this.endAt(round, count) : undefined;
      const atEnd = end && { worths: end.worths, values: this.valuesOf(end, 0, visit) };
      return this.goOn(round, count, arrivals, (k) =>
        k === 0 && atEnd ? atEnd : valued[clock.countAfter(count, k) - later[0].count],
      );
    });
  }

  /**
   * The steps of see and thin: the layer at the end of `round`, from the values in the next round.
   * `valueAfter(k)` gives those values if k candidates come.
   */
  private goOn(
    round: number,
    count: number,
    arrivals: Span,
    valueAfter: (k: number) => Reached<N>,
  ): Layer<N> {
    const { arithmetic, candidates, loops } = this;
    const { search, states } = this.problem;
    const { newcomers } = states;
    const paid = (amount: bigint, chance: Fraction): N =>
      amount === 0n ? arithmetic.zero : arithmetic.scale(arithmetic.of(-amount), chance);
    /**
     * The values before the kth newcomer, from those with them (`later`) and those `without` them.
     */
    const see = (k: number, later: Reached<N>, without?: Reached<N>): Reached<N> => {
      const comes = arrivals[1] === 0 ? NEVER : without ? this.hazard(round + 1, k) : CERTAIN;
      const newcomer = candidates.newcomer(round + 1, count + k);
      // The discount and the cost of the round apply once, so they go with its first newcomer.
      const discount = k === 1 ? discountFrom(search, round) : CERTAIN;
      const weight = multiplied(comes, discount);
      const factor = multiplied(weight, fraction(1n, newcomer.shares.total));
      const otherFactor = multiplied(remainder(comes), discount);
      const entering = paid(k === 1 ? search.roundCost : 0n, discount);
      const offset = arithmetic.add(paid(search.cost, weight), entering);
      const values = later.values.map((row, index) => {
        const otherwise = without?.values[index];
        const seeing = { states, newcomer, later: row, factor, otherwise, otherFactor, offset };
        const into =
          k === 1
            ? arithmetic.row(states.carried.length)
            : (this.between[2 * index + (k % 2)] ??= arithmetic.row(states.count));
        if ("next" in newcomers) loops.seeListed(seeing, newcomers, into);
        else loops.seeOnBoards(seeing, newcomers, into);
        return into;
      });
      const worths = candidates.before(newcomer, later.worths, comes, (without ?? later).worths);
      return { values, worths };
    };
    // A round that is sure to be empty still has its cost and its discount.
    const { worths, values } =
      arrivals[1] === 0
        ? see(1, valueAfter(0), valueAfter(0))
        : overArrivals(arrivals, valueAfter, see);
    for (const row of values) loops.thin(states, search.departure, row);
    return { round, count, ended: false, worths, onward: values };
  }
}

/**
 * Gives the layer of a moment. With `keep`, every round is stored, and otherwise only the latest
 * two.
 */
export function layersOf<N>(walk: ReachWalk<N>, keep: boolean): (moment: Moment) => Layer<N> {
  const { clock } = walk.problem;
  const layersAt = layersFrom(walk.last(), clock.last, (layers) => walk.back(layers), keep);
  return ({ round, position, ended }) => {
    const count = clock.countAfter(0, position);
    if (ended) return walk.endAt(round, count);
    const layers = layersAt(round);
    return layers[count - layers[0].count];
  };
}
