import type { Decimal } from "decimal.js";
import { result } from "../../arithmetic/decimal.js";
import { GIVE_UP, type Moment, type Search } from "../model/model.js";
import type { NextStep } from "../types/step.js";
import { TOO_CLOSE } from "./attempts.js";
import {
  type Appraisal,
  bestOffer,
  chooseMove,
  isBound,
  isShort,
  neededInReach,
  sureToStay,
} from "./choose.js";
import { valueOfGain, valueOfStopping } from "./method.js";

// Turns the appraisal of a moment into the move and the values that `decide` reports.

/** The best move at a moment, and what each move is worth there. */
export type Weighed = Pick<
  NextStep,
  | "action"
  | "position"
  | "relativeRank"
  | "left"
  | "forced"
  | `valueIf${"Offer" | "Continue" | "Stop"}`
>;

/**
 * The best move at a moment, with the value of each move. If the search `isDone`, no choice is
 * left. The moment is then appraised as if one were, only to tell who is best.
 */
export function weigh<N>(
  search: Search,
  moment: Moment,
  appraisal: Appraisal<N>,
  isDone: boolean,
): Weighed {
  const { fallbackIs, sight, acceptance, precision } = search;
  const { round, reach } = moment;
  const left = isDone ? 0 : moment.left;
  const { arithmetic, offers, onward, stop } = appraisal;
  const best = bestOffer(appraisal);
  const move = left === 0 ? GIVE_UP : chooseMove(search, appraisal, isShort(search, moment));
  const couldStop = move >= 0 && isBound(search) && fallbackIs !== "absent";

  /**
   * The value of a move in the caller's terms. After the move, `unfilled` choices are left and
   * `staying` candidates are sure to be within reach. There is no value if it would need a fallback
   * that was not given.
   */
  const valueOf = (gain: N | undefined, unfilled: number, staying: number): Decimal | undefined => {
    const needsFallback = neededInReach(search, round, unfilled) > staying;
    if (gain === undefined || left === 0 || (fallbackIs === "absent" && needsFallback))
      return undefined;
    return valueOfGain(search, arithmetic, gain, left);
  };
  const valueOfOffer = (): Decimal | undefined => {
    const isOnlyPayoff = best >= 0 && left === 1 && acceptance.denominator === 1n;
    // No error bound can show that a value is exactly 0, so the commonest case is known in advance:
    // a sure last hire of an outsider.
    if (isOnlyPayoff && reach[best].rank > sight.depth) return result(0, precision);
    try {
      return valueOf(offers.at(best)?.value, left - 1, reach.length - 1);
    } catch (error) {
      // A poor candidate's tiny payoff needs more digits than the walk has. Computing that payoff
      // by itself is far cheaper than a longer walk.
      if (error !== TOO_CLOSE || !isOnlyPayoff || !appraisal.meanPayoff) throw error;
      return appraisal.meanPayoff(best);
    }
  };
  const valueOfStop = (): Decimal | undefined => {
    if (left > 0 && fallbackIs === "absent") return undefined;
    if (left > 0 && stop !== undefined) return valueOfGain(search, arithmetic, stop, left);
    return valueOfStopping(search, left);
  };
  return {
    action: move >= 0 ? "offer" : move === GIVE_UP ? "stop" : "continue",
    position: reach.at(best)?.position,
    relativeRank: reach.at(best)?.rank,
    valueIfOffer: valueOfOffer(),
    valueIfContinue: valueOf(onward, left, sureToStay(search, moment)),
    valueIfStop: valueOfStop(),
    left,
    forced: couldStop && chooseMove(search, appraisal, false, false) < 0,
  };
}
