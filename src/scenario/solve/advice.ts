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

/** Weighs a moment. If the search `isDone`, no choice is left, and the appraisal of one only says who is best. */
export function weigh<N>(
  search: Search,
  moment: Moment,
  appraisal: Appraisal<N>,
  isDone: boolean,
): Weighed {
  const { fallbackIs, sight, acceptance, precision } = search;
  const { round, reach } = moment;
  const left = isDone ? 0 : moment.left;
  const { arithmetic, offers, onward } = appraisal;
  const best = bestOffer(appraisal);
  const move = left === 0 ? GIVE_UP : chooseMove(search, appraisal, isShort(search, moment));
  const couldStop = move >= 0 && isBound(search) && fallbackIs !== "absent";

  /** The value of a move after which `unfilled` choices are still to be made, with `staying` sure to be within reach. */
  const valueOf = (gain: N | undefined, unfilled: number, staying: number): Decimal | undefined => {
    const needsFallback = neededInReach(search, round, unfilled) > staying;
    if (gain === undefined || left === 0 || (fallbackIs === "absent" && needsFallback))
      return undefined;
    return valueOfGain(search, arithmetic, gain, left);
  };
  const valueOfOffer = (): Decimal | undefined => {
    const isOnlyPayoff = best >= 0 && left === 1 && acceptance.denominator === 1n;
    // No error bound can show that a value is exactly 0, so the commonest such value is told apart.
    if (isOnlyPayoff && reach[best].rank > sight.depth) return result(0, precision);
    try {
      return valueOf(offers.at(best)?.value, left - 1, reach.length - 1);
    } catch (error) {
      // A poor candidate's tiny payoff needs more digits than the walk has, but not another walk.
      if (error !== TOO_CLOSE || !isOnlyPayoff || !appraisal.meanPayoff) throw error;
      return appraisal.meanPayoff(best);
    }
  };
  return {
    action: move >= 0 ? "offer" : move === GIVE_UP ? "stop" : "continue",
    position: reach.at(best)?.position,
    relativeRank: reach.at(best)?.rank,
    valueIfOffer: valueOfOffer(),
    valueIfContinue: valueOf(onward, left, sureToStay(search, moment)),
    valueIfStop: fallbackIs === "absent" && left > 0 ? undefined : valueOfStopping(search, left),
    left,
    forced: couldStop && chooseMove(search, appraisal, false, false) < 0,
  };
}
