import { fraction, remainder } from "../../../../arithmetic/fraction.js";
import { tabulate } from "../../../../arithmetic/lists.js";
import type { RankSearch } from "../../../model/model.js";
import { type Rule, stretchAt } from "../../../model/rule.js";
import type { Arithmetic } from "../../../solve/arithmetic.js";
import { mayQuit, offersOnTie } from "../../../solve/choose.js";
import { Doubles, relativeError } from "../../../solve/doubles.js";
import { scaleOfCounts } from "../../../solve/error-scale.js";
import { FixedPoint } from "../../../solve/fixed-point.js";
import { valueAtStart, valueOfGain } from "../../../solve/method.js";
import { roundTally } from "../../../solve/tally.js";
import type { PolicyOutcomes } from "../../../types/play.js";
import type { Offers } from "../levels/loops.js";
import type { Started } from "../whole-walk.js";
import type { BoardTable } from "./space.js";
import { givenOffers } from "./given.js";
import type { BoardWalk, Layer } from "./walk.js";

// The value and the outcomes of one rule on boards. Each outcome, such as the mean number of
// interviews, is the value of the same moves under other rewards. So the walk back keeps one more
// set of rows for each outcome, and at each position applies the rule's offers and stops to them
// all.

/** The rewards that count one outcome. */
interface Outcome<N> {
  /** What each hire adds. */
  readonly hire?: N;
  /** What each candidate seen adds. */
  readonly seeing?: N;
  /** The search adds 1 if it ends with this many choices left. */
  readonly ending?: number;
}

/** What a rule does at one position. */
interface Decisions<N> {
  readonly offers: readonly Offers<N>[];
  /** The rule's values one position earlier. */
  readonly before: Layer<N>;
  /** Whether the rule stops in place of seeing this position's candidate. */
  readonly quits: (left: number, board: number) => boolean;
}

function bestDecisions<N>(walk: BoardWalk<N>, layer: Layer<N>): Decisions<N> {
  const { search, arithmetic, loops } = walk;
  for (const row of mayQuit(search) ? layer.onward : []) loops.floor(row, 0, row.length);
  // The loops compare plainly. Moving each worth up or down by the tolerance makes a tie come out
  // as the rule for ties says.
  const compared = layer.worths.slice();
  const up = arithmetic.tolerance;
  const down = arithmetic.subtract(arithmetic.zero, up);
  for (let entry = 0; entry < compared.length; entry++)
    compared[entry] = arithmetic.add(
      compared[entry],
      offersOnTie(search, arithmetic, compared[entry]) ? up : down,
    );
  const before = walk.back(layer);
  return {
    offers: walk.bestOffers(layer, compared),
    before,
    quits: (left, board) => arithmetic.clearSign(before.onward[left - 1][board]) < 0,
  };
}

function givenDecisions<N>(walk: BoardWalk<N>, layer: Layer<N>, rule: Rule): Decisions<N> {
  const { position, onward } = layer;
  const offers = onward.map((row, index) => givenOffers(walk, rule, position, index + 1, row));
  const stops = rule.stretches.map((own) => stretchAt(own, position).quits);
  walk.overPrefixes(walk.step(position, onward, offers, walk.valueRewards(layer)));
  for (const [index, row] of onward.entries()) if (stops[index]) row.fill(walk.arithmetic.zero);
  return { offers, before: walk.before(layer), quits: (left) => stops[left - 1] };
}

/**
 * Walks a given rule, or else the best one, to the start. It gives what the rule gains over the
 * fallback, and the mean of each outcome. The outcomes are in the arithmetic `counting`.
 */
export function walkRule<N>(
  walk: BoardWalk<N>,
  rule: Rule | undefined,
  outcomes: readonly Outcome<N>[] = [],
  counting: Arithmetic<N> = walk.arithmetic,
): { gain: N; means: N[] } {
  const { search, boards } = walk;
  const { choices } = search;
  const mayStop = rule ? rule.stretches.flat().some(({ quits }) => quits) : mayQuit(search);
  const tables = outcomes.map(({ hire = counting.zero, seeing = counting.zero, ending }) => {
    const ends = tabulate(choices + 1, (left) => counting.of(BigInt(left === ending)));
    const [noneLeft, ...rows] = ends.map((end) => counting.row(boards.count).fill(end));
    return { hire: walk.everywhere(hire), seeing, ends, noneLeft, rows };
  });
  let layer = walk.last();
  for (let { position } = layer; position > 0; position--) {
    const { offers, before, quits } = rule
      ? givenDecisions(walk, layer, rule)
      : bestDecisions(walk, layer);
    const weight = walk.another(position);
    for (const { hire, seeing, ends, noneLeft, rows } of tables) {
      // If another candidate comes they are seen, and otherwise the search ends with `left`
      // choices.
      const offset = (left: number): N =>
        counting.add(counting.scale(seeing, weight), counting.scale(ends[left], remainder(weight)));
      walk.overPrefixes(
        walk.step(position, rows, offers, { hire, weight, offset }, undefined, noneLeft),
      );
      for (let left = 1; mayStop && left <= choices; left++)
        for (let board = 0; board < boards.count; board++)
          if (quits(left, board)) rows[left - 1][board] = ends[left];
    }
    layer = before;
  }
  return {
    gain: layer.onward[choices - 1][0],
    means: tables.map(({ rows }) => rows[choices - 1][0]),
  };
}

export function outcomesOnBoards(
  search: RankSearch,
  { plan, arithmetic, deciding, strayed }: Started<BoardTable>,
  rule: Rule | undefined,
): PolicyOutcomes {
  const { sizes, choices, acceptance } = search;
  const [errorScale, omitted] = [scaleOfCounts(search, "one unit"), strayed * sizes.to];
  // No outcome is negative or above n, which bounds their rounding errors.
  const relative = relativeError(sizes.to, plan.terms);
  const counting: Arithmetic<unknown> =
    arithmetic.stage === "doubles"
      ? new Doubles(errorScale, { absolute: relative * sizes.to, relative }, omitted)
      : new FixedPoint(arithmetic.stage, errorScale, plan.inBigints, 1, { omitted });
  // The interviews, the offers, and each way to end. A hire takes 1/acceptance offers on average.
  const outcomes = [
    { seeing: counting.of(1n) },
    { hire: counting.ofFraction(fraction(acceptance.denominator, acceptance.numerator)) },
    ...tabulate(choices + 1, (ending) => ({ ending })),
  ];
  const walk = plan.walk(deciding(0), Math.max(arithmetic.bits, counting.bits));
  const { gain, means } = walkRule(walk, rule, outcomes, counting);
  return {
    value: (rule ? valueOfGain : valueAtStart)(search, arithmetic, gain),
    ...roundTally(counting, means[0], means[1], means.slice(2)),
  };
}
