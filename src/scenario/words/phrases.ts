import type { Decimal } from "decimal.js";

/** An amount as a sentence shows it, rounded to `digits` significant digits. */
export function figure(value: Decimal, digits: number = 6): string {
  // Up to 15 whole digits are kept as well, so that a price of 1,234,567 is told in full.
  return value
    .toSignificantDigits(Math.min(Math.max(digits, value.e + 1), Math.max(digits, 15)))
    .toString();
}

export function ordinal(rank: number): string {
  const isTeen = Math.floor(rank / 10) % 10 === 1;
  return `${rank}${(!isTeen && ["th", "st", "nd", "rd"][rank % 10]) || "th"}`;
}

export function bestSoFar(rank: number): string {
  return rank === 1 ? "the best so far" : `the ${ordinal(rank)} best so far`;
}

/**
 * A list of at most `most` entries. A longer one keeps its first few and its last, and `gap` gives
 * the entry that stands for the others.
 */
export function abridgedList<Item>(
  items: readonly Item[],
  most: number,
  gap: (hidden: number) => Item,
): Item[] {
  if (items.length <= most) return [...items];
  return [...items.slice(0, most - 2), gap(items.length - most + 1), ...items.slice(-1)];
}

/** One thing that the advice has to say. */
export interface Remark {
  /** What `reason` tells the person who searches. It names no option. */
  readonly forPeople?: string;
  /** What `hint` tells the programmer. It may name options. */
  readonly forProgrammers?: string;
}
