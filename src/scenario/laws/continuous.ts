import { fraction, type Fraction, isBelow } from "../../arithmetic/fraction.js";
import { bitLength, tenTo } from "../../arithmetic/integers.js";
import { integrate } from "../../arithmetic/integrate.js";
import { clamp } from "../../arithmetic/lists.js";
import { once } from "../../arithmetic/remembered.js";
import { Random } from "../../random/generator.js";
import type { Curve, Law, Scale, Tails } from "../model/law.js";
import type { Range } from "./range.js";

const LOG2_OF_TEN = Math.LN10 * Math.LOG2E;

/** How many bits a size gains in whole units, rounded down. */
export function bitsOfUnit({ decimals }: Scale): number {
  return Math.floor(decimals * LOG2_OF_TEN);
}

function tailsOf(range: Range, { direction, decimals }: Scale, bits: number, shift: bigint): Tails {
  const { family, from, to } = range;
  const unit = tenTo(decimals);
  const working = range.working(Math.max(bits, Number(shift) + bitLength(unit)));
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

/** A curve ends where its tails are this small. The good one is followed further, since it multiplies the best scores. */
const [BAD_TAIL, GOOD_TAIL] = [1e-17, 1e-40];

function curveOf(range: Range, side: number): Curve {
  const { isPositive } = range.family;
  const beyond = (x: number, way: number): number => range.shareBeyond(side * x, side * way);
  // Two draws tell roughly where the law lies, and how wide it is.
  const random = new Random(0);
  const [centre, other] = [side * range.draw(random), side * range.draw(random)];
  const width = Math.abs(centre - other) || Math.abs(centre) * Number.EPSILON || 1;
  const endOf = (way: number, tail: number): number => {
    let x = centre;
    for (let far = width; beyond(x, way) > tail; far *= 1.5) x = centre + way * far;
    return side * clamp(side * x, Math.max(range.low, isPositive ? 0 : -Infinity), range.high);
  };
  const kinks = Float64Array.of(endOf(-1, BAD_TAIL), endOf(1, GOOD_TAIL));
  /** The integral of one tail from a point outwards. */
  const outwards = (from: number, way: number): number =>
    way * integrate((x) => beyond(x, way), from, kinks[(way + 1) / 2], 1e-12 * width);
  const mean = centre + outwards(centre, 1) - outwards(centre, -1);
  // The variance is the integral of both tails over the squared distance from the mean.
  const squares = (way: number): number => {
    const far = kinks[(way + 1) / 2] - mean;
    const tail = (square: number): number => beyond(mean + way * Math.sqrt(square), way);
    return integrate(tail, 0, far * far, 1e-9 * width * width);
  };
  const variance = squares(1) + squares(-1);
  return { atLeast: (x) => beyond(x, 1), kinks, isFinite: false, mean, variance };
}

/** The law of a family that is cut to a range. The ends of the range are whole in the scale. */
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
