import type { Decimal } from "decimal.js";
import { tabulate } from "../../arithmetic/lists.js";
import { methodOf } from "../methods/methods.js";
import { type Model, type ScoreSearch, startOf } from "../model/model.js";
import { hasPoissonArrivals, suitsCutoffs } from "../model/rounds.js";
import type { FirstCutoff } from "../words/describe.js";
import { cutoffAt } from "./cutoff.js";

/** Each cutoff takes several solves, so with more choices than this only a few are found. */
const MOST_TOLD = 20;

/**
 * Today's number at the start for each count of choices left, the most first. It is found for several
 * choices with going back under Poisson arrivals, whose best rule is no list of cutoffs. `value` is
 * that rule's.
 */
export function firstCutoffsOf(model: Model, value: Decimal): FirstCutoff[] {
  const { sight, shortlist, choices } = model;
  const applies = sight.paysScores && shortlist === Infinity && hasPoissonArrivals(model);
  if (!applies || suitsCutoffs(model)) return [];
  const appraise = methodOf(model).appraiser(model, "once");
  const counts = choices > MOST_TOLD ? [choices, 3, 2, 1] : tabulate(choices, (at) => choices - at);
  let guess = value.toNumber() / choices;
  return counts.flatMap((left) => {
    const cutoff = cutoffAt(model as ScoreSearch, { ...startOf(model), left }, appraise, guess);
    if (cutoff?.isFinite()) guess = cutoff.toNumber();
    return cutoff ? [{ left, cutoff }] : [];
  });
}
