// All that the page knows: the answers as they were typed, and what has happened in the search.

export const BLANK = {
  n: "",
  to: "",
  when: "",
  days: "",
  rate: "",
  per: "",
  goal: "",
  d: "",
  payoffs: "",
  distribution: "",
  prefer: "",
  choices: "",
  must: "",
  nobody: "",
  back: "",
  stay: "",
  past: "",
  refusal: "",
  recall: "",
  cost: "",
  daily: "",
  fallback: "",
  unit: "",
  period: "",
  marks: "",
  name: "",
  example: "",
};

export type Field = keyof typeof BLANK;
export type Fields = Readonly<Record<Field, string>>;
export const FIELDS = Object.keys(BLANK) as Field[];

/** What became of an offer to a candidate, or "gone" if they left without one. */
export type Answer = "" | "accepted" | "refused" | "gone";

export interface Entry {
  /** Plain decimal text. */
  readonly score: string;
  readonly answer: Answer;
  /** When it came, in a search with a deadline. */
  readonly day: number;
  /** The last day on which it can be had, if that is known. */
  readonly expires?: number | undefined;
}

export interface State {
  readonly fields: Fields;
  readonly entries: readonly Entry[];
  /** Today, from 1. */
  readonly day: number;
  /** The date on which it was that day, such as "2026-03-01". */
  readonly date?: string | undefined;
  /** Which search this is a version of, and when that version was made, in milliseconds. */
  readonly id?: string | undefined;
  readonly at?: number | undefined;
  /** "last" if the latest candidate is known to be the last, and "end" if you went on and found nobody. */
  readonly ending: "" | "last" | "end";
}

export const EMPTY: State = { fields: BLANK, entries: [], day: 1, ending: "" };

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
  const added = scores.map((score): Entry => ({ score, answer: "", day: state.day }));
  return { ...state, entries: [...state.entries, ...added], ending: "" };
}

/** Changes the entry at a position, or with no change removes it. */
export function withEntry(state: State, position: number, change?: Partial<Entry>): State {
  const entries = state.entries.flatMap((entry, index) =>
    index + 1 !== position ? [entry] : change ? [{ ...entry, ...change }] : [],
  );
  // A corrected day moves an entry to its place in the order of arrival.
  entries.sort((a, b) => a.day - b.day);
  return { ...state, entries, ending: entries.length > 0 ? state.ending : "" };
}

const example = (fields: Partial<Fields>): State =>
  withFields(EMPTY, { ...fields, example: "yes" });

export const EXAMPLES: Readonly<Record<string, State>> = {
  flat: example({
    when: "deadline",
    days: "30",
    rate: "3.5",
    per: "week",
    back: "leave",
    stay: "10",
    goal: "top",
    d: "3",
    prefer: "lower",
    refusal: "33%",
    unit: "£",
  }),
  hiring: example({ n: "50", goal: "top", d: "5", prefer: "higher", choices: "3", must: "yes" }),
  house: example({
    when: "deadline",
    days: "84",
    rate: "1",
    per: "week",
    back: "leave",
    stay: "4",
    fallback: "£380k",
    goal: "scores",
    distribution: "£402k £415k £430k £440k £455k £480k",
    prefer: "higher",
  }),
};
