import { type Cost, largerCost } from "../../../model/budget.js";
import type { RankSearch } from "../../../model/model.js";
import { lastRound, whoStays } from "../../../model/rounds.js";
import { scaleOfCounts } from "../../../solve/error-scale.js";
import {
  type Appraiser,
  type BestRule,
  type Method,
  type Solution,
  type Task,
  type Use,
  valueFrom,
} from "../../../solve/method.js";
import type { PolicyOutcomes } from "../../../types/play.js";
import { RANKS } from "../../ranks/method.js";
import { appraiserOfPlans, estimateAppraiser } from "../appraiser.js";
import { levelsBeyond, withLevels } from "../extra-levels.js";
import { estimateFromStart } from "../whole-walk.js";
import { decideAll } from "./moves.js";
import { reachSpace } from "./space.js";
import { tallyMoves } from "./tally.js";
import type { TableSearch } from "./walk.js";

/** So many tables are kept for scores beyond the law. */
const MOST_TABLES = 4;

function appraiser(search: TableSearch, use: Use): Appraiser {
  const own = appraiserOfPlans(reachSpace(search), use);
  if ("payoffs" in search || whoStays(search) === "nobody") return own;
  const known = new Map<string, Appraiser>();
  return (moment, ...asked) => {
    const extra =
      moment.ended || moment.round === lastRound(search) ? [] : levelsBeyond(search, moment);
    if (extra.length === 0) return own(moment, ...asked);
    // A search that has been admitted must be seen to its end.
    search.budget.lift();
    const wider =
      known.get(extra.join()) ?? appraiserOfPlans(reachSpace(withLevels(search, extra)), use);
    if (known.set(extra.join(), wider).size > MOST_TABLES) known.delete([...known.keys()][0]);
    return wider(moment, ...asked);
  };
}

const solve = (search: TableSearch): Solution => ({
  value: valueFrom(search, appraiser(search, "start")),
});

/** The best rule's outcomes. Its counts are those of `counted`, which may have a longer list. */
export function outcomesOf(search: TableSearch, counted: TableSearch = search): PolicyOutcomes {
  const space = reachSpace(counted, true);
  const tally = tallyMoves(decideAll(space), scaleOfCounts(search, space.errorScale.accuracy));
  return { ...solve(search), ...tally };
}

/** The cost of a task. Outcomes are counted on `counted`, as in {@link outcomesOf}. */
export function estimateOf(search: TableSearch, task: Task, counted: TableSearch = search): Cost {
  const ofValues = estimateAppraiser(reachSpace(search), task);
  if (task !== "outcomes") return ofValues;
  return largerCost(ofValues, estimateFromStart(reachSpace(counted, true)));
}

/** The best rule of a searcher who can go back to whoever is on a shortlist. */
export const REACH: BestRule<TableSearch> = {
  estimate: estimateOf,
  appraiser,
  solve,
  outcomes: outcomesOf,
};

/** The searcher can go back to the last few candidates. A given rule looks at the latest alone. */
export const WINDOW: Method<RankSearch> = {
  ...REACH,
  estimate: (search, task, rule) =>
    rule ? RANKS.estimate(search, task, rule) : estimateOf(search, task),
  judge: (search, rule) => RANKS.judge(search, rule),
  outcomes: (search, rule) => (rule ? RANKS.outcomes(search, rule) : outcomesOf(search)),
};
