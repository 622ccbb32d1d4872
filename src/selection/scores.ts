import type { Decimal } from "decimal.js";
import { ownDecimal } from "../arithmetic/written.js";
import { asDecimal } from "../input/decimals.js";
import { about, mismatch, outOfRange } from "../input/errors.js";
import { show, wrongType } from "../input/messages.js";

/**
 * What candidates are ranked by. The three kinds can be mixed, with each other and with decimal
 * text. A number counts as it is written, so `1e23` equals `10n ** 23n`.
 *
 * @category Types
 */
export type Score = number | bigint | Decimal;

/** Text this short, with no exponent, is what its nearest double is written as. */
const SHORT_TEXT = /^-?\d+(?:\.\d+)?$/;
const DOUBLE_DIGITS = 15;

/** Where candidates come from, for an error: the option that holds them, and the words for a position in it. */
export interface Source {
  readonly key: string;
  readonly where: (position: number) => string;
}

export function sourceOf(key: string): Source {
  return { key, where: (position) => `position ${position}` };
}

/** The number that is written as this text, if there is one. */
export function numberWrittenAs(text: string): number | undefined {
  const number = Number(text);
  if (text.length <= DOUBLE_DIGITS && SHORT_TEXT.test(text)) return number;
  return Number.isFinite(number) && String(number) === text ? number : undefined;
}

/** Checks the score of the candidate at `position`. `scored` tells whether `score` made it. */
export function readScore(
  value: unknown,
  position: number,
  scored: boolean,
  source: Source,
): Score {
  const isPlain = typeof value === "number" ? !Number.isNaN(value) : typeof value === "bigint";
  return isPlain ? (value as number | bigint) : readOtherScore(value, position, scored, source);
}

function readOtherScore(
  value: unknown,
  position: number,
  scored: boolean,
  { key, where }: Source,
): Score {
  const plain = typeof value === "string" ? numberWrittenAs(value) : undefined;
  if (plain !== undefined) return plain;
  const name = (): string => `the ${scored ? "score" : "candidate"} at ${where(position)}`;
  const score = about(key, () => asDecimal(value, name));
  if (score?.isNaN()) throw outOfRange(key, `${name()} must not be NaN`);
  if (score) return score;
  const hint =
    typeof value === "string"
      ? "mend or drop that entry, or say how to rank it with score or compare"
      : scored
        ? "score must return one for every candidate"
        : "give score or compare to rank other things";
  throw mismatch(
    key,
    `${name()} must be a number, a bigint, a Decimal or decimal text, but is ${show(value)}: ${hint}`,
  );
}

/**
 * Ascending order, for scores from {@link readScore}. A number counts as it is written, whatever
 * it meets. `<` would compare Decimals as text, and a bigint with a number's binary value.
 */
export function compareScores(a: Score, b: Score): number {
  if (typeof a === "object") return a.cmp(b);
  if (typeof b === "object" || (typeof a !== typeof b && Math.abs(Number(a)) >= 2 ** 53)) {
    return ownDecimal(a).cmp(b);
  }
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Checks what the caller's `compare` gave for the candidate at `position`. */
export function readComparison(value: unknown, position: number, { where }: Source): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  const name = `the result of compare at ${where(position)}`;
  return about("compare", () => {
    throw typeof value === "number"
      ? new RangeError(`${name} must not be NaN`)
      : wrongType(name, "a number", value);
  });
}
