import { remembered } from "../../../../arithmetic/remembered.js";
import { passValue, type Prospect, prospectOf } from "../../../solve/choose.js";
import type { Moment, RankSearch } from "../../../model/model.js";
import type { Values } from "../plan.js";
import { mostToCome } from "../../../model/rounds.js";
import type { RankStates } from "./states.js";
import { type Layer, layersOf, type ReachWalk } from "./walk.js";

// Appraises a moment of a search in which ranks pay. The walk stores only the values of going on.
// The value of each offer follows from those by the step of act, which is done here for just the
// few states that offers can lead to from the moment's own.

/**
 * The value of one offer. `valueOf` gives the value of a state with some number of choices left.
 */
export function offerIn<N>(
  { problem, arithmetic }: ReachWalk<N>,
  { worths }: Layer<N>,
  valueOf: (left: number, state: number) => N,
  left: number,
  offer: number,
): Prospect<N> {
  const { search, states } = problem;
  const [rest, worth] = [states.without[offer], worths[states.worthIndex[offer]]];
  return prospectOf(search, arithmetic, worth, valueOf(left, rest), valueOf(left - 1, rest));
}

/**
 * Whether the best candidate within reach is sure of the top payoff, so that an offer to them now
 * is a best move. A searcher who makes this offer first can still copy any other rule: in full
 * after a refusal, and after a hire, all but that rule's last hire, which pays no more than this
 * one. Other moves often tie exactly with this offer, and finding that out from the values would
 * take a longer attempt.
 */
function hasSureBest(
  search: RankSearch,
  holdsOutsiders: boolean,
  { round, ended, reach }: Moment,
): boolean {
  const { payoffs, fallback, takeLast } = search;
  if (reach.length === 0 || !payoffs.falling || payoffs.lists.length > 1) return false;
  if (takeLast && holdsOutsiders) return false;
  const [list] = payoffs.lists;
  const worst = reach[0].rank + (ended ? 0 : mostToCome(search, round));
  return list[0] > fallback && list.at(worst - 1) === list[0];
}

/** Gives the value of any state in a layer, by recursion over its offers. */
function stateValues<N>(walk: ReachWalk<N>, layer: Layer<N>): (left: number, state: number) => N {
  const { arithmetic } = walk;
  const { search, states } = walk.problem;
  const known = new Map<number, N>();
  const valueOf = (left: number, state: number): N => {
    if (left === 0) return arithmetic.zero;
    let best = passValue(search, arithmetic, layer.onward?.[left - 1][states.carriedTo[state]]);
    const [first, end] = [states.firstOffer[state], states.firstOffer[state + 1]];
    if (first === end) return best;
    const found = known.get(left * states.count + state);
    if (found !== undefined) return found;
    if (states.staying[state] < walk.needed(layer, left))
      best = arithmetic.subtract(arithmetic.zero, arithmetic.huge);
    for (let offer = first; offer < end; offer++)
      best = arithmetic.max(best, offerIn(walk, layer, valueOf, left, offer).value);
    known.set(left * states.count + state, best);
    return best;
  };
  return valueOf;
}

/** The best rule's values where ranks pay. */
export function rankValues(search: RankSearch, walk: ReachWalk<unknown>, keep: boolean): Values {
  const states = walk.problem.states as RankStates;
  const layerAt = layersOf(walk, keep);
  return (moment, arithmetic) => {
    const { left } = moment;
    const layer = layerAt(moment);
    const valueOf = stateValues(walk, layer);
    const { state, offers } = states.locate(moment);
    const prospectAt = remembered((offer) => {
      if (offer >= 0) return offerIn(walk, layer, valueOf, left, offer);
      // The state leaves this outsider out. So the offer has an outsider's worth, and the state
      // stays as it is.
      const worth = layer.worths[layer.worths.length - 1];
      return prospectOf(search, arithmetic, worth, valueOf(left, state), valueOf(left - 1, state));
    });
    return {
      arithmetic,
      offers: offers.map((offer) => prospectAt(offer)),
      onward: layer.onward?.[left - 1][states.carriedTo[state]],
      isSettled: hasSureBest(search, walk.problem.holdsOutsiders, moment),
    };
  };
}
