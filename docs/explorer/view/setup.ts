// The questions about the search.
import { calledFor } from "../model/asked.js";
import type { Note } from "../model/form.js";
import type { Planned } from "../model/plan.js";
import { periodsIn, spelledOut } from "../model/spelling.js";
import { type Field, FIELDS, type Fields } from "../model/state.js";
import { button, byId, dropper, inputOf, showNote } from "./dom.js";

const form = byId("questions") as HTMLFormElement;
const BOXES = FIELDS.filter((name) => document.getElementById(`${name}-note`));
const ASKED = FIELDS.filter((name) => form.elements.namedItem(name));

export function onAnswers(change: (fields: Partial<Fields>) => void): void {
  form.oninput = (): void => {
    const data = new FormData(form);
    change(Object.fromEntries(ASKED.map((name) => [name, data.get(name) ?? ""])));
  };
}

export function showFields(fields: Fields, planned: Planned): void {
  for (const box of form.querySelectorAll<HTMLInputElement>("[name]")) {
    const text = fields[box.name as Field];
    if (box.type === "radio" || box.type === "checkbox") box.checked = box.value === text;
    // Setting the same text again would move the caret.
    else if (box.value !== text) box.value = text;
  }
  const called = calledFor(fields, planned);
  for (const part of form.querySelectorAll<HTMLElement>("[data-if]"))
    part.hidden = !called[part.dataset.if ?? ""];
}

/** If the person `wantsToStart`, the answers that are missing are marked too. */
export function showNotes(
  { notes, missing }: Planned,
  wantsToStart: boolean,
  change: (fields: Partial<Fields>) => void,
): void {
  for (const name of BOXES) {
    const lacking = wantsToStart ? missing.find(([field]) => field === name) : undefined;
    const {
      text,
      blocks,
      answers = [],
      list,
    }: Partial<Note> = lacking ? { text: `Say ${lacking[1]}.`, blocks: true } : (notes[name] ?? {});
    const buttons = answers.map((answer) =>
      button(answer.label, () => {
        change({ [name]: answer.text });
      }),
    );
    const menu = dropper(list?.numbers ?? [], (rest) => {
      change({
        [name]: `${list?.sign ?? ""}${spelledOut(rest)}`,
        ...periodsIn(inputOf(name).value)
          .map((period) => ({ period }))
          .at(0),
      });
      inputOf(name).focus();
    });
    showNote(name, text, blocks, ...buttons, ...menu);
  }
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
  const isUsed = ["refusal", "cost"].some((name) => inputOf(name).value !== "");
  (byId("more") as HTMLDetailsElement).open = isUsed;
}
