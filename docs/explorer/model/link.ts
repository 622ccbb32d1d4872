// A state as the part of an address after the #.
//
// Version 2 starts with v=2, holds the fields that are not blank and the log, and ends with end=1.
// Version 1 has no v. It holds each of OLD_FIELDS and then the log, and knows one spelling of numbers.
// The log is words: a score, a3 or r3 for an answer from candidate 3, and "end" or "last".
import { Decimal } from "decimal.js";
import { spelledOut } from "./spelling.js";
import { BLANK, EMPTY, type Entry, type Field, FIELDS, type Fields, type State } from "./state.js";

const OLD_FIELDS = "n to goal d payoffs distribution refusal prefer choices recall cost fallback";

const WORDS: Partial<Record<Field, readonly string[]>> = {
  goal: ["", "top", "payoffs", "scores"],
  prefer: ["", "lower", "higher"],
  must: ["", "yes"],
};

const isPlain = (text: string): boolean => /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,4})?$/i.test(text);

export function toLink({ fields, entries, ending }: State): string {
  const log = entries.flatMap(({ score, answer }, index) =>
    answer ? [score, `${answer[0]}${index + 1}`] : [score],
  );
  const parts = { v: "2", ...fields, log: [...log, ending].join(" ").trim(), end: "1" };
  return `#${new URLSearchParams(Object.entries(parts).filter(([, text]) => text !== "")).toString()}`;
}

/** Respells the numbers of version 1, so that each keeps its meaning. */
function migrated(fields: Fields): Fields {
  const respelled = (name: Field, text: string): string => {
    const words = text.trim().split(/,?\s+/);
    if (!words.every(isPlain)) return text;
    const numbers = words.map((word) => new Decimal(word).toFixed());
    if (name === "refusal") return words.length === 1 ? `${numbers[0]}%` : text;
    return spelledOut(numbers);
  };
  return Object.fromEntries(FIELDS.map((name) => [name, respelled(name, fields[name])])) as Fields;
}

function readLog(words: readonly string[], unread: string[]): Omit<State, "fields"> {
  const entries: Entry[] = [];
  let ending: State["ending"] = "";
  for (const word of words) {
    const index = Number(/^[ar]([1-9]\d*)$/.exec(word)?.[1] ?? Infinity) - 1;
    const entry = entries.at(index);
    if (isPlain(word)) entries.push({ score: new Decimal(word).toFixed(), answer: "" });
    else if (word === "end" || word === "last") ending = word;
    else if (entry?.answer === "")
      entries[index] = { ...entry, answer: word.startsWith("a") ? "accepted" : "refused" };
    else unread.push(word);
  }
  return { entries, ending };
}

export interface Opened {
  readonly state: State;
  /** Whether the end of the link is missing. Its last answer or candidate may be cut too, and so is left out. */
  readonly isCut: boolean;
  /** The parts that could not be used. */
  readonly unread: readonly string[];
}

export function fromLink(hash: string): Opened {
  const parts = [...new URLSearchParams(hash.replace(/^#/, ""))];
  if (parts.length === 0) return { state: EMPTY, isCut: false, unread: [] };
  const has = (name: string): boolean => parts.some(([key]) => key === name);
  const isCut = has("v") ? !has("end") : !`${OLD_FIELDS} log`.split(" ").every(has);
  const last = parts[parts.length - 1];
  if (isCut) last[1] = last[0] === "log" ? last[1].replace(/\S*$/, "") : "";

  const fields = { ...BLANK };
  const unread: string[] = [];
  let words: string[] = [];
  for (const [index, [key, text]] of parts.entries()) {
    const field = FIELDS.find((name) => name === key);
    if (field && (WORDS[field]?.includes(text) ?? true)) fields[field] = text;
    else if (key === "log") words = text.split(" ").filter((word) => word !== "");
    else if (key !== "end" && `${key}=${text}` !== "v=2" && !(isCut && index === parts.length - 1))
      unread.push(`${key}=${text}`);
  }
  const state = { fields: has("v") ? fields : migrated(fields), ...readLog(words, unread) };
  return { state, isCut, unread };
}
