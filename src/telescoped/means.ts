import {
  type Float,
  floatPower,
  floatToFixedPoint,
  magnitude,
  multiply,
  toFloat,
} from "../arithmetic/float.js";
import { harmonicDenominatorBits, harmonicSum } from "../arithmetic/harmonic.js";
import { bitsOf, times } from "../arithmetic/integers.js";
import { guarded, type Real } from "../arithmetic/real.js";
import type { Phase } from "../model/phases.js";
import { floatSurvival, survivalFactors, survive } from "./survival.js";

// If W(t) is the chance that nobody is chosen among the first t, then a phase that runs from t + 1
// to u adds
//
//     (t·W(t) − u·W(u)) / (s − 1)                   to the interviews, for s ≥ 2,
//     (n + 1)·s/2 · (W(t)/(t + 1) − W(u)/(u + 1))   to the rank.
//
// Each value has a walk of its own, so that none is computed at the bits that another needs.

/** How many factors the chance of getting through all these phases has. */
export function factorsOf(phases: readonly Phase[]): number {
  return phases.reduce((sum, { s, first, last }) => sum + survivalFactors(s, first - 1, last), 0);
}

/** Adds up a term for each phase, given W at its two ends. W loses under a unit for each factor. */
function sumOverPhases(
  phases: readonly Phase[],
  bits: number,
  term: (phase: Phase, reached: bigint, left: bigint) => bigint,
): { sum: bigint; nobody: bigint } {
  let [sum, reached] = [0n, 1n << BigInt(bits)];
  for (const phase of phases) {
    const left = survive(reached, phase.s, phase.first - 1, phase.last, bits);
    sum += term(phase, reached, left);
    reached = left;
    if (reached === 0n) break;
  }
  return { sum, nobody: reached };
}

/**
 * Every W has the factors below the lines as a common denominator, and each is at most n. A phase
 * divides by at most three more numbers up to n + 1, and the rank by 2. The rank is a quotient of
 * two such sums, and their common denominator cancels.
 */
function denominatorBitsOf(n: number, phases: readonly Phase[]): number {
  return (factorsOf(phases) + 4 * phases.length) * bitsOf(n + 1);
}

/** The mean number of interviews, for a rule with at least one phase. */
export function meanInterviews(n: number, phases: readonly Phase[]): Real {
  const passed = phases[0].first - 1;
  const harmonic = phases[0].s === 1 && passed > 0;
  // A phase is off by under 2n times the error of W, and one unit; the harmonic sum by 2n.
  const guard = bitsOf(2 * (n + 1) * (factorsOf(phases) + 2) * phases.length);
  return {
    approximate: guarded(guard, (bits) => {
      const { sum } = sumOverPhases(phases, bits, ({ s, first, last }, reached, left) => {
        if (s > 1) return (BigInt(first - 1) * reached - BigInt(last) * left) / BigInt(s - 1);
        return harmonic ? BigInt(passed) * harmonicSum(passed, last, bits) : reached;
      });
      return (BigInt(passed) << BigInt(bits)) + sum;
    }),
    denominatorBits:
      denominatorBitsOf(n, phases) +
      (harmonic ? harmonicDenominatorBits(passed, phases[0].last) : 0),
  };
}

/** The mean rank given a choice, for a rule with at least one phase. */
export function meanRank(n: number, phases: readonly Phase[]): Real {
  // A term multiplies the error of W by (n + 1)·s/(t + 1), and is divided by the chance of a
  // choice, which is at least s/(t + 1). An error in that chance grows by no more.
  const guard = bitsOf(4 * (factorsOf(phases) + 1) * phases.length) + bitsOf(n + 1);
  return {
    approximate: guarded(guard, (bits) => {
      const { sum, nobody } = sumOverPhases(phases, bits, ({ s, first, last }, reached, left) => {
        const weight = times(n + 1, s);
        return (weight * reached) / BigInt(first) - (weight * left) / BigInt(last + 1);
      });
      return (sum << BigInt(bits)) / (2n * ((1n << BigInt(bits)) - nobody));
    }),
    denominatorBits: denominatorBitsOf(n, phases),
  };
}

/** The chance of choosing nobody, as `share` × 10^power: it can have millions of leading zeros. */
export function chanceOfNobody(
  n: number,
  phases: readonly Phase[],
): { share: Real; power: number } {
  const chance = (bits: number): Float =>
    phases.reduce(
      (reached, { s, first, last }) =>
        multiply(reached, floatSurvival(s, first - 1, last, bits), bits),
      toFloat(1n, bits),
    );
  const power = Math.min(0, Math.ceil(magnitude(chance(64)) * Math.LOG10E * Math.LN2) + 1);
  const factors = factorsOf(phases);
  // The share is at most 1, so each cut costs under two units.
  const guard = bitsOf(4 * (factors + phases.length - power + 1));
  const approximate = guarded(guard, (bits) =>
    floatToFixedPoint(
      multiply(chance(bits), floatPower(toFloat(10n, bits), -power, bits), bits),
      bits,
    ),
  );
  return { share: { approximate, denominatorBits: factors * bitsOf(n) }, power };
}
