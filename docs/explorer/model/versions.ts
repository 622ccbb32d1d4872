import { hash } from "../../../src/random/hash.js";
import { toLink } from "./link.js";
import { isEmpty, type State } from "./state.js";

// A search lasts for weeks, in bookmarks, tabs and links that were sent. These say which copy is which.

const DAY_MS = 86_400_000;

/** The date where the person is. */
const dateOf = (now: Date): string =>
  new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);

/** The search as it stands today. Days follow the calendar. */
export function caughtUp(state: State, now: Date): State {
  const passed = Math.round((Date.parse(dateOf(now)) - Date.parse(state.date ?? "")) / DAY_MS);
  return passed > 0 && state.fields.when
    ? { ...state, day: state.day + passed, date: dateOf(now) }
    : state;
}

/** A link of an earlier release has no id, so it is known by all that it holds. */
export const idOf = (state: State): string =>
  state.id ??
  (
    Array.from(toLink(state)).reduce((sum, letter) => hash(sum, letter.charCodeAt(0), 0, 0), 0) >>>
    0
  ).toString(36);

/** A new version of the search that was `before`. A blank page or an example begins a new search. */
export function stamped(state: State, before: State, now: Date): State {
  const isNew = before.id === undefined && (isEmpty(before) || before.fields.example !== "");
  return {
    ...state,
    id: isNew ? Math.random().toString(36).slice(2, 10) : idOf(before),
    at: Math.max(now.getTime(), (before.at ?? 0) + 1),
    date: state.fields.when ? dateOf(now) : undefined,
  };
}

export const isSameVersion = (a: State, b: State): boolean => a.at === b.at && idOf(a) === idOf(b);

/** The latest of some searches that is a later version of this one. */
export function newerThan(state: State, others: readonly State[]): State | undefined {
  const id = idOf(state);
  return others
    .filter((other) => other.id === id && (other.at ?? 0) > (state.at ?? 0))
    .sort((a, b) => (b.at ?? 0) - (a.at ?? 0))
    .at(0);
}
