import { fraction, type Fraction, multiplied, remainder } from "../../../arithmetic/fraction.js";
import type { Arithmetic, Row } from "../../core/arithmetic.js";
import { neededInReach } from "../../core/choose.js";
import type { RankSearch } from "../../core/model.js";
import { chanceForWalk, isPossible } from "../../core/sizes.js";
import { finalGains, passValues, weightOfNext } from "../../core/step.js";
import type { Loops } from "./loops.js";
import type { States } from "./window.js";

/** What the walk knows at one position. Every value is a gain over the fallback. */
export interface Layer<N> {
  readonly position: number;
  /** What a hire gains, by rank. */
  readonly alone: Row<N>;
  /** By choices left and carried state. `undefined` where nobody else can come. */
  readonly onward: readonly Row<N>[] | undefined;
  /** Whether the pool was found to have run out here. */
  readonly ended: boolean;
}

/** Backward induction over positions and states. Values are given that their position is reached. */
export class RecallWalk<N> {
  private readonly another: (position: number) => Fraction;
  /** Room for the values of every state, before and after the pool is found to have ended. */
  private readonly room = new Map<boolean, Row<N>[]>();
  private readonly after: Row<N>;
  private readonly nothing: Row<N>;

  constructor(
    readonly search: RankSearch,
    readonly states: States,
    readonly arithmetic: Arithmetic<N>,
    private readonly loops: Loops<N>,
  ) {
    this.another = chanceForWalk(search, arithmetic.bits);
    this.after = arithmetic.row(states.count);
    this.nothing = arithmetic.row(states.carried.length);
  }

  /** The layer of a pool that has this many candidates and no more. */
  endAt(position: number): Layer<N> {
    const { search, arithmetic } = this;
    const alone = finalGains(search, arithmetic, position, search.payoffs.depth);
    return { position, alone, onward: undefined, ended: position < search.sizes.to };
  }

  /**
   * A state with someone in it must make an offer if fewer than this many would stay. Without the
   * outsiders nobody can be counted, but then `takeLast` changes no value.
   */
  needed({ position, onward }: Layer<N>, left: number): number {
    if (!this.search.takeLast || !this.states.shape.keepsOutsiders) return 0;
    return onward ? neededInReach(this.search, position, left) : Infinity;
  }

  /** The value of every state, by choices left. The next call for such a layer overwrites them. */
  valuesOf(layer: Layer<N>): readonly Row<N>[] {
    const { search, states, arithmetic } = this;
    const { position, ended, alone, onward } = layer;
    const values =
      this.room.get(ended) ??
      Array.from({ length: search.choices + 1 }, () => arithmetic.row(states.count));
    this.room.set(ended, values);
    for (let left = 1; left <= search.choices; left++) {
      const acting = {
        states,
        position,
        ended,
        acceptance: search.acceptance,
        alone,
        pass: onward ? passValues(search, arithmetic, onward[left]) : this.nothing,
        needed: this.needed(layer, left),
        fewer: values[left - 1],
      };
      this.loops.act(acting, values[left], this.after);
    }
    return values;
  }

  /** The layer one position earlier. `visit` is shown each layer that this values on the way. */
  back(later: Layer<N>, visit?: (layer: Layer<N>, values: readonly Row<N>[]) => void): Layer<N> {
    const { search, states, arithmetic } = this;
    const position = later.position - 1;
    const another = this.another(later.position);
    const end = isPossible(search.sizes, position) ? this.endAt(position) : undefined;
    const [values, atEnd] = [this.valuesOf(later), end && this.valuesOf(end)];
    visit?.(later, values);
    if (end && atEnd) visit?.(end, atEnd);

    const weight = weightOfNext(search, position, another);
    const going = {
      states,
      position: later.position,
      factor: multiplied(weight, fraction(1, later.position)),
      endFactor: weightOfNext(search, position, remainder(another)),
      offset: arithmetic.scale(arithmetic.of(-search.cost), weight),
    };
    const onward = values.map((row, left) => {
      if (left === 0) return this.nothing;
      const own = arithmetic.row(states.carried.length);
      this.loops.goOn({ ...going, later: row, ended: atEnd?.[left] }, own);
      return own;
    });

    // The newcomer pushed rank x down with chance x/position.
    const alone = later.alone.slice();
    for (let rank = 1; rank <= Math.min(search.payoffs.depth, position); rank++) {
      const own = arithmetic.mix(alone[rank], alone[rank + 1], fraction(rank, later.position));
      alone[rank] = end ? arithmetic.mix(end.alone[rank], own, another) : own;
    }
    return { position, alone, onward, ended: false };
  }
}
