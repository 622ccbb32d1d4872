import { type Attempts, inBigints } from "../../core/attempts.js";
import type { Budget } from "../../core/budget.js";
import { mayWantOutsiders } from "../../core/choose.js";
import { expertFrom, type Method, type Table, valueFrom } from "../../core/method.js";
import type { RankSearch } from "../../core/model.js";
import { tablesOf } from "../../core/stepping.js";
import { RANKS } from "../ranks/method.js";
import { decideAll } from "./actions.js";
import { shapeOf } from "./shape.js";
import { stepperOf } from "./plan.js";
import { RecallTable } from "./table.js";
import { tallyRecall } from "./tally.js";

function tables(search: RankSearch, budget: Budget, keep: boolean): Attempts<Table> {
  // Where an outsider is worth the same as the fallback and no hire is worth less, `takeLast` only
  // adds offers that could be made without loss. So it changes no value.
  const outsiders = mayWantOutsiders(search) || (search.takeLast && search.fallback > 0n);
  const stepper = stepperOf(search, shapeOf(search, outsiders), { keep, tally: false });
  return tablesOf(
    search,
    budget,
    stepper,
    keep,
    ({ walk, cost }) => new RecallTable(walk, cost, keep),
  );
}

/** The searcher sees ranks, and can go back to the last few candidates. */
export const RECALL: Method<RankSearch> = {
  isPlain: () => false,
  solve: (search, budget) => ({ value: valueFrom(search, tables(search, budget, false)) }),
  // A given rule looks at the latest candidate alone.
  judge: (search, budget, rule) => RANKS.judge(search, budget, rule),
  outcomes: (search, budget, rule) => {
    if (rule) return RANKS.outcomes(search, budget, rule);
    const shape = shapeOf(search, mayWantOutsiders(search) || search.takeLast);
    const actions = decideAll(search, shape, budget);
    return {
      value: valueFrom(search, tables(search, budget, false)),
      ...inBigints(search.precision, budget, (attempt) => tallyRecall(search, actions, attempt)),
    };
  },
  tables,
  expert: (search, budget) => expertFrom(search, tables(search, budget, true)),
};
