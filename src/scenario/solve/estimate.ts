import { type Cost, weightOf } from "../model/budget.js";
import { Arithmetic } from "./arithmetic.js";

// The estimate of work and memory for a walk over states. A method counts its updates and its
// stored numbers, and this file prices them for one kind of number.

/**
 * The work of an update in doubles, and of one in a tight loop of bigints as a share of
 * {@link weightOf}.
 */
const [IN_DOUBLES, IN_A_LOOP] = [0.02, 0.3];

/** The size of a walk over states, whatever its numbers are. */
export interface WalkSize {
  /** The states, times the terms that a step adds up for each. */
  readonly updates: number;
  /** The bits of the factors that an update multiplies by. */
  readonly by: number;
  /** The work of an update in bigints, as a multiple of that of one product and one sum. */
  readonly products?: number;
  /** How many numbers the walk holds at once. */
  readonly numbers: number;
  /** The work and memory that do not depend on the kind of number. */
  readonly besides: Required<Cost>;
}

/** The work and memory of a walk in this arithmetic. */
export function costOfWalk(
  { updates, by, products = 1, numbers, besides }: WalkSize,
  { stage, bits, bytes }: Arithmetic<unknown>,
): Required<Cost> {
  const each = stage === "doubles" ? IN_DOUBLES : IN_A_LOOP * products * weightOf(bits, by);
  return { work: besides.work + updates * each, bytes: besides.bytes + numbers * bytes };
}
