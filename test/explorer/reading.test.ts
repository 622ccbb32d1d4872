import fc from "fast-check";
import { expect, test } from "vitest";
import {
  inDays,
  readAmount,
  readChance,
  readCount,
  readList,
} from "../../docs/explorer/model/reading.js";
import { spelledOut } from "../../docs/explorer/model/spelling.js";
import { between } from "../support/arbitraries.js";

const RENTS = ["900", "950", "1010"];
const numbersOf = (reading) => reading.meaning?.map(Number) ?? reading;

test.each([
  ["1200", [1200]],
  ["£1200", [1200]],
  ["£1,200", [1200]],
  ["1.200,50 €", [1200.5]],
  ["1,200.50", [1200.5]],
  ["1'200", [1200]],
  ["1\u202f200", [1200]],
  ["1200,-", [1200]],
  ["£950 pcm", [950]],
  ["950/month", [950]],
  ["7,5", [7.5]],
  ["0,125", [0.125]],
  ["8/10", [8]],
  ["33%", [33]],
  ["−3", [-3]],
  ["-$3.5", [-3.5]],
  ["450k", [450_000]],
  ["£1.2m", [1_200_000]],
  ["450 000", [450_000]],
  ["1,20,000", [120_000]],
  ["1 200 1 350 980", [1200, 1350, 980]],
  ["980 1 200 950 900", [980, 1200, 950, 900]],
  ["900 950 980 910", [900, 950, 980, 910]],
  ["1040, 990, 1120,", [1040, 990, 1120]],
  ["900,950,1000", [900, 950, 1000]],
  ["3,4,5", [3, 4, 5]],
  ["7,5 8 6,5", [7.5, 8, 6.5]],
  ["1.200\r\n980\r\n\r\n1.350\r\n", [1200, 980, 1350]],
  ["1,200\t980\t1.350", [1200, 980, 1350]],
  ["£900 £950", [900, 950]],
  ["Rent\n900\n950", [900, 950]],
  ["Rent 2025\n900\n950", [900, 950]],
  ["Rent (2 bed)\n900\n950", [900, 950]],
  ["1. 1200 2. 1350", [1200, 1350]],
  ['"Rent"\r\n"£1,200"\r\n"£1,350"', [1200, 1350]],
  ["1. £1200\n2. £1350", [1200, 1350]],
  ["1)\t1200\n2)\t1350", [1200, 1350]],
])("%j is %j", (text, numbers) => {
  expect(numbersOf(readList(text))).toEqual(numbers);
});

test.each(["1.200", "1,200", "1 200"])("%s is 1200 among rents", (text) => {
  expect(numbersOf(readList(text, RENTS))).toEqual([1200]);
});

test.each([
  ["1.200", [], "1200", "1.2"],
  ["1,200", [], "1200", "1.2"],
  ["1.200", ["40"], "1200", "1.2"],
  ["450 500", [], "450500", "450,500"],
  ["900,950", [], "900950", "900,950"],
  ["900,950,980", [], "900950980", "900,950,980"],
])("%s beside %j is asked about", (text, neighbours, ...meanings) => {
  expect(readList(text, neighbours).choices.map(String)).toEqual(expect.arrayContaining(meanings));
});

test.each(["4/5 7/10", "£375 pw £1100 pcm", "1.2.3", "900-950", "2/3", "80m", "1e999", "£", "..."])(
  "%j is refused",
  (text) => {
    expect(readList(text)).toHaveProperty("problem");
  },
);

test("a list in the habit of a country is read rightly or asked about, and never misread", () => {
  const locales = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE");
  const separators = fc.constantFrom("\n", "\t", "; ", ", ", " ");
  const sizes = fc.constantFrom(5, 80, 900, 1000, 45_000, 400_000, 1_000_000);
  const shares = fc.array(between(60, 160), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(locales, separators, sizes, shares, (locale, separator, size, percents) => {
      const numbers = percents.map((percent) => (size * percent) / 100);
      const text = numbers
        .map((number) => number.toLocaleString(locale))
        .join(separator)
        .replace(/[\u00a0\u202f]/g, " ");
      const { meaning, choices = [meaning] } = readList(text);
      expect(choices.map(String)).toContain(String(numbers));
    }),
    { numRuns: 3000 },
  );
});

test("an answer is written back in a spelling that has one meaning", () => {
  const numbers = fc
    .tuple(between(-2e6, 2e6), between(0, 4))
    .map(([digits, places]) => `${digits / 10 ** places}`);
  fc.assert(
    fc.property(fc.array(numbers, { minLength: 1 }), (list) => {
      expect(readList(spelledOut(list))).toEqual({ meaning: list });
    }),
  );
});

test("counts, amounts and chances take their ordinary spellings", () => {
  expect(["1,000", "1.000", "1 000", "1e3", "1k", "2.5", "-1", "3 4", "5%"].map(readCount)).toEqual(
    [...Array(5).fill(1000), ...Array(4).fill(undefined)],
  );
  expect(
    ["33%", "33", "33,5 %", "1/3", "1 in 3", "0", "0.5%"].map((text) => readChance(text).meaning),
  ).toEqual(["0.33", "0.33", "0.335", "1/3", "1/3", "0", "0.005"]);
  expect(readChance("0.33")).toEqual({ choices: ["0.33", "0.0033"] });
  expect(readChance("100%")).toHaveProperty("problem");
  expect(readAmount("1 200")).toEqual({ meaning: ["1200"] });
});

test.each([
  ["Flat 1: 1200", ["1", "1200"]],
  ["12 Elm Street 900", ["12", "900"]],
  ["Flat 1: £1,200\nFlat 2: £1,350", ["1,2", "1200,1350"]],
  ["Rent\tSize\n1200\t45\n1350\t50", ["1200,1350", "45,50", "1200,45,1350,50"]],
  ["1200 1100\n1350 1250", ["1200,1350", "1100,1250", "1200,1100,1350,1250"]],
])("the person picks a column of %j", (text, columns) => {
  expect(readList(text).choices.map(String)).toEqual(columns);
});

test("times and shares may be in words", () => {
  expect(["12 weeks", "a month", "10 days", "30"].map(inDays)).toEqual(["84", "30", "10", "30"]);
  expect(
    ["a third", "two thirds", "half", "one in four"].map((text) => readChance(text).meaning),
  ).toEqual(["1/3", "2/3", "1/2", "1/4"]);
});
