import { fraction } from "../../../arithmetic/fraction.js";
import type { RankSearch } from "../../model/model.js";
import { type Rule, widthOf } from "../../model/rule.js";
import { inBigints } from "../../solve/attempts.js";
import { scaleOfCounts } from "../../solve/error-scale.js";
import { fixedPointOfPass, type Tally, tallyForward, workOfForward } from "../../solve/tally.js";
import { fixedPointOfWalk } from "./fixed.js";
import { COUNTING, tallyByWalks } from "./tally-by-walks.js";
import {
  checkAnyoneStretch,
  costOfPass,
  longestAnyoneStretch,
  wayOutOfRanks,
  workOfWalk,
} from "./work.js";

// The outcomes of a rule on ranks: its interviews, its offers and the number that it hires. One
// pass forward gives them all, but visits every position. A walk back gives only one, but can jump.

/**
 * Each rank so far is as likely, so the chance of an offer is the share of the ranks that get one.
 */
function tallyByPass(search: RankSearch, rule: Rule): Tally {
  return inBigints((stage) =>
    tallyForward(search, fixedPointOfPass(search, "rounded", stage), rule, (_, position, runs) =>
      fraction(widthOf(runs, position), position),
    ),
  );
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
