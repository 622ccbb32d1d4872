import { tabulate } from "../../../../arithmetic/lists.js";
import { remembered } from "../../../../arithmetic/remembered.js";
import { GO_ON } from "../../../model/model.js";
import type { Arithmetic } from "../../../solve/arithmetic.js";
import { firstAnswer, TOO_CLOSE } from "../../../solve/attempts.js";
import { chooseMove, mayQuit } from "../../../solve/choose.js";
import type { StateSpace } from "../plan.js";
import { attemptsFromStart } from "../whole-walk.js";
import type { ReachTable } from "./space.js";
import { UNCLEAR } from "./loops.js";
import { offerIn } from "./rank-values.js";
import { ReachWalk, type Visitor } from "./walk.js";

// The best move in every state, which counting outcomes needs. The walk back gives values, and this
// file decides each state as the walk passes it. Most decisions are clear in doubles. If one is too
// close to call, the walk still goes on, and a longer attempt decides only what was left open.

/**
 * Gives the moves of one layer, at `[left − 1][state]` for `left` choices left. A move is the index
 * of an offer among the state's own, or `GO_ON` or `GIVE_UP`. A byte is enough, since a state with
 * k offers leads to at least 2^k states.
 */
export type Moves = (round: number, count: number, ended: boolean) => Int8Array[];

/** The moves of one layer and number of choices left. It may throw {@link TOO_CLOSE}. */
function decide<N>(
  walk: ReachWalk<N>,
  arithmetic: Arithmetic<N>,
  ...[layer, left, acting]: Parameters<Visitor<N>>
): Int8Array {
  const { search, states } = walk.problem;
  const { count, firstOffer, carried, carriedTo, earliest, staying } = states;
  const moves = new Int8Array(count).fill(UNCLEAR);
  walk.loops.clearMoves?.(acting, arithmetic.tolerance, moves);
  const valueOf = (choices: number, state: number): N =>
    (choices === left ? acting.values : acting.fewer)[state];
  const mayStop = !layer.onward || mayQuit(search);
  for (let state = 0; state < count; state++) {
    // A clear offer is final. A clear pass may still have to choose between going on and stopping.
    if (moves[state] >= 0 || (moves[state] === GO_ON && !mayStop)) continue;
    if (earliest[state] > layer.count || (layer.ended && carried[carriedTo[state]] !== state))
      continue;
    const unclear = moves[state] === UNCLEAR ? firstOffer[state + 1] - firstOffer[state] : 0;
    const offers = tabulate(unclear, (at) =>
      offerIn(walk, layer, valueOf, left, firstOffer[state] + at),
    );
    const onward = layer.onward?.[left - 1][carriedTo[state]];
    const isShort = staying[state] < acting.needed;
    moves[state] = chooseMove(search, { arithmetic, offers, onward }, isShort);
  }
  return moves;
}

/** The moves of the best rule, with the plan that they were decided on. */
export interface Decided {
  readonly plan: ReachTable;
  readonly moves: Moves;
  /** The chance of meeting a state that may have been decided wrongly. */
  readonly strayed: number;
}

/**
 * Decides every state. All attempts have the same plan, so a longer one keeps the moves that are
 * known, and walks back only to the earliest round that is still open.
 */
export function decideAll(space: StateSpace<ReachTable>): Decided {
  const decided = remembered<Int8Array[], string>(() => []);
  const moves: Moves = (...at) => decided(at.join());
  let earliestOpen = 0;
  return firstAnswer(attemptsFromStart(space), ({ plan, arithmetic, deciding, strayed }) => {
    const walk = new ReachWalk(plan.problem(), arithmetic);
    const downTo = earliestOpen;
    earliestOpen = Infinity;
    const visit: Visitor<unknown> = (...visited) => {
      const [{ round, count, ended }, left] = visited;
      try {
        moves(round, count, ended)[left - 1] ??= decide(walk, deciding(round), ...visited);
      } catch (error) {
        if (error !== TOO_CLOSE) throw error;
        earliestOpen = Math.min(earliestOpen, round);
      }
    };
    let layers = walk.last();
    while (layers[0].round > downTo) layers = walk.back(layers, visit);
    for (const layer of layers) walk.valuesOf(layer, 0, visit);
    if (earliestOpen < Infinity) throw TOO_CLOSE;
    return { plan, moves, strayed };
  });
}
