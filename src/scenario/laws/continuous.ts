import { fraction, type Fraction, isBelow } from "../../arithmetic/fraction.js";
import { bitLength, tenTo } from "../../arithmetic/integers.js";
import { once } from "../../arithmetic/remembered.js";
import type { Law, Scale, Tails } from "../model/law.js";
import { curveOf } from "./curve.js";
import type { Range } from "./range.js";

// Makes a continuous law from a family and its range. A family speaks of the caller's scores, and a
// law of scores in whole units with prices negated, so this file converts between the two.

const LOG2_OF_TEN = Math.LN10 * Math.LOG2E;

/** How many bits longer an amount is in whole units than in the caller's units, rounded down. */
export function bitsOfUnit({ decimals }: Scale): number {
  return Math.floor(decimals * LOG2_OF_TEN);
}

/** The tails of a law. For prices, the scores that reach a cutoff lie below it in the family. */
function tailsOf(range: Range, { direction, decimals }: Scale, bits: number, shift: bigint): Tails {
  const { family, from, to } = range;
  const unit = tenTo(decimals);
  const working = range.workingBits(Math.max(bits, Number(shift) + bitLength(unit)));
  const [atFrom, atTo] = [family.above(from, working), to && family.above(to, working)];
  const [bottom, top] = [atFrom, atTo].map((end) => ({
    chance: end?.chance ?? 0n,
    sum: end?.sum() ?? 0n,
  }));
  const total = bottom.chance - top.chance;
  const at = (x: Fraction): typeof top => {
    if (from && !isBelow(from, x)) return bottom;
    if (to && !isBelow(x, to)) return top;
    const { chance, sum } = family.above(x, working);
    return { chance, sum: sum() };
  };
  return (cutoff) => {
    const point = cutoff && at(fraction(direction * cutoff.numerator, cutoff.denominator * unit));
    const [start, end] = direction > 0n ? [point ?? bottom, top] : [bottom, point ?? top];
    const weight = start.chance - end.chance;
    return {
      weight: weight < 0n ? 0n : weight > total ? total : weight,
      sum: (direction * (start.sum - end.sum) * unit) << shift,
      total,
    };
  };
}

/**
 * The law of a family that is cut to a range. The ends of the range must be whole in the scale's
 * units.
 */
export function continuousLaw(range: Range, scale: Scale): Law {
  const { family, from, to } = range;
  const zero = fraction(0);
  const least = family.isPositive && (!from || isBelow(from, zero)) ? zero : from;
  const worst = scale.direction > 0n ? least : to;
  const side = Number(scale.direction);
  const size = once(() => range.size() + bitsOfUnit(scale));
  return {
    atoms: undefined,
    sigma: family.sigma,
    exact: false,
    bitsOfWeights: 0,
    worst: worst && (scale.direction * worst.numerator * tenTo(scale.decimals)) / worst.denominator,
    steepness: family.steepness + range.rarity - bitsOfUnit(scale),
    size,
    work: (bits) => {
      // A long walk spends most of its steps far out in the tail, where the series are longest.
      const each = 1.7 * family.effort[1] * range.work(bits);
      return { once: (Number(!!from) + Number(!!to)) * each, each };
    },
    tails: (bits, shift) => tailsOf(range, scale, bits, shift),
    percentile: (score) => range.shareBeyond(Number(score), -side),
    curve: once(() => curveOf(range, side)),
    draw: (random) => range.draw(random),
  };
}
