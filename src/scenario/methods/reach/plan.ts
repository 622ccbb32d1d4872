import type { Arithmetic } from "../../core/arithmetic.js";
import { type WayOut, weightOf } from "../../core/budget.js";
import { errorOfWalk } from "../../core/doubles.js";
import { errorScaleOf } from "../../core/error-scale.js";
import { costOfLayers, type LayerCost } from "../../core/layers.js";
import type { RankSearch } from "../../core/model.js";
import type { Plan, Planner } from "../../core/plan.js";
import { bitsOfFactors } from "../../core/sizes.js";
import { IN_BIGINTS, IN_DOUBLES } from "./loops.js";
import { censusOf, type Shape } from "./shape.js";
import { RecallTable } from "./table.js";
import { RecallWalk } from "./walk.js";
import { States } from "./window.js";

export interface RecallPlan extends Plan {
  readonly walk: (arithmetic: Arithmetic<unknown>) => RecallWalk<unknown>;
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
  tally: boolean,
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
  return { key: "recall", words: `lower recall, n, choices or ${ranks}${note}` };
}

/** Recall leaves nothing out, so it has one plan. With `tally`, a walk also decides every state. */
export function recallPlanner(
  search: RankSearch,
  shape: Shape,
  tally: boolean,
): Planner<RecallPlan> {
  const { to } = search.sizes;
  // The longest chain of roundings is the sum over newcomers, and then 8 for each offer in a row.
  const terms =
    shape.depth + 8 * (shape.keepsOutsiders ? shape.slots : Math.min(shape.slots, shape.depth));
  const bound = {
    inDoubles: errorOfWalk(search, terms, false),
    inBigints: errorInBigints(search, shape.slots),
    omitted: 0,
  };
  let states: States | undefined;
  const walk: RecallPlan["walk"] = (arithmetic) =>
    new RecallWalk<unknown>(
      search,
      (states ??= new States(shape)),
      arithmetic,
      arithmetic.attempt.stage === "doubles" ? IN_DOUBLES : IN_BIGINTS,
    );
  const plan: RecallPlan = {
    walk,
    bound: () => bound,
    cost: (arithmetic, { position }, keep) =>
      costOfLayers(costOf(search, shape, arithmetic, tally), to - position, keep),
    values: (arithmetic, keep) => {
      const table = new RecallTable(walk(arithmetic), keep);
      return (moment, own) => ({ ...table.appraise(moment), arithmetic: own });
    },
  };
  return {
    search,
    errorScale: errorScaleOf(search.units, "rounded"),
    plan: () => plan,
    widen: () => plan,
    hardest: () => [],
    withPrecision: (precision) => recallPlanner({ ...search, precision }, shape, tally),
    wayOut: () => wayOutOf(search, shape),
  };
}
