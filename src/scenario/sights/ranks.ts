import { larger, smaller } from "../../arithmetic/integers.js";
import { once, remembered } from "../../arithmetic/remembered.js";
import { inDoubles } from "../model/law.js";
import { type Payoffs, payoffsAt, type Sizes, type Units } from "../model/model.js";
import type { Sight } from "../model/sight.js";
import { misfitOfPast } from "./fit.js";
import { standingAfter } from "./merits.js";
import { dealRanks } from "./shuffle.js";

/** The parts of a sight that say what a hire pays. */
export type Pay = Pick<
  Sight,
  "goal" | "paysScores" | "depth" | "paysBySize" | "isMonotone" | "payoffRange" | "payoffOf"
>;

/** What a hire pays where the goal is `d` or `payoffs`, and so a rank in the whole pool. */
export function payByRank(payoffs: Payoffs, sizes: Sizes, units: Units): Pay {
  const { key, depth, lists } = payoffs;
  const toNumber = (list: readonly bigint[], rank: number): number =>
    inDoubles(units, list.at(rank - 1) ?? 0n);
  const ofOnlyList = remembered((rank) => toNumber(lists[0], rank));
  return {
    goal: key,
    paysScores: false,
    depth,
    paysBySize: payoffs.isFunction,
    isMonotone: payoffs.falling,
    payoffRange: once(() => {
      const { least } = payoffs;
      const most = lists.reduce((high, list) => list.reduce(larger, high), least);
      return depth < sizes.to
        ? { least: smaller(least, 0n), most: larger(most, 0n) }
        : { least, most };
    }),
    payoffOf: ({ size }, _, rank) =>
      payoffs.unlisted?.(rank, size) ??
      (lists.length === 1
        ? ofOnlyList(Math.min(rank, depth + 1))
        : toNumber(payoffsAt(payoffs, sizes, size), rank)),
  };
}

/**
 * The sight of a searcher who sees no scores: only each candidate's rank so far, and how many of
 * the `past` earlier candidates are better.
 */
export function sightOfRanks(pay: Pay, past: number, direction: 1 | -1, goesBack: boolean): Sight {
  return {
    knowledge: past > 0 ? "past" : undefined,
    showsScores: false,
    direction,
    pastSize: past,
    isByPosition: false,
    magnitude: () => undefined,
    spread: () => 0,
    misfitOf: (evidence, first) => (past > 0 ? misfitOfPast(past, evidence, first) : undefined),
    tiesOf: (given) => given ?? (goesBack ? "share" : "lose"),
    gradeOf: ({ standing }, position) => 2 * (standing?.pastAbove(position) ?? 0),
    deal: ({ size }, random) => dealRanks(new Array<number>(past + size), past + size, random),
    dealer: (_, random) => {
      let room = new Float64Array(0);
      return ({ size, ends }) => {
        if (room.length < past + size) room = new Float64Array(past + size);
        // The order within the past makes no difference, so only the pool is drawn.
        const merits = dealRanks(room.subarray(0, past + size), size, random);
        const all = { merits, order: merits, ties: "win", mostMerit: past + size } as const;
        return { size, ends, standing: standingAfter(past, all), scoreAt: undefined };
      };
    },
    ...pay,
  };
}
