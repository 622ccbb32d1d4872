import { toDouble } from "../../arithmetic/fraction.js";
import { smaller } from "../../arithmetic/integers.js";
import { tabulate } from "../../arithmetic/lists.js";
import { about, mismatch } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import { readInteger, readRankList } from "../../input/primitives.js";
import type { Payoffs, Sizes } from "../model/model.js";
import { isPossible } from "../model/sizes.js";
import { asFraction, type Digits, readAmount, readAmounts } from "./amounts.js";

// Reads a goal on ranks: `d`, or `payoffs` as a list or a function. Each becomes lists of what the
// ranks pay. Where the score is the goal, there is nothing to read here.

const MOST_RANKS = 10_000;
const LARGEST_D: Limit = {
  most: MOST_RANKS,
  wayOut: `the best ${MOST_RANKS} already give a lower bound on success`,
};
const LONGEST_LIST: Limit = {
  most: MOST_RANKS,
  wayOut:
    "cut the list where the later ranks can pay 0, or for the least mean rank use minimumRankStrategy",
};
const LARGEST_KNOWN_N: Limit = {
  most: MOST_RANKS,
  scope: "a function as payoffs",
  wayOut: `give the payoffs of the first ranks as a list of at most ${MOST_RANKS}, or for the least mean rank use minimumRankStrategy`,
};
const LARGEST_UNKNOWN_N: Limit = {
  most: 2000,
  scope: "a function as payoffs and a pool of unknown size",
  wayOut: `give payoffs as a list of at most ${MOST_RANKS}, or n as one number up to that`,
};

/** What the ranks pay, as it was written. The lists are as in {@link Payoffs}. */
export interface RankGoal extends Pick<Payoffs, "key" | "isFunction" | "unlisted"> {
  readonly lists: readonly (readonly Digits[])[];
}

const ONE: Digits = { digits: 1n, decimals: 0 };

const limitOf = ({ from, to }: Sizes): Limit => (from === to ? LARGEST_KNOWN_N : LARGEST_UNKNOWN_N);

function payoffFrom(payoffs: unknown, rank: number, size: number): Digits {
  const payoff = (payoffs as (rank: number, n: number) => unknown)(rank, size);
  return readAmount(() => `payoffs(${rank}, ${size})`, payoff);
}

function readLists(d: unknown, payoffs: unknown, sizes: Sizes): Digits[][] {
  if (d !== undefined) {
    checkLimit("d", readInteger("d", d, 1, sizes.to), LARGEST_D);
    return [new Array<Digits>(d as number).fill(ONE)];
  }
  if (typeof payoffs === "function") {
    checkLimit("the largest pool", sizes.to, limitOf(sizes));
    const listOf = (size: number): Digits[] =>
      tabulate(isPossible(sizes, size) ? size : 0, (index) => payoffFrom(payoffs, index + 1, size));
    return tabulate(sizes.to - sizes.from + 1, (offset) => listOf(sizes.from + offset));
  }
  if (!Array.isArray(payoffs)) throw wrongType("payoffs", "an array or a function", payoffs);
  checkLimit(
    "the length of payoffs",
    readRankList("payoffs", payoffs, sizes.to).length,
    LONGEST_LIST,
  );
  return [readAmounts("payoffs", payoffs)];
}

/**
 * Where a goal has too many ranks to list, gives a function for what a rank pays. No method can
 * solve for such a goal, but a game with a given rule can pay by it.
 */
function unlistedGoal(d: unknown, payoffs: unknown, sizes: Sizes): Payoffs["unlisted"] {
  // `readInteger` is there to throw for a `d` that is not whole, or is larger than the pool.
  if (typeof d === "number" && d > MOST_RANKS && readInteger("d", d, 1, sizes.to))
    return (rank) => Number(rank <= d);
  if (typeof payoffs === "function" && sizes.to > limitOf(sizes).most)
    return (rank, size) => toDouble(asFraction(payoffFrom(payoffs, rank, size)));
  if (!Array.isArray(payoffs) || payoffs.length <= MOST_RANKS) return undefined;
  const listed = readAmounts("payoffs", readRankList("payoffs", payoffs, sizes.to));
  return (rank) => (rank > listed.length ? 0 : toDouble(asFraction(listed[rank - 1])));
}

/**
 * What the ranks pay, or `undefined` where the score is the goal. A call that `solves` needs the
 * payoffs as lists.
 */
export function readRankGoal(
  caller: string,
  { d, payoffs, distribution }: Record<string, unknown>,
  sizes: Sizes,
  solves: boolean,
): RankGoal | undefined {
  if (d === undefined && payoffs === undefined) {
    if (distribution !== undefined) return undefined;
    throw mismatch("d", `${caller} needs d, payoffs or distribution, but got none`);
  }
  const key = d === undefined ? "payoffs" : "d";
  const unlisted = solves ? undefined : unlistedGoal(d, payoffs, sizes);
  // An unlisted goal gets a placeholder, since `payoffsOf` needs a list that is not empty.
  const lists = unlisted ? [[ONE]] : about(key, () => readLists(d, payoffs, sizes));
  return { key, isFunction: !unlisted && typeof payoffs === "function", lists, unlisted };
}

/** Puts a goal in whole units. `to` is the largest size of the pool. */
export function payoffsOf(goal: RankGoal, whole: (amount: Digits) => bigint, to: number): Payoffs {
  const lists = goal.lists.map((list) => list.map(whole));
  const last = lists[lists.length - 1];
  const falls = (list: readonly bigint[]): boolean =>
    list.every((payoff, index) => index === 0 || payoff <= list[index - 1]);
  // The ranks past the longest list pay 0, which is a rise if that list ends below 0.
  const endsWell = last.length === to || last[last.length - 1] >= 0n;
  const least = lists.reduce((low, list) => list.reduce(smaller, low), last[0]);
  const falling = !goal.unlisted && endsWell && lists.every(falls);
  return { ...goal, lists, depth: last.length, falling, least };
}
