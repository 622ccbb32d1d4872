import { power } from "../../arithmetic/doubles.js";
import { firstTrue } from "../../arithmetic/first-true.js";
import { maxOf, minOf } from "../../arithmetic/lists.js";
import type { Laws } from "../model/law.js";
import type { Schedule } from "../model/rounds.js";
import type { Evidence, MarketEstimate, Misfit, MisfitOfLaw } from "../model/sight.js";
import { sortCounting } from "./inversions.js";
import { type Observation, observationsOf, spanOf } from "./percentiles.js";

// Tests of whether the candidates seen fit a random order, the past and the law. Equal scores get
// the middle of their ranks, and each statistic is measured against the variance that it would have
// with no ties, so ties make an alarm less likely. The usual correction for ties raises many false
// alarms where one score is far commoner than the rest.

/**
 * A statistic raises a doubt only this many standard deviations out. The bar is high because a
 * search is tested again after each candidate.
 */
const FAR = 3.2;

/** Which way a statistic with a mean of 0 is off, if it is far out. Positive means better. */
function sideOf(sum: number, variance: number): "better" | "worse" | undefined {
  if (sum * sum <= FAR * FAR * variance) return undefined;
  return sum > 0 ? "better" : "worse";
}

/** The number of pairs of equal entries in a sorted list. */
function countTies(sorted: Float64Array): number {
  let ties = 0;
  for (let index = 1, run = 0; index < sorted.length; index++)
    ties += run = sorted[index] === sorted[index - 1] ? run + 1 : 0;
  return ties;
}

/**
 * Mann and Kendall's test for a trend, on the candidates from position `first` on. It counts the
 * pairs in which the later is better, less those in which the later is worse. Candidates of one
 * round are not compared. Counting sorts their merits, and the test for runs reuses that list.
 */
export function testTrend(
  merits: Float64Array,
  { size, ends }: Schedule,
  first: number,
): { misfit: Misfit | undefined; sorted: Float64Array } {
  const pairsOf = (count: number): number => (count * (count - 1)) / 2;
  const varianceOf = (count: number): number => (pairsOf(count) * (2 * count + 5)) / 9;
  const list = merits.slice(first - 1, size);
  let [pairs, variance] = [pairsOf(list.length), varianceOf(list.length)];
  for (let round = 0, start = 0; ends && round < ends.length; round++) {
    const end = Math.max(ends[round] - first + 1, start);
    if (end - start > 1) {
      // Sorting a round makes each of its unequal pairs a rise, and those rises are taken out here.
      pairs -= pairsOf(end - start) - countTies(list.subarray(start, end).sort());
      variance -= varianceOf(end - start);
    }
    start = end;
  }
  const { sorted, inversions } = sortCounting(list);
  const how = sideOf(pairs - countTies(sorted) - 2 * inversions, variance);
  return { misfit: how && { doubt: "trend", how }, sorted };
}

/**
 * Mann and Whitney's test of the candidates from position `first` on against the past. `past` is
 * the number of earlier candidates.
 */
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
 * Whether `count` uniform percentiles would hardly ever lie within a range this narrow. The test
 * starts at five scores, since a few equal bids are common wherever people round their prices.
 */
function isTooNarrow(count: number, range: number): boolean {
  return count >= 5 && power(range, count - 1) * (count - (count - 1) * range) < 1e-4;
}

/**
 * How scores contradict their laws. Under a law, percentiles are uniform: each is 1/2 on average
 * with variance 1/12, and lies 1/4 from that on average with variance 1/48.
 */
function directionOf(
  laws: Laws,
  countsOnTies: boolean,
  observations: readonly Observation[],
): MisfitOfLaw["how"] | undefined {
  const count = observations.length;
  let [lead, spread, lowest, highest] = [0, 0, 1, 0];
  for (const { law, score } of observations) {
    const percentile = law.percentile(score);
    lead += percentile - 0.5;
    spread += Math.abs(percentile - 0.5) - 0.25;
    lowest = Math.min(lowest, percentile);
    highest = Math.max(highest, percentile);
  }
  const side = sideOf(lead, count / 12);
  if (side) return side;
  if (sideOf(spread, count / 48) === "better") return "further out";
  if (countsOnTies && !observations.every((own) => isInLaw(laws, own))) return "off the law";
  if (!isTooNarrow(count, highest - lowest)) return undefined;
  // Equal scores have one percentile, yet cover their whole share of the law.
  const spans = observations.map((own) => spanOf(laws, own));
  const range = maxOf(spans, ([, high]) => high) - minOf(spans, ([low]) => low);
  return isTooNarrow(count, range) ? "closer together" : undefined;
}

/**
 * How the scores from position `first` on contradict their laws, and the estimated `market` if there
 * is one. If the model `countsOnTies`, each score must also be one of its law's.
 */
export function misfitOfLaws(
  laws: Laws,
  countsOnTies: boolean,
  evidence: Evidence,
  first: number,
  market?: MarketEstimate,
): Misfit | undefined {
  let how = directionOf(laws, countsOnTies, observationsOf(laws, evidence, first));
  if (how && market) how = directionOf(laws, false, observationsOf(laws, evidence, first, market));
  return how && { doubt: "law", how, market };
}

function isInLaw(laws: Laws, { law: { atoms }, score }: Observation): boolean {
  const { gradeOf, scores } = laws.levels();
  const grade = gradeOf(score);
  if (grade % 2 === 1 || !atoms) return false;
  const own = scores[grade / 2 - 1];
  const index = firstTrue(0, atoms.scores.length - 1, (at) => atoms.scores[at] <= own);
  return atoms.scores[index] === own;
}
