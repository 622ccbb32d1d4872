import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readRows } from "../docs/examples/csv.mjs";

const folder = mkdtempSync(join(tmpdir(), "csv-"));
afterAll(() => rmSync(folder, { recursive: true }));

function rowsOf(content, options) {
  writeFileSync(join(folder, "flats.csv"), content);
  return readRows(join(folder, "flats.csv"), "rent", options);
}

const read = (...args) => rowsOf(...args).map(({ score }) => score);

test.each([
  ["street,rent\nElm,980.50\nOak,940\n"],
  ["\uFEFFStreet;RENT\r\nElm;980,50\r\n;\r\nOak;940\r\n\r\n"],
  ['Flats, March\n\nstreet\trent\n"Elm\nRow"\t980.50\nOak\t940'],
  ["Rent\nstreet|rent\nElm| 980.50\nOak|940 "],
  ["rent\n980.50\n940"],
  ["rent\n980,50\n940", { decimal: "," }],
  ['street,rent\n"Elm, 4","980,50"\nOak,940', { decimal: "," }],
  ["street;rent\nElm;980.50\nOak;940", { decimal: "." }],
  [Buffer.from("\uFEFFstreet\trent\r\nElm\t980.50\r\nOak\t940", "utf16le"), { encoding: "utf-16" }],
])("it reads %j", (content, options) => {
  expect(read(content, options)).toEqual(["980.50", "940"]);
});

test("it guesses at no thousands and no totals", () => {
  const content = "film,rent\nTotal Recall,3.125\naverage,.5\nc,1\nd,2\ne,1\nf,4";
  expect(read(content)).toEqual(["3.125", ".5", "1", "2", "1", "4"]);
});

test("another encoding is refused until it is named", () => {
  const content = Buffer.from("street;rent\nMühlweg;940", "latin1");
  expect(() => read(content)).toThrow(/not in utf-8.*windows-1252/);
  expect(rowsOf(content, { encoding: "windows-1252" })[0].cells[0]).toBe("Mühlweg");
});

test.each([
  ["street,rent\nOak,1,400", /row 2 .* does not fit the header/],
  ['street,rent\n"Oak,940\nYew,900', /row 2 .* stray quote/],
  ['street,rent\n\nOak,"1,400"', /row 3 .* "1,400".*set decimal/],
  ["street;rent\nOak;1.400", /row 2 .* "1.400".*"," as its decimal mark/],
  ["street,rent\nOak,", /row 2 .* remove the row/],
  ["street,rent\nOak,£940", /drop any unit/],
  ["rent,Rent\n1,2", /one column named rent/],
])("it refuses %j", (content, message) => {
  expect(() => read(content)).toThrow(message);
});
