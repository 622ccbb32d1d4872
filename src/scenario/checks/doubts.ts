import { larger } from "../../arithmetic/integers.js";
import type { Search } from "../model/model.js";
import { whoStays } from "../model/rounds.js";
import type { Evidence, MarketEstimate, Misfit, Sight } from "../model/sight.js";
import { hasOneSize } from "../model/sizes.js";
import { misfitOfOrder } from "../sights/fit.js";
import { misfitOfArrivals } from "./arrivals.js";
import { FEWEST_FOR_RUNS, misfitOfRuns, percentilesAmong } from "./runs.js";

/** The tests look at no more than the latest this many candidates. */
const MOST_TESTED = 1000;

/** Whether a search can end with a choice unused, or shrinks gains towards the fallback. */
function mayPayFallback(search: Search): boolean {
  const { takeLast, acceptance, discount, sizes, recall, choices } = search;
  if (!takeLast || acceptance.denominator > 1n || discount.denominator > 1n) return true;
  const holdsEnough =
    sizes.from >= choices && (recall >= choices || whoStays(search) === "everyone");
  return !holdsEnough && !hasOneSize(sizes);
}

/** Amounts that seem to be in other units than the payoffs, as a sum of money beside `d` is. */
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

/** Runs among scores that have a law for each position or round, and so are compared by percentile. */
function misfitOfRunsInLaws(
  { percentilesOf }: Sight,
  seen: Evidence,
  first: number,
  market: MarketEstimate | undefined,
): Misfit | undefined {
  const misfit = percentilesOf && misfitOfRuns(percentilesOf(seen, first), seen, first);
  // A market that has moved is further from a narrow law than from a wide one, which can look like runs.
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
    const trend = sight.isByPosition ? undefined : misfitOfOrder(merits, seen, first);
    const scores = sight.misfitOf(seen, first, market);
    const arrivals = rounds && seen.ends && misfitOfArrivals(rounds, seen.ends, market);
    // A trend brings runs with it, and says more.
    const runs =
      trend || seen.size < FEWEST_FOR_RUNS
        ? undefined
        : sight.isByPosition
          ? misfitOfRunsInLaws(sight, seen, first, market)
          : misfitOfRuns(percentilesAmong(merits.subarray(first - 1, seen.size)), seen, first);
    return [amounts, trend, scores, arrivals, runs].filter((own) => own !== undefined);
  };
}
