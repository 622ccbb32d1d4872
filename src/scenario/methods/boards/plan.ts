import { firstTrue } from "../../../arithmetic/first-true.js";
import { toDouble } from "../../../arithmetic/fraction.js";
import type { Arithmetic } from "../../core/arithmetic.js";
import type { Attempt } from "../../core/attempts.js";
import { isAffordable, type WayOut, weightOf } from "../../core/budget.js";
import { Doubles, errorOfWalk, relativeError } from "../../core/doubles.js";
import { errorScaleOf, scaleOfPayoffs } from "../../core/error-scale.js";
import { FixedPoint } from "../../core/fixed-point.js";
import { costOfLayers, type LayerCost } from "../../core/layers.js";
import { COUNTS, type RankSearch } from "../../core/model.js";
import { bitsOfFactors } from "../../core/sizes.js";
import type { Stepper } from "../../core/stepping.js";
import { IN_BIGINTS } from "./bigints.js";
import { Boards, countBoards } from "./boards.js";
import { IN_DOUBLES, longestSum } from "./doubles.js";
import type { Loops } from "./loops.js";
import { countLevels } from "./shares.js";
import { BoardWalk } from "./walk.js";

/** What a caller wants of a walk. */
export interface Use {
  /** How many places a board needs. */
  readonly places: number;
  /** Whether it keeps every layer. */
  readonly keep: boolean;
  /** How many outcomes it counts beside the value. */
  readonly counts: number;
  /** Whether it decides every board, and so is sure to meet ties. */
  readonly meetsTies: boolean;
}

/** The numbers of one attempt: those of the value, and those of the other outcomes. */
interface Numbers<N> {
  readonly arithmetic: Arithmetic<N>;
  readonly counting: Arithmetic<N>;
  readonly loops: Loops<N>;
}

export interface Started<N = unknown> {
  readonly walk: BoardWalk<N>;
  readonly counting: Arithmetic<N>;
  readonly cost: LayerCost;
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

function numbersOf(
  search: RankSearch,
  levels: number,
  use: Use,
  attempt: Attempt,
): Numbers<unknown> | undefined {
  const { sizes, acceptance } = search;
  const [scale, counts] = [scaleOfPayoffs(search, "one unit"), errorScaleOf(COUNTS, "one unit")];
  if (attempt.stage !== "doubles") {
    const [arithmetic, counting] = [scale, counts].map(
      (own) => new FixedPoint(attempt, own, errorInBigints(search), 1),
    );
    return { arithmetic, counting, loops: IN_BIGINTS };
  }
  const terms = longestSum(use.places, levels);
  const arithmetic = new Doubles(attempt, scale, errorOfWalk(search, terms, false));
  // Counts are never negative, and none is above n. A hire counts as 1/acceptance offers.
  const relative = relativeError(sizes.to, terms);
  const counting = new Doubles(attempt, counts, {
    absolute: relative * sizes.to,
    relative,
  });
  const isFit =
    arithmetic.isUseful && (arithmetic.mayTie || !use.meetsTies) && toDouble(acceptance) > 1e-30;
  return isFit ? { arithmetic, counting, loops: IN_DOUBLES } : undefined;
}

function costOf(
  search: RankSearch,
  levels: number,
  use: Use,
  arithmetic: Arithmetic<unknown>,
): LayerCost {
  const { choices, laws, sizes } = search;
  const { places, counts } = use;
  const [boards, cells] = [countBoards(places, levels), places * (levels + 1)];
  const entries = countBoards(places - 1, levels) * places;
  const inDoubles = arithmetic.attempt.stage === "doubles";
  const isLong = sizes.shape !== undefined || laws?.distinct.some((law) => !law.exact);
  const bitsOfWeights =
    laws?.distinct.reduce((most, law) => Math.max(most, law.bitsOfWeights), 0) ?? 0;
  const weight = weightOf(
    arithmetic.bits,
    bitsOfFactors(search) + (isLong ? arithmetic.bits : 0) + bitsOfWeights,
  );
  const each = inDoubles ? 0.025 : (laws ? 0.75 : 0.5) * weight;
  // A law that changes by position is worked out again each time.
  const perLaw = (laws?.distinct ?? []).reduce(
    (most, law) => Math.max(most, law.work(arithmetic.bits + 64).once),
    0,
  );
  const preparing = laws ? perLaw * (levels / countLevels(search)) + 5 * levels : 0;
  const changes = (laws?.distinct.length ?? 0) > 1;
  const walks = 1 + counts;
  const row = boards * arithmetic.bytes;
  return {
    setUp: {
      work: 0.1 * entries + preparing,
      bytes: 8 * entries + row * (2 + choices * (2 + 2 * counts)) + 8 * cells * arithmetic.bytes,
    },
    each: {
      work:
        10 +
        places +
        (changes ? preparing : 0) +
        4 * cells * each +
        choices * walks * (10 + (boards * (places + 2) + levels) * each),
      bytes: 300 + cells * arithmetic.bytes + choices * (200 + row),
    },
  };
}

/** The most levels that would be admitted, or 1 if hardly any would. */
function levelsThatFit(search: RankSearch, use: Use, attempt: Attempt): number {
  const fits = (levels: number): boolean => {
    const { arithmetic } = (numbersOf(search, levels, use, { ...attempt, stage: "doubles" }) ??
      numbersOf(search, levels, use, { ...attempt, stage: "short" })) as Numbers<unknown>;
    return isAffordable(
      costOfLayers(costOf(search, levels, use, arithmetic), search.sizes.to, use.keep),
    );
  };
  return firstTrue(2, countLevels(search) - 1, (levels) => !fits(levels)) - 1;
}

function wayOutOf(search: RankSearch, use: Use, attempt: Attempt): WayOut {
  const { laws, payoffs, precision } = search;
  const most = levelsThatFit(search, use, attempt) - 1;
  const isWide = use.places > payoffs.depth;
  const ranks = isWide
    ? "the ranks that the rule tells apart"
    : payoffs.key === "d"
      ? "d"
      : "the number of ranks that pay";
  const lower = `lower n, choices${precision > 6 ? ", precision" : ""} or ${ranks}`;
  if (most < (laws ? 2 : 1)) {
    const key = isWide ? "windows" : use.places > 10 ? payoffs.key : "n";
    return { key, words: `${lower}, or leave ${laws ? "distribution" : "past"} out` };
  }
  if (laws)
    return {
      key: "distribution",
      words: `at most ${most} distinct scores would fit, so round them, or ${lower}`,
    };
  return {
    key: "past",
    words: `a past of at most ${most} would fit, so use a part of it, or ${lower}`,
  };
}

/** The walks on boards. Their attempts share one numbering of the boards. */
export function stepperOf(search: RankSearch, use: Use): Stepper<Started> {
  const levels = countLevels(search);
  let boards: Boards | undefined;
  return {
    key: search.laws ? "distribution" : "past",
    arithmetic: (attempt) => numbersOf(search, levels, use, attempt)?.arithmetic,
    cost: (arithmetic) => costOf(search, levels, use, arithmetic),
    wayOut: (attempt) => wayOutOf(search, use, attempt),
    start: (arithmetic, cost) => {
      const { counting, loops } = numbersOf(
        search,
        levels,
        use,
        arithmetic.attempt,
      ) as Numbers<unknown>;
      boards ??= new Boards(use.places, levels);
      const bits = Math.max(arithmetic.bits, counting.bits);
      return { walk: new BoardWalk(search, boards, arithmetic, loops, bits), counting, cost };
    },
  };
}
