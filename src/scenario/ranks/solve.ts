import type { Decimal } from "decimal.js";
import { fraction, type Fraction, scale } from "../../arithmetic/fraction.js";
import type { Budget } from "../core/budget.js";
import { type Appraisal, offerValue } from "../core/choose.js";
import type { Tally } from "../core/forward.js";
import { type Attempt, type Gauge, settle } from "../core/gauge.js";
import { COUNTS, type Model, type Moment, NO_PAYOFFS } from "../core/model.js";
import type { Schedule } from "../core/schedule.js";
import { BestGuide } from "./best.js";
import { followSchedule } from "./guide.js";
import type { Rewards } from "./vector.js";
import { Walk, walkGauge } from "./walk.js";
import { workOfBest, workOfSchedule } from "./work.js";

const WAY_OUT =
  "lower n, choices, precision, the number of ranks that pay or the width of a window";

function rewardsOf({ payoffs, choices, fallback, cost }: Model, gauge: Gauge): Rewards {
  return {
    payoffs,
    hire: new Array<bigint>(choices).fill(gauge.of(-fallback)),
    cost: gauge.of(cost),
  };
}

function bestWalk(
  model: Model,
  attempt: Attempt,
  jumps?: boolean,
): { walk: Walk; guide: BestGuide; rewards: Rewards } {
  const gauge = walkGauge(model, model.units, attempt);
  attempt.budget.expect(workOfBest(model, gauge.bits), WAY_OUT);
  const rewards = rewardsOf(model, gauge);
  const guide = new BestGuide(model, rewards, gauge);
  return { walk: new Walk(model, rewards, guide, gauge, jumps), guide, rewards };
}

/** Walks to the start, and rounds what the search gains with all its choices, plus `certain`. */
function totalOf(walk: Walk, choices: number, certain: bigint): Decimal {
  const { gauge, here } = walk.backTo(0);
  return gauge.round(here.going[choices] + gauge.of(certain) * here.reach, here.reach);
}

function valueOf({ choices, fallback }: Model, walk: Walk): Decimal {
  return totalOf(walk, choices, fallback * BigInt(choices));
}

/** The best rule on ranks, and its value. */
export function solveRanks(
  model: Model,
  attempt: Attempt,
  jumps?: boolean,
): { value: Decimal; schedule: Schedule } {
  const { walk, guide } = bestWalk(model, attempt, jumps);
  return { value: valueOf(model, walk), schedule: guide.schedule };
}

/** The value of a given rule on ranks. */
export function judgeRanks(
  model: Model,
  schedule: Schedule,
  attempt: Attempt,
  jumps?: boolean,
): Decimal {
  const gauge = walkGauge(model, model.units, attempt);
  attempt.budget.expect(workOfSchedule(model, model.payoffs, schedule, gauge.bits), WAY_OUT);
  return valueOf(
    model,
    new Walk(model, rewardsOf(model, gauge), followSchedule(schedule), gauge, jumps),
  );
}

/** A rule's other outcomes, each from the same walk with other rewards. */
export function tallyBackward(model: Model, schedule: Schedule, budget: Budget): Tally {
  const { choices, acceptance, precision } = model;
  const first = walkGauge(model, COUNTS, { precision, final: false, budget });
  budget.expect((choices + 3) * workOfSchedule(model, NO_PAYOFFS, schedule, first.bits), WAY_OUT);

  /** The mean of `certain`, plus `hire` for each hire, plus `seeing` for each candidate seen. */
  const mean = (hire: (left: number) => Fraction, seeing: bigint, certain: bigint): Decimal =>
    settle(precision, budget, (attempt) => {
      const gauge = walkGauge(model, COUNTS, attempt);
      const rewards = {
        payoffs: NO_PAYOFFS,
        hire: schedule.map((_, index) => scale(gauge.of(1n), hire(index + 1))),
        cost: gauge.of(-seeing),
      };
      return totalOf(new Walk(model, rewards, followSchedule(schedule), gauge), choices, certain);
    });

  // Ending with `last` left is reaching it, less leaving it.
  const endsWith = (last: number): Decimal =>
    mean(
      (left) => fraction(Number(left === last + 1) - Number(left === last)),
      0n,
      BigInt(last === choices),
    );
  return {
    expectedInterviews: mean(() => fraction(0), 1n, 0n),
    expectedOffers: mean(() => fraction(acceptance.denominator, acceptance.numerator), 0n, 0n),
    chosen: Array.from({ length: choices + 1 }, (_, count) => endsWith(choices - count)),
  };
}

/** What can be done now, in a search on ranks without recall. */
export function appraiseRanks(
  model: Model,
  { seen, left, reach, ended }: Moment,
  attempt: Attempt,
): Appraisal {
  const { walk, rewards } = bestWalk(model, attempt);
  const atEnd = seen === model.sizes.to;
  const { gauge, here } = atEnd ? walk : walk.backTo(seen + 1).stepWithoutStopping();
  const passing = (choices: number): bigint =>
    here.going[choices] > 0n ? here.going[choices] : 0n;
  const offers = reach.map(({ rank }) => {
    const alone = here.alone(rewards, left, rank);
    return { alone, value: offerValue(passing(left), alone + passing(left - 1), model.acceptance) };
  });
  return {
    gauge,
    divisor: here.reach,
    offers,
    onward: atEnd || ended ? undefined : here.going[left],
  };
}
