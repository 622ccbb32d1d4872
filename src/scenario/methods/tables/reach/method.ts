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

// The method for a search that can go back to earlier candidates, with `recall`, or with `rounds`
// or `departure` and a shortlist of known length. states.ts describes the states, and walk.ts has
// the recurrence. Values and advice come from the walk back. Outcomes come from deciding every
// state (moves.ts), and then following the chances forward (tally.ts).

/** This many tables with extra levels are kept, for live scores that lie beyond the law. */
const MOST_TABLES = 4;

/**
 * The appraiser of a table. Where a live score lies beyond all of the table's levels and may stay,
 * it turns to a table with extra levels.
 */
function appraiser(search: TableSearch, use: Use): Appraiser {
  const own = appraiserOfPlans(reachSpace(search), use);
  if ("payoffs" in search || whoStays(search) === "nobody") return own;
  const known = new Map<string, Appraiser>();
  return (moment, ...asked) => {
    const extra =
      moment.ended || moment.round === lastRound(search) ? [] : levelsBeyond(search, moment);
    if (extra.length === 0) return own(moment, ...asked);
    // A live search that has been admitted must not be refused midway.
    search.budget.lift();
    const key = extra.join();
    const wider = known.get(key) ?? appraiserOfPlans(reachSpace(withLevels(search, extra)), use);
    known.set(key, wider);
    const [oldest] = known.keys();
    if (known.size > MOST_TABLES) known.delete(oldest);
    return wider(moment, ...asked);
  };
}

const solve = (search: TableSearch): Solution => ({
  value: valueFrom(search, appraiser(search, "start")),
});

/**
 * The best rule's outcomes. The value is that of `search`, and the other outcomes are those of
 * `counted`, which is the same search with a shortlist that may be longer.
 */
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

/**
 * The method for `recall`, where the searcher can go back to the last few candidates. A given rule
 * looks at the latest candidate alone, so it is judged as if there were no going back.
 */
export const WINDOW: Method<RankSearch> = {
  ...REACH,
  estimate: (search, task, rule) =>
    rule ? RANKS.estimate(search, task, rule) : estimateOf(search, task),
  judge: (search, rule) => RANKS.judge(search, rule),
  outcomes: (search, rule) => (rule ? RANKS.outcomes(search, rule) : outcomesOf(search)),
};
