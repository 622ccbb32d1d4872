// The dialog that corrects or removes one candidate.
import { spelledOut } from "../model/amount.js";
import { isDate, longDate } from "../model/dates.js";
import { capital, counted, exactly } from "../model/format.js";
import type { Answer, Entry, Fields } from "../model/state.js";
import { NO_PICKS, type Setting, tableOf } from "../model/table.js";
import type { Role } from "../words/roles.js";
import { numbered } from "../words/situation.js";
import { button, byId, inputOf, optionsOf, showNote } from "./dom.js";

/** The setting and the date are asked for when the dialog is saved, which may be on another day. */
export interface Correction {
  readonly position: number;
  readonly entry: Entry;
  readonly role: Role;
  readonly hasDates: boolean;
  /** How many places the search has, if others have filled them all. */
  readonly filled: number | undefined;
  readonly setting: () => Setting;
  readonly today: () => string;
  readonly answer: (changes: Partial<Fields>) => void;
  /** It gets nothing if the candidate is to be removed. */
  readonly change: (entry?: Entry) => void;
}

const dialog = byId("editor") as HTMLDialogElement;
const form = byId("correction") as HTMLFormElement;

/** Gives the number in the box to `save`, after asking about whatever is in doubt. */
function withScore({ setting, answer }: Correction, save: (score: string) => void): void {
  const own = setting();
  const picks = { ...NO_PICKS, split: "spaced" };
  const { rows, question } = tableOf(inputOf("corrected").value, picks, own);
  const { value, remark } = rows.at(0) ?? {};
  if (question) {
    const buttons = question.answers.map((choice) =>
      button(choice.label, () => {
        if ("changes" in choice) answer(choice.changes);
        form.requestSubmit();
      }),
    );
    showNote("corrected", question.text, true, ...buttons);
  } else if (rows.length !== 1 || value === undefined) {
    const why = rows.length === 1 && remark ? `${capital(remark)}. ` : "";
    showNote("corrected", `${why}Write one number.`, true);
  } else if (remark) {
    const shown = exactly(value, own.units.sign);
    const confirm = button(`Save it as ${shown}`, () => {
      save(value);
    });
    showNote("corrected", `Read as ${shown}, which is ${remark}.`, true, confirm);
  } else save(value);
}

export function correct(correction: Correction): void {
  const { position, entry, role, hasDates, filled, today, change } = correction;
  const [box, came, outcome] = ["corrected", "came", "outcome"].map(inputOf);
  const written = spelledOut([entry.score]);
  byId("editor-title").textContent = capital(numbered(position));
  outcome.replaceChildren(...optionsOf(Object.entries(role.outcomes)));
  [box.value, came.value, outcome.value] = [written, entry.date, entry.answer];
  byId("came-field").hidden = !hasDates;
  for (const own of [box, came, outcome]) {
    showNote(own.id);
    own.oninput = (): void => {
      showNote(own.id);
    };
  }
  const close = (changed?: Entry): void => {
    dialog.close();
    change(changed);
  };
  const save = (score: string): void => {
    const [date, answer] = [came.value, outcome.value as Answer];
    if (date !== entry.date && (!isDate(date) || date > today()))
      showNote("came", `Pick a date up to today, ${longDate(today())}.`, true);
    else if (answer === "accepted" && entry.answer !== answer && filled !== undefined)
      showNote(
        "outcome",
        `You have ${counted(filled, "place")}, and ${filled > 1 ? "all are" : "it is"} filled. Change the other one first, or say that you need more.`,
        true,
      );
    else close({ ...entry, score, date, answer });
  };
  form.onsubmit = (event): void => {
    event.preventDefault();
    if (box.value === written) save(entry.score);
    else withScore(correction, save);
  };
  byId("remove").onclick = (): void => {
    close();
  };
  byId("cancel").onclick = (): void => {
    dialog.close();
  };
  dialog.showModal();
}
