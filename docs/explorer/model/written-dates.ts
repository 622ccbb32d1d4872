// Finds the dates in pasted text.
import { isDate } from "./dates.js";

const MONTHS = [
  "jan(?:uary)?",
  "feb(?:ruary)?",
  "mar(?:ch)?",
  "apr(?:il)?",
  "may",
  "june?",
  "july?",
  "aug(?:ust)?",
  "sep(?:t|tember)?",
  "oct(?:ober)?",
  "nov(?:ember)?",
  "dec(?:ember)?",
];

const MONTH = String.raw`(?<name>${MONTHS.join("|")})\b\.?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const YEAR = String.raw`(?<year>(?:19|20)\d\d)`;

/** A date does not begin or end within a number. */
const patternOf = (source: string): RegExp =>
  new RegExp(String.raw`(?<![\p{L}\p{Sc}\d]|\d[./])${source}(?!\d)`, "giu");

const WITH_YEAR = [
  String.raw`${YEAR}[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?:T[\d:.+-]+Z?)?`,
  String.raw`(?<first>\d\d?)(?<mark>[-/.])(?<second>\d\d?)\k<mark>(?<year>(?:19|20)?\d\d)`,
  String.raw`${DAY}\.? ${MONTH},? ${YEAR}`,
  String.raw`${DAY}-${MONTH}-(?<year>(?:19|20)?\d\d)`,
  String.raw`${MONTH} ${DAY},? ${YEAR}`,
].map(patternOf);

const WITHOUT_YEAR = [
  `${DAY}[ -]${MONTH}`,
  // The 3 of "May 3,500" is no day.
  String.raw`${MONTH} ${DAY}(?![.,]\d|k\b)`,
].map(patternOf);

/** Beside marks, "April 8" is a person and her mark, so only a date with its year counts there. */
const patternsFor = (hasMarks: boolean): RegExp[] =>
  hasMarks ? WITH_YEAR : [...WITH_YEAR, ...WITHOUT_YEAR];

export const withoutDates = (text: string, hasMarks: boolean): string =>
  patternsFor(hasMarks).reduce((rest, pattern) => rest.replace(pattern, "|"), text);

/**
 * A date under each of the two orders in which "1/2/2026" is read. It is "" if there is no such
 * date.
 */
export interface WrittenDate {
  readonly text: string;
  readonly dayFirst: string;
  readonly monthFirst: string;
}

/** The first date in a text. One with no year is the latest such date up to `today`. */
export function dateIn(text: string, hasMarks: boolean, today: string): WrittenDate | undefined {
  const match = patternsFor(hasMarks)
    .flatMap((pattern) => [...text.matchAll(pattern)])
    .sort((a, b) => a.index - b.index)
    .at(0);
  if (!match) return undefined;
  const groups: Partial<Record<string, string>> = match.groups ?? {};
  const { year, month, name, day, first, second } = groups;
  const named = name && MONTHS.findIndex((own) => name.toLowerCase().startsWith(own.slice(0, 3)));
  const dateOf = (ownMonth: string = "", ownDay: string = ""): string => {
    const rest = `-${ownMonth.padStart(2, "0")}-${ownDay.padStart(2, "0")}`;
    const latest = Number(today.slice(0, 4)) - Number(rest > today.slice(4));
    const date = `${year?.padStart(4, "20") ?? latest}${rest}`;
    return isDate(date) ? date : "";
  };
  const known = typeof named === "number" ? `${named + 1}` : month;
  return {
    text: match[0],
    dayFirst: dateOf(known ?? second, day ?? first),
    monthFirst: dateOf(known ?? first, day ?? second),
  };
}
