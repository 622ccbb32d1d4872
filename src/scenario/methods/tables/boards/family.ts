import type { WayOut } from "../../../model/budget.js";
import type { RankSearch } from "../../../model/model.js";
import { bitsOfFactors } from "../../../model/sizes.js";
import { Arithmetic, type WalkSize } from "../../../solve/arithmetic.js";
import { errorOfWalk } from "../../../solve/doubles.js";
import { scaleOfPayoffs } from "../../../solve/error-scale.js";
import { largestThatFits } from "../admission.js";
import { cutterOf } from "../cut.js";
import { Boards, countBoards } from "../levels/boards.js";
import { longestSum } from "../levels/doubles.js";
import { countLevels } from "../levels/shares.js";
import type { Family, Fits, Table } from "../plan.js";
import { boardValues } from "./table.js";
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

export interface BoardTable extends Table {
  /** `bits` is the length of the longest numbers in the walk. */
  readonly walk: (arithmetic: Arithmetic<unknown>, bits?: number) => BoardWalk<unknown>;
}

/**
 * In bigints a position adds under 8 units to a value: one each for accepting, dividing by the total,
 * the offset and a count's reward, and two each for the chances of a pool's size and of a law, where
 * they are not exact. It adds under 6 to the worth of a hire. A value is a weighted mean of later
 * values and of worths, so it inherits the largest error of the former, and one worth's for each choice.
 */
function errorInBigints({ sizes, choices }: RankSearch): number {
  return (sizes.to + 1) * (8 + 6 * (choices + 1));
}

/** The work of setting up a step, and the bytes of its objects. */
const STEP = { work: 10, bytes: 500 };

/** The size of a walk back over some positions, and whether doing it by fronts takes less memory. */
function sizeOf(
  search: RankSearch,
  { places, counts }: Task,
  levels: number,
  { bits, bytes, attempt }: Arithmetic<unknown>,
  positions: number,
  keep: boolean,
): WalkSize & { byFronts: boolean } {
  const { choices, laws, sizes } = search;
  const [boards, fronts] = [countBoards(places, levels), countBoards(places - 1, levels)];
  // A worth takes 4 updates to move back, and as many numbers.
  const worths = 4 * places * (levels + 1);
  const distinct = laws?.distinct ?? [];
  const isLong = sizes.shape !== undefined || distinct.some((law) => !law.exact);
  const bitsOfWeights = distinct.reduce((most, law) => Math.max(most, law.bitsOfWeights), 0);
  const ofLaw = distinct.reduce(
    (most, law) => Math.max(most, law.work(bits + 64).once, 5 * levels),
    0,
  );
  const rows = choices * (1 + counts);
  // Bigints keep the sum of a front in two parts.
  const sums = choices * fronts * (attempt.stage === "doubles" ? 1 : 2);
  const [step, layers] = [
    STEP.bytes / bytes,
    keep ? positions + 1 : counts > 0 ? 3 + 2 * counts : 1,
  ];
  const byPositions =
    sums +
    layers * choices * boards +
    (keep ? positions * (step + worths / 4) : 0) +
    2 * (step + worths);
  const byFronts =
    keep || counts > 0 ? Infinity : (positions + 1) * (sums + choices * (step + worths));
  return {
    // A board adds to a sum for each place, and is finished in two terms. Each is a tenth slower than a listed one.
    updates: 1.1 * positions * (worths + rows * (boards * (places + 2) + fronts)),
    by: bitsOfFactors(search) + (isLong ? bits : 0) + bitsOfWeights,
    products: laws ? 2.1 : 1.35,
    numbers: Math.min(byPositions, byFronts),
    // A law that changes by position is worked out again each time.
    besides: {
      work: positions * STEP.work * (1 + rows) + ofLaw * (distinct.length > 1 ? positions + 1 : 1),
      bytes: 0,
    },
    byFronts: byFronts < byPositions,
  };
}

/** A refusal tries dozens of sizes. Past this many steps, finding the cuts of each would delay it. */
const MOST_STEPS_TO_ADVISE = 5000;

function wayOutOf(search: RankSearch, task: Task, fits: Fits): WayOut {
  const { laws, payoffs, sizes } = search;
  // How far a law can be cut depends on how its scores are rounded, so the advice counts on no cut.
  const countsOnCut = !laws && sizes.to * payoffs.depth <= MOST_STEPS_TO_ADVISE;
  const withSize = (size: number): Family =>
    boardFamily(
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

/** The best few so far, for a search that cannot go back. */
export function boardFamily(search: RankSearch, task: Task): Family<BoardTable> {
  const { to } = search.sizes;
  return {
    search,
    errorScale: scaleOfPayoffs(search, "one unit"),
    isCounted: true,
    levels: task.levels ?? cutterOf(search),
    table: (levels) => {
      const terms = longestSum(task.places, levels);
      const walk: BoardTable["walk"] = (arithmetic, bits) =>
        new BoardWalk(search, new Boards(task.places, levels), arithmetic, bits);
      const size = (
        arithmetic: Arithmetic<unknown>,
        position: number,
        keep: boolean,
      ): ReturnType<typeof sizeOf> => sizeOf(search, task, levels, arithmetic, to - position, keep);
      return {
        walk,
        size,
        inDoubles: (position) => errorOfWalk(search, terms, false, to - position),
        inBigints: errorInBigints(search),
        values: (arithmetic, keep) =>
          boardValues(
            walk(arithmetic),
            keep,
            (position) => size(arithmetic, position, false).byFronts,
          ),
      };
    },
    withPrecision: (precision) => boardFamily({ ...search, precision }, task),
    wayOut: (fits) => wayOutOf(search, task, fits),
  };
}
