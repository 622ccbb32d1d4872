// What the scores seen say about the level and the spread of a market.
//
// Under the prior, the level over its error has Student's t law with 4 degrees of freedom. Its long
// tails let enough scores outweigh any belief. The logarithm of the spread factor is normal, and is
// cut off below. Each score comes from the moved and stretched law, or else is a stray. So scores
// that agree are believed, however far away they lie, and a lone one is not.

import { exp, logOf } from "../../arithmetic/doubles.js";
import { clamp, minOf } from "../../arithmetic/lists.js";
import type { LawOnAxis } from "./axis.js";
import { LEAST_SPREAD } from "./change.js";
import { densityAt, oddsAgainstStray } from "./density.js";
import { constant, type Parameter, type Posterior, posteriorOf } from "./posterior.js";

/** The scores of one law, as distances from its mean on the axis, in rising order. */
export interface Sample {
  readonly law: LawOnAxis;
  readonly residuals: Float64Array;
}

/** The estimates need be no finer than this, in sds or as a share of a factor. */
const RESOLUTION = 0.03;

/** A score that is more sds than this from its law counts as that far. It is a stray in any case. */
const FURTHEST = 1e12;

/** A product of likelihoods is moved into a sum of logarithms once it passes this. */
const LARGE = 1e250;

/** The knots that lie from `low` to `high`, with those two ends, in rising order. */
function knotsWithin(low: number, high: number, inner: readonly number[]): number[] {
  const all = [low, high, ...inner.filter((knot) => knot > low && knot < high)];
  return [...new Set(all)].sort((a, b) => a - b);
}

/**
 * The level, whose coordinate is t / √(4 + t²) for t = level / `error`. That runs from −1 to 1, and
 * the prior's density in it is a parabola. The first panels end at the `anchors`, where the scores
 * lie, so that no peak is missed.
 */
function levelOf(error: number, sd: number, anchors: readonly number[]): Parameter {
  const coordinateOf = (level: number): number => {
    const t = clamp(level / error, -1e7, 1e7);
    return t / Math.sqrt(4 + t * t);
  };
  return {
    knots: knotsWithin(-1, 1, [0, ...anchors.map(coordinateOf)]),
    valueAt: (own) => (error * 2 * own) / Math.sqrt((1 - own) * (1 + own)),
    logPriorAt: (own) => logOf((1 - own) * (1 + own)),
    isResolved: (least, most) => most - least < Math.min(RESOLUTION * sd, error / 4),
  };
}

/** A factor whose logarithm is normal with the sd `error`. Its coordinate is that logarithm. */
export function factorOf(
  error: number,
  low: number,
  high: number,
  likely: number[] = [],
): Parameter {
  return {
    knots: knotsWithin(low, high, [-1.5 * error, 0, 1.5 * error, 4 * error, ...likely]),
    valueAt: exp,
    logPriorAt: (own) => (-own * own) / (2 * error * error),
    isResolved: (least, most) => most < least * (1 + Math.min(RESOLUTION, error / 4)),
  };
}

/** The logarithm of how much likelier a market makes the scores than if all of them were strays. */
function likelihoodOf(samples: readonly Sample[]): (level: number, spread: number) => number {
  const parts = samples.map(({ law, residuals }) => {
    const zs = residuals.map((residual) => clamp(residual / law.sd, -FURTHEST, FURTHEST));
    return { sd: law.sd, density: law.density(), zs, odds: zs.map(oddsAgainstStray) };
  });
  return (level, spread) => {
    const shrink = 1 / spread;
    let product = 1;
    let sum = 0;
    for (const { sd, density, zs, odds } of parts) {
      const { start, step, values } = density;
      // A score z stands at z × `slope` + `offset` in the table of the density.
      const slope = shrink / step;
      const offset = (-level / sd) * slope - start / step;
      for (let at = 0; at < zs.length; at++) {
        product *= 1 + odds[at] * shrink * densityAt(values, zs[at] * slope + offset);
        if (product > LARGE) {
          sum += logOf(product);
          product = 1;
        }
      }
    }
    return sum + logOf(product);
  };
}

/** Where the level may peak: at the median of some sorted residuals, and at a group far to either side. */
function anchorsOf(sorted: Float64Array, sd: number): number[] {
  const last = sorted.length - 1;
  if (last < 0) return [];
  const median = (sorted[Math.floor(last / 2)] + sorted[Math.ceil(last / 2)]) / 2;
  const tenth = Math.floor(sorted.length / 10);
  return [
    Math.min(sorted[tenth], median - sd),
    median,
    Math.max(sorted[last - tenth], median + sd),
  ];
}

/** The posterior of the level and the spread factor. An error of 0 fixes either. */
export function posteriorOfScores(
  samples: readonly Sample[],
  levelError: number,
  spreadError: number,
): Posterior {
  const all =
    samples.length === 1
      ? samples[0].residuals
      : Float64Array.from(samples.flatMap(({ residuals }) => [...residuals])).sort();
  const sd = minOf(samples, ({ law }) => law.sd);
  // No stretch beyond a few times the furthest score makes the scores likelier.
  const furthest = Math.min(Math.max(-all[0], all[all.length - 1]) / sd, FURTHEST);
  const widest = Math.max(5 * spreadError, all.length > 0 ? logOf(furthest) + 2 : 0);
  return posteriorOf(
    levelError > 0 ? levelOf(levelError, sd, anchorsOf(all, sd)) : constant(0),
    spreadError > 0 ? factorOf(spreadError, logOf(LEAST_SPREAD), widest) : constant(1),
    likelihoodOf(samples),
  );
}
