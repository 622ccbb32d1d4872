import { type Fraction, scale } from "../../arithmetic/fraction.js";
import type { Gauge } from "./gauge.js";
import { type Payoffs, payoffsAt, type Sizes } from "./model.js";

// Entry x − 1 of `worth` is the mean payoff of whoever has relative rank x at some position.

/**
 * Moves `worth` from `position` to the one before, in place and under one unit off: the newcomer
 * pushed rank x down with chance x/position.
 */
export function moveWorthBack(worth: bigint[], position: number): void {
  const below = BigInt(position);
  const count = Math.min(worth.length, position - 1);
  for (let index = 0, rank = 1n; index < count; index++, rank++) {
    const worse = index + 1 < worth.length ? worth[index + 1] : 0n;
    worth[index] += ((worse - worth[index]) * rank) / below;
  }
}

/** The worth of each rank that pays, in a pool that has ended at this size. */
export function finalWorth(payoffs: Payoffs, sizes: Sizes, size: number, gauge: Gauge): bigint[] {
  const list = payoffsAt(payoffs, sizes, size);
  return Array.from({ length: payoffs.depth }, (_, index) => gauge.of(list.at(index) ?? 0n));
}

/** Lets the pool end here, where ranks are worth `final`, unless there is `another` candidate. */
export function blendWorth(worth: bigint[], final: readonly bigint[], another: Fraction): void {
  for (let index = 0; index < worth.length; index++) {
    worth[index] = final[index] + scale(worth[index] - final[index], another);
  }
}
