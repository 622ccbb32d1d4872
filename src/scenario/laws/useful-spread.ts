import { maxOf, minOf } from "../../arithmetic/lists.js";
import { type Curve, endsOf, tailOfMixture } from "../model/law.js";

/** Halving this often resolves a score that is 10^-40 of the law's whole range. */
const MOST_HALVINGS = 190;

/** A score that an even mixture of curves reaches with about this chance, to within a tenth of it. */
function roughQuantile(curves: readonly Curve[], chance: number): number {
  let { floor: low, ceiling: high } = endsOf(curves);
  for (let count = 0; count < MOST_HALVINGS; count++) {
    const middle = (low + high) / 2;
    const tail = tailOfMixture(curves, middle);
    if (middle === low || Math.abs(tail - chance) < chance / 10) return middle;
    if (tail > chance) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * How far apart the scores lie that a searcher would choose among. For most laws this is the sd. A
 * long tail on the bad side, or one absurd entry in a list, inflates the sd with scores that nobody
 * takes. So the result is at most ten times the distance from the best 10% to the best 1%.
 */
export function usefulSpreadOf(curves: readonly Curve[]): number {
  const sd = Math.sqrt(maxOf(curves, ({ variance }) => variance));
  const width = roughQuantile(curves, 0.01) - roughQuantile(curves, 0.1);
  // One score of a finite law can hold both quantiles. The gap below the best score then counts.
  const gap = minOf(curves, ({ isFinite, kinks }) =>
    isFinite && kinks.length > 1 ? kinks[kinks.length - 1] - kinks[kinks.length - 2] : Infinity,
  );
  const near = 10 * Math.max(width, gap < Infinity ? gap : 0);
  return Math.min(sd, near || sd) || maxOf(curves, ({ mean }) => Math.abs(mean)) || 1;
}
