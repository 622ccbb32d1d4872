// The box for the next candidate. One plain number goes straight in, and anything else is shown first.
import { unitsTypedIn } from "../model/answering.js";
import { count, exactly } from "../model/format.js";
import type { Entry, Fields, State } from "../model/state.js";
import { NO_PICKS, type Picks, type Setting, type Table, tableOf } from "../model/table.js";
import { byId, inputOf, showNote } from "./dom.js";
import { showTable } from "./table.js";

export interface EntryHost {
  readonly state: () => State;
  readonly setting: () => Setting;
  readonly answer: (changes: Partial<Fields>) => void;
  /** Arrivals with no date are today's. `units` are the fields that their text has set. */
  readonly add: (
    arrivals: readonly (Pick<Entry, "score"> & { date: string | undefined })[],
    units: Partial<Fields>,
  ) => void;
}

const [form, box] = [byId("entry") as HTMLFormElement, inputOf("score")];

/** What has been picked in the table, or `undefined` while none is shown. */
let picks: Picks | undefined;

/** Whether a space groups digits is asked once, and then holds until the page is closed. */
let spacesGroup = false;

function read(host: EntryHost): Table {
  const table = tableOf(box.value, picks ?? NO_PICKS, host.setting());
  const isSettled = spacesGroup && table.question && table.split === "lines" && !picks?.split;
  return isSettled
    ? tableOf(box.value, { ...table.picks, split: "spaced" }, host.setting())
    : table;
}

function show(host: EntryHost, table?: Table): void {
  picks = table?.picks;
  const redraw = (): void => {
    show(host, read(host));
  };
  showTable("score-table", table, host.setting().units.sign, {
    pick: (picked) => {
      picks = picked;
      if (picked.split !== "") spacesGroup = picked.split === "spaced";
      redraw();
    },
    answer: (changes) => {
      host.answer(changes);
      redraw();
    },
  });
  const size = table && !table.question ? table.numbers.length : 0;
  byId("add-all").hidden = size === 0;
  byId("add-all").textContent = size > 1 ? `Add these ${count(size)}` : "Add this one";
}

function add(host: EntryHost, { rows }: Table): void {
  const counted = rows.filter(({ isIn }) => isIn);
  const { unit } = unitsTypedIn(counted.flatMap(({ amount }) => amount ?? []));
  const [text, { fields }] = [box.value.trim(), host.state()];
  box.value = "";
  show(host);
  box.focus({ preventScroll: true });
  host.add(
    counted.map(({ value = "", date }) => ({ score: value, date })),
    unit && fields.unit === "" ? { unit } : {},
  );
  const [{ value = "" }] = counted;
  if (counted.length > 1)
    showNote("score", `Added ${count(counted.length)}. The advice is for after the last of them.`);
  else if (text !== value)
    showNote("score", `Read as ${exactly(value, host.setting().units.sign)}.`);
  byId("search").scrollIntoView();
}

/**
 * The first price of a search says what period all are for. Later ones are converted, or asked
 * about.
 */
function takePeriod(host: EntryHost): void {
  const { period } = unitsTypedIn(read(host).rows.flatMap(({ amount }) => amount ?? []));
  const { units, neighbours = [] } = host.setting();
  if (period && units.kind === "price" && !units.period && neighbours.length === 0)
    host.answer({ period });
}

/** Empties the box, as when the page turns to another search. */
export function clearEntry(host: EntryHost): void {
  box.value = "";
  showNote("score");
  show(host);
}

export function onEntry(host: EntryHost): void {
  form.onsubmit = (event): void => {
    event.preventDefault();
    box.focus();
    if (box.value.trim() === "") return;
    takePeriod(host);
    const table = read(host);
    const { rows, question, numbers } = table;
    const isPlain = rows.length === 1 && !rows[0].remark && !rows[0].date;
    const isUsable = !question && numbers.length > 0;
    showNote("score");
    if (isUsable && (isPlain || picks)) add(host, table);
    else if (rows.length === 1 && !question && rows[0].value === undefined && !rows[0].amount)
      showNote("score", "There is no number in that. Write one such as 1200 or 7.5.", true);
    else show(host, table);
  };
  // The box has several lines so that a pasted column stays a column.
  box.onkeydown = (event): void => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    if (!event.repeat) form.requestSubmit();
  };
  box.oninput = (): void => {
    showNote("score");
    const isSeveral = /[\r\n]/.test(box.value.trim());
    if (isSeveral) takePeriod(host);
    show(host, isSeveral ? read(host) : undefined);
  };
}
