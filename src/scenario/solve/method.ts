import type { Decimal } from "decimal.js";
import { fraction } from "../../arithmetic/fraction.js";
import { tenTo } from "../../arithmetic/integers.js";
import { roundFraction } from "../../arithmetic/round.js";
import type { Budget } from "../model/budget.js";
import { type Moment, type Player, type Search, startOf } from "../model/model.js";
import type { Rule } from "../model/rule.js";
import type { PolicyOutcomes } from "../types/play.js";
import type { Arithmetic } from "./arithmetic.js";
import { type Attempt, byStage, firstAnswer } from "./attempts.js";
import { type Appraisal, chooseMove, isBound, isShort, passValue } from "./choose.js";

/** The best rule's values in one attempt, at a moment with a choice left. It walks back no further than it is asked to. */
export type Appraising = (moment: Moment) => Appraisal;

/** Puts a question to the cheapest appraisal of a moment that can answer it. The moment has at least one choice left. A question that `isRough` wants only the move. */
export type Appraiser = <Answer>(
  moment: Moment,
  question: (appraisal: Appraisal) => Answer,
  isRough?: boolean,
) => Answer;

/** What an appraiser is for: the value at the start, one moment of a live search, or any number of them. */
export type Use = "start" | "once" | "kept";

/** The best rule's value, with the rule itself if it is plain data. */
export interface Solution {
  readonly value: Decimal;
  readonly rule?: Rule;
  /** With rounds or departures: whether no rule earns more. */
  readonly exact?: boolean;
}

/** The best rule as it is played. */
export interface Expert {
  readonly play: Player;
  readonly value: () => Decimal;
}

/**
 * All that the public calls need for one kind of search. Each part estimates its own work before it
 * starts, and computes under an arithmetic that holds its error bound.
 */
export interface Method<Kind extends Search> {
  /** The best rule as plain data, to be told or drawn, where there is such a rule. */
  plainRule?(search: Kind, budget: Budget): Rule | undefined;
  solve(search: Kind, budget: Budget): Solution;
  /** The value of a given rule, or `undefined` where only playing can judge it. */
  judge(search: Kind, budget: Budget, rule: Rule): Decimal | undefined;
  /** The outcomes of a given rule, or else of the best one. */
  outcomes(search: Kind, budget: Budget, rule: Rule | undefined): PolicyOutcomes;
  appraiser(search: Kind, budget: Budget, use: Use): Appraiser;
  /** Only where there is a quicker way than {@link expertFrom}. */
  expert?(search: Kind, budget: Budget): Expert;
}

/** The fallbacks of `left` choices, in the caller's terms. */
export function valueOfStopping(
  { fallback, direction, units, precision }: Search,
  left: number,
): Decimal {
  return roundFraction(
    fraction(direction * fallback * BigInt(left), tenTo(units.decimals)),
    precision,
  );
}

/** A gain over the fallbacks of `left` choices, as a value in the caller's terms. */
export function valueOfGain<N>(
  search: Search,
  arithmetic: Arithmetic<N>,
  gain: N,
  left: number,
): Decimal {
  return arithmetic.round(
    arithmetic.add(gain, arithmetic.of(search.fallback * BigInt(left))),
    search.direction,
  );
}

/** The best rule's value, from what it gains by seeing the first candidate. */
export function valueAtStart<N>(search: Search, arithmetic: Arithmetic<N>, onward: N): Decimal {
  const { choices } = search;
  if (!isBound(search) && arithmetic.clearSign(onward) < 0) return valueOfStopping(search, choices);
  return valueOfGain(search, arithmetic, passValue(search, arithmetic, onward), choices);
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

/** The appraiser of a method whose attempts each cover every moment. Only the first can be refused. */
export function appraiserByStage(
  search: Search,
  budget: Budget,
  use: Use,
  prepare: (attempt: Attempt) => Appraising | undefined,
): Appraiser {
  const attempts = byStage(search.precision, budget, (attempt) => {
    if (!attempt.first) budget.lift();
    return prepare(attempt);
  });
  const appraiser: Appraiser = (moment, question) =>
    firstAnswer(attempts, (appraise) => question(appraise(moment)));
  if (use === "kept") {
    appraiser(startOf(search), () => undefined);
    budget.lift();
  }
  return appraiser;
}
