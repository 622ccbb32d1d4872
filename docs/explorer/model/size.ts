import { firstTrue } from "../../../src/arithmetic/first-true.js";
import { boardSpace } from "../../../src/scenario/methods/tables/boards/space.js";
import { errorsAllowed } from "../../../src/scenario/methods/tables/omitted.js";
import { reachSpace } from "../../../src/scenario/methods/tables/reach/space.js";
import { planFor, type Table } from "../../../src/scenario/methods/tables/plan.js";
import { type RankSearch, startOf } from "../../../src/scenario/model/model.js";
import { readScenario } from "../../../src/scenario/read/scenario.js";
import { mayBeRefused, type Plan, type Wishes } from "./plan.js";
import { ifAffordable, scenarioOf } from "./scenario.js";

// How much of a search for a rank the page can solve in about a second, by the library's own estimate: how
// long its rounds are, and how much of the past it uses. The same answers always give the same sizes.

/** The work of a second, and what a phone is asked to hold. */
const MOST = { work: 6e6, bytes: 1e8 };

/** The numbers of rounds that are tried, from the most. */
const HORIZONS = [30, 20, 12, 8, 5];

/** The parts of a plan that are chosen here. */
export interface Sizes {
  /** The most rounds that lie ahead. */
  readonly horizon: number;
  readonly shortlist: number | undefined;
  /** How many old listings are used. */
  readonly used: number;
}

/** Gives a test of whether a plan fits with so many old listings, even where bad luck lets no level be cut. */
function fitterOf(plan: Plan): (past: number) => boolean {
  const model = ifAffordable(
    () => readScenario("optimalPolicy", { ...scenarioOf(plan) }).model as RankSearch,
  );
  return (past) => {
    if (!model) return false;
    const search = { ...model, past, sight: { ...model.sight, pastSize: past } };
    const own = plan.shortlist
      ? reachSpace(search)
      : boardSpace(search, { places: model.payoffs.depth, counts: 0 });
    const [family, start] = [{ ...own, cutter: undefined }, startOf(search)];
    const walk = planFor<Table>(family, start, errorsAllowed(own.errorScale).fine / 1e5);
    const { work, bytes } = walk.cost(walk.numbers("doubles", start), 0, true);
    // With a penalty the search is solved twice, to tell the chance of ending with nobody.
    const times = plan.isPenalty ? 2 : 1;
    return times * work <= MOST.work && times * bytes <= MOST.bytes;
  };
}

export function sizesFor(wishes: Wishes, listings: number): Sizes {
  const { goal, choices, deadline, stay } = wishes;
  // Cutoffs take each day of a year and everyone within reach. Several choices with going back need a table.
  if (goal.distribution)
    return {
      horizon: choices > 1 && stay !== undefined ? 12 : 366,
      shortlist: undefined,
      used: 0,
    };
  const longest = Math.max(choices + (mayBeRefused(wishes) ? 3 : 2), goal.d ?? goal.payoffs.length);
  let shortlist = deadline || stay !== undefined ? Math.min(longest, choices + 12) : undefined;
  const fitter = (horizon: number): ReturnType<typeof fitterOf> =>
    fitterOf({ ...wishes, horizon, shortlist, past: [], listings: [] });
  const horizon =
    (deadline && HORIZONS.find((own) => fitter(own)(0))) ?? HORIZONS[HORIZONS.length - 1];
  while (shortlist !== undefined && shortlist > choices && !fitter(horizon)(0)) shortlist--;
  const fits = fitter(horizon);
  return { horizon, shortlist, used: firstTrue(1, listings, (own) => !fits(own)) - 1 };
}
