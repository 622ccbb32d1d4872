import type { Decimal } from "decimal.js";
import type { Budget } from "../../model/budget.js";
import type { RankSearch } from "../../model/model.js";
import { rulePlayer } from "../../model/players.js";
import type { Rule } from "../../model/rule.js";
import { type Attempt, byStage, firstAnswer } from "../../solve/attempts.js";
import { Doubles, errorOfWalk, isUseful } from "../../solve/doubles.js";
import { errorScaleOf } from "../../solve/error-scale.js";
import { appraiserByStage, type Method, valueOfGain } from "../../solve/method.js";
import { BestGuide } from "./best.js";
import { DoubleWalk } from "./doubles.js";
import { fixedPointOfWalk, FixedWalk, rewardsOf } from "./fixed.js";
import { appraisingRanks } from "./table.js";
import { tallyRule } from "./tally.js";
import { followRule, type Guide, type Walk, walkBack } from "./walk.js";
import { costOfDoubleStep, wayOutOf, workOfBest, workOfRule } from "./work.js";

/** Walks to the start, and gives the search's value. */
export function valueOf<N>(search: RankSearch, walk: Walk<N>, guide: Guide): Decimal {
  const gain = walkBack(walk, guide, 0).going(search.choices);
  return valueOfGain(search, walk.arithmetic, walk.unscaled(gain), search.choices);
}

/**
 * A walk at the last position, for a given rule or else the best one. It is `undefined` in doubles
 * unless they can settle the digits asked for, and stepping in them is cheaper than jumping.
 */
function startWalk(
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

function walks(search: RankSearch, budget: Budget, rule?: Rule): Iterable<Walk<unknown>> {
  return byStage(search.precision, budget, (attempt) => startWalk(search, rule, attempt));
}

function solve(search: RankSearch, budget: Budget): { value: Decimal; rule: Rule } {
  return firstAnswer(walks(search, budget), (walk) => {
    const guide = new BestGuide(search);
    return { value: valueOf(search, walk, guide), rule: guide.rule };
  });
}

function judge(search: RankSearch, budget: Budget, rule: Rule): Decimal {
  return firstAnswer(walks(search, budget, rule), (walk) =>
    valueOf(search, walk, followRule(rule)),
  );
}

/** The searcher sees only the latest candidate's rank so far. */
export const RANKS: Method<RankSearch> = {
  plainRule: (search, budget) => solve(search, budget).rule,
  solve,
  judge: (search, budget, rule) =>
    search.payoffs.unlisted ? undefined : judge(search, budget, rule),
  outcomes: (search, budget, given) => {
    const { value, rule } = given
      ? { value: judge(search, budget, given), rule: given }
      : solve(search, budget);
    return { value, ...tallyRule(search, rule, budget) };
  },
  appraiser: (search, budget, use) =>
    appraiserByStage(search, budget, use, (attempt) => {
      const walk = startWalk(search, undefined, attempt);
      return walk && appraisingRanks(search, walk, use === "kept");
    }),
  expert: (search, budget) => {
    const { value, rule } = solve(search, budget);
    return { play: rulePlayer(search, rule), value: () => value };
  },
};
