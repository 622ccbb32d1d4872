import type { Decimal } from "decimal.js";
import { result } from "../../arithmetic/decimal.js";
import { doubterOf } from "../checks/doubts.js";
import { asEstimate } from "../market/change.js";
import { estimatorOf } from "../market/estimator.js";
import { methodOf } from "../methods/methods.js";
import { learnsMarket, type Moment, type ScoreSearch, type Search } from "../model/model.js";
import { roundOf } from "../model/rounds.js";
import type { MarketEstimate } from "../model/sight.js";
import { equalsOf, historyReader } from "../read/history.js";
import { readRankingKeys } from "../read/ranking.js";
import { readScenario } from "../read/scenario.js";
import { weigh } from "../solve/advice.js";
import type { Use } from "../solve/method.js";
import type { NextStep } from "../types/step.js";
import { reasonFor } from "../words/reason.js";
import { cutoffAt } from "./cutoff.js";

function marketEstimator(search: ScoreSearch): (moment: Moment) => MarketEstimate {
  const believe = estimatorOf(search);
  return (moment) => asEstimate(search, believe(moment).estimate, moment.round);
}

/** The estimates that a result has: one for each error that is above 0. */
function estimatesOf(
  { meanError, spreadError, rateError, precision }: Search,
  { shift, spreadFactor, rateFactor }: MarketEstimate,
): Pick<NextStep, "shift" | "spreadFactor" | "rateFactor"> {
  const written = (x: number): Decimal => result(x, precision).toSignificantDigits(precision);
  return {
    ...(meanError > 0 && { shift: written(shift) }),
    ...(spreadError > 0 && { spreadFactor: written(spreadFactor) }),
    ...(rateError > 0 && { rateFactor: written(rateFactor) }),
  };
}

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
  const estimateAt = learnsMarket(model) ? marketEstimator(model as ScoreSearch) : undefined;
  return (search) => {
    const history = readHistory(search);
    const { moment, seen, leftOff } = history;
    const step = appraise(moment, (appraisal) => weigh(model, moment, appraisal, history.isDone));

    const hasCutoff = model.sight.paysScores && step.action !== "offer" && step.left > 0;
    const guess = (): number => Number(step.valueIfContinue ?? step.valueIfStop ?? 0) / step.left;
    const cutoff = hasCutoff
      ? cutoffAt(model as ScoreSearch, moment, appraise, guess())
      : undefined;
    // Keys are added to the step, since a spread with more keys is slow enough to show in an answer's time.
    const advice = Object.assign(step, { cutoff });
    if (appraise.isExactAt) Object.assign(advice, { exact: appraise.isExactAt(moment) });
    const market = estimateAt?.(moment);
    if (market) Object.assign(advice, estimatesOf(model, market));

    const misfits = doubt(seen, seen.standing.merits, market);
    const doubts = misfits.map((misfit) => misfit.doubt);
    const directions: NextStep["directions"] = {};
    for (const own of misfits) if (own.doubt !== "amounts") directions[own.doubt] = own.how;

    const best = moment.reach.find(({ position }) => position === step.position);
    const equals = best ? equalsOf(history, best) : { tied: 0, above: 0 };
    const isEarlier =
      best !== undefined && roundOf(seen, best.position) < moment.round + Number(moment.ended);
    const words = reasonFor(advice, model, moment, { equals, leftOff, misfits, isEarlier, market });
    return Object.assign(advice, { tied: equals.tied, doubts, directions }, words) as NextStep;
  };
}
