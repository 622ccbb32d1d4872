import { type Fraction, scale, toFixedPoint } from "../arithmetic/fraction.js";
import { harmonicDenominatorBits } from "../arithmetic/harmonic.js";
import { bitLength, bitsOf, falling, lcmBits, times } from "../arithmetic/integers.js";
import { type Approximation, complement, exactly, guarded, type Real } from "../arithmetic/real.js";
import { remembered } from "../arithmetic/remembered.js";
import { type Leftover, leftoverWins } from "../model/phases.js";
import { firstPhaseSums } from "./first-phase.js";
import { type Goal, meanOfWays, valueOfAnyone } from "./goal.js";
import { waysAtMost, weightedWaysAtMost } from "./hypergeometric.js";
import { survival, survivalFactors } from "./survival.js";

// The telescoped form, walked from the last phase to the first. docs/mathematics.md derives it.
// In phase s ≥ 2 the chance of failing after t candidates is B_s(t) + G_s(t), where the excess
// G_s(t) is proportional to (t)_s. At a threshold the excess gains the jump B_s − B_(s−1).

/** What the walk knows on reaching the end of phase `s`. */
interface Stage {
  readonly goal: Goal;
  readonly s: number;
  /** The last position of the phase. */
  readonly end: number;
  /** G_s(end), and in phase 1 G_2(end). It is 1 unit off at first, and 2 more with each phase. */
  readonly excess: Approximation;
  /** Bits that cover the error of the whole walk. */
  readonly guard: number;
  /** A bound for the excess and for every jump still to come, as in {@link Real}. */
  readonly denominatorBits: number;
}

/** Begins the walk in the last phase, s ≥ 2, which ends at `end`. */
export function lastStage(goal: Goal, s: number, end: number, leftover?: Leftover): Stage {
  const { n, depth } = goal;
  const m = s - 1;
  const leftovers = leftover?.spread ?? 1;
  // G_s(end) = E[min(K, m)]/m, less the chance that the leftover is a success.
  const closing = meanOfWays(
    goal,
    (d) => {
      const all = falling(n, d);
      const capped =
        weightedWaysAtMost(n, d, end, m) + BigInt(m) * (all - waysAtMost(n, d, end, m));
      return capped * BigInt(leftovers) - all * times(m, leftoverWins(leftover, d));
    },
    times(m, leftovers),
  );
  return {
    goal,
    s,
    end,
    excess: (bits) => toFixedPoint(closing, bits),
    // Two units a phase, and the sums of phase 1, which are 2·depth off and count up to depth times.
    guard: bitsOf(2 * s + 2 * depth * depth + 4),
    // A jump, a cost, P(K = 0) and the y_j of phase 1 are counts over the goal's denominator, which
    // divides the closing's. They are divided by j, s − 1 or (s − 1)(s − 2), which divide the lcm.
    // Each survival adds its factors below the line, and phase 1 its harmonic sum.
    denominatorBits: bitLength(closing.denominator) + lcmBits(Math.max(s, depth)),
  };
}

/** E[K_t; K_t ≤ m] / divisor. */
function lowerMean(goal: Goal, t: number, m: number, divisor: number): Fraction {
  return meanOfWays(goal, (d) => weightedWaysAtMost(goal.n, d, t, m), BigInt(divisor));
}

/** The bound on denominators, once the excess has been carried back to t. */
function denominatorBitsAt({ s, end, denominatorBits }: Stage, t: number): number {
  return denominatorBits + survivalFactors(s, t, end) * bitsOf(end);
}

/** Steps from phase s ≥ 2, which starts at `threshold`, to the phase before it. */
export function earlierStage(stage: Stage, threshold: number): Stage {
  const { goal, s, end, guard } = stage;
  const t = threshold - 1;
  const ratio = survival(s, t, end);
  const jump = s > 2 ? lowerMean(goal, t, s - 2, (s - 1) * (s - 2)) : undefined;
  const excess = remembered(
    (bits) => scale(stage.excess(bits), ratio) + (jump ? toFixedPoint(jump, bits) : 0n),
  );
  return { goal, s: s - 1, end: t, excess, guard, denominatorBits: denominatorBitsAt(stage, t) };
}

/** In phase 1: the chance of failing after t ≥ 1 candidates, less P(K_t = 0), plus `extra`. */
function firstPhaseExcess(stage: Stage, t: number, extra?: Fraction): Real {
  const { n, depth, parts, totalWeight } = stage.goal;
  const ratio = survival(1, t, stage.end);
  return {
    approximate: guarded(stage.guard, (bits) => {
      const sums = firstPhaseSums(n, depth, t, stage.end, bits);
      let weighted = 0n;
      for (const { d, weight } of parts) weighted += weight * times(d, t) * sums[d - 1];
      const excess = scale(stage.excess(bits), ratio) - weighted / (totalWeight * BigInt(n));
      return extra ? excess + toFixedPoint(extra, bits) : excess;
    }),
    denominatorBits: denominatorBitsAt(stage, t) + harmonicDenominatorBits(t, stage.end),
  };
}

/** How much better it is to take relative rank s at `position` than to go on in phase s. */
export function gainFromAccepting(stage: Stage, position: number): Real {
  const { goal, s, end } = stage;
  if (s === 1) return firstPhaseExcess(stage, position);
  const ratio = survival(s, position, end);
  const cost = lowerMean(goal, position, s - 1, s - 1);
  return {
    approximate: guarded(
      stage.guard,
      (bits) => scale(stage.excess(bits), ratio) - toFixedPoint(cost, bits),
    ),
    denominatorBits: denominatorBitsAt(stage, position),
  };
}

/** Ends the walk: the value of the whole rule, whose phase 1 starts at `threshold`. */
export function valueFrom(stage: Stage, threshold: number): Real {
  const { goal } = stage;
  // Where nothing pays, every rule is worth the same as taking the first.
  if (threshold === 1 || goal.parts.length === 0) return exactly(valueOfAnyone(goal));
  const t = threshold - 1;
  const noneSeen = meanOfWays(goal, (d) => falling(goal.n - t, d));
  return complement(firstPhaseExcess(stage, t, noneSeen));
}
