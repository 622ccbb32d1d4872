// What waiting brings in a search for a score. This takes longer than the advice, and so follows it.
import { simulatePolicy } from "../../../src/scenario/index.js";
import type { Case } from "../model/scenario.js";
import { adviserOf } from "./advice.js";
import { cutoffsAhead } from "./outlook.js";

/** A share of so many plays has a standard error of at most 2.5 points. */
export const PLAYS = 400;

export interface Waiting {
  /** Entry p is the least result that p% of the plays do not exceed. */
  readonly quantiles: readonly number[];
  /** The share of plays that left a choice unused. */
  readonly unfilled: number;
  readonly cutoffs: ReturnType<typeof cutoffsAhead>;
}

export function waitingIn(own: Case): Waiting {
  // The seed is fixed, so that a search shows the same figures each time that it is opened.
  const plays = simulatePolicy({ ...own.scenario, ...own.search, trials: PLAYS, seed: 1 });
  return {
    quantiles: plays.quantiles.value,
    unfilled: plays.unfilled,
    cutoffs: own.marks ? [] : cutoffsAhead(own, adviserOf(own)),
  };
}
