import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readRows } from "../docs/examples/csv.mjs";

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
  ["day,rent\n1,1.705\n2,1.698", ["1.705", "1.698"]],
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
  ["rent,Rent\n1,2", /one column named rent/],
  ["980,50\n940,25", /row 1 .* may be a decimal mark/, 1],
  ["980\n940", /no column 2/, 2],
])("it refuses %j", (content, message, column) => {
  expect(() => read(content, {}, column)).toThrow(message);
});
