import type { Decimal } from "decimal.js";
import { result } from "../../../arithmetic/decimal.js";
import type { Fraction } from "../../../arithmetic/fraction.js";
import { mismatch } from "../../../input/errors.js";
import { mayQuit } from "../../solve/choose.js";
import { inWholeUnits, type Tail } from "../../model/law.js";
import { type Solution, valueAtStart, valueOfGain } from "../../solve/method.js";
import { addStretch, ANYONE, type Rule, type Stretch, stretchAt } from "../../model/rule.js";
import { CERTAIN, NEVER } from "../../model/sizes.js";
import type { Layer, ScoreWalk } from "./walk.js";

/** A rule's value, and by `left` − 1 and position − 1 its chance of an offer, or `undefined` where it stops. */
export interface Followed {
  readonly value: Decimal;
  readonly chances: readonly (readonly (Fraction | undefined)[])[];
}

const chanceOf = (tail: Tail | undefined): Fraction =>
  tail ? { numerator: tail.weight, denominator: tail.total } : NEVER;

/** One entry for each number of choices left and each position. A later attempt pays for them all. */
function grid<Entry>({ search, arithmetic, stepWork }: ScoreWalk, entry: Entry): Entry[][] {
  if (!arithmetic.attempt.first) arithmetic.attempt.budget.spend(search.sizes.to * stepWork);
  return Array.from({ length: search.choices }, () =>
    new Array<Entry>(search.sizes.to).fill(entry),
  );
}

/** Whether the best rule stops instead of going on from a layer. */
function stops({ search, arithmetic }: ScoreWalk, layer: Layer, left: number): boolean {
  return mayQuit(search) && arithmetic.sign(layer.seeing[left]) < 0;
}

/** The best rule, with its cutoffs rounded. */
export function stateBest(walk: ScoreWalk): Solution {
  const { search, arithmetic } = walk;
  const { choices, direction, precision } = search;
  const cutoffs = grid(walk, result(-Infinity * Number(direction), precision));
  const stretches = cutoffs.map((): Stretch[] => []);
  let layer = walk.last;
  for (let position = search.sizes.to; position > 0; position--) {
    layer = walk.backAtBest(layer, (left, cutoff) => {
      cutoffs[left - 1][position - 1] = arithmetic.round(cutoff, direction);
    });
    for (const [index, own] of stretches.entries())
      addStretch(own, position, position, { runs: ANYONE, quits: stops(walk, layer, index + 1) });
  }
  return {
    value: valueAtStart(search, arithmetic, layer.onward[choices]),
    rule: { stretches: stretches.map((own) => own.reverse()), onRanks: false, cutoffs },
  };
}

/** The best rule, with its cutoffs unrounded. A score that ties with its cutoff gets an offer. */
export function followBest(walk: ScoreWalk): Followed {
  const { search, arithmetic } = walk;
  const chances = grid<Fraction | undefined>(walk, CERTAIN);
  let layer = walk.last;
  for (let position = search.sizes.to; position > 0; position--) {
    const isFinite = search.laws.at(position).atoms !== undefined;
    layer = walk.backAtBest(layer, (left, cutoff, tails, tail) => {
      const [low, high] = [-arithmetic.slack, arithmetic.slack].map((off) =>
        isFinite ? tails(walk.inWholeUnits(cutoff + off)) : tail,
      );
      if (low.weight !== high.weight) arithmetic.tie();
      chances[left - 1][position - 1] = chanceOf(low);
    });
    for (const [index, own] of chances.entries())
      if (stops(walk, layer, index + 1)) own[position - 1] = undefined;
  }
  return { value: valueAtStart(search, arithmetic, layer.onward[search.choices]), chances };
}

/** The cutoffs of a given rule. No walk can follow a rule on ranks here. */
export function cutoffsOf({ onRanks, cutoffs }: Rule): NonNullable<Rule["cutoffs"]> {
  if (cutoffs && !onRanks) return cutoffs;
  throw mismatch(
    "distribution",
    "a rule on ranks has no exact value where the score is the goal: use simulatePolicy, or give only cutoffs",
  );
}

export function followGiven(walk: ScoreWalk, rule: Rule): Followed {
  const { search, arithmetic } = walk;
  const { choices, laws } = search;
  const cutoffs = cutoffsOf(rule);
  const chances = grid<Fraction | undefined>(walk, undefined);
  let pass = walk.last.onward;
  for (let position = search.sizes.to; position > 0; position--) {
    const quits = (left: number): boolean =>
      left === 0 || stretchAt(rule.stretches[left - 1], position).quits;
    const { onward } = walk.back(position, pass, (left, tails) => {
      if (quits(left)) return undefined;
      const cutoff = cutoffs[left - 1][position - 1];
      const takesAll = cutoff.isNegative() === laws.direction > 0n;
      const tail = cutoff.isFinite()
        ? tails(inWholeUnits(laws, cutoff))
        : takesAll
          ? tails(undefined)
          : undefined;
      chances[left - 1][position - 1] = chanceOf(tail);
      return tail;
    });
    pass = onward.map((gain, left) => (quits(left) ? 0n : gain));
  }
  return { value: valueOfGain(search, arithmetic, pass[choices], choices), chances };
}
