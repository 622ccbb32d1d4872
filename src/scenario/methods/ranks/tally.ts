import type { Decimal } from "decimal.js";
import { fraction, type Fraction } from "../../../arithmetic/fraction.js";
import { tabulate } from "../../../arithmetic/lists.js";
import type { RankSearch } from "../../model/model.js";
import { type Rule, widthOf } from "../../model/rule.js";
import { CERTAIN } from "../../model/sizes.js";
import { inBigints } from "../../solve/attempts.js";
import { scaleOfCounts } from "../../solve/error-scale.js";
import { fixedPointOfPass, type Tally, tallyForward, workOfForward } from "../../solve/tally.js";
import { fixedPointOfWalk, FixedWalk } from "./fixed.js";
import { followRule, walkBack } from "./walk.js";
import {
  checkAnyoneStretch,
  costOfPass,
  longestAnyoneStretch,
  wayOutOfRanks,
  workOfWalk,
} from "./work.js";

/** No rank pays in a count, and a delay does not shrink it. */
const COUNTING = { payoffs: undefined, discount: CERTAIN };

/** A rule's outcomes from one pass over every position. */
export function tallyByPass(search: RankSearch, rule: Rule): Tally {
  return inBigints((stage) =>
    tallyForward(search, fixedPointOfPass(search, "rounded", stage), rule, (_, position, runs) =>
      fraction(widthOf(runs, position), position),
    ),
  );
}

/** A rule's outcomes, each from a walk back with rewards of its own. These walks can jump. */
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
  // the hire that leaves that many counts 1, and the next one takes it back.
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

/** The work of each way to count the outcomes of a rule, or of the best rule before it is known. */
export function workOfTally(search: RankSearch, rule?: Rule): { byPass: number; byWalks: number } {
  const { choices, payoffs } = search;
  const { bits } = fixedPointOfWalk(search, scaleOfCounts(search, "rounded"), "short");
  // Following the best rule takes about as many passes as finding it, but each pass is cheaper.
  const saving =
    costOfPass(search, undefined, bits, false) / costOfPass(search, payoffs, bits, true);
  const ofWalk = rule
    ? workOfWalk(search, COUNTING, bits, rule)
    : saving * workOfWalk(search, { ...COUNTING, payoffs }, bits);
  return { byPass: workOfForward(search, bits), byWalks: (choices + 3) * ofWalk };
}

/** A rule's outcomes, in whichever way is less work. */
export function tallyRule(search: RankSearch, rule: Rule): Tally {
  checkAnyoneStretch(longestAnyoneStretch(rule, 0), "windows");
  const { byPass, byWalks } = workOfTally(search, rule);
  search.budget.expect({ work: Math.min(byPass, byWalks) }, () => wayOutOfRanks(search, true));
  return (byPass < byWalks ? tallyByPass : tallyByWalks)(search, rule);
}
