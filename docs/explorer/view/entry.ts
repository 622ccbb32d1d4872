import { labelOf } from "../model/form.js";
import { count, readBack } from "../model/format.js";
import { type Context, learntFrom, queryAbout } from "../model/query.js";
import { readAmount, readCount, type Reading, readList } from "../model/reading.js";
import { type Numbers, spelledOut } from "../model/spelling.js";
import type { Answer, Entry, Fields } from "../model/state.js";
import { button, byId, dropper, inputOf, showNote } from "./dom.js";

// The boxes that take a candidate's number: the next one's, and that of one being corrected.

/** Gives a box's numbers to `take`, after asking about whatever is in doubt. */
function settle(
  id: string,
  reading: Reading<Numbers>,
  context: Context,
  take: (numbers: Numbers, learnt: Partial<Fields>) => void,
): void {
  const text = inputOf(id).value;
  const check = (numbers: Numbers): void => {
    const query = queryAbout(text, numbers, context);
    if (!query) {
      take(numbers, learntFrom(text, context));
      return;
    }
    const buttons = query.answers.map((answer) =>
      button(answer.label, () => {
        take(answer.numbers, learntFrom(text, context, answer.period));
      }),
    );
    showNote(id, query.text, true, ...buttons, ...dropper(numbers, check));
  };
  if ("problem" in reading) showNote(id, reading.problem, true);
  else if ("meaning" in reading) check(reading.meaning);
  else {
    const choose = (numbers: Numbers): void => {
      // One number has been seen whole. A list is shown again, so that an entry can be dropped.
      if (numbers.length > 1 || queryAbout(text, numbers, context, true)) check(numbers);
      else take(numbers, learntFrom(text, context));
    };
    showNote(
      id,
      "Which do you mean?",
      true,
      ...reading.choices.map((numbers) =>
        button(labelOf(numbers), () => {
          choose(numbers);
        }),
      ),
    );
  }
}

/** `add` gets the numbers and what their text has shown of the search. */
export function onEntry(
  context: () => Context,
  add: (numbers: Numbers, learnt: Partial<Fields>) => void,
): void {
  const [form, box] = [byId("entry") as HTMLFormElement, inputOf("score")];
  form.onsubmit = (event): void => {
    event.preventDefault();
    box.focus();
    const [text, known] = [box.value.trim(), context()];
    if (text === "") return;
    settle("score", readList(text, known.neighbours), known, (numbers, learnt) => {
      box.value = "";
      box.focus({ preventScroll: true });
      add(numbers, learnt);
      const words = [
        text !== numbers[0] && `Read as ${readBack(numbers, context().unit)}.`,
        numbers.length > 1 && "The advice is for after the last of them.",
      ];
      showNote("score", words.filter(Boolean).join(" "));
      byId("search").scrollIntoView();
    });
  };
  // The box has several lines so that a pasted column stays a column.
  box.onkeydown = (event): void => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    form.requestSubmit();
  };
  box.oninput = (): void => {
    if (box.getAttribute("aria-invalid") === "true") showNote("score");
  };
}

/** Opens a candidate for correction. `change` gets nothing if the candidate is to be removed. `today` is given where there are days. */
export function correct(
  position: number,
  entry: Entry,
  context: Context,
  today: number | undefined,
  change: (entry?: Entry, learnt?: Partial<Fields>) => void,
): void {
  const dialog = byId("editor") as HTMLDialogElement;
  const close = (changed?: Entry, learnt?: Partial<Fields>): void => {
    dialog.close();
    change(changed, learnt);
  };
  const [box, written] = [inputOf("corrected"), spelledOut([entry.score])];
  byId("editor-title").textContent = `No. ${count(position)}`;
  box.value = written;
  inputOf("outcome").value = entry.answer;
  inputOf("came").value = `${entry.day}`;
  byId("came-field").hidden = today === undefined;
  for (const id of ["corrected", "came"]) {
    showNote(id);
    inputOf(id).oninput = (): void => {
      showNote(id);
    };
  }
  byId("correction").onsubmit = (event): void => {
    event.preventDefault();
    const day = readCount(inputOf("came").value) ?? 0;
    if (today && (day < 1 || day > today)) {
      showNote("came", `Write a day from 1 to ${count(today)}.`, true);
      return;
    }
    const save = ([score]: Numbers, learnt?: Partial<Fields>): void => {
      close({ ...entry, score, day, answer: inputOf("outcome").value as Answer }, learnt);
    };
    if (box.value === written) save([entry.score]);
    else settle("corrected", readAmount(box.value, context.neighbours), context, save);
  };
  byId("remove").onclick = (): void => {
    close();
  };
  byId("cancel").onclick = (): void => {
    dialog.close();
  };
  dialog.showModal();
}
