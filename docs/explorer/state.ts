// All that the page knows, as the text that was typed. It lives in the address, after the #.

export const DEFAULTS = {
  n: "15",
  to: "40",
  goal: "top",
  d: "3",
  payoffs: "10 5 2",
  distribution: "900 950 950 1000 1200",
  refusal: "33",
  prefer: "lower",
  choices: "",
  recall: "",
  cost: "",
  fallback: "",
};

export type Field = keyof typeof DEFAULTS;
export const FIELDS = Object.keys(DEFAULTS) as Field[];

export interface State {
  readonly fields: Record<Field, string>;
  /** What has happened, in order: a score, `a3` or `r3` for an answer from candidate 3, or `end`. */
  readonly log: readonly string[];
}

const WORDS: Partial<Record<Field, readonly string[]>> = {
  goal: ["top", "payoffs", "scores"],
  prefer: ["lower", "higher"],
};

export const isNumber = (text: string): boolean =>
  /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);

export function toLink({ fields, log }: State): string {
  return `#${new URLSearchParams({ ...fields, log: log.join(" ") }).toString()}`;
}

/** The state in a link, and the parts of the link that could not be used. */
export function fromLink(hash: string): { state: State; unread: string[] } {
  const [fields, unread]: [Record<Field, string>, string[]] = [{ ...DEFAULTS }, []];
  let log: string[] = [];
  for (const [key, value] of new URLSearchParams(hash.slice(1))) {
    const field = FIELDS.find((name) => name === key);
    const events = value.split(" ").filter((event) => event !== "");
    if (field && (WORDS[field]?.includes(value) ?? true)) fields[field] = value;
    else if (
      key === "log" &&
      events.every((event) => isNumber(event) || /^([ar]\d+|end)$/.test(event))
    )
      log = events;
    else unread.push(`${key}=${value}`.slice(0, 60));
  }
  return { state: { fields, log }, unread };
}

export interface History {
  readonly seen: string[];
  readonly accepted: number[];
  readonly refused: number[];
  readonly ended: boolean;
}

export function historyOf(log: readonly string[]): History {
  const answers = (mark: string): number[] =>
    log.filter((event) => event.startsWith(mark)).map((event) => Number(event.slice(1)));
  return {
    seen: log.filter(isNumber),
    accepted: answers("a"),
    refused: answers("r"),
    ended: log.includes("end"),
  };
}
