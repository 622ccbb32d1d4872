import { fraction, type Fraction, multiplied } from "../../../arithmetic/fraction.js";
import { bitsOf } from "../../../arithmetic/integers.js";
import type { Arithmetic, Row } from "../../core/arithmetic.js";
import { firstForced } from "../../core/choose.js";
import type { RankSearch } from "../../core/model.js";
import { chanceForWalk } from "../../core/sizes.js";
import { finalGains, passValues, weightOfNext } from "../../core/step.js";
import type { Boards } from "./boards.js";
import type { Loops, Offers, Shares } from "./loops.js";
import { sharesOf } from "./shares.js";

/** What the walk knows at one position. Every value is a gain over the fallback. */
export interface Layer<N> {
  readonly position: number;
  /** What a hire gains, by place and level. */
  readonly alone: Row<N>;
  /** By choices left and board. At the last position, and with no choice left, it is 0. */
  readonly onward: readonly Row<N>[];
}

/** What a step adds up. Other rewards give other outcomes of one rule. */
export interface Rewards<N> {
  /** By place and level, and for an outsider. */
  readonly hire: Row<N>;
  readonly outsiderHire: N;
  /** What the mean over the newcomers is multiplied by. */
  readonly weight: Fraction;
  /** What is added to that, by choices left. */
  readonly offset: (left: number) => N;
}

/** Backward induction over positions and boards. Values are given that their position is reached. */
export class BoardWalk<N> {
  readonly another: (position: number) => Fraction;
  readonly sharesAt: (position: number) => Shares<N>;
  /** A zero for each board. */
  readonly nothing: Row<N>;
  /** What hiring an outsider gains. */
  readonly outsider: N;

  /** `bits` is the length of the longest numbers that the chances will be multiplied by. */
  constructor(
    readonly search: RankSearch,
    readonly boards: Boards,
    readonly arithmetic: Arithmetic<N>,
    private readonly loops: Loops<N>,
    bits: number = arithmetic.bits,
  ) {
    this.another = chanceForWalk(search, bits);
    this.sharesAt = sharesOf(
      search,
      boards.places,
      bits + 8 + bitsOf(search.sizes.to + search.choices),
      loops,
    );
    this.nothing = arithmetic.row(boards.count);
    this.outsider = arithmetic.of(-search.fallback);
  }

  get last(): Layer<N> {
    const { search, arithmetic, boards } = this;
    const { places, width } = boards;
    const final = finalGains(search, arithmetic, search.sizes.to, places);
    const alone = arithmetic.row(places * width);
    for (let rank = 1; rank <= places; rank++)
      alone.fill(final[rank], (rank - 1) * width, rank * width);
    const onward = new Array<Row<N>>(search.choices + 1).fill(this.nothing);
    return { position: search.sizes.to, alone, onward };
  }

  /** The same value for each place and level. */
  everywhere(value: N): Row<N> {
    return this.arithmetic.row(this.boards.places * this.boards.width).fill(value);
  }

  /** The weight of the outsiders at a position, by the board's last level. */
  outsidersAt(position: number): Row<N> {
    const { places, levels } = this.boards;
    const { rest, stride } = this.sharesAt(position);
    const first = stride === 1 ? places : 1;
    return position > places ? rest.slice(first, first + levels) : this.arithmetic.row(levels);
  }

  /** What the best rule gains where it makes no offer, by choices left and board. */
  passOf({ onward }: Layer<N>): Row<N>[] {
    return onward.map((row) =>
      row === this.nothing ? row : passValues(this.search, this.arithmetic, row),
    );
  }

  /** The best offers: to those who are worth more than the choice that they use up. */
  bestOffers(
    layer: Layer<N>,
    pass: readonly Row<N>[],
    left: number,
    nudge?: (alone: N) => N,
  ): Offers<N> {
    const { search, arithmetic, boards } = this;
    const outsiders = {
      tested: this.outsidersAt(layer.position),
      untested: arithmetic.row(boards.levels),
    };
    if (layer.position >= firstForced(search, left))
      return {
        ...outsiders,
        worths: this.everywhere(arithmetic.huge),
        thresholds: this.nothing,
        outsiderWorth: arithmetic.huge,
      };
    const thresholds = left === 1 ? pass[1] : pass[left].slice();
    for (let board = 0; left > 1 && board < thresholds.length; board++)
      thresholds[board] = arithmetic.subtract(thresholds[board], pass[left - 1][board]);
    const worths = nudge ? layer.alone.slice() : layer.alone;
    for (let cell = 0; nudge && cell < worths.length; cell++) worths[cell] = nudge(worths[cell]);
    return {
      ...outsiders,
      worths,
      thresholds,
      outsiderWorth: nudge ? nudge(this.outsider) : this.outsider,
    };
  }

  /** The rewards that add up to the search's value, for the candidate at a layer's position. */
  valueRewards({ position, alone }: Pick<Layer<N>, "position" | "alone">): Rewards<N> {
    const { search, arithmetic } = this;
    const weight = weightOfNext(search, position - 1, this.another(position));
    const paid = arithmetic.scale(arithmetic.of(-search.cost), weight);
    return { hire: alone, outsiderHire: this.outsider, weight, offset: () => paid };
  }

  /** The values of going on to `position`, by choices left, from those of making no offer there. */
  see(
    position: number,
    pass: readonly Row<N>[],
    offers: readonly Offers<N>[],
    rewards: Rewards<N>,
  ): Row<N>[] {
    const { search, arithmetic, boards } = this;
    const { hire, outsiderHire, weight } = rewards;
    const shares = this.sharesAt(position);
    const factor = multiplied(weight, fraction(1n, shares.total));
    const shared = {
      boards,
      position,
      shares,
      acceptance: search.acceptance,
      hire,
      outsiderHire,
      factor,
    };
    return pass.map((own, left) => {
      if (left === 0) return own;
      const onward = arithmetic.row(boards.count);
      const offset = rewards.offset(left);
      this.loops.see(
        { ...shared, offers: offers[left - 1], pass: own, fewer: pass[left - 1], offset },
        onward,
      );
      return onward;
    });
  }

  /** What a hire gains one position before this layer. */
  aloneBefore({ position, alone: later }: Pick<Layer<N>, "position" | "alone">): Row<N> {
    const { search, arithmetic, boards } = this;
    const size = Math.max(position - 1, search.sizes.from);
    const alone = later.slice();
    const aging = {
      boards,
      places: Math.min(boards.places, position - 1),
      shares: this.sharesAt(position),
      later,
      final: finalGains(search, arithmetic, size, boards.places),
      another: this.another(position),
    };
    this.loops.age(aging, alone);
    return alone;
  }

  /** The best rule's layer one position earlier. It takes the larger value, and so needs no rule for ties. */
  back(layer: Layer<N>): Layer<N> {
    const pass = this.passOf(layer);
    const offers = pass.slice(1).map((_, index) => this.bestOffers(layer, pass, index + 1));
    return {
      position: layer.position - 1,
      onward: this.see(layer.position, pass, offers, this.valueRewards(layer)),
      alone: this.aloneBefore(layer),
    };
  }
}
