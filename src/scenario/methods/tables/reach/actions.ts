import type { Budget, Cost } from "../../../model/budget.js";
import { GO_ON, startOf } from "../../../model/model.js";
import type { Arithmetic } from "../../../solve/arithmetic.js";
import { firstAnswer, TOO_CLOSE } from "../../../solve/attempts.js";
import { chooseMove, mayQuit, type Prospect } from "../../../solve/choose.js";
import { costOfPlan, errorForCounts, type Family } from "../plan.js";
import { attemptsFromStart, cheapestFromStart, decidingUnder } from "../whole-walk.js";
import { UNCLEAR } from "./loops.js";
import { offerIn } from "./table.js";
import type { ReachTable } from "./tables.js";
import { ReachWalk, type Visitor } from "./walk.js";

/** The best move in every state that can arise, by choices left less 1: which of its offers to make, or as for a player. */
export type Moves = (round: number, count: number, ended: boolean) => readonly Int8Array[];

/** The moves of one layer and number of choices left. It may throw {@link TOO_CLOSE}. */
function decide<N>(
  walk: ReachWalk<N>,
  arithmetic: Arithmetic<N>,
  ...[layer, left, acting, values, after]: Parameters<Visitor<N>>
): Int8Array {
  const { search, states } = walk.course;
  const { count, firstOffer, carried, carriedTo, earliest, staying } = states;
  const moves = new Int8Array(count).fill(UNCLEAR);
  walk.loops.clearMoves?.(acting, after, arithmetic.tolerance, moves);
  const valueOf = (choices: number, state: number): N =>
    (choices === left ? values : acting.fewer)[state];
  const mayStop = !layer.onward || mayQuit(search);
  for (let state = 0; state < count; state++) {
    if (moves[state] >= 0 || (moves[state] === GO_ON && !mayStop)) continue;
    if (earliest[state] > layer.count || (layer.ended && carried[carriedTo[state]] !== state))
      continue;
    const offers: Prospect<N>[] = [];
    for (
      let offer = firstOffer[state];
      moves[state] === UNCLEAR && offer < firstOffer[state + 1];
      offer++
    )
      offers.push(offerIn(walk, layer, valueOf, left, offer));
    const onward = layer.onward?.[left - 1][carriedTo[state]];
    moves[state] = chooseMove(
      search,
      { arithmetic, offers, onward },
      staying[state] < acting.needed,
    );
  }
  return moves;
}

/** What deciding every state finds. */
export interface Decided {
  readonly plan: ReachTable;
  readonly moves: Moves;
  /** The chance of meeting a state that may have been decided wrongly. */
  readonly strayed: number;
}

const errorAt = (family: Family): number => errorForCounts(family, "doubles");

/** What it takes to decide every state, and to count the outcomes. */
export function demandOfCounts(family: Family, budget: Budget): Cost {
  const { plan, arithmetic } = cheapestFromStart(family, budget, errorAt);
  return costOfPlan(plan, arithmetic);
}

/** Decides every state of one plan. A longer attempt goes back only to the earliest round that is still open. */
export function decideAll(family: Family<ReachTable>, budget: Budget): Decided {
  const start = startOf(family.search);
  const decided = new Map<string, Int8Array[]>();
  const keyOf = (round: number, count: number, ended: boolean): string =>
    `${round} ${count} ${ended}`;
  let earliestOpen = 0;
  const attempts = attemptsFromStart(family, budget, errorAt);
  return firstAnswer(attempts, ({ plan, arithmetic }) => {
    const walk = new ReachWalk(plan.course(), arithmetic);
    const bound = plan.bound(start);
    const under = (round: number): ReturnType<typeof decidingUnder> =>
      decidingUnder(family, { ...bound, inDoubles: plan.inDoubles(round) }, arithmetic.attempt);
    const downTo = earliestOpen;
    earliestOpen = Infinity;
    const visit: Visitor<unknown> = (...visited) => {
      const [{ round, count, ended }, left] = visited;
      const moves = decided.get(keyOf(round, count, ended)) ?? [];
      decided.set(keyOf(round, count, ended), moves);
      try {
        moves[left - 1] ??= decide(walk, under(round).deciding, ...visited);
      } catch (error) {
        if (error !== TOO_CLOSE) throw error;
        earliestOpen = Math.min(earliestOpen, round);
      }
    };
    let layers = walk.last();
    while (layers[0].round > downTo) layers = walk.back(layers, visit);
    for (const layer of layers) walk.valuesOf(layer, 0, visit);
    if (earliestOpen < Infinity) throw TOO_CLOSE;
    return { plan, moves: (...at) => decided.get(keyOf(...at)) ?? [], strayed: under(0).strayed };
  });
}
