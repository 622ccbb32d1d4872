import type { Decimal } from "decimal.js";
import { type Cost, REFUSED } from "../../model/budget.js";
import type { RankSearch } from "../../model/model.js";
import { rulePlayer } from "../../model/players.js";
import type { Rule } from "../../model/rule.js";
import { byStage, firstAnswer, type Stage } from "../../solve/attempts.js";
import { Doubles, errorOfWalk, isUseful } from "../../solve/doubles.js";
import { errorScaleOf } from "../../solve/error-scale.js";
import { appraiserByStage, type Method, type Task, valueOfGain } from "../../solve/method.js";
import { BestGuide } from "./best.js";
import { DoubleWalk } from "./doubles.js";
import { fixedPointOfWalk, FixedWalk, rewardsOf } from "./fixed.js";
import { appraisingRanks } from "./values.js";
import { tallyRule, workOfTally } from "./tally.js";
import { followRule, type Guide, type Walk, walkBack } from "./walk.js";
import {
  ANYONE_IN_A_ROW,
  checkAnyoneStretch,
  longestAnyoneStretch,
  costOfDoubleStep,
  costOfPass,
  wayOutOfRanks,
  workOfWalk,
} from "./work.js";

// The method for a search in which only ranks are seen, and nobody can be gone back to. walk.ts has
// the recurrence. It is walked either in doubles, one position at a time (doubles.ts), or in
// bigints, which can jump over many positions at once (fixed.ts). Doubles are tried first where
// they are cheaper and have the digits. Every result is correctly rounded.

/** Walks to the start, and gives the value of the search in the caller's terms. */
function valueOf<N>(search: RankSearch, walk: Walk<N>, guide: Guide): Decimal {
  const gain = walkBack(walk, guide, 0).going(search.choices);
  return valueOfGain(search, walk.arithmetic, walk.unscaled(gain));
}

/** The work of a walk in bigints, for a given rule or else the best one. */
function workInBigints(search: RankSearch, stage: Stage, rule?: Rule): number {
  const { bits } = fixedPointOfWalk(search, errorScaleOf(search, "rounded"), stage);
  return workOfWalk(search, search, bits, rule);
}

/**
 * The work of a walk in doubles. It is `undefined` unless doubles can settle the digits asked for,
 * and stepping in doubles is cheaper than jumping in bigints.
 */
function workInDoubles(search: RankSearch, rule?: Rule): number | undefined {
  const error = errorOfWalk(search, search.payoffs.depth, true);
  if (!isUseful(error, errorScaleOf(search, "rounded"))) return undefined;
  const work = search.sizes.to * costOfDoubleStep(search);
  return work > workInBigints(search, "short", rule) ? undefined : work;
}

/** A walk that stands at the last position, or `undefined` if the stage is of no use. */
function startWalk(search: RankSearch, stage: Stage, rule?: Rule): Walk<unknown> | undefined {
  const { payoffs, budget } = search;
  const work =
    stage === "doubles" ? workInDoubles(search, rule) : workInBigints(search, stage, rule);
  if (work === undefined) return undefined;
  const wayOut = wayOutOfRanks(search, rule !== undefined);
  budget.blame(wayOut.key);
  budget.expect({ work }, () => wayOut);
  const errorScale = errorScaleOf(search, "rounded");
  if (stage === "doubles") {
    const error = errorOfWalk(search, payoffs.depth, true);
    return new DoubleWalk(search, new Doubles(errorScale, error));
  }
  const fixed = fixedPointOfWalk(search, errorScale, stage);
  const pass = costOfPass(search, payoffs, fixed.bits, !rule);
  return new FixedWalk(search, rewardsOf(search, fixed), fixed, pass);
}

function estimate(search: RankSearch, task: Task, rule?: Rule): Cost {
  // No rank pays in the walks that count outcomes.
  const depth = task === "outcomes" ? 0 : search.payoffs.depth;
  if (rule && longestAnyoneStretch(rule, depth) > ANYONE_IN_A_ROW.most) return REFUSED;
  const work = workInDoubles(search, rule) ?? workInBigints(search, "short", rule);
  if (task !== "outcomes") return { work };
  const { byPass, byWalks } = workOfTally(search, rule);
  return { work: Math.max(work, Math.min(byPass, byWalks)) };
}

/** The value of a given rule, or else the best rule with its value. */
function solve(search: RankSearch, given?: Rule): { value: Decimal; rule: Rule } {
  if (given) checkAnyoneStretch(longestAnyoneStretch(given, search.payoffs.depth), "windows");
  const walks = byStage((stage) => startWalk(search, stage, given));
  return firstAnswer(walks, (walk) => {
    const guide = given ? followRule(given) : new BestGuide(search);
    return { value: valueOf(search, walk, guide), rule: guide.rule };
  });
}

export const RANKS: Method<RankSearch> = {
  estimate,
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
