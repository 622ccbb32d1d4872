import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { readRows } from "../docs/examples/csv.mjs";
import { groupByRound } from "../src/scenario/group-by-round.js";

const folder = mkdtempSync(join(tmpdir(), "csv-"));
afterAll(() => rmSync(folder, { recursive: true }));

function rowsOf(content, options, column = "rent") {
  writeFileSync(join(folder, "flats.csv"), content);
  return readRows(join(folder, "flats.csv"), column, { order: "oldest first", ...options });
}

const read = (...args) => rowsOf(...args).rows.map(({ score }) => score);

test.each([
  ["street,rent\nElm,980.50\nOak,940\n"],
  ["\uFEFFStreet;RENT\r\nElm;980,50\r\n;\r\nOak;940\r\n\r\n"],
  ['Flats, March\n\nstreet\trent\n"Elm\nRow"\t980.50\nOak\t940'],
  ["Rent\nstreet|rent\nElm| 980.50\nOak|940 "],
  ["rent\n980.50\n940"],
  ["Rent\nrent\n980.50\n940"],
  ["Rent,\n,\nstreet,rent\nElm,980.50\nOak,940"],
  ["Rent, March\nsize, m2;rent\n40,5;980,50\n38;940"],
  ["rent\n980,50\n940"],
  ['street,rent\n"Elm, 4","980,50"\nOak,940'],
  ["street;rent\nElm;980.50\nOak;940"],
  [Buffer.from("\uFEFFstreet\trent\r\nElm\t980.50\r\nOak\t940", "utf16le"), { encoding: "utf-16" }],
])("it reads %j", (content, options) => {
  expect(read(content, options)).toEqual(["980.50", "940"]);
});

test("the caller says which way the rows run", () => {
  expect(read("rent\n1\n5", { order: "newest first" })).toEqual(["5", "1"]);
  expect(() => read("rent\n1\n5", { order: undefined })).toThrow("set order");
});

test("a cell that holds no candidate is skipped and counted", () => {
  const { rows, skipped } = rowsOf("day,rent\n1,\n2,N/A\n3,940\n4,#N/A");
  expect([rows.map(({ score }) => score), skipped]).toEqual([["940"], 3]);
});

test.each([
  ['rent\n"£1,400.50"\n£940', ["1400.50", "940"]],
  ["street;rent\nElm;1.400,50 €\nOak;1.200", ["1400.50", "1200"]],
  ["rent\n1 400\n1'200", ["1400", "1200"]],
  ["day,rent\n1,1.705\n2,1.698", ["1.705", "1.698"], { decimal: "." }],
  ["rent\n1\n2\n3", ["1", "2", "3"], { keepLast: true }],
  ['street,rent\nOak,"1,400"', ["1400"], { decimal: "." }],
  ["Elm;980,50\nOak;940", ["980.50", "940"], {}, 2],
  ["1,980\n2,940", ["980", "940"], { decimal: "." }, 2],
])("a column that leaves no doubt is read: %j", (content, scores, options, column) => {
  expect(read(content, options, column)).toEqual(scores);
});

test("another encoding is refused until it is named", () => {
  const content = Buffer.from("street;rent\nMühlweg;\x80940", "latin1");
  expect(() => read(content)).toThrow(/not in utf-8.*windows-1252/);
  expect(rowsOf(content, { encoding: "windows-1252" }).rows[0].cells).toEqual(["Mühlweg", "€940"]);
  expect(read(Buffer.from("\uFEFFrent\n940", "utf16le").swap16(), { encoding: "utf-16" })).toEqual([
    "940",
  ]);
});

test.each([
  ["street,rent\nOak,1,400", /row 2 .* too many cells/],
  ['street,rent\n"Oak,940\nYew,900', /row 2 .* stray quote/],
  ['rent,"street\n940,Oak\n900,"Yew"\n950,Elm', /row 1 .* stray quote/],
  ['rent,"street\n940,Oak\n900,Yew"\n950,Elm', /row 1 .* stray quote/],
  ['street,rent\n\nOak,"1,400"', /row 3 .* "1,400".*set decimal/],
  ["street;rent\nOak;1.400", /row 2 .* "1.400".*set decimal/],
  ["street,rent\nOak,940\nElm,900.5\nTotal,1840.5", /row 4 .* total/],
  ["rent\n£940\n€900", /row 3 .* another currency/],
  ["rent\n940\n900 pw", /row 3 .* "900 pw"/],
  ["rent\nn/a\n940\nrent\n900", /row 4 .* "rent"/],
  ["rent,Rent\n1,2", /one column named rent/],
  ["980,50\n940,25", /row 1 .* may be a decimal mark/, 1],
  ["980\n940", /no column 2/, 2],
])("it refuses %j", (content, message, column) => {
  expect(() => read(content, {}, column)).toThrow(message);
});

describe("numbers", () => {
  test.each([",", ";", "\t", "|"])("two readings are a doubt with the separator %j", (between) => {
    const content = "street,rent\nElm,950 €\nOak,1.200 €\nYew,1.050 €".replaceAll(",", between);
    expect(() => read(content)).toThrow(/row 3 .* "1.200 €".*set decimal/);
    expect(read(content, { decimal: "," })).toEqual(["950", "1200", "1050"]);
    expect(read(content, { decimal: "." })).toEqual(["950", "1.200", "1.050"]);
  });

  test.each([
    ...["₹1,23,456.50", "Rs. 1,23,456.50", "CHF 123'456.50", "Fr. 123’456.50", "R$ 123.456,50"],
    ...["123 456,50 kr", "123.456,50 kr.", "123\u202F456,50\u00A0zł", "US$123,456.50"],
    ...["123456.50 EUR", "R 123 456,50", "１２３，４５６．５０円"],
  ])("%j is money", (cell) => {
    expect(read(`street;rent\nElm;${cell}`)).toEqual(["123456.50"]);
  });

  test.each(["-$5.5", "$-5.5", "−5,5 €", "-CHF 5.5"])("%j keeps its sign", (cell) => {
    expect(read(`street;rent\nElm;${cell}`)).toEqual(["-5.5"]);
  });

  test.each([
    ...["400K", "400k", "400 K€", "$1.2M", "1,2 M€", "5%", "10²", "ca. 900", "€"],
    ...["12,34,56", "1 2", "900-950", "3/4", "1.2.3"],
  ])("%j is not taken for a number", (cell) => {
    expect(() => read(`street;rent\nElm;${cell}`)).toThrow(/row 2 .* no number/);
  });

  test("currencies in letters must agree too", () => {
    expect(() => read("rent\nCHF 940\n900\n950 kr")).toThrow(/row 4 .* another currency/);
  });

  test("a last row that alone is labelled as a mean is no candidate", () => {
    const content = "street,rent\nElm,900\nOak,950\nAverage,925";
    expect(() => read(content)).toThrow(/row 4 .* mean.*keepLast/);
    expect(read(content, { keepLast: true })).toHaveLength(3);
    expect(read("state,rent\nAverage,900\nGood,950\nAverage,925")).toHaveLength(3);
  });
});

describe("with no header", () => {
  test.each([
    ["a,100,ok\nb,250,nice; 3\nd,300,ok", ["100", "250", "300"]],
    ["b,250,nice; 3\na,100,ok\nd,300,ok", ["250", "100", "300"]],
    ["1,250,nice; 3\n2,100,ok", ["250", "100"]],
    ["1,100,500\n2,250,600", ["100", "250"]],
    ["Elm;980,50\nOak;940,25", ["980.50", "940.25"]],
    ["1,5;980,50;2,5\n2,5;940,25;3,5", ["980.50", "940.25"]],
    ["Elm, 4\t980\nOak, 5\t940", ["980", "940"]],
  ])("the second column of %j is %j", (content, scores) => {
    expect(read(content, {}, 2)).toEqual(scores);
  });

  test.each(["a,100,ok; 4\nb,250,nice; 3", "1,100,ok; 4\n2,250,nice; 3"])(
    "%j, where two separators give numbers, is a doubt",
    (content) => {
      expect(() => read(content, {}, 2)).toThrow(/two ways: set separator to "[,;]" or "[,;]"/);
      expect(read(content, { separator: "," }, 2)).toEqual(["100", "250"]);
      expect(read(content, { separator: ";" }, 2)).toEqual(["4", "3"]);
    },
  );

  test("a comma that may be part of the only number is a doubt", () => {
    const content = "$1,400\n$1,200";
    expect(() => read(content, { decimal: "." }, 1)).toThrow("set separator");
    expect(read(content, { decimal: ".", separator: ";" }, 1)).toEqual(["1400", "1200"]);
    expect(read("980,50\n940", { decimal: "," }, 1)).toEqual(["980.50", "940"]);
  });
});

test.each([
  ["", /flats.csv is empty/],
  ["\uFEFF\r\n;;\r\n", /flats.csv is empty/],
  ["street,rent\n", /a header, but no rows/],
  ["street,rent\nElm,n/a", /no number in the column rent/],
  [Buffer.from("rent\n940", "utf16le"), /set encoding to "utf-16"/],
])("%j, which gives no row, says why", (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test.each([
  [{ seperator: ";" }, /no option "seperator"/],
  [{ decimal: "comma" }, /decimal must be/],
  [{ order: "newest", date: "on" }, /set order/],
  [{ dateFormat: "d/M/yyyy" }, /needs date/],
  [{ date: "day" }, /one column named day, but has on, rent/],
  [{ splitBy: "sale" }, /one column named sale, but has on, rent/],
])("the options %j are refused", (options, message) => {
  expect(() => read("on,rent\n2025-03-04,940", options)).toThrow(message);
});

describe("dates", () => {
  const dated = (dates, options) =>
    rowsOf(["on;rent", ...dates.map((date, index) => `${date};${900 + index}`)].join("\n"), {
      order: undefined,
      date: "on",
      ...options,
    }).rows;

  test("sort the rows, and need no order", () => {
    expect(dated(["2025-03-04", "2024-12-31", "2025-03-01"])).toMatchObject([
      { date: "2024-12-31", score: "901" },
      { date: "2025-03-01", score: "902" },
      { date: "2025-03-04", score: "900" },
    ]);
  });

  test("that are equal keep the file's order, or reverse it if that is newest first", () => {
    const scores = (order) =>
      dated(["2025-03-04", "2025-03-04", "2025-03-01"], { order }).map(({ score }) => score);
    expect(scores(undefined)).toEqual(["902", "900", "901"]);
    expect(scores("newest first")).toEqual(["902", "901", "900"]);
  });

  test("with offsets sort by time, and reach groupByRound on the day that is written", () => {
    const rows = dated(["2025-03-04T23:30:00-08:00", "2025-03-05 01:00:00 +0100"]);
    expect(rows.map(({ score }) => score)).toEqual(["901", "900"]);
    const rounds = groupByRound(rows, { date: (row) => row.date, score: (row) => row.score });
    expect(rounds).toEqual([["900"], ["901"]]);
  });

  test.each([
    ["20250304", undefined, "2025-03-04"],
    ["20250304T000000", undefined, "2025-03-04"],
    ["2025-03-04 16:30", undefined, "2025-03-04T16:30:00"],
    ["2025-03-09 02:30:00.5", undefined, "2025-03-09T02:30:00.500"],
    ["04/03/2025", "d/M/yyyy", "2025-03-04"],
    ["04/03/2025", "M/d/yyyy", "2025-04-03"],
    ["4.3.25", "d.M.yy", "2025-03-04"],
    ["2025/03/04 16:30:00", "yyyy/M/d H:mm:ss", "2025-03-04T16:30:00"],
    ["3/4/25 4:30\u202FPM", "M/d/yy h:mm a", "2025-03-04T16:30:00"],
    ["04-MAR-2025", "d-MMM-yyyy", "2025-03-04"],
    ["4. März 2025", "d. MMMM yyyy", "2025-03-04", "de"],
  ])("%j by the format %j is %s", (cell, dateFormat, date, locale) => {
    expect(dated([cell], { dateFormat, locale })[0].date).toBe(date);
  });

  test.each([
    ...["04/03/2025", "25/03/2025", "4 Mar 2025", "25-03-04", "04032025", "2025-02-30"],
    ...["2025", "2025-03", "16:30", "202503", "2025-03-04 4:30 PM"],
  ])("%j is never guessed at", (cell) => {
    expect(() => dated(["2025-03-01", cell])).toThrow(/row 3 .* no ISO date.*dateFormat/);
  });

  test.each([
    [["3/4/2025", "3/13/2025"], "d/M/yyyy", /row 3 .* "3\/13\/2025".* form "d\/M\/yyyy"/],
    [["3/4/25"], "d/M/yyyy", /row 2 .* "3\/4\/25"/],
    [["45720"], undefined, /row 2 .* format the column as dates/],
    [["2025-03-04", ""], undefined, /row 3 .* has no date/],
  ])("%j by the format %j is refused", (cells, dateFormat, message) => {
    expect(() => dated(cells, { dateFormat })).toThrow(message);
  });

  // Luxon reads mm as minutes, D by the locale's order, and a missing year as this year.
  test.each(["dd/mm/yyyy", "DD/MM/YYYY", "D", "d/M", "d/M/y"])(
    "the format %j is refused",
    (form) => {
      expect(() => dated(["04/03/2025"], { dateFormat: form })).toThrow("dateFormat needs d for");
    },
  );

  test("can be in a numbered column", () => {
    const options = { order: undefined, date: 1 };
    expect(read("2025-03-04,940\n2025-03-01,950", options, 2)).toEqual(["950", "940"]);
  });

  test("that contradict the order are not passed over", () => {
    const content = "Date,rent\n2025-03-01,900\n2025-03-04,940\n2025-03-02,950";
    expect(() => read(content)).toThrow(/row 4 .* not oldest first: set date to "Date"/);
    expect(() => read(content, { order: "newest first" })).toThrow(/row 3 .* not newest first/);
    expect(read(content, { date: "Date" })).toEqual(["900", "950", "940"]);
    expect(read(content, { date: false })).toEqual(["900", "940", "950"]);
    expect(read("date,rent\n2025-03-01,9\n2025-03-01,4\n2025-03-02,5")).toEqual(["9", "4", "5"]);
  });
});

describe("cells by name", () => {
  test("are under the header's spelling, unless two columns share it", () => {
    expect(rowsOf("Street,rent,x,x,,note\nElm,940,1,2,3").rows[0].named).toEqual({
      Street: "Elm",
      rent: "940",
      note: "",
    });
  });

  test("split a file into searches, each oldest first", () => {
    const content = "on,Hunt,rent\n2025-03-04,A,940\n2025-03-01,B,950\n2025-03-02,A,960";
    const { searches } = rowsOf(content, { date: "on", splitBy: "hunt" });
    expect([...searches].map(([hunt, rows]) => [hunt, rows.map(({ score }) => score)])).toEqual([
      ["B", ["950"]],
      ["A", ["960", "940"]],
    ]);
  });

  test("a row that belongs to no search is refused", () => {
    expect(() => read("hunt,rent\nA,940\n,950", { splitBy: "hunt" })).toThrow(/row 3 .* nothing/);
  });
});
