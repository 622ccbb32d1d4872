import type { Decimal } from "decimal.js";
import { result } from "../../../arithmetic/decimal.js";
import { sumOf, tabulate } from "../../../arithmetic/lists.js";
import { inDoubles } from "../../model/law.js";
import type { Moment, Reachable, ScoreSearch } from "../../model/model.js";
import { addStretch, ANYONE, type Rule, type Stretch, stretchAt } from "../../model/rule.js";
import { Doubles } from "../../solve/doubles.js";
import {
  type ErrorScale,
  scaleOfCounts,
  scaleOfScores,
  tenToMinus,
} from "../../solve/error-scale.js";
import { appraiseOffers } from "../../solve/offers.js";
import { type Appraiser, type Method, type Solution, valueOfGain } from "../../solve/method.js";
import type { PolicyOutcomes } from "../../types/play.js";
import { walkBatches } from "./batches.js";
import { bestWithStayers } from "./improve.js";
import { admitCutoffs, estimateCutoffs } from "./limits.js";
import { type Cutoffs, type Market, marketOf, type Onward, type Valued } from "./market.js";
import { valuedPaths } from "./path.js";

/** The error that a value is taken to have, as a share of a usual score. It is within the allowance, so no result stays open. */
const errorAt = (precision: number): number => tenToMinus(Math.max(precision + 5, 11));

/** Numbers that compare and round the values of a search, or its chances. `of` takes a double in the caller's units. */
function numbersOf(errorScale: ErrorScale): {
  arithmetic: Doubles;
  of: (x: number) => number;
} {
  const unit = inDoubles(errorScale, errorScale.largest);
  const error = { absolute: errorAt(errorScale.precision) * errorScale.share, relative: Infinity };
  return { arithmetic: new Doubles(errorScale, error), of: (x) => x / unit };
}

/** The values of a given rule, or else of the best cutoffs. */
export function valued(market: Market, given?: Cutoffs, kept?: { size: number }): Valued {
  return market.stay === 0
    ? walkBatches(market, given)
    : valuedPaths(market, given ?? bestWithStayers(market), kept);
}

export function prepared(search: ScoreSearch): Market {
  admitCutoffs(search);
  return marketOf(search);
}

function asCutoffs({ search, last }: Market, { cutoffs = [], stretches }: Rule): Cutoffs {
  const least = cutoffs.map((list) =>
    list.map((cutoff) => search.sight.direction * cutoff.toNumber()),
  );
  const quits = stretches.map((own) => tabulate(last, (index) => stretchAt(own, index + 1).quits));
  return { least, quits };
}

function asRule({ search }: Market, { least, quits }: Cutoffs): Rule {
  const { precision, sight } = search;
  const cutoffs = least.map((list) =>
    list.map((x) => result(sight.direction * x + 0, precision).toSignificantDigits(precision)),
  );
  const stretches = quits.map((list) => {
    const own: Stretch[] = [];
    for (const [index, stops] of list.entries())
      addStretch(own, index + 1, index + 1, { runs: ANYONE, quits: stops });
    return own;
  });
  return { cutoffs, stretches, onRanks: false };
}

function valueOf(search: ScoreSearch, { rule, onward }: Valued): Decimal {
  const { choices } = search;
  const { arithmetic, of } = numbersOf(scaleOfScores(search, "allowance"));
  const gain = rule.quits[choices - 1][0] ? 0 : onward(0, [])(0, choices);
  return valueOfGain(search, arithmetic, of(gain));
}

/** Appraises a moment by what going on gains, which `onwardAt` gives for the scores that may stay. */
export function appraiserOfCutoffs(
  market: Market,
  onwardAt: (moment: Moment, held: readonly number[]) => Onward,
): Appraiser {
  const { search, last, fallback } = market;
  const { arithmetic, of } = numbersOf(scaleOfScores(search, "allowance"));
  search.budget.lift();
  return (moment, question) => {
    const scoreAt = ({ position }: Reachable): number =>
      search.sight.direction * Number(moment.score(position));
    const gainOf = (own: Reachable): number => of(scoreAt(own) - fallback);
    const appraisal = appraiseOffers(search, arithmetic, moment, gainOf, (staying) => {
      if (moment.ended || moment.round === last) return undefined;
      const onward = onwardAt(moment, market.stay > 0 ? staying.map(scoreAt) : []);
      return (first, left) => of(onward(first, left));
    });
    return question(appraisal);
  };
}

function appraiser(search: ScoreSearch): Appraiser {
  const market = prepared(search);
  const { onward } = valued(market);
  return appraiserOfCutoffs(market, ({ round }, held) => onward(round, held));
}

/** The best cutoffs as they are rounded, with the value of exactly those. */
export function roundedCutoffs(search: ScoreSearch): Required<Pick<Solution, "value" | "rule">> {
  const market = prepared(search);
  const rule = asRule(market, valued(market).rule);
  return { rule, value: valueOf(search, valued(market, asCutoffs(market, rule))) };
}

function outcomes(search: ScoreSearch, rule: Rule | undefined): PolicyOutcomes {
  const market = prepared(search);
  const own = valued(market, rule && asCutoffs(market, rule));
  const { entering, ending } = own.chances();
  const { arithmetic } = numbersOf(scaleOfCounts(search, "allowance"));
  const mean = (chances: readonly number[], of: (index: number) => number): Decimal =>
    arithmetic.round(sumOf(chances, (chance, index) => chance * of(index)));
  return {
    value: valueOf(search, own),
    expectedInterviews: mean(entering, (index) => market.roundAt(index + 1).arrivals.mean),
    expectedOffers: mean(ending, (left) => (search.choices - left) / market.acceptance),
    chosen: ending.map((chance) => arithmetic.round(chance)).reverse(),
    ...(search.rounds && { expectedRounds: mean(entering, () => 1) }),
  };
}

/** The score is the goal, and the rule offers to whoever is within reach and reaches the cutoff of the round. */
export const CUTOFFS: Method<ScoreSearch> = {
  estimate: estimateCutoffs,
  solve: (search) => ({ value: valueOf(search, valued(prepared(search))) }),
  plainRule: (search) => roundedCutoffs(search).rule,
  judge: (search, rule) => outcomes(search, rule).value,
  outcomes,
  appraiser,
};
