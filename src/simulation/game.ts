import type { Strategy } from "../model/types.js";

/** Plays one round, and tells whether it was won. */
export type Game = () => boolean;

/**
 * Entry j is the first position at which a candidate with j better ones before them is taken. It
 * has `size` entries, and folds in `takeLast`.
 */
export function firstAcceptable({ n, thresholds, takeLast }: Strategy, size: number): Float64Array {
  const never = takeLast ? n : n + 1;
  return Float64Array.from({ length: size }, (_, j) =>
    j < thresholds.length ? Math.min(thresholds[j], never) : never,
  );
}
