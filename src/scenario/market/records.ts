import { mismatch, outOfRange } from "../../input/errors.js";
import { checkObject, checkOwnKeys, wordsOf } from "../../input/keys.js";
import { invalid, show, wrongType } from "../../input/messages.js";
import { checkCallback } from "../../input/primitives.js";
import { checkIterable, knownLength } from "../../selection/iterable.js";
import { checkCandidates } from "../read/lists.js";
import type { GroupOptions } from "../types/market.js";
import { type Dated, readDate } from "./dates.js";

/** The records from the first day to the last, as given, in one list for each part of a `Dated`. */
export interface Records {
  /** What the rounds will hold: the records or their scores. */
  readonly entries: readonly unknown[];
  readonly days: readonly number[];
  readonly clocks: readonly number[];
  readonly times: readonly number[];
  /** The first and the last day. The last is before the first if there are no days at all. */
  readonly first: number;
  readonly last: number;
  readonly daysARound: number;
}

const KEYS = /* @__PURE__ */ wordsOf("date score from to days");

/** Records are put in rounds by the millisecond, so a round is at least one long. */
const SHORTEST_ROUND = 1 / 86_400_000;

function readRoundLength(days: unknown = 1): number {
  if (typeof days !== "number") throw wrongType("days", "a number", days);
  if (days >= SHORTEST_ROUND && days < Infinity) return days;
  throw invalid("days", "a finite length of at least a millisecond", days);
}

/** Reads dates that must be all numbers or all on the calendar, since the two have no common start. */
function dateReader(): (key: string, name: () => string, value: unknown) => Dated {
  let model: { name: string; value: unknown } | undefined;
  return (key, name, value) => {
    const dated = readDate(key, name, value);
    model ??= { name: name(), value };
    if ((typeof value === "number") === (typeof model.value === "number")) return dated;
    throw mismatch(
      key,
      `dates must be all numbers or all calendar dates, but ${model.name} is ${show(model.value)} and ${name()} is ${show(value)}`,
    );
  };
}

export function readRecords<Item>(
  records: Iterable<Item>,
  options: GroupOptions<Item, unknown>,
): Records {
  checkIterable(records, "records");
  checkCandidates("records", knownLength(records) ?? 0);
  checkObject("groupByRound's options", options);
  checkOwnKeys("groupByRound", options, KEYS);
  const { date, score } = options;
  if (typeof date !== "function")
    throw wrongType("date", "a function such as (record) => record.date", date);
  checkCallback("score", score);
  const daysARound = readRoundLength(options.days);

  const read = dateReader();
  const [from, to] = (["from", "to"] as const).map((key) =>
    options[key] === undefined ? undefined : read(key, () => key, options[key]).day,
  );
  const [earliest, latest] = [from ?? -Infinity, to ?? Infinity];
  if (earliest > latest) throw outOfRange("from", "from must not be a later day than to");

  const entries: unknown[] = [];
  const [days, clocks, times]: number[][] = [[], [], []];
  let [index, first, last] = [0, from ?? Infinity, to ?? -Infinity];
  const name = (): string => `the date of records[${index}]`;
  // A stream may give one object again and again, so each record is dated and scored as it comes.
  for (const record of records) {
    const { day, clock, time } = read("date", name, date(record));
    checkCandidates("records", ++index);
    if (day < earliest || day > latest) continue;
    entries.push(score ? score(record) : record);
    days.push(day);
    clocks.push(clock);
    times.push(time);
    if (day < first) first = day;
    if (day > last) last = day;
  }
  return { entries, days, clocks, times, first, last, daysARound };
}
