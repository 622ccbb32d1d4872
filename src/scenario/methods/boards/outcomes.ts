import type { Decimal } from "decimal.js";
import { fraction, remainder } from "../../../arithmetic/fraction.js";
import type { Row } from "../../core/arithmetic.js";
import { mayQuit, offersOnTie } from "../../core/choose.js";
import { type Outcomes, valueAtStart, valueOfGain } from "../../core/method.js";
import { type Rule, stretchAt } from "../../core/rule.js";
import { roundTally } from "../../core/tally.js";
import { givenOffers } from "./given.js";
import type { Offers } from "./loops.js";
import type { Started } from "./plan.js";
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
  const { search, arithmetic } = walk;
  // Moving each worth by the tolerance makes a tie come out as the rule for ties says.
  const nudge = (alone: N): N =>
    offersOnTie(search, arithmetic, alone)
      ? arithmetic.add(alone, arithmetic.tolerance)
      : arithmetic.subtract(alone, arithmetic.tolerance);
  const pass = walk.passOf(layer);
  const before = walk.back(layer);
  return {
    offers: pass.slice(1).map((_, index) => walk.bestOffers(layer, pass, index + 1, nudge)),
    before,
    quits: (left, board) => arithmetic.clearSign(before.onward[left][board]) < 0,
  };
}

function givenStep<N>(walk: BoardWalk<N>, layer: Layer<N>, rule: Rule): Step<N> {
  const { position } = layer;
  const offers = rule.stretches.map((_, index) => givenOffers(walk, rule, position, index + 1));
  const stops = rule.stretches.map((own) => stretchAt(own, position).quits);
  const onward = walk
    .see(position, layer.onward, offers, walk.valueRewards(layer))
    .map((row, left) => (stops[left - 1] ? walk.nothing : row));
  const before = { position: position - 1, onward, alone: walk.aloneBefore(layer) };
  return { offers, before, quits: (left) => stops[left - 1] };
}

/** Walks a given rule, or else the best one, to the start. Gives its value and the mean of each count. */
function walkRule<N>(
  started: Started<N>,
  rule: Rule | undefined,
  counts: readonly Count<N>[],
): { value: Decimal; means: N[] } {
  const { walk, counting, cost } = started;
  const { search, arithmetic, boards } = walk;
  const { budget, first } = arithmetic.attempt;
  if (!first) budget.spend(search.sizes.to * cost.each.work);
  const hires = counts.map(({ hire }) => walk.everywhere(hire));
  const mayStop = rule
    ? rule.stretches.some((own) => own.some(({ quits }) => quits))
    : mayQuit(search);
  let layer = walk.last;
  let tables = counts.map(({ ending }) =>
    layer.onward.map((_, left): Row<N> => arithmetic.row(boards.count).fill(ending(left))),
  );
  while (layer.position > 0) {
    const { position } = layer;
    const { offers, before, quits } = rule ? givenStep(walk, layer, rule) : bestStep(walk, layer);
    const weight = walk.another(position);
    tables = counts.map(({ hire, seeing, ending }, index) => {
      const offset = (left: number): N =>
        counting.add(
          counting.scale(seeing, weight),
          counting.scale(ending(left), remainder(weight)),
        );
      const rows = walk.see(position, tables[index], offers, {
        hire: hires[index],
        outsiderHire: hire,
        weight,
        offset,
      });
      for (let left = 1; mayStop && left < rows.length; left++) {
        for (let board = 0; board < boards.count; board++)
          if (quits(left, board)) rows[left][board] = ending(left);
      }
      return rows;
    });
    layer = before;
  }
  const { choices } = search;
  const gain = layer.onward[choices][0];
  return {
    value: rule
      ? valueOfGain(search, arithmetic, gain, choices)
      : valueAtStart(search, arithmetic, gain),
    means: tables.map((rows) => rows[choices][0]),
  };
}

export function judgeOnBoards(started: Started, rule: Rule): Decimal {
  return walkRule(started, rule, []).value;
}

/** The interviews, the offers, and each number of choices that can be left at the end. */
export function countsOfOutcomes(choices: number): number {
  return choices + 3;
}

export function outcomesOnBoards<N>(started: Started<N>, rule: Rule | undefined): Outcomes {
  const { walk, counting } = started;
  const { choices, acceptance } = walk.search;
  const [zero, one] = [counting.zero, counting.of(1n)];
  const nothing = { hire: zero, seeing: zero, ending: (): N => zero };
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
  const { value, means } = walkRule(started, rule, counts);
  return { value, ...roundTally(counting, means[0], means[1], means.slice(2)) };
}
