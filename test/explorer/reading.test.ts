import fc from "fast-check";
import { expect, test } from "vitest";
import { spelledOut } from "../../docs/explorer/model/amount.js";
import { readChance, readCount } from "../../docs/explorer/model/reading.js";
import { BLANK } from "../../docs/explorer/model/state.js";
import { NO_PICKS, readPicks, tableOf, writePicks } from "../../docs/explorer/model/table.js";
import { unitsOf } from "../../docs/explorer/model/units.js";
import { between } from "../support/arbitraries.js";

function read(text, fields = {}, picks = {}) {
  const units = unitsOf({ ...BLANK, kind: "number", ...fields });
  return tableOf(text, { ...NO_PICKS, ...picks }, { units, neighbours: [], today: "2026-03-02" });
}

/** The list that each way of answering a paste's questions leads to. */
function meaningsOf(text, fields = {}, picks = {}) {
  const { question, numbers } = read(text, fields, picks);
  if (!question) return [numbers.join(" ")];
  return question.answers.flatMap((answer) =>
    meaningsOf(text, { ...fields, ...answer.changes }, { ...picks, ...answer.picks }),
  );
}

test.each([
  ["£1,200", "1200"],
  ["1.200,50 €", "1200.5"],
  ["1,200.50", "1200.5"],
  ["1'200", "1200"],
  ["1\u202f200", "1200"],
  ["1200,-", "1200"],
  ["EUR1200", "1200"],
  ["£950pcm", "950"],
  ["950/month", "950"],
  ["7,5", "7.5"],
  ["0,125", "0.125"],
  [".5", "0.5"],
  ["33%", "33"],
  ["−3", "-3"],
  ["-$3.5", "-3.5"],
  ["- 3", "3"],
  ["450k", "450000"],
  ["£1,200,£1,350", "1200 1350"],
  ["Area,Rent\nCamden,£1,200\nBow,£980", "1200 980"],
  ["1.400e3", "1400"],
  ["１２５０．５", "1250.5"],
  ["900\n#DIV/0!\n950", "900 950"],
  ["Area, Rent\nCamden, £1,200\nBow, £980", "1200 980"],
  ["£1.2m", "1200000"],
  ["1.2 million", "1200000"],
  ["80m", "80"],
  ["450 000", "450000"],
  ["1,20,000", "120000"],
  ["900 950 1000", "900 950 1000"],
  ["1040, 990, 1120,", "1040 990 1120"],
  ["900,950,1000", "900 950 1000"],
  ["1200, 1350 and 1330", "1200 1350 1330"],
  ["900-950", "900 950"],
  ["3,4,5", "3 4 5"],
  ["7,5 8 6,5", "7.5 8 6.5"],
  ["1,200\r\n980\r\n\r\n1,350\r\n", "1200 980 1350"],
  ["1,200\t980\t1350", "1200 980 1350"],
  ["£900 £950", "900 950"],
  ["Rent\n900\n950", "900 950"],
  ["£1000 nice garden\n£1200", "1000 1200"],
  ["Camden - 1200\nBow, £1,100\n• £1300", "1200 1100 1300"],
  ["1200\n1400\nAverage 1300\nTotal: 2600", "1200 1400"],
  ["1. 1200 2. 1350", "1200 1350"],
  ["1. £1200\n2) £1350", "1200 1350"],
  ['"Rent"\r\n"£1,200"\r\n"£1,350"', "1200 1350"],
  ["Date,Postcode,Rent\n2026-01-03,N1 2AB,1200\n3 Jan 2026,SW1A 1AA,1350", "1200 1350"],
  ["2nd floor, seen at 10:30, £1200 https://example.com/77", "1200"],
])("%j is %s, with no question", (text, numbers) => {
  expect(meaningsOf(text)).toEqual([numbers]);
});

test.each([
  ["1.200", ["1200", "1.2"]],
  ["450 500", ["450 500", "450500"]],
  ["Beds,Rent\n1,1250\n2,950", ["1 2", "1250 950", "1 1250 2 950"]],
  ["1,1250\n2,950", ["1 2", "1250 950", "1 1250 2 950"]],
  ["Rent\tSize\n1200\t\n1350\t50", ["1200 1350", "50", "1200 1350 50"]],
  ["Rent;Size\n1200,5;45\n1350;50", ["1200.5 1350", "45 50", "1200.5 45 1350 50"]],
  ["Flat 1: £1,200\nFlat 2: £1,350", ["1200 1350", "1 2", "1 1200 2 1350"]],
])("%j is asked about", (text, meanings) => {
  expect(meaningsOf(text)).toEqual(meanings);
});

test.each([
  ["1.2.3", {}, "not one number"],
  ["1e999", {}, "not one number"],
  ["2/3", { kind: "price" }, "not one number"],
  ["11", { kind: "mark", top: "10" }, "not a mark out of 10"],
  ["€900", { kind: "price", unit: "£" }, "in €, and not in £"],
  ["£1200 31/02/2026", {}, "its date does not exist"],
  ["£1200 2026-03-03", {}, "still to come"],
  ["£", {}, "no number"],
])("%j with %j is shown and left out", (text, fields, remark) => {
  expect(read(text, fields).rows).toMatchObject([
    { isIn: false, remark: expect.stringContaining(remark) },
  ]);
});

test("a price is never negative, and is converted to the period of the search", () => {
  const rents = { kind: "price", period: "month" };
  const text = "-£1200\n£375 pw\n£15,600 a year\n£1100, free next week";
  expect(read(text, rents).numbers).toEqual(["1200", "1625", "1300", "1100"]);
});

test("beside marks, a month with a number is a person with a mark", () => {
  expect(read("April 8\nMay 3/5", { kind: "mark", top: "10" }).numbers).toEqual(["8", "6"]);
});

test("dates are read in the order that they show, or else in the order that is picked", () => {
  const datesOf = (text, picks) => read(text, {}, picks).rows.map(({ date }) => date);
  expect(datesOf("1/2/26 500\n13/2/26 510")).toEqual(["2026-02-01", "2026-02-13"]);
  expect(datesOf("1/2/26 500\n2/13/26 510")).toEqual(["2026-01-02", "2026-02-13"]);
  expect(read("1/2/26 500").question.text).toBe("Which date is 1/2/26?");
  expect(datesOf("1/2/26 500", { dates: "monthFirst" })).toEqual(["2026-01-02"]);
  expect(datesOf("28 Dec: 500\nFeb 3rd: 510\n2026-03-01T09:30:00Z 520")).toEqual([
    "2025-12-28",
    "2026-02-03",
    "2026-03-01",
  ]);
});

test("a list in the habit of a country is read rightly or asked about, and never misread", () => {
  const locales = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE");
  const separators = fc.constantFrom("\n", "\t", "; ", ", ");
  const sizes = fc.constantFrom(5, 80, 900, 1000, 45_000, 400_000, 1_000_000);
  const shares = fc.array(between(60, 160), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(locales, separators, sizes, shares, (locale, separator, size, percents) => {
      const numbers = percents.map((percent) => (size * percent) / 100);
      const text = numbers
        .map((number) => number.toLocaleString(locale))
        .join(separator)
        .replace(/[\u00a0\u202f]/g, " ");
      expect(meaningsOf(text)).toContain(numbers.join(" "));
    }),
    { numRuns: 1000 },
  );
});

test("whatever the other columns hold, the picked one is read, and every row is shown", () => {
  const cell = fc.oneof(
    fc.string(),
    fc.constantFrom("", "3/1/2026", "N1 2AB", "12 Elm St, Leeds", "1.200", "4-5", "a\nb"),
  );
  const rows = fc.array(fc.tuple(cell, between(900, 2000), cell), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(rows, fc.constantFrom(",", ";", "\t"), (cells, delimiter) => {
      const quoted = (own) => (typeof own === "number" ? own : `"${own.replaceAll('"', '""')}"`);
      const lines = [["Where", "Rent", "Note"], ...cells.map((row) => row.map(quoted))];
      const text = lines.map((line) => line.join(delimiter)).join("\n");
      const table = read(text, {}, { column: "2", dates: "today" });
      expect([table.question, table.rows.length, table.numbers]).toEqual([
        undefined,
        lines.length,
        cells.map(([, rent]) => `${rent}`),
      ]);
    }),
  );
});

test("a list is written back in a spelling that has one meaning", () => {
  const numbers = fc
    .tuple(between(-2e6, 2e6), between(0, 4))
    .map(([digits, places]) => `${digits / 10 ** places}`);
  fc.assert(
    fc.property(
      fc.array(numbers, { minLength: 1 }),
      fc.constantFrom("", ".", ","),
      (list, point) => {
        expect(meaningsOf(spelledOut(list), { point })).toEqual([list.join(" ")]);
      },
    ),
  );
});

test("picks are written as text and read back", () => {
  const picks = { split: "commas", column: "2", dates: "", flipped: ["1:a&b=c", "2:£1,200"] };
  expect(readPicks(writePicks(picks))).toEqual(picks);
});

test("counts and chances take their ordinary spellings", () => {
  expect(["1,000", "1.000", "1 000", "1e3", "1k", "2.5", "-1", "3 4", "5%"].map(readCount)).toEqual(
    [...Array(5).fill(1000), ...Array(4).fill(undefined)],
  );
  expect(
    ["33%", "33", "33,5 %", "1/3", "1 in 3", "0", "0.5%"].map((text) => readChance(text).meaning),
  ).toEqual(["0.33", "0.33", "0.335", "1/3", "1/3", "0", "0.005"]);
  expect(
    ["a third", "two thirds", "half", "one in four"].map((text) => readChance(text).meaning),
  ).toEqual(["1/3", "2/3", "1/2", "1/4"]);
  expect(readChance("0.33")).toEqual({ choices: ["0.33", "0.0033"] });
  expect(readChance("100%")).toHaveProperty("problem");
});
