import type { Budget } from "../../model/budget.js";
import type { ScoreSearch } from "../../model/model.js";
import type { Rule } from "../../model/rule.js";
import { inBigints } from "../../solve/attempts.js";
import {
  type Appraiser,
  appraiserByStage,
  expertFrom,
  type Method,
  type Solution,
  type Use,
} from "../../solve/method.js";
import { fixedPointOfPass, splitsWithoutRecall, tallyForward } from "../../solve/tally.js";
import type { PolicyOutcomes } from "../../types/play.js";
import { followBest, type Followed, followGiven, stateBest } from "./rules.js";
import { appraisingScores, remembering } from "./table.js";
import { accuracyOf, ScoreWalk } from "./walk.js";

function appraiser(search: ScoreSearch, budget: Budget, use: Use): Appraiser {
  const keep = use === "kept";
  return appraiserByStage(search, budget, use, (attempt) =>
    attempt.stage === "doubles"
      ? undefined
      : appraisingScores(new ScoreWalk(search, attempt, keep), keep),
  );
}

function solve(search: ScoreSearch, budget: Budget): Solution {
  return inBigints(search.precision, budget, (attempt) =>
    stateBest(new ScoreWalk(search, attempt)),
  );
}

function outcomes(search: ScoreSearch, budget: Budget, rule: Rule | undefined): PolicyOutcomes {
  const accuracy = accuracyOf(search);
  let followed: Followed | undefined;
  return inBigints(search.precision, budget, (attempt) => {
    const arithmetic = fixedPointOfPass(search, splitsWithoutRecall(search), accuracy, attempt);
    // The chances of exact laws serve any attempt. Those of the others must be as fine as the pass.
    if (!followed || accuracy === "one unit") {
      const walk = new ScoreWalk(search, attempt, false, Number(arithmetic.shift));
      followed = rule ? followGiven(walk, rule) : followBest(walk);
    }
    const { value, chances } = followed;
    return {
      value,
      ...tallyForward(search, arithmetic, (left, position) => chances[left - 1][position - 1]),
    };
  });
}

/** The searcher sees each score, knows its law, and is paid the score. */
export const SCORES: Method<ScoreSearch> = {
  solve,
  plainRule: (search, budget) => solve(search, budget).rule,
  judge: (search, budget, rule) =>
    rule.onRanks
      ? undefined
      : inBigints(
          search.precision,
          budget,
          (attempt) => followGiven(new ScoreWalk(search, attempt), rule).value,
        ),
  outcomes,
  appraiser,
  expert: (search, budget) => {
    const expert = expertFrom(search, appraiser(search, budget, "kept"));
    return { ...expert, play: remembering(search, expert.play) };
  },
};
