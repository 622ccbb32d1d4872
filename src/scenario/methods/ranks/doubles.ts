import { toDouble } from "../../../arithmetic/fraction.js";
import { BITS_OF_CHANCES, type Doubles } from "../../solve/doubles.js";
import { payoffsAt, type RankSearch } from "../../model/model.js";
import { type Move, type Span, widthOf } from "../../model/rule.js";
import { chanceOfAnother } from "../../model/sizes.js";
import type { Guide, Walk } from "./walk.js";
import { costOfDoubleStep, costOfRuns } from "./work.js";

// The recurrence of walk.ts in doubles, one position at a time. Asking the guide at every position
// would take longer than the step itself. So the walk keeps the same moves in a tight loop, until a
// gain that the guide watches comes within the tolerance of 0.

/**
 * Gives a function that allows for the pool ending at a size. That function mixes the final payoffs
 * into `worth`, in place, and returns the chance that the pool goes on.
 */
function endingOf(
  search: RankSearch,
  arithmetic: Doubles,
): (worth: Float64Array, size: number) => number {
  const { sizes, payoffs } = search;
  const shaped = sizes.shape && chanceOfAnother(sizes, BITS_OF_CHANCES);
  const finalAt = (size: number): Float64Array => {
    const final = new Float64Array(payoffs.depth);
    final.set(payoffsAt(payoffs, sizes, size).map((payoff) => arithmetic.of(payoff)));
    return final;
  };
  const only = payoffs.lists.length === 1 ? finalAt(sizes.to) : undefined;
  return (worth, size) => {
    const toCome = sizes.to - size;
    const another = shaped && toCome > 0 ? toDouble(shaped(size + 1)) : toCome / (toCome + 1);
    const final = only ?? finalAt(size);
    for (let index = 0; index < final.length; index++)
      worth[index] = final[index] + (worth[index] - final[index]) * another;
    return another;
  };
}

/**
 * The moves as flat lists, for the tight loop. With j choices left, `widths[j]` ranks get an offer.
 * The indexes in the row of worths of those among them that pay are in `paying`, from `ends[j − 1]`
 * up to `ends[j]`.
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

/** The values of this walk are given that their position is reached, so they carry no factor. */
export class DoubleWalk implements Walk<number> {
  readonly depth: number;
  position: number;
  /** The worth of each rank that pays, and then a 0 for the outsiders. */
  private readonly worth: Float64Array;
  /** The value of going on, by choices left. */
  private readonly values: Float64Array;
  private readonly conditions: Record<"acceptance" | "discount" | "cost" | "fallback", number>;

  constructor(
    private readonly search: RankSearch,
    readonly arithmetic: Doubles,
    private readonly mayEnd = endingOf(search, arithmetic),
  ) {
    this.depth = search.payoffs.depth;
    this.position = search.sizes.to;
    this.worth = new Float64Array(this.depth + 1);
    mayEnd(this.worth, this.position);
    this.values = new Float64Array(search.choices + 1);
    const [acceptance, discount] = [search.acceptance, search.discount].map(toDouble);
    const [cost, fallback] = [arithmetic.of(search.cost), arithmetic.of(search.fallback)];
    this.conditions = { acceptance, discount, cost, fallback };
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
      if (position >= search.sizes.from) factor *= this.mayEnd(worth, position);
      for (let left = 1; left < next.length; left++) values[left] = next[left] * factor;
      for (let at = 0; at < guards.length; at += 3) {
        const left = guards[at];
        const gain = worth[guards[at + 1]] - fallback - values[left] + values[left - 1];
        if (gain * guards[at + 2] <= tolerance) break walk;
      }
    } while (position > downTo);
    this.position = position;
    const steps = (start - position) * costOfDoubleStep(search);
    search.budget.spend(2 * moves.length + costOfRuns(moves) + steps);
  }

  copy(): DoubleWalk {
    const copy = new DoubleWalk(this.search, this.arithmetic, this.mayEnd);
    copy.worth.set(this.worth);
    copy.values.set(this.values);
    copy.position = this.position;
    return copy;
  }

  /**
   * The gains that the guide watches, as triples: the choices left, the rank's index in `worth`,
   * and the sign that the gain must keep.
   */
  private guardsOf(guide: Guide): Int32Array {
    const guards: number[] = [];
    for (let left = 1; left < this.values.length; left++) {
      for (const rank of guide.guarded(left))
        guards.push(left, Math.min(rank - 1, this.depth), Math.sign(this.gain(left, rank)));
    }
    return Int32Array.from(guards);
  }
}
