import { countBelow, firstTrue } from "../../arithmetic/first-true.js";
import { fraction, type Fraction, toDouble } from "../../arithmetic/fraction.js";
import { abs, bitLength, larger } from "../../arithmetic/integers.js";
import { clamp, runningSums, sumOf } from "../../arithmetic/lists.js";
import { once } from "../../arithmetic/remembered.js";
import { ownDecimal } from "../../arithmetic/written.js";
import type { Random } from "../../random/generator.js";
import { compareScores, type Score } from "../../selection/scores.js";
import { weightOf } from "../model/budget.js";
import {
  type Atoms,
  type Curve,
  inDoubles,
  type Law,
  type Scale,
  type Tails,
} from "../model/law.js";
import type { Sizes } from "../model/model.js";
import { quickScore } from "../model/players.js";

// Finite laws. Their atoms are the scores that can happen, best first, each with a whole number as
// its weight. `listedLaw` makes one from a list, and stepped.ts makes one from a family on a grid.

/** Orders scores best first. */
export const descending = (a: bigint, b: bigint): number => (a < b ? 1 : a > b ? -1 : 0);

/** A decimal of up to 15 digits is written the same as its nearest double. */
const FIFTEEN_DIGITS = 1_000_000_000_000_000n;

/**
 * Gives a function that turns the entry at an index of `wholes` back into a score as the caller
 * writes it. That is a number where a double can stand for it, and otherwise a Decimal.
 */
export function scoresOf(wholes: readonly bigint[], scale: Scale): (index: number) => Score {
  let known: (Score | undefined)[] | undefined;
  const scoreOf = (whole: bigint): Score => {
    const own = scale.direction * whole;
    const isShort = abs(own) < FIFTEEN_DIGITS && scale.decimals <= 22;
    return isShort ? inDoubles(scale, own) : quickScore(ownDecimal(`${own}e-${scale.decimals}`));
  };
  return (index) =>
    ((known ??= new Array<undefined>(wholes.length))[index] ??= scoreOf(wholes[index]));
}

/** The least whole number that is not below x. */
function ceiling({ numerator, denominator }: Fraction): bigint {
  return numerator > 0n ? (numerator + denominator - 1n) / denominator : numerator / denominator;
}

/** The number of bits in the score that is furthest from 0. The scores must be in order. */
export function bitsOfScores(scores: readonly bigint[]): number {
  return Math.max(bitLength(abs(scores[0])), bitLength(abs(scores[scores.length - 1])));
}

/**
 * The tails of a finite law. With running sums of the weights and of the weighted scores, each tail
 * is one binary search.
 */
function tailsOfAtoms({ scores, weights: weightsAt }: Atoms, bits: number, shift: bigint): Tails {
  const own = weightsAt(Math.max(bits, Number(shift) + bitsOfScores(scores)) + 2);
  const [weights, sums] = [own, own.map((weight, at) => weight * scores[at])].map(runningSums);
  const total = weights[scores.length];
  return (cutoff) => {
    const least = cutoff && ceiling(cutoff);
    const count = firstTrue(
      0,
      scores.length - 1,
      (at) => least !== undefined && scores[at] < least,
    );
    return { weight: weights[count], sum: sums[count] << shift, total };
  };
}

/** The largest whole k such that the mean absolute score is at least 2^k. */
export function sizeOfAtoms(scores: readonly bigint[], weights: readonly bigint[]): number {
  const total = weights.reduce((sum, weight) => sum + weight, 0n);
  const mass = weights.reduce((sum, weight, index) => sum + weight * abs(scores[index]), 0n);
  // `bitLength` can be three too high, so the last few bits are settled by comparing.
  const reaches = (size: number): boolean =>
    size < 0 ? mass << BigInt(-size) >= total : mass >= total << BigInt(size);
  const least = bitLength(mass) - bitLength(total) - 4;
  return firstTrue(least + 1, least + 7, (size) => !reaches(size)) - 1;
}

/**
 * Draws an index with chances in proportion to some weights. A guide table says where to start
 * searching the running sums for each slice of the draws, so a draw takes two steps on average.
 */
export function indexDrawer(weights: readonly number[]): (random: Random) => number {
  let total = 0;
  const running = Float64Array.from(weights, (weight) => (total += weight));
  const last = running.length - 1;
  const indexFrom = (index: number, share: number): number => {
    while (index < last && running[index] <= share * total) index++;
    return index;
  };
  // With a power of two, the edges of the slices are exact.
  let slices = 1;
  while (slices < running.length) slices *= 2;
  const guide = new Uint32Array(slices);
  for (let slice = 1; slice < slices; slice++)
    guide[slice] = indexFrom(guide[slice - 1], slice / slices);
  return (random) => {
    const share = random.unit();
    return indexFrom(guide[Math.floor(share * slices)], share);
  };
}

/** Whole weights of any length as doubles, scaled so that the largest is 1. */
function inProportion(weights: readonly bigint[]): number[] {
  const most = weights.reduce(larger);
  return weights.map((weight) => toDouble(fraction(weight, most)));
}

/** Compares two scores, which count as equal if they are no more than `near` apart. */
export function compareNear(a: Score, b: Score, near: number): number {
  return near > 0 && Math.abs(Number(a) - Number(b)) <= near ? 0 : compareScores(a, b);
}

/** Weights that are right to this many bits will do for chances in doubles. */
const BITS_OF_SHARES = 80;

/**
 * The parts of a law that follow from its atoms alone, and `scoreAt`, which gives the atom at an
 * index as the caller writes it. Where there is a `step`, the percentile of a score within half a
 * step of an atom is that of the atom.
 */
export function finiteLaw(
  atoms: Atoms,
  scale: Scale,
  step?: number,
): Omit<Law, "exact" | "bitsOfWeights" | "size" | "work" | "draw"> & {
  scoreAt: (index: number) => Score;
} {
  const { scores, weights } = atoms;
  const [last, scoreAt] = [scores.length - 1, scoresOf(scores, scale)];
  /** Entry i is the chance of one of the best i scores. */
  const shares = once(() => {
    const sums = runningSums(weights(BITS_OF_SHARES));
    const denominator = sums[last + 1];
    return sums.map((numerator) => toDouble({ numerator, denominator }));
  });
  const percentile = (score: Score): number => {
    const lead = (index: number): number =>
      Number(scale.direction) * compareNear(score, scoreAt(index), (step ?? 0) / 2);
    const index = firstTrue(0, last, (at) => lead(at) >= 0);
    return 1 - (shares()[index] + shares()[index + Number(index <= last && lead(index) === 0)]) / 2;
  };
  const curve = once((): Curve => {
    const [better, falling] = [shares(), scores.map((score) => inDoubles(scale, score))];
    const meanOf = (of: (x: number) => number): number =>
      sumOf(falling, (x, at) => (better[at + 1] - better[at]) * of(x));
    const [mean, kinks] = [meanOf((x) => x), Float64Array.from(falling).reverse()];
    const variance = last === 0 ? 0 : meanOf((x) => (x - mean) * (x - mean));
    const atLeast = (x: number): number => better[last + 1 - countBelow(kinks, x)];
    const isPositive = scale.direction > 0n ? kinks[0] > 0 : kinks[last] < 0;
    const below = (x: number): number => 1 - atLeast(x);
    return { atLeast, below, kinks, isFinite: true, isPositive, mean, variance };
  });
  const tails: Law["tails"] = (bits, shift) => tailsOfAtoms(atoms, bits, shift);
  return {
    atoms,
    step,
    worst: scores[last],
    steepness: -Infinity,
    tails,
    percentile,
    curve,
    scoreAt,
  };
}

/**
 * Some scores in falling order. A typed array sorts several times as fast, where it can hold them.
 */
function sortedBestFirst(scores: readonly bigint[]): Iterable<bigint> {
  const packed = new BigInt64Array(scores);
  const isExact = scores.every((score, index) => score === packed[index]);
  return isExact ? packed.sort().reverse() : [...scores].sort(descending);
}

/**
 * The law of a list of scores in whole units, which may come in any order and repeat. Prices must
 * not be negated yet. With no weights `given`, each entry is as likely.
 */
export function listedLaw(
  wholes: readonly bigint[],
  given: readonly bigint[] | undefined,
  scale: Scale,
  step?: number,
): Law {
  const entries = scale.direction > 0n ? wholes : wholes.map((whole) => -whole);
  const [scores, weights]: bigint[][] = [[], []];
  const add = (score: bigint, weight: bigint): void => {
    if (scores.at(-1) === score) weights[weights.length - 1] += weight;
    else if (weight > 0n) {
      scores.push(score);
      weights.push(weight);
    }
  };
  if (given) {
    const order = [...entries.keys()].sort((a, b) => descending(entries[a], entries[b]));
    for (const index of order) add(entries[index], given[index]);
  } else {
    for (const score of sortedBestFirst(entries)) add(score, 1n);
  }
  const { scoreAt, ...law } = finiteLaw({ scores, weights: () => weights }, scale, step);
  const bitsOfWeights = bitLength(weights.reduce((sum, weight) => sum + weight));
  const drawer = once(() => indexDrawer(inProportion(weights)));
  return {
    ...law,
    exact: true,
    bitsOfWeights,
    size: once(() => sizeOfAtoms(scores, weights)),
    work: (bits) => ({
      once: 3 * scores.length * weightOf(bitsOfWeights, bitsOfScores(scores)),
      each: 4 * weightOf(bits, bitsOfWeights),
    }),
    draw: (random) => scoreAt(drawer()(random)),
  };
}

/** The chance of each size from `from` to `to`, scaled so that the largest is 1. */
export function weightsOfSizes({ from, to, shape }: Sizes): number[] {
  if (!shape) return new Array<number>(to - from + 1).fill(1);
  if ("weights" in shape) return inProportion(shape.weights);
  const mean = Math.min(toDouble(shape.poisson), 1e300);
  const mode = clamp(Math.floor(mean), from, to);
  const weights = new Array<number>(to - from + 1).fill(1);
  for (let size = mode + 1; size <= to; size++)
    weights[size - from] = (weights[size - from - 1] * mean) / size;
  for (let size = mode; size > from; size--)
    weights[size - from - 1] = (weights[size - from] * size) / mean;
  return weights;
}
