// Rewrites the link of an earlier version, one version at a time.
//
// Version 1 has no `v`. It holds each of VERSION_1_KEYS, and knows one spelling of numbers.
// Version 2 leaves out blank fields, and ends with end=1. There `recall` alone means going back.
// Version 3 adds deadlines, as a number of `days`. Its log has d5 where day 5 begins.
// Version 4 adds `id`, `at`, the `date` of its latest day, `marks`, and x3d5 for an expiry.
import { Decimal } from "decimal.js";
import { hash } from "../../../src/random/hash.js";
import { spelledOut } from "./amount.js";
import { aimingAtScores, periodsFollowing, unitsTypedInAnswers } from "./answering.js";
import { daysAfter, isDate } from "./dates.js";
import { amountsOfBox, tableIn } from "./form.js";
import { daysIn } from "./periods.js";
import { readCount } from "./reading.js";
import { BLANK, type Fields, LISTS } from "./state.js";
import { NO_PICKS, writePicks } from "./table.js";
import { plainUnits } from "./units.js";

/** The keys of a link with their texts. */
export type Parts = Partial<Record<string, string>>;

export const VERSION_1_KEYS =
  "n to goal d payoffs distribution refusal prefer choices recall cost fallback log".split(" ");

/** The keys of a link with no stamps, in the order in which version 4 wrote them. */
const VERSION_4_KEYS = `v n to when days rate per goal d payoffs distribution prefer choices must
  nobody back stay past refusal recall cost daily fallback unit period marks name example log
  end`.split(/\s+/);

export const isPlain = (text: string): boolean =>
  /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,4})?$/i.test(text);

/** Respells the numbers, so that each keeps its meaning. */
function toVersion2(parts: Parts): Parts {
  const respelled = Object.entries(parts).map(([key, text = ""]) => {
    const words = text.trim().split(/,?\s+/);
    if (key === "log" || !words.every(isPlain)) return [key, text];
    const numbers = words.map((word) => new Decimal(word).toFixed());
    if (key === "refusal") return [key, words.length === 1 ? `${numbers[0]}%` : text];
    return [key, spelledOut(numbers)];
  });
  return { ...(Object.fromEntries(respelled) as Parts), v: "2", end: "1" };
}

function toVersion3(parts: Parts): Parts {
  const goesBack = !/^\s*0?\s*$/.test(parts.recall ?? "") && parts.goal !== "scores";
  return { ...parts, ...(goesBack && { back: "few" }), v: "3" };
}

/** Gives a search the id that version 4 gave it, so that an old bookmark finds its later versions. */
function toVersion4(parts: Parts): Parts {
  const own: Parts = { ...parts, v: "4" };
  const pairs = VERSION_4_KEYS.flatMap((key) => (own[key] ? [[key, own[key]]] : []));
  const letters = Array.from(`#${new URLSearchParams(pairs).toString()}`);
  const sum = letters.reduce((total, letter) => hash(total, letter.charCodeAt(0), 0, 0), 0);
  return { ...own, id: (sum >>> 0).toString(36) };
}

/** Turns the days into dates, counting back from the date of the latest day. */
function withDates({ days = "", date = "", log = "", ...parts }: Parts, today: string): Parts {
  if (!parts.when && days === "") return { ...parts, log: log.replace(/\bd\d{1,5}\b/g, "") };
  const latest = Math.max(1, ...Array.from(log.matchAll(/\bd(\d{1,5})\b/g), ([, day]) => +day));
  const began = daysAfter(isDate(date) ? date : today, 1 - latest);
  const dateOf = (day: number): string => daysAfter(began, day - 1);
  const typed = amountsOfBox(days, plainUnits({ point: "" })).at(0);
  const length = typed?.period
    ? Math.round(Number(typed.value) * daysIn(typed.period))
    : (readCount(days) ?? 0);
  return {
    ...parts,
    began,
    // Days that cannot be read stay in the link, so that the page lists them as left out.
    ...(length >= 1 && length < 1e5 ? { deadline: dateOf(length) } : { days }),
    log: `d1 ${log}`.replace(/d(\d{1,5})\b/g, (_, day: string) => `d${dateOf(Number(day))}`),
  };
}

/** What the numbers are, where the link says so. Otherwise the page asks. */
function kindOf(marks: string, fields: Fields): Partial<Fields> {
  const typed = unitsTypedInAnswers(fields);
  const [unit, period] = [fields.unit || typed.unit, fields.period || typed.period];
  const top = marks === "no" ? undefined : marks || typed.top;
  // Marks on a finer scale were ranked like any other numbers.
  if (top && Number(top) > 20 && fields.goal !== "scores") return { kind: "number", top };
  // Marks that were said to be marks were counted, whatever the goal said.
  if (top) return { kind: "mark", top, ...(fields.goal !== "scores" && aimingAtScores(fields)) };
  if (unit ?? period) return { kind: "price", unit: unit ?? "", period: period ?? "" };
  return marks === "no" ? { kind: "number" } : {};
}

/** Unticks a first line such as "Rent 2025", which used to be dropped as a heading. */
function headingsLeftOut(fields: Fields): Partial<Fields> {
  const picks = LISTS.flatMap((field) => {
    const { rows } = tableIn(fields, field);
    const wordy = rows.filter(({ cells, amount }) =>
      /\p{L}{2}/u.test(cells.join().replace(amount?.text ?? "", "")),
    );
    const isHeading = rows.length > 1 && wordy.length === 1 && wordy[0] === rows[0] && rows[0].isIn;
    return isHeading
      ? [[`${field}Picks`, writePicks({ ...NO_PICKS, flipped: [rows[0].key] })]]
      : [];
  });
  return Object.fromEntries(picks) as Partial<Fields>;
}

/**
 * A search for a price with nothing to fall back on used to take the last one, where it was sure to
 * get it.
 */
function tookTheLast({ goal, fallback, when, n, to, refusal }: Fields): boolean {
  const isSure = when === "" && readCount(n) !== undefined && [n, ""].includes(to);
  return goal === "scores" && fallback.trim() === "" && isSure && /^\s*(0%?)?\s*$/.test(refusal);
}

function toVersion5(old: Parts, today: string): Parts {
  const { per = "", daily = "", marks = "", ...parts } = withDates(old, today);
  const renamed = { ...BLANK, ...parts, ratePer: per, timeCost: daily };
  const fields = { ...renamed, ...headingsLeftOut(renamed) };
  const { rate, stay, timeCost } = fields;
  return {
    ...fields,
    ...periodsFollowing(fields, { rate, stay, timeCost }),
    ...kindOf(marks, fields),
    ...(tookTheLast(fields) && { must: "yes" }),
    v: "5",
  };
}

const STEPS = [toVersion2, toVersion3, toVersion4, toVersion5];

/** A link of a version that is not known stays as it is. */
export function migrated(parts: Parts, today: string): Parts {
  const version = parts.v ?? "1";
  const steps = /^[1-4]$/.test(version) ? STEPS.slice(Number(version) - 1) : [];
  return steps.reduce((own, step) => step(own, today), parts);
}
