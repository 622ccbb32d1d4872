import { Decimal } from "decimal.js";
import { ownDecimal } from "../arithmetic/written.js";
import { show, wrongType } from "../input/messages.js";

/**
 * What candidates are ranked by. The three kinds can be mixed.
 *
 * @category Types
 */
export type Score = number | bigint | Decimal;

/** Checks the score of the candidate at `position`. `scored` tells whether `score` made it. */
export function readScore(value: unknown, position: number, scored: boolean): Score {
  if (typeof value === "number" ? !Number.isNaN(value) : typeof value === "bigint") {
    return value as number | bigint;
  }
  if (Decimal.isDecimal(value) && !value.isNaN()) return ownDecimal(value);
  throw badScore(value, position, scored);
}

function badScore(value: unknown, position: number, scored: boolean): Error {
  const name = `the ${scored ? "score" : "candidate"} at position ${position}`;
  if (typeof value === "number" || Decimal.isDecimal(value)) {
    return new RangeError(`${name} must not be NaN`);
  }
  const hint =
    typeof value === "string"
      ? "convert it in score, as in score: Number"
      : scored
        ? "score must return one for every candidate"
        : "give score or compare to rank other things";
  return new TypeError(
    `${name} must be a number, a bigint or a Decimal, but is ${show(value)}: ${hint}`,
  );
}

/** Ascending order, for scores from {@link readScore}. `<` would compare Decimals as text. */
export function compareScores(a: Score, b: Score): number {
  if (typeof a === "object") return a.cmp(b);
  if (typeof b === "object") return ownDecimal(a).cmp(b);
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Checks what the caller's `compare` gave for the candidate at `position`. */
export function readComparison(value: unknown, position: number): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  const name = `the result of compare at position ${position}`;
  throw typeof value === "number"
    ? new RangeError(`${name} must not be NaN`)
    : wrongType(name, "a number", value);
}
