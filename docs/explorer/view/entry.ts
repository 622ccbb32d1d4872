// The boxes that take a candidate's number: the next one's, and that of one being corrected.
import { count, readBack } from "../model/format.js";
import { labelOf, OUTLIER } from "../model/form.js";
import { hasOutlier, readAmount, type Reading, readList } from "../model/reading.js";
import { currencyIn, type Numbers, spelledOut } from "../model/spelling.js";
import type { Answer, Entry } from "../model/state.js";
import { button, byId, inputOf, showNote } from "./dom.js";

/** Gives a box's numbers to `take`, after asking if they are in doubt. */
function settle(id: string, reading: Reading<Numbers>, take: (numbers: Numbers) => void): void {
  if ("meaning" in reading) take(reading.meaning);
  else if ("problem" in reading) showNote(id, reading.problem, true);
  else {
    const answers = reading.choices.map((numbers) =>
      button(labelOf(numbers), () => {
        take(numbers);
      }),
    );
    showNote(id, "Which do you mean?", true, ...answers);
  }
}

/** `add` gets the numbers and any currency sign, and gives the sign that the search then has. */
export function onEntry(
  neighbours: () => Numbers,
  add: (numbers: Numbers, sign: string) => string,
): void {
  const [form, box] = [byId("entry") as HTMLFormElement, inputOf("score")];
  form.onsubmit = (event): void => {
    event.preventDefault();
    box.focus();
    const [text, known] = [box.value.trim(), neighbours()];
    if (text === "") return;
    settle("score", readList(text, known), (numbers) => {
      const unit = add(numbers, currencyIn(text));
      const words = [
        text !== numbers[0] && `Read as ${readBack(numbers, unit)}.`,
        numbers.length > 1 && "The advice is about the last of them.",
        hasOutlier(numbers, known) && OUTLIER,
      ];
      box.value = "";
      showNote("score", words.filter(Boolean).join(" "));
      box.focus({ preventScroll: true });
      form.scrollIntoView();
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
  neighbours: Numbers,
  change: (entry?: Entry) => void,
): void {
  const dialog = byId("editor") as HTMLDialogElement;
  const close = (changed?: Entry): void => {
    dialog.close();
    change(changed);
  };
  byId("editor-title").textContent = `No. ${count(position)}`;
  inputOf("corrected").value = spelledOut([entry.score]);
  inputOf("outcome").value = entry.answer;
  showNote("corrected");
  byId("correction").onsubmit = (event): void => {
    event.preventDefault();
    settle("corrected", readAmount(inputOf("corrected").value, neighbours), ([score]) => {
      close({ score, answer: inputOf("outcome").value as Answer });
    });
  };
  byId("remove").onclick = (): void => {
    close();
  };
  byId("cancel").onclick = (): void => {
    dialog.close();
  };
  dialog.showModal();
}
