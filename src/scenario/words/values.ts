import type { Decimal } from "decimal.js";
import { hasCosts, type Search } from "../model/model.js";
import { figure } from "./phrases.js";

/** How the values of a search are put into words. */
interface Wording {
  /** A value as the start of a sentence, such as "The chance of success is 61%". */
  readonly claim: (value: Decimal) => string;
  /** A value alone, such as "61%". */
  readonly figure: (value: Decimal) => string;
}

/** Whether the search always ends in a payoff of 0 or 1, so that its value is a chance. */
function isWinOrLose(search: Search): boolean {
  const { choices, fallback, sight, units, discount } = search;
  const isPlain =
    choices === 1 && !hasCosts(search) && fallback === 0n && discount.denominator === 1n;
  const isWhole = units.decimals === 0 && units.largest === 1n && !sight.paysScores;
  return isPlain && isWhole && (sight.payoffRange().least ?? 0n) >= 0n;
}

/**
 * A chance in percent. A chance near 0 or 1 is told as "under 1%" or "over 99%", so that it does
 * not read as impossible or certain.
 */
function percent(chance: Decimal, decimals: number): string {
  const shown = chance.times(100).toFixed(decimals);
  if (Number(shown) === 0 && !chance.isZero())
    return `under ${(0).toFixed(decimals).replace(/0$/, "1")}%`;
  if (/^100/.test(shown))
    return chance.lt(1) ? `over 99${decimals > 0 ? "." : ""}${"9".repeat(decimals)}%` : "100%";
  return `${shown}%`;
}

/**
 * Gives a function that writes values with the fewest digits, from `least` to `most`, at which
 * different `values` look different.
 */
function fewestDigits(
  values: readonly Decimal[],
  write: (value: Decimal, digits: number) => string,
  least: number,
  most: number,
): (value: Decimal) => string {
  const all = new Set(values.map(String)).size;
  let digits = least;
  while (digits < most && new Set(values.map((value) => write(value, digits))).size < all) digits++;
  return (value) => write(value, digits);
}

/** How to word some values of a search, with only the digits that tell them apart. */
export function wordingOf(search: Search, values: readonly Decimal[]): Wording {
  const most = Math.min(search.precision, 20);
  if (isWinOrLose(search)) {
    const write = fewestDigits(values, percent, 0, most - 2);
    return { claim: (value) => `The chance of success is ${write(value)}`, figure: write };
  }
  const write = fewestDigits(values, figure, 4, most);
  return {
    claim: (value) =>
      `${search.direction < 0n ? "On average that comes to" : "That is worth"} ${write(value)}`,
    figure: write,
  };
}
