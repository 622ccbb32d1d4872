import { labelOf } from "../model/form.js";
import { count, readBack } from "../model/format.js";
import { type Context, type Query, queryAbout } from "../model/query.js";
import { readAmount, type Reading, readList } from "../model/reading.js";
import { type Numbers, spelledOut } from "../model/spelling.js";
import type { Answer, Entry } from "../model/state.js";
import { button, byId, inputOf, showNote } from "./dom.js";

// The boxes that take a candidate's number: the next one's, and that of one being corrected.

/** Gives a box's numbers to `take`, after asking about whatever is in doubt. */
function settle(
  id: string,
  reading: Reading<Numbers>,
  context: Context,
  take: (numbers: Numbers) => void,
): void {
  const text = inputOf(id).value;
  const ask = ({ text: question, answers }: Query, then: (numbers: Numbers) => void): void => {
    const buttons = answers.map(({ label, numbers }) =>
      button(label, () => {
        then(numbers);
      }),
    );
    showNote(id, question, true, ...buttons);
  };
  if ("problem" in reading) showNote(id, reading.problem, true);
  else if ("choices" in reading) {
    const answers = reading.choices.map((numbers) => ({ label: labelOf(numbers), numbers }));
    ask({ text: "Which do you mean?", answers }, (numbers) => {
      // The choice has confirmed the digits, so only another unit is still to be asked about.
      const query =
        queryAbout(text, numbers.slice(0, 1), { ...context, neighbours: [] }) &&
        queryAbout(text, numbers, context);
      if (query) ask(query, take);
      else take(numbers);
    });
  } else {
    const query = queryAbout(text, reading.meaning, context);
    if (query) ask(query, take);
    else take(reading.meaning);
  }
}

/** `add` gets the numbers and the text that they were read from. */
export function onEntry(
  context: () => Context,
  add: (numbers: Numbers, text: string) => void,
): void {
  const [form, box] = [byId("entry") as HTMLFormElement, inputOf("score")];
  form.onsubmit = (event): void => {
    event.preventDefault();
    box.focus();
    const [text, known] = [box.value.trim(), context()];
    if (text === "") return;
    settle("score", readList(text, known.neighbours), known, (numbers) => {
      box.value = "";
      box.focus({ preventScroll: true });
      add(numbers, text);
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

/** Opens a candidate for correction. `change` gets nothing if the candidate is to be removed. */
export function correct(
  position: number,
  entry: Entry,
  context: Context,
  change: (entry?: Entry) => void,
): void {
  const dialog = byId("editor") as HTMLDialogElement;
  const close = (changed?: Entry): void => {
    dialog.close();
    change(changed);
  };
  const [box, written] = [inputOf("corrected"), spelledOut([entry.score])];
  byId("editor-title").textContent = `No. ${count(position)}`;
  box.value = written;
  inputOf("outcome").value = entry.answer;
  showNote("corrected");
  byId("correction").onsubmit = (event): void => {
    event.preventDefault();
    const save = ([score]: Numbers): void => {
      close({ ...entry, score, answer: inputOf("outcome").value as Answer });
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
