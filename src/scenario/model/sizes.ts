import { add, divide, floatToFixedPoint, toFloat } from "../../arithmetic/float.js";
import { fraction, type Fraction, multiplied } from "../../arithmetic/fraction.js";
import { bitLength, bitsOf } from "../../arithmetic/integers.js";
import type { Search, Sizes } from "./model.js";
import { meanToCome } from "./rounds.js";

export const CERTAIN = /* @__PURE__ */ fraction(1);
export const NEVER = /* @__PURE__ */ fraction(0);

/**
 * Entry k is P(N > from + k) / P(N ≥ from + k), where the pool's size N has a Poisson law. Each is
 * off by under 2^-(bits + 1).
 */
function poissonChances({ from, to }: Sizes, mean: Fraction, bits: number): Fraction[] {
  // The odds P(N > i) / P(N = i) are mean / (i + 1) times one more than the odds at i + 1. Each
  // size rounds three times, and the extra working bits absorb those roundings.
  const working = bits + bitsOf(16 * (to - from + 1));
  const unit = toFloat(1n, working);
  const denominator = 1n << BigInt(bits + 1);
  const chances = new Array<Fraction>(to - from);
  for (let size = to - 1, whole = unit; size >= from; size--) {
    const above = toFloat(whole.mantissa * mean.numerator, working, whole.exponent);
    const below = { mantissa: mean.denominator * BigInt(size + 1), exponent: 0 };
    const odds = divide(above, below, working);
    whole = add(unit, odds, working);
    const numerator = floatToFixedPoint(divide(odds, whole, working), bits + 1);
    chances[size - from] = { numerator, denominator };
  }
  return chances;
}

/**
 * Entry k is P(N > from + k) / P(N ≥ from + k), where each size has a weight. Weights of very
 * different sizes would give long fractions, so each fraction keeps only the bits that count.
 */
function weightedChances(weights: readonly bigint[], bits: number): Fraction[] {
  const chances = new Array<Fraction>(weights.length);
  for (let index = weights.length - 1, beyond = 0n; index >= 0; index--) {
    const whole = beyond + weights[index];
    const dropped = BigInt(Math.max(bitLength(whole) - bits - 8, 0));
    chances[index] = { numerator: beyond >> dropped, denominator: whole >> dropped };
    beyond = whole;
  }
  return chances;
}

/**
 * Gives the chance that there is a candidate at `position`, given that there was one just before.
 * The position must be at most `to`. The chance is within 2^-bits, and exact if the size is known
 * or uniform.
 */
export function chanceOfAnother(sizes: Sizes, bits: number): (position: number) => Fraction {
  const { from, to, shape } = sizes;
  const table =
    shape &&
    ("weights" in shape
      ? weightedChances(shape.weights, bits)
      : poissonChances(sizes, shape.poisson, bits));
  return (position) => {
    if (position <= from) return CERTAIN;
    return table ? table[position - 1 - from] : fraction(to - position + 1, to - position + 2);
  };
}

/** {@link chanceOfAnother} with enough bits for a backward induction whose values have `bits`. */
export function chanceForWalk(
  search: Search,
  bits: number,
  sizes: Sizes = search.sizes,
): (position: number) => Fraction {
  return chanceOfAnother(sizes, bitsOfChances(search, bits));
}

/**
 * The bits that a chance needs in a backward induction whose values have `bits`. A value can be a
 * few times n + `choices` times the largest amount, and the extra bits keep its product with the
 * chance within one unit of the last bit.
 */
export function bitsOfChances(search: Search, bits: number): number {
  return bits + 8 + bitsOf(meanToCome(search, 0) + search.choices);
}

/** Whether the pool can have exactly this size. */
export function isPossible({ from, to, shape }: Sizes, size: number): boolean {
  if (size < from || size > to) return false;
  return !shape || !("weights" in shape) || shape.weights[size - from] > 0n;
}

export function hasOneSize(sizes: Sizes): boolean {
  for (let size = sizes.from; size < sizes.to; size++) if (isPossible(sizes, size)) return false;
  return true;
}

/** The discount for going on from `position`. Seeing the first candidate is not a delay. */
export function discountFrom({ discount }: Search, position: number): Fraction {
  return position === 0 ? CERTAIN : discount;
}

/** How many bits the acceptance and the discount have. Longer ones make each product slower. */
export function bitsOfFactors({ acceptance, discount }: Search): number {
  return bitLength(acceptance.denominator) + bitLength(discount.denominator);
}

/**
 * The factor on the values of the next position: the chance `another` that it exists, times the
 * discount.
 */
export function weightOfNext(search: Search, position: number, another: Fraction): Fraction {
  return multiplied(another, discountFrom(search, position));
}
