import type { Decimal } from "decimal.js";
import { result } from "../../arithmetic/decimal.js";
import { doubterOf } from "../checks/doubts.js";
import { methodOf } from "../methods/methods.js";
import { roundOf } from "../model/rounds.js";
import { equalsOf, historyReader } from "../read/history.js";
import { readRankingKeys } from "../read/ranking.js";
import { readScenario } from "../read/scenario.js";
import { weigh } from "../solve/advice.js";
import type { Use } from "../solve/method.js";
import type { NextStep } from "../types/step.js";
import { reasonFor } from "../words/reason.js";
import { cutoffAt } from "./cutoff.js";

/**
 * What `decide` and `decider` share: reads a scenario, and gives a function that advises on a
 * history. A kept one solves the scenario now, for any number of histories.
 */
export function adviserOf(
  caller: string,
  options: Record<string, unknown>,
  use: Use,
): (history: Record<string, unknown>) => NextStep {
  const { model, given } = readScenario(caller, options, "advise");
  const keys = readRankingKeys(options, model, given.prefer);
  const readHistory = historyReader(model, keys, given.past);
  const appraise = methodOf(model).appraiser(model, use);
  const doubt = doubterOf(model);
  return (search) => {
    const history = readHistory(search);
    const { moment } = history;

    const step = appraise(moment, (appraisal) => weigh(model, moment, appraisal, history.isDone));
    const best = moment.reach.find(({ position }) => position === step.position);
    const equals = best ? equalsOf(history, best) : { tied: 0, above: 0 };
    const learned = model.sight.learnedAt(moment);
    const misfits = doubt(history.seen, history.seen.standing.merits, learned.shift);
    const isEarlier =
      best !== undefined &&
      roundOf(history.seen, best.position) < moment.round + Number(moment.ended);
    const shift = result(learned.shift + 0, model.precision).toSignificantDigits(model.precision);
    const hasCutoff = model.sight.paysScores && step.action !== "offer" && step.left > 0;
    const guess = Number(step.valueIfContinue ?? step.valueIfStop ?? 0) / step.left;
    // The worst score moves with its law.
    const moved = (stop?: Decimal): Decimal | undefined =>
      stop?.plus(shift.times(step.left)).toSignificantDigits(model.precision);
    const isMoved = model.fallbackIs === "a stand-in" && !shift.isZero();
    const advice = {
      ...step,
      valueIfStop: isMoved ? moved(step.valueIfStop) : step.valueIfStop,
      cutoff: hasCutoff ? cutoffAt(model, moment, appraise, guess) : undefined,
      ...(model.meanError > 0 && { shift }),
      tied: equals.tied,
      doubts: misfits.map((misfit) => misfit.doubt),
      directions: Object.fromEntries(
        misfits.flatMap((own) => (own.doubt === "amounts" ? [] : [[own.doubt, own.how]])),
      ),
    };
    const circumstances = { equals, leftOff: history.leftOff, misfits, isEarlier, learned };
    return { ...advice, ...reasonFor(advice, model, moment, circumstances) } as NextStep;
  };
}
