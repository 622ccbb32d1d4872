import { scale } from "../../../arithmetic/fraction.js";
import { tabulate } from "../../../arithmetic/lists.js";
import { payoffsAt, type RankSearch, type Search } from "../../model/model.js";
import { type Move, type Span, widthOf } from "../../model/rule.js";
import { chanceForWalk } from "../../model/sizes.js";
import type { Stage } from "../../solve/attempts.js";
import type { ErrorScale } from "../../solve/error-scale.js";
import { FixedPoint } from "../../solve/fixed-point.js";
import { guardsOf } from "./guards.js";
import { ERROR_OF_TERM, guessLength, jump, longestJump, normOf, termsOf } from "./jump.js";
import { type Rewards, Vector } from "./vector.js";
import type { Guide, Walk } from "./walk.js";
import { costOfRuns, isDiscounted } from "./work.js";

// The recurrence of walk.ts in fixed-point bigints. Where the moves stay the same for many
// positions, the walk jumps over them all (jump.ts). Elsewhere it takes single steps.
//
// Every value carries the factor T(i), which is in proportion to the chance that the pool reaches
// position i. With that factor, a step needs no division by a chance, and its matrix is the same at
// every position, which a jump relies on.

/**
 * The numbers of a walk over ranks, with the bound on their error. No step enlarges an earlier
 * error, and each step or term of a jump adds at most {@link ERROR_OF_TERM} units. If those come to
 * D in all, then a worth H is within D, a value V_j within 2jD, and a guarded gain within 4(j +
 * 1)D.
 */
export function fixedPointOfWalk(
  { sizes, choices, budget }: Search,
  errorScale: ErrorScale,
  stage: Stage,
): FixedPoint {
  // Each step or term moves on by at least one position, and puts at least 4 on the meter. That
  // leaves room for the steps of a live answer, which come after the meter has been lifted.
  const terms = Math.min(sizes.to, budget.limit);
  const error = 4 * (choices + 1) * terms * ERROR_OF_TERM;
  return new FixedPoint(stage, errorScale, error, sizes.to * choices);
}

/** The rewards that add up to a search's value, less its fallbacks. */
export function rewardsOf(search: RankSearch, arithmetic: FixedPoint): Rewards {
  const { payoffs, choices, fallback, cost, acceptance, discount } = search;
  const hire = new Array<bigint>(choices).fill(arithmetic.of(-fallback));
  return { payoffs, hire, cost: arithmetic.of(cost), acceptance, discount };
}

/**
 * Moves `worth` back from `position`, in place. The newcomer at that position pushes rank x down by
 * one with chance x/position.
 */
function moveWorthBack(worth: bigint[], position: number): void {
  const below = BigInt(position);
  const count = Math.min(worth.length, position - 1);
  for (let index = 0, rank = 1n; index < count; index++, rank++) {
    const worse = index + 1 < worth.length ? worth[index + 1] : 0n;
    worth[index] += ((worse - worth[index]) * rank) / below;
  }
}

export class FixedWalk implements Walk<bigint> {
  readonly depth: number;
  position: number;
  here: Vector;
  /** No jump is tried above this position, because a decision is about to change. */
  private stepTo = Infinity;

  /** `pass` is the work of one step, or of one term of a jump. */
  constructor(
    private readonly search: Search,
    private readonly rewards: Rewards,
    readonly arithmetic: FixedPoint,
    private readonly pass: number,
    private readonly jumps: boolean = !isDiscounted(rewards),
    private readonly another = chanceForWalk(search, arithmetic.bits),
  ) {
    const { sizes, choices } = search;
    this.depth = rewards.payoffs?.depth ?? 0;
    this.position = sizes.to;
    const going = new Array<bigint>(choices + 1).fill(0n);
    this.here = new Vector(this.finalWorth(sizes.to), going, 1n, BigInt(sizes.to));
  }

  alone(left: number, rank: number): bigint {
    return this.here.alone(this.rewards, left, rank);
  }

  gain(left: number, rank: number): bigint {
    return this.here.gain(this.rewards, left, rank);
  }

  going(left: number): bigint {
    return this.here.going[left];
  }

  seeing(left: number, runs: readonly Span[]): bigint {
    const { here, rewards, position } = this;
    const rate = here.rate(rewards, left, runs, widthOf(runs, position), position);
    return here.going[left] + rate / BigInt(position);
  }

  unscaled(value: bigint): bigint {
    return value / this.here.survival;
  }

  advance(moves: readonly Move[], downTo: number, guide: Guide): void {
    const { budget } = this.search;
    budget.spend(costOfRuns(moves));
    if (this.jumps && this.position <= this.stepTo && this.jump(moves, downTo, guide)) return;
    budget.spend(this.pass);
    this.step(moves);
  }

  copy(): FixedWalk {
    const { search, rewards, arithmetic, pass, jumps, another, here, position } = this;
    const copy = new FixedWalk(search, rewards, arithmetic, pass, jumps, another);
    copy.here = new Vector([...here.worth], here.going, here.survival, here.exposure);
    copy.position = position;
    return copy;
  }

  /** The worth of each rank that pays, in a pool that has ended at this size. */
  private finalWorth(size: number): bigint[] {
    const { payoffs } = this.rewards;
    const list = payoffs ? payoffsAt(payoffs, this.search.sizes, size) : [];
    return tabulate(this.depth, (index) => this.arithmetic.of(list.at(index) ?? 0n));
  }

  private step(moves: readonly Move[]): void {
    const { rewards, here, position, arithmetic } = this;
    const { sizes } = this.search;
    let going = [0n];
    for (const [index, { runs, quits }] of moves.entries())
      going.push(quits ? 0n : this.seeing(index + 1, runs));
    const { worth } = here;
    let { survival } = here;
    moveWorthBack(worth, position);
    const size = --this.position;
    // The pool may end here. With a shaped law, the chance of going on is multiplied in and T stays
    // 1. With a uniform law, each size has a mass of 1, which is added to T.
    if (size >= sizes.from && sizes.shape) {
      const another = this.another(position);
      for (const [index, payoff] of this.finalWorth(size).entries())
        worth[index] = arithmetic.mix(payoff, worth[index], another);
      going = going.map((value) => scale(value, another));
    } else if (size >= sizes.from) {
      for (const [index, payoff] of this.finalWorth(size).entries()) worth[index] += payoff;
      survival++;
    }
    if (size > 0 && isDiscounted(rewards))
      going = going.map((value) => scale(value, rewards.discount));
    this.here = new Vector(worth, going, survival, survival * BigInt(size));
  }

  /**
   * The earliest position down to which the matrix of a step stays the same under these moves. It
   * is the present position if the matrix changes at once.
   */
  private linearTo(moves: readonly Move[]): number {
    const { position, here, rewards } = this;
    const { from, shape } = this.search.sizes;
    if (moves.some(({ quits }, index) => quits && here.going[index + 1] !== 0n)) return position;
    if (position <= from) return 0;
    return shape || (rewards.payoffs?.lists.length ?? 1) > 1 ? position : from;
  }

  /** Jumps if that is cheaper than stepping, and tells whether it did. */
  private jump(moves: readonly Move[], downTo: number, guide: Guide): boolean {
    const { search, rewards, here, position, arithmetic } = this;
    const pays = (length: number): boolean =>
      length > 2 * termsOf(position, length, arithmetic.bits);
    const widths = moves.map(({ runs }) => widthOf(runs, position));
    const norm = normOf(this.depth, Math.max(...widths));
    const room = position - Math.max(downTo, this.linearTo(moves));
    let length = Math.min(longestJump(position, norm), room);
    if (length < 1 || !pays(length)) return false;

    const ending = position > search.sizes.from ? this.finalWorth(position) : undefined;
    const onTerm = (): void => {
      search.budget.spend(this.pass);
    };
    const unguarded = { rewards, start: here, position, moves, widths, ending, onTerm };
    const segment = { ...unguarded, guards: guardsOf(unguarded, guide, arithmetic) };
    length = guessLength(segment, length, norm);
    while (pays(length)) {
      const outcome = jump(segment, length);
      if (typeof outcome === "number") {
        length = outcome;
        continue;
      }
      [this.here, this.position] = [outcome, position - length];
      return true;
    }
    this.stepTo = position - length - 1;
    return false;
  }
}
