// Grouping dated records by round, against sorting the same records by their dates.
import assert from "node:assert/strict";
import { Random } from "../../src/random/generator.ts";
import { groupByRound } from "../../src/scenario/index.ts";
import { compare, heading } from "./measure.js";

const COUNT = 1e6;
const DAY = 86_400_000;
const START = Date.UTC(2020, 0, 1);

const byText = (a, b) => (a.date < b.date ? -1 : a.date > b.date ? 1 : 0);
const byNumber = (a, b) => a.date - b.date;
const byTime = (a, b) => a.date.getTime() - b.date.getTime();
// Dates that come through JSON are flat strings, as those read from a file are.
const iso = (ms, length) => JSON.parse(`"${new Date(ms).toISOString().slice(0, length)}"`);

/** Each row has the days that its records span, how it writes a date, and how that is sorted. */
const FORMS = {
  "ISO dates over 1,000 days": [1000, (ms) => iso(ms, 10), byText],
  "ISO times over 1,000 days": [1000, (ms) => iso(ms, 19), byText],
  "ISO times in one day": [1, (ms) => iso(ms, 24), byText],
  "`Date`s over 1,000 days": [1000, (ms) => new Date(ms), byTime],
  "numbers over 100,000 days": [1e5, (ms) => ms / DAY, byNumber],
};

export function grouping() {
  heading(
    "Grouping",
    "`groupByRound` on 10^6 shuffled records",
    "time",
    "against",
    "time",
    "ratio",
  );
  const random = new Random(1);
  for (const [name, [days, write, order]] of Object.entries(FORMS)) {
    const records = Array.from({ length: COUNT }, () => ({
      date: write(START + Math.floor(random.unit() * days * DAY)),
    }));
    const group = () => groupByRound(records, { date: (record) => record.date });
    const sort = () => records.toSorted(order);
    const sorted = sort();
    assert(
      group()
        .flat()
        .every((record, index) => record === sorted[index]),
    );
    compare(name, "sorting them", group, sort);
  }
}
