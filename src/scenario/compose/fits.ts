import { methodOf } from "../methods/methods.js";
import { type Allowed, isAffordable } from "../model/budget.js";
import { copyScenario } from "../read/copy.js";
import { readRule } from "../read/rule.js";
import { readScenario } from "../read/scenario.js";
import type { Task } from "../solve/method.js";

/**
 * Whether a task is estimated to take no more than is `allowed`, which by default is the most that
 * a call may take. The answer comes from the estimate by which the call itself is admitted.
 *
 * Nothing is solved, apart from the small trial tables that choose the length of a long shortlist.
 * A rule among the options counts for "value" and "outcomes", as it does in `policyOutcomes`.
 *
 * @throws TypeError or RangeError for options that the call itself cannot read, such as a number
 * past a stated limit.
 */
export function fits(options: object, task: Task, allowed: Allowed = 1): boolean {
  const given: Record<string, unknown> = { ...options };
  const isOfWholeSearch = task === "value" || task === "outcomes";
  // A simulation of the best rule is read as advice is, and also takes a past that is only a count.
  const { model } = isOfWholeSearch
    ? readScenario("policyOutcomes", given)
    : readScenario("simulatePolicy", { ...copyScenario(given), precision: given.precision });
  const rule = isOfWholeSearch ? readRule(given, model) : undefined;
  return isAffordable(methodOf(model).estimate(model, task, rule), allowed);
}
