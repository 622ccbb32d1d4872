import { lastRound, whoStays } from "../../../model/rounds.js";
import { scaleOfCounts } from "../../../solve/error-scale.js";
import { type Appraiser, type BestRule, type Use, valueFrom } from "../../../solve/method.js";
import { appraiserOfPlans } from "../appraiser.js";
import { rungsFor, withRungs } from "../cells.js";
import { decideAll } from "./actions.js";
import { reachFamily } from "./family.js";
import { tallyMoves } from "./tally.js";
import type { TableSearch } from "./walk.js";

/** So many tables are kept for scores beyond the law. */
const MOST_TABLES = 4;

function appraiser(search: TableSearch, use: Use): Appraiser {
  const own = appraiserOfPlans(reachFamily(search), use);
  if ("payoffs" in search || whoStays(search) === "nobody") return own;
  const known = new Map<string, Appraiser>();
  return (moment, ...asked) => {
    const rungs =
      moment.ended || moment.round === lastRound(search) ? [] : rungsFor(search, moment);
    if (rungs.length === 0) return own(moment, ...asked);
    // A search that has been admitted must be seen to its end.
    search.budget.lift();
    const wider =
      known.get(rungs.join()) ?? appraiserOfPlans(reachFamily(withRungs(search, rungs)), use);
    if (known.set(rungs.join(), wider).size > MOST_TABLES) known.delete([...known.keys()][0]);
    return wider(moment, ...asked);
  };
}

/** The best rule of a searcher who can go back, whether to the last few candidates or to whoever has not left. */
export const REACH: BestRule<TableSearch> = {
  appraiser,
  solve: (search) => ({ value: valueFrom(search, appraiser(search, "start")) }),
  outcomes: (search) => {
    const family = reachFamily(search, true);
    const tally = tallyMoves(decideAll(family), scaleOfCounts(search, family.errorScale.accuracy));
    return { value: REACH.solve(search).value, ...tally };
  },
};
