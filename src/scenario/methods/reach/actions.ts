import type { Row } from "../../core/arithmetic.js";
import { TOO_CLOSE } from "../../core/attempts.js";
import type { Budget } from "../../core/budget.js";
import { chooseMove, type Prospect } from "../../core/choose.js";
import type { RankSearch } from "../../core/model.js";
import { attemptsFromStart } from "../../core/plan.js";
import { recallPlanner } from "./plan.js";
import type { Shape } from "./shape.js";
import { offerIn } from "./table.js";
import type { Layer, RecallWalk } from "./walk.js";
import type { States } from "./window.js";

/** The best move in every state that can arise. */
export interface Actions {
  readonly states: States;
  /** By (left − 1) × the number of states + state: which of its offers to make, or as for a player. */
  readonly at: (position: number, ended: boolean) => Int8Array;
}

function decideLayer<N>(
  walk: RecallWalk<N>,
  layer: Layer<N>,
  values: readonly Row<N>[],
): Int8Array {
  const { search, arithmetic, states } = walk;
  const { count, firstOffer, carriedTo, staying } = states;
  const actions = new Int8Array(search.choices * count);
  const valueOf = (left: number, state: number): N => values[left][state];
  for (let left = 1; left <= search.choices; left++) {
    const needed = walk.needed(layer, left);
    for (let state = 0; state < count; state++) {
      if (!states.canArise(state, layer.position, layer.ended)) continue;
      const offers: Prospect<N>[] = [];
      for (let offer = firstOffer[state]; offer < firstOffer[state + 1]; offer++)
        offers.push(offerIn(walk, layer, valueOf, left, offer));
      const onward = layer.onward?.[left][carriedTo[state]];
      actions[(left - 1) * count + state] = chooseMove(
        search,
        { arithmetic, offers, onward },
        staying[state] < needed,
      );
    }
  }
  return actions;
}

/** Decides every state. A longer attempt goes back only to the earliest position that is still open. */
export function decideAll(search: RankSearch, shape: Shape, budget: Budget): Actions {
  const decided = new Map<number, Int8Array>();
  const keyOf = (position: number, ended: boolean): number => 2 * position + Number(ended);
  let earliestOpen = 0;
  const attempts = attemptsFromStart(recallPlanner(search, shape, true), budget, () => 0);
  const states = attempts.ask(({ plan, arithmetic }) => {
    const walk = plan.walk(arithmetic);
    const downTo = earliestOpen;
    earliestOpen = Infinity;
    const visit = (layer: Layer<unknown>, values: readonly Row<unknown>[]): void => {
      const key = keyOf(layer.position, layer.ended);
      try {
        if (!decided.has(key)) decided.set(key, decideLayer(walk, layer, values));
      } catch (error) {
        if (error !== TOO_CLOSE) throw error;
        earliestOpen = layer.position;
      }
    };

    let layer = walk.endAt(search.sizes.to);
    while (layer.position > downTo) layer = walk.back(layer, visit);
    visit(layer, walk.valuesOf(layer));
    if (earliestOpen < Infinity) throw TOO_CLOSE;
    return walk.states;
  });
  return { states, at: (position, ended) => decided.get(keyOf(position, ended)) as Int8Array };
}
