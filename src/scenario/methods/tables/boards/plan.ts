import { largestThatFits } from "../admission.js";
import type { Arithmetic } from "../../../solve/arithmetic.js";
import { type Cost, type WayOut, weightOf } from "../../../solve/budget.js";
import { clockOfPool } from "../clock.js";
import { errorOfWalk } from "../../../solve/doubles.js";
import { scaleOfPayoffs } from "../../../solve/error-scale.js";
import type { RankSearch } from "../../../model/model.js";
import { type Omission, omissionOf } from "../omitted.js";
import type { Fits, Plan, Planner } from "../plan.js";
import { bitsOfFactors } from "../../../model/sizes.js";
import { Boards, countBoards } from "../levels/boards.js";
import { badLuck, type Cut, cutterOf, uncut } from "../cut.js";
import { longestSum } from "../levels/doubles.js";
import { countLevels } from "../levels/shares.js";
import { keptValues, valuesOnce } from "./table.js";
import { BoardWalk } from "./walk.js";

/** What a caller wants of a walk. */
export interface Task {
  /** How many places a board needs. */
  readonly places: number;
  /** How many outcomes it counts beside the value. */
  readonly counts: number;
  /** How many levels it must keep. `undefined` where it may cut those that cannot matter. */
  readonly levels?: number;
}

export interface BoardPlan extends Plan {
  readonly cut: Cut;
  /** `bits` is the length of the longest numbers in the walk. */
  readonly walk: (arithmetic: Arithmetic<unknown>, bits?: number) => BoardWalk<unknown>;
}

/** A plan that is widened has at least this many times the levels. */
export const WIDENING = 1.25;

/** A refusal tries dozens of sizes. Past this many steps, finding the cuts of each would delay it. */
const MOST_STEPS_TO_ADVISE = 5000;

/**
 * In bigints a position adds under 8 units to a value: one each for accepting, dividing by the total,
 * the offset and a count's reward, and two each for the chances of a pool's size and of a law, where
 * they are not exact. It adds under 6 to the worth of a hire. A value is a weighted mean of later
 * values and of worths, so it inherits the largest error of the former, and one worth's for each choice.
 */
function errorInBigints({ sizes, choices }: RankSearch): number {
  return (sizes.to + 1) * (8 + 6 * (choices + 1));
}

/** The cost of walking back over some positions, and whether doing it by fronts takes less memory. */
function costOf(
  search: RankSearch,
  { places, counts }: Task,
  levels: number,
  arithmetic: Arithmetic<unknown>,
  positions: number,
  keep: boolean,
): Required<Cost> & { byFronts: boolean } {
  const { choices, laws, sizes } = search;
  const { bits, bytes, attempt } = arithmetic;
  const [boards, fronts, cells] = [
    countBoards(places, levels),
    countBoards(places - 1, levels),
    places * (levels + 1),
  ];
  const distinct = laws?.distinct ?? [];
  const isLong = sizes.shape !== undefined || distinct.some((law) => !law.exact);
  const bitsOfWeights = distinct.reduce((most, law) => Math.max(most, law.bitsOfWeights), 0);
  const weight = weightOf(bits, bitsOfFactors(search) + (isLong ? bits : 0) + bitsOfWeights);
  const each = attempt.stage === "doubles" ? 0.022 : (laws ? 0.7 : 0.45) * weight;
  // A law that changes by position is worked out again each time.
  const preparing = laws
    ? distinct.reduce((most, law) => Math.max(most, law.work(bits + 64).once), 5 * levels)
    : 0;
  const step = choices * (1 + counts) * (10 + (boards * (places + 2) + fronts) * each);
  const work =
    preparing + positions * (10 + (distinct.length > 1 ? preparing : 0) + 4 * cells * each + step);

  const [row, sums, small] = [boards * bytes, 2 * fronts * bytes, 500 + 4 * cells * bytes];
  const sumsOf = choices * (attempt.stage === "doubles" ? sums / 2 : sums);
  const rows = keep ? positions + 1 : counts > 0 ? 3 + 2 * counts : 1;
  const byPositions =
    sumsOf + rows * choices * row + (keep ? positions * (500 + cells * bytes) : 0) + 2 * small;
  const byFronts = keep || counts > 0 ? Infinity : (positions + 1) * (sumsOf + choices * small);
  return { work, bytes: Math.min(byPositions, byFronts), byFronts: byFronts < byPositions };
}

function planOf(search: RankSearch, task: Task, omission: Omission, cut: Cut): BoardPlan {
  const { to } = search.sizes;
  const terms = longestSum(task.places, cut.levels);
  const walk: BoardPlan["walk"] = (arithmetic, bits) =>
    new BoardWalk(search, new Boards(task.places, cut.levels), arithmetic, bits);
  return {
    cut,
    walk,
    bound: (moment) => ({
      inDoubles: errorOfWalk(search, terms, false, to - moment.position),
      inBigints: errorInBigints(search),
      omitted: omission.errorOf(cut.omittedAt(moment)),
    }),
    cost: (arithmetic, { position }, keep) =>
      costOf(search, task, cut.levels, arithmetic, to - position, keep),
    values: (arithmetic, keep) =>
      keep
        ? keptValues(walk(arithmetic))
        : valuesOnce(
            walk(arithmetic),
            (position) =>
              costOf(search, task, cut.levels, arithmetic, to - position, false).byFronts,
          ),
  };
}

function wayOutOf(search: RankSearch, task: Task, fits: Fits): WayOut {
  const { laws, payoffs, sizes } = search;
  // How far a law can be cut depends on how its scores are rounded, so the advice counts on no cut.
  const countsOnCut = !laws && sizes.to * payoffs.depth <= MOST_STEPS_TO_ADVISE;
  const withSize = (size: number): Planner =>
    boardPlanner(
      { ...search, laws: undefined, past: size },
      countsOnCut ? task : { ...task, levels: size + 1 },
    );
  const found = largestThatFits(
    laws ? 2 : 1,
    countLevels(search) - 2,
    (size, share) => fits(withSize(size), share),
    0.5,
  );
  const isWide = task.places > payoffs.depth;
  const ranks = isWide
    ? "the ranks that the rule tells apart"
    : payoffs.key === "d"
      ? "d"
      : "the number of ranks that pay";
  const lower = `lower n, choices or ${ranks}`;
  if (!found) {
    const key = isWide ? "windows" : task.places > 10 ? payoffs.key : "n";
    return { key, words: `${lower}, or leave ${laws ? "distribution" : "past"} out` };
  }
  const [size, time] = found;
  return laws
    ? { key: "distribution", words: `${size} distinct scores ${time}, so round them, or ${lower}` }
    : { key: "past", words: `a past of ${size} ${time}, so use a part of it, or ${lower}` };
}

export function boardPlanner(search: RankSearch, task: Task): Planner<BoardPlan> {
  const errorScale = scaleOfPayoffs(search, "one unit");
  const [omission, clock] = [omissionOf(search, errorScale), clockOfPool(search)];
  const { levels } = task;
  const cutter =
    levels === undefined ? cutterOf(search) : (): Cut => ({ levels, omittedAt: () => 0 });
  return {
    search,
    errorScale,
    plan: (moment, error) =>
      planOf(search, task, omission, cutter(clock, moment, omission.chanceFor(error))),
    widen: ({ cut }, moment, error) =>
      planOf(
        search,
        task,
        omission,
        cutter(clock, moment, omission.chanceFor(error), 0, Math.ceil(WIDENING * cut.levels)),
      ),
    hardest: () => badLuck(search),
    uncut: () => planOf(search, task, omission, uncut(search)),
    withPrecision: (precision) => boardPlanner({ ...search, precision }, task),
    wayOut: (fits) => wayOutOf(search, task, fits),
  };
}
