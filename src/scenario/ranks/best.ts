import type { Gauge } from "../core/gauge.js";
import type { Model } from "../core/model.js";
import {
  addSpan,
  addStretch,
  type Move,
  type Schedule,
  type Span,
  type Stretch,
  widthOf,
} from "../core/schedule.js";
import type { Guide } from "./guide.js";
import type { Watch } from "./jump.js";
import type { Rewards, Vector } from "./vector.js";

/** Makes the best move at each position, and writes the moves down. */
export class BestGuide implements Guide {
  private readonly stretches: Stretch[][];
  /** Where payoffs fall, how many ranks got an offer at the last position, by choices left. */
  private readonly offered: number[];

  constructor(
    private readonly model: Model,
    private readonly rewards: Rewards,
    private readonly gauge: Gauge,
  ) {
    this.stretches = Array.from({ length: model.choices }, () => []);
    this.offered = new Array<number>(model.choices).fill(model.payoffs.depth);
  }

  /** The rule, once the walk has ended. */
  get schedule(): Schedule {
    return this.stretches.map((stretches) => [...stretches].reverse());
  }

  movesAt(here: Vector, position: number): Move[] {
    const { model, rewards, gauge } = this;
    return this.stretches.map((_, index) => {
      const left = index + 1;
      const runs = this.runsAt(here, left, position);
      // With no cost, going on never loses.
      if (model.cost === 0n) return { runs, quits: false };
      const rate = here.rate(rewards, model.acceptance, left, runs, position);
      return { runs, quits: gauge.sign(here.going[left] + rate / BigInt(position)) < 0 };
    });
  }

  lastsTo(): number {
    return 1;
  }

  watches(here: Vector, position: number, moves: readonly Move[]): Watch[] {
    const { model, rewards, gauge } = this;
    const watches: Watch[] = [];
    const keepAbove = (of: Watch["of"], floor: bigint): void => {
      watches.push({ of, mustNot: "fall", margin: of(here) - floor });
    };
    const keepBelow = (of: Watch["of"], ceiling: bigint): void => {
      watches.push({ of, mustNot: "rise", margin: ceiling - of(here) });
    };
    // A sign is called at twice the slack. It lasts down to the slack, and a tie up to four times
    // the slack, so that a quantity which sits at the edge of a tie cannot stall the jumps.
    const keepSign = (of: Watch["of"]): number => {
      const sign = gauge.sign(of(here));
      if (sign >= 0) keepAbove(of, sign > 0 ? gauge.slack : -4n * gauge.slack);
      if (sign <= 0) keepBelow(of, sign < 0 ? -gauge.slack : 4n * gauge.slack);
      return sign;
    };

    for (const [index, { runs, quits }] of moves.entries()) {
      const left = index + 1;
      for (const rank of this.ranksToWatch(left)) {
        if (keepSign((y) => y.gain(rewards, left, rank)) === 0)
          keepSign((y) => y.alone(rewards, left, rank));
      }
      if (quits) {
        const noise = BigInt(widthOf(runs, position) + 1) * gauge.slack;
        keepBelow((y) => y.rate(rewards, model.acceptance, left, runs, position), -noise);
      } else if (model.cost > 0n) {
        keepAbove((y) => y.going[left], gauge.attempt.final ? -4n * gauge.slack : gauge.slack);
      }
    }
    return watches;
  }

  note(first: number, last: number, moves: readonly Move[]): void {
    for (const [index, move] of moves.entries())
      addStretch(this.stretches[index], first, last, move);
  }

  /** A tie offers where the candidate alone is worth more than the fallback. */
  private offers(here: Vector, left: number, rank: number): boolean {
    const { rewards, gauge } = this;
    return (
      (gauge.sign(here.gain(rewards, left, rank)) || gauge.sign(here.alone(rewards, left, rank))) >
      0
    );
  }

  private runsAt(here: Vector, left: number, position: number): Span[] {
    const { payoffs, fallback, sizes } = this.model;
    const listed = Math.min(payoffs.depth, position);
    const runs: Span[] = [];
    if (payoffs.falling) {
      let count = Math.min(this.offered[left - 1], listed);
      while (count < listed && this.offers(here, left, count + 1)) count++;
      while (count > 0 && !this.offers(here, left, count)) count--;
      this.offered[left - 1] = count;
      if (count > 0) runs.push([1, count]);
    } else {
      for (let rank = 1; rank <= listed; rank++)
        if (this.offers(here, left, rank)) addSpan(runs, rank, rank);
    }
    // The ranks past the list pay 0, so only a negative fallback can make them worth an offer.
    if (fallback < 0n && position > listed && this.offers(here, left, listed + 1)) {
      addSpan(runs, listed + 1, sizes.to);
    }
    return runs;
  }

  /** Where payoffs fall, the ranks on either side of the bar answer for all the others. */
  private ranksToWatch(left: number): number[] {
    const { payoffs, fallback } = this.model;
    const worst = payoffs.depth + (fallback < 0n ? 1 : 0);
    if (!payoffs.falling) return Array.from({ length: worst }, (_, index) => index + 1);
    const bar = this.offered[left - 1];
    return [bar, bar + 1].filter((rank) => rank >= 1 && rank <= worst);
  }
}
