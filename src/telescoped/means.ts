import { scale } from "../arithmetic/fraction.js";
import { harmonicDenominatorBits, harmonicSum } from "../arithmetic/harmonic.js";
import { bitsOf, times } from "../arithmetic/integers.js";
import { guarded, type Real } from "../arithmetic/real.js";
import { remembered } from "../arithmetic/remembered.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import type { Phase } from "../model/phases.js";
import { survival, survivalFactors } from "./survival.js";

/**
 * The mean number of interviews, and the mean rank given a choice, for a rule with at least one
 * phase. If W(t) is the chance that nobody is chosen among the first t, then a phase that runs
 * from t + 1 to u adds
 *
 *     (t·W(t) − u·W(u)) / (s − 1)                       to the interviews, for s ≥ 2,
 *     (n + 1)·s/2 · (W(t)/(t + 1) − W(u)/(u + 1))       to the rank.
 */
export function outcomeMeans(
  n: number,
  phases: readonly Phase[],
): { interviews: Real; rank: Real } {
  const factors = phases.reduce(
    (sum, { s, first, last }) => sum + survivalFactors(s, first - 1, last),
    0,
  );
  checkLimit("the sum of min(s, length) over the phases", factors, LIMITS.summaryFactors);
  const survivals = phases.map(({ s, first, last }) => survival(s, first - 1, last));

  const walk = remembered((bits) => {
    // Only a mean that lies absurdly near a rounding boundary asks for this many bits.
    checkLimit("phases × working bits", phases.length * bits, LIMITS.summaryWork);
    const one = 1n << BigInt(bits);
    let reached = one;
    let ranks = 0n;
    let interviews = one * BigInt(phases[0].first - 1);
    for (const [index, { s, first, last }] of phases.entries()) {
      const t = first - 1;
      const left = scale(reached, survivals[index]);
      const weight = times(n + 1, s);
      ranks += (weight * reached) / BigInt(first) - (weight * left) / BigInt(last + 1);
      if (s > 1) interviews += (BigInt(t) * reached - BigInt(last) * left) / BigInt(s - 1);
      else interviews += t === 0 ? one : BigInt(t) * harmonicSum(t, last, bits);
      reached = left;
    }
    return { interviews, rank: (ranks * one) / (2n * (one - reached)) };
  });

  // W is off by a unit a phase. A term multiplies that by up to n + 1, and dividing by the chance
  // of a choice, which is at least 1/n, multiplies it by n again.
  const guard = 2 * bitsOf(4 * (n + 1) * phases.length);
  const denominatorBits = (factors + 4 * phases.length) * bitsOf(n + 1);
  const [{ s, first, last }] = phases;
  const harmonicBits = s === 1 && first > 1 ? harmonicDenominatorBits(first - 1, last) : 0;
  return {
    interviews: {
      approximate: guarded(guard, (bits) => walk(bits).interviews),
      denominatorBits: denominatorBits + harmonicBits,
    },
    rank: { approximate: guarded(guard, (bits) => walk(bits).rank), denominatorBits },
  };
}
