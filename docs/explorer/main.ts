// Connects the page's controls to its state.
import { aimingAtScores } from "./model/answering.js";
import { dateAt, daysAfter, isDate, longDate } from "./model/dates.js";
import { EXAMPLES } from "./model/examples.js";
import { abridged, count } from "./model/format.js";
import { fromLink } from "./model/link.js";
import { readCount } from "./model/reading.js";
import {
  EMPTY,
  type Entry,
  isEmpty,
  withArrivals,
  withEntries,
  withFields,
} from "./model/state.js";
import { byId, ignoreDoubleTaps, inputOf, showNote } from "./view/dom.js";
import { clearEntry, type EntryHost, onEntry } from "./view/entry.js";
import { addressOf, cancelRetry, stepsOfAddress } from "./view/saving.js";
import { Session } from "./view/session.js";
import { onAnswers, openSetup, revealProblem } from "./view/setup.js";
import { numbered } from "./words/situation.js";

const session = new Session(() => {
  clearEntry(entryHost);
});
const { page } = session;

const entryHost: EntryHost = {
  state: () => page.state,
  setting: page.setting,
  answer: session.answer,
  add: (arrivals, units) => {
    const { state } = page;
    const dated = arrivals.map(({ score, date = session.today() }) => ({ score, date }));
    const added = withArrivals(state, dated);
    const what = dated.length > 1 ? count(dated.length) : numbered(state.entries.length + 1);
    session.change(units.unit ? withFields(added, units) : added, `adding ${what}`);
  },
};

function openLink(): void {
  cancelRetry();
  const { state, isCut, unread, hadNoDates } = fromLink(location.hash, dateAt(Date.now()));
  session.open(state, isEmpty(state) || isCut, stepsOfAddress());
  byId("link-problem").textContent = [
    isCut &&
      "This link is incomplete: its end was cut off. Check every answer, and add any candidates that are missing.",
    unread.length > 0 &&
      `Part of this link could not be read, and was left out: ${unread.slice(0, 3).map(abridged).join(", ")}`,
    hadNoDates &&
      "This link counts days and has no dates, so its latest day is taken to be today. Check the deadline.",
  ]
    .filter(Boolean)
    .join(" ");
  if (isCut) openSetup(true);
}

async function copyLink(): Promise<void> {
  const box = inputOf("link");
  box.value = addressOf(session.real);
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

function onSubmit(id: string, act: () => void): void {
  byId(id).onsubmit = (event): void => {
    event.preventDefault();
    act();
  };
}

onAnswers(session.answer);
onEntry(entryHost);

onSubmit("questions", () => {
  (document.activeElement as HTMLElement).blur();
  page.wantsToStart = true;
  page.show(page.state);
  openSetup(!page.planned.plan);
  const problem = revealProblem();
  if (!problem) scrollTo(0, 0);
  ((problem?.querySelector("input") ?? problem ?? byId("score")) as HTMLElement).focus({
    preventScroll: true,
  });
});

onSubmit("longer", () => {
  const more = readCount(inputOf("more-to-come").value);
  const problem = more === undefined ? "Write a whole number, such as 5." : "";
  showNote("more-to-come", problem, problem !== "");
  if (more === undefined) return;
  inputOf("more-to-come").value = "";
  const longer = withFields(page.state, { n: `${page.state.entries.length + more}`, to: "" });
  session.change({ ...longer, ending: "" }, "running longer");
});

onSubmit("later", () => {
  const [deadline, today] = [inputOf("new-deadline").value, session.today()];
  const isGood = isDate(deadline) && deadline >= today;
  showNote("new-deadline", isGood ? "" : `Pick a date from today, ${longDate(today)}.`, !isGood);
  if (!isGood) return;
  inputOf("new-deadline").value = "";
  session.change(withFields(page.state, { deadline }), "moving the deadline");
});

for (const [name, example] of Object.entries(EXAMPLES)) {
  onClick(`example-${name}`, () => {
    session.turnTo(example(dateAt(Date.now())));
  });
}
for (const id of ["restart", "own"]) {
  onClick(id, () => {
    session.turnTo(EMPTY);
  });
}

onClick("next-day", () => {
  session.pretend(daysAfter(session.today(), 1));
});
onClick("stop-pretending", () => {
  session.pretend("");
});
inputOf("pretended").oninput = (): void => {
  // A date passes through earlier ones while it is being typed.
  const { value } = inputOf("pretended");
  if (isDate(value) && value > dateAt(Date.now(), page.state.zone)) session.pretend(value);
};
inputOf("pretended").onblur = (): void => {
  inputOf("pretended").value = session.today();
};

onClick("no-more", () => {
  session.change({ ...page.state, ending: "last" }, "“no more are coming”");
});
onClick("move-past", () => {
  const { state, planned } = page;
  // The listings came before any that are in the search already.
  const date = state.entries.at(0)?.date ?? session.today();
  const moved = planned.listings.map((score): Entry => ({ score, answer: "", date }));
  session.change(
    withFields(withEntries(state, [...moved, ...state.entries]), { past: "", pastPicks: "" }),
    "moving the old listings",
    `Moved ${count(moved.length)} to those seen so far.`,
  );
});
onClick("past-as-law", () => {
  const changes = aimingAtScores({ ...page.state.fields, distribution: "" });
  session.change(withFields(page.state, changes), "changing the goal");
  inputOf("fallback").focus();
});
onClick("undo", () => {
  session.undo();
});
onClick("change", () => {
  openSetup(true);
  byId("setup").scrollIntoView();
});
onClick("copy", () => void copyLink());
inputOf("name").oninput = (): void => {
  session.answer({ name: inputOf("name").value });
};

// Another tab may have moved this search on, and a tab that was left open may be on a later day.
addEventListener("storage", session.showOthers);
document.addEventListener("visibilitychange", session.followCalendar);
setInterval(session.followCalendar, 60_000);

ignoreDoubleTaps();
addEventListener("hashchange", openLink);
openLink();
