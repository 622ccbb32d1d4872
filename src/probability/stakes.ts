import type { Decimal } from "decimal.js";
import { fraction } from "../arithmetic/fraction.js";
import { type Real, scaled } from "../arithmetic/real.js";
import { roundReal } from "../arithmetic/round.js";
import { tenTo } from "../arithmetic/integers.js";
import { toWhole } from "../arithmetic/written.js";
import { type Goal, goalOf } from "../telescoped/goal.js";

/** A goal, and how to turn its values, which run from 0 to 1, into the caller's units. */
export interface Stakes {
  readonly goal: Goal;
  readonly round: (value: Real, precision: number) => Decimal;
}

/** Payoffs w_1 ≥ w_2 ≥ … are the top-d goals, weighted by w_d − w_(d+1). */
export function payoffStakes(n: number, payoffs: readonly Decimal[]): Stakes {
  const places = Math.max(...payoffs.map((payoff) => payoff.decimalPlaces()));
  const whole = payoffs.map((payoff) => toWhole(payoff, places));
  const parts = whole
    .map((payoff, index) => ({ d: index + 1, weight: payoff - (whole.at(index + 1) ?? 0n) }))
    .filter(({ weight }) => weight > 0n);
  // The power of ten in w_1 is applied after rounding, so that huge or tiny units cost no bits.
  const power = payoffs[0].e;
  const leading = fraction(whole[0], tenTo(places + power));
  return {
    goal: goalOf(n, payoffs.length, parts),
    round: (share, precision) => roundReal(scaled(share, leading), precision, power),
  };
}
