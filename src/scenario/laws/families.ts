import { exp, logOf, oneLessExp } from "../../arithmetic/doubles.js";
import {
  added,
  fraction,
  type Fraction,
  isBelow,
  multiplied,
  negated,
  scale,
  toDouble,
  toFixedPoint,
  wholeBits,
} from "../../arithmetic/fraction.js";
import { clamp } from "../../arithmetic/lists.js";
import { remembered } from "../../arithmetic/remembered.js";
import type { Random } from "../../random/generator.js";
import type { Moments } from "../model/law.js";
import { drawExponential, drawNormal } from "./draws.js";
import { fixedExp, fixedLog, standardNormal } from "./special.js";

// The families of continuous laws. A family can tell its tail in two ways: in fixed point to any
// number of bits, for the methods that prove their digits, and in doubles, for cutoffs and
// estimates. A fixed-point number is a bigint in units of 2^-bits. read/families.ts has the table
// of the families that a caller can name.

/**
 * The tail above a point x, in fixed point. `chance` is P(X > x). `sum` is the partial mean: the
 * mean of X where X > x, and of 0 elsewhere.
 */
export interface Above {
  readonly chance: bigint;
  readonly sum: () => bigint;
}

/**
 * A continuous law before it is cut to a range. Its scores are as the caller writes them, so prices
 * are not negated.
 */
export interface Family {
  /** Whether every score is above 0. */
  readonly isPositive: boolean;
  /** For a lognormal law, the sd of the logarithm of a score. */
  readonly sigma?: number;
  /** Both parts of {@link Above} are at most 2^errorBits units off. */
  readonly errorBits: number;
  /** The density is at most 2^steepness. */
  readonly steepness: number;
  /** The work of computing a chance, and a chance with its sum, where the normal law's is 1. */
  readonly effort: readonly [chance: number, both: number];
  /** The tail above x. With no x, that is the whole law. */
  readonly above: (x: Fraction | undefined, bits: number) => Above;
  /** In doubles: the chance of a score above x where `side` is 1, and below x where it is −1. */
  readonly beyond: (x: number, side: number) => number;
  readonly moments: Moments;
  /** A random score, given that it is from `low` to `high`. */
  readonly draw: (random: Random, low: number, high: number) => number;
}

/**
 * The coefficients of Taylor's series for the normal tail about the point `node`/8, the highest
 * power first. Within 1/16 of that point, the series is right to about 14 digits.
 */
function seriesAt(node: number): Float64Array {
  const z = node / 8;
  const bits = 64 + Math.ceil(0.73 * z * z);
  const { above, density } = standardNormal(toFixedPoint(fraction(node, 8), bits), bits);
  const [tail, peak] = [above, density].map((whole) =>
    toDouble(fraction(whole, 1n << BigInt(bits))),
  );
  const series = [tail];
  // The density's derivative is −z times the density, so each term follows from the two before.
  for (let [k, term, before] = [1, peak, 0]; k < 11 + z / 2; k++) {
    series.push(-term / k);
    [term, before] = [-(z * term + before) / k, term];
  }
  return Float64Array.from(series.reverse());
}

/** The series that have been needed so far, by node. */
const SERIES = /* @__PURE__ */ new Array<Float64Array | undefined>(8 * 36 + 1);

function normalTail(z: number): number {
  const size = Math.abs(z);
  let tail = 0;
  if (size < 36) {
    const node = (8 * size + 0.5) | 0;
    const series = (SERIES[node] ??= seriesAt(node));
    const offset = size - node / 8;
    for (let at = 0; at < series.length; at++) tail = tail * offset + series[at];
  }
  return z < 0 ? 1 - tail : tail;
}

const inverse = ({ numerator, denominator }: Fraction): Fraction =>
  fraction(denominator, numerator);

const wholeLaw = (bits: number, mean: () => bigint): Above => ({
  chance: 1n << BigInt(bits),
  sum: mean,
});

export function uniform(from: Fraction, to: Fraction): Family {
  const density = inverse(added(to, negated(from)));
  const [start, width] = [from, inverse(density)].map(toDouble);
  return {
    isPositive: false,
    errorBits: 0,
    steepness: wholeBits(density),
    effort: [0.1, 0.15],
    above: (x, bits) => {
      const least = !x || isBelow(x, from) ? from : isBelow(to, x) ? to : x;
      const chance = multiplied(added(to, negated(least)), density);
      const middle = multiplied(added(to, least), fraction(1, 2));
      return {
        chance: toFixedPoint(chance, bits),
        sum: () => toFixedPoint(multiplied(chance, middle), bits),
      };
    },
    beyond: (x, side) => clamp(side > 0 ? 1 - (x - start) / width : (x - start) / width, 0, 1),
    moments: { mean: start + width / 2, variance: (width * width) / 12 },
    draw: (random, low, high) => low + (high - low) * random.unit(),
  };
}

/**
 * The normal family. With z the standard score of x, the sum above x is mean × P(Z > z) + sd × the
 * density at z. That chance and that density are each under 3 units off.
 */
export function normal(mean: Fraction, sd: Fraction): Family {
  const [centre, width] = [toDouble(mean), toDouble(sd)];
  return {
    isPositive: false,
    errorBits: 3 + Math.max(wholeBits(mean), wholeBits(sd)),
    steepness: wholeBits(inverse(sd)),
    effort: [1, 1],
    above: (x, bits) => {
      if (!x) return wholeLaw(bits, () => toFixedPoint(mean, bits));
      const z = toFixedPoint(multiplied(added(x, negated(mean)), inverse(sd)), bits);
      const { above, density } = standardNormal(z, bits);
      return { chance: above, sum: () => scale(above, mean) + scale(density, sd) };
    },
    beyond: (x, side) => normalTail((side * (x - centre)) / width),
    moments: { mean: centre, variance: width * width },
    draw: (random, low, high) =>
      centre + width * drawNormal(random, (low - centre) / width, (high - centre) / width),
  };
}

/**
 * The lognormal family. With z the standard score of ln x, the sum above x is the law's mean times
 * P(Z > z − sigma). That chance is under 5 units off.
 */
export function lognormal(mu: Fraction, sigma: Fraction): Family {
  const [centre, width] = [toDouble(mu), toDouble(sigma)];
  const power = added(mu, multiplied(multiplied(sigma, sigma), fraction(1, 2)));
  const meanAt = remembered((bits) => fixedExp(power, bits));
  // Dividing by a small sigma magnifies an error, so ln x is computed with this many more bits.
  const narrowness = wholeBits(inverse(sigma));
  return {
    isPositive: true,
    sigma: width,
    errorBits: 4 + Math.max(Math.ceil(1.45 * toDouble(power)), 0),
    steepness: narrowness + Math.ceil(Math.LOG2E * ((width * width) / 2 - centre)) + 1,
    effort: [1.5, 3],
    above: (x, bits) => {
      if (!x || x.numerator <= 0n) return wholeLaw(bits, () => meanAt(bits));
      const finer = bits + narrowness;
      const z =
        scale(fixedLog(x, finer) - toFixedPoint(mu, finer), inverse(sigma)) >> BigInt(narrowness);
      return {
        chance: standardNormal(z, bits).above,
        sum: () =>
          (meanAt(bits) * standardNormal(z - toFixedPoint(sigma, bits), bits).above) >>
          BigInt(bits),
      };
    },
    beyond: (x, side) => normalTail((side * (logOf(x) - centre)) / width),
    moments: {
      mean: exp(centre + (width * width) / 2),
      variance: exp(2 * (centre + width * width)) * oneLessExp(width * width),
    },
    draw: (random, low, high) => {
      const [least, most] = [low, high].map((end) => (logOf(Math.max(end, 0)) - centre) / width);
      return exp(centre + width * drawNormal(random, least, most));
    },
  };
}

/**
 * The exponential family. The sum above x is (x + mean) times the chance. The chance rounds to 0
 * unless x is under `bits` times the mean, and `bits` is below 2^17, which bounds the sum's error.
 */
export function exponential(mean: Fraction): Family {
  const width = toDouble(mean);
  return {
    isPositive: true,
    errorBits: 19 + wholeBits(mean),
    steepness: wholeBits(inverse(mean)),
    effort: [0.5, 0.5],
    above: (x, bits) => {
      if (!x || x.numerator <= 0n) return wholeLaw(bits, () => toFixedPoint(mean, bits));
      const chance = fixedExp(negated(multiplied(x, inverse(mean))), bits);
      return { chance, sum: () => scale(chance, added(x, mean)) };
    },
    beyond: (x, side) => {
      const means = Math.max(x, 0) / width;
      return side > 0 ? exp(-means) : oneLessExp(means);
    },
    moments: { mean: width, variance: width * width },
    draw: (random, low, high) => {
      const start = Math.max(low, 0);
      return start + width * drawExponential(random, (high - start) / width);
    },
  };
}
