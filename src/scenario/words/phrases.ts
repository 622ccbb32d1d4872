import type { Decimal } from "decimal.js";

/** An amount for a sentence: six digits at most, or as many as asked for. */
export function figure(value: Decimal, digits: number = 6): string {
  // Whole digits are never rounded away: a price of 1,234,567 stays one.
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

/** The first few and the last of a long list, with `gap` in place of the others. */
export function abridgedList<Item>(
  items: readonly Item[],
  most: number,
  gap: (hidden: number) => Item,
): Item[] {
  if (items.length <= most) return [...items];
  return [...items.slice(0, most - 2), gap(items.length - most + 1), ...items.slice(-1)];
}

/** What a reason says: for the person who searches, and for the programmer, which may name an option. */
export interface Remark {
  readonly forPeople?: string;
  readonly forProgrammers?: string;
}
