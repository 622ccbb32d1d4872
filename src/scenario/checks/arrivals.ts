import { exp, log, logOf } from "../../arithmetic/doubles.js";
import type { ArrivalLaw, Rounds } from "../model/model.js";
import { isPoisson } from "../model/rounds.js";
import type { MarketEstimate, Misfit } from "../model/sight.js";

// The test of the number who came. A count is doubted only if it is rare both under a Poisson law
// with the scenario's mean and under the scenario's own laws, so the wider of the two decides.

/** A search is tested in every round, so a count is rare only if its tail is under 2 in 10,000. */
const LOG_OF_RARE = /* @__PURE__ */ logOf(2e-4);

/** 1 for the tail of a count and all larger ones, and −1 for that of the count and all smaller. */
type Side = 1 | -1;

/** ln k! by Stirling's series, to within 0.003. */
function logFactorial(k: number): number {
  return k === 0 ? 0 : k * log(k) - k + log(2 * Math.PI * k) / 2 + 1 / (12 * k);
}

function isRareForPoisson(count: number, mean: number, side: Side): boolean {
  if (side * (count - mean) <= 0) return false;
  if (mean <= 0) return true;
  const logOfChance = count * logOf(mean) - mean - logFactorial(count);
  if (logOfChance >= LOG_OF_RARE) return false;
  // The tail is summed as a multiple of the count's own chance, which may be too small for a double.
  let tail = 0;
  for (let k = count, term = 1; term > 1e-9; k += side) {
    tail += term;
    term *= side > 0 ? mean / (k + 1) : k / mean;
  }
  return logOfChance + log(tail) < LOG_OF_RARE;
}

/**
 * The logarithm of the mean of e^(tilt × the number who come). Where a double cannot hold that
 * mean, the result errs upwards, so a bound made from it still holds.
 */
function logOfTilted({ from, chances }: ArrivalLaw, tilt: number): number {
  const factor = exp(tilt);
  const mean = chances.reduceRight((sum, chance) => sum * factor + chance, 0);
  return tilt * from + logOf(Math.max(mean, 1e-300));
}

/**
 * Whether Chernoff's bound shows that a count is rare under the laws of the first `last` rounds.
 * Each tilt gives a bound. The largest suits a fixed number, and the smallest 10,000 in one round.
 */
function isRareForOwnLaws(count: number, rounds: Rounds, last: number, side: Side): boolean {
  const uses = new Map<ArrivalLaw, number>();
  for (let round = 1; round <= last; round++)
    uses.set(rounds.at(round), (uses.get(rounds.at(round)) ?? 0) + 1);
  if ([...uses.keys()].every(isPoisson)) return true;
  for (let size = 16; size > 1e-6; size /= 1.5) {
    let logOfBound = -side * size * count;
    for (const [law, times] of uses) logOfBound += times * logOfTilted(law, side * size);
    if (logOfBound < LOG_OF_RARE) return true;
  }
  return false;
}

/**
 * Whether far more have come than `arrivals` explains, or far fewer before the present round, which
 * may not be over. Entry r of `ends` counts the candidates of the first r + 1 rounds. Given an
 * estimated `market`, the count must be rare at its rate too.
 */
export function misfitOfArrivals(
  rounds: Rounds,
  ends: ArrayLike<number>,
  market?: MarketEstimate,
): Misfit | undefined {
  const misfitOn = (side: Side, last: number): Misfit | undefined => {
    if (last < 1) return undefined;
    const [count, mean] = [ends[last - 1], rounds.meanAfter[0] - rounds.meanAfter[last]];
    const isRare =
      isRareForPoisson(count, mean, side) &&
      isRareForPoisson(count, mean * (market?.rateFactor ?? 1), side) &&
      isRareForOwnLaws(count, rounds, last, side);
    const how = side > 0 ? "more" : "fewer";
    return isRare ? { doubt: "arrivals", how, count, mean, rounds: last } : undefined;
  };
  return misfitOn(1, ends.length) ?? misfitOn(-1, ends.length - 1);
}
