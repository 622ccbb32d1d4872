// Draws a paste as a table, with the menus and the ticks that change how it is read.
import { shortDate } from "../model/dates.js";
import { count, counted, exactly } from "../model/format.js";
import { SPLITS } from "../model/rows.js";
import type { Fields } from "../model/state.js";
import { ORDERS, type Picks, type Row, type Table } from "../model/table.js";
import { button, byId, element, optionsOf } from "./dom.js";

export interface TableActions {
  readonly pick: (picks: Picks) => void;
  readonly answer: (changes: Partial<Fields>) => void;
}

/**
 * A longer table shows so many of its rows, and as many of those with a remark, until all are asked
 * for.
 */
const MOST_ROWS = 100;

/** The tables whose rows have all been asked for, by id. */
const expanded = new Set<string>();

function summaryOf({ rows, numbers }: Table, sign: string): string {
  const sorted = [...numbers].sort((a, b) => Number(a) - Number(b));
  const [least, most] = [sorted.at(0), sorted.at(-1)].map((end = "0") => exactly(end, sign));
  const range =
    numbers.length === 0 ? "" : least === most ? `: ${least}` : `, from ${least} to ${most}`;
  const out = rows.length - numbers.length;
  return `Counting ${counted(numbers.length, "number")}${range}.${out > 0 ? ` ${counted(out, "row")} left out.` : ""}`;
}

function questionOf({ question, picks }: Table, { pick, answer }: TableActions): HTMLElement[] {
  if (!question) return [];
  const buttons = question.answers.map((own) =>
    button(own.label, () => {
      if ("picks" in own) pick({ ...picks, ...own.picks });
      else answer(own.changes);
    }),
  );
  return [
    Object.assign(element("p", element("span", question.text), ...buttons), {
      className: "note asking",
    }),
  ];
}

function menusOf(id: string, table: Table, { pick }: TableActions): HTMLElement[] {
  const { picks, split, columns, column, order, rows } = table;
  const menu = (
    name: "split" | "column" | "dates",
    label: string,
    value: string,
    options: readonly (readonly [string, string])[],
  ): HTMLElement => {
    const select = element("select", ...optionsOf(options)) as HTMLSelectElement;
    Object.assign(select, { id: `${id}-${name}`, value });
    select.onchange = (): void => {
      // A column has no meaning under another way of cutting.
      pick({ ...picks, ...(name === "split" && { column: "" }), [name]: select.value });
    };
    return element("label", element("span", label), select);
  };
  const splits = Object.entries(SPLITS).map(([name, { label }]) => [name, label] as const);
  return [
    ...(column !== undefined && columns.length > 1
      ? [
          menu(
            "column",
            "Use",
            column,
            columns.map(({ key, label }) => [key, label]),
          ),
        ]
      : []),
    ...(order ? [menu("dates", "Dates", order, Object.entries(ORDERS))] : []),
    ...(rows.length > 0 ? [menu("split", "Split", split, splits)] : []),
  ];
}

function rowOf(id: string, row: Row, sign: string, flip: () => void): HTMLElement {
  const { cells, value, remark, date, isIn } = row;
  const box = Object.assign(element("input"), { id, type: "checkbox", checked: isIn });
  Object.assign(box, { disabled: value === undefined, onchange: flip });
  const read = value === undefined ? "–" : exactly(value, sign);
  const notes = [date && shortDate(date), remark].filter(Boolean).join(", ");
  const words = element(
    "span",
    element("strong", read),
    ...(notes ? [element("small", notes)] : []),
  );
  const own = element(
    "tr",
    element("td", element("label", box, words)),
    ...cells.map((cell) => element("td", cell)),
  );
  own.classList.toggle("out", !isIn);
  return own;
}

/** Fills the element with this id, or empties it if there is no table. */
export function showTable(
  id: string,
  table: Table | undefined,
  sign: string,
  actions: TableActions,
): void {
  const place = byId(id);
  place.hidden = !table;
  if (!table) {
    place.replaceChildren();
    expanded.delete(id);
    return;
  }
  const { rows, picks, question } = table;
  let remarked = 0;
  const shown = [...rows.entries()].filter(
    ([at, { remark }]) => expanded.has(id) || at < MOST_ROWS || (remark && remarked++ < MOST_ROWS),
  );
  const body = shown.map(([at, row]) =>
    rowOf(`${id}-${at + 1}`, row, sign, () => {
      const others = picks.flipped.filter((key) => key !== row.key);
      const flipped = others.length < picks.flipped.length ? others : [...others, row.key];
      actions.pick({ ...picks, flipped });
    }),
  );
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 1);
  const head = element(
    "tr",
    element("th", "Read as"),
    Object.assign(element("th", "As written"), { colSpan: width }),
  );
  const scroller = Object.assign(element("div", element("table", head, ...body)), {
    className: "scroll",
    tabIndex: 0,
  });
  const all = button(`Show all ${count(rows.length)} rows`, () => {
    expanded.add(id);
    showTable(id, table, sign, actions);
  });

  // Drawing again must not lose the person's place.
  const { scrollTop = 0, scrollLeft = 0 } = place.querySelector(".scroll") ?? {};
  const focused = place.contains(document.activeElement) ? document.activeElement?.id : undefined;
  place.replaceChildren(
    ...questionOf(table, actions),
    ...(question ? [] : [Object.assign(element("p", summaryOf(table, sign)), { role: "status" })]),
    scroller,
    ...(shown.length < rows.length ? [all] : []),
    ...menusOf(id, table, actions),
  );
  scroller.scrollTo(scrollLeft, scrollTop);
  if (focused !== undefined)
    (document.getElementById(focused) ?? scroller).focus({ preventScroll: true });
}
