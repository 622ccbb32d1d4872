import type { Fraction } from "../../../arithmetic/fraction.js";
import { remembered } from "../../../arithmetic/remembered.js";
import type { Score } from "../../../selection/scores.js";
import type { Cost } from "../../model/budget.js";
import { inWholeUnits } from "../../model/law.js";
import type { Player, ScoreSearch } from "../../model/model.js";
import { reaches } from "../../model/players.js";
import type { Rule } from "../../model/rule.js";
import { inBigints } from "../../solve/attempts.js";
import { type Appraisal, passValue, prospectOf } from "../../solve/choose.js";
import { layersFrom } from "../../solve/layers.js";
import {
  type Appraiser,
  appraiserByStage,
  type Appraising,
  expertFrom,
  type Method,
  type Solution,
  type Task,
  type Use,
  useFor,
} from "../../solve/method.js";
import { fixedPointOfPass, tallyForward } from "../../solve/tally.js";
import type { PolicyOutcomes } from "../../types/play.js";
import { followBest, type Followed, followGiven, stateBest } from "./rules.js";
import { accuracyOf, ScoreWalk, sizeWalk } from "./walk.js";

// The method for a search in which the score is the goal, with `n` and no going back. walk.ts has
// the recurrence, and rules.ts follows a rule through it. A cutoff is computed in fixed-point
// bigints, so there is no attempt in doubles.

/** The best rule's values. With `keep`, every position is stored. */
function appraisingScores(walk: ScoreWalk, keep: boolean): Appraising {
  const { search, arithmetic } = walk;
  const layerAt = layersFrom(walk.last, search.sizes.to, (layer) => walk.backAtBest(layer), keep);
  return (moment): Appraisal<bigint> => {
    const { position, left, reach, ended } = moment;
    const { onward } = layerAt(position);

    const [pass, fewer] = [left, left - 1].map((own) => passValue(search, arithmetic, onward[own]));
    const offers = reach.map(() => {
      const score = arithmetic.ofFraction(inWholeUnits(search.laws, moment.score()));
      return prospectOf(search, arithmetic, score - arithmetic.of(search.fallback), pass, fewer);
    });
    const isOver = ended || position === search.sizes.to;
    return { arithmetic, offers, cutoff: pass - fewer, onward: isOver ? undefined : onward[left] };
  };
}

/**
 * A player who makes the same moves as `play`, but seldom needs to ask it. For each position and
 * number of choices left, it remembers the worst score that got an offer, and the best that got
 * none. Only a score between those two is a new question.
 */
function remembering(search: ScoreSearch, play: Player): Player {
  const known = remembered<{ offered?: Score; passed?: Score; otherwise?: number }>(() => ({}));
  return (moment) => {
    if (moment.ended) return play(moment);
    const own = known(moment.position * (search.choices + 1) + moment.left);
    if (moment.reach.length === 0) return (own.otherwise ??= play(moment));
    const score = moment.score();
    if (own.offered !== undefined && reaches(search, score, own.offered)) return 0;
    if (own.passed !== undefined && reaches(search, own.passed, score))
      return own.otherwise ?? play(moment);
    const move = play(moment);
    Object.assign(own, move === 0 ? { offered: score } : { passed: score, otherwise: move });
    return move;
  };
}

function appraiser(search: ScoreSearch, use: Use): Appraiser {
  const keep = use === "kept";
  return appraiserByStage(search, use, (stage) =>
    stage === "doubles" ? undefined : appraisingScores(new ScoreWalk(search, stage, keep), keep),
  );
}

function solve(search: ScoreSearch): Solution {
  return inBigints((stage) => stateBest(new ScoreWalk(search, stage)));
}

function outcomes(search: ScoreSearch, rule: Rule | undefined): PolicyOutcomes {
  const accuracy = accuracyOf(search);
  let followed: Followed | undefined;
  return inBigints((stage) => {
    const arithmetic = fixedPointOfPass(search, accuracy, stage);
    // The chances of an offer under exact laws are exact, and serve every attempt. Under other laws
    // they must be computed again, with as many bits as the pass forward has.
    if (!followed || accuracy === "one unit") {
      const walk = new ScoreWalk(search, stage, false, Number(arithmetic.shift));
      followed = rule ? followGiven(walk, rule) : followBest(walk);
    }
    const { value, chances } = followed;
    const chanceAt = (left: number, position: number): Fraction => chances[left - 1][position - 1];
    return { value, ...tallyForward(search, arithmetic, followed, chanceAt) };
  });
}

function estimate(search: ScoreSearch, task: Task): Cost {
  const bitsOfOffers =
    task === "outcomes"
      ? Number(fixedPointOfPass(search, accuracyOf(search), "short").shift)
      : -Infinity;
  const { setUp, work, bytes } = sizeWalk(search, "short", useFor(task) === "kept", bitsOfOffers);
  return { work: setUp + work, bytes };
}

export const SCORES: Method<ScoreSearch> = {
  estimate,
  solve,
  plainRule: (search) => solve(search).rule,
  judge: (search, rule) =>
    rule.onRanks
      ? undefined
      : inBigints((stage) => followGiven(new ScoreWalk(search, stage), rule).value),
  outcomes,
  appraiser,
  expert: (search) => {
    const expert = expertFrom(search, appraiser(search, "kept"));
    return { ...expert, play: remembering(search, expert.play) };
  },
};
