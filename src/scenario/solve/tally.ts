import { type Fraction, scale } from "../../arithmetic/fraction.js";
import { weightOf } from "../model/budget.js";
import { COUNTS, type Search } from "../model/model.js";
import { bitsOfFactors, chanceOfAnother } from "../model/sizes.js";
import type { PolicyOutcomes } from "../types/play.js";
import type { Arithmetic } from "./arithmetic.js";
import type { Attempt } from "./attempts.js";
import { type Accuracy, errorScaleOf } from "./error-scale.js";
import { FixedPoint } from "./fixed-point.js";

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
 * The fixed point of a pass forward that splits a chance up to `splits` times at each position.
 *
 * Every split is into parts that add up to the whole exactly, so an error is moved about and never
 * grows. A split misplaces under 2 units, one for its division and one for a chance that is not
 * exact, and each counts where it is missing and where it lies. So all the chances together are
 * under 4 × `splits` × n units off. The interviews and offers add them up once for each candidate.
 */
export function fixedPointOfPass(
  { sizes }: Search,
  splits: number,
  accuracy: Accuracy,
  attempt: Attempt,
): FixedPoint {
  return new FixedPoint(
    attempt,
    errorScaleOf(COUNTS, accuracy),
    4 * splits * sizes.to * sizes.to,
    1,
  );
}

/** Each number of choices left is split by whether a candidate comes, gets an offer and accepts. */
export function splitsWithoutRecall({ choices }: Search): number {
  return 3 * choices;
}

export function workOfForward(search: Search, bits: number): number {
  const by = bitsOfFactors(search) + (search.sizes.shape ? bits : 0);
  return 2 * search.choices * search.sizes.to * weightOf(bits, by);
}

/**
 * Follows the chance of each number of choices left through every position. `chanceOfOffer` gives
 * `undefined` where the rule stops instead of seeing the candidate.
 */
export function tallyForward(
  search: Search,
  arithmetic: FixedPoint,
  chanceOfOffer: (left: number, position: number) => Fraction | undefined,
): Tally {
  const { sizes, choices, acceptance } = search;
  const another = chanceOfAnother(sizes, Number(arithmetic.shift));
  arithmetic.attempt.budget.spend(workOfForward(search, arithmetic.bits));
  const looking = new Array<bigint>(choices + 1).fill(0n);
  const ended = [...looking];
  looking[choices] = arithmetic.of(1n);
  let [interviews, offers] = [0n, 0n];
  for (let position = 1; position <= sizes.to; position++) {
    const exists = another(position);
    for (let left = 1; left <= choices; left++) {
      if (looking[left] === 0n) continue;
      const chance = chanceOfOffer(left, position);
      const seeing = chance ? scale(looking[left], exists) : 0n;
      const offered = chance ? scale(seeing, chance) : 0n;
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
