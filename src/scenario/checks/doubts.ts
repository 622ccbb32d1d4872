import { larger } from "../../arithmetic/integers.js";
import type { Search } from "../model/model.js";
import { whoStays } from "../model/rounds.js";
import type { Evidence, MarketEstimate, Misfit, Sight } from "../model/sight.js";
import { hasOneSize } from "../model/sizes.js";
import { testTrend } from "../sights/fit.js";
import { misfitOfArrivals } from "./arrivals.js";
import { FEWEST_FOR_RUNS, misfitOfRuns, percentilesAmong } from "./runs.js";

/** Only the scores of the latest this many candidates are tested, which keeps each answer quick. */
const MOST_TESTED = 1000;

/**
 * Whether the fallback affects the value: a choice can be left unused, or a discount shrinks later
 * payoffs towards the fallback.
 */
function mayPayFallback(search: Search): boolean {
  const { takeLast, acceptance, discount, sizes, recall, choices } = search;
  if (!takeLast || acceptance.denominator > 1n || discount.denominator > 1n) return true;
  const holdsEnough =
    sizes.from >= choices && (recall >= choices || whoStays(search) === "everyone");
  return !holdsEnough && !hasOneSize(sizes);
}

/**
 * A fallback or a cost that seems to be in other units than the payoffs, as a sum of money is
 * beside `d`.
 */
function misfitOfAmounts(search: Search): Misfit | undefined {
  const { sight, fallback } = search;
  const cost = larger(search.cost, search.roundCost);
  if (sight.paysScores) return undefined;
  const { least = 0n, most = 0n } = sight.payoffRange();
  const isPaid = mayPayFallback(search);
  if (isPaid && fallback >= most) return { doubt: "amounts", how: "fallback" };
  const spread = most - (isPaid && fallback < least ? fallback : least);
  return cost > 0n && cost >= spread ? { doubt: "amounts", how: "cost" } : undefined;
}

/** Above this `sigma`, one score in six is over 20 times the median. */
const MOST_SIGMA = 3;

/** A lognormal `sigma` so large that it was probably meant as a percentage, or as an sd in money. */
export function misfitOfSigma({ sight: { largestSigma: sigma = 0 } }: Search): Misfit | undefined {
  return sigma > MOST_SIGMA ? { doubt: "amounts", how: "sigma", sigma } : undefined;
}

/** The test for runs where each position or round has its own law. It compares percentiles. */
function misfitOfRunsInLaws(
  { percentilesOf }: Sight,
  seen: Evidence,
  first: number,
  market: MarketEstimate | undefined,
): Misfit | undefined {
  const misfit = percentilesOf && misfitOfRuns(percentilesOf(seen, first), seen, first);
  // A shift moves the percentiles of narrow laws more than those of wide ones, which can look like
  // runs. So the runs must also show in the estimated market.
  return misfit && market ? misfitOfRuns(percentilesOf(seen, first, market), seen, first) : misfit;
}

/**
 * Gives a function that lists how the candidates seen contradict a search's model, in the order in
 * which `doubts` tells them. Where the market is learned, that function takes the estimate too.
 */
export function doubterOf(
  search: Search,
): (seen: Evidence, merits: Float64Array, market?: MarketEstimate) => Misfit[] {
  const { sight, rounds } = search;
  const amounts = misfitOfSigma(search) ?? misfitOfAmounts(search);
  return (seen, merits, market) => {
    const first = Math.max(seen.size - MOST_TESTED, 0) + 1;
    const order = sight.isByPosition ? undefined : testTrend(merits, seen, first);
    const trend = order?.misfit;
    const scores = sight.misfitOf(seen, first, market);
    const arrivals = rounds && seen.ends && misfitOfArrivals(rounds, seen.ends, market);
    let runs: Misfit | undefined;
    // A trend brings runs with it, and says more.
    if (!trend && seen.size >= FEWEST_FOR_RUNS) {
      const own = order && percentilesAmong(merits.subarray(first - 1, seen.size), order.sorted);
      runs = own ? misfitOfRuns(own, seen, first) : misfitOfRunsInLaws(sight, seen, first, market);
    }
    return [amounts, trend, scores, arrivals, runs].filter((own) => own !== undefined);
  };
}
