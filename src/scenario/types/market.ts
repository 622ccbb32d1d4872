/**
 * What {@link fitMarket} gives: a scenario's keys as plain JSON. Spread it into a call.
 *
 * @category Types
 */
export interface FittedMarket {
  /** What scores are usual: the sample itself from 50 scores on, and otherwise a smooth law. */
  readonly distribution:
    | readonly (number | string)[]
    | Readonly<Record<"lognormal", Readonly<Record<"mu" | "sigma", number>>>>
    | Readonly<Record<"normal", Readonly<Record<"mean" | "sd", number>>>>;
  /** How far today's level may be from the sample's, in the units of a score. */
  readonly meanError: number;
  /** How far today's spread may be from the sample's, as the sd of the logarithm of their ratio. */
  readonly spreadError: number;
}

/**
 * What {@link fitMarket} gives for a sample with a list for each round.
 *
 * @category Types
 */
export interface FittedRoundMarket extends FittedMarket {
  /** How many come in a round: a Poisson law with the sample's mean. */
  readonly arrivals: Readonly<Record<"poisson", number>>;
  /** How far today's rate may be from the sample's, as the sd of the logarithm of their ratio. */
  readonly rateError: number;
}

/**
 * When something happened. It is one of three things:
 *
 * - ISO text such as `"2025-03-31"`, `"2025-03-31 20:21:09"` or `"20250331T202109Z"`. It counts by
 *   the calendar date as it is written, whatever its offset.
 * - A `Date`, which counts by UTC.
 * - A number of days from any start. It may have a fraction, so 2.75 is the evening of day 2.
 *
 * @category Types
 */
export type DateLike = string | Date | number;

/**
 * The options of {@link groupByRound}.
 *
 * @typeParam Item - A record.
 * @typeParam Score - What the lists hold.
 * @category Types
 */
export interface GroupOptions<Item, Score = Item> {
  /** Gives a record's date. Either all dates are numbers, `from` and `to` included, or none is. */
  readonly date: (record: Item) => DateLike;
  /** Gives a record's score. Without it, the lists hold the records. */
  readonly score?: ((record: Item) => Score) | undefined;
  /** The first day, all of which counts. Earlier records are left out. The default is the day of the first record. */
  readonly from?: DateLike | undefined;
  /** The last day, all of which counts. Later records are left out. The default is the day of the last record. */
  readonly to?: DateLike | undefined;
  /** The length of a round, such as 7 for a week or `1 / 24` for an hour. The default is 1. */
  readonly days?: number | undefined;
}
