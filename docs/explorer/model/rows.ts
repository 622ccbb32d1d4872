// Cuts a paste into rows and cells, and lists the columns that hold numbers.
import Papa from "papaparse";
import { type Amount, amountsIn, type Notation } from "./amount.js";
import { abridged, ordinal } from "./format.js";

/** The ways to cut a paste. Those with no delimiter take it line by line. */
export const SPLITS = {
  lines: { delimiter: "", label: "Line by line" },
  spaced: { delimiter: "", label: "Line by line, with 1 200 as one number" },
  tabs: { delimiter: "\t", label: "At tabs" },
  semicolons: { delimiter: ";", label: "At semicolons" },
  commas: { delimiter: ",", label: "At commas" },
  prose: { delimiter: ", ", label: "At commas before a space" },
  bars: { delimiter: "|", label: "At upright bars" },
};

export type Split = keyof typeof SPLITS;

export const SPLIT_NAMES = Object.keys(SPLITS) as Split[];

function linesOf(text: string): string[] {
  // A numbered list may be on one line.
  const broken = /^\s*1[.)]\s/.test(text) ? text.replace(/ (?=\d{1,3}[.)] )/g, "\n") : text;
  return broken.split(/[\r\n]+/).filter((line) => line.trim() !== "");
}

/** Whether a line has a comma that is neither within a number nor, as in prose, before a space. */
function hasPartingComma(line: string, notation: Notation): boolean {
  const rest = amountsIn(line, notation).reduce(
    (own, { text, value }) => (value === undefined ? own : own.replace(text, "0")),
    line,
  );
  return /,\S/.test(rest);
}

/**
 * The way to cut a paste that its own marks show. It is `undefined` if a space may or may not part
 * two numbers.
 */
export function splitShownBy(text: string, notation: Notation): Split | undefined {
  const lines = linesOf(text.replace(/"[^"]*"/g, "x"));
  // The comma of £1,200 parts nothing, unless the lines are a table with as many commas in each.
  const isTable = (delimiter: string): boolean =>
    lines.length > 1 && new Set(lines.map((line) => line.split(delimiter).length)).size === 1;
  const hasCommas =
    lines.some((line) => hasPartingComma(line, notation)) &&
    (isTable(",") || !lines.some((line) => /\p{Sc}\d{1,3},\d{3},?(?![,\d])/u.test(line)));
  const [[commonest, found]] = (["tabs", "semicolons", "commas", "bars"] as const)
    .filter((split) => split !== "commas" || hasCommas)
    .map((split) => {
      const { length } = lines.filter((line) => line.includes(SPLITS[split].delimiter));
      return [split, length] as const;
    })
    .sort((a, b) => b[1] - a[1]);
  if (found > 0 && 2 * found >= lines.length) return commonest;
  if (isTable(", ") && lines[0].includes(", ")) return "prose";

  const digits = linesOf(text).flatMap((line) =>
    amountsIn(line, notation).map((own) => own.digits),
  );
  if (!digits.some((own) => own.includes(" "))) return "lines";
  // Nobody writes 50 as 050, so that is the end of a longer number.
  if (digits.some((own) => own.includes(" 0"))) return "spaced";
  // Someone who writes 1200 or 1,200 does not also write 1 200.
  return digits.some((own) => /^\d{4}|^\d+,\d{3}/.test(own)) ? "lines" : undefined;
}

export interface Line {
  readonly cells: readonly string[];
  /** The amounts in each cell. */
  readonly amounts: readonly (readonly Amount[])[];
}

export function cut(text: string, split: Split, notation: Notation): Line[] {
  const { delimiter } = SPLITS[split];
  const rows =
    delimiter === ""
      ? linesOf(text).map((line) => [line])
      : Papa.parse<string[]>(text.replace(/\r\n?/g, "\n"), { delimiter, skipEmptyLines: "greedy" })
          .data;
  return rows.map((row) => ({
    cells: row.map((cell) => cell.trim()),
    amounts: row.map((cell) => amountsIn(cell, notation, split !== "lines")),
  }));
}

export interface Column {
  readonly key: string;
  readonly label: string;
  readonly amountsOf: (line: Line) => readonly Amount[];
}

/** All the numbers of a paste, each as a row of its own. */
export const EVERY: Column = {
  key: "every",
  label: "Every number",
  amountsOf: ({ amounts }) => amounts.flat(),
};

/** A line of prose is offered by its first few numbers. */
const MOST_IN_LINE = 6;

const IN_LINES: readonly Column[] = [
  {
    key: "signed",
    label: "The number with a currency sign",
    amountsOf: ({ amounts }) => amounts[0].filter(({ sign }) => sign !== ""),
  },
  ...Array.from({ length: MOST_IN_LINE }, (_, at) => ({
    key: `${at + 1}`,
    label: `The ${ordinal(at + 1)} number of each line`,
    amountsOf: ({ amounts }: Line) => amounts[0].slice(at, at + 1),
  })),
  {
    key: "last",
    label: "The last number of each line",
    amountsOf: ({ amounts }) => amounts[0].slice(-1),
  },
];

function inCells(lines: readonly Line[]): Column[] {
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  // A title may stand above the headings, and does not fill its row.
  const filled = ({ cells }: Line): number => cells.filter((cell) => cell !== "").length;
  const head = lines.find((line) => 2 * filled(line) > width);
  return Array.from({ length: width }, (_, at) => {
    const heading = head?.cells.at(at) ?? "";
    return {
      key: `${at + 1}`,
      label: /^\p{L}/u.test(heading) ? abridged(heading) : `Column ${at + 1}`,
      amountsOf: ({ amounts }) => amounts.at(at) ?? [],
    };
  });
}

/** The columns to pick from. Where no line holds two numbers, there is nothing to pick. */
export function columnsOf(lines: readonly Line[], split: Split): Column[] {
  const isProse = SPLITS[split].delimiter === "";
  if (lines.length < 2 || (isProse && lines.every(({ amounts }) => amounts[0].length < 2)))
    return [EVERY];
  const columns = (isProse ? IN_LINES : inCells(lines)).filter(({ amountsOf }) =>
    lines.some((line) => amountsOf(line).length > 0),
  );
  const isSame = (a: Column, b: Column): boolean =>
    lines.every((line) => a.amountsOf(line).at(0) === b.amountsOf(line).at(0));
  const distinct = columns.filter(
    (column, at) => !columns.slice(0, at).some((earlier) => isSame(earlier, column)),
  );
  const isCrowded = lines.some((line) => EVERY.amountsOf(line).length > 1);
  return distinct.length === 1 && !isCrowded ? distinct : [...distinct, EVERY];
}
