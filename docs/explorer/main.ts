import type { Scenario } from "satisficing-secretary/scenario";
import { byId, inputOf, setState } from "./dom.js";
import { showAdvice, showHistory } from "./live.js";
import { showReport } from "./results.js";
import { Runner } from "./runner.js";
import { FieldError, fieldIn, scenarioOf } from "./scenario.js";
import { type Field, FIELDS, fromLink, historyOf, isNumber, type State, toLink } from "./state.js";

let { state } = fromLink("");
let scenario: Scenario | undefined;
let plotWidth = 0;

const widthForPlot = (): number => Math.max(300, Math.min(byId("results").clientWidth, 720));

function showProblem(message: string, field?: Field): void {
  byId("problem").textContent = message;
  for (const name of FIELDS) byId(name).setAttribute("aria-invalid", String(name === field));
  if (field) byId(field).closest("details")?.setAttribute("open", "");
  if (message !== "") setState("results", "invalid");
}

const reporter = new Runner(
  "report",
  (report) => {
    showReport(report);
    setState("results", "ready");
  },
  (message) => {
    showProblem(`This search cannot be worked out: ${message}.`, fieldIn(message));
  },
);

const adviser = new Runner(
  "advise",
  (advice) => {
    showAdvice(advice);
    setState("live", "ready");
  },
  (message) => {
    byId("live-problem").textContent = `No advice can be given: ${message}.`;
    setState("live", "invalid");
  },
);

function refreshReport(): void {
  reporter.cancel();
  if (!scenario) return;
  setState("results", "working");
  reporter.run({ scenario, width: (plotWidth = widthForPlot()) });
}

function refreshLive(): void {
  const history = historyOf(state.log);
  showHistory(history, scenario, (event) => {
    changeLog([...state.log, event]);
  });
  inputOf("undo").disabled = state.log.length === 0;
  byId("live-problem").textContent = "";
  byId("score").removeAttribute("aria-invalid");
  adviser.cancel();
  setState("live", scenario ? "working" : "invalid");
  if (scenario) adviser.run({ scenario, history });
}

function refresh(): void {
  for (const label of document.querySelectorAll<HTMLElement>("[data-goal]")) {
    label.hidden = !label.dataset.goal?.includes(state.fields.goal);
  }
  try {
    scenario = scenarioOf(state.fields);
    showProblem("");
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    scenario = undefined;
    showProblem(error.message, error.field);
  }
  refreshReport();
  refreshLive();
}

function save(next: State): void {
  state = next;
  byId("link-problem").textContent = "";
  history.replaceState(null, "", toLink(state));
}

function changeLog(log: readonly string[]): void {
  save({ ...state, log });
  refreshLive();
}

function openLink(): void {
  const link = fromLink(location.hash);
  state = link.state;
  byId("link-problem").textContent =
    link.unread.length > 0
      ? `Part of this link could not be read, and was left out: ${link.unread.slice(0, 3).join(", ")}`
      : "";
  for (const name of FIELDS) inputOf(name).value = state.fields[name];
  const { choices, recall, cost, fallback } = state.fields;
  if (choices + recall + cost + fallback !== "") byId("more").setAttribute("open", "");
  refresh();
}

byId("scenario").oninput = (): void => {
  const fields = Object.fromEntries(FIELDS.map((name) => [name, inputOf(name).value]));
  save({ ...state, fields: fields as State["fields"] });
  refresh();
};

byId("entry").onsubmit = (event): void => {
  event.preventDefault();
  const score = inputOf("score").value.trim();
  if (isNumber(score)) {
    inputOf("score").value = "";
    changeLog([...state.log, score]);
  } else {
    byId("score").setAttribute("aria-invalid", "true");
    byId("live-problem").textContent = "Enter a plain number, such as 1200 or 7.5.";
  }
};

byId("undo").onclick = (): void => {
  changeLog(state.log.slice(0, -1));
};

byId("ended").onclick = (): void => {
  changeLog([...state.log, "end"]);
};

// Following this link would replace the state in the address.
byId("to-live").onclick = (event): void => {
  event.preventDefault();
  byId("live").scrollIntoView();
};

addEventListener("hashchange", openLink);
addEventListener("resize", () => {
  if (widthForPlot() !== plotWidth) refreshReport();
});
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", refreshReport);
openLink();
