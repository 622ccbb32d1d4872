// Reads when something happened. `Date.parse` will not do: it takes text with no offset as local
// time, rolls 30 February over into March, and differs between engines on the basic ISO form.
import { mismatch, outOfRange } from "../../input/errors.js";
import { show } from "../../input/messages.js";

export const MS_A_DAY = 86_400_000;

/** A date, checked. */
export interface Dated {
  /** The day that the date counts for. Calendar dates count from 1 January 1970. */
  readonly day: number;
  /** Whole milliseconds into that day, by the clock that the date was written in. */
  readonly clock: number;
  /** A number that puts dates in order of time. */
  readonly time: number;
}

const ISO =
  /^(?:\d{4}-\d\d-\d\d|\d{8})(?:[T ]\d\d(?::?\d\d(?::?\d\d(?:[.,]\d+)?)?)?(?: ?(?:Z|[+-]\d\d(?::?\d\d)?))?)?$/i;

const A_DATE = 'ISO text such as "2025-03-31", a Date or a number of days';

/** Past this many days, a double no longer holds every day. */
const MOST_DAYS = Number.MAX_SAFE_INTEGER;

const ZERO = 48;

/** Walks along text that matches `ISO`. Reading digits in place is much faster than capturing them. */
class Fields {
  private at = 0;

  constructor(private readonly text: string) {}

  private isAtDigit(): boolean {
    if (this.at >= this.text.length) return false;
    const digit = this.text.charCodeAt(this.at) - ZERO;
    return digit >= 0 && digit <= 9;
  }

  /** Steps over `mark` if it comes next, and says whether it did. */
  skip(mark: string): boolean {
    const isNext = this.at < this.text.length && this.text[this.at] === mark;
    if (isNext) this.at++;
    return isNext;
  }

  /** The two digits that come next, after an optional `mark`, or 0 if that field is left out. */
  pair(mark?: string): number {
    if (mark !== undefined) this.skip(mark);
    if (!this.isAtDigit()) return 0;
    const tens = this.text.charCodeAt(this.at++) - ZERO;
    return 10 * tens + this.text.charCodeAt(this.at++) - ZERO;
  }

  /** The fraction of a second that comes next, or 0. */
  fraction(): number {
    if (!this.skip(".") && !this.skip(",")) return 0;
    let [digits, scale] = [0, 1];
    for (; this.isAtDigit(); this.at++) {
      if (scale > 1e9) continue;
      digits = 10 * digits + this.text.charCodeAt(this.at) - ZERO;
      scale *= 10;
    }
    return digits / scale;
  }
}

/** The days of a common year that come before each month, and before the next year. */
const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** The days from 1 January of the year 0 to 1 January 1970. */
const EPOCH = 719_528;

/** The day of a Gregorian date, or NaN if there is no such date. */
function dayOf(year: number, month: number, date: number): number {
  const leapDay = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  if (month < 1 || month > 12) return NaN;
  const start = DAYS_BEFORE[month - 1] + (month > 2 ? leapDay : 0);
  const end = DAYS_BEFORE[month] + (month > 1 ? leapDay : 0);
  if (date < 1 || start + date > end) return NaN;
  const earlierLeapDays = Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400);
  return 365 * year + earlierLeapDays + start + date - 1 - EPOCH;
}

/** A moment `ms` into `day`. The end of a day, which rounding or "24:00" can give, stays in it. */
const dated = (day: number, ms: number, time: number): Dated => ({
  day,
  clock: Math.min(Math.round(ms), MS_A_DAY - 1),
  time,
});

/** The moment that ISO text names, or `undefined` if the calendar or the clock has no such moment. */
function fromIso(text: string): Dated | undefined {
  const fields = new Fields(text);
  const day = dayOf(100 * fields.pair() + fields.pair(), fields.pair("-"), fields.pair("-"));
  if (Number.isNaN(day)) return undefined;
  if (!fields.skip("T") && !fields.skip(" ") && !fields.skip("t"))
    return dated(day, 0, day * MS_A_DAY);

  const hour = fields.pair();
  const minute = fields.pair(":");
  const second = fields.pair(":") + fields.fraction();
  fields.skip(" ");
  const sign = fields.skip("-") ? -1 : 1;
  const offsetHours = fields.pair("+");
  const offsetMinutes = fields.pair(":");
  // A minute with a leap second has 61 seconds, and 24:00 is the end of a day.
  const isTime = hour < 24 ? minute < 60 && second < 61 : hour + minute + second === 24;
  if (!isTime || offsetHours > 23 || offsetMinutes > 59) return undefined;
  const ms = 1000 * (3600 * hour + 60 * minute + second);
  return dated(day, ms, day * MS_A_DAY + ms - sign * 60_000 * (60 * offsetHours + offsetMinutes));
}

function fromNumber(days: number): Dated | undefined {
  const day = Math.floor(days);
  return Math.abs(day) <= MOST_DAYS ? dated(day, (days - day) * MS_A_DAY, days) : undefined;
}

function fromDate(date: Date): Dated | undefined {
  const time = date.getTime();
  const day = Math.floor(time / MS_A_DAY);
  return Number.isNaN(time) ? undefined : dated(day, time - day * MS_A_DAY, time);
}

/** A notebook or a frame has a `Date` class of its own, which `instanceof` would not know. */
const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === "[object Date]";

/** The moment that a value names, or else what is wrong with the value. */
function momentOf(value: string | number | Date): Dated | string {
  if (typeof value === "number")
    return fromNumber(value) ?? `a number of days within ±${MOST_DAYS}, but is ${value}`;
  if (typeof value !== "string") return fromDate(value) ?? "a valid Date, but is an Invalid Date";
  const text = value.trim();
  if (!ISO.test(text)) return `${A_DATE}, but is ${show(value)}`;
  return fromIso(text) ?? `a date and time that exist, but is ${show(value)}`;
}

/** Reads the date that the option `key` gave. `name` is called only to word an error. */
export function readDate(key: string, name: () => string, value: unknown): Dated {
  if (typeof value !== "string" && typeof value !== "number" && !isDate(value))
    throw mismatch(key, `${name()} must be ${A_DATE}, but is ${show(value)}`);
  const moment = momentOf(value);
  if (typeof moment === "string") throw outOfRange(key, `${name()} must be ${moment}`);
  return moment;
}
