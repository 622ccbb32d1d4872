import { about, mismatch } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import { readInteger, readRankList } from "../../input/primitives.js";
import type { Payoffs, Sizes } from "../model/model.js";
import { isPossible } from "../model/sizes.js";
import { type Digits, readAmount, readAmounts } from "./amounts.js";

const MOST_RANKS = 10_000;
const BEST: Limit = {
  most: MOST_RANKS,
  wayOut: `the best ${MOST_RANKS} already give a lower bound on success`,
};
const RANKS: Limit = {
  most: MOST_RANKS,
  wayOut:
    "cut the list where the later ranks can pay 0, or for the least mean rank use minimumRankStrategy",
};
const KNOWN_N: Limit = {
  most: MOST_RANKS,
  scope: "a function as payoffs",
  wayOut: `give the payoffs of the first ranks as a list of at most ${MOST_RANKS}, or for the least mean rank use minimumRankStrategy`,
};
const UNKNOWN_N: Limit = {
  most: 2000,
  scope: "a function as payoffs and a range as n",
  wayOut: `give payoffs as a list of at most ${MOST_RANKS}, or n as one number up to that`,
};

/** What the ranks pay, as it was written. The lists are as in {@link Payoffs}. */
export interface Goal {
  readonly key: Payoffs["key"];
  readonly isFunction: boolean;
  readonly lists: readonly (readonly Digits[])[];
}

function tabulate(payoff: (rank: number, n: number) => unknown, sizes: Sizes): Digits[][] {
  checkLimit("the largest n", sizes.to, sizes.from === sizes.to ? KNOWN_N : UNKNOWN_N);
  return Array.from({ length: sizes.to - sizes.from + 1 }, (_, offset) => {
    const size = sizes.from + offset;
    return Array.from({ length: isPossible(sizes, size) ? size : 0 }, (_, index) =>
      readAmount(() => `payoffs(${index + 1}, ${size})`, payoff(index + 1, size)),
    );
  });
}

function readBest(d: unknown, sizes: Sizes): Digits[][] {
  const count = readInteger("d", d, 1, sizes.to);
  checkLimit("d", count, BEST);
  return [new Array<Digits>(count).fill({ digits: 1n, decimals: 0 })];
}

function readPayoffs(payoffs: unknown, sizes: Sizes): Digits[][] {
  if (typeof payoffs === "function")
    return tabulate(payoffs as (rank: number, n: number) => unknown, sizes);
  if (!Array.isArray(payoffs)) throw wrongType("payoffs", "an array or a function", payoffs);
  checkLimit("the length of payoffs", readRankList("payoffs", payoffs, sizes.to).length, RANKS);
  return [readAmounts("payoffs", payoffs)];
}

/** What the ranks pay, or `undefined` where the score is the goal. */
export function readGoal(
  caller: string,
  { d, payoffs, distribution }: Record<string, unknown>,
  sizes: Sizes,
): Goal | undefined {
  if (d !== undefined && payoffs !== undefined)
    throw mismatch("payoffs", `${caller} needs one of d and payoffs, but got d and payoffs`);
  if (d !== undefined)
    return { key: "d", isFunction: false, lists: about("d", () => readBest(d, sizes)) };
  if (payoffs !== undefined)
    return {
      key: "payoffs",
      isFunction: typeof payoffs === "function",
      lists: about("payoffs", () => readPayoffs(payoffs, sizes)),
    };
  if (distribution !== undefined) return undefined;
  throw mismatch("d", `${caller} needs d, payoffs or distribution, but got none`);
}

/** The payoffs of a pool whose largest size is `to`. The last list is the longest. */
export function payoffsOf(goal: Goal, whole: (amount: Digits) => bigint, to: number): Payoffs {
  const lists = goal.lists.map((list) => list.map(whole));
  const last = lists[lists.length - 1];
  const falls = (list: readonly bigint[]): boolean =>
    list.every((payoff, index) => index === 0 || payoff <= list[index - 1]);
  // The ranks past a list pay 0, which must not be a rise.
  const endsWell = last.length === to || last[last.length - 1] >= 0n;
  let least = last[0];
  for (const list of lists) for (const payoff of list) if (payoff < least) least = payoff;
  return {
    key: goal.key,
    isFunction: goal.isFunction,
    depth: last.length,
    lists,
    falling: endsWell && lists.every(falls),
    least,
  };
}
