import { firstTrue } from "../../arithmetic/first-true.js";
import type { Schedule } from "../model/rounds.js";
import type { Misfit, Percentiles } from "../model/sight.js";

// The test for runs: whether each score is nearer to the one before than chance explains. Von
// Neumann's ratio is the sum of squared steps between neighbours, over the sum of squared distances
// from the mean. It is 2 on average in a random order, and near 0 for a price that drifts.

/** The test needs this many rounds in which someone came. */
export const FEWEST_FOR_RUNS = 10;

/** The ratio counts once it lies this many standard deviations below 2. */
const FAR = 3;

/**
 * Where each of some candidates stands among them all. `sorted` holds the same merits in rising
 * order. Equals share the middle of their ranks.
 */
export function percentilesAmong(merits: Float64Array, sorted: Float64Array): Percentiles {
  const { length } = merits;
  const [middles, widths] = [new Float64Array(length), new Float64Array(length)];
  for (let index = 0; index < length; index++) {
    const merit = merits[index];
    // This binary search uses a mask, since a branch would be mispredicted half of the time.
    let last = 0;
    for (let span = length; span > 1; span -= span >> 1)
      last += (span >> 1) & -Number(sorted[last + (span >> 1)] < merit);
    const worse = last + Number(sorted[last] < merit);
    const isTied = worse + 1 < length && sorted[worse + 1] === merit;
    const equal = isTied ? firstTrue(worse, length - 1, (at) => sorted[at] > merit) - worse : 1;
    middles[index] = (worse + equal / 2) / length;
    widths[index] = isTied ? equal / length : 0;
  }
  return { middles, widths };
}

function meanOf(list: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < list.length; index++) sum += list[index];
  return sum / list.length;
}

/**
 * Gives one term for each round in which someone came, since the order within a round means
 * nothing. A term is the sum of the round's centred percentiles over the root of their number, so
 * that crowded and quiet rounds vary alike. `hiddenByTies` is what the squares of the terms would
 * gain on average if ties were broken at random.
 */
function termsByRound(
  { middles, widths }: Percentiles,
  ends: Schedule["ends"],
  first: number,
): { terms: Float64Array; hiddenByTies: number } {
  const mean = meanOf(middles);
  const terms = new Float64Array(middles.length);
  let [count, hiddenByTies] = [0, 0];
  for (let round = 0, start = 0; start < middles.length; round++) {
    const end = ends ? ends[round] - first + 1 : start + 1;
    if (end <= start) continue;
    let [sum, squares] = [0, 0];
    for (let index = start; index < end; index++) {
      sum += middles[index] - mean;
      squares += widths[index] * widths[index];
    }
    terms[count++] = sum / Math.sqrt(end - start);
    hiddenByTies += squares / 12 / (end - start);
    start = end;
  }
  return { terms: terms.subarray(0, count), hiddenByTies };
}

/**
 * Von Neumann's test on the percentiles of the candidates from position `first` on, with Bartels's
 * variance for ranks. The ratio's distance from 2 is measured against the spread that there would be
 * with no ties, so a few rare scores side by side raise no alarm.
 */
export function misfitOfRuns(
  percentiles: Percentiles,
  { ends }: Schedule,
  first: number,
): Misfit | undefined {
  const { terms, hiddenByTies } = termsByRound(percentiles, ends, first);
  const n = terms.length;
  if (n < FEWEST_FOR_RUNS) return undefined;
  const mean = meanOf(terms);
  let [spread, steps] = [0, 0];
  for (let index = 0; index < n; index++) {
    const [distance, step] = [terms[index] - mean, terms[index] - terms[Math.max(index - 1, 0)]];
    spread += distance * distance;
    steps += step * step;
  }
  const variance = (4 * (n - 2) * (5 * n * n - 2 * n - 9)) / (5 * n * (n + 1) * (n - 1) * (n - 1));
  const isAlike = 2 * spread - steps > FAR * Math.sqrt(variance) * (spread + hiddenByTies);
  return isAlike ? { doubt: "runs", how: "alike" } : undefined;
}
