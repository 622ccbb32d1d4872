import { DoubleGauge, errorOfWalk } from "../../core/double-gauge.js";
import type { RankSearch } from "../../core/model.js";
import type { Rule } from "../../core/rule.js";
import type { Attempt } from "../../core/tries.js";
import { DoubleWalk } from "./doubles.js";
import { FixedWalk, rewardsOf, walkGauge } from "./fixed.js";
import type { Walk } from "./walk.js";
import { costOfDoubleStep, wayOutOf, workOfBest, workOfRule } from "./work.js";

/**
 * A walk at the last position, for a given rule or else the best one. It is `undefined` in doubles
 * unless they can settle the digits asked for, and stepping in them is cheaper than jumping.
 */
export function startWalk(
  search: RankSearch,
  rule: Rule | undefined,
  attempt: Attempt,
): Walk<unknown> | undefined {
  const { budget, stage } = attempt;
  const { sizes, payoffs, units } = search;
  const wayOut = wayOutOf(search, rule !== undefined);
  budget.blame(wayOut.key);
  const fixed = walkGauge(search, units, attempt);
  const workInBigints = (): number =>
    rule ? workOfRule(search, search, rule, fixed.bits) : workOfBest(search, fixed.bits);
  if (stage !== "doubles") {
    budget.expect({ work: workInBigints() }, () => wayOut);
    return new FixedWalk(search, rewardsOf(search, fixed), fixed, !rule);
  }
  const gauge = new DoubleGauge(
    attempt,
    units,
    "rounded",
    errorOfWalk(search, payoffs.depth, true),
  );
  const work = sizes.to * costOfDoubleStep(search);
  if (!gauge.isUseful || work > workInBigints()) return undefined;
  budget.expect({ work }, () => wayOut);
  return new DoubleWalk(search, gauge);
}
