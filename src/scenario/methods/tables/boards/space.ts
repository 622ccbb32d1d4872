import { maxOf } from "../../../../arithmetic/lists.js";
import { type RankSearch, ranksIn } from "../../../model/model.js";
import { bitsOfFactors } from "../../../model/sizes.js";
import { Arithmetic } from "../../../solve/arithmetic.js";
import { errorOfWalk } from "../../../solve/doubles.js";
import { scaleOfPayoffs } from "../../../solve/error-scale.js";
import type { WalkSize } from "../../../solve/estimate.js";
import { cutterOf } from "../cut.js";
import { Boards, countBoards } from "../levels/boards.js";
import { longestSum } from "../levels/doubles.js";
import { countLevels } from "../levels/shares.js";
import type { StateSpace, Table } from "../plan.js";
import { boardValues } from "./values.js";
import { BoardWalk } from "./walk.js";

// The boards of a search as a `StateSpace`: how many there are, what walking them costs, and the
// bound on the walk's rounding errors. The costs, in `sizeOf`, only decide what is admitted and how
// it is walked, and their factors are measured. `WalkSize` in solve/estimate.ts explains their
// fields.

/** What a task needs of the boards. */
export interface Needs {
  /** How many places a board needs. */
  readonly places: number;
  /** How many outcomes the walk counts beside the value. */
  readonly outcomes: number;
  /** Whether every level must be kept. A cut is safe only for the best rule's values. */
  readonly isUncut?: boolean;
}

export interface BoardTable extends Table {
  /**
   * The number of terms in the longest sum of a step, which bounds its rounding error in doubles.
   */
  readonly terms: number;
  /**
   * Starts a walk. `bits` is the length of its longest numbers, if those are not the arithmetic's
   * own.
   */
  readonly walk: (arithmetic: Arithmetic<unknown>, bits?: number) => BoardWalk<unknown>;
}

/**
 * The bound on a value's rounding error in bigints, in units of the fixed point.
 *
 * A position adds under 8 units to a value: one each for accepting, dividing by the total, the
 * offset and an outcome's reward, and two each for the chances of a pool's size and of a law, where
 * those are not exact. A position adds under 6 units to a worth. A value is a weighted mean of
 * later values and of worths, so it inherits the largest error of the later values, and one worth's
 * error for each choice.
 */
function errorInBigints({ sizes, choices }: RankSearch): number {
  return (sizes.to + 1) * (8 + 6 * (choices + 1));
}

/** The work of setting up a step, and the bytes of its objects. */
const STEP = { work: 10, bytes: 500 };

/**
 * The size of a walk back over some positions, and whether walking by prefixes takes less memory.
 */
function sizeOf(
  search: RankSearch,
  { places, outcomes }: Needs,
  levels: number,
  { bits, bytes, stage }: Arithmetic<unknown>,
  positions: number,
  keep: boolean,
): WalkSize & { byPrefixes: boolean } {
  const { choices, laws, sizes } = search;
  const [boards, prefixes] = [countBoards(places, levels), countBoards(places - 1, levels)];
  // Moving a worth back takes 4 updates, and as many numbers.
  const worths = 4 * places * (levels + 1);
  const distinct = laws?.distinct ?? [];
  const isLong = sizes.shape !== undefined || distinct.some((law) => !law.exact);
  const bitsOfWeights = laws ? maxOf(distinct, (law) => law.bitsOfWeights) : 0;
  const ofWeights = maxOf(distinct, (law) => law.work(bits + 64).once);
  const ofLaw = laws ? Math.max(ofWeights, 5 * levels) : 0;
  const rows = choices * (1 + outcomes);
  // In bigints, the sum of a prefix is kept in two parts.
  const sums = choices * prefixes * (stage === "doubles" ? 1 : 2);
  const step = STEP.bytes / bytes;
  const layers = keep ? positions + 1 : outcomes > 0 ? 3 + 2 * outcomes : 1;
  const kept = keep ? positions * (step + worths / 4) : 0;
  const byPositions = sums + layers * choices * boards + kept + 2 * (step + worths);
  const byPrefixes =
    keep || outcomes > 0 ? Infinity : (positions + 1) * (sums + choices * (step + worths));
  return {
    // A board adds to one sum for each place, and takes two more terms to finish. Each term is a
    // tenth slower than the plain update that the estimate counts in.
    updates: 1.1 * positions * (worths + rows * (boards * (places + 2) + prefixes)),
    by: bitsOfFactors(search) + (isLong ? bits : 0) + bitsOfWeights,
    products: laws ? 2.1 : 1.35,
    numbers: Math.min(byPositions, byPrefixes),
    // A law that changes by position is worked out again each time.
    besides: {
      work: positions * STEP.work * (1 + rows) + ofLaw * (distinct.length > 1 ? positions + 1 : 1),
      bytes: 0,
    },
    byPrefixes: byPrefixes < byPositions,
  };
}

/** The boards of a search that cannot go back. */
export function boardSpace(search: RankSearch, needs: Needs): StateSpace<BoardTable> {
  const { payoffs, laws } = search;
  const { to } = search.sizes;
  const isWide = needs.places > payoffs.depth;
  const ranks = isWide ? "the ranks that the rule tells apart" : ranksIn(payoffs);
  return {
    search,
    errorScale: scaleOfPayoffs(search, "one unit"),
    levels: countLevels(search),
    cutter: needs.isUncut ? undefined : cutterOf(search),
    table: (levels) => {
      const terms = longestSum(needs.places, levels);
      const walk: BoardTable["walk"] = (arithmetic, bits) =>
        new BoardWalk(search, new Boards(needs.places, levels), arithmetic, bits);
      return {
        terms,
        walk,
        size: (arithmetic, position, keep) =>
          sizeOf(search, needs, levels, arithmetic, to - position, keep),
        inDoubles: ({ round }) => errorOfWalk(search, terms, /* subtracts */ false, to - round),
        inBigints: errorInBigints(search),
        values: (arithmetic, keep) =>
          boardValues(
            walk(arithmetic),
            keep,
            (position) =>
              sizeOf(search, needs, levels, arithmetic, to - position, false).byPrefixes,
          ),
      };
    },
    like: (changes) => boardSpace({ ...search, ...changes }, needs),
    wayOut: {
      // The error blames the option that makes the boards many: a given rule's `windows`, the ranks
      // that pay, or else `n`.
      key: isWide ? "windows" : needs.places > 10 ? payoffs.key : "n",
      words: `lower n, choices or ${ranks}, or leave ${laws ? "distribution" : "past"} out`,
    },
  };
}
