import type { Decimal } from "decimal.js";
import { fraction } from "../../arithmetic/fraction.js";
import { tenTo } from "../../arithmetic/integers.js";
import { roundFraction } from "../../arithmetic/round.js";
import type { Cost } from "../model/budget.js";
import { type Moment, type Player, type Search, startOf } from "../model/model.js";
import type { Rule } from "../model/rule.js";
import type { PolicyOutcomes } from "../types/play.js";
import type { Arithmetic } from "./arithmetic.js";
import { byStage, firstAnswer, type Stage } from "./attempts.js";
import { type Appraisal, chooseMove, isBound, isShort, passValue } from "./choose.js";

// What a method must supply, and the parts of that which all methods do alike.
//
// Inside a method, every value is a gain over the fallback: what the searcher gets on top of one
// fallback for each choice left. Stopping then gains 0. The functions here turn a gain back into a
// value in the caller's terms.

/** Appraises a moment in one attempt. The moment has at least one choice left. */
export type Appraising = (moment: Moment) => Appraisal;

/**
 * Answers a question about a moment that has at least one choice left. The question is put to ever
 * more accurate appraisals, until one does not find it too close to call. With `isRough`, only the
 * move is wanted and not the digits of a value.
 */
export interface Appraiser {
  <Answer>(moment: Moment, question: (appraisal: Appraisal) => Answer, isRough?: boolean): Answer;
  /** With rounds or departures: whether no rule earns more from a moment than its appraisal says. */
  readonly isExactAt?: (moment: Moment) => boolean;
}

/** Adds to an appraiser the test of whether its values are the best possible. */
export function withExactness(
  appraiser: Appraiser,
  isExactAt: (moment: Moment) => boolean,
): Appraiser {
  return Object.assign(appraiser, { isExactAt });
}

/**
 * What an appraiser is for: the value at the "start", one moment of a live search ("once"), or any
 * number of moments ("kept").
 */
export type Use = "start" | "once" | "kept";

/**
 * What a method can be asked to do.
 *
 * - "value" and "outcomes" are those of a rule for the whole search.
 * - "decide" is advice at one moment, and "decider" is advice at any number of moments.
 * - "unlucky decider" is a decider that meets the worst history. A table usually leaves out the
 *   poor end of a past or a law, but after a run of poor candidates it must keep all of it.
 */
export type Task = "value" | "outcomes" | "decide" | "decider" | "unlucky decider";

/** The use of the appraiser that does a task. */
export function useFor(task: Task): Use {
  if (task === "value" || task === "outcomes") return "start";
  return task === "decide" ? "once" : "kept";
}

/** The best rule's value, with the rule itself if it is plain data. */
export interface Solution {
  readonly value: Decimal;
  readonly rule?: Rule;
  /** With rounds or departures: whether no rule earns more. */
  readonly exact?: boolean;
}

/** The best rule as a player, with its value. */
export interface Expert {
  readonly play: Player;
  readonly value: () => Decimal;
}

/**
 * All that the public calls need for one kind of search. Each function refuses too much work before
 * it starts, and computes in an arithmetic that holds its error bound.
 */
export interface Method<Kind extends Search> {
  /**
   * The cost by which a task is admitted or refused, for a given rule or else the best one. A task
   * whose cost is affordable is not refused at its start, though close decisions may still run out
   * the meter.
   */
  estimate(search: Kind, task: Task, rule?: Rule): Cost;
  /** The best rule as plain data, to be told or drawn, where there is such a rule. */
  plainRule?(search: Kind): Rule | undefined;
  solve(search: Kind): Solution;
  /** The value of a given rule, or `undefined` where only playing can judge it. */
  judge(search: Kind, rule: Rule): Decimal | undefined;
  /** The outcomes of a given rule, or else of the best one. */
  outcomes(search: Kind, rule?: Rule): PolicyOutcomes;
  appraiser(search: Kind, use: Use): Appraiser;
  /** A method supplies this only where it has a quicker way than {@link expertFrom}. */
  expert?(search: Kind): Expert;
}

/** The parts of a method that concern the best rule. */
export interface BestRule<Kind extends Search> extends Pick<Method<Kind>, "solve" | "appraiser"> {
  estimate(search: Kind, task: Task): Cost;
  outcomes(search: Kind): PolicyOutcomes;
}

/** The value of stopping with `left` choices unused, in the caller's terms. */
export function valueOfStopping(search: Search, left: number): Decimal {
  const whole = search.direction * search.fallback * BigInt(left);
  return roundFraction(fraction(whole, tenTo(search.units.decimals)), search.precision);
}

/** A gain over the fallbacks of `left` choices, as a value in the caller's terms. */
export function valueOfGain<N>(
  search: Search,
  arithmetic: Arithmetic<N>,
  gain: N,
  left: number = search.choices,
): Decimal {
  const fallbacks = arithmetic.of(search.fallback * BigInt(left));
  return arithmetic.round(arithmetic.add(gain, fallbacks), search.direction);
}

/**
 * The best rule's value, from what it gains by going on at the start. It may stop at once instead.
 */
export function valueAtStart<N>(search: Search, arithmetic: Arithmetic<N>, onward: N): Decimal {
  if (!isBound(search) && arithmetic.clearSign(onward) < 0)
    return valueOfStopping(search, search.choices);
  return valueOfGain(search, arithmetic, passValue(search, arithmetic, onward));
}

export function valueFrom(search: Search, appraise: Appraiser): Decimal {
  return appraise(startOf(search), ({ arithmetic, onward }) =>
    valueAtStart(search, arithmetic, onward),
  );
}

/** Plays by appraising each moment, as `decide` does. The appraiser must be a kept one. */
export function expertFrom(search: Search, appraise: Appraiser): Expert {
  return {
    play: (moment) =>
      appraise(moment, (appraisal) => chooseMove(search, appraisal, isShort(search, moment)), true),
    value: () => valueFrom(search, appraise),
  };
}

/**
 * The appraiser of a method in which one attempt of each stage serves every moment. Only the first
 * attempt can be refused, so that a live search is never refused midway.
 */
export function appraiserByStage(
  search: Search,
  use: Use,
  prepare: (stage: Stage) => Appraising | undefined,
): Appraiser {
  let isAdmitted = false;
  const attempts = byStage((stage) => {
    if (isAdmitted) search.budget.lift();
    const own = prepare(stage);
    isAdmitted ||= own !== undefined;
    return own;
  });
  const appraiser: Appraiser = (moment, question) =>
    firstAnswer(attempts, (appraise) => question(appraise(moment)));
  if (use === "kept") {
    appraiser(startOf(search), () => undefined);
    search.budget.lift();
  }
  return appraiser;
}
