import { firstTrue } from "../../../src/arithmetic/first-true.js";
import type { Wishes } from "./plan.js";

// How much of a search the page can solve in about a second: how long its rounds are, how many it
// keeps within reach, and how much of the past it uses. The same answers always give the same sizes.

/** The work of a second, in states that are updated once. */
const MOST_WORK = 6e7;

/** How many values a phone is asked to hold. Each takes 8 bytes. */
const MOST_VALUES = 1.2e7;

/** What one step costs beside its states, in the same units. */
const WORK_OF_STEP = 300;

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

function choose(n: number, k: number): number {
  let ways = 1;
  for (let taken = 1; taken <= Math.min(k, n - k); taken++) ways = (ways * (n - taken + 1)) / taken;
  return k > n ? 0 : ways;
}

/** About how many rows of values a walk keeps, and how many steps it takes. */
function extentOf(
  { deadline, to, goal }: Wishes,
  horizon: number,
): { rows: number; steps: number } {
  if (!deadline) return { rows: to, steps: 3 * to };
  const [rounds, total] = [Math.min(horizon + 1, deadline.days), deadline.days * deadline.perDay];
  const rows = rounds * (goal.distribution ? 1 : 5 + 7 * Math.sqrt(total));
  return { rows, steps: rows * (6 + total / rounds + 5 * Math.sqrt(total / rounds)) };
}

function statesOf(
  { goal, fallback, must, cost }: Wishes,
  shortlist: number | undefined,
  used: number,
): number {
  if (goal.distribution)
    return 2 * choose(new Set(goal.distribution).size + (shortlist ?? 0), shortlist ?? 0);
  const depth = goal.d ?? goal.payoffs.length;
  const boards = choose(used + depth, depth);
  if (shortlist === undefined) return boards * Math.max(1, depth / 5);
  // Where a poor candidate can be worth an offer, each one within reach is counted too, at more cost.
  const countsAll =
    Number(fallback ?? 0) < 0 || (must && (Number(cost) > 0 || goal.payoffs !== undefined));
  let patterns = 0;
  for (let size = 0; size <= Math.min(shortlist, depth); size++)
    patterns += choose(depth, size) * (countsAll ? 2 * (shortlist - size + 1) : 1);
  return boards * patterns * Math.max(1, depth / 3);
}

export function sizesFor(wishes: Wishes, listings: number): Sizes {
  const { goal, choices, deadline, stay } = wishes;
  const fits = (horizon: number, shortlist: number | undefined, used: number): boolean => {
    const [{ rows, steps }, states] = [
      extentOf(wishes, horizon),
      choices * statesOf(wishes, shortlist, used),
    ];
    return rows * (states + 100) <= MOST_VALUES && steps * (states + WORK_OF_STEP) <= MOST_WORK;
  };
  const longest = Math.max(choices + 2, goal.d ?? goal.payoffs?.length ?? 0);
  let shortlist = deadline || stay !== undefined ? Math.min(longest, choices + 30) : undefined;
  const horizon =
    HORIZONS.find((own) => fits(own, shortlist && Math.min(shortlist, choices + 1), 0)) ??
    HORIZONS[HORIZONS.length - 1];
  while (shortlist !== undefined && shortlist > choices && !fits(horizon, shortlist, 0))
    shortlist--;
  const used = firstTrue(1, listings, (own) => !fits(horizon, shortlist, own)) - 1;
  return { horizon, shortlist, used };
}
