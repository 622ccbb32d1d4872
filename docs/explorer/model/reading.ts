// Decides what a typed text means, or that the person must be asked.
import { Decimal } from "decimal.js";
import { abridged } from "./format.js";
import { type Numbers, periodsIn, spellingsOf, strayWord } from "./spelling.js";

/** One meaning, several to choose from, or none and why. */
export type Reading<Meaning> =
  | { readonly meaning: Meaning }
  | { readonly choices: readonly Meaning[] }
  | { readonly problem: string };

/** The numbers of one search are taken to be within this factor of each other. */
const USUAL_SPREAD = 30;

/** A meaning wins unasked only if each other one is this many times as widely spread. */
const CLEAR_LEAD = 10;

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

/** A list of numbers. `neighbours` are other numbers of the same kind, which may settle a doubt. */
export function readList(text: string, neighbours: Numbers = []): Reading<Numbers> {
  const periods = periodsIn(text);
  if (periods.length > 1)
    return {
      problem: `These prices are by the ${periods.join(" and by the ")}. Write them all for one period.`,
    };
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

/** A chance, as a decimal or as a fraction such as "1/3". A plain number is in percent. */
export function readChance(text: string): Reading<string> {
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
