// What waiting brings in a search for a score. This takes longer than the advice, and so follows it.
import { type PlayOptions, simulatePolicy } from "../../../src/scenario/index.js";
import { lawOfPrices } from "../model/law.js";
import type { Plays } from "../model/plays.js";
import type { Case } from "../model/scenario.js";
import { adviserOf, type Step } from "./advice.js";
import { cutoffsAhead } from "./outlook.js";

export interface Waiting extends Plays {
  /** Entry p is the least result that p% of the plays do not exceed. */
  readonly quantiles: readonly number[];
  /** The share of plays that left a choice unused. */
  readonly unfilled: number;
  readonly cutoffs: ReturnType<typeof cutoffsAhead>;
}

/** The beliefs of a searcher who takes the market to be just as it seems now, and learns no more. */
function settledBeliefs(
  { scenario, usual, top }: Case,
  market: Step["market"],
): PlayOptions["assumed"] {
  const mean = usual.reduce((sum, price) => sum + Number(price), 0) / usual.length;
  const moved = usual.map(
    (price) => `${mean + market.shift + market.spreadFactor * (Number(price) - mean)}`,
  );
  const rates = scenario.rounds ? (scenario.arrivals as readonly { poisson: number }[]) : undefined;
  return {
    ...(!top && { distribution: lawOfPrices(moved).distribution, meanError: 0, spreadError: 0 }),
    ...(rates && {
      arrivals: rates.map(({ poisson }) => ({
        poisson: Number((poisson * market.rateFactor).toPrecision(4)),
      })),
      rateError: 0,
    }),
  };
}

export function waitingIn(own: Case & Plays & Pick<Step, "market">): Waiting {
  const { scenario, search, trials, keepsLearning, market } = own;
  const assumed = keepsLearning ? undefined : settledBeliefs(own, market);
  // The seed is fixed, so that a search shows the same figures each time that it is opened.
  const plays = simulatePolicy({ ...scenario, ...search, assumed, trials, seed: 1 });
  return {
    trials,
    keepsLearning,
    quantiles: plays.quantiles.value,
    unfilled: plays.unfilled,
    cutoffs: own.top ? [] : cutoffsAhead(own, adviserOf(own)),
  };
}
