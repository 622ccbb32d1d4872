import type { Decimal } from "decimal.js";
import { reachableThresholds } from "../model/phases.js";
import type { Strategy } from "../model/types.js";
import { phaseFormula } from "./phase.js";
import { productThrough, sumThrough } from "./working.js";

/** P(r_1, …, r_d) of section 2.3.7, for any number of thresholds. */
export function adaptiveFormula(D: Decimal.Constructor, strategy: Strategy, d: number): Decimal {
  const { n, takeLast } = strategy;
  // takeLast ends the phases one position early, and takes whoever is left.
  const end = takeLast ? n : n + 1;
  const thresholds = reachableThresholds(strategy.thresholds, end - 1);
  const count = thresholds.length;
  const r = (s: number): number => (s <= count ? thresholds[s - 1] : end);
  const nobodyBefore = (s: number): Decimal =>
    productThrough(D, 1, s - 1, (i) => D.div(r(i) - i, r(s) - i));

  const inPhases = sumThrough(D, 1, count, (s) =>
    nobodyBefore(s).times(phaseFormula(D, { n, d }, s, r(s), r(s + 1))),
  );
  if (!takeLast) return inPhases;
  const reachesLast = nobodyBefore(count + 1);
  return inPhases.plus(reachesLast.times(d).div(n));
}
