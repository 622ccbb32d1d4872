import { type Cost, weightOf } from "../model/budget.js";
import { Arithmetic } from "./arithmetic.js";

/** An update in doubles, and one in a tight loop of bigints, against {@link weightOf}. */
const [IN_DOUBLES, IN_A_LOOP] = [0.02, 0.3];

/** The size of a walk over states, whatever its numbers are. */
export interface WalkSize {
  /** The states, times the terms that a step adds up for each. */
  readonly updates: number;
  /** The bits of the factors in an update, and what it takes in bigints against a product and a sum. */
  readonly by: number;
  readonly products?: number;
  /** How many numbers it holds at once. */
  readonly numbers: number;
  /** What it needs beside those. */
  readonly besides: Required<Cost>;
}

/** The estimate for every walk over states: its updates, times the work of one at the width of its numbers. */
export function costOfWalk(
  { updates, by, products = 1, numbers, besides }: WalkSize,
  { stage, bits, bytes }: Arithmetic<unknown>,
): Required<Cost> {
  const each = stage === "doubles" ? IN_DOUBLES : IN_A_LOOP * products * weightOf(bits, by);
  return { work: besides.work + updates * each, bytes: besides.bytes + numbers * bytes };
}
