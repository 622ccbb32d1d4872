import type { Decimal } from "decimal.js";
import { result } from "../../../arithmetic/decimal.js";
import { type Fraction, fraction } from "../../../arithmetic/fraction.js";
import { tabulate } from "../../../arithmetic/lists.js";
import { inWholeUnits, type Tail } from "../../model/law.js";
import { addStretch, ANYONE, type Rule, type Stretch, stretchAt } from "../../model/rule.js";
import { CERTAIN, NEVER } from "../../model/sizes.js";
import { mayQuit } from "../../solve/choose.js";
import { type Solution, valueAtStart, valueOfGain } from "../../solve/method.js";
import { type Note, ScoreWalk } from "./walk.js";

// Walks a whole rule of cutoffs back to the start, and records what it does at each position. For
// the caller that is the best rule's cutoffs. For counting outcomes it is the chance of an offer,
// under the best rule or a given one.

/** A rule's value, and the positions at which it stops. */
export interface Followed extends Pick<Rule, "stretches"> {
  readonly value: Decimal;
  /** The chance of an offer, by choices left less 1 and by position less 1. */
  readonly chances: readonly (readonly Fraction[])[];
}

const chanceOf = ({ weight, total }: Tail): Fraction => fraction(weight, total);

/**
 * A table with an entry for each number of choices left and each position. The long attempt was
 * admitted without its walk, so it puts that work on the meter here.
 */
function grid<Entry>({ search, arithmetic, work }: ScoreWalk, entry: Entry): Entry[][] {
  if (arithmetic.stage === "long") search.budget.spend(work);
  return tabulate(search.choices, () => new Array<Entry>(search.sizes.to).fill(entry));
}

/** Walks the best rule to the start, and finds where it stops. */
function walkBest(walk: ScoreWalk, note: Note): Omit<Followed, "chances"> {
  const { search, arithmetic } = walk;
  const stretches = tabulate(search.choices, (): Stretch[] => []);
  let layer = walk.last;
  for (let position = search.sizes.to; position > 0; position--) {
    layer = walk.backAtBest(layer, note);
    for (const [index, own] of stretches.entries()) {
      const quits = mayQuit(search) && arithmetic.sign(layer.seeing[index + 1]) < 0;
      addStretch(own, position, position, { runs: ANYONE, quits });
    }
  }
  const value = valueAtStart(search, arithmetic, layer.onward[search.choices]);
  return { value, stretches: stretches.map((own) => own.reverse()) };
}

/** The best rule, with its cutoffs rounded. */
export function stateBest(walk: ScoreWalk): Solution {
  const { direction, precision } = walk.search;
  const cutoffs = grid(walk, result(-Infinity * Number(direction), precision));
  const { value, stretches } = walkBest(walk, (left, position, cutoff) => {
    cutoffs[left - 1][position - 1] = walk.arithmetic.round(cutoff, direction);
  });
  return { value, rule: { stretches, onRanks: false, cutoffs } };
}

/**
 * The best rule's chances of an offer, from its unrounded cutoffs. A score that ties with its
 * cutoff gets an offer.
 */
export function followBest(walk: ScoreWalk): Followed {
  const { search, arithmetic } = walk;
  const chances = grid(walk, CERTAIN);
  const best = walkBest(walk, (left, position, cutoff, tails, tail) => {
    // If a score of a finite law lies within the error of the cutoff, the two must be called a tie.
    const [low, high] = [-arithmetic.slack, arithmetic.slack].map((off) =>
      search.laws.at(position).atoms ? tails(walk.inWholeUnits(cutoff + off)) : tail,
    );
    if (low.weight !== high.weight) arithmetic.tie();
    chances[left - 1][position - 1] = chanceOf(low);
  });
  return { ...best, chances };
}

/** A given rule's value and its chances of an offer. */
export function followGiven(walk: ScoreWalk, { stretches, cutoffs, onRanks }: Rule): Followed {
  if (onRanks || !cutoffs) throw new Error("only a rule of cutoffs can be followed here");
  const { search, arithmetic } = walk;
  const chances = grid(walk, NEVER);
  let pass = walk.last.onward;
  for (let position = search.sizes.to; position > 0; position--) {
    const { onward } = walk.back(position, pass, (left, tails) => {
      const cutoff = cutoffs[left - 1][position - 1];
      // A cutoff that is infinitely good lets nobody through.
      if (!cutoff.isFinite() && cutoff.isPositive() === search.laws.direction > 0n)
        return undefined;
      const tail = tails(cutoff.isFinite() ? inWholeUnits(search.laws, cutoff) : undefined);
      chances[left - 1][position - 1] = chanceOf(tail);
      return tail;
    });
    pass = onward.map((gain, left) =>
      left === 0 || stretchAt(stretches[left - 1], position).quits ? 0n : gain,
    );
  }
  return { value: valueOfGain(search, arithmetic, pass[search.choices]), stretches, chances };
}
