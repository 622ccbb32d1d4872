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
  call: "decide" | "decider",
  options: Record<string, unknown>,
  use: Use,
): (history: Record<string, unknown>) => NextStep {
  const { model, given } = readScenario(call, options);
  const keys = readRankingKeys(options, given.prefer);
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
    const inLaw = (score: number): number => score - learned.shift;
    const market = { shift: learned.shift, spreadFactor: 1, rateFactor: 1, inLaw };
    const { seen } = history;
    const misfits = doubt(seen, seen.standing.merits, model.meanError > 0 ? market : undefined);
    const isEarlier =
      best !== undefined &&
      roundOf(history.seen, best.position) < moment.round + Number(moment.ended);
    const { meanError, fallbackIs, precision, sight } = model;
    const hasCutoff = sight.paysScores && step.action !== "offer" && step.left > 0;
    const guess = (): number => Number(step.valueIfContinue ?? step.valueIfStop ?? 0) / step.left;
    const cutoff = hasCutoff ? cutoffAt(model, moment, appraise, guess()) : undefined;
    // Keys are added to the step, since a spread with more keys is slow enough to show in an answer's time.
    const advice = Object.assign(step, { cutoff });
    if (appraise.isExactAt) Object.assign(advice, { exact: appraise.isExactAt(moment) });
    if (meanError > 0) {
      const shift = result(learned.shift + 0, precision).toSignificantDigits(precision);
      // The worst score moves with its law.
      const moved = step.valueIfStop?.plus(shift.times(step.left)).toSignificantDigits(precision);
      Object.assign(advice, { shift }, fallbackIs === "a stand-in" && { valueIfStop: moved });
    }
    const doubts = misfits.map((misfit) => misfit.doubt);
    const directions: NextStep["directions"] = {};
    for (const own of misfits) if (own.doubt !== "amounts") directions[own.doubt] = own.how;
    const circumstances = { equals, leftOff: history.leftOff, misfits, isEarlier, learned };
    const words = reasonFor(advice, model, moment, circumstances);
    return Object.assign(advice, { tied: equals.tied, doubts, directions }, words) as NextStep;
  };
}
