// Reads the answers that are no amount: a count, and a chance.
import { Decimal } from "decimal.js";
import { amountsIn } from "./amount.js";

/** One meaning, several to choose from, or none and why. */
export type Reading<Meaning> =
  | { readonly meaning: Meaning }
  | { readonly choices: readonly Meaning[] }
  | { readonly problem: string };

/** A whole number, in which a mark before three digits can only group them. */
export function readCount(text: string): number | undefined {
  const point = /\.\d{3}(?!\d)/.test(text) ? "," : ".";
  const amounts = amountsIn(text, { kind: "number", point });
  const value = amounts.length === 1 && !/[%/]/.test(text) ? (amounts[0].value ?? "") : "";
  return /^\d+$/.test(value) ? Number(value) : undefined;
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
