import { fraction, type Fraction, toDouble } from "../../arithmetic/fraction.js";
import { bitLength, tenTo } from "../../arithmetic/integers.js";
import { tabulate } from "../../arithmetic/lists.js";
import { once } from "../../arithmetic/remembered.js";
import { weightOf } from "../model/budget.js";
import type { Law, Scale } from "../model/law.js";
import { bitsOfUnit } from "./continuous.js";
import type { Family } from "./families.js";
import { bitsOfScores, finiteLaw, sizeOfAtoms } from "./finite.js";
import { Range } from "./range.js";

// Finite laws that come from a family and a `step`. Their weights are not exact, so they are
// computed to as many bits as a method asks for.

/** The scores `first`, `first` + `step` and so on, in whole units. Prices are not negated. */
interface Grid {
  readonly first: bigint;
  readonly step: bigint;
  readonly count: number;
  /** The top score, which may be a millionth of a step off the grid. */
  readonly last: bigint;
}

export function scoresOnGrid({ first, step, count, last }: Grid): bigint[] {
  return tabulate(count, (index) => (index === count - 1 ? last : first + step * BigInt(index)));
}

/** The point half a step below the score at an index, in the caller's units. */
function boundaryOf({ first, step }: Grid, index: number, decimals: number): Fraction {
  return fraction(2n * first + step * BigInt(2 * index - 1), 2n * tenTo(decimals));
}

/**
 * The range that a grid covers, which reaches half a step past each end. For a family of positive
 * scores, the grid first loses the scores that lie too low to get any weight.
 */
export function coveredBy(
  family: Family,
  { first, step, count, last }: Grid,
  decimals: number,
): { grid: Grid; range: Range } {
  const lowest = 2n * first + step;
  const dropped =
    family.isPositive && lowest <= 0n ? Math.min(Number(-lowest / (2n * step)) + 1, count) : 0;
  const grid = { first: first + step * BigInt(dropped), step, count: count - dropped, last };
  const [from, to] = [0, grid.count].map((index) => boundaryOf(grid, index, decimals));
  return { grid, range: new Range(family, from, to) };
}

/**
 * The finite law in which each score of a grid weighs what a family holds within half a step of it.
 */
export function steppedLaw(range: Range, grid: Grid, scale: Scale): Law {
  const { family } = range;
  const { count } = grid;
  const bestFirst = (list: bigint[]): bigint[] => (scale.direction > 0n ? list.reverse() : list);
  const scores = bestFirst(scoresOnGrid(grid).map((score) => scale.direction * score));
  let finest = { bits: -Infinity, weights: [0n] };
  const weights = (bits: number): bigint[] => {
    if (bits <= finest.bits) return finest.weights;
    const working = range.workingBits(bits, count);
    const above = (index: number): bigint =>
      family.above(boundaryOf(grid, index, scale.decimals), working).chance;
    let last = above(0);
    const rising = tabulate(count, (index) => {
      const next = above(index + 1);
      const weight = last - next;
      last = next;
      return weight > 0n ? weight : 0n;
    });
    finest = { bits, weights: bestFirst(rising) };
    return finest.weights;
  };
  const size = once(() => {
    // Rounding to the grid moves a score by half a step at most, which matters only if the step is
    // coarse.
    const unrounded = range.size() + bitsOfUnit(scale);
    if (unrounded > bitLength(grid.step)) return unrounded - 1;
    for (let bits = 32; ; bits *= 4) {
      const own = sizeOfAtoms(scores, weights(bits + bitsOfScores(scores)));
      if (own > 4 - bits || bits * count > 1e7 || bits > 4096) return own;
    }
  });
  const start = toDouble(boundaryOf(grid, 0, scale.decimals));
  const width = toDouble(fraction(grid.step, tenTo(scale.decimals)));
  const { scoreAt, ...law } = finiteLaw({ scores, weights }, scale, width);
  return {
    ...law,
    sigma: family.sigma,
    exact: false,
    bitsOfWeights: 0,
    size,
    work: (bits) => ({
      once: count * (3 + family.effort[0] * range.work(bits)),
      each: 4 * weightOf(bits, bits),
    }),
    draw: (random) => {
      const index = Math.min(Math.floor((range.draw(random) - start) / width), count - 1);
      return scoreAt(scale.direction > 0n ? count - 1 - index : index);
    },
  };
}
