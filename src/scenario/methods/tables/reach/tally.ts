import type { Decimal } from "decimal.js";
import { COUNTS, GO_ON, type Search } from "../../../model/model.js";
import { meanToCome } from "../../../model/rounds.js";
import { CERTAIN } from "../../../model/sizes.js";
import { Arithmetic, type Row } from "../../../solve/arithmetic.js";
import { type Attempt, byStage, firstAnswer } from "../../../solve/attempts.js";
import { Budget } from "../../../solve/budget.js";
import { type Accuracy, errorScaleOf } from "../../../solve/error-scale.js";
import { layersFrom } from "../../../solve/layers.js";
import type { Tally } from "../../../solve/tally.js";
import { arithmeticOf, cheapestStage } from "../plan.js";
import type { Decided } from "./actions.js";
import { relativeErrorOfCount } from "./bounds.js";
import { type Layer, ReachWalk } from "./walk.js";

/** What a count adds up: so much for each candidate seen, round entered and offer made, and 1 for ending with so many choices left. */
interface Rewards {
  readonly seeing?: bigint;
  readonly offering?: bigint;
  readonly entering?: bigint;
  readonly ending?: number;
}

/** The mean of a count, from the walk back under moves that are already decided. */
function meanOf<N>(
  { plan, moves }: Decided,
  arithmetic: Arithmetic<N>,
  { seeing = 0n, offering = 0n, entering = 0n, ending }: Rewards,
): N {
  const course = plan.course();
  const { states, clock } = course;
  const { count, firstOffer, without, carriedTo } = states;
  const search = { ...course.search, cost: -seeing, roundCost: -entering, discount: CERTAIN };
  const atEnd = (left: number): N => arithmetic.of(BigInt(left === ending));
  const [done, offer] = [arithmetic.row(count).fill(atEnd(0)), arithmetic.of(offering)];
  const follow = (layer: Layer<N>, rows: readonly Row<N>[]): void => {
    for (const [index, row] of rows.entries()) {
      const own = moves(layer.round, layer.count, layer.ended)[index];
      const [onward, fewer, stopped] = [
        layer.onward?.[index],
        index > 0 ? rows[index - 1] : done,
        atEnd(index + 1),
      ];
      for (let state = 0; state < count; state++) {
        const move = own[state];
        if (move < 0) row[state] = onward && move === GO_ON ? onward[carriedTo[state]] : stopped;
        else {
          const rest = without[firstOffer[state] + move];
          row[state] = arithmetic.add(
            offer,
            arithmetic.mix(row[rest], fewer[rest], search.acceptance),
          );
        }
      }
    }
  };
  const walk = new ReachWalk({ ...course, search }, arithmetic, follow);
  const [start] = layersFrom(walk.last(), clock.last, (layers) => walk.back(layers), false)(0);
  return walk.valuesOf(start, 0)[search.choices - 1][0];
}

/** The numbers of a count, in which nothing is negative and nothing is subtracted. */
function countingFor(
  { plan, strayed }: Decided,
  accuracy: Accuracy,
  attempt: Attempt,
): Arithmetic<unknown> | undefined {
  const { search, clock } = plan.course();
  const scaled = { search, errorScale: errorScaleOf(COUNTS, accuracy) };
  // No count is above this, in the mean. In bigints, a chance that is not exact is off by a share of it.
  const most = meanToCome(search, 0) + clock.last;
  const relative = relativeErrorOfCount(plan.census, clock);
  const bound = {
    inDoubles: { absolute: relative * most, relative },
    inBigints: plan.inBigints * most,
    omitted: strayed * most,
  };
  const isIdle = attempt.stage === "doubles" && cheapestStage(scaled, bound) !== "doubles";
  return isIdle ? undefined : arithmeticOf(scaled, bound, attempt);
}

/** What the best rule leads to. */
export function tallyMoves(
  search: Search,
  decided: Decided,
  accuracy: Accuracy,
  budget: Budget,
): Tally {
  const attempts = byStage(search.precision, budget, (attempt) =>
    countingFor(decided, accuracy, attempt),
  );
  const mean = (rewards: Rewards): Decimal =>
    firstAnswer(attempts, (arithmetic) => arithmetic.round(meanOf(decided, arithmetic, rewards)));
  return {
    expectedInterviews: mean({ seeing: 1n }),
    expectedOffers: mean({ offering: 1n }),
    chosen: Array.from({ length: search.choices + 1 }, (_, count) =>
      mean({ ending: search.choices - count }),
    ),
    ...(search.rounds && { expectedRounds: mean({ entering: 1n }) }),
  };
}
