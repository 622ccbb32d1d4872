import { naming } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import type { Moment } from "../model/model.js";
import type { Heuristic } from "../model/rule.js";
import { Turn } from "../sights/turn.js";

/** A rule function gets new copies of its lists at each call, so a pool costs its size squared. */
const ASKED: Limit = {
  most: 1e5,
  scope: "a function as rule",
  wayOut: "give the rule as windows, thresholds or cutoffs",
};

/**
 * Gives a function that asks the caller's `rule` function about the best candidate within reach.
 * Where the searcher cannot go back, that is the newest candidate.
 */
export function askerOf(heuristic: Heuristic): (moment: Moment) => boolean {
  // The scores of the present play as numbers, which grow as the play goes on.
  let known: { turn: Turn; scores: number[] } | undefined;
  return (turn) => {
    if (!(turn instanceof Turn)) throw new Error("a heuristic plays only in a game");
    if (known?.turn !== turn) known = { turn, scores: [] };
    checkLimit("the size of a pool", turn.pool.size, ASKED, "rule");
    const scores = turn.pool.scoreAt && known.scores;
    while (scores && scores.length < turn.position)
      scores.push(Number(turn.score(scores.length + 1)));
    const { position } = turn.reach[0];
    const asked = { round: turn.round, position };
    const wanted = heuristic(turn.arrivals.slice(), turn.left, scores?.slice(), asked);
    if (typeof wanted === "boolean") return wanted;
    const name = `the result of rule at position ${position}`;
    throw naming("rule", wrongType(name, "true or false", wanted));
  };
}
