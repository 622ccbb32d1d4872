import { toDouble } from "../../../arithmetic/fraction.js";
import { BITS_OF_CHANCES, type DoubleGauge } from "../../core/double-gauge.js";
import { payoffsAt, type RankSearch } from "../../core/model.js";
import { type Move, type Span, widthOf } from "../../core/rule.js";
import { chanceOfAnother } from "../../core/sizes.js";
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

function conditionsOf(search: RankSearch, gauge: DoubleGauge): Conditions {
  const { sizes, payoffs } = search;
  const shaped = sizes.shape && chanceOfAnother(sizes, BITS_OF_CHANCES);
  const worthAt = (size: number): Float64Array => {
    const worth = new Float64Array(payoffs.depth + 1);
    for (const [index, payoff] of payoffsAt(payoffs, sizes, size).entries())
      worth[index] = gauge.of(payoff);
    return worth;
  };
  const atEnd = worthAt(sizes.to);
  return {
    acceptance: toDouble(search.acceptance),
    discount: toDouble(search.discount),
    cost: gauge.of(search.cost),
    fallback: gauge.of(search.fallback),
    another: (position) =>
      shaped ? toDouble(shaped(position)) : (sizes.to - position + 1) / (sizes.to - position + 2),
    finalWorth: (size) => (payoffs.lists.length === 1 ? atEnd : worthAt(size)),
  };
}

/** The walk in doubles, by single steps. Its values are given that their position is reached. */
export class DoubleWalk implements Walk<number> {
  readonly depth: number;
  position: number;
  private readonly worth: Float64Array;
  private readonly values: Float64Array;

  constructor(
    private readonly search: RankSearch,
    readonly gauge: DoubleGauge,
    private readonly conditions: Conditions = conditionsOf(search, gauge),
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

  seeing(
    left: number,
    runs: readonly Span[],
    width: number = widthOf(runs, this.position),
  ): number {
    const { worth, values, position, conditions } = this;
    const listed = Math.min(this.depth, position);
    let gains = width * (values[left - 1] - values[left] - conditions.fallback);
    for (let index = 0; index < runs.length && runs[index][0] <= listed; index++) {
      const end = Math.min(runs[index][1], listed);
      for (let rank = runs[index][0]; rank <= end; rank++) gains += worth[rank - 1];
    }
    return values[left] - conditions.cost + (conditions.acceptance / position) * gains;
  }

  unscaled(value: number): number {
    return value;
  }

  advance(moves: readonly Move[], downTo: number, guide: Guide): void {
    const { search, gauge, position: start } = this;
    const { tolerance } = gauge;
    const widths = moves.map(({ runs }) => widthOf(runs, start));
    // Each watch is a number of choices left, a rank, and the sign that its gain must keep.
    const watches: number[] = [];
    for (let left = 1; left <= moves.length && start - 1 > downTo; left++) {
      for (const rank of guide.watched(left))
        watches.push(left, rank, Math.sign(this.gain(left, rank)));
    }
    const next = new Float64Array(moves.length + 1);
    for (let lasts = true; lasts;) {
      for (let left = 1; left <= moves.length; left++) {
        const { runs, quits } = moves[left - 1];
        const seeing = this.seeing(left, runs, widths[left - 1]);
        if (guide.weighsStopping && (quits ? -seeing : seeing) <= tolerance)
          lasts = this.position === start;
        next[left] = quits ? 0 : seeing;
        if (!lasts) break;
      }
      if (!lasts) break;
      this.step(next);
      lasts = this.position > downTo;
      for (let at = 0; lasts && at < watches.length; at += 3)
        lasts = this.gain(watches[at], watches[at + 1]) * watches[at + 2] > tolerance;
    }
    const steps = start - this.position;
    gauge.attempt.budget.spend(
      2 * moves.length + costOfRuns(moves) + steps * costOfDoubleStep(search),
    );
  }

  copy(): DoubleWalk {
    const copy = new DoubleWalk(this.search, this.gauge, this.conditions);
    copy.worth.set(this.worth);
    copy.values.set(this.values);
    copy.position = this.position;
    return copy;
  }

  /** Goes back by one position. `seeing` is what the candidate there gains, by choices left. */
  private step(seeing: Float64Array): void {
    const { worth, values, conditions, depth } = this;
    const size = --this.position;
    const share = 1 / (size + 1);
    for (let rank = 1, count = Math.min(depth, size); rank <= count; rank++)
      worth[rank - 1] += (worth[rank] - worth[rank - 1]) * (rank * share);
    let factor = size > 0 ? conditions.discount : 1;
    if (size >= this.search.sizes.from) {
      const [another, final] = [conditions.another(size + 1), conditions.finalWorth(size)];
      for (let index = 0; index < depth; index++)
        worth[index] = final[index] + (worth[index] - final[index]) * another;
      factor *= another;
    }
    for (let left = 1; left < values.length; left++) values[left] = seeing[left] * factor;
  }
}
