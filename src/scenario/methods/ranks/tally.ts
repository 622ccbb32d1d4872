import type { Decimal } from "decimal.js";
import { fraction, type Fraction, scale } from "../../../arithmetic/fraction.js";
import type { Budget } from "../../model/budget.js";
import { COUNTS, type RankSearch } from "../../model/model.js";
import { type Rule, stretchAt, widthOf } from "../../model/rule.js";
import { CERTAIN } from "../../model/sizes.js";
import { inBigints } from "../../solve/attempts.js";
import {
  fixedPointOfPass,
  splitsWithoutRecall,
  type Tally,
  tallyForward,
  workOfForward,
} from "../../solve/tally.js";
import { fixedPointOfWalk, FixedWalk } from "./fixed.js";
import { followRule, walkBack } from "./walk.js";
import { wayOutOf, workOfRule } from "./work.js";

/** No rank pays in a count, and a delay does not shrink it. */
const COUNTING = { payoffs: undefined, discount: CERTAIN };

/** A rule's outcomes from one pass over every position. */
export function tallyByPass(search: RankSearch, rule: Rule, budget: Budget): Tally {
  return inBigints(search.precision, budget, (attempt) => {
    const arithmetic = fixedPointOfPass(search, splitsWithoutRecall(search), "rounded", attempt);
    return tallyForward(search, arithmetic, (left, position) => {
      const { runs, quits } = stretchAt(rule.stretches[left - 1], position);
      return quits ? undefined : fraction(widthOf(runs, position), position);
    });
  });
}

/** A rule's outcomes, each from a walk back with rewards of its own. These walks can jump. */
export function tallyByWalks(search: RankSearch, rule: Rule, budget: Budget): Tally {
  const { choices, acceptance, precision } = search;

  /** The mean of `certain`, plus `hire` for each hire, plus `seeing` for each candidate seen. */
  const mean = (hire: (left: number) => Fraction, seeing: bigint, certain: bigint): Decimal =>
    inBigints(precision, budget, (attempt) => {
      const arithmetic = fixedPointOfWalk(search, COUNTS, attempt);
      const rewards = {
        ...COUNTING,
        hire: rule.stretches.map((_, index) => scale(arithmetic.of(1n), hire(index + 1))),
        cost: arithmetic.of(-seeing),
        acceptance,
      };
      const { here } = walkBack(
        new FixedWalk(search, rewards, arithmetic, false),
        followRule(rule),
        0,
      );
      return arithmetic.round(
        here.going[choices] + arithmetic.of(certain) * here.survival,
        here.survival,
      );
    });

  // A search ends with `last` choices left if it gets down to that many and hires nobody more. So
  // the hire that leaves that many counts 1, and the next one takes it back.
  const endsWith = (last: number): Decimal =>
    mean(
      (left) => fraction(Number(left === last + 1) - Number(left === last)),
      0n,
      BigInt(last === choices),
    );
  return {
    expectedInterviews: mean(() => fraction(0), 1n, 0n),
    expectedOffers: mean(() => fraction(acceptance.denominator, acceptance.numerator), 0n, 0n),
    chosen: Array.from({ length: choices + 1 }, (_, count) => endsWith(choices - count)),
  };
}

/** A rule's outcomes, in whichever way is less work. */
export function tallyRule(search: RankSearch, rule: Rule, budget: Budget): Tally {
  const { choices, precision } = search;
  const { bits } = fixedPointOfWalk(search, COUNTS, {
    stage: "short",
    first: true,
    precision,
    budget,
  });
  const byPass = workOfForward(search, bits);
  const byWalks = (choices + 3) * workOfRule(search, COUNTING, rule, bits);
  budget.expect({ work: Math.min(byPass, byWalks) }, () => wayOutOf(search, true));
  return (byPass < byWalks ? tallyByPass : tallyByWalks)(search, rule, budget);
}
