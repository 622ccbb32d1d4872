import { appraiserOfPlans } from "../../core/appraiser.js";
import { inBigints } from "../../core/attempts.js";
import type { Budget } from "../../core/budget.js";
import { mayWantOutsiders } from "../../core/choose.js";
import { type Appraiser, expertFrom, type Method, type Use, valueFrom } from "../../core/method.js";
import type { RankSearch } from "../../core/model.js";
import { RANKS } from "../ranks/method.js";
import { decideAll } from "./actions.js";
import { recallPlanner } from "./plan.js";
import { shapeOf } from "./shape.js";
import { tallyRecall } from "./tally.js";

function appraiser(search: RankSearch, budget: Budget, use: Use): Appraiser {
  // Where an outsider is worth the same as the fallback and no hire is worth less, `takeLast` only
  // adds offers that could be made without loss. So it changes no value.
  const outsiders = mayWantOutsiders(search) || (search.takeLast && search.fallback > 0n);
  return appraiserOfPlans(recallPlanner(search, shapeOf(search, outsiders), false), budget, use);
}

/** The searcher sees ranks, and can go back to the last few candidates. */
export const RECALL: Method<RankSearch> = {
  isPlain: () => false,
  solve: (search, budget) => ({ value: valueFrom(search, appraiser(search, budget, "start")) }),
  // A given rule looks at the latest candidate alone.
  judge: (search, budget, rule) => RANKS.judge(search, budget, rule),
  outcomes: (search, budget, rule) => {
    if (rule) return RANKS.outcomes(search, budget, rule);
    const shape = shapeOf(search, mayWantOutsiders(search) || search.takeLast);
    const actions = decideAll(search, shape, budget);
    return {
      value: valueFrom(search, appraiser(search, budget, "start")),
      ...inBigints(search.precision, budget, (attempt) => tallyRecall(search, actions, attempt)),
    };
  },
  appraiser,
  expert: (search, budget) => expertFrom(search, appraiser(search, budget, "kept")),
};
