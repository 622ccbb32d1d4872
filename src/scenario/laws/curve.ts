// A continuous law in doubles, for the methods that integrate over its scores, and the law that
// results when the scores of any law are moved.

import { countBelow } from "../../arithmetic/first-true.js";
import { integrate } from "../../arithmetic/integrate.js";
import { clamp } from "../../arithmetic/lists.js";
import { once } from "../../arithmetic/remembered.js";
import { Random } from "../../random/generator.js";
import type { Curve, Moments } from "../model/law.js";
import type { Range } from "./range.js";

/**
 * A curve ends where its tails are this small. The tail on the good side is followed further, since
 * a search with many candidates reaches far into it.
 */
const [BAD_TAIL, GOOD_TAIL] = [1e-17, 1e-40];

/** The chance of a score above x where `side` is 1, and below x where it is −1. */
type Tail = (x: number, side: number) => number;

type LazyMoments = Record<keyof Moments, () => number>;

/**
 * The mean and the variance of a law, as integrals of its two tails out to its `ends`. `centre` is
 * any usual score, and `width` is roughly how far apart two scores lie. Each is computed when it is
 * first asked for.
 */
function momentsOf(tail: Tail, ends: Float64Array, centre: number, width: number): LazyMoments {
  const endOn = (side: number): number => ends[(side + 1) / 2];
  const beyondCentre = (side: number): number =>
    side * integrate((x) => tail(x, side), centre, endOn(side), 1e-12 * width);
  const mean = once(() => centre + beyondCentre(1) - beyondCentre(-1));
  // The variance is the integral of both tails over the squared distance from the mean.
  const squaresOn = (side: number): number => {
    const far = endOn(side) - mean();
    const beyond = (square: number): number => tail(mean() + side * Math.sqrt(square), side);
    return integrate(beyond, 0, far * far, 1e-9 * width * width);
  };
  return { mean, variance: once(() => squaresOn(1) + squaresOn(-1)) };
}

/** The mean and the variance of a finite law with these rising scores. */
function momentsOfScores(atLeast: Curve["atLeast"], scores: Float64Array): LazyMoments {
  const meanOf = (of: (x: number) => number): number =>
    scores.reduce((sum, x, at) => {
      const chance = atLeast(x) - atLeast(scores.at(at + 1) ?? Infinity);
      return sum + chance * of(x);
    }, 0);
  const mean = once(() => meanOf((x) => x));
  return { mean, variance: once(() => meanOf((x) => (x - mean()) * (x - mean()))) };
}

/** The curve of a law that is cut to a range. `direction` is −1 where lower scores are better. */
export function curveOf(range: Range, direction: number): Curve {
  const { family, low, high } = range;
  const tail: Tail = (x, side) => range.shareBeyond(direction * x, direction * side);
  // Two draws tell roughly where the law lies, and how wide it is.
  const random = new Random(0);
  const [centre, other] = [direction * range.draw(random), direction * range.draw(random)];
  const width = Math.abs(centre - other) || Math.abs(centre) * Number.EPSILON || 1;
  const least = Math.max(low, family.isPositive ? 0 : -Infinity);
  const endOn = (side: number, chance: number): number => {
    let x = centre;
    for (let far = width; tail(x, side) > chance; far *= 1.5) x = centre + side * far;
    return direction * clamp(direction * x, least, high);
  };
  const kinks = Float64Array.of(endOn(-1, BAD_TAIL), endOn(1, GOOD_TAIL));
  const isWhole = family.beyond(low, -1) === 0 && family.beyond(high, 1) === 0;
  const cut = momentsOf(tail, kinks, centre, width);
  const mean = isWhole ? direction * family.moments.mean : cut.mean();
  const variance = isWhole ? family.moments.variance : cut.variance();
  const atLeast = isWhole
    ? (x: number): number => family.beyond(direction * x, direction)
    : (x: number): number => tail(x, 1);
  const below = (x: number): number => tail(x, -1);
  return { atLeast, below, kinks, isFinite: false, isPositive: least >= 0, mean, variance };
}

/**
 * The law of `to(x)`, where x has the law `curve`. `to` rises, and `back` is its inverse. The moments
 * are integrated when they are asked for, unless they are `known`.
 */
export function mappedCurve(
  curve: Curve,
  to: (x: number) => number,
  back: (y: number) => number,
  known?: Moments,
): Curve {
  const { isFinite, isPositive } = curve;
  const kinks = curve.kinks.map(to);
  // A finite law is looked up by index, since a rounding in `back` could pass one of its scores.
  const atLeast = isFinite
    ? (y: number): number => curve.atLeast(curve.kinks.at(countBelow(kinks, y)) ?? Infinity)
    : (y: number): number => curve.atLeast(back(y));
  const below = (y: number): number => (isFinite ? 1 - atLeast(y) : curve.below(back(y)));
  if (known) return { atLeast, below, kinks, isFinite, isPositive, ...known };
  const tail: Tail = (y, side) => (side > 0 ? atLeast(y) : below(y));
  const centre = to(curve.mean);
  const moments = isFinite
    ? momentsOfScores(atLeast, kinks)
    : momentsOf(tail, kinks, centre, centre - to(curve.mean - Math.sqrt(curve.variance)));
  return {
    atLeast,
    below,
    kinks,
    isFinite,
    isPositive,
    get mean() {
      return moments.mean();
    },
    get variance() {
      return moments.variance();
    },
  };
}
