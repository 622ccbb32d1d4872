import { larger } from "../../arithmetic/integers.js";
import type { Search } from "../model/model.js";
import { whoStays } from "../model/rounds.js";
import type { Evidence, MarketEstimate, Misfit } from "../model/sight.js";
import { hasOneSize } from "../model/sizes.js";
import { misfitOfOrder } from "../sights/fit.js";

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

/** Gives a function that lists how the candidates seen contradict a search's model. */
export function doubterOf(
  search: Search,
): (seen: Evidence, merits: Float64Array, market?: MarketEstimate) => Misfit[] {
  const { sight } = search;
  const amounts = misfitOfAmounts(search);
  return (seen, merits, market) => {
    const first = Math.max(seen.size - MOST_TESTED, 0) + 1;
    const trend = sight.isByPosition ? undefined : misfitOfOrder(merits, seen, first);
    return [amounts, trend, sight.misfitOf(seen, first, market)].filter((own) => own !== undefined);
  };
}
