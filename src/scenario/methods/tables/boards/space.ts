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

/** What a caller wants of a walk. */
export interface Needs {
  /** How many places a board needs. */
  readonly places: number;
  /** How many outcomes it counts beside the value. */
  readonly counts: number;
  /** Whether it must keep the levels that cannot matter to the best rule's value. */
  readonly isUncut?: boolean;
}

export interface BoardTable extends Table {
  /** The longest sum of a step. */
  readonly terms: number;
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

/** The size of a walk back over some positions, and whether doing it by prefixes takes less memory. */
function sizeOf(
  search: RankSearch,
  { places, counts }: Needs,
  levels: number,
  { bits, bytes, stage }: Arithmetic<unknown>,
  positions: number,
  keep: boolean,
): WalkSize & { byPrefixes: boolean } {
  const { choices, laws, sizes } = search;
  const [boards, prefixes] = [countBoards(places, levels), countBoards(places - 1, levels)];
  // A worth takes 4 updates to move back, and as many numbers.
  const worths = 4 * places * (levels + 1);
  const distinct = laws?.distinct ?? [];
  const isLong = sizes.shape !== undefined || distinct.some((law) => !law.exact);
  const bitsOfWeights = Math.max(
    maxOf(distinct, (law) => law.bitsOfWeights),
    0,
  );
  const ofLaw = laws
    ? Math.max(
        maxOf(distinct, (law) => law.work(bits + 64).once),
        5 * levels,
      )
    : 0;
  const rows = choices * (1 + counts);
  // Bigints keep the sum of a prefix in two parts.
  const sums = choices * prefixes * (stage === "doubles" ? 1 : 2);
  const step = STEP.bytes / bytes;
  const layers = keep ? positions + 1 : counts > 0 ? 3 + 2 * counts : 1;
  const kept = keep ? positions * (step + worths / 4) : 0;
  const byPositions = sums + layers * choices * boards + kept + 2 * (step + worths);
  const byPrefixes =
    keep || counts > 0 ? Infinity : (positions + 1) * (sums + choices * (step + worths));
  return {
    // A board adds to a sum for each place, and is finished in two terms. Each is a tenth slower than a listed one.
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

/** The best few so far, for a search that cannot go back. */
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
        inDoubles: ({ round }) => errorOfWalk(search, terms, false, to - round),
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
      key: isWide ? "windows" : needs.places > 10 ? payoffs.key : "n",
      words: `lower n, choices or ${ranks}, or leave ${laws ? "distribution" : "past"} out`,
    },
  };
}
