import { type Fraction, scale } from "../../../arithmetic/fraction.js";
import type { Payoffs } from "../../model/model.js";
import type { Span } from "../../model/rule.js";

// The vector that the walk in bigints carries back. Each quantity that it offers is linear in the
// vector, so the same code serves for a position and for one term of a jump.

/** What a walk adds up, in fixed point. Other rewards give other outcomes of one rule. */
export interface Rewards {
  /** `undefined` where no rank pays. */
  readonly payoffs: Payoffs | undefined;
  /** Entry j − 1 is what a hire adds with j choices left, on top of the candidate's payoff. */
  readonly hire: readonly bigint[];
  readonly cost: bigint;
  readonly acceptance: Fraction;
  readonly discount: Fraction;
}

/**
 * The walk's numbers at a position i, or one term of a jump from there. In the notation of
 * docs/scenario-mathematics.md, `worth[x − 1]` is H_x(i), `going[j]` is V_j(i), `survival` is T(i),
 * and `exposure` is i·T(i). A uniform pool has a mass of 1 at each size, and any other pool has T
 * divided out. So at a position, T is a whole number of at least 1.
 */
export class Vector {
  private readonly sums = [0n];

  constructor(
    readonly worth: bigint[],
    readonly going: bigint[],
    readonly survival: bigint,
    readonly exposure: bigint,
  ) {}

  worthOf(rank: number): bigint {
    return rank <= this.worth.length ? this.worth[rank - 1] : 0n;
  }

  /** What hiring this rank with `left` choices gains over the fallback. */
  alone(rewards: Rewards, left: number, rank: number): bigint {
    const worth = this.worthOf(rank);
    return this.survival === 0n ? worth : worth + rewards.hire[left - 1] * this.survival;
  }

  /** What hiring this rank gains over passing. */
  gain(rewards: Rewards, left: number, rank: number): bigint {
    return this.alone(rewards, left, rank) - this.going[left] + this.going[left - 1];
  }

  /**
   * What seeing candidate i adds to V_left, times i, and under one unit off. The ranks in `runs`
   * get an offer, and there are `width` of them.
   */
  rate(
    rewards: Rewards,
    left: number,
    runs: readonly Span[],
    width: number,
    position: number,
  ): bigint {
    const paid = this.exposure === 0n ? 0n : -rewards.cost * this.exposure;
    if (width === 0) return paid;
    const listed = Math.min(position, this.worth.length);
    let gains = BigInt(width) * this.gain(rewards, left, Infinity);
    for (const [best, worst] of runs) {
      if (best > listed) break;
      gains += this.sumTo(Math.min(worst, listed)) - this.sumTo(best - 1);
    }
    return paid + scale(gains, rewards.acceptance);
  }

  /** The sum of the worths of the ranks from 1 to this one. */
  private sumTo(rank: number): bigint {
    const { sums, worth } = this;
    for (let index = sums.length - 1; index < rank; index++) sums.push(sums[index] + worth[index]);
    return sums[rank];
  }
}
