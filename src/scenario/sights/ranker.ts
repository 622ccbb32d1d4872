import { firstTrue } from "../../arithmetic/first-true.js";
import { Counts } from "../../selection/counts.js";
import type { Standing } from "../model/sight.js";
import { countAbove } from "./merits.js";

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

  constructor(private readonly standing: Standing) {}

  /** The rank of the candidate at a position among the pool so far. Each position is asked for once, in order. */
  onArrival(position: number): number {
    const { order, ties } = this.standing;
    const index = position - 1;
    if (position <= MOST_COMPARED)
      return 1 + countAbove(order, 0, index, order[index], ties === "lose");
    const { counts, levelOf } = (this.tree ??= this.plant(index));
    const level = levelOf(order[index]);
    const above = counts.upTo(ties === "lose" ? level : level - 1);
    counts.add(level);
    return 1 + above;
  }

  /** The rank of the candidate at a position among the first `seen`. */
  among(seen: number, position: number): number {
    const { order, ties } = this.standing;
    const [merit, loses] = [order[position - 1], ties === "lose"];
    const earlier = countAbove(order, 0, position - 1, merit, loses);
    return 1 + earlier + countAbove(order, position, seen, merit, !loses);
  }

  /** 1 plus the number in the whole pool who are strictly better than the candidate at a position. */
  inTheEnd(position: number): number {
    const { merits } = this.standing;
    const merit = merits[position - 1];
    // Sorting pays only where many are chosen.
    if (++this.asked > 32) return (this.overall ??= rankerAmong(merits))(merit);
    return 1 + countAbove(merits, 0, merits.length, merit, false);
  }

  /** Counts the pool before an index by level. */
  private plant(end: number): NonNullable<Ranker["tree"]> {
    const { order, mostMerit } = this.standing;
    const levelOf = mostMerit ? (merit: number) => mostMerit + 1 - merit : rankerAmong(order);
    const counts = new Counts(mostMerit ?? order.length);
    for (let index = 0; index < end; index++) counts.add(levelOf(order[index]));
    return { counts, levelOf };
  }
}
