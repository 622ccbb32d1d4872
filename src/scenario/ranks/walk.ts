import { type Fraction, scale } from "../../arithmetic/fraction.js";
import { MOST_SPENT } from "../core/budget.js";
import { type Attempt, Gauge } from "../core/gauge.js";
import type { Model, Units } from "../core/model.js";
import { type Move, widthOf } from "../core/schedule.js";
import { chanceForWalk } from "../core/sizes.js";
import { blendWorth, finalWorth, moveWorthBack } from "../core/worth.js";
import { BestGuide } from "./best.js";
import type { Guide } from "./guide.js";
import {
  ERROR_OF_TERM,
  guessLength,
  jump,
  type Leg,
  longestJump,
  normOf,
  termsOf,
} from "./jump.js";
import { type Rewards, Vector } from "./vector.js";
import { checkAnyoneStretch, costOfPass, growsAt } from "./work.js";

/** The fixed point of a walk over ranks. */
export function walkGauge({ sizes, choices }: Model, units: Units, attempt: Attempt): Gauge {
  // No step enlarges an error. A term or a step moves on by at least one position, and is paid
  // for. If they add D in all, G is within D, W_j within 2jD, and a watched gain within 4(j + 1)D.
  const added = Math.min(sizes.to, MOST_SPENT) * ERROR_OF_TERM;
  return new Gauge(attempt, units, 4 * (choices + 1) * added, sizes.to * choices);
}

/** Backward induction over positions, by single steps and by jumps. */
export class Walk {
  position: number;
  here: Vector;
  private readonly another: (position: number) => Fraction;
  private readonly costOfPass: number;
  /** No jump is tried above this position, because a decision is about to change. */
  private stepTo = Infinity;
  private takingAnyone = 0;

  constructor(
    private readonly model: Model,
    private readonly rewards: Rewards,
    private readonly guide: Guide,
    readonly gauge: Gauge,
    private readonly jumps: boolean = true,
  ) {
    const { sizes, choices } = model;
    const worth = this.finalWorth(sizes.to);
    this.position = sizes.to;
    this.here = new Vector(worth, new Array<bigint>(choices + 1).fill(0n), 1n, BigInt(sizes.to));
    this.another = chanceForWalk(model, gauge);
    this.costOfPass = costOfPass(model, rewards.payoffs, gauge.bits, guide instanceof BestGuide);
  }

  /** Walks back until only the first `passed` candidates lie before it. */
  backTo(passed: number): this {
    while (this.position > passed) {
      const { position } = this;
      const moves = this.guide.movesAt(this.here, position);
      if (!this.jumps || position > this.stepTo || !this.jump(moves, passed)) this.step(moves);
      this.guide.note(this.position + 1, position, moves);
    }
    return this;
  }

  /** Takes one step in which nobody stops, so that `going` is what going on gains or loses. */
  stepWithoutStopping(): this {
    this.step(
      this.guide.movesAt(this.here, this.position).map(({ runs }) => ({ runs, quits: false })),
    );
    return this;
  }

  private finalWorth(size: number): bigint[] {
    return finalWorth(this.rewards.payoffs, this.model.sizes, size, this.gauge);
  }

  private step(moves: readonly Move[]): void {
    const { model, rewards, here, position, gauge } = this;
    const { sizes, acceptance } = model;
    gauge.attempt.budget.spend(this.costOfPass);
    const anyone =
      position > rewards.payoffs.depth && moves.some(({ runs }) => growsAt(runs, position));
    checkAnyoneStretch((this.takingAnyone = anyone ? this.takingAnyone + 1 : 0));

    let going = [0n];
    for (const [index, { runs, quits }] of moves.entries()) {
      const rate = quits ? 0n : here.rate(rewards, acceptance, index + 1, runs, position);
      going.push(quits ? 0n : here.going[index + 1] + rate / BigInt(position));
    }
    const { worth } = here;
    let { reach } = here;
    moveWorthBack(worth, position);
    const size = --this.position;
    if (size >= sizes.from && sizes.shape) {
      const another = this.another(position);
      blendWorth(worth, this.finalWorth(size), another);
      going = going.map((value) => scale(value, another));
    } else if (size >= sizes.from) {
      for (const [index, payoff] of this.finalWorth(size).entries()) worth[index] += payoff;
      reach++;
    }
    this.here = new Vector(worth, going, reach, reach * BigInt(size));
  }

  /** The earliest position down to which these moves have a constant matrix. */
  private linearTo(moves: readonly Move[]): number {
    const { position, here, rewards } = this;
    const { from, shape } = this.model.sizes;
    const canEnd = position > from;
    if (canEnd && (shape || rewards.payoffs.lists.length > 1)) return position;
    let earliest = Math.max(
      rewards.payoffs.depth,
      canEnd ? from : 0,
      this.guide.lastsTo(position) - 1,
    );
    for (const [index, { runs, quits }] of moves.entries()) {
      if (quits && here.going[index + 1] !== 0n) return position;
      for (const [best, worst] of runs) if (best <= position) earliest = Math.max(earliest, worst);
    }
    return earliest;
  }

  /** Jumps if that is cheaper than stepping, and tells whether it did. */
  private jump(moves: readonly Move[], passed: number): boolean {
    const { model, rewards, here, position, gauge } = this;
    const pays = (length: number): boolean => length > 2 * termsOf(position, length, gauge.bits);
    const widest = moves.reduce((most, { runs }) => Math.max(most, widthOf(runs, position)), 0);
    const norm = normOf(rewards.payoffs.depth, widest);
    let length = Math.min(
      longestJump(position, norm),
      position - Math.max(passed, this.linearTo(moves)),
    );
    if (length < 1 || !pays(length)) return false;

    const leg: Leg = {
      rewards,
      acceptance: model.acceptance,
      start: here,
      position,
      moves,
      ending: position > model.sizes.from ? this.finalWorth(position) : undefined,
      watches: this.guide.watches(here, position, moves),
      onTerm: () => {
        gauge.attempt.budget.spend(this.costOfPass);
      },
    };
    length = guessLength(leg, length, norm);
    while (pays(length)) {
      const outcome = jump(leg, length);
      if (typeof outcome === "number") {
        length = outcome;
        continue;
      }
      [this.here, this.position, this.takingAnyone] = [outcome, position - length, 0];
      return true;
    }
    this.stepTo = position - length - 1;
    return false;
  }
}
