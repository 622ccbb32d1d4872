import { type Appraisal, passValue, type Prospect, prospectOf } from "../../core/choose.js";
import { layersFrom } from "../../core/layers.js";
import type { Table } from "../../core/method.js";
import type { Moment } from "../../core/model.js";
import type { Layer, RecallWalk } from "./walk.js";

/** Values of states are remembered between answers, up to this many. */
const MOST_REMEMBERED = 1e6;

/** The value of one of a state's offers, from the values of the states. */
export function offerIn<N>(
  { search, arithmetic, states }: RecallWalk<N>,
  { alone }: Layer<N>,
  valueOf: (left: number, state: number) => N,
  left: number,
  offer: number,
): Prospect<N> {
  const rest = states.without[offer];
  return prospectOf(
    search,
    arithmetic,
    alone[states.rankOf[offer]],
    valueOf(left, rest),
    valueOf(left - 1, rest),
  );
}

/** The best rule's values with recall. It holds those of going on, and derives the others when asked. */
export class RecallTable<N> implements Table {
  private readonly layerAt: (position: number) => Layer<N>;
  private readonly remembered = new Map<number, N>();

  constructor(
    private readonly walk: RecallWalk<N>,

    keep: boolean,
  ) {
    const last = walk.endAt(walk.search.sizes.to);
    this.layerAt = layersFrom(last, last.position, (layer) => walk.back(layer), keep);
  }

  appraise(moment: Moment): Appraisal<N> {
    const { walk } = this;
    const { search, arithmetic, states } = walk;
    const { position, left, ended } = moment;
    const layer = ended ? walk.endAt(position) : this.layerAt(position);
    const { state, offers } = states.locate(moment);
    if (this.remembered.size > MOST_REMEMBERED) this.remembered.clear();
    const valueOf = (choices: number, of: number): N => this.valueOf(layer, choices, of);
    // An offer to someone whom the state leaves out pays 0, and leaves the state as it is.
    let outsider: Prospect<N> | undefined;
    const alone = layer.alone[search.payoffs.depth + 1];
    return {
      arithmetic,
      offers: offers.map((offer) =>
        offer < 0
          ? (outsider ??= prospectOf(
              search,
              arithmetic,
              alone,
              valueOf(left, state),
              valueOf(left - 1, state),
            ))
          : offerIn(walk, layer, valueOf, left, offer),
      ),
      onward: layer.onward?.[left][states.carriedTo[state]],
      isSettled: this.hasSureBest(moment),
    };
  }

  /**
   * Whether the best within reach is sure of the top payoff. No plan then beats an offer to it now:
   * follow that plan after a refusal, and after a hire follow it without its last hire. Other moves
   * often tie with this one exactly, and showing so would take the long attempt.
   */
  private hasSureBest({ position, ended, reach }: Moment): boolean {
    const { search, states } = this.walk;
    const { payoffs, sizes, fallback, takeLast } = search;
    if (reach.length === 0 || !payoffs.falling || payoffs.lists.length > 1) return false;
    if (takeLast && states.shape.keepsOutsiders) return false;
    const [list] = payoffs.lists;
    const worst = reach[0].rank + (ended ? 0 : sizes.to - position);
    return list[0] > fallback && list.at(worst - 1) === list[0];
  }

  private valueOf(layer: Layer<N>, left: number, state: number): N {
    const { search, arithmetic, states } = this.walk;
    if (left === 0) return arithmetic.zero;
    let best = passValue(search, arithmetic, layer.onward?.[left][states.carriedTo[state]]);
    if (state === 0) return best;
    const row = (2 * layer.position + Number(layer.ended)) * search.choices + left - 1;
    const known = this.remembered.get(row * states.count + state);
    if (known !== undefined) return known;

    if (states.staying[state] < this.walk.needed(layer, left))
      best = arithmetic.subtract(arithmetic.zero, arithmetic.huge);
    const valueOf = (choices: number, of: number): N => this.valueOf(layer, choices, of);
    for (let offer = states.firstOffer[state]; offer < states.firstOffer[state + 1]; offer++)
      best = arithmetic.max(best, offerIn(this.walk, layer, valueOf, left, offer).value);
    this.remembered.set(row * states.count + state, best);
    return best;
  }
}
