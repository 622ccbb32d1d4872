// The questions about the search.
import { calledFor } from "../model/asked.js";
import type { Note } from "../model/form.js";
import { PERIOD_NAMES } from "../model/periods.js";
import type { Planned } from "../model/plan.js";
import { type Field, FIELDS, type Fields, LISTS } from "../model/state.js";
import { writePicks } from "../model/table.js";
import { unitsOf } from "../model/units.js";
import { button, byId, inputOf, optionsOf, showNote } from "./dom.js";
import { showTable } from "./table.js";

type Answering = (changes: Partial<Fields>) => void;

const form = byId("questions") as HTMLFormElement;
const BOXES = FIELDS.filter((name) => document.getElementById(`${name}-note`));

// A menu of periods gives the pattern of its labels, such as "a *".
for (const menu of form.querySelectorAll<HTMLElement>("[data-periods]")) {
  const labelOf = (period: string): string => menu.dataset.periods?.replace("*", period) ?? period;
  menu.append(...optionsOf(PERIOD_NAMES.map((period) => [period, labelOf(period)])));
}

export function onAnswers(answer: Answering): void {
  form.oninput = ({ target }): void => {
    const { name, type, checked, value } = target as HTMLInputElement;
    // The controls of a table have no name, and tell of their own changes.
    if (name !== "") answer({ [name]: type === "checkbox" && !checked ? "" : value });
  };
}

export function showFields(fields: Fields, planned: Planned): void {
  for (const box of form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")) {
    const text = fields[box.name as Field];
    if (box instanceof HTMLSelectElement) {
      box.value = text;
      // A menu with no blank option starts at its first.
      if (box.selectedIndex < 0) box.selectedIndex = 0;
    } else if (box.type === "radio" || box.type === "checkbox") box.checked = box.value === text;
    // Setting the same text again would move the caret.
    else if (box.value !== text) box.value = text;
  }
  const called = calledFor(fields, planned);
  for (const part of form.querySelectorAll<HTMLElement>("[data-if]"))
    part.hidden = !part.dataset.if?.split(" ").every((name) => called[name]);
}

/** If the person `wantsToStart`, the answers that are missing are marked too. */
export function showNotes(
  { notes, missing }: Planned,
  wantsToStart: boolean,
  answer: Answering,
): void {
  for (const name of BOXES) {
    const lacking = wantsToStart ? missing.find(([field]) => field === name) : undefined;
    const note: Partial<Note> | undefined = lacking
      ? { text: `Say ${lacking[1]}.`, blocks: true }
      : notes[name];
    const buttons = (note?.answers ?? []).map(({ label, changes }) =>
      button(label, () => {
        answer(changes);
      }),
    );
    showNote(name, note?.text, note?.blocks, ...buttons);
  }
}

export function showLists(fields: Fields, { tables }: Planned, answer: Answering): void {
  for (const name of LISTS)
    showTable(`${name}-table`, tables[name], name === "payoffs" ? "" : unitsOf(fields).sign, {
      pick: (picks) => {
        answer({ [`${name}Picks`]: writePicks(picks) });
      },
      answer,
    });
}

/** Brings the first field that stands in the way into view, unless the person is typing in the form. */
export function revealProblem(): Element | null {
  const box = form.querySelector("[aria-invalid=true]");
  for (let part = box?.closest("details"); part; part = part.parentElement?.closest("details"))
    part.open = true;
  if (!form.contains(document.activeElement)) box?.scrollIntoView({ block: "center" });
  return box;
}

export function openSetup(isOpen: boolean): void {
  (byId("setup") as HTMLDetailsElement).open = isOpen;
  const isUsed = ["refusal", "cost", "point"].some((name) => inputOf(name).value !== "");
  (byId("more") as HTMLDetailsElement).open = isUsed;
}
