// The card of advice.
import { capital } from "../model/format.js";
import type { Card } from "../words/advice.js";
import type { Role } from "../words/roles.js";
import { numbered } from "../words/situation.js";
import { byId, element, fill, setBusy } from "./dom.js";

export function showCard(
  { tone, headline, number = "", lines, doubts = [], odds, position, ifPassed = "" }: Card,
  role: Role,
  record: (position: number, answer: "accepted" | "refused") => void,
): void {
  setBusy("advice", false);
  byId("advice").dataset.tone = tone;
  byId("headline").textContent = headline;
  byId("number").textContent = number;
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
  byId("answer").hidden = position === undefined;
  if (position === undefined) return;
  byId("question").textContent =
    tone === "take"
      ? "When you know what came of it, note that here."
      : `If you went ahead with ${numbered(position)} anyway, note what came of it.`;
  for (const answer of ["accepted", "refused"] as const) {
    byId(answer).textContent = capital(role[answer](numbered(position)));
    byId(answer).onclick = (): void => {
      if (byId("advice").getAttribute("aria-busy") === "false") record(position, answer);
    };
  }
}
