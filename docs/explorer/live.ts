import type { Scenario } from "satisficing-secretary/scenario";
import { byId, element, inputOf } from "./dom.js";
import { endsOf } from "./scenario.js";
import type { History } from "./state.js";
import type { Advice } from "./worker.js";

/** A longer search shows only its latest candidates. */
const MOST_LISTED = 500;

/** Lists the candidates, newest first. Those within reach get buttons that call `record`. */
export function showHistory(
  { seen, accepted, refused, ended }: History,
  scenario: Scenario | undefined,
  record: (event: string) => void,
): void {
  const { n = 0, choices = 1, recall = 0 } = scenario ?? {};
  const [from, to] = endsOf(n);
  const choosing = scenario !== undefined && accepted.length < choices;
  const button = (label: string, mark: string, position: number): HTMLElement => {
    const node = element("button", label);
    node.setAttribute("aria-label", `Candidate ${position} ${label.toLowerCase()}`);
    node.onclick = (): void => {
      record(`${mark}${position}`);
    };
    return node;
  };
  const items = seen
    .slice(-MOST_LISTED)
    .reverse()
    .map((score, age) => {
      const position = seen.length - age;
      if (accepted.includes(position)) return element("li", `${score}: offer accepted`);
      if (refused.includes(position)) return element("li", `${score}: offer refused`);
      if (!choosing || age > recall - Number(ended)) return element("li", score);
      return element(
        "li",
        score,
        button("Accepted", "a", position),
        button("Refused", "r", position),
      );
    });
  byId("seen").replaceChildren(...items);
  byId("seen").setAttribute("start", `${seen.length}`);
  byId("next").textContent = `${seen.length + 1}`;
  const canGoOn = choosing && !ended && seen.length < to;
  inputOf("score").disabled = inputOf("add").disabled = !canGoOn;
  inputOf("ended").disabled = !canGoOn || seen.length < from;
}

export function showAdvice({ action, reason }: Advice): void {
  const headlines = { offer: "Make an offer", continue: "Keep looking", stop: "Stop" };
  byId("advice").textContent = headlines[action];
  byId("reason").textContent = action === "offer" ? `${reason} Mark the answer below.` : reason;
}
