import { clamp, sumOf } from "../../../arithmetic/lists.js";
import { checkLimit, type Limit } from "../../../input/limits.js";
import { type WayOut, weightOf } from "../../model/budget.js";
import { type Payoffs, type RankSearch, ranksIn, type Search } from "../../model/model.js";
import {
  addSpan,
  type Move,
  type Rule,
  type Span,
  type Stretch,
  widthOf,
} from "../../model/rule.js";
import { bitsOfFactors } from "../../model/sizes.js";
import { longestJump, normOf, termsOf } from "./jump.js";
import type { Rewards } from "./vector.js";

// The estimate of the work of a walk on ranks, in the units of model/budget.ts. The walk is counted
// in passes over its vector, where a pass is one step or one term of a jump. The factors are
// measured.

/**
 * Where a rule takes anyone, the number of ranks with an offer changes at each position, so the
 * walk cannot jump.
 */
export const ANYONE_IN_A_ROW: Limit = {
  most: 1e6,
  wayOut:
    "such a stretch is walked one position at a time, so lower n, narrow the ranks or raise fallback",
};

export function checkAnyoneStretch(length: number, key: string): void {
  checkLimit(
    "the number of positions in a row at which a rule takes anyone",
    length,
    ANYONE_IN_A_ROW,
    key,
  );
}

/**
 * The most positions in a row at which a rule takes anyone, with some number of choices left.
 * Positions up to `depth` are not counted, since a walk steps through those in any case.
 */
export function longestAnyoneStretch({ stretches }: Rule, depth: number): number {
  const spans: Span[] = [];
  for (const { first, last, runs, quits } of [...new Set(stretches)].flat()) {
    for (const [best, worst] of quits ? [] : runs) {
      // A run takes anyone at the positions whose worst rank it holds.
      const [from, to] = [Math.max(best, first, depth + 1), Math.min(worst, last)];
      if (from <= to) spans.push([from, to]);
    }
  }
  const joined: Span[] = [];
  for (const span of spans.sort((a, b) => a[0] - b[0])) addSpan(joined, span);
  return joined.reduce((most, [from, to]) => Math.max(most, to - from + 1), 0);
}

/** A discount makes the matrix of a step depend on the position, so the walk cannot jump. */
export function isDiscounted({ discount }: Pick<Search, "discount">): boolean {
  return discount.denominator > 1n;
}

/**
 * The mean work of one pass in bigints, in updates. A pass has 4 of its own. It has one for each
 * rank that can have arisen, or 1.3 where the pool may end. For each choice it has 2, and one more
 * for each rank whose gain the best rule tests.
 */
export function costOfPass(
  search: Search,
  payoffs: Payoffs | undefined,
  bits: number,
  isBest: boolean,
): number {
  const { choices, sizes } = search;
  const depth = payoffs?.depth ?? 0;
  const arisen = depth * (1 - depth / (2 * sizes.to));
  const ranks =
    (sizes.from < sizes.to ? 1.3 * depth : arisen) * weightOf(bits, sizes.shape ? bits : 0);
  const tested = !isBest ? 0 : payoffs?.falling ? 2 : 0.7 * arisen;
  return 4 + ranks + choices * (2 + tested) * weightOf(bits, bitsOfFactors(search));
}

/** The work of looking through one run of ranks at one position. */
const COST_OF_RUN = 0.1;

export function costOfRuns(moves: readonly Move[]): number {
  return sumOf(moves, ({ runs }) => runs.length) * COST_OF_RUN;
}

/**
 * The work of one step in doubles: a fixed part, a part for each rank, and a part for each choice.
 */
export function costOfDoubleStep({ payoffs, choices }: RankSearch): number {
  const ranks = payoffs.depth * (1 + choices * (payoffs.falling ? 0.5 : 2));
  return 0.06 + 0.012 * ranks + 0.04 * choices;
}

/**
 * How many steps and jumps take a walk from `last` to `first` if no decision changes, and the
 * number of terms in each jump. Near the start of the pool, jumps are too short to pay.
 */
function stepsAndJumps(
  first: number,
  last: number,
  norm: number,
  bits: number,
): [steps: number, jumps: number, terms: number] {
  const share = longestJump(1e15, norm) / 1e15;
  if (share === 0) return [last - first + 1, 0, 0];
  const terms = termsOf(1e15, share * 1e15, bits);
  const stepped = clamp((2 * terms) / share, first, last);
  return [stepped - first, 1 + Math.log(last / stepped) / share, terms];
}

/**
 * About how much work it takes to follow a given rule with these rewards, or else to find the best
 * rule.
 */
export function workOfWalk(
  search: Search,
  rewards: Pick<Rewards, "payoffs" | "discount">,
  bits: number,
  rule?: Rule,
): number {
  const { sizes, choices } = search;
  const { depth = 0, lists = [] } = rewards.payoffs ?? {};
  const shared = new Set<readonly Stretch[]>(
    rule?.stretches ?? [[{ first: 1, last: sizes.to, runs: [[1, depth]], quits: false }]],
  );
  // The walk steps through sizes that have their own chances or payoffs. With a discount, it steps
  // through every position.
  const hasOwn = sizes.shape !== undefined || lists.length > 1;
  let passes = isDiscounted(rewards) ? sizes.to : hasOwn ? sizes.to - sizes.from : 0;
  // For each number of choices left, the best rule starts to offer to each rank at one position.
  // Finding such a position takes about 0.6 passes for each bit.
  if (!rule) passes += 0.6 * choices * (depth + 1) * bits;
  let runsSeen = 0;
  for (const { first, last, runs, quits } of [...shared].flat()) {
    const offered = quits ? [] : runs;
    // These are the positions at which the rule takes anyone, which are stepped through.
    const growing = sumOf(offered, ([best, worst]) =>
      Math.max(Math.min(worst, last) - Math.max(best, first, depth + 1) + 1, 0),
    );
    const norm = normOf(depth, widthOf(offered, last));
    const [steps, jumps, terms] = stepsAndJumps(first, last, norm, bits);
    const segments = isDiscounted(rewards) ? Infinity : steps + jumps;
    passes += growing + Math.min(steps + terms * jumps, last - first + 1);
    runsSeen += Math.min(growing + segments, last - first + 1) * offered.length;
  }
  const pass = costOfPass(search, rewards.payoffs, bits, !rule);
  return Math.min(passes, sizes.to) * pass + (COST_OF_RUN * runsSeen * choices) / shared.size;
}

/** What to lower where a walk over ranks is too much work. */
export function wayOutOfRanks(search: RankSearch, given: boolean): WayOut {
  const { payoffs, choices, precision, sizes } = search;
  const words = `lower n, choices, precision${given ? ", the width of a window" : ""} or ${ranksIn(payoffs)}`;
  if (isDiscounted(search) && sizes.to > 1e6)
    return { key: "n", words: `with a discount every position is walked, so ${words}` };
  if (precision > 200) return { key: "precision", words };
  if (given && Math.max(choices, payoffs.depth) <= 30) return { key: "windows", words };
  return { key: choices > payoffs.depth ? "choices" : payoffs.key, words };
}
