import { tabulate } from "../../../arithmetic/lists.js";
import type { RankSearch } from "../../model/model.js";
import {
  addSpan,
  addStretch,
  type Move,
  type Rule,
  type Span,
  type Stretch,
} from "../../model/rule.js";
import { firstForced, isWorthOffering, mayQuit, mayWantOutsiders } from "../../solve/choose.js";
import type { Guide, Walk } from "./walk.js";

// The guide that finds the best rule. At each position it offers to the ranks whose gain is
// positive, and stops if seeing the candidate would lose. Each move is the best one given that the
// later moves are, which makes the whole rule the best.

/** Chooses the best move at each position, and records the moves as a rule. */
export class BestGuide implements Guide {
  readonly weighsStopping: boolean;
  private readonly wantsOutsiders: boolean;
  private readonly stretches: Stretch[][];
  /**
   * How many ranks got an offer at the latest position, by choices left less 1. It is used where a
   * better rank never pays less, so that the offers go to the best few.
   */
  private readonly offered: number[];

  constructor(private readonly search: RankSearch) {
    this.weighsStopping = mayQuit(search);
    this.wantsOutsiders = mayWantOutsiders(search);
    this.stretches = tabulate(search.choices, () => []);
    this.offered = new Array<number>(search.choices).fill(search.payoffs.depth);
  }

  get rule(): Rule {
    return { stretches: this.stretches.map((own) => [...own].reverse()), onRanks: true };
  }

  movesAt<N>(walk: Walk<N>): Move[] {
    return this.stretches.map((_, index) => {
      const runs = this.runsAt(walk, index + 1);
      const quits = this.weighsStopping && walk.arithmetic.sign(walk.seeing(index + 1, runs)) < 0;
      return { runs, quits };
    });
  }

  lastsTo(position: number): number {
    return position >= firstForced(this.search, this.search.choices) ? position : 1;
  }

  /**
   * If a better rank never pays less, the first gain to change its sign is that of the worst rank
   * with an offer, or of the best without one. Otherwise every rank is guarded.
   */
  guarded(left: number): number[] {
    const { depth, falling } = this.search.payoffs;
    const worst = depth + Number(this.wantsOutsiders);
    if (!falling) return tabulate(worst, (index) => index + 1);
    const last = this.offered[left - 1];
    return [last, last + 1].filter((rank) => rank >= 1 && rank <= worst);
  }

  note(first: number, last: number, moves: readonly Move[]): void {
    for (const [index, move] of moves.entries())
      addStretch(this.stretches[index], first, last, move);
  }

  private offers<N>(walk: Walk<N>, left: number, rank: number): boolean {
    const gain = walk.gain(left, rank);
    return isWorthOffering(this.search, walk.arithmetic, gain, walk.alone(left, rank));
  }

  /** The ranks that get an offer where the walk stands. */
  private runsAt<N>(walk: Walk<N>, left: number): Span[] {
    const { payoffs, sizes } = this.search;
    const { position } = walk;
    const listed = Math.min(payoffs.depth, position);
    if (position >= firstForced(this.search, left))
      return [[1, position > listed ? sizes.to : listed]];
    const runs: Span[] = [];
    if (payoffs.falling) {
      // The number of ranks changes little from one position to the next, so start from the latest.
      let count = Math.min(this.offered[left - 1], listed);
      while (count < listed && this.offers(walk, left, count + 1)) count++;
      while (count > 0 && !this.offers(walk, left, count)) count--;
      this.offered[left - 1] = count;
      if (count > 0) runs.push([1, count]);
    } else {
      for (let rank = 1; rank <= listed; rank++)
        if (this.offers(walk, left, rank)) addSpan(runs, [rank, rank]);
    }
    if (this.wantsOutsiders && position > listed && this.offers(walk, left, listed + 1))
      addSpan(runs, [listed + 1, sizes.to]);
    return runs;
  }
}
