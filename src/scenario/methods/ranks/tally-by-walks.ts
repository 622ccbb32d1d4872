import type { Decimal } from "decimal.js";
import { fraction, type Fraction } from "../../../arithmetic/fraction.js";
import { tabulate } from "../../../arithmetic/lists.js";
import type { RankSearch } from "../../model/model.js";
import type { Rule } from "../../model/rule.js";
import { CERTAIN } from "../../model/sizes.js";
import { inBigints } from "../../solve/attempts.js";
import { scaleOfCounts } from "../../solve/error-scale.js";
import type { Tally } from "../../solve/tally.js";
import { fixedPointOfWalk, FixedWalk } from "./fixed.js";
import { followRule, walkBack } from "./walk.js";
import { costOfPass } from "./work.js";

// Each outcome of a rule is the value of the same rule under other rewards. For example, a reward
// of 1 for each candidate seen gives the mean number of interviews. So each outcome takes one walk
// back. Unlike a pass forward, such a walk can jump, which a vast pool needs.

/** The rewards that all counts share: no rank pays, and a delay does not shrink a count. */
export const COUNTING = { payoffs: undefined, discount: CERTAIN };

export function tallyByWalks(search: RankSearch, rule: Rule): Tally {
  const { choices, acceptance } = search;
  const errorScale = scaleOfCounts(search, "rounded");

  /** The mean of `certain`, plus `hire` for each hire, plus `seeing` for each candidate seen. */
  const mean = (hire: (left: number) => Fraction, seeing: bigint, certain: bigint): Decimal =>
    inBigints((stage) => {
      const arithmetic = fixedPointOfWalk(search, errorScale, stage);
      const hires = tabulate(choices, (index) => arithmetic.ofFraction(hire(index + 1)));
      const rewards = { ...COUNTING, hire: hires, cost: arithmetic.of(-seeing), acceptance };
      const pass = costOfPass(search, undefined, arithmetic.bits, false);
      const walk = new FixedWalk(search, rewards, arithmetic, pass);
      const { going, survival } = walkBack(walk, followRule(rule), 0).here;
      return arithmetic.round(going[choices] + arithmetic.of(certain) * survival, survival);
    });

  // A search ends with `last` choices left if it gets down to that many and hires nobody more. So
  // the hire that leaves that many counts 1, and the next hire counts −1.
  const endsWith = (last: number): Decimal => {
    const hire = (left: number): Fraction =>
      fraction(Number(left === last + 1) - Number(left === last));
    return mean(hire, 0n, BigInt(last === choices));
  };
  return {
    expectedInterviews: mean(() => fraction(0), 1n, 0n),
    expectedOffers: mean(() => fraction(acceptance.denominator, acceptance.numerator), 0n, 0n),
    chosen: tabulate(choices + 1, (count) => endsWith(choices - count)),
  };
}
