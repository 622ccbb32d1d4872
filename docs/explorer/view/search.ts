// The advice, and the list of candidates.
import { count, exactly } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import type { Answer, State } from "../model/state.js";
import type { Card } from "../words/advice.js";
import { showChart } from "./chart.js";
import { button, byId, element, fill, setBusy } from "./dom.js";

/** A longer search shows only its latest candidates, until more are asked for. */
const MOST_LISTED = 200;

const OUTCOMES = { "": "", accepted: "chosen", refused: "turned you down", gone: "gone" };

export function showCard(
  { tone, headline, lines, doubts = [], odds, chart, position, ifPassed = "" }: Card,
  record: (position: number, answer: Answer) => void,
): void {
  setBusy("advice", false);
  byId("advice").dataset.tone = tone;
  byId("headline").textContent = headline;
  fill("lines", "p", lines);
  fill("doubts", "p", doubts);
  byId("passed").textContent = ifPassed;
  byId("odds-caption").textContent = odds?.caption ?? "";
  byId("odds").replaceChildren(
    ...(odds?.rows ?? []).map(([move, value, risk]) =>
      element(
        "tr",
        element("td", move, ...(risk ? [element("small", risk)] : [])),
        element("td", value),
      ),
    ),
  );
  showChart(chart);
  byId("answer").hidden = position === undefined;
  if (position === undefined) return;
  byId("question").textContent =
    tone === "take"
      ? `When you have gone for no. ${count(position)}, what did they say?`
      : `If you went for no. ${count(position)} anyway, what did they say?`;
  for (const answer of ["accepted", "refused"] as const) {
    byId(answer).textContent =
      `No. ${count(position)} said ${answer === "accepted" ? "yes" : "no"}`;
    byId(answer).onclick = (): void => {
      if (byId("advice").getAttribute("aria-busy") === "false") record(position, answer);
    };
  }
}

/** What the list of candidates shows beside them, and what its buttons do. */
export interface Listing {
  readonly unit: string;
  readonly advised: number | undefined;
  readonly showsDays: boolean;
  readonly onCorrect: (position: number) => void;
  /** `undefined` where nobody can be gone back to anyway. */
  readonly onGone: ((position: number) => void) | undefined;
  /** Marks a bid as expiring today, or takes that back. `undefined` where that changes no advice. */
  readonly onExpiry: ((position: number) => void) | undefined;
}

function rowButton(
  label: string,
  position: number,
  onClick: (position: number) => void,
): HTMLElement {
  const own = button(label, () => {
    onClick(position);
  });
  own.id = `${label.split(" ")[0].toLowerCase()}-${position}`;
  own.setAttribute("aria-label", `${label}: no. ${position}`);
  return own;
}

function expiring(
  position: number,
  isPressed: boolean,
  onClick: (position: number) => void,
): HTMLElement {
  const own = rowButton("Expires today", position, onClick);
  own.setAttribute("aria-pressed", `${isPressed}`);
  return own;
}

export function showEntries(state: State, listing: Listing, most: number = MOST_LISTED): void {
  const { unit, advised, showsDays, onCorrect, onGone, onExpiry } = listing;
  const { entries } = state;
  const rows = entries
    .slice(-most)
    .reverse()
    .map(({ score, answer, day, expires = Infinity }, age) => {
      const position = entries.length - age;

      const mark =
        position === advised
          ? "take it"
          : OUTCOMES[answer] ||
            (expires < state.day ? "expired" : "") ||
            (showsDays ? `day ${count(day)}` : "");
      const isOpen = answer === "" && expires >= state.day;
      const row = element(
        "li",
        element("span", `No. ${count(position)}`),
        element("strong", exactly(score, unit)),
        element("em", mark),
        ...(onExpiry && isOpen ? [expiring(position, expires === state.day, onExpiry)] : []),
        ...(onGone && isOpen ? [rowButton("Gone", position, onGone)] : []),
        rowButton("Edit", position, onCorrect),
      );
      row.classList.toggle("advised", position === advised);
      return row;
    });
  const more = button("Show earlier ones", () => {
    showEntries(state, listing, 2 * most);
  });
  const focused = byId("seen").contains(document.activeElement)
    ? document.activeElement?.id
    : undefined;
  byId("seen").replaceChildren(...rows, ...(entries.length > most ? [element("li", more)] : []));
  byId("history").hidden = entries.length === 0;
  if (focused) document.getElementById(focused.replace("gone", "edit"))?.focus();
}

/** The controls that move a search on. With no plan or no choice `left`, there are none. */
export function showControls(
  plan: Plan | undefined,
  { entries: { length: seen }, day, ending }: State,
  left: number,
): void {
  const isOn = plan !== undefined && left > 0;
  const days = plan?.deadline?.days;
  const isAtEnd = days === undefined ? seen >= (plan?.to ?? 0) || ending !== "" : day >= days;
  byId("entry").hidden = !isOn || (isAtEnd && days === undefined);
  byId("next").textContent = count(seen + 1);
  byId("no-more").hidden = !isOn || isAtEnd || seen === 0 || days !== undefined;
  byId("longer").hidden = !isOn || !isAtEnd;
  byId("more-what").textContent =
    days === undefined ? "How many more do you expect?" : "How many more days do you have?";
  byId("clock").hidden = !isOn || days === undefined;
  byId("today").textContent =
    `Day ${count(day)}: ${isAtEnd ? "the last" : `${count((days ?? 0) - day)} more to go`}`;
  byId("next-day").hidden = isAtEnd;
  byId("next-day").textContent = `Go to day ${count(day + 1)}`;
}

/** Says how numbers that look like marks out of `scale` are taken, and offers the other ways. */
export function showMarks(
  scale: number | undefined,
  areCounted: boolean,
  choose: (marks: string) => void,
): void {
  byId("marks").hidden = scale === undefined;
  byId("marks").dataset.counted = `${scale !== undefined && areCounted}`;
  if (scale === undefined) return;
  byId("marks-note").textContent = areCounted
    ? `These are counted as marks out of ${scale}, and the advice goes for the best mark that you can get.`
    : "These look like marks, which often tie. Ranks alone can pass over a top mark.";
  const ways = areCounted
    ? [...(scale === 5 ? [["They are out of 10", "10"]] : []), ["They are not marks", "no"]]
    : [["Count the marks", `${scale}`]];
  byId("marks-ways").replaceChildren(
    ...ways.map(([label, marks]) =>
      button(label, () => {
        choose(marks);
      }),
    ),
  );
}
