import { naming } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import type { Moment } from "../model/model.js";
import type { Heuristic } from "../model/rule.js";
import { Turn } from "../sights/turn.js";

/** A heuristic gets its own copy of the lists at each candidate, so a pool takes the square of its size. */
const ASKED: Limit = {
  most: 1e5,
  scope: "a function as rule",
  wayOut: "give the rule as windows, thresholds or cutoffs",
};

/** Asks a heuristic whether it wants the latest candidate of a game. */
export function askerOf(heuristic: Heuristic): (moment: Moment) => boolean {
  let known: { turn: Turn; scores: number[] } | undefined;
  return (turn) => {
    if (!(turn instanceof Turn)) throw new Error("a heuristic plays only in a game");
    if (known?.turn !== turn) known = { turn, scores: [] };
    checkLimit("the size of a pool", turn.pool.size, ASKED, "rule");
    const scores = turn.pool.scoreAt && known.scores;
    while (scores && scores.length < turn.position)
      scores.push(Number(turn.score(scores.length + 1)));
    const wanted = heuristic(turn.arrivals.slice(), turn.left, scores?.slice());
    if (typeof wanted === "boolean") return wanted;
    const name = `the result of rule at position ${turn.position}`;
    throw naming("rule", wrongType(name, "true or false", wanted));
  };
}
