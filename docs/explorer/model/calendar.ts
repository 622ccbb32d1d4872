// Days as the library's rounds. Far from the deadline a round is several days, and near it one.

export interface Deadline {
  readonly days: number;
  /** How many come in a day, on average. */
  readonly perDay: number;
}

/** The rounds of a search as it looks from one day. The first holds every day before the last few. */
export interface Calendar {
  /** In days. */
  readonly length: number;
  /** The mean number that come in each round. */
  readonly means: readonly number[];
  readonly roundOf: (day: number) => number;
}

export function calendarOf({ days, perDay }: Deadline, horizon: number, today: number): Calendar {
  const length = Math.max(Math.ceil((days - today) / horizon), 1);
  const later = Math.min(horizon, Math.round((days - 1) / length));
  const spans = [Math.max(days - later * length, 1), ...new Array<number>(later).fill(length)];
  return {
    length,
    means: spans.map((span) => Number((span * perDay).toPrecision(4))),
    roundOf: (day) => Math.max(later + 1 - Math.round((days - day) / length), 1),
  };
}
