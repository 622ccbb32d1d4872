import type { Decimal } from "decimal.js";
import { fraction, scale } from "../../arithmetic/fraction.js";
import { weightOf } from "./budget.js";
import { type Attempt, Gauge } from "./gauge.js";
import { COUNTS, type Model } from "./model.js";
import { type Schedule, stretchAt, widthOf } from "./schedule.js";
import { chanceOfAnother } from "./sizes.js";

/** What a rule leads to, apart from its value. */
export interface Tally {
  readonly expectedInterviews: Decimal;
  readonly expectedOffers: Decimal;
  readonly chosen: readonly Decimal[];
}

/** Rounds the sums of a forward pass. Entry j of `ended` is the chance of ending with j left. */
export function roundTally(
  gauge: Gauge,
  interviews: bigint,
  offers: bigint,
  ended: readonly bigint[],
): Tally {
  return {
    expectedInterviews: gauge.round(interviews),
    expectedOffers: gauge.round(offers),
    chosen: ended.map((chance) => gauge.round(chance)).reverse(),
  };
}

/** Follows the chance of each number of choices left through every position. */
export function tallyForward(model: Model, schedule: Schedule, attempt: Attempt): Tally {
  const { sizes, choices, scores, acceptance } = model;
  // Chance is only moved about, so the errors of all its parts add up: under 8 units for each
  // position and number left. The interviews and the offers count them once a position.
  const gauge = new Gauge(attempt, COUNTS, 8 * choices * sizes.to ** 2, 1);
  const another = chanceOfAnother(sizes, gauge.bits);
  attempt.budget.spend(2 * choices * sizes.to * weightOf(gauge.bits, sizes.shape ? gauge.bits : 0));
  const looking = new Array<bigint>(choices + 1).fill(0n);
  const ended = [...looking];
  looking[choices] = gauge.of(1n);
  let [interviews, offers] = [0n, 0n];
  for (let position = 1; position <= sizes.to; position++) {
    const [exists, ranks] = [another(position), scores?.length ?? position];
    for (let left = 1; left <= choices; left++) {
      if (looking[left] === 0n) continue;
      const { runs, quits } = stretchAt(schedule[left - 1], position);
      const seeing = quits ? 0n : scale(looking[left], exists);
      const offered = scale(seeing, fraction(widthOf(runs, ranks), ranks));
      const hired = scale(offered, acceptance);
      ended[left] += looking[left] - seeing;
      looking[left] = seeing - hired;
      looking[left - 1] += hired;
      interviews += seeing;
      offers += offered;
    }
  }
  return roundTally(
    gauge,
    interviews,
    offers,
    ended.map((chance, left) => chance + looking[left]),
  );
}
