// Days as the library's rounds. Far from the deadline a round is several days, and near it one.
import { daysBetween } from "./dates.js";

export interface Deadline {
  /** The first and the last date of the search. */
  readonly began: string;
  readonly ends: string;
  /** How many days that makes, with both of those. */
  readonly days: number;
  /** How many come in a day, on average. */
  readonly perDay: number;
}

/**
 * Which day of the search a date is, from 1. A date outside the search counts as its nearest day,
 * and no date as the first.
 */
export function dayOf({ began, days }: Deadline, date: string): number {
  return date === "" ? 1 : Math.min(Math.max(daysBetween(began, date) + 1, 1), days);
}

/** The rounds of a search as it looks from one day. */
export interface Calendar {
  /** In days. */
  readonly length: number;
  /** The mean number that come in each round. */
  readonly means: readonly number[];
  readonly roundOf: (day: number) => number;
}

/**
 * About `horizon` rounds lie ahead. In a search for a place, the first round holds all the days before
 * those, which keeps its table small. A search with a `law` keeps its past rounds, which show the rate.
 */
export function calendarOf(
  { days, perDay }: Deadline,
  { horizon, law }: { readonly horizon: number; readonly law: unknown },
  today: number,
): Calendar {
  const length = Math.max(Math.ceil((days - today) / horizon), 1);
  const later = Math.min(law ? Infinity : horizon, Math.round((days - 1) / length));
  const spans = [Math.max(days - later * length, 1), ...new Array<number>(later).fill(length)];
  return {
    length,
    means: spans.map((span) => Number((span * perDay).toPrecision(4))),
    roundOf: (day) => Math.max(later + 1 - Math.round((days - day) / length), 1),
  };
}
