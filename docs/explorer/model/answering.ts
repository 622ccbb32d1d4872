// What follows from an answer. A unit that is typed beside a number sets the menu for that unit,
// and the plan reads only the menu.
import type { Amount } from "./amount.js";
import { amountsOfBox, tableIn } from "./form.js";
import { PERIOD } from "./periods.js";
import { type Fields, type State, withFields } from "./state.js";
import { plainUnits, unitsOf } from "./units.js";

/** Each amount that has a period, with its menu. */
const MENUS = [
  ["rate", "ratePer"],
  ["stay", "stayIn"],
  ["timeCost", "timeCostPer"],
] as const;

/** The fields that some amounts of the search's own kind would set. */
export function unitsTypedIn(amounts: readonly Amount[]): Partial<Fields> {
  const unit = amounts.find(({ sign }) => sign)?.sign;
  const period = amounts.find((own) => own.period)?.period;
  const top = amounts.find(({ outOf }) => outOf)?.outOf;
  return { ...(unit && { unit }), ...(period && { period }), ...(top && { top }) };
}

export function unitsTypedInAnswers(fields: Fields): Partial<Fields> {
  const { rows } = tableIn(fields, fields.goal === "scores" ? "distribution" : "past");
  return unitsTypedIn([
    ...rows.flatMap(({ amount }) => amount ?? []),
    ...amountsOfBox(fields.fallback, unitsOf(fields)),
  ]);
}

/**
 * Sets the menu of each amount that has changed, and takes the period out of an amount whose menu
 * has.
 */
export function periodsFollowing(fields: Fields, changes: Partial<Fields>): Partial<Fields> {
  const follows: Partial<Record<keyof Fields, string>> = {};
  for (const [box, menu] of MENUS) {
    const typed = amountsOfBox(fields[box], plainUnits(fields)).at(0);
    if (!typed?.period) continue;
    if (box in changes) follows[menu] = typed.period;
    else if (menu in changes) follows[box] = typed.text.replace(new RegExp(PERIOD, "iu"), "");
  }
  return follows;
}

/** The state after the person has changed some answers on a date. */
export function answered(state: State, changes: Partial<Fields>, today: string): State {
  const { fields: before, entries } = state;
  const after = { ...before, ...changes };
  const [old, typed] = [before, after].map(unitsTypedInAnswers);
  // Candidates who are already noted keep their units. A sign where there was none changes no number.
  const units = (["unit", "period", "top"] as const).filter(
    (name) =>
      typed[name] !== undefined &&
      typed[name] !== old[name] &&
      (after[name] === ""
        ? entries.length === 0 || name === "unit"
        : entries.length === 0 && after[name] === old[name]),
  );
  const first = entries.find(({ date }) => date !== "")?.date;
  return withFields(state, {
    ...changes,
    ...periodsFollowing(after, changes),
    ...Object.fromEntries(units.map((name) => [name, typed[name]])),
    ...(changes.when && after.began === "" && { began: first ?? today }),
    ...(changes.kind === "mark" && after.goal === "" && { goal: "scores" }),
  });
}

/** The changes that make the number itself the goal, with any old listings as the usual numbers. */
export function aimingAtScores({ past, pastPicks, distribution }: Fields): Partial<Fields> {
  return distribution.trim() === ""
    ? { goal: "scores", distribution: past, distributionPicks: pastPicks, past: "", pastPicks: "" }
    : { goal: "scores" };
}
