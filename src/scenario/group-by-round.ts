import { inRounds } from "./market/grouping.js";
import { readRecords } from "./market/records.js";
import type { GroupOptions } from "./types/market.js";

/**
 * Groups dated records into one list for each round, the oldest first, with the empty rounds in
 * their places. That is the shape of `seen`, of one pool, and of a sample for {@link fitMarket}.
 *
 * The records may come in any order. Those of one round are in order of time, and then as given.
 * For that order, text with no offset is taken as UTC.
 *
 * Give both `from` and `to` before a fit. Without them the quiet days at each end are lost, which
 * overstates the rate of five records by about 40%. Choose them so that the last round is whole,
 * since it ends with `to` even if it is then shorter than `days`. With no record and an open end,
 * there are no rounds.
 *
 * It takes up to 10⁷ records, in about the time of sorting them.
 *
 * @throws RangeError if a date is other text than ISO or does not exist, or if there are more than
 * 100,000 rounds. An error about a date names its record.
 * @throws TypeError if some dates are numbers and others are not.
 * @example
 * ```js
 * import { groupByRound } from "satisficing-secretary/scenario";
 *
 * const bids = [
 *   { date: "2025-03-04 16:30", amount: 391_000 },
 *   { date: "2025-03-02", amount: 371_000 },
 *   { date: "2025-03-04 09:15", amount: 384_000 },
 * ];
 * const bidsByDay = groupByRound(bids, {
 *   date: (bid) => bid.date,
 *   score: (bid) => bid.amount,
 *   from: "2025-03-01",
 *   to: "2025-03-05",
 * });
 * console.log(bidsByDay); // [ [], [ 371000 ], [], [ 384000, 391000 ], [] ]
 * ```
 * @category Your own data
 */
export function groupByRound<Item, Score = Item>(
  records: Iterable<Item>,
  options: GroupOptions<Item, Score>,
): Score[][] {
  return inRounds(readRecords(records, options)) as Score[][];
}
