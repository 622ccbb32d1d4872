import type { Decimal } from "decimal.js";
import type { Problem } from "../model/types.js";
import { selectionFormula } from "./among-best.js";
import { binomialRow } from "./binomial.js";
import { productThrough, sumThrough } from "./working.js";

/** P(s, r, r′) of section 2.3.6, with `end` for r′. */
export function phaseFormula(
  D: Decimal.Constructor,
  { n, d }: Problem,
  s: number,
  r: number,
  end: number,
): Decimal {
  if (r === end) return new D(0);
  // The printed product divides by zero here. Whoever stands at r is taken.
  if (r <= s) return D.div(d, n);

  const before = binomialRow(D, r - 1, d);
  const within = binomialRow(D, end - r, d);
  const after = binomialRow(D, n - end + 1, d);
  const afterFirst = binomialRow(D, n - r, d);

  // Section 2.3.4: fewer than s of the best d were passed over, so the next of them is taken.
  const fewPassed = sumThrough(D, 0, Math.min(s, d) - 1, (k) => {
    // C(n − i, d − k − 1) · Π_{j=k+1}^{s} (r − j)/(i − j), each term from the one before.
    let term = afterFirst[d - k - 1];
    const overPositions = sumThrough(D, r, Math.min(end - 1, n - d + k + 1), (i) => {
      if (i > r)
        term = term.times((n - i - d + k + 2) * (i - 1 - s)).div((n - i + 1) * (i - 1 - k));
      return term;
    });
    return before[k].times(overPositions);
  });

  // Section 2.3.5: s or more were passed over, so only one of the best d can be taken.
  const manyPassed = sumThrough(D, s, d - 1, (k) =>
    before[k].times(
      sumThrough(D, 1, d - k, (i) =>
        within[i].times(after[d - k - i]).times(selectionFormula(D, s, k + i, i)),
      ),
    ),
  );

  return productThrough(D, 0, d - 1, (l) => D.div(l + 1, n - l)).times(fewPassed.plus(manyPassed));
}
