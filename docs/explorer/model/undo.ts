import { fromLink, toLink } from "./link.js";
import { type Field, FIELDS, type State } from "./state.js";

// What the Undo button takes back. It is kept as text, so that it outlasts a reload.

/** One step of a search: what it did, and the link of the search before it. */
export interface Done {
  /** Such as "adding no. 3". */
  readonly what: string;
  readonly before: string;
  /** The answers that it changed. Others may have been changed since, and stay as they are. */
  readonly fields: readonly Field[];
}

const MOST_KEPT = 30;

export function noted(steps: readonly Done[], what: string, before: State, after: State): Done[] {
  const fields = FIELDS.filter(
    (name) => name !== "example" && before.fields[name] !== after.fields[name],
  );
  return [...steps, { what, before: toLink(before), fields }].slice(-MOST_KEPT);
}

export function undone(state: State, { before, fields }: Done, today: string): State {
  const earlier = fromLink(before, today).state;
  const restored = Object.fromEntries(fields.map((name) => [name, earlier.fields[name]]));
  return {
    ...earlier,
    fields: fields.length > 0 ? { ...state.fields, ...restored } : state.fields,
  };
}
