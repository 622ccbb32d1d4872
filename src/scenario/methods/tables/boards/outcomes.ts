import type { Decimal } from "decimal.js";
import { fraction, remainder } from "../../../../arithmetic/fraction.js";
import { COUNTS, type RankSearch, startOf } from "../../../model/model.js";
import { type Rule, stretchAt } from "../../../model/rule.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { mayQuit, offersOnTie } from "../../../solve/choose.js";
import { relativeError } from "../../../solve/doubles.js";
import { errorScaleOf } from "../../../solve/error-scale.js";
import { valueAtStart, valueOfGain } from "../../../solve/method.js";
import { roundTally } from "../../../solve/tally.js";
import type { PolicyOutcomes } from "../../../types/play.js";
import { longestSum } from "../levels/doubles.js";
import type { Offers } from "../levels/loops.js";
import { arithmeticOf } from "../plan.js";
import { decidingUnder, type Started } from "../whole-walk.js";
import type { BoardTable } from "./family.js";
import { givenOffers } from "./given.js";
import type { BoardWalk, Layer } from "./walk.js";

/** An outcome that is counted beside the value. */
interface Count<N> {
  /** What each hire adds, and each candidate seen. */
  readonly hire: N;
  readonly seeing: N;
  /** What ending with so many choices left adds. */
  readonly ending: (left: number) => N;
}

/** One position of a rule: its offers there, the layer before it, and where it stops instead. */
interface Step<N> {
  readonly offers: readonly Offers<N>[];
  readonly before: Layer<N>;
  readonly quits: (left: number, board: number) => boolean;
}

function bestStep<N>(walk: BoardWalk<N>, layer: Layer<N>): Step<N> {
  const { search, arithmetic, loops } = walk;
  for (const row of mayQuit(search) ? layer.onward : []) loops.floor(row, 0, row.length);
  // Moving each worth by the tolerance makes a tie come out as the rule for ties says.
  const worths = layer.alone.slice();
  for (let cell = 0; cell < worths.length; cell++) {
    worths[cell] = offersOnTie(search, arithmetic, worths[cell])
      ? arithmetic.add(worths[cell], arithmetic.tolerance)
      : arithmetic.subtract(worths[cell], arithmetic.tolerance);
  }
  const before = walk.back(layer);
  return {
    offers: walk.bestOffers(layer, worths),
    before,
    quits: (left, board) => arithmetic.clearSign(before.onward[left - 1][board]) < 0,
  };
}

function givenStep<N>(walk: BoardWalk<N>, layer: Layer<N>, rule: Rule): Step<N> {
  const { position, onward } = layer;
  const offers = onward.map((row, index) => givenOffers(walk, rule, position, index + 1, row));
  const stops = rule.stretches.map((own) => stretchAt(own, position).quits);
  walk.sweep(walk.step(position, onward, offers, walk.valueRewards(layer)));
  for (const [index, row] of onward.entries()) if (stops[index]) row.fill(walk.arithmetic.zero);
  return { offers, before: walk.before(layer), quits: (left) => stops[left - 1] };
}

/** Walks a given rule, or else the best one, to the start. Gives what it gains, and the mean of each count. */
function walkRule<N>(
  walk: BoardWalk<N>,
  counting: Arithmetic<N>,
  rule: Rule | undefined,
  counts: readonly Count<N>[],
): { gain: N; means: N[] } {
  const { search, arithmetic, boards } = walk;
  const hires = counts.map(({ hire }) => walk.everywhere(hire));
  const mayStop = rule
    ? rule.stretches.some((own) => own.some(({ quits }) => quits))
    : mayQuit(search);
  let layer = walk.last();
  const tables = counts.map(({ ending }) =>
    Array.from({ length: search.choices + 1 }, (_, left): Row<N> =>
      arithmetic.row(boards.count).fill(ending(left)),
    ),
  );
  while (layer.position > 0) {
    const { position } = layer;
    const { offers, before, quits } = rule ? givenStep(walk, layer, rule) : bestStep(walk, layer);
    const weight = walk.another(position);
    for (const [index, { seeing, ending }] of counts.entries()) {
      const [done, ...rows] = tables[index];
      const offset = (left: number): N =>
        counting.add(
          counting.scale(seeing, weight),
          counting.scale(ending(left), remainder(weight)),
        );
      walk.sweep(
        walk.step(position, rows, offers, { hire: hires[index], weight, offset }, undefined, done),
      );
      for (let left = 1; mayStop && left <= rows.length; left++) {
        for (let board = 0; board < boards.count; board++)
          if (quits(left, board)) rows[left - 1][board] = ending(left);
      }
    }
    layer = before;
  }
  const { choices } = search;
  return { gain: layer.onward[choices - 1][0], means: tables.map((rows) => rows[choices][0]) };
}

export function judgeOnBoards({ plan, arithmetic }: Started<BoardTable>, rule: Rule): Decimal {
  const walk = plan.walk(arithmetic);
  return valueOfGain(
    walk.search,
    arithmetic,
    walkRule(walk, arithmetic, rule, []).gain,
    walk.search.choices,
  );
}

/** The interviews, the offers, and each number of choices that can be left at the end. */
export function countsOfOutcomes(choices: number): number {
  return choices + 3;
}

export function outcomesOnBoards(
  search: RankSearch,
  { plan, arithmetic }: Started<BoardTable>,
  rule: Rule | undefined,
  places: number,
): PolicyOutcomes {
  const { sizes, choices, acceptance } = search;
  const { attempt } = arithmetic;
  const bound = plan.bound(startOf(search));
  const { deciding, strayed } = decidingUnder(
    { search, errorScale: arithmetic.errorScale },
    bound,
    attempt,
  );
  // Counts are never negative, and none is above n. A hire counts as 1/acceptance offers.
  const relative = relativeError(sizes.to, longestSum(places, plan.cut.levels));
  const counting = arithmeticOf(
    { search, errorScale: errorScaleOf(COUNTS, "one unit") },
    {
      ...bound,
      inDoubles: { absolute: relative * sizes.to, relative },
      omitted: strayed * sizes.to,
    },
    attempt,
  );
  const [zero, one] = [counting.zero, counting.of(1n)];
  const nothing = { hire: zero, seeing: zero, ending: (): unknown => zero };
  const counts = [
    { ...nothing, seeing: one },
    {
      ...nothing,
      hire: counting.scale(one, fraction(acceptance.denominator, acceptance.numerator)),
    },
    ...Array.from({ length: choices + 1 }, (_, last) => ({
      ...nothing,
      ending: (left: number) => (left === last ? one : zero),
    })),
  ];
  const walk = plan.walk(deciding, Math.max(arithmetic.bits, counting.bits));
  const { gain, means } = walkRule(walk, counting, rule, counts);

  return {
    value: rule
      ? valueOfGain(search, arithmetic, gain, choices)
      : valueAtStart(search, arithmetic, gain),
    ...roundTally(counting, means[0], means[1], means.slice(2)),
  };
}
