import { fraction, type Fraction, isBelow, negated, toDouble } from "../../arithmetic/fraction.js";
import { abs, bitLength } from "../../arithmetic/integers.js";
import { clamp } from "../../arithmetic/lists.js";
import type { Random } from "../../random/generator.js";
import { weightOf } from "../model/budget.js";
import type { Family } from "./families.js";

/** A range that holds less than 2^-RAREST of its family is refused. That is under 10^-100. */
const RAREST = 340;

/**
 * A mean absolute score that cannot be told from 0 with this many bits is taken to be 2^-MOST_BITS.
 */
const MOST_BITS = 4096;

/**
 * A family that is truncated to the scores from `from` to `to`. Either end may be missing. A chance
 * within the range is a chance of the family over that of the whole range.
 */
export class Range {
  /**
   * The range holds at least 2^-rarity of its family. This is Infinity if it holds too little to
   * use.
   */
  readonly rarity: number = 0;
  readonly low: number;
  readonly high: number;
  private share: number | undefined;

  constructor(
    readonly family: Family,
    readonly from: Fraction | undefined,
    readonly to: Fraction | undefined,
  ) {
    [this.low, this.high] = [from ? toDouble(from) : -Infinity, to ? toDouble(to) : Infinity];
    if (!from && !to) return;
    // Few bits settle a usual range, and only a range far out in a tail needs them all.
    for (const most of [32, RAREST]) {
      const bits = most + family.errorBits + 8;
      this.rarity = bits - (bitLength(abs(this.between(from, to, bits).weight)) - 5);
      if (this.rarity <= most + 5) return;
    }
    this.rarity = Infinity;
  }

  /**
   * How many bits to ask of the family, so that a chance within the range is right to `bits`.
   * `parts` is the number of differences of tails that are added up to that chance.
   */
  workingBits(bits: number, parts: number = 1): number {
    return bits + this.family.errorBits + this.rarity + bitLength(BigInt(parts)) + 4;
  }

  /** The work of evaluating the normal law once, for a chance that is right to `bits`. */
  work(bits: number): number {
    const working = this.workingBits(bits);
    return 0.55 * working * weightOf(working, working);
  }

  /**
   * The family's chance and partial mean between two points. Each is at most 2^(errorBits + 1)
   * units off.
   */
  between(
    low: Fraction | undefined,
    high: Fraction | undefined,
    bits: number,
  ): { weight: bigint; sum: bigint } {
    const [start, end] = [this.family.above(low, bits), high && this.family.above(high, bits)];
    return { weight: start.chance - (end?.chance ?? 0n), sum: start.sum() - (end?.sum() ?? 0n) };
  }

  /** A whole number k such that the mean absolute score is at least 2^k, and under 2^(k + 6). */
  size(): number {
    const { from, to } = this;
    const zero = fraction(0);
    // The scores change sign at `turn`, which is 0 or else the end of the range that is nearest to 0.
    const turn = from && isBelow(negated(from), zero) ? from : to && isBelow(to, zero) ? to : zero;
    for (let bits = 16; ; bits *= 4) {
      const working = this.workingBits(bits);
      const [below, above] = [this.between(from, turn, working), this.between(turn, to, working)];
      const size =
        bitLength(abs(above.sum - below.sum)) - bitLength(below.weight + above.weight) - 3;
      if (size > 4 - bits || bits >= MOST_BITS) return Math.max(size, -MOST_BITS);
    }
  }

  /** The share of the range that lies above x, or with a `side` of −1 below it. */
  shareBeyond(x: number, side: number): number {
    const { family, low, high } = this;
    if (x <= low || x >= high) return Number(x <= low === side > 0);
    // The smaller of the two tails has the digits, however far out the range lies.
    const between = (from: number, to: number): number => {
      const above = family.beyond(from, 1);
      return above < 0.5
        ? above - family.beyond(to, 1)
        : family.beyond(to, -1) - family.beyond(from, -1);
    };
    return (side > 0 ? between(x, high) : between(low, x)) / (this.share ??= between(low, high));
  }

  draw(random: Random): number {
    const { low, high } = this;
    return clamp(this.family.draw(random, low, high), low, high);
  }
}
