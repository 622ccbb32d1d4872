import type { Decimal } from "decimal.js";
import { fraction } from "../arithmetic/fraction.js";
import { roundFraction } from "../arithmetic/round.js";
import type { PrecisionOption } from "../model/types.js";
import type { RankingOptions } from "../selection/ranking.js";
import { Budget } from "./core/budget.js";
import { chooseAction } from "./core/choose.js";
import { type Attempt, settle } from "./core/gauge.js";
import type { Model } from "./core/model.js";
import { appraise } from "./methods.js";
import { type History, readHistory } from "./read/history.js";
import { checkScenarioKeys } from "./read/keys.js";
import { readScenario } from "./read/scenario.js";
import { countStates } from "./recall/states.js";
import type { Scenario } from "./types.js";
import { reasonFor } from "./words/reason.js";

/**
 * A search so far, and how to rank the candidates in it.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export interface HistoryOptions<Candidate> extends RankingOptions<Candidate> {
  /** The candidates so far, in order of arrival. With a `distribution`, a score need not be in it. */
  readonly seen: readonly Candidate[];
  /** The positions, counting from 1, whose offer was accepted. The default is none. */
  readonly accepted?: readonly number[] | undefined;
  /** The positions whose offer was refused. The default is none. */
  readonly refused?: readonly number[] | undefined;
  /** Whether you went on and found nobody. The default is `false`. */
  readonly ended?: boolean | undefined;
}

/**
 * What to do now. Values count from here on, without what has been paid or gained so far.
 *
 * @category Types
 */
export interface NextStep {
  /** Make an offer to `position`, see the next candidate, or end the search. */
  readonly action: "offer" | "continue" | "stop";
  /** The candidate most worth an offer, whatever the action. `undefined` if nobody is within reach. */
  readonly position: number | undefined;
  /** That candidate's rank among everyone seen so far. */
  readonly relativeRank: number | undefined;
  /** The value of that offer. `undefined` with nobody within reach or no choice left. */
  readonly valueIfOffer: Decimal | undefined;
  /** The value of going on. `undefined` at the end of the pool or with no choice left. */
  readonly valueIfContinue: Decimal | undefined;
  /** `fallback` for each choice left. */
  readonly valueIfStop: Decimal;
  /** One or two plain sentences with the numbers. The wording may change between versions. */
  readonly reason: string;
}

function weigh(model: Model, history: History, attempt: Attempt): Omit<NextStep, "reason"> {
  const { left, reach } = history;
  // With no choice left nothing can be done, but someone within reach is still the best of them.
  const appraisal = appraise(model, { ...history, left: Math.max(left, 1) }, attempt);
  const { gauge, divisor, offers, onward } = appraisal;
  const { action, best } = chooseAction(appraisal, model.cost, model.scores !== undefined);
  const stop = model.fallback * BigInt(left);
  const valueOf = (gain: bigint | undefined): Decimal | undefined =>
    gain === undefined || left === 0
      ? undefined
      : gauge.round(model.direction * (gain + gauge.of(stop) * divisor), divisor);
  return {
    action: left === 0 ? "stop" : action,
    position: reach.at(best)?.position,
    relativeRank: reach.at(best)?.rank,
    valueIfOffer: valueOf(offers.at(best)?.value),
    valueIfContinue: valueOf(onward),
    valueIfStop: roundFraction(
      fraction(model.direction * stop, 10n ** BigInt(model.units.places)),
      model.precision,
    ),
  };
}

/**
 * What to do now in a live search: make an offer, go on, or stop. It follows the best rule for the
 * scenario from wherever you are, so it stays right after you have ignored its advice.
 *
 * It keeps no state. Save a search as your own JSON, and undo a step by dropping an entry. A rule
 * among the options is set aside. Accuracy and limits are those of {@link optimalPolicy}.
 *
 * @typeParam Candidate - What is being chosen among.
 * @throws RangeError if the history cannot have happened: more seen than `n` allows, `ended` at an
 * impossible size, a position unseen or listed twice, or more accepted than `choices`.
 * @example
 * ```js
 * import { decide } from "satisficing-secretary/scenario";
 *
 * const hunt = { n: { from: 15, to: 40 }, d: 3, refusal: 0.33, seen: [5, 2, 7, 1, 4, 3, 9] };
 * decide(hunt).action; // "offer"
 * decide(hunt).valueIfOffer?.toFixed(3); // "0.613"
 * decide({ ...hunt, refused: [7] }).action; // "continue"
 * ```
 * @category Scenarios
 */
export function decide<Candidate>(
  options: Scenario & HistoryOptions<Candidate> & PrecisionOption,
): NextStep {
  checkScenarioKeys("decide", options, "seen accepted refused ended rule");
  const model = readScenario("decide", options);
  if (model.recall > 0) countStates(model);
  const history = readHistory(options, model);
  const step = settle(model.precision, new Budget("decide"), (attempt) =>
    weigh(model, history, attempt),
  );
  return { ...step, reason: reasonFor(step, model, history) };
}
