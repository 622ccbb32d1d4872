import type { Attempt } from "../../solve/attempts.js";
import { Doubles, errorOfWalk, isUseful } from "../../solve/doubles.js";
import { errorScaleOf } from "../../solve/error-scale.js";
import type { RankSearch } from "../../model/model.js";
import type { Rule } from "../../model/rule.js";
import { DoubleWalk } from "./doubles.js";
import { fixedPointOfWalk, FixedWalk, rewardsOf } from "./fixed.js";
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
  const fixed = fixedPointOfWalk(search, units, attempt);
  const workInBigints = (): number =>
    rule ? workOfRule(search, search, rule, fixed.bits) : workOfBest(search, fixed.bits);
  if (stage !== "doubles") {
    budget.expect({ work: workInBigints() }, () => wayOut);
    return new FixedWalk(search, rewardsOf(search, fixed), fixed, !rule);
  }
  const [errorScale, error] = [
    errorScaleOf(units, "rounded"),
    errorOfWalk(search, payoffs.depth, true),
  ];
  const work = sizes.to * costOfDoubleStep(search);
  if (!isUseful(error, errorScale, attempt.precision) || work > workInBigints()) return undefined;
  budget.expect({ work }, () => wayOut);
  return new DoubleWalk(search, new Doubles(attempt, errorScale, error));
}
