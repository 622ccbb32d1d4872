import { type Fraction, fraction, multiplied } from "../../../../arithmetic/fraction.js";
import { tabulate } from "../../../../arithmetic/lists.js";
import type { RankSearch } from "../../../model/model.js";
import { bitsOfChances, chanceForWalk, weightOfNext } from "../../../model/sizes.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { firstForced, mayQuit } from "../../../solve/choose.js";
import { type Boards, countBoards, Prefix } from "../levels/boards.js";
import { type Candidates, loopsFor, rankedCandidates } from "../levels/candidates.js";
import type { PrefixStep, Loops, Newcomer, Offers } from "../levels/loops.js";

// Backward induction over positions and boards. Only the best d so far can decide whether a later
// candidate ends among the best d, where d is the number of ranks that pay. So the state is the
// position, the choices left, and the board of the levels of those d.
//
// Let V_j(i, b) be what going on from position i gains over the fallback, with j choices left and
// board b, given that position i is reached. A newcomer turns b into b′ and has a worth w. With a
// chance p of acceptance,
//
//     V_j(i − 1, b) = weight × (mean of [V_j + p × max(0, w + V_(j−1) − V_j)](i, b′) − cost),
//
// where the weight is the chance that there is a newcomer, times the discount. A rule that may quit
// first raises each V to 0. A given rule puts its own offers in place of the maximum, and other
// rewards in place of w and the cost give other outcomes.

/** What the walk knows at one position. Every value is a gain over the fallback. */
export interface Layer<N> {
  readonly position: number;
  /** The worth of a hire, by place and level. */
  readonly worths: Row<N>;
  /**
   * The value of going on, at `[left − 1][board]` for `left` choices left. At the last position it
   * is 0.
   */
  readonly onward: readonly Row<N>[];
}

/** What a step adds up. Other rewards give other outcomes of one rule. */
export interface Rewards<N> {
  /** What a hire adds, by place and level. */
  readonly hire: Row<N>;
  /** What the mean over the newcomers is multiplied by. */
  readonly weight: Fraction;
  /** What is added to the weighted mean, by choices left. */
  readonly offset: (left: number) => N;
}

/**
 * The steps of the induction. `step` and `bestStep` overwrite the rows of values that they are
 * given, and `back` works on a copy.
 */
export class BoardWalk<N> {
  /** The chance that there is a candidate at a position, given that there was one before it. */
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
    return { position: sizes.to, worths: this.candidates.final(sizes.to), onward };
  }

  /** A row that has this value at every place and level. */
  everywhere(value: N): Row<N> {
    return this.arithmetic.row((this.boards.places + 1) * this.boards.width).fill(value);
  }

  /**
   * The best rule's offers, at index `left` − 1. A candidate gets one who is worth more than the
   * choice that they would use up, or whom `takeLast` forces.
   */
  bestOffers({ position, worths, onward }: Layer<N>, compared: Row<N> = worths): Offers<N>[] {
    const eligible = this.newcomerAt(position).offBoard();
    const isForced = (left: number): boolean => position >= firstForced(this.search, left);
    return onward.map((withChoice, index) => ({
      compared: isForced(index + 1) ? this.everywhere(this.arithmetic.huge) : compared,
      withChoice,
      withoutChoice: index > 0 ? onward[index - 1] : undefined,
      eligible,
      barred: undefined,
    }));
  }

  /** The rewards that add up to the search's value, for the candidate at a layer's position. */
  valueRewards({ position, worths }: Layer<N>): Rewards<N> {
    const { search, arithmetic } = this;
    const weight = weightOfNext(search, position - 1, this.another(position));
    const paid = arithmetic.scale(arithmetic.of(-search.cost), weight);
    return { hire: worths, weight, offset: () => paid };
  }

  /** Room for the sums of one step, at index `left` − 1. */
  freshSums(): Row<N>[] {
    const prefixes = countBoards(this.boards.places - 1, this.boards.levels);
    return tabulate(this.search.choices, () => this.loops.sums(prefixes));
  }

  /**
   * The step that turns `rows` from the values of making no offer at `position` into those of going
   * on to it. `noneLeft` is the value with no choice left, which by default is 0.
   */
  step(
    position: number,
    rows: readonly Row<N>[],
    offers: readonly Offers<N>[],
    rewards: Rewards<N>,
    sums: Row<N>[] = (this.sums ??= this.freshSums()),
    noneLeft?: Row<N>,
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
        fewer: index > 0 ? rows[index - 1] : noneLeft,
        sums: sums[index],
        factor,
        offset: rewards.offset(index + 1),
      }),
    );
    if (steps.length === 1) return steps[0];
    // The row for j choices reads the old row for j − 1, so the most choices go first.
    return (prefix, start) => {
      for (let index = steps.length - 1; index >= 0; index--) steps[index](prefix, start);
    };
  }

  /**
   * The best rule's step from a layer. Either of two equal moves gives the same value, so this
   * needs no rule for ties.
   */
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

  /**
   * Does a step for each prefix, from the best down to the one that holds `board`. A newcomer never
   * makes a board worse, so that board's value needs no worse prefix.
   */
  overPrefixes(step: PrefixStep, board: number = 0): void {
    const prefix = new Prefix(this.boards);
    do step(prefix, prefix.worstBoard);
    while (prefix.worstBoard > board && prefix.advance());
  }

  /**
   * The layer one position earlier, with its worths moved back. It shares the given layer's rows of
   * values, which are right for it only once the given layer's step has run on them. That step may
   * run before or after this call.
   */
  before({ position, worths, onward }: Layer<N>): Layer<N> {
    const [newcomer, final] = [this.newcomerAt(position), this.candidates.final(position - 1)];
    const earlier = this.candidates.before(newcomer, worths, this.another(position), final);
    return { position: position - 1, worths: earlier, onward };
  }

  /** The best rule's layer one position earlier, in rows of its own. */
  back(layer: Layer<N>): Layer<N> {
    const own = { ...layer, onward: layer.onward.map((row) => row.slice()) };
    this.overPrefixes(this.bestStep(own));
    return this.before(own);
  }
}
