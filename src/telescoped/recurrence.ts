import { withinEngine } from "../arithmetic/engine.js";
import {
  add,
  aligned,
  divide,
  type Float,
  floatProduct,
  timesRatio,
  toFloat,
  ZERO,
} from "../arithmetic/float.js";
import { abs, bitLength, bitsOf, falling, lcmBits, times } from "../arithmetic/integers.js";
import { separates } from "../arithmetic/real.js";
import { remembered } from "../arithmetic/remembered.js";
import { type Leftover, leftoverWins } from "../model/phases.js";
import { type Goal, meanOfWays } from "./goal.js";
import { waysAtMost, weightedWaysAtMost } from "./hypergeometric.js";
import { cutsOfLowerWays, lowerWays } from "./lower-mean.js";
import { survivalFactors } from "./survival.js";

// The telescoped form, walked from the last phase to the first. docs/mathematics.md derives it, and
// its error. In phase s ≥ 2 the chance of failing after t candidates is B_s(t) + G_s(t), where the
// excess G_s(t) is proportional to (t)_s. At a threshold the excess gains the jump B_s − B_(s−1).
//
// The walk carries X_s(t) = G_s(t)/(t)_(s−1), times the goal's denominator. That is linear in t, so
// crossing a phase takes one ratio. Nothing is subtracted, so it keeps its digits however small.

/** The bits of a first try. Every comparison and a rounding to 20 digits share one walk at these. */
export const WALK_BITS = 88;

/** What the walk knows on reaching the end of phase `s`. */
export interface Stage {
  readonly goal: Goal;
  readonly s: number;
  /** The last position of the phase. */
  readonly end: number;
  /** X_s(end), where phase 1 goes on with the excess of phase 2. */
  readonly excess: (bits: number) => Float;
  /** Bits that cover the cuts of the whole walk: at b + guard bits it is within 1 ± 2^-(b + 3). */
  readonly guard: number;
  /** A bound for G_s and for every jump still to come, as in {@link Real}. */
  readonly denominatorBits: number;
}

/** Begins the walk in the last phase, s ≥ 2, which ends at `end` ≥ s − 1. */
export function lastStage(goal: Goal, s: number, end: number, leftover?: Leftover): Stage {
  const { n, depth, parts } = goal;
  const m = s - 1;
  const leftovers = leftover?.spread ?? 1;
  // G_s(end) = E[min(K, m)]/m, less the chance that the leftover is a success.
  const divisor = times(m, leftovers);
  const closing = meanOfWays(goal, (d) => {
    const all = falling(n, d);
    const capped =
      end === n
        ? all * BigInt(Math.min(d, m))
        : weightedWaysAtMost(n, d, end, m) + BigInt(m) * (all - waysAtMost(n, d, end, m));
    return capped * BigInt(leftovers) - all * times(m, leftoverWins(leftover, d));
  });
  // A sum has the cuts of its worst term and one more, so those of the jumps do not pile up.
  const guard = bitsOf(16 * (cutsOfLowerWays(depth, s) + parts.length + 4 * s + 8));
  return {
    goal,
    s,
    end,
    excess: remembered((bits) => {
      const below = floatProduct(m, (i) => end - i, bits);
      return divide(
        toFloat(closing.numerator, bits),
        toFloat(below.mantissa * divisor, bits, below.exponent),
        bits,
      );
    }),
    guard,
    // A jump, a cost, P(K = 0) and the y_j of phase 1 are counts over the goal's denominator. They
    // are divided by j, s − 1 or (s − 1)(s − 2), which divide the lcm. Crossing a phase adds the
    // factors below the line of (t)_s/(end)_s, and phase 1 adds its harmonic sum.
    denominatorBits: bitLength(goal.denominator * divisor) + lcmBits(Math.max(s, depth)),
  };
}

/** E[K_t; K_t ≤ m] / divisor, on the scale of X_s(t). */
function lowerMean({ goal, s }: Stage, t: number, m: number, divisor: number, bits: number): Float {
  let sum = ZERO;
  for (const part of goal.parts) {
    const ways = lowerWays(goal.n, part, t, m, s, bits);
    sum = add(
      sum,
      part.share === 1n ? ways : toFloat(ways.mantissa * part.share, bits, ways.exponent),
      bits,
    );
  }
  return timesRatio(sum, 1, divisor);
}

/** X_s(t), for t from s − 1 to the end of the phase. */
export function excessAt({ s, end, excess }: Stage, t: number, bits: number): Float {
  return t === end ? excess(bits) : timesRatio(excess(bits), t - s + 1, end - s + 1);
}

/** The bound on denominators, once the excess has been carried back to t. */
export function denominatorBitsAt({ s, end, denominatorBits }: Stage, t: number): number {
  return denominatorBits + survivalFactors(s, t, end) * bitsOf(end);
}

/** Steps from phase s ≥ 2, which starts at `threshold`, to the phase before it. */
export function earlierStage(stage: Stage, threshold: number): Stage {
  const { goal, s, guard } = stage;
  const t = threshold - 1;
  const excess = remembered((bits) => {
    const sum = add(
      lowerMean(stage, t, s - 2, Math.max((s - 1) * (s - 2), 1), bits),
      excessAt(stage, t, bits),
      bits,
    );
    return toFloat(sum.mantissa * BigInt(t - s + 2), bits, sum.exponent);
  });
  return { goal, s: s - 1, end: t, excess, guard, denominatorBits: denominatorBitsAt(stage, t) };
}

/** Whether taking relative rank s ≥ 2 at `position` is worth at least as much as going on. */
export function isWorthTaking(stage: Stage, position: number): boolean {
  const { s, guard } = stage;
  const gapBits = denominatorBitsAt(stage, position);
  return withinEngine(() => {
    for (let bits = WALK_BITS; ; bits *= 2) {
      const cost = lowerMean(stage, position, s - 1, s - 1, bits + guard);
      if (cost.mantissa === 0n) return true;
      const [excess, needed] = aligned(excessAt(stage, position, bits + guard), cost, bits + 3);
      // Each side is within 2^-(bits + 2) of the larger. Unscaled, neither is above 1, so sides
      // that agree to this share of their size differ by less than two fractions could.
      if (abs(excess - needed) > (excess + needed) >> BigInt(bits + 1)) return excess > needed;
      if (separates(bits, gapBits)) return true;
    }
  });
}
