import type { Decimal } from "decimal.js";
import type { WayOut } from "../../model/budget.js";
import type { RankSearch } from "../../model/model.js";
import { rulePlayer } from "../../model/players.js";
import type { Rule } from "../../model/rule.js";
import { byStage, firstAnswer, type Stage } from "../../solve/attempts.js";
import { Doubles, errorOfWalk, isUseful } from "../../solve/doubles.js";
import { errorScaleOf } from "../../solve/error-scale.js";
import { appraiserByStage, type Method, valueOfGain } from "../../solve/method.js";
import { BestGuide } from "./best.js";
import { DoubleWalk } from "./doubles.js";
import { fixedPointOfWalk, FixedWalk, rewardsOf } from "./fixed.js";
import { appraisingRanks } from "./table.js";
import { tallyRule } from "./tally.js";
import { followRule, type Guide, type Walk, walkBack } from "./walk.js";
import { costOfDoubleStep, costOfPass, wayOutOf, workOfWalk } from "./work.js";

/** Walks to the start, and gives the search's value. */
export function valueOf<N>(search: RankSearch, walk: Walk<N>, guide: Guide): Decimal {
  const gain = walkBack(walk, guide, 0).going(search.choices);
  return valueOfGain(search, walk.arithmetic, walk.unscaled(gain));
}

/**
 * A walk at the last position, for a given rule or else the best one. It is `undefined` in doubles
 * unless they can settle the digits asked for, and stepping in them is cheaper than jumping.
 */
function startWalk(search: RankSearch, stage: Stage, rule?: Rule): Walk<unknown> | undefined {
  const { sizes, payoffs, budget } = search;
  const wayOut = (): WayOut => wayOutOf(search, rule !== undefined);
  budget.blame(wayOut().key);
  const errorScale = errorScaleOf(search, "rounded");
  const fixed = fixedPointOfWalk(search, errorScale, stage);
  const workInBigints = (): number => workOfWalk(search, search, fixed.bits, rule);
  if (stage !== "doubles") {
    budget.expect({ work: workInBigints() }, wayOut);
    const pass = costOfPass(search, payoffs, fixed.bits, !rule);
    return new FixedWalk(search, rewardsOf(search, fixed), fixed, pass);
  }
  const error = errorOfWalk(search, payoffs.depth, true);
  const work = sizes.to * costOfDoubleStep(search);
  if (!isUseful(error, errorScale) || work > workInBigints()) return undefined;
  budget.expect({ work }, wayOut);
  return new DoubleWalk(search, new Doubles(errorScale, error));
}

/** A given rule, or else the best one, with its value. */
function solve(search: RankSearch, given?: Rule): { value: Decimal; rule: Rule } {
  const walks = byStage((stage) => startWalk(search, stage, given));
  return firstAnswer(walks, (walk) => {
    const guide = given ? followRule(given) : new BestGuide(search);
    return { value: valueOf(search, walk, guide), rule: guide.rule };
  });
}

/** The searcher sees only the latest candidate's rank so far. */
export const RANKS: Method<RankSearch> = {
  plainRule: (search) => solve(search).rule,
  solve,
  judge: (search, rule) => (search.payoffs.unlisted ? undefined : solve(search, rule).value),
  outcomes: (search, given) => {
    const { value, rule } = solve(search, given);
    return { value, ...tallyRule(search, rule) };
  },
  appraiser: (search, use) =>
    appraiserByStage(search, use, (stage) => {
      const walk = startWalk(search, stage);
      return walk && appraisingRanks(search, walk, use === "kept");
    }),
  expert: (search) => {
    const { value, rule } = solve(search);
    return { play: rulePlayer(search, rule), value: () => value };
  },
};
