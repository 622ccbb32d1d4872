import { firstTrue } from "../../arithmetic/first-true.js";
import { roundFraction } from "../../arithmetic/round.js";
import type { Random } from "../../random/generator.js";
import type { Sizes } from "../core/model.js";

/** A pool that is dealt one candidate at a time. */
export interface Dealer {
  /** Begins a new pool of this size. */
  start(size: number): void;
  /** The next candidate: the rank that a rule sees, and the true one. */
  deal(): { seen: number; truth: number };
}

/** Shuffles the overall ranks as it goes, and counts the better ones so far in a Fenwick tree. */
export class RankDealer implements Dealer {
  private readonly ranks: Int32Array;
  private readonly tree: Int32Array;
  private size = 0;
  private dealt = 0;

  constructor(
    largest: number,
    private readonly random: Random,
  ) {
    this.ranks = new Int32Array(largest);
    this.tree = new Int32Array(largest + 1);
  }

  start(size: number): void {
    for (let index = 0; index < size; index++) this.ranks[index] = index + 1;
    this.tree.fill(0, 0, size + 1);
    [this.size, this.dealt] = [size, 0];
  }

  deal(): { seen: number; truth: number } {
    const { ranks, tree, size } = this;
    const pick = this.dealt + this.random.below(size - this.dealt);
    const truth = ranks[pick];
    ranks[pick] = ranks[this.dealt++];
    let seen = 1;
    for (let node = truth; node > 0; node -= node & -node) seen += tree[node];
    for (let node = truth; node <= size; node += node & -node) tree[node]++;
    return { seen, truth };
  }
}

/** Draws each candidate from a list of `count` scores, whose rank in that list is seen. */
export function scoreDealer(count: number, random: Random): Dealer {
  return {
    start: () => undefined,
    deal: () => {
      const rank = 1 + random.below(count);
      return { seen: rank, truth: rank };
    },
  };
}

/** A ratio of whole numbers of any length as a double, kept finite. */
function ratioOf(numerator: bigint, denominator: bigint): number {
  return Math.min(roundFraction({ numerator, denominator }, 17).toNumber(), 1e300);
}

/** How likely each size is, over the likeliest. */
function weightsOf(from: number, to: number, shape: NonNullable<Sizes["shape"]>): number[] {
  if ("weights" in shape) {
    const most = shape.weights.reduce((a, b) => (a > b ? a : b));
    return shape.weights.map((weight) => ratioOf(weight, most));
  }
  const mean = ratioOf(shape.poisson.numerator, shape.poisson.denominator);
  const mode = Math.max(from, Math.min(Math.floor(mean), to));
  const weights = new Array<number>(to - from + 1).fill(1);
  for (let size = mode + 1; size <= to; size++)
    weights[size - from] = (weights[size - from - 1] * mean) / size;
  for (let size = mode; size > from; size--)
    weights[size - from - 1] = (weights[size - from] * size) / mean;
  return weights;
}

export function sizeDrawer({ from, to, shape }: Sizes, random: Random): () => number {
  if (!shape) return () => from + random.below(to - from + 1);
  let total = 0;
  const running = weightsOf(from, to, shape).map((weight) => (total += weight));
  return () => {
    const draw = random.unit() * total;
    return from + firstTrue(0, to - from - 1, (index) => running[index] > draw);
  };
}
