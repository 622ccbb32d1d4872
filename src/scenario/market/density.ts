// The density by which a score is weighed as evidence about its market. A list of prices has no
// density, and a law with a sharp end would rule out a market because of one score. So each law is
// smoothed with a little normal noise. Scores are counted in sds from the law's mean throughout.

import { exp, logOf } from "../../arithmetic/doubles.js";
import { clamp, tabulate } from "../../arithmetic/lists.js";
import { type Curve, scoreWithTail } from "../model/law.js";

/** A score is a _stray_ with this chance: a lowball or a slip, which says nothing about the market. */
const STRAYS = 0.05;

/** Strays have a Cauchy law about the law's own mean, with a scale of this many sds. */
const SCALE_OF_STRAYS = 4;

/** The density of an ordinary score over that of a stray is this factor times the smoothed density. */
export function oddsAgainstStray(z: number): number {
  const cauchy = SCALE_OF_STRAYS / (Math.PI * (SCALE_OF_STRAYS * SCALE_OF_STRAYS + z * z));
  return (1 - STRAYS) / (STRAYS * cauchy);
}

/** A density that is tabulated at `start`, `start` + `step` and so on, and is 0 beyond the table. */
export interface Density {
  readonly start: number;
  readonly step: number;
  readonly values: Float64Array;
}

/** The density at a place in its table, which need not be a whole number. */
export function densityAt(values: Float64Array, place: number): number {
  if (!(place >= 0 && place < values.length - 1)) return 0;
  const index = place | 0;
  return values[index] + (place - index) * (values[index + 1] - values[index]);
}

/** The table has this many entries for each sd of the noise. */
const STEPS_IN_NOISE = 8;

/** The noise is followed out to this many of its sds. */
const REACH_OF_NOISE = 6;

/** Scores that are more sds than this from the mean are left to the strays. */
const FURTHEST = 40;

/** The sd of the noise. A long tail has a narrow middle, which a wide noise would blur away. */
function noiseOf(curve: Curve, sd: number): number {
  const [upper, lower] = [0.25, 0.75].map((tail) => scoreWithTail(sd, [curve], tail));
  return clamp((0.4 * (upper - lower)) / (1.35 * sd), 0.15, 0.4);
}

/** The pair near (0, 1) at which a smooth function is highest, by trying steps that halve. */
function highestPoint(f: (move: number, stretch: number) => number): [number, number] {
  let [move, stretch, best] = [0, 1, f(0, 1)];
  for (let step = 1 / 8; step > 1e-3;) {
    const before = best;
    for (const [across, wider] of [
      [step, 1],
      [-step, 1],
      [0, 1 + step],
      [0, 1 / (1 + step)],
    ]) {
      const own = f(move + across, stretch * wider);
      if (own > best) [move, stretch, best] = [move + across, stretch * wider, own];
    }
    if (best === before) step /= 2;
  }
  return [move, stretch];
}

/** The smoothed density of a law with some variance. */
export function smoothedDensity(curve: Curve): Density {
  const { atLeast, kinks, mean } = curve;
  const sd = Math.sqrt(curve.variance);
  const noise = noiseOf(curve, sd);
  // The law is shrunk so that it has its own variance again once the noise is added.
  const shrink = Math.sqrt(1 - noise * noise);
  const step = noise / STEPS_IN_NOISE;
  /** A bin of the law is this many sds wide, and one step once it is shrunk. */
  const bin = step / shrink;
  const binOf = (x: number): number =>
    Math.round(clamp((x - mean) / sd, -FURTHEST, FURTHEST) / bin);
  const first = binOf(kinks[0]);
  const tails = tabulate(binOf(kinks[kinks.length - 1]) - first + 2, (at) =>
    atLeast(mean + sd * bin * (first + at - 0.5)),
  );
  const bins = tails
    .slice(1)
    .map((tail, at) => ({ at, z: bin * (first + at), chance: tails[at] - tail }))
    .filter(({ chance }) => chance > 1e-9);

  const reach = REACH_OF_NOISE * STEPS_IN_NOISE;
  const kernel = tabulate(2 * reach + 1, (at) => {
    const z = (at - reach) / STEPS_IN_NOISE;
    return exp((-z * z) / 2) / (noise * Math.sqrt(2 * Math.PI));
  });
  const values = new Float64Array(tails.length + 2 * reach);
  for (const { at, chance } of bins)
    for (let offset = 0; offset < kernel.length; offset++)
      values[at + offset] += chance * kernel[offset];
  const start = step * (first - reach);

  // Smoothing, and strays that stand in for the far tail, make the law's own scores look moved and
  // closer together. So the density is moved and stretched once, to fit the law itself best.
  const [move, stretch] = highestPoint((ownMove, ownStretch) => {
    let fit = 0;
    for (const { z, chance } of bins) {
      const density = densityAt(values, ((z - ownMove) / ownStretch - start) / step) / ownStretch;
      fit += chance * logOf(1 + oddsAgainstStray(z) * density);
    }
    return fit;
  });
  return {
    start: move + stretch * start,
    step: stretch * step,
    values: values.map((value) => value / stretch),
  };
}
