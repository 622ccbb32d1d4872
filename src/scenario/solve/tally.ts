import { type Fraction, scale } from "../../arithmetic/fraction.js";
import { weightOf } from "../model/budget.js";
import type { Search } from "../model/model.js";
import { type Rule, type Span, stretchAt } from "../model/rule.js";
import { bitsOfFactors, chanceOfAnother } from "../model/sizes.js";
import type { PolicyOutcomes } from "../types/play.js";
import type { Arithmetic } from "./arithmetic.js";
import type { Stage } from "./attempts.js";
import { type Accuracy, scaleOfCounts } from "./error-scale.js";
import { FixedPoint } from "./fixed-point.js";

// The outcomes of a rule, in a search with no going back. One pass forward follows the chance of
// still looking with each number of choices left, and adds up the interviews and offers on the way.
// All that it needs of a method is the chance of an offer at each position.

/** What a rule leads to, apart from its value. */
export type Tally = Omit<PolicyOutcomes, "value">;

/** Rounds the sums of a pass. Entry j of `ended` is the chance of ending with j choices left. */
export function roundTally<N>(
  arithmetic: Arithmetic<N>,
  interviews: N,
  offers: N,
  ended: readonly N[],
): Tally {
  return {
    expectedInterviews: arithmetic.round(interviews),
    expectedOffers: arithmetic.round(offers),
    chosen: ended.map((chance) => arithmetic.round(chance)).reverse(),
  };
}

/**
 * The numbers of a pass forward, with the bound on their error. At each position, the pass splits
 * the chance of each number of choices left three times: by whether a candidate comes, gets an
 * offer, and accepts.
 *
 * The parts of a split add up to the whole exactly, so an error is moved about and never grows. A
 * split misplaces under 2 units, one for its division and one for a chance that is not exact. A
 * misplaced unit counts twice, where it is missing and where it lies. So all the chances together
 * are under 12 × `choices` × n units off. The interviews and offers add those chances up once for
 * each of the n positions.
 */
export function fixedPointOfPass(search: Search, accuracy: Accuracy, stage: Stage): FixedPoint {
  const error = 12 * search.choices * search.sizes.to * search.sizes.to;
  return new FixedPoint(stage, scaleOfCounts(search, accuracy), error, 1);
}

export function workOfForward(search: Search, bits: number): number {
  const by = bitsOfFactors(search) + (search.sizes.shape ? bits : 0);
  return 2 * search.choices * search.sizes.to * weightOf(bits, by);
}

/**
 * The outcomes of a rule that stops as its `stretches` say, and otherwise offers with this chance.
 */
export function tallyForward(
  search: Search,
  arithmetic: FixedPoint,
  { stretches }: Pick<Rule, "stretches">,
  chanceOfOffer: (left: number, position: number, runs: readonly Span[]) => Fraction,
): Tally {
  const { sizes, choices, acceptance } = search;
  const another = chanceOfAnother(sizes, Number(arithmetic.shift));
  search.budget.spend(workOfForward(search, arithmetic.bits));
  const looking = new Array<bigint>(choices + 1).fill(0n);
  const ended = [...looking];
  looking[choices] = arithmetic.of(1n);
  let [interviews, offers] = [0n, 0n];
  for (let position = 1; position <= sizes.to; position++) {
    const exists = another(position);
    for (let left = 1; left <= choices; left++) {
      if (looking[left] === 0n) continue;
      const { runs, quits } = stretchAt(stretches[left - 1], position);
      const seeing = quits ? 0n : scale(looking[left], exists);
      const offered = scale(seeing, chanceOfOffer(left, position, runs));
      const hired = scale(offered, acceptance);
      ended[left] += looking[left] - seeing;
      looking[left] = seeing - hired;
      looking[left - 1] += hired;
      interviews += seeing;
      offers += offered;
    }
  }
  const atEnd = ended.map((chance, left) => chance + looking[left]);
  return roundTally(arithmetic, interviews, offers, atEnd);
}
