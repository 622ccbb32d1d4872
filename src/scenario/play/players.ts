import { wrongType } from "../../input/messages.js";
import type { Moment } from "../core/model.js";
import { type Schedule, type Span, stretchAt } from "../core/schedule.js";
import { GIVE_UP, GO_ON, type RecallTable } from "../recall/solve.js";

/** A moment of a game. */
export interface Turn extends Moment {
  /** Each candidate's rank at arrival, newest last. */
  readonly arrivals: readonly number[];
}

/** Gives the index in `reach` of the candidate who gets an offer, {@link GO_ON} or {@link GIVE_UP}. */
export type Player = (turn: Turn) => number;

/** Follows a schedule. `wants` replaces its offers, and leaves its stops. */
export function schedulePlayer(schedule: Schedule, wants?: (turn: Turn) => boolean): Player {
  return (turn) => {
    const { seen, left, reach, ended } = turn;
    const stretches = schedule[left - 1];
    if (reach.length > 0) {
      const [{ rank }] = reach;
      const listed = ([best, worst]: Span): boolean => best <= rank && rank <= worst;
      if (wants ? wants(turn) : stretchAt(stretches, seen).runs.some(listed)) return 0;
    }
    return ended || stretchAt(stretches, seen + 1).quits ? GIVE_UP : GO_ON;
  };
}

/** Up to this many ranks are copied for a heuristic. Past it, copying would cost more than the game. */
const MOST_COPIED = 1000;

export function heuristicOf(
  rule: (relativeRanks: readonly number[], left: number) => unknown,
): (turn: Turn) => boolean {
  return ({ arrivals, left, seen }) => {
    const wanted = rule(seen <= MOST_COPIED ? [...arrivals] : arrivals, left);
    if (arrivals.length !== seen)
      throw new TypeError("rule must not change the ranks that it is given");
    if (typeof wanted === "boolean") return wanted;
    throw wrongType(`the result of rule at position ${seen}`, "true or false", wanted);
  };
}

export function tablePlayer({ states, actionAt }: RecallTable): Player {
  return (turn) => {
    const { state, offers } = states.locate(turn);
    const action = actionAt(turn.seen, turn.ended, turn.left, state);
    return action < 0 ? action : offers.indexOf(states.firstOffer[state] + action);
  };
}
