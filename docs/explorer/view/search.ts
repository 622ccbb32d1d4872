// The list of candidates, and the controls that move a search on.
import { dateAt, daysBetween, longDate, shortDate } from "../model/dates.js";
import { count, counted, exactly } from "../model/format.js";
import type { Situation } from "../model/scenario.js";
import type { State } from "../model/state.js";
import { type Role, roleOf } from "../words/roles.js";
import { isLate, toCome } from "../words/situation.js";
import { button, byId, element } from "./dom.js";

/** A longer search shows only its latest candidates, until more are asked for. */
const MOST_LISTED = 200;

/** What the list of candidates shows beside them, and what its buttons do. */
export interface Listing {
  readonly sign: string;
  readonly role: Role;
  readonly today: string;
  readonly advised: number | undefined;
  readonly showsDates: boolean;
  /** The positions of those who can be marked as gone, since one could go back to them. */
  readonly inHand: ReadonlySet<number>;
  readonly onCorrect: (position: number) => void;
  readonly onGone: (position: number) => void;
  /** Marks a bid as expiring today, or takes that back. `undefined` where that changes no advice. */
  readonly onExpiry: ((position: number) => void) | undefined;
}

function rowButton(
  name: string,
  label: string,
  position: number,
  onClick: (position: number) => void,
): HTMLElement {
  const own = button(label, () => {
    onClick(position);
  });
  return Object.assign(own, { id: `${name}-${position}`, ariaLabel: `No. ${position}: ${label}` });
}

function rowOf({ entries }: State, position: number, listing: Listing): HTMLElement {
  const { sign, role, today, advised, showsDates, inHand, onCorrect, onGone, onExpiry } = listing;
  const { score, answer, date, expires = today } = entries[position - 1];
  const status = answer ? role.outcomes[answer] : expires < today ? "Expired" : "";
  const marks = [showsDates && date && shortDate(date), position === advised ? "Advised" : status];
  const isInHand = inHand.has(position);
  const expiry = onExpiry && isInHand && rowButton("expires", "Expires today?", position, onExpiry);
  if (expiry) expiry.ariaPressed = `${entries[position - 1].expires === today}`;
  const row = element(
    "li",
    element("span", `No. ${count(position)}`),
    element("strong", exactly(score, sign)),
    element("em", marks.filter(Boolean).join(" · ")),
    element(
      "div",
      ...(expiry ? [expiry] : []),
      ...(isInHand ? [rowButton("gone", `${role.outcomes.gone}?`, position, onGone)] : []),
      rowButton("edit", "Edit", position, onCorrect),
    ),
  );
  row.classList.toggle("advised", position === advised);
  return row;
}

export function showEntries(state: State, listing: Listing, most: number = MOST_LISTED): void {
  const { length } = state.entries;
  const rows = Array.from({ length: Math.min(length, most) }, (_, age) =>
    rowOf(state, length - age, listing),
  );
  const more = button("Show earlier ones", () => {
    showEntries(state, listing, 2 * most);
  });
  const focused = byId("seen").contains(document.activeElement)
    ? document.activeElement?.id
    : undefined;
  byId("seen").replaceChildren(...rows, ...(length > most ? [element("li", more)] : []));
  byId("history").hidden = length === 0;
  if (focused) document.getElementById(focused.replace("gone", "edit"))?.focus();
}

function clockOf({ plan: { deadline }, state: { zone }, today, day }: Situation): string {
  if (!deadline) return "";
  const { began, ends, days } = deadline;
  const isAway = zone !== undefined && dateAt(Date.now(), zone) !== dateAt(Date.now());
  const date = `${longDate(today)}${isAway ? ` (${zone.replaceAll("_", " ")} time)` : ""}`;
  if (today < began) return `${date}: the search begins on ${shortDate(began)}`;
  if (today > ends) return `${date}: ${counted(daysBetween(ends, today), "day")} past the deadline`;
  return `${date}: ${day === days ? "the last day" : `day ${count(day)} of ${count(days)}`}`;
}

function entryLabelOf({ plan, state }: Situation): string {
  const { kind, top, period } = plan.units;
  const name = `no. ${count(state.entries.length + 1)}`;
  if (top) return `Mark for ${name}, out of ${top}`;
  if (kind !== "price") return `Number for ${name}`;
  const what = roleOf(plan).noun === "bid" ? `Bid ${name}` : `Price of ${name}`;
  return period ? `${what}, a ${period}` : what;
}

/** With no situation or no choice left, there are no controls. */
export function showControls(situation: Situation | undefined): void {
  const isOn = situation !== undefined && situation.left > 0;
  const hasDates = situation?.plan.deadline !== undefined;
  const isAtEnd = isOn && toCome(situation) <= 0;
  byId("entry").hidden = !isOn || (isAtEnd && !hasDates);
  byId("no-more").hidden = !isOn || isAtEnd || hasDates || situation.state.entries.length === 0;
  byId("longer").hidden = !isAtEnd || hasDates;
  byId("later").hidden = !isAtEnd || !hasDates;
  byId("clock").hidden = !isOn || !hasDates;
  if (!isOn) return;
  byId("entry-label").textContent = entryLabelOf(situation);
  byId("today").textContent = clockOf(situation);
  byId("next-day").hidden = isLate(situation);
}
