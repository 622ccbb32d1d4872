import type { Search } from "../../../model/model.js";
import type { Budget } from "../../../solve/budget.js";
import {
  type Appraiser,
  expertFrom,
  type Method,
  type Use,
  valueFrom,
} from "../../../solve/method.js";
import { RANKS } from "../../ranks/method.js";
import { SCORES } from "../../scores/method.js";
import { appraiserOfPlans } from "../appraiser.js";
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
    isPlain: () => false,
    solve: (search, budget) => ({ value: valueFrom(search, appraiser(search, budget, "start")) }),
    judge: (search, budget, rule) => plain.judge(search, budget, rule),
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
    expert: (search, budget) => expertFrom(search, appraiser(search, budget, "kept")),
  };
}

/** The searcher sees ranks, and can go back to the last few candidates. */
export const WINDOW = /* @__PURE__ */ goingBack(windowFamily, RANKS);

/** The searcher sees ranks, perhaps against a past, and can go back to whoever has not left. */
export const SUBSETS = /* @__PURE__ */ goingBack(subsetFamily, RANKS);

/** The searcher sees scores and is paid them, and can go back to whoever has not left. */
export const SHORTLIST = /* @__PURE__ */ goingBack(shortlistFamily, SCORES);
