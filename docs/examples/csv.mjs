// Reads one column of numbers from a CSV file. It needs `npm install papaparse @exodus/bytes`.
import { readFileSync } from "node:fs";
import { legacyHookDecode } from "@exodus/bytes/encoding.js";
import Papa from "papaparse";

const MISSING = /^(|#?n\/?a|nan|null|-|\.)$/i;
const CURRENCY = /\p{Sc}/u;

/** A cell as decimal text, if it is a number with this decimal mark. */
function numberIn(cell, mark) {
  const group = `[${mark === "." ? "," : "."}'’\\s]`;
  const whole = `(\\d+|[1-9]\\d{0,2}(${group}\\d{3})+)`;
  const bare = cell.replace(/\s*\p{Sc}\s*/u, "").replace("−", "-");
  const isNumber = new RegExp(`^[+-]?(${whole}([${mark}]\\d*)?|[${mark}]\\d+)(e[+-]?\\d+)?$`, "i");
  return isNumber.test(bare)
    ? bare.replace(new RegExp(group, "g"), "").replace(mark, ".")
    : undefined;
}

/** The rows below the header, and the index of the column. The separator is the one that gives the most cells. */
function tableOf(text, column, fail) {
  const isWanted = (cell) => cell.toLowerCase() === `${column}`.toLowerCase();
  const byNumber = typeof column === "number";
  const tables = [";", "\t", "|", ","].map((delimiter) => {
    const { data, errors } = Papa.parse(text, { delimiter, transform: (cell) => cell.trim() });
    // A title can hold the name too, but the header is wider.
    const heads = data.filter((cells) => cells.some(byNumber ? Boolean : isWanted));
    const first = data.indexOf(heads.sort((a, b) => b.length - a.length)[0]);
    return { delimiter, data, errors, first, head: data[first] ?? [] };
  });
  // With no header to go by, a comma may be a decimal mark, so any other separator comes first.
  const { delimiter, data, errors, first, head } =
    (byNumber && tables.find((table) => table.head.length > 1)) ||
    tables.sort((a, b) => b.head.length - a.head.length)[0];
  const swallowsRows =
    !byNumber && head.some((cell) => cell.split("\n").slice(1).join("").includes(delimiter));
  if (errors.length > 0 || swallowsRows)
    fail(swallowsRows ? first : errors[0].row, "has a stray quote");
  if (byNumber ? head[column - 1] === undefined : head.filter(isWanted).length !== 1)
    fail(
      Math.max(first, 0),
      byNumber
        ? `has no column ${column}`
        : `needs one column named ${column}: with no header, give the column's number`,
    );
  const rows = data
    .map((cells, index) => ({ cells, index }))
    .filter(({ cells, index }) => (byNumber || index > first) && cells.some(Boolean));
  for (const { cells, index } of rows)
    if (cells.length > head.length) fail(index, "has too many cells: look for a stray separator");
  return { rows, delimiter, at: byNumber ? column - 1 : head.findIndex(isWanted) };
}

/**
 * Gives the rows that hold a candidate, oldest first, and how many hold none. A row has its cells, and its
 * number as text, which the library reads exactly.
 *
 * @param {string} path
 * @param {string | number} column Its name, or in a file with no header its number from 1.
 * @param {{ order: "oldest first" | "newest first", encoding?: string, decimal?: "." | ",", keepLast?: boolean }} options
 * @returns {{ rows: { cells: string[], score: string }[], skipped: number }}
 */
export function readRows(path, column, { order, encoding = "utf-8", decimal, keepLast } = {}) {
  if (order !== "oldest first" && order !== "newest first")
    throw new Error(
      `say which way the rows of ${path} run: set order to "oldest first" or "newest first"`,
    );
  // This is how a browser decodes: a byte order mark wins over the name.
  const text = legacyHookDecode(readFileSync(path), encoding).replace(/\r\n?/g, "\n");
  if (text.includes("\uFFFD"))
    throw new Error(
      `${path} is not in ${encoding}: give its encoding, such as "windows-1252" or "utf-16"`,
    );
  const fail = (index, fault) => {
    throw new Error(`row ${index + 1} of ${path} ${fault}`);
  };

  const { rows, delimiter, at } = tableOf(text, column, fail);
  const filled = rows
    .map((row) => ({ ...row, cell: row.cells[at] ?? "" }))
    .filter(({ cell }) => !MISSING.test(cell));
  if (
    typeof column === "number" &&
    delimiter === "," &&
    decimal !== "." &&
    rows.every(({ cells }) => /^-?[\d.]+(,\d+)?$/.test(cells.join()))
  )
    fail(0, 'has a comma that may be a decimal mark: add a header, or set decimal to "."');

  // The decimal mark is the one that reads the furthest. Both may read all, and then they must agree.
  const readings = (decimal ? [decimal] : [".", ","]).map((mark) => {
    const scores = filled.map(({ cell }) => numberIn(cell, mark));
    return { scores, read: scores.includes(undefined) ? scores.indexOf(undefined) : Infinity };
  });
  const [{ scores, read }, other] = readings.sort(
    (a, b) => Number(b.read > a.read) - Number(b.read < a.read),
  );
  if (read < Infinity)
    fail(
      filled[read].index,
      `has "${filled[read].cell}", which is no number like those above it: mend or remove the row`,
    );
  const doubt = filled.find(
    ({ cell }, index) =>
      other?.read === Infinity &&
      other.scores[index] !== scores[index] &&
      (cell.includes(",") || delimiter === ";"),
  );
  if (doubt)
    fail(
      doubt.index,
      `has "${doubt.cell}", which can be read in two ways: set decimal to "." or ","`,
    );
  const signs = filled.map(({ cell }) => CURRENCY.exec(cell)?.[0]);
  const foreign = signs.findIndex((sign) => sign && sign !== signs.find(Boolean));
  if (foreign >= 0) fail(filled[foreign].index, "is in another currency: convert it");

  const others = scores.slice(0, -1).reduce((sum, score) => sum + Number(score), 0);
  if (!keepLast && scores.length > 2 && Math.abs(scores.at(-1) / others - 1) < 1e-9)
    fail(
      filled.at(-1).index,
      "is the total of the others: remove it, or set keepLast if it is a candidate",
    );
  const found = filled.map(({ cells }, index) => ({ cells, score: scores[index] }));
  return {
    rows: order === "oldest first" ? found : found.reverse(),
    skipped: rows.length - found.length,
  };
}
