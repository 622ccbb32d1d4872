// Connects the page's controls to its state.
import { abridged, count } from "./model/format.js";
import { fromLink } from "./model/link.js";
import { readCount } from "./model/reading.js";
import { EMPTY, EXAMPLES, isEmpty, type State, withFields, withScores } from "./model/state.js";
import { type Done, noted, undone } from "./model/undo.js";
import { caughtUp, stamped } from "./model/versions.js";
import { byId, ignoreDoubleTaps, inputOf, keepFocus, showNote } from "./view/dom.js";
import { onEntry } from "./view/entry.js";
import { Page } from "./view/page.js";
import { addressOf, cancelRetry, showInAddress, stepsOfAddress, store } from "./view/saving.js";
import { onAnswers, openSetup, revealProblem } from "./view/setup.js";
import { showStored } from "./view/stored.js";

/** The steps of this search that can be undone, the latest last. */
let steps: readonly Done[] = [];

/** Whether the latest other search is offered at the top. */
let offersLast = false;

const page = new Page(change);

function show(state: State, confirmation: string = ""): void {
  for (const id of ["link-problem", "copied"]) byId(id).textContent = "";
  byId("done").textContent = confirmation;
  byId("link").hidden = true;
  if (inputOf("name").value !== state.fields.name) inputOf("name").value = state.fields.name;
  page.show(state);
  byId("undo").hidden = steps.length === 0;
  byId("undo").textContent = `Undo ${steps.at(-1)?.what ?? ""}`;
}

function keep(changed: State, confirmation?: string): void {
  const state = stamped(changed, page.state, new Date());

  byId("not-stored").hidden = store(state, page.state);
  show(state, confirmation);
  showStored(state, offersLast, turnTo);
  showInAddress(addressOf(state), steps);
}

function change(asked: State, what?: string, confirmation?: string): void {
  // An example that has been changed is the person's own search.
  const state = asked.fields.example === "" ? asked : withFields(asked, { example: "" });
  if (what !== undefined) {
    steps = noted(steps, what, page.state, state);
    offersLast = false;
    showNote("score");
  }
  keep(state, confirmation);
  if (what !== undefined) keepFocus();
}

/** Turns to another search, as it stands today. */
function open(given: State, offers: boolean, undoable: readonly Done[] = []): void {
  [steps, offersLast, page.wantsToStart] = [undoable, offers, false];
  const state = caughtUp(given, new Date());
  showNote("score");
  show(
    state,
    state.day > given.day
      ? `It is now day ${count(state.day)}. Add any that came meanwhile, and mark those that have gone.`
      : "",
  );
  openSetup(!page.planned.plan);
  showStored(state, offersLast, turnTo);
  scrollTo(0, 0);
  revealProblem();
}

function turnTo(state: State): void {
  // A link that was only opened is not stored yet, and the address is about to lose it.
  if (!isEmpty(page.state) && page.state.fields.example === "") store(page.state, page.state);
  open(state, isEmpty(state) || state.fields.example !== "");
  showInAddress(addressOf(page.state), steps);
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
onEntry(page.context, (scores, learnt) => {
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
  keep(caughtUp(undone(page.state, last), new Date()), `Undid ${last.what}.`);
  keepFocus();
});
onClick("change", () => {
  openSetup(true);
  byId("setup").scrollIntoView();
});
onClick("copy", () => void copyLink());

onClick("past-as-law", () => {
  change(
    withFields(page.state, { goal: "scores", distribution: page.state.fields.past, past: "" }),
    "changing the goal",
  );
  inputOf("fallback").focus();
});
inputOf("name").oninput = (): void => {
  change(withFields(page.state, { name: inputOf("name").value }));
};

// Another tab may have moved this search on, and a tab that was left open may be on a later day.
addEventListener("storage", () => {
  showStored(page.state, offersLast, turnTo);
});
function followCalendar(): void {
  if (caughtUp(page.state, new Date()) !== page.state) open(page.state, offersLast, steps);
}
document.addEventListener("visibilitychange", followCalendar);
setInterval(followCalendar, 60_000);

ignoreDoubleTaps();
addEventListener("hashchange", openLink);
openLink();
