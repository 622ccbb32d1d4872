import type { Arithmetic } from "../../core/arithmetic.js";
import { type WayOut, weightOf } from "../../core/budget.js";
import { Doubles, errorOfWalk } from "../../core/doubles.js";
import { errorScaleOf } from "../../core/error-scale.js";
import { FixedPoint } from "../../core/fixed-point.js";
import type { LayerCost } from "../../core/layers.js";
import type { RankSearch } from "../../core/model.js";
import { bitsOfFactors } from "../../core/sizes.js";
import type { Stepper } from "../../core/stepping.js";
import { IN_BIGINTS, IN_DOUBLES, type Loops } from "./loops.js";
import { censusOf, type Shape } from "./shape.js";
import { States } from "./states.js";
import { RecallWalk } from "./walk.js";

/** What a caller does beside the walk. */
export interface Use {
  /** Whether it keeps every layer. */
  readonly keep: boolean;
  /** Whether it also decides every state, and follows the chances forward. */
  readonly tally: boolean;
}

/**
 * In bigints, an offer adds 2 units: one where the hire is scaled and one where the refusal is mixed
 * in. A position has at most `slots` offers in a row, and going on from it adds under 8 units. A
 * value is a weighted mean of later values and of the worth of hires, so it inherits the largest
 * error of the former, and for each choice that of a worth, which grows by 3 units a position.
 */
function errorInBigints({ sizes, choices }: RankSearch, slots: number): number {
  return (sizes.to + 1) * (2 * slots + 8 + 3 * (choices + 1));
}

function costOf(
  search: RankSearch,
  shape: Shape,
  arithmetic: Arithmetic<unknown>,
  { tally }: Use,
): LayerCost {
  const { choices, sizes } = search;
  const { states, carried, moves } = censusOf(shape);
  const inDoubles = arithmetic.attempt.stage === "doubles";
  const by = bitsOfFactors(search) + (sizes.shape ? arithmetic.bits / 4 : 0);
  const eachMove = inDoubles ? 0.02 : 0.3 * weightOf(arithmetic.bits, by);
  const deciding = !tally ? 0 : inDoubles ? 0.5 : 4 * eachMove;
  const rows = (sizes.from < sizes.to ? 2 : 1) * (choices + 1) + 1;
  const tallying = tally ? states * choices * (2 * (sizes.to + 1) + 100) : 0;
  return {
    setUp: { work: moves, bytes: 12 * moves + rows * states * arithmetic.bytes + tallying },
    each: {
      work: 10 + 3 * shape.depth + choices * (8 + moves * (eachMove + deciding)),
      bytes: 300 + shape.depth * arithmetic.bytes + choices * (200 + carried * arithmetic.bytes),
    },
  };
}

function wayOutOf({ payoffs, fallback }: RankSearch, { keepsOutsiders }: Shape): WayOut {
  const ranks = payoffs.key === "d" ? "d" : "the number of payoffs";
  const cause = fallback < 0n ? "a negative fallback" : "takeLast";
  const note = keepsOutsiders
    ? `, and note that with ${cause} each step of recall doubles the work`
    : "";
  return { key: "recall", words: `lower recall, n, choices, precision or ${ranks}${note}` };
}

/** The walks with recall. Their attempts share one list of states. */
export function stepperOf(
  search: RankSearch,
  shape: Shape,
  use: Use,
): Stepper<{ walk: RecallWalk<unknown>; cost: LayerCost }> {
  const { sizes, choices, units } = search;
  let states: States | undefined;
  return {
    key: "recall",
    arithmetic: (attempt) => {
      if (attempt.stage !== "doubles")
        return new FixedPoint(
          attempt,
          errorScaleOf(units, "rounded"),
          errorInBigints(search, shape.slots),
          sizes.to * choices,
        );
      // The longest chain of roundings is the sum over newcomers, and then 8 for each offer in a row.
      const offers = shape.keepsOutsiders ? shape.slots : Math.min(shape.slots, shape.depth);
      const doubles = new Doubles(
        attempt,
        errorScaleOf(units, "rounded"),
        errorOfWalk(search, shape.depth + 8 * offers, false),
      );
      return doubles.isUseful ? doubles : undefined;
    },
    cost: (arithmetic) => costOf(search, shape, arithmetic, use),
    wayOut: () => wayOutOf(search, shape),
    start: (arithmetic, cost) => {
      const loops: Loops<unknown> =
        arithmetic.attempt.stage === "doubles" ? IN_DOUBLES : IN_BIGINTS;
      return {
        walk: new RecallWalk(search, (states ??= new States(shape)), arithmetic, loops),
        cost,
      };
    },
  };
}
