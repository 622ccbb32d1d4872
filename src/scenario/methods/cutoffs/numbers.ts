// How the doubles of this folder are compared and rounded. Their error is not proved, as that of
// the other methods is. The integrals estimate their own error, and the conformance tests hold the
// results against independent values, to the bound that is assumed here at the default precision.

import { logOf } from "../../../arithmetic/doubles.js";
import { fraction } from "../../../arithmetic/fraction.js";
import { tenTo } from "../../../arithmetic/integers.js";
import { clamp, maxOf } from "../../../arithmetic/lists.js";
import { type Curve, inDoubles } from "../../model/law.js";
import type { ScoreSearch } from "../../model/model.js";
import { Doubles } from "../../solve/doubles.js";
import { type ErrorScale, errorScaleOf, tenToMinus } from "../../solve/error-scale.js";

/**
 * The error that a value is taken to have, as a share of a usual score. That is at most a tenth of the
 * allowance, so a comparison that is too close to call counts as a tie, and needs no second attempt.
 */
const errorAt = (precision: number): number => tenToMinus(Math.max(precision + 5, 11));

/** About how large a score is that a searcher would choose, and at least the spread of such scores. */
export function usualSizeOf({ laws }: ScoreSearch): number {
  const spread = laws.usefulSpread();
  // A long tail on the bad side drags the mean away from the best scores.
  const sizeOf = ({ mean, kinks }: Curve): number =>
    Math.min(Math.abs(mean), Math.abs(kinks[kinks.length - 1]) + 20 * spread);
  return maxOf(laws.distinct, (law) => sizeOf(law.curve())) + spread;
}

/** An arithmetic, and a function that takes a double in the caller's units into it. */
export interface Numbers {
  readonly arithmetic: Doubles;
  readonly of: (x: number) => number;
}

export function numbersOf(errorScale: ErrorScale): Numbers {
  const unit = inDoubles(errorScale, errorScale.largest);
  // No bound is claimed as a share of the value itself.
  const error = { absolute: errorAt(errorScale.precision) * errorScale.share, relative: Infinity };
  return { arithmetic: new Doubles(errorScale, error), of: (x) => x / unit };
}

/** The numbers for the values of a search. Their errors are measured against a usual score. */
export function numbersOfValues(search: ScoreSearch): Numbers {
  // The reference is a power of two a little below a usual score, in whole units.
  const bits = clamp(Math.floor(logOf(usualSizeOf(search)) * Math.LOG2E) - 1, -1000, 1000);
  const [unit, power] = [tenTo(search.units.decimals), 1n << BigInt(Math.abs(bits))];
  const reference = bits < 0 ? fraction(unit, power) : fraction(unit * power);
  return numbersOf(errorScaleOf(search, "allowance", reference));
}
