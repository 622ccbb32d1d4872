// Decides what a typed text means, or that the person must be asked.
import { Decimal } from "decimal.js";
import { abridged } from "./format.js";
import { linesOf, type Numbers, periodsIn, scalesIn, spellingsOf, strayWord } from "./spelling.js";

/** One meaning, several to choose from, or none and why. */
export type Reading<Meaning> =
  | { readonly meaning: Meaning }
  | { readonly choices: readonly Meaning[] }
  | { readonly problem: string };

/** The numbers of one search are taken to be within this factor of each other. */
const USUAL_SPREAD = 30;

/** A meaning wins unasked only if each other one is this many times as widely spread. */
const CLEAR_LEAD = 10;

const MOST_COLUMNS = 8;

const sizesOf = (numbers: Numbers): number[] =>
  numbers
    .map((number) => Math.abs(Number(number)))
    .filter((size) => size > 0)
    .sort((a, b) => a - b);

/** The largest size over the smallest, among the numbers and the middle one of their neighbours. */
function spreadOf(numbers: Numbers, neighbours: Numbers): number {
  const known = sizesOf(neighbours);
  const middle = known.length > 0 ? [`${known[known.length >> 1]}`] : [];
  const sizes = sizesOf([...numbers, ...middle]);
  return sizes.length > 0 ? sizes[sizes.length - 1] / sizes[0] : 1;
}

/** Numbers up to this may be marks, among which 1 is as likely as 5. */
const LARGEST_MARK = 20;

/** A number looks like a slip if it lies beyond all the others by this factor. */
const FAR = 2.5;

/** Whether one of the numbers looks like a slip beside the others. */
export function hasOutlier(numbers: Numbers, neighbours: Numbers): boolean {
  if (spreadOf(numbers, neighbours) > USUAL_SPREAD) return true;
  const [own, all] = [sizesOf(numbers), sizesOf([...numbers, ...neighbours])];
  if (all.length < 2 || all[all.length - 1] <= LARGEST_MARK) return false;
  const isApart = (end: number, next: number): boolean =>
    own.includes(end) && Math.max(end / next, next / end) > FAR;
  return isApart(all[0], all[1]) || isApart(all[all.length - 1], all[all.length - 2]);
}

/** The columns of a paste whose lines each hold as many numbers. */
function columnsOf(text: string): Numbers[] {
  const rows = linesOf(text).map(spellingsOf);
  // Of the ways to read a line, those count that every line has. The fewest numbers are the likeliest.
  const widths = (rows.at(0) ?? [])
    .map(({ length }) => length)
    .filter((width) => rows.every((row) => row.some(({ length }) => length === width)));
  const width = Math.min(...widths);
  return Array.from({ length: width <= MOST_COLUMNS ? width : 0 }, (_, at) =>
    rows.map((row) => row.find(({ length }) => length === width)?.[at] ?? ""),
  );
}

/** A list of numbers. `neighbours` are other numbers of the same kind, which may settle a doubt. Of several columns, the person picks one. */
export function readList(text: string, neighbours: Numbers = []): Reading<Numbers> {
  const [periods, scales] = [periodsIn(text), scalesIn(text)];
  if (periods.length > 1)
    return {
      problem: `These prices are by the ${periods.join(" and by the ")}. Write them all for one period.`,
    };
  if (scales.length > 1)
    return {
      problem: `These marks are out of ${scales.join(" and out of ")}. Add them one at a time, or write them all on one scale.`,
    };
  const [whole, columns] = [readNumbers(text, neighbours), columnsOf(text)];
  if ("problem" in whole) return columns.length > 0 ? { choices: columns } : whole;
  const isTable = columns.length > 1 && columns[0].length > 1;
  return isTable
    ? { choices: [...columns, ...("meaning" in whole ? [whole.meaning] : whole.choices)] }
    : whole;
}

/** Every number in a text. */
function readNumbers(text: string, neighbours: Numbers): Reading<Numbers> {
  const ranked = spellingsOf(text)
    .map((numbers) => ({ numbers, spread: spreadOf(numbers, neighbours) }))
    .sort((a, b) => a.spread - b.spread);
  if (ranked.length === 0) {
    const stray = strayWord(text);
    return {
      problem: stray
        ? `“${abridged(stray)}” is not a number that this page can read. Write numbers such as 1200 or 7.5.`
        : "These numbers could not be told apart. Write each on its own line, in one style, such as 1200 or 7.5.",
    };
  }
  const least = ranked[0].spread;
  const rivals = ranked.filter(({ spread }) => least > USUAL_SPREAD || spread < CLEAR_LEAD * least);
  const choices = rivals.slice(0, 4).map(({ numbers }) => numbers);
  return choices.length === 1 ? { meaning: choices[0] } : { choices };
}

/** One number. */
export function readAmount(text: string, neighbours: Numbers = []): Reading<Numbers> {
  const singles = spellingsOf(text).filter(({ length }) => length === 1);
  if (singles.length === 0) return { problem: "Write one number, such as 1200 or 7.5." };
  const reading = readList(text, neighbours);
  if ("meaning" in reading && reading.meaning.length === 1) return reading;
  return singles.length === 1 ? { meaning: singles[0] } : { choices: singles };
}

/** A whole number, in which a mark before three digits can only group them. */
export function readCount(text: string): number | undefined {
  const counts = spellingsOf(text)
    .filter((numbers) => numbers.length === 1 && /^\d+$/.test(numbers[0]))
    .map(([number]) => Number(number));
  return counts.length > 0 && !/[%/]/.test(text) ? Math.max(...counts) : undefined;
}

const DAYS_IN: Partial<Record<string, number>> = {
  day: 1,
  week: 7,
  fortnight: 14,
  month: 30,
  year: 365,
};

/** A time such as "12 weeks" or "a month" as a number of days. Other text stays as it is. */
export function inDays(text: string): string {
  const [, number = "", unit = ""] =
    /^(\d+(?:\.\d\d?)?|an?|one) ?([a-z]+?)s?$/.exec(text.toLowerCase()) ?? [];
  const days = DAYS_IN[unit];
  return typeof days === "number"
    ? `${Math.round(days * (/\d/.test(number) ? Number(number) : 1))}`
    : text;
}

const NUMBERS = "no one two three four five six seven eight nine ten".split(" ");
const PARTS = "- - half third quarter fifth sixth seventh eighth ninth tenth".split(" ");

/** "A third" and "one in three" as "1/3" and "1 in 3". */
function inDigits(text: string): string {
  const words = text
    .toLowerCase()
    .replace(/^(about|roughly) /, "")
    .replace(/^half$/, "a half")
    .replace(/^an? /, "one ")
    .split(/[ -]/);
  const part = PARTS.indexOf(words.at(1)?.replace(/s$/, "") ?? "");
  const digits = words.map((word) => (NUMBERS.includes(word) ? NUMBERS.indexOf(word) : word));
  return words.length === 2 && part > 1
    ? `${digits[0]}/${part}`
    : text.startsWith("-")
      ? text
      : digits.join(" ");
}

/** A chance, as a decimal or as a fraction such as "1/3". A plain number is in percent. */
export function readChance(given: string): Reading<string> {
  const text = inDigits(given);
  const problem = "Write a share from 0% up to but not including 100%, such as 33% or 1 in 3.";
  const parts = /^(\d{1,9}) ?(?:\/|in|out of) ?(\d{1,9})$/.exec(text);
  if (parts)
    return Number(parts[1]) < Number(parts[2])
      ? { meaning: `${parts[1]}/${parts[2]}` }
      : { problem };
  const [, number, mark] = /^(\d*[.,]?\d+|\d+\.) ?(%|per ?cent)?$/.exec(text) ?? [];
  const percent = number ? new Decimal(number.replace(",", ".")) : undefined;
  if (!percent || percent.gte(100)) return { problem };
  const meaning = new Decimal(`${percent.toFixed()}e-2`).toFixed();
  const mayBeShare = !mark && percent.gt(0) && percent.lt(1);
  return mayBeShare ? { choices: [percent.toFixed(), meaning] } : { meaning };
}
