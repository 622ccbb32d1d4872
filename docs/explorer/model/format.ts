// Numbers as a lay reader expects them.
import { Decimal } from "decimal.js";

export const abridged = (text: string): string =>
  text.length > 30 ? `${text.slice(0, 30)}…` : text;

export const count = (whole: number): string => whole.toLocaleString("en-US");

/** A number with all its digits, such as one that was typed. `unit` is a currency sign, or "". */
export function exactly(number: string, unit: string = ""): string {
  const value = new Decimal(number);
  if (!value.isFinite() || Math.abs(value.e) > 20) return `${unit}${value.toString()}`;
  const [whole, fraction = ""] = value.abs().toFixed().split(".");
  const cents = unit !== "" && fraction.length === 1 ? `${fraction}0` : fraction;
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ",");
  return `${value.lt(0) ? "−" : ""}${unit}${grouped}${cents && "."}${cents}`;
}

/** A computed amount, to a whole unit or three digits, with `more` digits on request. */
export function roughly(value: number | string, unit: string = "", more: number = 0): string {
  const exact = new Decimal(value);
  const least = unit !== "" && exact.abs().lt(100) && exact.abs().gte(0.1) ? 2 : 0;
  const places = Math.max(2 - exact.e, least) + more;
  return exactly(exact.toDecimalPlaces(Math.min(places, 30)).toString(), unit);
}

/** A chance that is not known to be exactly 0 or 1, so it never reads as either. */
export function percent(chance: number, places: number = 0): string {
  const step = 10 ** -places;
  if (100 * chance > 100 - step / 2) return `over ${(100 - step).toFixed(places)}%`;
  return 100 * chance < step / 2
    ? `under ${step.toFixed(places)}%`
    : `${(100 * chance).toFixed(places)}%`;
}

/** A chance as it was given: "1 in 3" or "33%". */
export function share(chance: string): string {
  return chance.includes("/")
    ? chance.replace("/", " in ")
    : `${new Decimal(`${chance}e2`).toFixed()}%`;
}

export function ordinal(whole: number): string {
  const endings: Partial<Record<string, string>> = { one: "st", two: "nd", few: "rd" };
  return (
    count(whole) + (endings[new Intl.PluralRules("en", { type: "ordinal" }).select(whole)] ?? "th")
  );
}

/** "a", "a and b", "a, b and c". */
export const listed = (items: readonly string[]): string =>
  new Intl.ListFormat("en-GB").format(items);

export const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const bestOf = (d: number): string =>
  d === 1 ? "the very best" : `one of the best ${count(d)}`;

/** "1 day" or "2 days". */
export const counted = (whole: number, noun: string): string =>
  `${count(whole)} ${noun}${whole === 1 ? "" : "s"}`;
