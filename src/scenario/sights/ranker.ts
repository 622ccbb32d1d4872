import { firstTrue } from "../../arithmetic/first-true.js";
import { Counts } from "../../selection/counts.js";
import type { Standing } from "../play/pools.js";

/** Up to this many candidates are compared one by one, which is faster than keeping them in order. */
const MOST_COMPARED = 256;

/** Gives 1 plus the number of some merits that are above a merit. */
function rankerAmong(merits: Float64Array): (merit: number) => number {
  const sorted = merits.slice().sort();
  return (merit) =>
    1 + sorted.length - firstTrue(0, sorted.length - 1, (index) => sorted[index] > merit);
}

/** Tells where the candidates of one pool stand, as they arrive and in the end. */
export class Ranker {
  private tree: { counts: Counts; levelOf: (merit: number) => number } | undefined;
  private overall: ((merit: number) => number) | undefined;
  private asked = 0;

  constructor(
    private readonly standing: Standing,
    private readonly past: number,
  ) {}

  /** The rank of the candidate at a position among the pool so far. Each position is asked for once, in order. */
  onArrival(position: number): number {
    const { order, winsTies } = this.standing;
    const index = this.past + position - 1;
    if (position <= MOST_COMPARED) return 1 + this.countAbove(index, this.past, index);
    const { counts, levelOf } = (this.tree ??= this.plant(index));
    const level = levelOf(order[index]);
    const above = counts.upTo(winsTies ? level - 1 : level);
    counts.add(level);
    return 1 + above;
  }

  /** How many of the past rank above the candidate at a position. */
  pastAbove(position: number): number {
    return this.countAbove(this.past + position - 1, 0, this.past);
  }

  /** 1 plus the number in the whole pool who are strictly better than the candidate at a position. */
  inTheEnd(position: number): number {
    const { merits } = this.standing;
    const merit = merits[this.past + position - 1];
    // Sorting pays only where many are chosen.
    if (++this.asked > 32) return (this.overall ??= rankerAmong(merits.subarray(this.past)))(merit);
    let rank = 1;
    for (let index = this.past; index < merits.length; index++)
      rank += Number(merits[index] > merit);
    return rank;
  }

  /** How many of those from index `start` up to `end` rank above a later one. */
  private countAbove(index: number, start: number, end: number): number {
    const { order, winsTies } = this.standing;
    const merit = order[index];
    let count = 0;
    if (winsTies)
      for (let other = start; other < end; other++) count += Number(order[other] > merit);
    else for (let other = start; other < end; other++) count += Number(order[other] >= merit);
    return count;
  }

  /** Counts the pool before an index by level. */
  private plant(end: number): NonNullable<Ranker["tree"]> {
    const { order, isPermutation } = this.standing;
    const levelOf = isPermutation
      ? (merit: number): number => order.length + 1 - merit
      : rankerAmong(order.subarray(this.past));
    const counts = new Counts(order.length);
    for (let index = this.past; index < end; index++) counts.add(levelOf(order[index]));
    return { counts, levelOf };
  }
}
