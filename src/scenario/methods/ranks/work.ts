import { about } from "../../../input/errors.js";
import { checkLimit, type Limit } from "../../../input/limits.js";
import { type WayOut, weightOf } from "../../model/budget.js";
import type { Payoffs, RankSearch, Search } from "../../model/model.js";
import { type Move, type Rule, widthOf } from "../../model/rule.js";
import { bitsOfFactors } from "../../model/sizes.js";
import { longestJump, normOf, termsOf } from "./jump.js";
import type { Rewards } from "./vector.js";

const ANYONE: Limit = {
  most: 1e6,
  wayOut:
    "such a stretch is walked one position at a time, so lower n, narrow the ranks or raise fallback",
};

export function checkAnyoneStretch(length: number, key: string): void {
  if (length <= ANYONE.most) return;
  about(key, () => {
    checkLimit("the number of positions in a row at which a rule takes anyone", length, ANYONE);
  });
}

/** A discount makes the matrix of a step depend on the position, so the walk cannot jump. */
export function isDiscounted({ discount }: Pick<Search, "discount">): boolean {
  return discount.denominator > 1n;
}

/**
 * The work of one step in bigints at a position, or of one term of a jump from there. It has 4 updates of its own, one
 * for each rank (1.3 where the pool may end), and for each choice 2 and one for each rank that is tested.
 */
export function costOfPass(
  search: Search,
  payoffs: Payoffs | undefined,
  bits: number,
  deciding: boolean,
  position: number,
): number {
  const { choices, sizes } = search;
  const depth = payoffs?.depth ?? 0;
  const listed = sizes.from < sizes.to ? 1.3 * depth : Math.min(depth, position);
  const tested = !deciding ? 0 : payoffs?.falling ? 2 : Math.min(depth, position) * 0.7;
  const ranks = listed * weightOf(bits, sizes.shape ? bits : 0);
  return 4 + ranks + choices * (2 + tested) * weightOf(bits, bitsOfFactors(search));
}

/** The work of looking through one run of ranks at one position. */
const COST_OF_RUN = 0.1;

export function costOfRuns(moves: readonly Move[]): number {
  return moves.reduce((sum, { runs }) => sum + runs.length, 0) * COST_OF_RUN;
}

/** The work of one step in doubles: its own, that of moving and offering to each rank, and that of each choice. */
export function costOfDoubleStep({ payoffs, choices }: RankSearch): number {
  return (
    0.06 + 0.012 * payoffs.depth * (1 + choices * (payoffs.falling ? 0.5 : 2)) + 0.04 * choices
  );
}

/** The steps and jumps that take a walk from `last` to `first`, and their terms, if no decision changes. */
function passesOver(
  first: number,
  last: number,
  norm: number,
  bits: number,
): { segments: number; passes: number } {
  const all = last - first + 1;
  const share = longestJump(1e15, norm) / 1e15;
  if (share === 0) return { segments: all, passes: all };
  const terms = termsOf(1e15, share * 1e15, bits);
  const stepped = Math.min(Math.max((2 * terms) / share, first), last);
  const jumps = 1 + Math.log(last / stepped) / share;
  return {
    segments: Math.min(all, stepped - first + jumps),
    passes: Math.min(all, stepped - first + terms * jumps),
  };
}

/** The sizes that are walked one at a time. */
function singleSizes({ sizes }: Search, payoffs: Payoffs | undefined): number {
  return sizes.shape || (payoffs?.lists.length ?? 1) > 1 ? sizes.to - sizes.from : 0;
}

/** The mean work of a pass, which is less at the positions below the number of ranks that pay. */
function meanPass(
  search: Search,
  payoffs: Payoffs | undefined,
  bits: number,
  deciding: boolean,
): number {
  const depth = payoffs?.depth ?? 0;
  return costOfPass(search, payoffs, bits, deciding, depth * (1 - depth / (2 * search.sizes.to)));
}

/** About how much work finding the best rule takes. Each rank's offers begin once for each `left`, and finding where takes about 0.6 passes a bit. */
export function workOfBest(search: RankSearch, bits: number): number {
  const { sizes, payoffs, choices } = search;
  const { depth } = payoffs;
  const passes = isDiscounted(search)
    ? sizes.to
    : singleSizes(search, payoffs) +
      passesOver(1, sizes.to, normOf(depth, depth), bits).passes +
      0.6 * choices * (depth + 1) * bits;
  return Math.min(passes, sizes.to) * meanPass(search, payoffs, bits, true);
}

/** About how much work following a rule takes, for these payoffs and this discount. */
export function workOfRule(
  search: Search,
  rewards: Pick<Rewards, "payoffs" | "discount">,
  rule: Rule,
  bits: number,
): number {
  const { payoffs } = rewards;
  const depth = payoffs?.depth ?? 0;
  const pass = meanPass(search, payoffs, bits, false);
  let [passes, runWork] = [singleSizes(search, payoffs), 0];
  const shared = new Set(rule.stretches);
  for (const stretches of shared) {
    for (const { first, last, runs, quits } of stretches) {
      const offered = quits ? [] : runs;
      let growing = 0;
      for (const [best, worst] of offered) {
        const length = Math.max(Math.min(worst, last) - Math.max(best, first, depth + 1) + 1, 0);
        checkAnyoneStretch(length, "windows");
        growing += length;
      }
      const own = passesOver(first, last, normOf(depth, widthOf(offered, last)), bits);
      const segments = isDiscounted(rewards) ? Infinity : growing + own.segments;
      passes += growing + own.passes;
      runWork += Math.min(segments, last - first + 1) * offered.length * COST_OF_RUN;
    }
  }
  const steps = isDiscounted(rewards) ? search.sizes.to : Math.min(passes, search.sizes.to);
  return steps * pass + (runWork * search.choices) / shared.size;
}

/** What to lower where a walk over ranks is too much work. */
export function wayOutOf(search: RankSearch, given: boolean): WayOut {
  const { payoffs, choices, precision, sizes } = search;
  const ranks = payoffs.key === "d" ? "d" : "the number of payoffs";
  const words = `lower n, choices, precision${given ? ", the width of a window" : ""} or ${ranks}`;
  if (isDiscounted(search) && sizes.to > 1e6)
    return { key: "n", words: `with a discount every position is walked, so ${words}` };
  if (precision > 200) return { key: "precision", words };
  if (given && Math.max(choices, payoffs.depth) <= 30) return { key: "windows", words };
  return { key: choices > payoffs.depth ? "choices" : payoffs.key, words };
}
