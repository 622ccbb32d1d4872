import type { Budget } from "../../../model/budget.js";
import type { ScoreSearch, Search } from "../../../model/model.js";
import { lastRound, whoStays } from "../../../model/rounds.js";
import { type Appraiser, type Method, type Use, valueFrom } from "../../../solve/method.js";
import { RANKS } from "../../ranks/method.js";
import { SCORES } from "../../scores/method.js";
import { appraiserOfPlans } from "../appraiser.js";
import { rungsFor, withRungs } from "../cells.js";
import type { Family } from "../plan.js";
import { decideAll } from "./actions.js";
import { subsetFamily, windowFamily } from "./rank-families.js";
import { shortlistFamily } from "./shortlist.js";
import type { ReachTable } from "./tables.js";
import { tallyMoves } from "./tally.js";

/** The method for one family of states. A given rule looks at the latest candidate alone, so `plain` judges it. */
function goingBack<Kind extends Search>(
  familyOf: (search: Kind, outcomes: boolean) => Family<ReachTable>,
  plain: Method<Kind>,
): Method<Kind> {
  const appraiser = (search: Kind, budget: Budget, use: Use): Appraiser =>
    appraiserOfPlans(familyOf(search, false), budget, use);
  return {
    solve: (search, budget) => ({ value: valueFrom(search, appraiser(search, budget, "start")) }),
    judge: (...given) => plain.judge(...given),
    outcomes: (search, budget, rule) => {
      if (rule) return plain.outcomes(search, budget, rule);
      const family = familyOf(search, true);
      const decided = decideAll(family, budget);
      return {
        value: valueFrom(search, appraiser(search, budget, "start")),
        ...tallyMoves(search, decided, family.errorScale.accuracy, budget),
      };
    },
    appraiser,
  };
}

/** The searcher sees ranks, and can go back to the last few candidates. */
export const WINDOW = /* @__PURE__ */ goingBack(windowFamily, RANKS);

/** The searcher sees ranks, perhaps against a past, and can go back to whoever has not left. */
export const SUBSETS = /* @__PURE__ */ goingBack(subsetFamily, RANKS);

const ON_LEVELS = /* @__PURE__ */ goingBack(shortlistFamily, SCORES);

/** So many tables are kept for scores beyond the law. */
const MOST_TABLES = 4;

/** The searcher sees scores and is paid them, and can go back to whoever has not left. */
export const SHORTLIST: Method<ScoreSearch> = {
  ...ON_LEVELS,
  appraiser: (search, budget, use) => {
    const known = new Map([["", ON_LEVELS.appraiser(search, budget, use)]]);
    return (moment, ...asked) => {
      const mayHold =
        whoStays(search) !== "nobody" && !moment.ended && moment.round < lastRound(search);
      const rungs = mayHold ? rungsFor(search, moment) : [];
      // A search that has been admitted must be seen to its end.
      if (rungs.length > 0) budget.lift();
      const own =
        known.get(rungs.join()) ?? ON_LEVELS.appraiser(withRungs(search, rungs), budget, use);
      if (!known.has(rungs.join()) && known.size > MOST_TABLES) known.delete([...known.keys()][1]);
      known.set(rungs.join(), own);
      return own(moment, ...asked);
    };
  },
};
