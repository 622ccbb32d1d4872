// Connects the page's controls to its state.
import { abridged, count } from "./model/format.js";
import { fromLink, toLink } from "./model/link.js";
import { readCount } from "./model/reading.js";
import { currencyIn, periodsIn } from "./model/spelling.js";
import { EMPTY, EXAMPLES, isEmpty, type State, withFields, withScores } from "./model/state.js";
import { type Done, noted, undone } from "./model/undo.js";
import { button, byId, ignoreDoubleTaps, inputOf, keepFocus, showNote } from "./view/dom.js";
import { onEntry } from "./view/entry.js";
import { Page } from "./view/page.js";
import {
  addressOf,
  cancelRetry,
  showInAddress,
  stepsOfAddress,
  store,
  storedLinks,
} from "./view/saving.js";
import { onAnswers, openSetup, revealProblem } from "./view/setup.js";
import { nameOfSearch } from "./words/plan.js";

/** The steps of this search that can be undone, the latest last. */
let steps: readonly Done[] = [];

const page = new Page(change);

/** A button that opens a stored search. */
function resuming(state: State, words: string): HTMLElement {
  return button(`${words}${nameOfSearch(state)}`, () => {
    turnTo(state);
  });
}

function show(state: State, confirmation: string = ""): void {
  for (const id of ["link-problem", "copied"]) byId(id).textContent = "";
  byId("done").textContent = confirmation;
  byId("link").hidden = true;
  page.show(state);
  byId("undo").hidden = steps.length === 0;
  byId("undo").textContent = `Undo ${steps.at(-1)?.what ?? ""}`;
}

function keep(state: State, confirmation?: string): void {
  store(state, page.state);
  show(state, confirmation);
  showInAddress(addressOf(state), steps);
}

function change(asked: State, what?: string, confirmation?: string): void {
  // An example that has been changed is the person's own search.
  const state = asked.fields.example === "" ? asked : withFields(asked, { example: "" });
  if (what !== undefined) {
    steps = noted(steps, what, page.state, state);
    byId("resume").hidden = true;
    showNote("score");
  }
  keep(state, confirmation);
  if (what !== undefined) keepFocus();
}

/** Turns to another search. With `offersLast`, the latest other one is offered at the top. */
function open(state: State, offersLast: boolean, undoable: readonly Done[] = []): void {
  [steps, page.wantsToStart] = [undoable, false];
  showNote("score");
  show(state);
  openSetup(!page.planned.plan);
  const others = storedLinks()
    .filter((link) => link !== toLink(state))
    .map((link) => fromLink(link).state);
  byId("resume").replaceChildren(...others.slice(0, 1).map((last) => resuming(last, "Resume ")));
  byId("resume").hidden = !offersLast;
  byId("others").replaceChildren(...others.map((other) => resuming(other, "Open ")));
  byId("saved").hidden = others.length === 0;
  scrollTo(0, 0);
  revealProblem();
}

function turnTo(state: State): void {
  // A link that was only opened is not stored yet, and the address is about to lose it.
  if (!isEmpty(page.state) && page.state.fields.example === "") store(page.state, page.state);
  open(state, isEmpty(state) || state.fields.example !== "");
  showInAddress(addressOf(state), steps);
}

function openLink(): void {
  cancelRetry();
  const { state, isCut, unread } = fromLink(location.hash);
  open(state, isEmpty(state) || isCut, stepsOfAddress());
  byId("link-problem").textContent = [
    isCut &&
      "This link is incomplete: its end was cut off. Check every answer, and add any candidates that are missing.",
    unread.length > 0 &&
      `Part of this link could not be read, and was left out: ${unread.slice(0, 3).map(abridged).join(", ")}`,
  ]
    .filter(Boolean)
    .join(" ");
  if (isCut) openSetup(true);
}

async function copyLink(): Promise<void> {
  const box = inputOf("link");
  box.value = addressOf(page.state);
  try {
    await navigator.clipboard.writeText(box.value);
    byId("copied").textContent = "The link is copied. It holds the whole search.";
  } catch {
    // A page that is not served securely has no clipboard.
    box.hidden = false;
    box.select();
    byId("copied").textContent = "Copy this link. It holds the whole search.";
  }
}

function onClick(id: string, act: () => void): void {
  byId(id).onclick = act;
}

function adding({ entries }: State, added: number): string {
  return added > 1 ? `adding ${count(added)}` : `adding no. ${count(entries.length + 1)}`;
}

onAnswers(page.changeFields);
onEntry(page.context, (scores, text) => {
  const { unit, period } = page.context();
  const [sign, own] = [currencyIn(text), periodsIn(text).at(0)];
  const learnt = { ...(sign && !unit && { unit: sign }), ...(own && !period && { period: own }) };
  const state = withScores(page.state, scores);
  change(
    Object.keys(learnt).length > 0 ? withFields(state, learnt) : state,
    adding(page.state, scores.length),
  );
});

byId("questions").onsubmit = (event): void => {
  event.preventDefault();
  (document.activeElement as HTMLElement).blur();
  page.wantsToStart = true;
  page.show(page.state);
  openSetup(!page.planned.plan);
  const problem = revealProblem();
  if (!problem) scrollTo(0, 0);
  ((problem?.querySelector("input") ?? problem ?? byId("score")) as HTMLElement).focus({
    preventScroll: true,
  });
};

byId("longer").onsubmit = (event): void => {
  event.preventDefault();
  const more = readCount(inputOf("more-to-come").value);
  showNote(
    "more-to-come",
    more === undefined ? "Write a whole number, such as 5." : "",
    more === undefined,
  );
  if (more === undefined) return;
  inputOf("more-to-come").value = "";
  const { entries, day, fields } = page.state;
  const longer = fields.when
    ? { days: `${day + more}` }
    : { n: `${entries.length + more}`, to: "" };
  change({ ...withFields(page.state, longer), ending: "" }, "running longer");
};

for (const [name, example] of Object.entries(EXAMPLES)) {
  onClick(`example-${name}`, () => {
    turnTo(example);
  });
}
for (const id of ["restart", "own"]) {
  onClick(id, () => {
    turnTo(EMPTY);
  });
}
onClick("next-day", () => {
  const day = page.state.day + 1;
  change({ ...page.state, day }, `going to day ${count(day)}`);
});
onClick("no-more", () => {
  change({ ...page.state, ending: "last" }, "“no more are coming”");
});
onClick("move-past", () => {
  const { listings } = page.planned;
  const { unit, period } = page.context();
  const { entries, day } = page.state;
  // They came before any that are in the search already.
  const moved = withScores(
    { ...page.state, entries: [], day: entries.at(0)?.day ?? day },
    listings,
  ).entries;
  const state = withFields(
    { ...page.state, entries: [...moved, ...entries] },
    { past: "", unit, period },
  );
  change(state, "moving the old listings", `Moved ${count(listings.length)} to those seen so far.`);
});
onClick("undo", () => {
  const last = steps.at(-1);
  if (!last) return;
  steps = steps.slice(0, -1);
  showNote("score");
  keep(undone(page.state, last), `Undid ${last.what}.`);
  keepFocus();
});
onClick("change", () => {
  openSetup(true);
  byId("setup").scrollIntoView();
});
onClick("copy", () => void copyLink());

ignoreDoubleTaps();
addEventListener("hashchange", openLink);
openLink();
