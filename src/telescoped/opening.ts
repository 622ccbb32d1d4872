import { divide, type Float, floatToFixedPoint, magnitude, toFloat } from "../arithmetic/float.js";
import { type Fraction, toFixedPoint } from "../arithmetic/fraction.js";
import { harmonicDenominatorBits } from "../arithmetic/harmonic.js";
import { bitsOf, falling, times } from "../arithmetic/integers.js";
import { complement, exactly, guarded, type Real, sign } from "../arithmetic/real.js";
import { firstPhaseSums } from "./first-phase.js";
import { meanOfWays, valueOfAnyone } from "./goal.js";
import { denominatorBitsAt, excessAt, type Stage, WALK_BITS } from "./recurrence.js";

// Phase 1 does not telescope, and subtracts. It is done in fixed point, from the excess of phase 2.

/** G_2 carried back to t, in units of 2^-bits. It is off by under 1 + 2^spare/8 units. */
function carriedExcess(stage: Stage, t: number, bits: number, spare: number): bigint {
  const at = (walkBits: number): Float => {
    const working = walkBits + stage.guard;
    return divide(excessAt(stage, t, working), toFloat(stage.goal.denominator, working), working);
  };
  // A small excess needs few bits of its own. The last `spare` bits need not be right.
  const first = at(WALK_BITS);
  const needed = first.mantissa === 0n ? 0 : bits - spare + Math.min(magnitude(first), 0);
  return floatToFixedPoint(
    needed <= WALK_BITS ? first : at(WALK_BITS * Math.ceil(needed / WALK_BITS)),
    bits,
  );
}

/** In phase 1: the chance of failing after t ≥ 1 candidates, less P(K_t = 0), plus `extra`. */
function firstPhaseExcess(stage: Stage, t: number, extra?: Fraction): Real {
  const { n, depth, parts, totalWeight } = stage.goal;
  // The sums are 2·depth units off and count up to depth times. With the cuts, that is under half
  // of what the guard drops, and the excess takes an eighth.
  const guard = bitsOf(2 * depth * depth + 4);
  return {
    approximate: guarded(guard, (bits) => {
      const sums = firstPhaseSums(n, depth, t, stage.end, bits);
      let weighted = 0n;
      for (const { d, weight } of parts) weighted += weight * times(d, t) * sums[d - 1];
      const excess = carriedExcess(stage, t, bits, guard) - weighted / (totalWeight * BigInt(n));
      return extra ? excess + toFixedPoint(extra, bits) : excess;
    }),
    denominatorBits: denominatorBitsAt(stage, t) + harmonicDenominatorBits(t, stage.end),
  };
}

/** Whether taking a best-so-far at `position` of phase 1 is worth at least as much as going on. */
export function isRecordWorthTaking(stage: Stage, position: number): boolean {
  return sign(firstPhaseExcess(stage, position)) >= 0;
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
