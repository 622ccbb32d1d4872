import { fraction, scale } from "../arithmetic/fraction.js";
import { harmonicDenominatorBits } from "../arithmetic/harmonic.js";
import { bitsOf, falling, lcmBits, times } from "../arithmetic/integers.js";
import { guarded, type Real } from "../arithmetic/real.js";
import { remembered } from "../arithmetic/remembered.js";
import { leftoverOf, reachableThresholds } from "../model/phases.js";
import type { Strategy } from "../model/types.js";
import { firstPhaseSums } from "./first-phase.js";
import { survival, survivalFactors } from "./survival.js";

// P(rank = a) is the failure of the top-(a − 1) goal less that of the top-a goal. A failure is the
// sum of the jumps of recurrence.ts, each times the chance of getting that far. From one d to the
// next a jump changes by a single term, so all the goals together cost about as much as one.

/**
 * Adds the jump at threshold s ≥ 3 to the failure of every goal. With N = n − 1 and T = t − 1, the
 * jump is d·t/(n(s − 1)(s − 2)) times the chance that at most s − 3 of the best d − 1 of N stand
 * among the first T.
 */
function addJumps(failures: bigint[], n: number, s: number, t: number, reached: bigint): void {
  const k = s - 3;
  let tail = scale(reached, fraction(t, times(n, (s - 1) * (s - 2))));
  // What the tail loses when d grows: the newcomer is the (k + 1)th among the first T.
  let drop = scale(tail, fraction(falling(t - 1, k + 1), falling(n - 1, k + 1)));
  for (let d = 1; d < failures.length; d++) {
    if (d > k + 2) drop = (drop * times(d - 2, n - t - d + k + 3)) / times(d - 2 - k, n - d + 1);
    if (d > k + 1) tail -= drop;
    failures[d] += BigInt(d) * tail;
  }
}

/** P(rank = 1), …, P(rank = count) for a strategy that does not take candidate 1. */
export function rankChances(strategy: Strategy, count: number): Real[] {
  const { n, thresholds } = strategy;
  const leftover = leftoverOf(strategy);
  const passed = reachableThresholds(thresholds, n).map((threshold) => threshold - 1);
  while (passed.length < 2) passed.push(n);
  const phases = passed.length;
  const ends = [...passed.slice(1), n];
  const survivals = passed.map((t, index) => survival(index + 1, t, ends[index]));

  const table = remembered((bits): bigint[] => {
    const one = 1n << BigInt(bits);
    const [t] = passed;
    const sums = firstPhaseSums(n, count, t, ends[0], bits);
    const failures = [one];
    for (let d = 1, noneSeen = one; d <= count; d++) {
      noneSeen = (noneSeen * BigInt(n - t - d + 1)) / BigInt(n - d + 1);
      failures.push(noneSeen - (times(d, t) * sums[d - 1]) / BigInt(n));
    }
    let reached = one;
    for (const [index, ratio] of survivals.entries()) {
      if (index >= 2) addJumps(failures, n, index + 1, passed[index], reached);
      reached = scale(reached, ratio);
    }
    return failures.slice(1).map((failure, index) => {
      const closing = index + 1 < phases ? reached / BigInt(phases - 1) : 0n;
      const forced = leftover && index >= leftover.refused ? reached / BigInt(leftover.spread) : 0n;
      return failures[index] - failure - closing + forced;
    });
  });

  // An error in `drop` grows by at most C(count, k); the rest is sums of small errors.
  const growth = Math.min(count, phases * bitsOf(count));
  const guard = growth + bitsOf(16 * phases * count * count * (count + phases));
  const factors = passed.reduce(
    (sum, t, index) => sum + survivalFactors(index + 1, t, ends[index]),
    0,
  );
  // A failure is a sum of terms, each with a denominator that divides the product of: (n)_count,
  // from the hypergeometric terms and the y_j; the factors below the lines of the survivals; the
  // leftover's spread; j, s − 1 and (s − 1)(s − 2), which divide an lcm; and the harmonic sum's.
  const denominatorBits =
    (count + factors + 1) * bitsOf(n) +
    lcmBits(Math.max(count, phases)) +
    harmonicDenominatorBits(passed[0], ends[0]);
  return Array.from({ length: count }, (_, index) => ({
    approximate: guarded(guard, (bits) => table(bits)[index]),
    denominatorBits,
  }));
}
