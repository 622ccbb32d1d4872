// All that the page knows: the answers as they were typed, and what has happened in the search.

export const BLANK = {
  n: "",
  to: "",
  goal: "",
  d: "",
  payoffs: "",
  distribution: "",
  prefer: "",
  choices: "",
  must: "",
  past: "",
  refusal: "",
  recall: "",
  cost: "",
  fallback: "",
  unit: "",
  example: "",
};

export type Field = keyof typeof BLANK;
export type Fields = Readonly<Record<Field, string>>;
export const FIELDS = Object.keys(BLANK) as Field[];

/** What became of an offer to a candidate, or "" if there was none. */
export type Answer = "" | "accepted" | "refused";

export interface Entry {
  /** Plain decimal text. */
  readonly score: string;
  readonly answer: Answer;
}

export interface State {
  readonly fields: Fields;
  readonly entries: readonly Entry[];
  /** "last" if the latest candidate is known to be the last, and "end" if you went on and found nobody. */
  readonly ending: "" | "last" | "end";
}

export const EMPTY: State = { fields: BLANK, entries: [], ending: "" };

export const isEmpty = ({ fields, entries }: State): boolean =>
  entries.length === 0 && FIELDS.every((name) => fields[name] === "");

/** The positions, counting from 1, of those who gave this answer. */
export function positionsOf({ entries }: State, wanted: Answer): number[] {
  return entries.flatMap(({ answer }, index) => (answer === wanted ? [index + 1] : []));
}

export function withFields(state: State, changes: Partial<Fields>): State {
  return { ...state, fields: { ...state.fields, ...changes } };
}

export function withScores(state: State, scores: readonly string[]): State {
  const added = scores.map((score): Entry => ({ score, answer: "" }));
  return { ...state, entries: [...state.entries, ...added], ending: "" };
}

/** Changes the entry at a position, or with no change removes it. */
export function withEntry(state: State, position: number, change?: Partial<Entry>): State {
  const entries = state.entries.flatMap((entry, index) =>
    index + 1 !== position ? [entry] : change ? [{ ...entry, ...change }] : [],
  );
  return { ...state, entries, ending: entries.length > 0 ? state.ending : "" };
}

/** The search without what happened last, as far as the state shows it. */
export function stepBack(state: State): State {
  const { length } = state.entries;
  if (state.ending !== "") return { ...state, ending: "" };
  return withEntry(state, length, state.entries.at(-1)?.answer ? { answer: "" } : undefined);
}

const example = (fields: Partial<Fields>): State =>
  withFields(EMPTY, { ...fields, example: "yes" });

export const EXAMPLES: Readonly<Record<string, State>> = {
  flat: example({
    n: "15",
    to: "40",
    goal: "top",
    d: "3",
    prefer: "lower",
    refusal: "33%",
    unit: "£",
  }),
  hiring: example({ n: "50", goal: "top", d: "5", prefer: "higher", choices: "3", must: "yes" }),
  house: example({
    n: "8",
    goal: "scores",
    distribution: "£402k £415k £430k £440k £455k £480k",
    prefer: "higher",
    must: "yes",
  }),
};
