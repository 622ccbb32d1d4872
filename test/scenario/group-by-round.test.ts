import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decide, groupByRound } from "../../src/scenario/index.js";

const DAY = 86_400_000;
const group = (dates, options) => groupByRound(dates, { date: (date) => date, ...options });

describe("rounds", () => {
  test("hold the records by day, with the empty days in their places", () => {
    expect(group(["2024-03-01", "2024-02-27", "2024-03-01"])).toEqual([
      ["2024-02-27"],
      [],
      [],
      ["2024-03-01", "2024-03-01"],
    ]);
  });

  test("run from the start of from to the end of to", () => {
    expect(group([0.9, 1.1, 3.9, 4], { from: 1.5, to: 3.5 })).toEqual([[1.1], [], [3.9]]);
    expect(group([0, 2], { from: 1 })).toEqual([[], [2]]);
    expect(group([0, 2], { to: 1 })).toEqual([[0], []]);
  });

  test("are all empty with no record, and are none if an end is open too", () => {
    expect(group([], { from: 1, to: 2 })).toEqual([[], []]);
    expect([group([]), group([0], { from: 1 }), group([2], { to: 1 })]).toEqual([[], [], []]);
  });

  test("of several days start at from, and the last may be short", () => {
    expect(group([3, 7.99, 8, 15], { from: 1, days: 7 })).toEqual([[3, 7.99], [8], [15]]);
  });

  test.each([24, 10, 7, 3, 1440])("of 1/%i day each hold the record at their start", (parts) => {
    const starts = Array.from({ length: 3 * parts }, (_, index) => 20_000 + index / parts);
    expect(group(starts, { days: 1 / parts })).toEqual(starts.map((start) => [start]));
  });

  test("may number 100,000", () => {
    expect(group([1, 100_000])).toHaveLength(100_000);
  });

  test("are what decide takes as seen", () => {
    const bids = [
      { day: 3, amount: 99 },
      { day: 1, amount: 10 },
    ];
    const seen = groupByRound(bids, { date: (bid) => bid.day, score: (bid) => bid.amount });
    const sale = { rounds: 5, departure: 1, arrivals: { poisson: 1 }, fallback: 0 };
    const step = decide({ ...sale, distribution: { from: 0, to: 100 }, seen });
    expect(step).toMatchObject({ action: "offer", position: 2 });
  });

  test("hold the scores of a stream that reuses one object, and score nothing outside them", () => {
    function* stream() {
      const row = {};
      for (const day of [2, 9, 1]) yield Object.assign(row, { day });
    }
    const scored = [];
    const score = ({ day }) => (scored.push(day), 10 * day);
    expect(groupByRound(stream(), { date: ({ day }) => day, score, to: 2 })).toEqual([[10], [20]]);
    expect(scored).toEqual([2, 1]);
  });

  test("agree with filtering a sorted list, for each form of date", () => {
    const start = Date.UTC(1969, 11, 20);
    const hours = fc.array(fc.integer({ min: 0, max: 24 * 30 }), { maxLength: 60, size: "max" });
    const forms = fc.constantFrom(
      (ms) => ms / DAY,
      (ms) => new Date(ms),
      (ms) => new Date(ms).toISOString(),
      (ms) => new Date(ms).toISOString().replace(/[-:]/g, ""),
    );
    fc.assert(
      fc.property(hours, fc.integer({ min: 1, max: 8 }), forms, (list, days, form) => {
        const records = list.map((hour, id) => ({ ms: start + hour * 3_600_000, id }));
        const [from, to] = [start + 2 * DAY, start + 25 * DAY];
        const sorted = records
          .filter(({ ms }) => ms < to + DAY)
          .sort((a, b) => a.ms - b.ms || a.id - b.id);
        const expected = [];
        for (let at = from; at <= to; at += days * DAY)
          expected.push(sorted.filter(({ ms }) => ms >= at && ms < at + days * DAY));
        const options = { date: ({ ms }) => form(ms), from: form(from), to: form(to), days };
        expect(groupByRound(records, options)).toEqual(expected);
      }),
      { seed: 1 },
    );
  });
});

describe("dates", () => {
  test.each([
    "2019-03-23",
    " 2019-03-23 ",
    "20190323",
    "2019-03-23 20:21:09",
    "20190323T000000",
    "2019-03-23T20",
    "2019-03-23t20:21z",
    "2019-03-23T23:59:59.9999999999999Z",
    "2019-03-23T20:21:09,5",
    "2019-03-23T23:30:00-08:00",
    "2019-03-23 00:30:00 +1300",
    "2019-03-23 20:21:09+00",
    "2019-03-23T23:59:60Z",
    "2019-03-23T24:00",
    new Date("2019-03-22T23:30:00-08:00"),
    runInNewContext("new Date('2019-03-23')"),
  ])("%j is on 23 March", (date) => {
    expect(group([date], { from: "2019-03-22", to: "2019-03-24" })).toEqual([[], [date], []]);
  });

  test("the calendar is that of Date, through a whole cycle of leap years", () => {
    for (const year of [0, 1700, 1900]) {
      const start = new Date(0).setUTCFullYear(year);
      const days = Array.from({ length: 73_500 }, (_, day) => new Date(start + day * DAY));
      const date = (day) => day.toISOString().slice(0, 10);
      const rounds = groupByRound(days, { date, from: days[0] });
      expect(rounds.findIndex((round, day) => round[0] !== days[day])).toBe(-1);
    }
  });

  test("within a day, offsets and fractions of a second decide the order", () => {
    const inOrder = [
      "2024-11-03T10:00+05:30",
      "2024-11-03T04:45Z",
      "2024-11-03T01:30-04:00",
      "2024-11-03T01:10-05:00",
      "2024-11-03T07:00:00.000009",
      "2024-11-03T07:00:00.00001",
    ];
    expect(group([...inOrder].reverse())).toEqual([inOrder]);
  });

  test.each([
    ...["03/04/2025", "4 March 2025", "2025-3-4", "2025-03", "2025-0304", "45720", ""],
    ...["2025-03-04 9:15", "2025-03-04 09:15 PM", "2025-02-29", "1900-02-29", "2025-04-31"],
    ...["2025-13-01", "2025-00-10", "2025-01-00", "04032025", "2025-03-04T24:01"],
    ...["2025-03-04T10:60", "2025-03-04T10:00:61", "2025-03-04T10:00+24", "2025-03-04T10:00+01:60"],
    ...[NaN, Infinity, new Date(NaN), null, undefined, {}, 20_000],
  ])("%j is refused, and its record is named", (date) => {
    const named = { key: "date", message: expect.stringContaining("the date of records[1] ") };
    expect(() => group(["2025-03-04", date])).toThrow(expect.objectContaining(named));
  });
});

test.each([
  [[1], { date: "day" }, "TypeError", "date", /must be a function/],
  [[1], { score: "amount" }, "TypeError", "score", /must be a function/],
  [[1], { day: 7 }, "TypeError", "day", /did you mean "days"/],
  [[1], { days: "7" }, "TypeError", "days", /must be a number/],
  [[1], { days: 0 }, "RangeError", "days", /but is 0/],
  [[1], { days: Infinity }, "RangeError", "days", /but is Infinity/],
  [[1], { from: 2, to: 1 }, "RangeError", "from", /later day/],
  [[1], { to: "soon" }, "RangeError", "to", /ISO text/],
  [[1], { from: "2025-03-01" }, "TypeError", "date", /from is the string .* records\[0\] is 1/],
  [[1], { from: 1, to: new Date(0) }, "TypeError", "to", /all numbers or all calendar dates/],
  [[0, 100_000], {}, "RangeError", "days", /at most 100000, but is 100001/],
  [[1.7e12, 1.8e12], {}, "RangeError", "days", /make a Date of a timestamp/],
  ["2025-03-01", {}, "TypeError", "records", /iterable/],
])("%j with %j is refused", (dates, options, name, key, message) => {
  const error = { name, key, message: expect.stringMatching(message) };
  expect(() => group(dates, options)).toThrow(expect.objectContaining(error));
});
