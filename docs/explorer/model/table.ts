// A paste as the table that the person sees: every row, what it was read as, and whether it counts.
import type { Amount, Numbers } from "./amount.js";
import { abridged } from "./format.js";
import { longDate } from "./dates.js";
import {
  type Column,
  columnsOf,
  cut,
  EVERY,
  type Line,
  type Split,
  SPLIT_NAMES,
  splitShownBy,
} from "./rows.js";
import {
  type Converted,
  type Query,
  queryAbout,
  scoreOf,
  slipsAmong,
  type Units,
} from "./units.js";
import { dateIn, type WrittenDate } from "./written-dates.js";

/** What the person has picked in a table. Anything that is "" is left to what the paste shows. */
export interface Picks {
  readonly split: string;
  readonly column: string;
  /** A key of `ORDERS`. */
  readonly dates: string;
  /** The keys of the rows whose tick the person has changed. */
  readonly flipped: readonly string[];
}

export function readPicks(text: string): Picks {
  const parts = new URLSearchParams(text);
  const [split, column, dates] = ["split", "column", "dates"].map((key) => parts.get(key) ?? "");
  return { split, column, dates, flipped: parts.getAll("flip") };
}

export function writePicks({ flipped, ...menus }: Picks): string {
  const parts = [...Object.entries(menus), ...flipped.map((key) => ["flip", key])];
  return new URLSearchParams(parts.filter(([, text]) => text !== "")).toString();
}

export const NO_PICKS = readPicks("");

export const ORDERS = {
  dayFirst: "As written, with the day first",
  monthFirst: "As written, with the month first",
  today: "Count them all as today's",
};

type Order = keyof typeof ORDERS;

export interface Row {
  /** The row's text with a count of its repeats, so that a tick outlasts an edit of other rows. */
  readonly key: string;
  readonly cells: readonly string[];
  readonly amount: Amount | undefined;
  /** `undefined` if the row cannot count. */
  readonly value: string | undefined;
  readonly remark: string | undefined;
  readonly isIn: boolean;
  /** The date that is written in the row, where dates are read. */
  readonly date?: string | undefined;
}

/** A question whose answers are picks. */
export interface Choice {
  readonly text: string;
  readonly answers: readonly { readonly label: string; readonly picks: Partial<Picks> }[];
}

export interface Table {
  readonly picks: Picks;
  readonly split: Split;
  readonly columns: readonly Pick<Column, "key" | "label">[];
  readonly column: string | undefined;
  /** How the dates are read. It is `undefined` if there are none, or if the person must say. */
  readonly order: Order | undefined;
  readonly rows: readonly Row[];
  /** What stands in the way of using the numbers. */
  readonly question: Choice | Query | undefined;
  /** The values of the rows that count. */
  readonly numbers: Numbers;
}

export interface Setting {
  readonly units: Units;
  /**
   * Other numbers of the same kind, beside which one may look like a slip. Marks and points never
   * do.
   */
  readonly neighbours?: Numbers | undefined;
  /** Today's date, if the dates of the rows are wanted. */
  readonly today?: string | undefined;
}

const SUMMARY = /^[^\p{L}]*(?:average|avg|mean|median|(?:grand |sub)?total|sum)\b/iu;

type Reading = Converted & Pick<Row, "cells" | "amount" | "date">;

function readingsOf(line: Line, column: Column, isAlone: boolean, units: Units): Reading[] {
  const [{ cells }, amounts] = [line, column.amountsOf(line)];
  const unread = (remark: string): Reading[] => [
    { cells, amount: undefined, value: undefined, remark },
  ];
  if (amounts.length === 0) return unread("no number");
  if (amounts.length > 1 && column !== EVERY) return unread("more than one number");
  const isSummary = cells.some((cell) => SUMMARY.test(cell));
  return amounts.map((amount) => ({
    // A list on one line would otherwise be repeated in each of its rows.
    cells: isAlone && amounts.length > 1 ? [amount.text] : cells,
    amount,
    ...(isSummary && { remark: "seems to sum up the others", isDoubtful: true }),
    ...scoreOf(amount, units),
  }));
}

function preview(lines: readonly Line[], { amountsOf }: Column): string {
  const texts = lines.flatMap(amountsOf).map(({ text }) => abridged(text));
  return texts.slice(0, 3).join(" · ") + (texts.length > 3 ? " …" : "");
}

function aboutSpaces(text: string, units: Units): Choice {
  return {
    text: "Does a space stand between two numbers, or within one?",
    answers: (["lines", "spaced"] as const).map((split) => ({
      label: `${split === "lines" ? "Between" : "Within"}: ${preview(cut(text, split, units), EVERY)}`,
      picks: { split },
    })),
  };
}

function aboutColumns(lines: readonly Line[], columns: readonly Column[]): Choice {
  return {
    text: "Which numbers do you want?",
    answers: columns.map((column) => ({
      label: `${column.label}: ${preview(lines, column)}`,
      picks: { column: column.key },
    })),
  };
}

/** The order that the dates themselves show, or else the question about it. */
function orderShownBy(dates: readonly WrittenDate[]): Order | Choice {
  const orders = (["dayFirst", "monthFirst"] as const).filter((order) =>
    dates.every((date) => date[order] !== "" || date.dayFirst === date.monthFirst),
  );
  const open = dates.find(
    (date) => date.dayFirst && date.monthFirst && date.dayFirst !== date.monthFirst,
  );
  if (orders.length === 1 || !open) return orders.at(0) ?? "dayFirst";
  return {
    text: `Which date is ${open.text}?`,
    answers: (["dayFirst", "monthFirst"] as const).map((order) => ({
      label: longDate(open[order]),
      picks: { dates: order },
    })),
  };
}

function dated(reading: Reading, date: string | undefined, today: string): Reading {
  if (reading.value === undefined) return reading;
  if (date === undefined) return { remark: "has no date, so it counts as today's", ...reading };
  if (date !== "" && date <= today) return { ...reading, date };
  const remark = date === "" ? "its date does not exist" : `${longDate(date)} is still to come`;
  return { ...reading, value: undefined, remark };
}

function ticked(readings: readonly Reading[], { flipped }: Picks, neighbours?: Numbers): Row[] {
  const [repeats, changed] = [new Map<string, number>(), new Set(flipped)];
  const rows = readings.map(({ cells, amount, value, remark, date, isDoubtful = false }): Row => {
    const text = cells.join("|");
    repeats.set(text, (repeats.get(text) ?? 0) + 1);
    const key = `${repeats.get(text) ?? 1}:${text}`;
    const isIn = value !== undefined && isDoubtful === changed.has(key);
    return { key, cells, amount, value, remark, date, isIn };
  });
  const slips = neighbours ? slipsAmong([...numbersOf(rows), ...neighbours]) : [];
  return rows.map((row) =>
    row.isIn && slips.includes(Math.abs(Number(row.value)))
      ? { ...row, remark: row.remark ?? "far from the rest" }
      : row,
  );
}

const numbersOf = (rows: readonly Row[]): Numbers =>
  rows.flatMap(({ value, isIn }) => (isIn && value !== undefined ? [value] : []));

export function tableOf(text: string, picks: Picks, { units, neighbours, today }: Setting): Table {
  const known = SPLIT_NAMES.find((name) => name === picks.split) ?? splitShownBy(text, units);
  const split = known ?? "lines";
  const lines = cut(text, split, units);
  const columns = columnsOf(lines, split);
  const column = columns.find(({ key }) => columns.length === 1 || key === picks.column);
  const shown = { picks, split, columns, column: column?.key };
  if (!known || !column) {
    const question = known ? aboutColumns(lines, columns) : aboutSpaces(text, units);
    const unread = lines.map(({ cells }) => ({ cells, amount: undefined, value: undefined }));
    return { ...shown, order: undefined, rows: ticked(unread, picks), question, numbers: [] };
  }

  const dates = lines.map(({ cells }) =>
    today === undefined ? undefined : dateIn(cells.join("|"), units.kind === "mark", today),
  );
  const written = dates.filter((date, at) => date && column.amountsOf(lines[at]).length > 0);
  const picked = (Object.keys(ORDERS) as Order[]).find((name) => name === picks.dates);
  const said =
    written.length === 0 ? undefined : (picked ?? orderShownBy(written as WrittenDate[]));
  const [order, aboutDates] = typeof said === "object" ? [undefined, said] : [said, undefined];

  const readings = lines.flatMap((line, at) =>
    readingsOf(line, column, lines.length === 1, units).map((reading) =>
      today && order && order !== "today" ? dated(reading, dates[at]?.[order], today) : reading,
    ),
  );
  const rows = ticked(readings, picks, units.kind === "mark" ? undefined : neighbours);
  const amounts = rows.flatMap(({ amount, isIn }) =>
    amount && (isIn || amount.needsPoint) ? [amount] : [],
  );
  const question = queryAbout(amounts, units) ?? aboutDates;
  return { ...shown, order, rows, question, numbers: numbersOf(rows) };
}
