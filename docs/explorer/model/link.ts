// A state as the part of an address after the #.
//
// A link starts with v=5, holds the stamps, the fields that are not blank and the log, and ends with
// end=1. The log is words: a score; a3, r3 or g3 if candidate 3 accepted, refused or has gone;
// d2026-03-05 where that date begins; x3d2026-03-05 if candidate 3 expires after that date; and
// "end" or "last". A link of an earlier version is first rewritten by `migrations.ts`.
import { Decimal } from "decimal.js";
import { isDate, isZone } from "./dates.js";
import { isPlain, migrated, type Parts, VERSION_1_KEYS } from "./migrations.js";
import { PERIOD_NAMES } from "./periods.js";
import { type Answer, BLANK, EMPTY, type Entry, type Field, FIELDS, type State } from "./state.js";

const VERSION = "5";

const WORDS: Partial<Record<Field, readonly string[]>> = {
  role: ["seller", "buyer", "hirer", "other"],
  kind: ["price", "mark", "number"],
  goal: ["top", "payoffs", "scores"],
  prefer: ["lower", "higher"],
  must: ["yes"],
  when: ["deadline"],
  back: ["leave", "all", "few"],
  nobody: ["bad", "disaster"],
  point: [".", ","],
  period: PERIOD_NAMES,
  ratePer: PERIOD_NAMES,
  stayIn: PERIOD_NAMES,
  timeCostPer: PERIOD_NAMES,
};

const STAMPS = new Map<string, (text: string) => boolean>([
  ["v", (text) => text === VERSION],
  ["id", (text) => /^[a-z\d]{1,16}$/.test(text)],
  ["at", (text) => /^\d{1,14}$/.test(text)],
  ["zone", isZone],
  ["end", () => true],
]);

const ANSWERS: Partial<Record<string, Answer>> = { a: "accepted", r: "refused", g: "gone" };

export function toLink({ fields, entries, ending, id = "", at, zone = "" }: State): string {
  const words = entries.flatMap(({ score, answer, date, expires }, index) => [
    ...(date === (index > 0 ? entries[index - 1].date : "") ? [] : [`d${date}`]),
    score,
    ...(answer ? [`${answer[0]}${index + 1}`] : []),
    ...(expires ? [`x${index + 1}d${expires}`] : []),
  ]);
  const log = [...words, ending].join(" ").trim();
  const parts = { v: VERSION, id, at: `${at ?? ""}`, zone, ...fields, log, end: "1" };
  return `#${new URLSearchParams(Object.entries(parts).filter(([, text]) => text !== "")).toString()}`;
}

function readLog(log: string, unread: string[]): Pick<State, "entries" | "ending"> {
  const entries: Entry[] = [];
  let ending: State["ending"] = "";
  let date = "";
  for (const word of log.split(" ").filter((own) => own !== "")) {
    const [, position, expires] =
      /^[arg]([1-9]\d*)$/.exec(word) ?? /^x([1-9]\d*)d(.+)$/.exec(word) ?? [];
    const index = position ? Number(position) - 1 : Infinity;
    const entry = entries.at(index);
    const rest = word.slice(1);
    if (isPlain(word)) entries.push({ score: new Decimal(word).toFixed(), answer: "", date });
    else if (word.startsWith("d") && isDate(rest) && rest >= date) date = rest;
    else if (word === "end" || word === "last") ending = word;
    else if (entry && expires && isDate(expires)) entries[index] = { ...entry, expires };
    else if (entry?.answer === "" && !expires)
      entries[index] = { ...entry, answer: ANSWERS[word[0]] ?? "" };
    else unread.push(word);
  }
  return { entries, ending };
}

export interface Opened {
  readonly state: State;
  /**
   * Whether the end of the link is missing. Its last answer or candidate may be cut too, and so is
   * left out.
   */
  readonly isCut: boolean;
  /** The parts that could not be used. */
  readonly unread: readonly string[];
  /** Whether the link counted days with no date, so that its latest day was taken to be today. */
  readonly hadNoDates: boolean;
}

/** Leaves out what may be only the start of an answer or of a word of the log. */
function withoutCutEnd(pairs: readonly [string, string][]): [string, string][] {
  const [key, text] = pairs[pairs.length - 1];
  const rest: [string, string][] = key === "log" ? [[key, text.replace(/\S*$/, "")]] : [];
  return [...pairs.slice(0, -1), ...rest];
}

/** `today` dates the days of a link that has no dates of its own. */
export function fromLink(hash: string, today: string): Opened {
  const pairs = [...new URLSearchParams(hash.replace(/^#/, ""))];
  if (pairs.length === 0) return { state: EMPTY, isCut: false, unread: [], hadNoDates: false };
  const has = (name: string): boolean => pairs.some(([key]) => key === name);
  const isCut = has("v") ? !has("end") : !VERSION_1_KEYS.every(has);
  const given: Parts = Object.fromEntries(isCut ? withoutCutEnd(pairs) : pairs);
  const { log = "", ...parts } = migrated(given, today);

  const fields = { ...BLANK };
  const stamps: Parts = {};
  const unread: string[] = [];
  for (const [key, text = ""] of Object.entries(parts)) {
    const field = FIELDS.find((name) => name === key);
    if (field && (WORDS[field]?.includes(text) ?? true)) fields[field] = text;
    else if (STAMPS.get(key)?.(text)) stamps[key] = text;
    else if (text !== "") unread.push(`${key}=${text}`);
  }
  const state = {
    fields,
    ...readLog(log, unread),
    ...(stamps.id && { id: stamps.id }),
    ...(stamps.at && { at: Number(stamps.at) }),
    ...(stamps.zone && { zone: stamps.zone }),
  };
  const hadNoDates = fields.when !== "" && given.v !== VERSION && given.date === undefined;
  return { state, isCut, unread, hadNoDates };
}
