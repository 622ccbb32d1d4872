import { checkLimit, type Limit } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import { readArray, readInteger, readRankList } from "../../input/primitives.js";
import type { Payoffs, Sizes } from "../core/model.js";
import { isPossible } from "../core/sizes.js";
import { readAmount, readAmounts, type Written } from "./amounts.js";

const GOALS = ["d", "payoffs", "distribution"] as const;
const RANKS: Limit = { most: 2000, wayOut: "let the later ranks pay 0" };
const FUNCTION_N: Limit = {
  most: 2000,
  scope: "a function as payoffs",
  wayOut: "give payoffs as a list",
};
const SCORES: Limit = { most: 1e6, wayOut: "take a random sample of it" };

/** What pays, as it was written: a distribution, or lists as in {@link Payoffs}. */
export interface WrittenGoal {
  readonly kind: "ranks" | "scores";
  readonly lists: readonly (readonly Written[])[];
}

function tabulate(payoff: (rank: number, n: number) => unknown, sizes: Sizes): Written[][] {
  checkLimit("the largest n", sizes.to, FUNCTION_N);
  return Array.from({ length: sizes.to - sizes.from + 1 }, (_, offset) => {
    const size = sizes.from + offset;
    return Array.from({ length: isPossible(sizes, size) ? size : 0 }, (_, index) =>
      readAmount(() => `payoffs(${index + 1}, ${size})`, payoff(index + 1, size)),
    );
  });
}

export function readGoal(
  caller: string,
  options: Record<string, unknown>,
  sizes: Sizes,
): WrittenGoal {
  const given = GOALS.filter((key) => options[key] !== undefined);
  if (given.length !== 1) {
    const got = given.length === 0 ? "none" : given.join(" and ");
    throw new TypeError(`${caller} needs one of d, payoffs and distribution, but got ${got}`);
  }
  const { d, payoffs, distribution } = options;
  if (distribution !== undefined) {
    const entries = readArray("distribution", distribution);
    if (entries.length === 0)
      throw new RangeError("distribution must have at least 1 score, but has 0");
    checkLimit("the length of distribution", entries.length, SCORES);
    return { kind: "scores", lists: [readAmounts("distribution", entries)] };
  }
  if (d !== undefined) {
    const count = readInteger("d", d, 1, sizes.to);
    checkLimit("d", count, RANKS);
    return { kind: "ranks", lists: [new Array<Written>(count).fill({ digits: 1n, places: 0 })] };
  }
  if (typeof payoffs === "function") {
    return {
      kind: "ranks",
      lists: tabulate(payoffs as (rank: number, n: number) => unknown, sizes),
    };
  }
  if (!Array.isArray(payoffs)) throw wrongType("payoffs", "an array or a function", payoffs);
  checkLimit("the length of payoffs", readRankList("payoffs", payoffs, sizes.to).length, RANKS);
  return { kind: "ranks", lists: [readAmounts("payoffs", payoffs)] };
}

/** The payoffs of a pool whose largest size is `to`. The last list is the longest. */
export function payoffsOf(lists: readonly (readonly bigint[])[], to: number): Payoffs {
  const depth = lists[lists.length - 1].length;
  const falls = (list: readonly bigint[]): boolean =>
    list.every((payoff, index) => index === 0 || payoff <= list[index - 1]);
  // The ranks past a list pay 0, which must not be a rise.
  const endsWell = depth === to || lists[0][depth - 1] >= 0n;
  return { depth, lists, falling: endsWell && lists.every(falls) };
}
