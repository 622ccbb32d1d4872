// Connects the page's controls to its state.
import { abridged, count } from "./model/format.js";
import { fromLink } from "./model/link.js";
import { readCount } from "./model/reading.js";
import {
  EMPTY,
  EXAMPLES,
  isEmpty,
  type State,
  stepBack,
  withFields,
  withScores,
} from "./model/state.js";
import { byId, ignoreDoubleTaps, inputOf, showNote } from "./view/dom.js";
import { onEntry } from "./view/entry.js";
import { Page } from "./view/page.js";
import { addressOf, cancelRetry, lastSearch, save } from "./view/saving.js";
import { onAnswers, openSetup, revealProblem } from "./view/setup.js";

/** The search before each change to its candidates. */
let earlier: State[] = [];

const page = new Page(change);

function show(state: State): void {
  for (const id of ["link-problem", "copied"]) byId(id).textContent = "";
  byId("link").hidden = true;
  page.show(state);
  save(state);
}

function change(state: State): void {
  if (state.entries !== page.state.entries || state.ending !== page.state.ending) {
    earlier.push(page.state);
    byId("resume").hidden = true;
    showNote("score");
  }
  show(state);
}

/** Turns to another search. `before` is offered as the one to go back to. */
function open(state: State, before: State = EMPTY): void {
  earlier = [];
  showNote("score");
  page.show(state);
  openSetup(!page.planned.plan);
  byId("link-problem").textContent = "";
  byId("resume").hidden = isEmpty(before);
  byId("resume-button").textContent =
    `Resume your last search${before.entries.length > 0 ? `, with ${count(before.entries.length)} seen` : ""}`;
  byId("resume-button").onclick = (): void => {
    turnTo(before);
  };
  scrollTo(0, 0);
  revealProblem();
}

function turnTo(state: State, before?: State): void {
  open(state, before);
  save(state);
}

const stored = (): State => fromLink(lastSearch()).state;

function openLink(): void {
  cancelRetry();
  const { state, isCut, unread } = fromLink(location.hash);
  open(state, isEmpty(state) || isCut ? stored() : EMPTY);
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

onAnswers(page.changeFields);
onEntry(page.neighbours, (scores, sign) => {
  const state = withScores(page.state, scores);
  change(sign && !page.planned.plan?.unit ? withFields(state, { unit: sign }) : state);
  return page.planned.plan?.unit ?? "";
});

byId("questions").onsubmit = (event): void => {
  event.preventDefault();
  (document.activeElement as HTMLElement).blur();
  openSetup(!page.planned.plan);
  revealProblem();
  if (!page.planned.plan) return;
  scrollTo(0, 0);
  inputOf("score").focus();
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
  change({
    ...withFields(page.state, { n: `${page.state.entries.length + more}`, to: "" }),
    ending: "",
  });
};

for (const [name, example] of Object.entries(EXAMPLES)) {
  onClick(`example-${name}`, () => {
    turnTo(example, page.state.fields.example || isEmpty(page.state) ? stored() : page.state);
  });
}
for (const id of ["restart", "own"]) {
  onClick(id, () => {
    turnTo(EMPTY, id === "own" ? stored() : page.state);
  });
}
onClick("no-more", () => {
  change({ ...page.state, ending: "last" });
});
onClick("undo", () => {
  showNote("score");
  show({ ...(earlier.pop() ?? stepBack(page.state)), fields: page.state.fields });
});
onClick("change", () => {
  openSetup(true);
  byId("setup").scrollIntoView();
});
onClick("copy", () => void copyLink());

ignoreDoubleTaps();
addEventListener("hashchange", openLink);
openLink();
