import { type Fraction, scale } from "../../arithmetic/fraction.js";
import type { Gauge } from "./gauge.js";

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

/** Lets the pool end here, where ranks pay `payoffs`, unless there is `another` candidate. */
export function blendWorth(
  worth: bigint[],
  payoffs: readonly bigint[],
  another: Fraction,
  gauge: Gauge,
): void {
  for (let index = 0; index < worth.length; index++) {
    const final = index < payoffs.length ? gauge.of(payoffs[index]) : 0n;
    worth[index] = final + scale(worth[index] - final, another);
  }
}
