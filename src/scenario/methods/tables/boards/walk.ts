import { type Fraction, fraction, multiplied } from "../../../../arithmetic/fraction.js";
import { tabulate } from "../../../../arithmetic/lists.js";
import type { RankSearch } from "../../../model/model.js";
import { bitsOfChances, chanceForWalk, weightOfNext } from "../../../model/sizes.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { firstForced, mayQuit } from "../../../solve/choose.js";
import { type Boards, countBoards, Prefix } from "../levels/boards.js";
import { type Candidates, loopsFor, rankedCandidates } from "../levels/candidates.js";
import type { PrefixStep, Loops, Newcomer, Offers } from "../levels/loops.js";

/** What the walk knows at one position. Every value is a gain over the fallback. */
export interface Layer<N> {
  readonly position: number;
  /** What a hire gains, by place and level. */
  readonly alone: Row<N>;
  /** By choices left less 1, and by board. At the last position it is 0. */
  readonly onward: readonly Row<N>[];
}

/** What a step adds up. Other rewards give other outcomes of one rule. */
export interface Rewards<N> {
  /** By place and level. */
  readonly hire: Row<N>;
  /** What the mean over the newcomers is multiplied by. */
  readonly weight: Fraction;
  /** What is added to that, by choices left. */
  readonly offset: (left: number) => N;
}

/** Backward induction over positions and boards. Values are given that their position is reached. */
export class BoardWalk<N> {
  readonly another: (position: number) => Fraction;
  readonly loops: Loops<N>;
  private readonly candidates: Candidates<N>;
  private latest: Newcomer<N> | undefined;
  private sums: Row<N>[] | undefined;

  /** `bits` is the length of the longest numbers that the chances will be multiplied by. */
  constructor(
    readonly search: RankSearch,
    readonly boards: Boards,
    readonly arithmetic: Arithmetic<N>,
    bits: number = arithmetic.bits,
  ) {
    this.loops = loopsFor(arithmetic);
    this.another = chanceForWalk(search, bits);
    this.candidates = rankedCandidates(search, boards, arithmetic, bitsOfChances(search, bits));
  }

  newcomerAt(position: number): Newcomer<N> {
    if (this.latest?.position !== position)
      this.latest = this.candidates.newcomer(position, position);
    return this.latest;
  }

  /** The layer of the last position, with rows of this length. */
  last(length: number = this.boards.count): Layer<N> {
    const { sizes, choices } = this.search;
    const onward = tabulate(choices, () => this.arithmetic.row(length));
    return { position: sizes.to, alone: this.candidates.final(sizes.to), onward };
  }

  /** The same value for each place and level. */
  everywhere(value: N): Row<N> {
    return this.arithmetic.row((this.boards.places + 1) * this.boards.width).fill(value);
  }

  /** The best offers, by choices left less 1: to those who are worth more than the choice that they use up. */
  bestOffers({ position, alone, onward }: Layer<N>, worths: Row<N> = alone): Offers<N>[] {
    const tested = this.newcomerAt(position).outsiders();
    const isForced = (left: number): boolean => position >= firstForced(this.search, left);
    return onward.map((withChoice, index) => ({
      worths: isForced(index + 1) ? this.everywhere(this.arithmetic.huge) : worths,
      withChoice,
      withoutChoice: index > 0 ? onward[index - 1] : undefined,
      tested,
      untested: undefined,
    }));
  }

  /** The rewards that add up to the search's value, for the candidate at a layer's position. */
  valueRewards({ position, alone }: Layer<N>): Rewards<N> {
    const { search, arithmetic } = this;
    const weight = weightOfNext(search, position - 1, this.another(position));
    const paid = arithmetic.scale(arithmetic.of(-search.cost), weight);
    return { hire: alone, weight, offset: () => paid };
  }

  /** Room for the sums of one step, by choices left less 1. */
  freshSums(): Row<N>[] {
    const prefixes = countBoards(this.boards.places - 1, this.boards.levels);
    return tabulate(this.search.choices, () => this.loops.sums(prefixes));
  }

  /** Turns the values of making no offer at `position` into those of going on to it. `done` is the value with no choice left. */
  step(
    position: number,
    rows: readonly Row<N>[],
    offers: readonly Offers<N>[],
    rewards: Rewards<N>,
    sums: Row<N>[] = (this.sums ??= this.freshSums()),
    done?: Row<N>,
  ): PrefixStep {
    const { search, boards, loops } = this;
    const { shares } = this.newcomerAt(position);
    const factor = multiplied(rewards.weight, fraction(1n, shares.total));
    const steps = rows.map((values, index) =>
      loops.see({
        boards,
        position,
        shares,
        offers: offers[index],
        acceptance: search.acceptance,
        hire: rewards.hire,
        values,
        fewer: index > 0 ? rows[index - 1] : done,
        sums: sums[index],
        factor,
        offset: rewards.offset(index + 1),
      }),
    );
    if (steps.length === 1) return steps[0];
    // Each row needs the old values of the one below it.
    return (prefix, start) => {
      for (let index = steps.length - 1; index >= 0; index--) steps[index](prefix, start);
    };
  }

  /** The best rule's step from a layer, in place. It takes the larger value, and so needs no rule for ties. */
  bestStep(layer: Layer<N>, sums?: Row<N>[]): PrefixStep {
    const { position, onward } = layer;
    const step = this.step(
      position,
      onward,
      this.bestOffers(layer),
      this.valueRewards(layer),
      sums,
    );
    if (!mayQuit(this.search)) return step;
    return (prefix, start) => {
      for (const row of onward) this.loops.floor(row, start, start + prefix.length);
      step(prefix, start);
    };
  }

  /** Does a step for every prefix, or up to the one that holds `board`, since no later one leads to that. */
  overPrefixes(step: PrefixStep, board: number = 0): void {
    const prefix = new Prefix(this.boards);
    do step(prefix, prefix.first);
    while (prefix.first > board && prefix.advance());
  }

  /** The layer one position earlier, with the same rows, which a step has yet to fill. */
  before({ position, alone, onward }: Layer<N>): Layer<N> {
    const [newcomer, final] = [this.newcomerAt(position), this.candidates.final(position - 1)];
    const earlier = this.candidates.before(newcomer, alone, this.another(position), final);
    return { position: position - 1, alone: earlier, onward };
  }

  /** The best rule's layer one position earlier. */
  back(layer: Layer<N>): Layer<N> {
    const own = { ...layer, onward: layer.onward.map((row) => row.slice()) };
    this.overPrefixes(this.bestStep(own));
    return this.before(own);
  }
}
