import type { Decimal } from "decimal.js";
import { firstTrue } from "../../arithmetic/first-true.js";
import { fraction, type Fraction, scale } from "../../arithmetic/fraction.js";
import { weightOf } from "../core/budget.js";
import { type Appraisal, offerValue } from "../core/choose.js";
import { type Attempt, Gauge } from "../core/gauge.js";
import type { Model, Moment } from "../core/model.js";
import {
  addStretch,
  type Move,
  type Schedule,
  type Stretch,
  stretchAt,
  widthOf,
} from "../core/schedule.js";
import { chanceForWalk } from "../core/sizes.js";

const WAY_OUT = "lower n, choices or precision";

/** How many of the scores, which are best first, are above `bar`. */
export function countAbove(scores: readonly bigint[], bar: bigint): number {
  return firstTrue(0, scores.length - 1, (index) => scores[index] <= bar);
}

/** The move that offers to the best `count` scores. */
export function offerToBest(count: number, quits: boolean): Move {
  return { runs: count > 0 ? [[1, count]] : [], quits };
}

/** Backward induction where scores are seen. Values are given that their position is reached. */
class ScoreWalk {
  readonly gauge: Gauge;
  /** Entry j is what going on with j choices gains over the fallback, or loses. */
  onward: bigint[];
  private readonly sums = [0n];

  constructor(
    private readonly model: Model,
    private readonly scores: readonly bigint[],
    attempt: Attempt,
  ) {
    const { sizes, choices, units } = model;
    // A step adds under 4 units and enlarges no error, so W_j is within 4nj.
    this.gauge = new Gauge(attempt, units, 8 * sizes.to * (choices + 1), sizes.to * choices);
    const work = 25 * sizes.to * choices * weightOf(this.gauge.bits, this.gauge.bits / 8);
    if (attempt.final) attempt.budget.spend(work);
    else attempt.budget.expect(2 * work, WAY_OUT);
    this.onward = new Array<bigint>(choices + 1).fill(0n);
    for (const [index, score] of scores.entries()) this.sums.push(this.sums[index] + score);
  }

  /**
   * Walks back until `passed` candidates lie before it. `offers` says how many scores get an
   * offer, given the cutoff, and `quits` whether to stop, given what seeing the candidate gains.
   */
  backTo(
    passed: number,
    offers: (left: number, position: number, cutoff: bigint) => number,
    quits: (left: number, position: number, gain: bigint) => boolean,
  ): bigint[] {
    const { gauge, sums, scores } = this;
    const { sizes, choices, acceptance } = this.model;
    const [cost, fallback] = [gauge.of(this.model.cost), gauge.of(this.model.fallback)];
    const each = fraction(acceptance.numerator, acceptance.denominator * BigInt(scores.length));
    const another = chanceForWalk(this.model, gauge);
    const going = [...this.onward];
    for (let position = sizes.to; position > passed; position--) {
      const exists = another(position);
      for (let left = choices; left > 0; left--) {
        const cutoff = fallback + going[left] - going[left - 1];
        const count = offers(left, position, cutoff);
        const gain =
          going[left] - cost + scale(gauge.of(sums[count]) - BigInt(count) * cutoff, each);
        this.onward[left] = scale(gain, exists);
        going[left] = quits(left, position, gain) ? 0n : this.onward[left];
      }
    }
    return going;
  }

  value(going: readonly bigint[]): Decimal {
    const { choices, fallback, direction } = this.model;
    return this.gauge.round(
      direction * (going[choices] + this.gauge.of(fallback * BigInt(choices))),
    );
  }
}

/**
 * The best rule for known scores. Only with `withOffers` does the schedule say which scores get an
 * offer; without, it has only the stops, and the cutoffs are rounded instead. Each can be too close
 * to call where the other is not.
 */
export function solveScores(
  model: Model,
  scores: readonly bigint[],
  attempt: Attempt,
  withOffers: boolean,
): { value: Decimal; schedule: Schedule; cutoffs: Decimal[][] } {
  const walk = new ScoreWalk(model, scores, attempt);
  const { gauge } = walk;
  const stretches = Array.from({ length: model.choices }, (): Stretch[] => []);
  const cutoffs = stretches.map((): Decimal[] => []);
  const above = (bar: bigint): number => countAbove(scores, bar >> gauge.shift);
  let offered = 0;
  const going = walk.backTo(
    0,
    (left, _, cutoff) => {
      const count = above(cutoff);
      if (withOffers) {
        offered = above(cutoff - gauge.slack);
        if (offered !== above(cutoff + gauge.slack)) gauge.tie();
      } else {
        cutoffs[left - 1].push(gauge.round(model.direction * cutoff));
      }
      return count;
    },
    (left, position, gain) => {
      const quits = model.cost > 0n && gauge.sign(gain) < 0;
      addStretch(stretches[left - 1], position, position, offerToBest(offered, quits));
      return gain < 0n;
    },
  );
  return {
    value: walk.value(going),
    schedule: stretches.map((list) => list.reverse()),
    cutoffs: cutoffs.map((list) => list.reverse()),
  };
}

/** The value of a given rule for known scores. */
export function judgeScores(
  model: Model,
  scores: readonly bigint[],
  schedule: Schedule,
  attempt: Attempt,
): Decimal {
  const walk = new ScoreWalk(model, scores, attempt);
  const at = (left: number, position: number): Move => stretchAt(schedule[left - 1], position);
  return walk.value(
    walk.backTo(
      0,
      (left, position) => widthOf(at(left, position).runs, scores.length),
      (left, position) => at(left, position).quits,
    ),
  );
}

/** What can be done now. `score` is the present candidate's, in the model's units. */
export function appraiseScores(
  model: Model,
  scores: readonly bigint[],
  { seen, left, ended }: Moment,
  score: Fraction | undefined,
  attempt: Attempt,
): Appraisal {
  const walk = new ScoreWalk(model, scores, attempt);
  const { gauge } = walk;
  const going = walk.backTo(
    seen,
    (_left, _position, cutoff) => countAbove(scores, cutoff >> gauge.shift),
    (_left, _position, gain) => gain < 0n,
  );
  const offers = (score ? [score] : []).map((present) => {
    const alone = scale(gauge.of(1n), present) - gauge.of(model.fallback);
    return { alone, value: offerValue(going[left], alone + going[left - 1], model.acceptance) };
  });
  const over = ended || seen === model.sizes.to;
  return { gauge, divisor: 1n, offers, onward: over ? undefined : walk.onward[left] };
}
