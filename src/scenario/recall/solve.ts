import type { Decimal } from "decimal.js";
import { type Appraisal, chooseAction, offerValue, type Prospect } from "../core/choose.js";
import type { Attempt } from "../core/gauge.js";
import type { Model, Moment } from "../core/model.js";
import type { States } from "./states.js";
import { type Layer, RecallWalk } from "./walk.js";

/** In a table, what is done where no offer is made. */
export const GO_ON = -1;
export const GIVE_UP = -2;

/** The best rule with recall. */
export interface RecallTable {
  readonly states: States;
  /** The index of the state's offer to make, or {@link GO_ON} or {@link GIVE_UP}. */
  readonly actionAt: (position: number, ended: boolean, left: number, state: number) => number;
}

function layerAt(
  walk: RecallWalk,
  position: number,
  ended: boolean,
  visit?: (layer: Layer) => void,
): Layer {
  for (const layer of walk.layers(position)) {
    visit?.(layer);
    if (layer.position === position && layer.ended === ended) return layer;
  }
  throw new Error(`no layer at ${position}`);
}

function valueOf(
  { choices, fallback }: Model,
  walk: RecallWalk,
  visit?: (layer: Layer) => void,
): Decimal {
  const { values } = layerAt(walk, 0, false, visit);
  return walk.gauge.round(values[choices][0] + walk.gauge.of(fallback * BigInt(choices)));
}

/** The value of the best rule with recall. It needs no decision, so no tie can hold it up. */
export function valueWithRecall(model: Model, attempt: Attempt): Decimal {
  return valueOf(model, new RecallWalk(model, attempt));
}

/** The best rule with recall, and its value. */
export function tabulateRecall(
  model: Model,
  attempt: Attempt,
): { value: Decimal; table: RecallTable } {
  const walk = new RecallWalk(model, attempt, 3);
  const { gauge, states } = walk;
  const { count, firstOffer, carried } = states;
  const { sizes, choices, cost } = model;
  const cell = (position: number, ended: boolean, left: number, state: number): number =>
    ((2 * position + Number(ended)) * choices + left - 1) * count + state;
  const actions = new Int8Array(cell(sizes.to + 1, false, 1, 0));

  const value = valueOf(model, walk, (layer) => {
    const { position, ended } = layer;
    for (let left = 1; left <= choices; left++) {
      for (let state = 0; state < count; state++) {
        if (!states.canArise(state, position, ended)) continue;
        const offers: Prospect[] = [];
        for (let offer = firstOffer[state]; offer < firstOffer[state + 1]; offer++) {
          offers.push(walk.prospect(layer, left, offer));
        }
        const onward = layer.onward?.[left][carried[state]];
        const { action, best } = chooseAction({ gauge, offers, onward }, cost);
        actions[cell(position, ended, left, state)] =
          action === "offer" ? best : action === "stop" ? GIVE_UP : GO_ON;
      }
    }
  });
  const actionAt: RecallTable["actionAt"] = (position, ended, left, state) =>
    actions[cell(position, ended, left, state)];
  return { value, table: { states, actionAt } };
}

/** What can be done now, in a search with recall. */
export function appraiseRecall(model: Model, moment: Moment, attempt: Attempt): Appraisal {
  const walk = new RecallWalk(model, attempt);
  const { gauge, states } = walk;
  const { seen, left, ended } = moment;
  const layer = layerAt(walk, seen, ended);
  const { state, offers } = states.locate(moment);
  // An offer to someone whom the state leaves out pays 0, and leaves the state as it is.
  const alone = layer.alone[model.payoffs.depth];
  const [refused, hired] = [layer.values[left][state], alone + layer.values[left - 1][state]];
  const outsider = { alone, value: offerValue(refused, hired, model.acceptance) };
  return {
    gauge,
    divisor: 1n,
    offers: offers.map((offer) => (offer < 0 ? outsider : walk.prospect(layer, left, offer))),
    onward: layer.onward?.[left][states.carried[state]],
  };
}
