import { type Fraction, scale } from "../../arithmetic/fraction.js";
import { bitLength } from "../../arithmetic/integers.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { weightOf } from "../core/budget.js";
import { offerValue, type Prospect } from "../core/choose.js";
import { type Attempt, Gauge } from "../core/gauge.js";
import type { Model } from "../core/model.js";
import { chanceForWalk, isPossible } from "../core/sizes.js";
import { blendWorth, finalWorth, moveWorthBack } from "../core/worth.js";
import { countStates, States } from "./states.js";

const MEMORY: Limit = { most: 120, wayOut: "lower recall, choices or precision" };

/** Entry [j][state] is a gain over the fallback, with j choices left. */
type Values = bigint[][];

/** What the walk knows at one position, either before or after the pool is found to have ended. */
export interface Layer {
  readonly position: number;
  readonly ended: boolean;
  /** By rank less 1, with the ranks past the list last. */
  readonly alone: readonly bigint[];
  readonly values: Values;
  /** By carried state, where going on can be done. */
  readonly onward: Values | undefined;
}

/** Backward induction over positions and states. Values are given that their position is reached. */
export class RecallWalk {
  readonly gauge: Gauge;
  readonly states: States;

  /** `effort` is how many times the work of a plain walk the caller will spend on each layer. */
  constructor(
    private readonly model: Model,
    attempt: Attempt,
    effort: number = 1,
  ) {
    const { sizes, choices, units, recall, acceptance } = model;
    // A position adds a unit for each offer in a row, and under 8 more. None enlarges an error.
    const added = sizes.to * (Math.min(recall, sizes.to) + 9);
    this.gauge = new Gauge(attempt, units, 4 * (choices + 1) * added, sizes.to * choices);
    const { states, moves } = countStates(model);
    // Four tables of values are alive at a time.
    const megabytes = Math.ceil((4 * states * choices * (32 + this.gauge.bits / 8)) / 1e6);
    checkLimit("the megabytes of the values with recall", megabytes, MEMORY);
    const weight = weightOf(
      this.gauge.bits,
      bitLength(acceptance.denominator) + (sizes.shape ? this.gauge.bits / 4 : 0),
    );
    const work = 8 * moves + (20 + moves * 0.6) * sizes.to * choices * effort * weight;
    if (attempt.final) attempt.budget.spend(work);
    else
      attempt.budget.expect(
        work,
        "lower n, recall, choices, precision or the number of ranks that pay",
      );
    this.states = new States(model);
  }

  /** The layers from the last position down to `passed`. Where both exist, the ended comes first. */
  *layers(passed: number): Generator<Layer> {
    const { model, gauge } = this;
    const { sizes, payoffs } = model;
    const another = chanceForWalk(model, gauge);
    const worth = finalWorth(payoffs, sizes, sizes.to, gauge);
    let layer = this.layer(sizes.to, false, worth, undefined);
    yield layer;
    for (let position = sizes.to - 1; position >= passed; position--) {
      const exists = another(position + 1);
      let ended: Layer | undefined;
      moveWorthBack(worth, position + 1);
      if (isPossible(sizes, position)) {
        const final = finalWorth(payoffs, sizes, position, gauge);
        blendWorth(worth, final, exists);
        ended = this.layer(position, true, final, undefined);
        yield ended;
      }
      layer = this.layer(position, false, worth, this.onward(position, layer, ended, exists));
      yield layer;
    }
  }

  /** The value of one offer of a state. */
  prospect({ alone, values }: Layer, left: number, offer: number): Prospect {
    const [own, rest] = [alone[this.states.rankOf[offer] - 1], this.states.without[offer]];
    const value = offerValue(
      values[left][rest],
      own + values[left - 1][rest],
      this.model.acceptance,
    );
    return { alone: own, value };
  }

  private onward(
    position: number,
    later: Layer,
    ended: Layer | undefined,
    exists: Fraction,
  ): Values {
    const { next, earliest, count } = this.states;
    const cost = this.gauge.of(this.model.cost);
    const listed = Math.min(this.model.payoffs.depth, position + 1);
    const [ranks, rest] = [BigInt(position + 1), BigInt(position + 1 - listed)];
    const onward = this.states.blank(this.model.choices);
    for (let left = 1; left < onward.length; left++) {
      const values = later.values[left];
      for (let state = 0; state < count; state++) {
        const after = next[state];
        if (!after || earliest[state] > position) continue;
        let sum = rest * values[after[after.length - 1]];
        for (let index = 0; index < listed; index++) sum += values[after[index]];
        const [seeing, none] = [sum / ranks - cost, ended?.values[left][state]];
        onward[left][state] = none === undefined ? seeing : none + scale(seeing - none, exists);
      }
    }
    return onward;
  }

  private layer(
    position: number,
    ended: boolean,
    worth: readonly bigint[],
    onward: Values | undefined,
  ): Layer {
    const { firstOffer, carried, count } = this.states;
    const fallback = this.gauge.of(this.model.fallback);
    const alone = [...worth, 0n].map((value) => value - fallback);
    const layer = { position, ended, alone, values: this.states.blank(this.model.choices), onward };
    for (let left = 1; left < layer.values.length; left++) {
      for (let state = 0; state < count; state++) {
        if (!this.states.canArise(state, position, ended)) continue;
        let best = onward ? onward[left][carried[state]] : 0n;
        for (let offer = firstOffer[state]; offer < firstOffer[state + 1]; offer++) {
          const { value } = this.prospect(layer, left, offer);
          if (value > best) best = value;
        }
        if (best > 0n) layer.values[left][state] = best;
      }
    }
    return layer;
  }
}
