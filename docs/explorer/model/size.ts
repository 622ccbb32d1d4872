import { firstTrue } from "../../../src/arithmetic/first-true.js";
import { fits } from "../../../src/scenario/compose/fits.js";
import { mayBeRefused, type Wishes } from "./plan.js";
import { scenarioOf } from "./scenario.js";

// How much of a search the page can solve in about a second, by the library's own estimate: how
// long its rounds are, and how much of the past it uses. The same answers always give the same sizes.

/** The work of a second, and what a phone is asked to hold. */
const MOST = { work: 6e6, bytes: 1e8 };

/** The numbers of rounds that are tried where the goal is a place, from the most. */
const HORIZONS = [30, 20, 12, 8, 5];

/** The parts of a plan that are chosen here. */
export interface Sizes {
  /** The most rounds that lie ahead. */
  readonly horizon: number;
  readonly shortlist: number | undefined;
  /** How many old listings are used. */
  readonly used: number;
}

/** Whether a search fits with these sizes, even after the worst run of luck. */
function fitsWith(wishes: Wishes, { horizon, shortlist, used }: Sizes): boolean {
  const scenario = scenarioOf({ ...wishes, horizon, shortlist, past: [], listings: [] });
  // With a penalty the search is solved twice, to tell the chance of ending with nobody.
  const times = wishes.isPenalty ? 2 : 1;
  const allowed = { work: MOST.work / times, bytes: MOST.bytes / times };
  return fits({ ...scenario, ...(used > 0 && { past: used }) }, "unlucky decider", allowed);
}

export function sizesFor(wishes: Wishes, listings: number): Sizes {
  const { goal, choices, deadline, stay } = wishes;
  // One choice, or no going back, is solved for each day of a year. The rest costs more a round.
  if (goal.usual)
    return { horizon: choices > 1 && stay !== undefined ? 30 : 366, shortlist: undefined, used: 0 };
  const longest = Math.max(choices + (mayBeRefused(wishes) ? 3 : 2), goal.d ?? goal.payoffs.length);
  let shortlist = deadline || stay !== undefined ? Math.min(longest, choices + 12) : undefined;
  const isSmall = (horizon: number, used: number = 0): boolean =>
    fitsWith(wishes, { horizon, shortlist, used });
  const horizon = (deadline && HORIZONS.find((own) => isSmall(own))) ?? Math.min(...HORIZONS);
  while (shortlist !== undefined && shortlist > choices && !isSmall(horizon)) shortlist--;
  return { horizon, shortlist, used: firstTrue(1, listings, (own) => !isSmall(horizon, own)) - 1 };
}
