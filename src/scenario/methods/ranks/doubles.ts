import { toDouble } from "../../../arithmetic/fraction.js";
import { BITS_OF_CHANCES, type Doubles } from "../../solve/doubles.js";
import { payoffsAt, type RankSearch } from "../../model/model.js";
import { type Move, type Span, widthOf } from "../../model/rule.js";
import { chanceOfAnother } from "../../model/sizes.js";
import type { Guide, Walk } from "./walk.js";
import { costOfDoubleStep, costOfRuns } from "./work.js";

/** The conditions of a search as doubles. */
interface Conditions {
  readonly acceptance: number;
  readonly discount: number;
  readonly cost: number;
  readonly fallback: number;
  /** The chance of a candidate at a position past `from`, given that there was one before. */
  readonly another: (position: number) => number;
  /** The worth of each rank that pays in a pool of this size, with a 0 for the outsiders. */
  readonly finalWorth: (size: number) => Float64Array;
}

function conditionsOf(search: RankSearch, arithmetic: Doubles): Conditions {
  const { sizes, payoffs } = search;
  const shaped = sizes.shape && chanceOfAnother(sizes, BITS_OF_CHANCES);
  const worthAt = (size: number): Float64Array => {
    const worth = new Float64Array(payoffs.depth + 1);
    for (const [index, payoff] of payoffsAt(payoffs, sizes, size).entries())
      worth[index] = arithmetic.of(payoff);
    return worth;
  };
  const atEnd = worthAt(sizes.to);
  return {
    acceptance: toDouble(search.acceptance),
    discount: toDouble(search.discount),
    cost: arithmetic.of(search.cost),
    fallback: arithmetic.of(search.fallback),
    another: (position) =>
      shaped ? toDouble(shaped(position)) : (sizes.to - position + 1) / (sizes.to - position + 2),
    finalWorth: (size) => (payoffs.lists.length === 1 ? atEnd : worthAt(size)),
  };
}

/**
 * The moves as flat lists, by choices left: how many ranks get an offer, and where those among them
 * that pay end in `paying`, which holds their indexes in the row of worths.
 */
function offersOf(
  moves: readonly Move[],
  listed: number,
  position: number,
): { widths: number[]; paying: number[]; ends: number[] } {
  const [widths, ends] = [[0], [0]];
  const paying: number[] = [];
  for (const { runs } of moves) {
    for (const [best, worst] of runs)
      for (let rank = best; rank <= Math.min(worst, listed); rank++) paying.push((rank - 1) | 0);
    widths.push(widthOf(runs, position));
    ends.push(paying.length);
  }
  return { widths, paying, ends };
}

/** The walk in doubles, by single steps. Its values are given that their position is reached. */
export class DoubleWalk implements Walk<number> {
  readonly depth: number;
  position: number;
  private readonly worth: Float64Array;
  private readonly values: Float64Array;

  constructor(
    private readonly search: RankSearch,
    readonly arithmetic: Doubles,
    private readonly conditions: Conditions = conditionsOf(search, arithmetic),
  ) {
    this.depth = search.payoffs.depth;
    this.position = search.sizes.to;
    this.worth = conditions.finalWorth(search.sizes.to).slice();
    this.values = new Float64Array(search.choices + 1);
  }

  alone(_left: number, rank: number): number {
    return this.worth[Math.min(rank - 1, this.depth)] - this.conditions.fallback;
  }

  gain(left: number, rank: number): number {
    return this.alone(left, rank) - this.values[left] + this.values[left - 1];
  }

  going(left: number): number {
    return this.values[left];
  }

  seeing(left: number, runs: readonly Span[]): number {
    const { worth, values, position, conditions } = this;
    const listed = Math.min(this.depth, position);
    let gains = widthOf(runs, position) * (values[left - 1] - values[left] - conditions.fallback);
    for (const [best, worst] of runs)
      for (let rank = best; rank <= Math.min(worst, listed); rank++) gains += worth[rank - 1];
    return values[left] - conditions.cost + (conditions.acceptance / position) * gains;
  }

  unscaled(value: number): number {
    return value;
  }

  advance(moves: readonly Move[], downTo: number, guide: Guide): void {
    const { search, arithmetic, worth, values, depth, position: start } = this;
    const { acceptance, cost, fallback, discount } = this.conditions;
    const { tolerance } = arithmetic;
    const { weighsStopping } = guide;
    const { widths, paying, ends } = offersOf(moves, Math.min(depth, start), start);
    const guards = start - 1 > downTo ? this.guardsOf(guide) : new Int32Array();
    const next = new Float64Array(values.length);
    let position = start;
    walk: do {
      const share = 1 / position;
      for (let left = 1, at = 0; left < next.length; left++) {
        let gains = widths[left] * (values[left - 1] - values[left] - fallback);
        for (const end = ends[left]; at < end; at++) gains += worth[paying[at]];
        const seeing = values[left] - cost + acceptance * share * gains;
        const { quits } = moves[left - 1];
        if (weighsStopping && position < start && (quits ? -seeing : seeing) <= tolerance)
          break walk;
        next[left] = quits ? 0 : seeing;
      }
      position--;
      for (let rank = 1, count = Math.min(depth, position); rank <= count; rank++)
        worth[rank - 1] += (worth[rank] - worth[rank - 1]) * (rank * share);
      let factor = position > 0 ? discount : 1;
      if (position >= search.sizes.from) factor *= this.mayEndAt(position);
      for (let left = 1; left < next.length; left++) values[left] = next[left] * factor;
      for (let at = 0; at < guards.length; at += 3) {
        const left = guards[at];
        const gain = worth[guards[at + 1]] - fallback - values[left] + values[left - 1];
        if (gain * guards[at + 2] <= tolerance) break walk;
      }
    } while (position > downTo);
    this.position = position;
    arithmetic.attempt.budget.spend(
      2 * moves.length + costOfRuns(moves) + (start - position) * costOfDoubleStep(search),
    );
  }

  copy(): DoubleWalk {
    const copy = new DoubleWalk(this.search, this.arithmetic, this.conditions);
    copy.worth.set(this.worth);
    copy.values.set(this.values);
    copy.position = this.position;
    return copy;
  }

  /** Triples of a number of choices left, an index in `worth`, and the sign that its gain must keep. */
  private guardsOf(guide: Guide): Int32Array {
    const guards: number[] = [];
    for (let left = 1; left < this.values.length; left++) {
      for (const rank of guide.guarded(left))
        guards.push(left, Math.min(rank - 1, this.depth), Math.sign(this.gain(left, rank)));
    }
    return Int32Array.from(guards);
  }

  /** Mixes in the worths of a pool that ends at this size, and gives the chance that it does not. */
  private mayEndAt(size: number): number {
    const { worth, conditions, depth } = this;
    const [another, final] = [conditions.another(size + 1), conditions.finalWorth(size)];
    for (let index = 0; index < depth; index++)
      worth[index] = final[index] + (worth[index] - final[index]) * another;
    return another;
  }
}
