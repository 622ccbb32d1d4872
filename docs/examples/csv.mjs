// Reads a column of numbers from a CSV file, with their dates if it has them. A file that can be read
// in two ways is refused, with the row and the option that settles it.
// Run `npm install papaparse @exodus/bytes` first, and `npm install luxon` to read dates.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { legacyHookDecode } from "@exodus/bytes/encoding.js";
import Papa from "papaparse";

/**
 * @typedef {string | number} Column Its name, or in a file with no header its number from 1.
 *
 * @typedef {object} Options
 * @property {Column | false} [date] The column of dates to sort the rows by. `false` ignores dates.
 * @property {string} [dateFormat] How dates other than ISO are spelt, in Luxon's tokens, such as
 *   "d/M/yyyy", "M/d/yy h:mm a" or "d MMMM yyyy".
 * @property {string} [locale] The language of the names of months. The default is "en-US".
 * @property {"oldest first" | "newest first"} [order] Which way the rows run. It is needed if there
 *   is no `date`. Beside `date` it settles the order of rows that have the same date.
 * @property {Column} [splitBy] The column that says which search a row belongs to.
 * @property {string} [separator] What stands between cells.
 * @property {"." | ","} [decimal] The decimal mark.
 * @property {string} [encoding] The default is "utf-8", and a byte order mark overrides it.
 * @property {boolean} [keepLast] Whether the last row is a candidate, though it looks like a total.
 *
 * @typedef {object} Row
 * @property {string} score The number as decimal text, which the library reads exactly.
 * @property {string} [date] ISO text, which `groupByRound` takes.
 * @property {string[]} cells All the row's cells.
 * @property {Record<string, string>} named The cells by their names, as the header spells them.
 */

const OPTIONS = "date dateFormat locale order splitBy separator decimal encoding keepLast";
const ORDERS = ["oldest first", "newest first"];
const SEPARATORS = [";", "\t", "|", ","];
const MISSING = /^(|#?n\/?a|nan|null|[-–—]|\.)$/i;

/** A fault in one row of the file. `readRows` adds the file's name. */
class RowError extends Error {
  constructor({ index }, fault) {
    super(fault);
    this.row = index + 1;
  }
}

// Numbers

/** The codes and signs of currencies, such as "CHF", "R$" and "kr". */
const CURRENCIES = new Set([
  ...Intl.supportedValuesOf("currency").flatMap((currency) => {
    const style = { style: "currency", currency, currencyDisplay: "narrowSymbol" };
    const parts = new Intl.NumberFormat("en", style).formatToParts(1);
    return [currency, parts.find(({ type }) => type === "currency").value];
  }),
  ...["Fr", "Kr", "円", "元"],
]);

const mayLead = (mark) => CURRENCIES.has(mark) || /^[A-Z]{0,3}\p{Sc}$/u.test(mark);
// One letter after a number may be a multiple, as in 400K, though K is also a currency's sign.
const mayFollow = (mark) =>
  (CURRENCIES.has(mark) && !/^[A-Z]$/.test(mark)) || /^\p{Sc}$/u.test(mark);

/** A cell with its currency set apart from the rest. */
function withoutCurrency(cell) {
  const narrow = cell.replace(/[！-～￥]/g, (wide) => wide.normalize("NFKC")).replace("−", "-");
  const [, sign, before = "", rest, after = ""] =
    /^([+-]?)(?:([\p{L}\p{Sc}]+)(?:(?<=\p{L})\.)?)?\s*(.*?)\s*(?:([\p{L}\p{Sc}]+)\.?)?$/su.exec(
      narrow,
    );
  const isMoney = (!before || mayLead(before)) && (!after || mayFollow(after));
  return isMoney ? { bare: sign + rest, currency: before + after } : { bare: narrow, currency: "" };
}

/** A number's sign, whole part and remainder. Digits are grouped in threes, or as in 1,23,456. */
const NUMBERS = {
  ".": /^([+-]?)(?=\.?\d)(\d*|[1-9]\d{0,2}(?:[,'’\p{Zs}]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})((?:\.\d*)?(?:e[+-]?\d+)?)$/iu,
  ",": /^([+-]?)(?=,?\d)(\d*|[1-9]\d{0,2}(?:[.'’\p{Zs}]\d{3})+)((?:,\d*)?(?:e[+-]?\d+)?)$/iu,
};

/** A cell as decimal text, if it is a number with this decimal mark. */
function numberIn(cell, mark) {
  const [, sign, whole, rest] = NUMBERS[mark].exec(withoutCurrency(cell).bare) ?? [];
  return whole === undefined ? undefined : sign + whole.replace(/\D/g, "") + rest.replace(",", ".");
}

const isNumber = (cell) => Boolean(numberIn(cell, ".") ?? numberIn(cell, ","));

/** The numbers of one column. The decimal mark must read them all, and if both do, they must agree. */
function scoresOf(rows, at, decimal) {
  const readings = (decimal ? [decimal] : [".", ","]).map((mark) =>
    rows.map(({ cells }) => numberIn(cells[at], mark)),
  );
  const [scores, other = scores] = readings.filter((reading) => !reading.includes(undefined));
  if (!scores) {
    const row = rows[Math.max(...readings.map((reading) => reading.indexOf(undefined)))];
    const fault = `has "${row.cells[at]}", which is no number like those above it`;
    throw new RowError(row, `${fault}: mend or remove the row`);
  }
  const doubt = rows.find((_, index) => scores[index] !== other[index]);
  if (doubt) {
    const fault = `has "${doubt.cells[at]}", which can be read in two ways`;
    throw new RowError(doubt, `${fault}: set decimal to "." or ","`);
  }
  const currencies = rows.map(({ cells }) => withoutCurrency(cells[at]).currency);
  const usual = currencies.find(Boolean);
  const foreign = rows.find((_, index) => currencies[index] && currencies[index] !== usual);
  if (foreign) throw new RowError(foreign, "is in another currency: convert it");
  return scores;
}

/** Refuses a last row that sums up the others, by its number or by a label that only it has. */
function checkNoTotal(rows, scores) {
  const isLabel = (cell) => /^((grand )?totals?|sum|average|mean|median):?$/i.test(cell);
  const others = scores.slice(0, -1).reduce((sum, score) => sum + Number(score), 0);
  const isSum = scores.length > 2 && Math.abs(scores.at(-1) / others - 1) < 1e-9;
  if (isSum || rows.findIndex(({ cells }) => cells.some(isLabel)) === rows.length - 1) {
    const wayOut = "remove it, or set keepLast if it is a candidate";
    throw new RowError(rows.at(-1), `looks like the total or the mean of the others: ${wayOut}`);
  }
}

// Dates

const ISO_DAY = /^(\d{4}-\d\d-\d\d|\d{8})(?=$|[T ])/i;

/** Refuses a format that Luxon would take, but by which it would fill in or guess a part of the date. */
function checkDateFormat(format) {
  const tokens = String(format).replace(/'[^']*'/g, "");
  if ([/yy/, /[ML]/, /d/].every((part) => part.test(tokens))) return;
  throw new Error(
    `dateFormat needs d for the day, M for the month and yyyy or yy for the year, as in "d/M/yyyy", but is "${format}"`,
  );
}

/** The date of each row, as ISO text and as a time to sort by. */
function datesOf(rows, at, { dateFormat, locale = "en-US" }) {
  const { DateTime } = createRequire(import.meta.url)("luxon");
  // A date keeps the offset that it is written with, and this computer's zone plays no part.
  const settings = { zone: "utc", setZone: true, locale };
  const parse = (cell) =>
    dateFormat === undefined
      ? ISO_DAY.test(cell) && DateTime.fromISO(cell.replace(" ", "T").replace(" ", ""), settings)
      : DateTime.fromFormat(cell.replace(/\s+/g, " "), dateFormat, settings);
  const wayOut =
    dateFormat === undefined
      ? 'is no ISO date: mend it, or give its dateFormat, such as "d/M/yyyy" or "M/d/yyyy"'
      : `is no date of the form "${dateFormat}": mend it, or the dateFormat`;

  return rows.map((row) => {
    const cell = row.cells[at] ?? "";
    if (MISSING.test(cell)) throw new RowError(row, "has no date: add one, or remove the row");
    const moment = parse(cell);
    // Spreadsheets count their days from different years, so such a number is no date by itself.
    if (!moment.isValid && /^\d{5}([.,]\d+)?$/.test(cell))
      throw new RowError(
        row,
        `has "${cell}" for a date: format the column as dates, and save again`,
      );
    if (!moment.isValid) throw new RowError(row, `has "${cell}", which ${wayOut}`);
    const iso = moment.toISO({ suppressMilliseconds: true, includeOffset: moment.offset !== 0 });
    return { date: iso.replace(/T00:00:00$/, ""), time: moment.toMillis() };
  });
}

/** Refuses an `order` that a column headed "date" contradicts, where that column is in ISO. */
function checkOrder(rows, head, order) {
  const at = head.findIndex((name) => /^(date|time|date.?time|timestamp)$/i.test(name));
  const days = rows.map(({ cells }) => ISO_DAY.exec(cells[at] ?? "")?.[0].replaceAll("-", ""));
  const [earlier, later] = order === ORDERS[0] ? [-1, 0] : [0, -1];
  const stray = rows.find((_, index) => days[index + earlier] > days[index + later]);
  if (!stray) return;
  const wayOut = `set date to "${head[at]}" to sort the rows, or to false to keep their order`;
  throw new RowError(stray, `has "${stray.cells[at]}", so it is not ${order}: ${wayOut}`);
}

// The table

const plain = (name) => name.normalize().replace(/\s+/g, " ").trim().toLowerCase();
const isNamed = (name) => (cell) => plain(cell) === plain(name);
const widthOf = (row) => row?.cells.filter(Boolean).length ?? 0;

/** The rows that are not blank, each with its place in the file. */
function split(text, delimiter, preview = 0) {
  const transform = (cell) => cell.trim();
  const { data, errors } = Papa.parse(text, { delimiter, preview, transform });
  return { rows: data.map((cells, index) => ({ cells, index })).filter(widthOf), errors };
}

/** Titles may stand above the header, but only within this many rows of the top. */
const TOP = 1000;

/**
 * The header is the row that names the column, and so it shows the separator too. A title can hold
 * the name as well, but it is narrower, or has the header below it in place of a number.
 */
function headerOf(text, name, separators) {
  const headers = separators.flatMap((separator) =>
    split(text, separator, TOP).rows.flatMap((row, place, rows) => {
      const at = row.cells.findIndex(isNamed(name));
      if (at < 0) return [];
      const below = rows[place + 1]?.cells[at] ?? "";
      return {
        ...row,
        separator,
        likeness: 2 * widthOf(row) + Number(isNumber(below) || MISSING.test(below)),
      };
    }),
  );
  if (headers.length > 0) return headers.sort((a, b) => b.likeness - a.likeness)[0];
  const wayOut = "check the name and the separator, or with no header give the column's number";
  throw new RowError({ index: 0 }, `needs one column named ${name}: ${wayOut}`);
}

/** Papa Parse's choice of separator for a file with no header. A choice that is in doubt is refused. */
function separatorOf(text, column, decimal) {
  // A comma between digits may be part of a number, so it is no sign of the separator.
  const masked = text.replace(/(?<=\d),(?=\d)/g, "");
  const guessing = { delimitersToGuess: SEPARATORS, skipEmptyLines: "greedy", preview: 1 };
  const { delimiter } = Papa.parse(masked, guessing).meta;

  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !MISSING.test(line));
  const isOneColumn = (mark) => text.includes(",") && lines.every((line) => numberIn(line, mark));
  if ((decimal !== "." && isOneColumn(",")) || (column === 1 && isOneColumn("."))) {
    if (decimal === ",") return ";";
    const wayOut = 'set separator to "," if it parts two cells, and to ";" if it does not';
    throw new RowError({ index: 0 }, `has a comma that may be a decimal mark: ${wayOut}`);
  }

  const givesNumbers = (separator) =>
    split(masked, separator, TOP).rows.every(({ cells }) => cells.length > 1) &&
    split(text, separator, TOP).rows.every(
      ({ cells }) => isNumber(cells[column - 1] ?? "") || MISSING.test(cells[column - 1]),
    );
  const rival = SEPARATORS.find((other) => other !== delimiter && givesNumbers(other));
  if (rival === undefined) return delimiter;
  const choices = [delimiter, rival].map((separator) => JSON.stringify(separator)).join(" or ");
  throw new RowError({ index: 0 }, `can be split in two ways: set separator to ${choices}`);
}

/** The names in the header, the rows below it, and a way to find a column's index. */
function tableOf(text, column, { separator, decimal }) {
  const header =
    typeof column === "string"
      ? headerOf(text, column, separator ? [separator] : SEPARATORS)
      : undefined;
  separator ??= header?.separator ?? separatorOf(text, column, decimal);
  const all = split(text, separator);
  if (all.errors.length > 0) throw new RowError({ index: all.errors[0].row }, "has a stray quote");
  const head = header?.cells ?? [];
  if (head.some((cell) => cell.split("\n").slice(1).join("").includes(separator)))
    throw new RowError(header, "has a stray quote");

  const first = header ?? all.rows[0];
  const rows = all.rows.filter(({ index }) => !header || index > header.index);
  const long = rows.find(({ cells }) => cells.length > first.cells.length);
  if (long) throw new RowError(long, "has too many cells: look for a stray separator");

  function indexOf(wanted) {
    if (typeof wanted === "number") {
      if (wanted - 1 in first.cells) return wanted - 1;
      throw new RowError(first, `has no column ${wanted}: check the number, or set separator`);
    }
    if (head.filter(isNamed(wanted)).length === 1) return head.findIndex(isNamed(wanted));
    const found = header ? `has ${head.join(", ")}` : "is not read as a header: give a number";
    throw new RowError(first, `needs one column named ${wanted}, but ${found}`);
  }
  return { head, rows, indexOf };
}

/** The rows of each search, in the order in which the searches begin. */
function searchesOf(rows, at) {
  const searches = new Map(rows.map(({ cells }) => [cells[at], []]));
  for (const row of rows) searches.get(row.cells[at]).push(row);
  return searches;
}

function checkOptions(path, column, options) {
  const { date, dateFormat, order, decimal } = options;
  const unknown = Object.keys(options).find((key) => !OPTIONS.split(" ").includes(key));
  if (unknown) throw new Error(`readRows has no option "${unknown}": it takes ${OPTIONS}`);
  if (typeof column !== "string" && typeof column !== "number")
    throw new Error(`say which column of ${path} to read: give its name, or its number from 1`);
  if (!ORDERS.includes(order) && (order !== undefined || !date))
    throw new Error(
      `say which way the rows of ${path} run: set order to "oldest first" or "newest first", or date to the column of dates`,
    );
  if (decimal !== undefined && !Object.hasOwn(NUMBERS, decimal))
    throw new Error(`decimal must be "." or ",", but is "${decimal}"`);
  if (dateFormat === undefined) return;
  if (!date) throw new Error("dateFormat needs date, the column of dates");
  checkDateFormat(dateFormat);
}

function textOf(path, encoding = "utf-8") {
  // This is how a browser decodes: a byte order mark wins over the name.
  const text = legacyHookDecode(readFileSync(path), encoding).replace(/\r\n?/g, "\n");
  if (text.includes("\uFFFD"))
    throw new Error(
      `${path} is not in ${encoding}: save it as CSV in UTF-8, or give its encoding, such as "windows-1252" or "utf-16"`,
    );
  if (text.includes("\0"))
    throw new Error(`${path} holds NUL characters: remove them, or set encoding to "utf-16"`);
  if (/^[\s",;|]*$/.test(text)) throw new Error(`${path} is empty`);
  return text;
}

function readTable(path, column, options) {
  const { date, order, splitBy, decimal, encoding, keepLast } = options;
  const { head, rows: all, indexOf } = tableOf(textOf(path, encoding), column, options);
  const at = indexOf(column);
  const filled = all.filter(({ cells }) => !MISSING.test(cells[at] ?? ""));
  if (all.length === 0) throw new Error(`${path} has a header, but no rows below it`);
  if (filled.length === 0) throw new Error(`${path} has no number in the column ${column}`);

  const scores = scoresOf(filled, at, decimal);
  if (!keepLast) checkNoTotal(filled, scores);
  if (date === undefined) checkOrder(filled, head, order);
  const dates = date ? datesOf(filled, indexOf(date), options) : undefined;
  const searchAt = splitBy === undefined ? undefined : indexOf(splitBy);
  const stray = splitBy !== undefined && filled.find(({ cells }) => !cells[searchAt]);
  if (stray) throw new RowError(stray, `has nothing in the column ${splitBy}: fill it in`);

  const places = [...filled.keys()];
  if (order === ORDERS[1]) places.reverse();
  if (dates) places.sort((a, b) => dates[a].time - dates[b].time);
  // A name that two columns share stands for neither.
  const names = [...head.entries()].filter(
    ([, name]) => name && head.indexOf(name) === head.lastIndexOf(name),
  );
  const rows = places.map((place) => {
    const { cells } = filled[place];
    const named = Object.fromEntries(names.map(([index, name]) => [name, cells[index] ?? ""]));
    return { cells, score: scores[place], named, ...(dates && { date: dates[place].date }) };
  });
  const skipped = all.length - rows.length;
  return { rows, skipped, ...(splitBy !== undefined && { searches: searchesOf(rows, searchAt) }) };
}

/**
 * Gives the rows that hold a candidate, oldest first, and how many hold none. With `splitBy` it also
 * gives the rows of each search, under that search's cell.
 *
 * @param {string} path
 * @param {Column} column The column of numbers.
 * @param {Options} options
 * @returns {{ rows: Row[], skipped: number, searches?: Map<string, Row[]> }}
 */
export function readRows(path, column, options = {}) {
  checkOptions(path, column, options);
  try {
    return readTable(path, column, options);
  } catch (error) {
    if (error instanceof RowError) error.message = `row ${error.row} of ${path} ${error.message}`;
    throw error;
  }
}
