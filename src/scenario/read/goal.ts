import { toDouble } from "../../arithmetic/fraction.js";
import { tabulate } from "../../arithmetic/lists.js";
import { about, mismatch } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import { readInteger, readRankList } from "../../input/primitives.js";
import type { Payoffs, Sizes } from "../model/model.js";
import { isPossible } from "../model/sizes.js";
import { asFraction, type Digits, readAmount, readAmounts } from "./amounts.js";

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
  scope: "a function as payoffs and a pool of unknown size",
  wayOut: `give payoffs as a list of at most ${MOST_RANKS}, or n as one number up to that`,
};

/** What the ranks pay, as it was written. The lists are as in {@link Payoffs}. */
export interface Goal {
  readonly key: Payoffs["key"];
  readonly isFunction: boolean;
  readonly lists: readonly (readonly Digits[])[];
  readonly unlisted?: Payoffs["unlisted"];
}

const limitOf = ({ from, to }: Sizes): Limit => (from === to ? KNOWN_N : UNKNOWN_N);

function tableOf(payoff: (rank: number, n: number) => unknown, sizes: Sizes): Digits[][] {
  checkLimit("the largest pool", sizes.to, limitOf(sizes));
  return tabulate(sizes.to - sizes.from + 1, (offset) => {
    const size = sizes.from + offset;
    return tabulate(isPossible(sizes, size) ? size : 0, (index) =>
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
    return tableOf(payoffs as (rank: number, n: number) => unknown, sizes);
  if (!Array.isArray(payoffs)) throw wrongType("payoffs", "an array or a function", payoffs);
  checkLimit("the length of payoffs", readRankList("payoffs", payoffs, sizes.to).length, RANKS);
  return [readAmounts("payoffs", payoffs)];
}

/** A goal that is too long to be solved for, as a function. A game can still pay by it. */
function unlistedGoal(d: unknown, payoffs: unknown, sizes: Sizes): Payoffs["unlisted"] {
  if (typeof d === "number" && d > MOST_RANKS && readInteger("d", d, 1, sizes.to))
    return (rank) => Number(rank <= d);
  const isLong = Array.isArray(payoffs)
    ? payoffs.length > MOST_RANKS
    : typeof payoffs === "function" && sizes.to > limitOf(sizes).most;
  if (!isLong) return undefined;
  const listed =
    Array.isArray(payoffs) && readAmounts("payoffs", readRankList("payoffs", payoffs, sizes.to));
  const call = payoffs as (rank: number, n: number) => unknown;
  return (rank, size) => {
    const amount = listed
      ? listed.at(rank - 1)
      : readAmount(() => `payoffs(${rank}, ${size})`, call(rank, size));
    return amount ? toDouble(asFraction(amount)) : 0;
  };
}

/** What the ranks pay, or `undefined` where the score is the goal. */
export function readGoal(
  caller: string,
  { d, payoffs, distribution }: Record<string, unknown>,
  sizes: Sizes,
  solves: boolean,
): Goal | undefined {
  const unlisted = solves ? undefined : unlistedGoal(d, payoffs, sizes);
  if (unlisted)
    return {
      key: d ? "d" : "payoffs",
      isFunction: false,
      lists: [[{ digits: 1n, decimals: 0 }]],
      unlisted,
    };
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
    unlisted: goal.unlisted,
    falling: !goal.unlisted && endsWell && lists.every(falls),
    least,
  };
}
