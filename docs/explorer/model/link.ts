// A state as the part of an address after the #.
//
// Version 4 starts with v=4, holds the fields that are not blank and the log, and ends with end=1.
// Version 3 has no id, at or date, and no bids that expire. Version 2 is the same
// without deadlines and departures, and there `recall` alone means going back.
// Version 1 has no v. It holds each of OLD_FIELDS and then the log, and knows one spelling of numbers.
// The log is words: a score; a3, r3 or g3 if candidate 3 accepted, refused or has gone; d5 where day 5
// begins; x3d5 if candidate 3 expires after day 5; and "end" or "last".
import { Decimal } from "decimal.js";
import { spelledOut } from "./spelling.js";
import {
  type Answer,
  BLANK,
  EMPTY,
  type Entry,
  type Field,
  FIELDS,
  type Fields,
  type State,
} from "./state.js";

const OLD_FIELDS = "n to goal d payoffs distribution refusal prefer choices recall cost fallback";

const WORDS: Partial<Record<Field, readonly string[]>> = {
  goal: ["", "top", "payoffs", "scores"],
  prefer: ["", "lower", "higher"],
  must: ["", "yes"],
  when: ["", "deadline"],
  per: ["", "week"],
  back: ["", "leave", "all", "few"],
  nobody: ["", "bad", "disaster"],
  period: ["", "week", "month", "year"],
  marks: ["", "no", "5", "10", "20", "100"],
};

const STAMPS = new Map([
  ["id", /^[a-z\d]{1,16}$/],
  ["at", /^\d{1,15}$/],
  ["date", /^\d{4}-\d\d-\d\d$/],
]);

const ANSWERS: Partial<Record<string, Answer>> = { a: "accepted", r: "refused", g: "gone" };

const isPlain = (text: string): boolean => /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,4})?$/i.test(text);

export function toLink({
  fields,
  entries,
  day: today,
  ending,
  id = "",
  at,
  date = "",
}: State): string {
  const begins = (day: number, index: number): string[] =>
    day > (index > 0 ? entries[index - 1].day : 1) ? [`d${day}`] : [];
  const log = entries.flatMap(({ score, answer, day, expires }, index) => [
    ...begins(day, index),
    score,
    ...(answer ? [`${answer[0]}${index + 1}`] : []),
    ...(expires ? [`x${index + 1}d${expires}`] : []),
  ]);
  const parts = {
    v: "4",
    id,
    at: `${at ?? ""}`,
    date,
    ...fields,
    log: [...log, ...begins(today, entries.length), ending].join(" ").trim(),
    end: "1",
  };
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
  let day = 1;
  for (const word of words) {
    const [, position, expires] =
      /^[arg]([1-9]\d*)$/.exec(word) ?? /^x([1-9]\d*)d(\d{1,5})$/.exec(word) ?? [];
    const index = position ? Number(position) - 1 : Infinity;
    const entry = entries.at(index);
    if (isPlain(word)) entries.push({ score: new Decimal(word).toFixed(), answer: "", day });
    else if (/^d\d{1,5}$/.test(word) && Number(word.slice(1)) > day) day = Number(word.slice(1));
    else if (word === "end" || word === "last") ending = word;
    else if (entry && expires) entries[index] = { ...entry, expires: Number(expires) };
    else if (entry?.answer === "") entries[index] = { ...entry, answer: ANSWERS[word[0]] ?? "" };
    else unread.push(word);
  }
  return { entries, day, ending };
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
  const stamps: Partial<Record<string, string>> = {};
  for (const [index, [key, text]] of parts.entries()) {
    const field = FIELDS.find((name) => name === key);
    if (field && (WORDS[field]?.includes(text) ?? true)) fields[field] = text;
    else if (STAMPS.get(key)?.test(text)) stamps[key] = text;
    else if (key === "log") words = text.split(" ").filter((word) => word !== "");
    else if (
      key !== "end" &&
      !/^v=[234]$/.test(`${key}=${text}`) &&
      !(isCut && index === parts.length - 1)
    )
      unread.push(`${key}=${text}`);
  }
  const isOld = !parts.some(([key, text]) => key === "v" && /^[34]$/.test(text));
  if (isOld && !/^\s*0?\s*$/.test(fields.recall) && fields.goal !== "scores") fields.back = "few";
  const state = {
    fields: has("v") ? fields : migrated(fields),
    ...readLog(words, unread),
    ...(stamps.id && { id: stamps.id }),
    ...(stamps.at && { at: Number(stamps.at) }),
    ...(stamps.date && { date: stamps.date }),
  };
  return { state, isCut, unread };
}
