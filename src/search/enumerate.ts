import type { Problem } from "../model/types.js";
import { type Level, tabulateLevels } from "./levels.js";

/** For each level, itself and all below it folded into one, where each takes its earliest place. */
function foldEarliest(levels: readonly Level[]): { slope: number; offset: number }[] {
  let folded = { slope: 1, offset: 0 };
  return levels.map(({ slope, offset }) => {
    folded = { slope: folded.slope * slope[0], offset: folded.slope * offset[0] + folded.offset };
    return folded;
  });
}

/**
 * Evaluates every strictly increasing list from 2 to n, for d < n, in doubles. Lists with a common
 * tail share its work, so a list costs about one multiplication and one addition. It gives back
 * the lists that rounding errors leave in the running for best.
 */
export function enumerateLists(
  problem: Problem,
  report: (done: number) => void,
): { contenders: number[][]; evaluations: number } {
  const { n, d } = problem;
  const levels = tabulateLevels(problem);
  const earliest = foldEarliest(levels);
  // Twice a bound on the relative error: a running sum has under 8n roundings, and a level 16d.
  const margin = 1 + (8 * n + 16 * d * d) * Number.EPSILON;
  const offsets = new Int32Array(d);
  let contenders: { failure: number; thresholds: number[] }[] = [];
  let cutoff = Infinity;
  let evaluations = 0;

  /** Notes the list that has offset j at `index`, and so at all below it. */
  function consider(failure: number, index: number, j: number): void {
    cutoff = Math.min(cutoff, failure * margin);
    contenders = contenders.filter((contender) => contender.failure <= cutoff);
    offsets.fill(j, 0, index + 1);
    contenders.push({ failure, thresholds: Array.from(offsets, (offset, at) => offset + at + 2) });
  }

  function visit(index: number, latest: number, x: number): void {
    const { slope, offset } = levels[index];
    // Late thresholds come first, since good lists lie there, and few then need a note.
    if (index === 0) {
      for (let j = latest; j > 0; j--) {
        const failure = slope[j] * x + offset[j];
        if (failure <= cutoff) consider(failure, 0, j);
      }
      evaluations += latest;
    } else {
      for (let j = latest; j > 0; j--) {
        offsets[index] = j;
        visit(index - 1, j, slope[j] * x + offset[j]);
      }
    }
    // The earliest place leaves the thresholds below no choice.
    const failure = earliest[index].slope * x + earliest[index].offset;
    if (failure <= cutoff) consider(failure, index, 0);
    report(++evaluations);
  }

  visit(d - 1, n - d - 1, 1);
  return { contenders: contenders.map(({ thresholds }) => thresholds), evaluations };
}
