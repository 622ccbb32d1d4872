import { firstTrue } from "../../arithmetic/first-true.js";
import type { Score } from "../../selection/scores.js";
import type { Law, Laws } from "../core/law.js";
import { roundOf, type Schedule } from "../core/rounds.js";
import type { Evidence, Misfit } from "../core/sight.js";

// Tests of whether the candidates seen fit the model. Each uses mid-ranks with the variance that it
// would have with no ties, which errs on the quiet side. The usual correction for ties raises many
// false alarms where one score is far commoner than the rest.

/** A search is tested at every step, so a statistic counts only this many standard deviations out. */
const FAR = 3.2;

function sideOf(sum: number, variance: number): "better" | "worse" | undefined {
  if (sum * sum <= FAR * FAR * variance) return undefined;
  return sum > 0 ? "better" : "worse";
}

/** The test of Mann and Kendall, on the candidates from position `first` on. Those of one round are not compared. */
export function misfitOfOrder(
  merits: Float64Array,
  { size, ends }: Schedule,
  first: number,
): Misfit | undefined {
  const varianceOf = (count: number): number => (count * (count - 1) * (2 * count + 5)) / 18;
  const sorted = new Float64Array(Math.max(size - first + 1, 0));
  const countBelow = (merit: number, count: number, orEqual: boolean): number => {
    let low = 0;
    for (let high = count; low < high;) {
      const middle = (low + high) >> 1;
      if (sorted[middle] < merit || (orEqual && sorted[middle] === merit)) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  let [sum, variance] = [0, varianceOf(sorted.length)];
  for (let start = first - 1, round = 0; start < size; round++) {
    const end = ends ? Math.max(ends[round], start) : start + 1;
    const earlier = start - first + 1;
    for (let index = start; index < end; index++)
      sum +=
        countBelow(merits[index], earlier, false) +
        countBelow(merits[index], earlier, true) -
        earlier;
    for (let index = start, count = earlier; index < end; index++, count++) {
      const at = countBelow(merits[index], count, true);
      sorted.copyWithin(at + 1, at, count)[at] = merits[index];
    }
    variance -= varianceOf(end - start);
    start = end;
  }
  const how = sideOf(sum, variance);
  return how && { doubt: "trend", how };
}

/** The test of Mann and Whitney, between those seen and the past. */
export function misfitOfPast(
  past: number,
  { size, inPast }: Evidence,
  first: number,
): Misfit | undefined {
  const count = size - first + 1;
  let sum = 0;
  for (let position = first; position <= size; position++) {
    const { better, equal } = inPast(position);
    sum += past / 2 - better - equal / 2;
  }
  const how = sideOf(sum, (count * past * (count + past + 1)) / 12);
  return how && { doubt: "past", how };
}

/**
 * Under a law, percentiles are uniform: each is 1/2 on average with variance 1/12, and lies 1/4 from
 * that on average with variance 1/48. If the model `countsOnTies`, each score must also be in the law.
 */
export function misfitOfLaws(
  laws: Laws,
  countsOnTies: boolean,
  evidence: Evidence,
  first: number,
): Misfit | undefined {
  const count = evidence.size - first + 1;
  let [lead, spread, isOff] = [0, 0, false];
  for (let position = first; position <= evidence.size; position++) {
    const law = laws.at(laws.isByPosition ? roundOf(evidence, position) : 1);
    const score = evidence.keyAt(position) as Score;
    const offset = law.percentile(score) - 0.5;
    lead += offset;
    spread += Math.abs(offset) - 0.25;
    isOff ||= countsOnTies && !isIn(laws, law, score);
  }
  const how =
    sideOf(lead, count / 12) ??
    (sideOf(spread, count / 48) === "better" ? "further out" : isOff ? "off the law" : undefined);
  return how && { doubt: "law", how };
}

function isIn(laws: Laws, { atoms }: Law, score: Score): boolean {
  const { gradeOf, scores } = laws.levels();
  const grade = gradeOf(score);
  if (grade % 2 === 1 || !atoms) return false;
  const own = scores[grade / 2 - 1];
  return (
    !laws.isByPosition ||
    atoms.scores[firstTrue(0, atoms.scores.length - 1, (at) => atoms.scores[at] <= own)] === own
  );
}
