import { firstTrue } from "../../arithmetic/first-true.js";
import { Counts } from "../../selection/counts.js";
import type { Standing } from "../model/sight.js";
import { countAbove } from "./merits.js";

/**
 * Up to this position a newcomer is compared with each earlier candidate, which is faster than
 * counting them in a tree.
 */
const MOST_COMPARED = 256;

/** Gives a function that ranks a merit among some others: 1 plus the number that are above it. */
function rankerAmong(merits: Float64Array): (merit: number) => number {
  const sorted = merits.slice().sort();
  return (merit) =>
    1 + sorted.length - firstTrue(0, sorted.length - 1, (index) => sorted[index] > merit);
}

/** Ranks the candidates of one pool, both as they arrive and among the whole pool. */
export class Ranker {
  private tree: { counts: Counts; levelOf: (merit: number) => number } | undefined;
  private overall: ((merit: number) => number) | undefined;
  private asked = 0;

  constructor(private readonly standing: Standing) {}

  /** A newcomer's rank among the candidates so far. Ask for each position once, and in order. */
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
    // Sorting the pool pays only where many candidates are chosen.
    if (++this.asked > 32) return (this.overall ??= rankerAmong(merits))(merit);
    return 1 + countAbove(merits, 0, merits.length, merit, false);
  }

  /** Builds the tree that counts candidates by how good they are, and enters the first `end`. */
  private plant(end: number): NonNullable<Ranker["tree"]> {
    const { order, mostMerit } = this.standing;
    const levelOf = mostMerit ? (merit: number) => mostMerit + 1 - merit : rankerAmong(order);
    const counts = new Counts(mostMerit ?? order.length);
    for (let index = 0; index < end; index++) counts.add(levelOf(order[index]));
    return { counts, levelOf };
  }
}
