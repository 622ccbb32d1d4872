import { localZone } from "./dates.js";
import type { State } from "./state.js";

// A search lasts for weeks, in bookmarks, tabs and links that were sent. These say which copy is which.

/** A new version of the search that was `before`. A blank page or an example begins a new search. */
export function stamped(state: State, before: State, now: number): State {
  const kept = before.fields.example === "" ? before.id : undefined;
  return {
    ...state,
    id: kept ?? Math.random().toString(36).slice(2, 10),
    at: Math.max(now, (before.at ?? 0) + 1),
    zone: before.zone ?? localZone(),
  };
}

export const isSameVersion = (a: State, b: State): boolean => a.at === b.at && a.id === b.id;

/**
 * The person's own later version of a copy that they have opened. Only what they changed themselves is
 * `stored`, the latest first, and a version that is stored is never out of date.
 */
export function newerThan(state: State, stored: readonly State[]): State | undefined {
  if (stored.some((own) => isSameVersion(own, state))) return undefined;
  return stored.find(({ id, at = 0 }) => id === state.id && at > (state.at ?? 0));
}
