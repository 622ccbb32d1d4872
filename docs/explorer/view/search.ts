// The advice, and the list of candidates.
import { count, exactly } from "../model/format.js";
import type { Answer, State } from "../model/state.js";
import type { Card } from "../words/advice.js";
import { button, byId, element, fill, fillTable, setBusy } from "./dom.js";

/** A longer search shows only its latest candidates, until more are asked for. */
const MOST_LISTED = 200;

const OUTCOMES = { "": "", accepted: "chosen", refused: "turned you down" };

export function showCard(
  { tone, headline, lines, odds, position }: Card,
  record: (position: number, answer: Answer) => void,
): void {
  setBusy("advice", false);
  byId("advice").dataset.tone = tone;
  byId("headline").textContent = headline;
  fill("lines", "p", lines);
  byId("odds-caption").textContent = odds?.caption ?? "";
  fillTable("odds", odds?.rows ?? [], 0);
  byId("answer").hidden = position === undefined;
  if (position === undefined) return;
  byId("question").textContent =
    tone === "take"
      ? `When you have gone for no. ${count(position)}, what did they say?`
      : `If you went for no. ${count(position)} anyway, what did they say?`;
  for (const answer of ["accepted", "refused"] as const) {
    byId(answer).onclick = (): void => {
      if (byId("advice").getAttribute("aria-busy") === "false") record(position, answer);
    };
  }
}

export function showEntries(
  state: State,
  unit: string,
  advised: number | undefined,
  onCorrect: (position: number) => void,
  most: number = MOST_LISTED,
): void {
  const { entries } = state;
  const rows = entries
    .slice(-most)
    .reverse()
    .map(({ score, answer }, age) => {
      const position = entries.length - age;
      const edit = button("Edit", () => {
        onCorrect(position);
      });
      edit.setAttribute("aria-label", `Edit no. ${position}`);
      const mark = position === advised ? "take this one" : OUTCOMES[answer];
      const row = element(
        "li",
        element("span", `No. ${count(position)}`),
        element("strong", exactly(score, unit)),
        element("em", mark),
        edit,
      );
      row.classList.toggle("advised", position === advised);
      return row;
    });
  const more = button("Show earlier ones", () => {
    showEntries(state, unit, advised, onCorrect, 2 * most);
  });
  byId("seen").replaceChildren(...rows, ...(entries.length > most ? [element("li", more)] : []));
  byId("history").hidden = entries.length === 0;
}
