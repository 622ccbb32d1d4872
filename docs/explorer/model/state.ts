// All that the page knows: the answers as they were typed, and what has happened in the search.

export const BLANK = {
  role: "",
  kind: "",
  top: "",
  period: "",
  prefer: "",
  n: "",
  to: "",
  when: "",
  began: "",
  deadline: "",
  rate: "",
  ratePer: "",
  goal: "",
  d: "",
  payoffs: "",
  payoffsPicks: "",
  distribution: "",
  distributionPicks: "",
  choices: "",
  must: "",
  nobody: "",
  back: "",
  stay: "",
  stayIn: "",
  past: "",
  pastPicks: "",
  refusal: "",
  recall: "",
  cost: "",
  timeCost: "",
  timeCostPer: "",
  fallback: "",
  unit: "",
  point: "",
  name: "",
  example: "",
};

export type Field = keyof typeof BLANK;
export type Fields = Readonly<Record<Field, string>>;
export const FIELDS = Object.keys(BLANK) as Field[];

/** The fields that take a list. Each has a second field for what was picked in its table. */
export const LISTS = ["distribution", "payoffs", "past"] as const;
export type ListField = (typeof LISTS)[number];

/** What became of an offer to a candidate, or "gone" if they left without one. */
export type Answer = "" | "accepted" | "refused" | "gone";

export interface Entry {
  /** Plain decimal text. */
  readonly score: string;
  readonly answer: Answer;
  /** When it came, such as "2026-03-01". It is "" in an old search that kept no dates. */
  readonly date: string;
  /** The last date on which it can be had, if that is known. */
  readonly expires?: string | undefined;
}

export interface State {
  readonly fields: Fields;
  /** In order of arrival. */
  readonly entries: readonly Entry[];
  /**
   * "last" if the latest candidate is known to be the last, and "end" if you went on and found
   * nobody.
   */
  readonly ending: "" | "last" | "end";
  /** Which search this is a version of. */
  readonly id?: string | undefined;
  /** When this version was made, in milliseconds. */
  readonly at?: number | undefined;
  /** The time zone that the dates are in, such as "Europe/London". */
  readonly zone?: string | undefined;
}

export const EMPTY: State = { fields: BLANK, entries: [], ending: "" };

export const isEmpty = ({ fields, entries }: State): boolean =>
  entries.length === 0 && FIELDS.every((name) => fields[name] === "");

/** Whether a state holds nothing of the person's own. */
export const isFresh = (state: State): boolean => isEmpty(state) || state.fields.example !== "";

/** The positions, counting from 1, of those who gave this answer. */
export function positionsOf({ entries }: State, wanted: Answer): number[] {
  return entries.flatMap(({ answer }, index) => (answer === wanted ? [index + 1] : []));
}

export function withFields(state: State, changes: Partial<Fields>): State {
  return { ...state, fields: { ...state.fields, ...changes } };
}

/** Puts entries in order of their dates. A search cannot have begun after its first entry. */
export function withEntries(state: State, unsorted: readonly Entry[]): State {
  const entries = [...unsorted].sort((a, b) => a.date.localeCompare(b.date));
  const first = entries.find(({ date }) => date !== "")?.date;
  const isEarlier = first !== undefined && first < state.fields.began;
  return {
    ...(isEarlier ? withFields(state, { began: first }) : state),
    entries,
    ending: entries.length > 0 ? state.ending : "",
  };
}

export function withArrivals(
  state: State,
  arrivals: readonly Pick<Entry, "score" | "date">[],
): State {
  const added = arrivals.map(({ score, date }): Entry => ({ score, answer: "", date }));
  return withEntries({ ...state, ending: "" }, [...state.entries, ...added]);
}

/** Changes the entry at a position, or with no change removes it. */
export function withEntry(state: State, position: number, change?: Partial<Entry>): State {
  const entries = state.entries.flatMap((entry, index) =>
    index + 1 !== position ? [entry] : change ? [{ ...entry, ...change }] : [],
  );
  return withEntries(state, entries);
}
