import { weigh } from "../core/advice.js";
import { Budget } from "../core/budget.js";
import { startOf } from "../core/model.js";
import { methodOf } from "../methods/methods.js";
import { equalsOf, historyReader } from "../read/history.js";
import { readRankingKeys } from "../read/ranking.js";
import { readScenario } from "../read/scenario.js";
import type { Recommendation } from "../types/step.js";
import { reasonFor } from "../words/reason.js";

/**
 * What `decide` and `decider` share: reads a scenario, and gives a function that advises on a
 * history. With `keep` it solves the scenario now, for any number of histories, and otherwise for one.
 */
export function adviserOf(
  caller: string,
  options: Record<string, unknown>,
  keep: boolean,
): (history: Record<string, unknown>) => Recommendation {
  const { model, given } = readScenario(caller, options);
  const readHistory = historyReader(
    model,
    readRankingKeys(options, model, given.prefer),
    given.past,
  );
  const budget = new Budget(caller);
  const tables = methodOf(model).tables(model, budget, keep);
  if (keep) tables.ask((table) => table.appraise(startOf(model)));
  return (search) => {
    const history = readHistory(search);
    const { moment } = history;
    budget.renew();
    const step = tables.ask((table) =>
      weigh(model, moment, table.appraise(moment), history.isDone),
    );
    const best = moment.reach.find(({ position }) => position === step.position);
    const equals = best ? equalsOf(history, best) : { tied: 0, above: 0 };
    return {
      ...step,
      tied: equals.tied,
      reason: reasonFor(step, model, moment, equals),
    } as Recommendation;
  };
}
