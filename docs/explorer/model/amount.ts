// Finds the numbers in a text, each with the currency, the period or the scale written beside it.
import { Decimal } from "decimal.js";
import { PERIOD, type Period, PERIOD_NAMES } from "./periods.js";
import { withoutDates } from "./written-dates.js";

/** Numbers as plain decimal text. */
export type Numbers = readonly string[];

/** What the person has said of how their numbers are written. */
export interface Notation {
  /** "price", "mark" or "number", or "" if that is not known yet. */
  readonly kind: string;
  /** The decimal mark, or "" if it is not known yet. */
  readonly point: string;
}

export interface Amount {
  /** All that was matched, such as "£1,200 pcm". */
  readonly text: string;
  /** The digits with the marks between them, such as "1,200". */
  readonly digits: string;
  /** `undefined` if the digits are no number, or if they need the decimal mark. */
  readonly value: string | undefined;
  /** Whether the digits have no meaning until the person names their decimal mark. */
  readonly needsPoint: boolean;
  readonly sign: string;
  readonly period: Period | undefined;
  /** The 10 of "8/10". */
  readonly outOf: string | undefined;
}

const GROUPED = {
  ".": /^(?:[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|\d*)(?:\.\d+)?$/,
  ",": /^(?:[1-9]\d{0,2}(?:\.\d{3})+|\d*)(?:,\d+)?$/,
};

/** What digits mean under one decimal mark, if they mean anything. */
export function valueUnder(point: "." | ",", digits: string): string | undefined {
  const joined = digits.replace(/[\s'’](?=\d{3}(?!\d))/g, "");
  if (!GROUPED[point].test(joined)) return undefined;
  return joined.replaceAll(point === "." ? "," : ".", "").replace(",", ".");
}

/**
 * Most digits have one meaning. The page is in English, so it reads 1,200 as English does until it
 * is told otherwise. It asks about 1.200, and about 1,1250, which may be two numbers.
 */
function meaningOf(digits: string, point: string): Pick<Amount, "value" | "needsPoint"> {
  const [english, continental] = [valueUnder(".", digits), valueUnder(",", digits)];
  const isLongFraction = /^[1-9]\d*,\d{3,}$/.test(digits);
  if (point === ",") return { value: continental ?? english, needsPoint: false };
  if (english === undefined && !isLongFraction) return { value: continental, needsPoint: false };
  const needsPoint =
    point === "" && (english === undefined || /^[1-9]\d{0,2}\.\d{3}$/.test(digits));
  return { value: needsPoint ? undefined : english, needsPoint };
}

const SIGN = String.raw`\p{Sc}`;
const CURRENCY = "eur|euros?|usd|gbp|chf|pounds?|dollars?|kr|zł";
const MINUS = "[-−–]";
const SPACED = String.raw`[1-9]\d{0,2}(?: \d{3}(?!\d))+(?:[.,]\d+)?`;
const UNSPACED = String.raw`\.?\d+(?:[.,'’]\d+|[\u00a0\u2009\u202f]\d{3}(?!\d))*`;

const patternOf = (digits: string): RegExp =>
  new RegExp(
    [
      // A dash after a word or a digit joins or parts, and is no minus.
      String.raw`(?<minus>(?<![\p{L}\d])${MINUS})?`,
      String.raw`(?:(?:(?<before>${SIGN})|\b(?:${CURRENCY})) ?(?<inner>${MINUS})?|(?<![\p{L}\d]|\d[.,]))`,
      String.raw`(?<digits>${digits})(?<exponent>e[+-]?\d+)?(?:[.,]-(?!\d))?`,
      String.raw`(?: ?(?<times>k|thousand|m|mn|mil|million|bn|billion)(?![\p{L}\d²]))?`,
      String.raw`(?: ?(?<after>${SIGN})(?!\d)| ?(?:${CURRENCY})\b(?!\d))?`,
      String.raw`(?:${PERIOD}| ?(?:/|out of) ?(?<outOf>[1-9]\d*))?`,
    ].join(""),
    "giu",
  );

const PATTERNS = { spaced: patternOf(`${SPACED}|${UNSPACED}`), unspaced: patternOf(UNSPACED) };

/**
 * Digits that are no amount: an address on the web, a spreadsheet's error, a time, a postcode,
 * "2nd" and the "1." of a list.
 */
const NOT_AMOUNTS = [
  /https?:\S+/g,
  /#DIV\/0!/g,
  /\b\d\d?:\d\d(?::\d\d)?\b/g,
  /\b[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}\b/g,
  /\b\d+(?:st|nd|rd|th)\b/g,
  /^\s*\d{1,3}(?:\)|\.(?=[\s\p{Sc}]))(?=.*\d)/gu,
];

const ZEROS: Partial<Record<string, number>> = { k: 3, t: 3, m: 6, b: 9 };

/** A number further from 1 than this many powers of ten is a slip. */
const MOST_EXPONENT = 99;

function amountOf(match: RegExpExecArray, { kind, point }: Notation): Amount {
  const groups: Partial<Record<string, string>> = match.groups ?? {};
  const { digits = "", exponent = "e0", times = "", minus, inner } = groups;
  const sign = groups.before ?? groups.after ?? "";
  // Outside prices, "80m" is in metres.
  const isMetres = times === "m" && kind !== "price" && sign === "";
  const zeros = Number(exponent.slice(1)) + (isMetres ? 0 : (ZEROS[times.toLowerCase()[0]] ?? 0));
  const { value, needsPoint } = meaningOf(
    digits,
    groups.exponent && digits.includes(".") ? "." : point,
  );
  return {
    text: match[0],
    digits,
    value:
      value === undefined || Math.abs(zeros) > MOST_EXPONENT
        ? undefined
        : new Decimal(`${(minus ?? inner) ? "-" : ""}${value}e${zeros}`).toFixed(),
    needsPoint,
    sign,
    period: PERIOD_NAMES.find((name) => groups[name]),
    outOf: groups.outOf,
  };
}

/** The amounts in a text. If `spacesGroup`, "1 200" is one of them, and otherwise two. */
export function amountsIn(text: string, notation: Notation, spacesGroup: boolean = true): Amount[] {
  // East Asian keyboards type digits and marks at full width.
  const narrow = text.replace(/[！-～]/g, (letter) => letter.normalize("NFKC"));
  if (!/\d/.test(narrow)) return [];
  const rest = NOT_AMOUNTS.reduce(
    (own, pattern) => own.replace(pattern, "|"),
    withoutDates(narrow, notation.kind === "mark"),
  );
  const pattern = spacesGroup ? PATTERNS.spaced : PATTERNS.unspaced;
  return Array.from(rest.matchAll(pattern), (match) => amountOf(match, notation));
}

/** A list as text that has the same meaning under either decimal mark. */
export function spelledOut(numbers: Numbers): string {
  return numbers.map((number) => number.replace(/^[+-]?[1-9]\d{0,2}\.\d{3}$/, "$&0")).join("; ");
}
