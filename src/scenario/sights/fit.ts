import { firstTrue } from "../../arithmetic/first-true.js";
import type { Score } from "../../selection/scores.js";
import type { Law, Laws } from "../model/law.js";
import { roundOf, type Schedule } from "../model/rounds.js";
import type { Evidence, Misfit } from "../model/sight.js";
import { sortCounting } from "./inversions.js";

// Tests of whether the candidates seen fit the model. Each uses mid-ranks with the variance that it
// would have with no ties, which errs on the quiet side. The usual correction for ties raises many
// false alarms where one score is far commoner than the rest.

/** A search is tested at every step, so a statistic counts only this many standard deviations out. */
const FAR = 3.2;

function sideOf(sum: number, variance: number): "better" | "worse" | undefined {
  if (sum * sum <= FAR * FAR * variance) return undefined;
  return sum > 0 ? "better" : "worse";
}

/** The pairs of equals in a sorted list. */
function countTies(sorted: Float64Array): number {
  let ties = 0;
  for (let index = 1, run = 0; index < sorted.length; index++)
    ties += run = sorted[index] === sorted[index - 1] ? run + 1 : 0;
  return ties;
}

/** The test of Mann and Kendall, on the candidates from position `first` on. Those of one round are not compared. */
export function misfitOfOrder(
  merits: Float64Array,
  { size, ends }: Schedule,
  first: number,
): Misfit | undefined {
  const pairsOf = (count: number): number => (count * (count - 1)) / 2;
  const varianceOf = (count: number): number => (pairsOf(count) * (2 * count + 5)) / 9;
  const list = merits.slice(first - 1, size);
  let [pairs, variance] = [pairsOf(list.length), varianceOf(list.length)];
  for (let round = 0, start = 0; ends && round < ends.length; round++) {
    const end = Math.max(ends[round] - first + 1, start);
    if (end - start > 1) {
      // Once a round is sorted it holds no inversion, and its rises are taken out here.
      pairs -= pairsOf(end - start) - countTies(list.subarray(start, end).sort());
      variance -= varianceOf(end - start);
    }
    start = end;
  }
  const { sorted, inversions } = sortCounting(list);
  const how = sideOf(pairs - countTies(sorted) - 2 * inversions, variance);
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
  const index = firstTrue(0, atoms.scores.length - 1, (at) => atoms.scores[at] <= own);
  return atoms.scores[index] === own;
}
