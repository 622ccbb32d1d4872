// Which searches the methods of this folder admit: those whose work and memory fit, and whose scores
// doubles can hold to the digits that are asked for.

import { logOf } from "../../../arithmetic/doubles.js";
import { toDouble } from "../../../arithmetic/fraction.js";
import { maxOf, minOf, tabulate } from "../../../arithmetic/lists.js";
import { outOfRange } from "../../../input/errors.js";
import { type Cost, isAffordable, REFUSED } from "../../model/budget.js";
import { areFinite, endsOf, inDoubles } from "../../model/law.js";
import { type ArrivalLaw, learnsMarket, type ScoreSearch } from "../../model/model.js";
import { lastRound, whoStays } from "../../model/rounds.js";
import type { Rule } from "../../model/rule.js";
import { supplyOf } from "../../model/supply.js";
import { tenToMinus } from "../../solve/error-scale.js";
import { mostIn } from "./arrivals.js";
import { FAINT } from "./cohorts.js";
import { ROUGHLY_FAINT } from "./improve.js";
import { cellsFor } from "./induction.js";
import { ONE_EACH, WORK_OF_CURVE } from "./market.js";
import { usualSizeOf } from "./numbers.js";

/** Doubles, and integrals whose error is estimated, are good for this many digits. */
export const MOST_DIGITS = 8;

/**
 * A gain is a difference from the fallback. So a value loses the digits by which the fallback lies
 * further out than a usual score. Those digits and the ones asked for may add up to this many.
 */
const SPARE_DIGITS = 12;

/**
 * Offers may go this many times further down a bad tail than a fallback may lie. A gain at the lowest
 * score is rounded at 10^-16 of that score, which is then still under a tenth of a value's last digit
 * for a usual score, and about one unit for the best of many candidates.
 */
const TAIL_BEYOND_FALLBACK = 400;

/** How many evaluations of a curve a short integral takes. */
const SHORT_INTEGRAL = 7;

/** How many evaluations the marks of one continuous law take, for one law of arrivals. */
const MARKED = 2000;

/** About how often improve.ts updates the cutoffs. */
const PASSES = 15;

/** The bytes of a cohort, with its share of the sweep that holds it. */
const BYTES_OF_COHORT = 130;

/** The work of one term of the induction's inner loop, which takes about 2 ns. */
const WORK_OF_TERM = 0.01;

/** About how many searches are solved to find today's number, where each score tried needs its own. */
const SOLVES_OF_ADVICE = 10;

/** The cost of a search, with the option that is most to blame for it. */
type Demand = Required<Cost> & { readonly key: string };

function demandOfCutoffs(search: ScoreSearch): Demand {
  const { laws, rounds, choices, sizes, departure } = search;
  const [last, stayers] = [lastRound(search), whoStays(search)];
  const arrivals = rounds ? [...new Set(tabulate(last, (at) => rounds.at(at + 1)))] : [ONE_EACH];
  // One evaluation of the chance of an acceptor adds up a term for each number that can come. With
  // several choices it does so for each number of acceptors. Ten terms take as long as the curve.
  const termsOf = (own: ArrivalLaw): number =>
    (own.isUnbounded ? 1 : own.chances.length) * (choices > 1 ? mostIn(own) : 1);
  const terms = Math.max(maxOf(arrivals, termsOf) / 10, 1);
  const scores = maxOf(laws.distinct, ({ atoms }) => atoms?.scores.length ?? MARKED);
  // On a finite law, an integral passes half the scores between two of the 128 marks on average.
  const perIntegral = Math.max(scores / 256, SHORT_INTEGRAL);
  // A round's candidates are a cohort of their own until they are faint, unless they can join the
  // others at once. The mean number of cohorts in a sweep is at most half the rounds.
  const areAlike = stayers === "everyone" && arrivals.length === 1;
  const joinAtOnce =
    laws.distinct.length === 1 && (areAlike || arrivals.every((own) => own.isUnbounded));
  const cohortsUntil = (faint: number): number => {
    if (stayers === "nobody") return 0;
    return joinAtOnce ? 1 : Math.min(last / 2, -logOf(faint) / toDouble(departure));
  };
  // Where a pool of uncertain size ends, the last offers sweep the whole law, in about 20 integrals.
  const ofLastOffers = rounds
    ? 0
    : (sizes.to - sizes.from) * (areFinite(laws) ? scores : 20 * perIntegral);
  const ofPaths = PASSES * cohortsUntil(ROUGHLY_FAINT) * (last * SHORT_INTEGRAL + ofLastOffers);
  const ofMarks = Math.min(last, arrivals.length * laws.distinct.length) * scores;
  const ofRounds = last * choices * perIntegral + ofPaths;
  const time = rounds ? "rounds" : "n";
  return {
    work:
      WORK_OF_CURVE * terms * (ofMarks + ofRounds) * (learnsMarket(search) ? SOLVES_OF_ADVICE : 1),
    bytes: BYTES_OF_COHORT * last * (choices + cohortsUntil(FAINT)),
    key: ofMarks > ofRounds ? "distribution" : choices > 30 ? "choices" : time,
  };
}

function demandOfInduction(search: ScoreSearch): Demand {
  const { laws, choices } = search;
  const [last, levels] = [lastRound(search), cellsFor(supplyOf(search))];
  // A level seldom holds more than a few who would accept, unless there are many choices.
  const terms = Math.min(choices, 8 + choices / 8);
  const ofRounds =
    WORK_OF_TERM * SOLVES_OF_ADVICE * last * ((levels * levels) / 2) * choices * terms;
  const scores = maxOf(laws.distinct, ({ atoms }) => atoms?.scores.length ?? MARKED);
  const ofCells = WORK_OF_CURVE * laws.distinct.length * scores;
  return {
    work: ofRounds + ofCells,
    bytes: 8 * last * levels * (choices + 3),
    key: ofCells > ofRounds ? "distribution" : choices > 30 ? "choices" : "rounds",
  };
}

function demandOf(search: ScoreSearch): Demand {
  const needsInduction = search.choices > 1 && whoStays(search) !== "nobody";
  return needsInduction ? demandOfInduction(search) : demandOfCutoffs(search);
}

/** The lowest score that can get an offer, under a given rule or else the best one. */
function lowestOffered(search: ScoreSearch, rule: Rule | undefined): number {
  const { laws, fallback, takeLast, sight } = search;
  const lowestOf = (list: NonNullable<Rule["cutoffs"]>[0]): number =>
    minOf(list, (cutoff) => sight.direction * cutoff.toNumber());
  if (takeLast) return -Infinity;
  return Math.min(inDoubles(laws, fallback), minOf(rule?.cutoffs ?? [], lowestOf));
}

/** The error for scores or a fallback that doubles cannot hold, if there is one. */
function faultOfRange(search: ScoreSearch, rule: Rule | undefined): RangeError | undefined {
  const { curves, fallback } = supplyOf(search);
  const { floor, ceiling } = endsOf(curves);
  const usual = usualSizeOf(search);
  const far = usual / tenToMinus(SPARE_DIGITS - search.precision);
  // The bad tail matters only as far down as offers go.
  const lowest = -TAIL_BEYOND_FALLBACK * far;
  const goesTooLow = floor < lowest && lowestOffered(search, rule) < lowest;
  const isFallbackFar = Math.abs(fallback) > far;
  if (!(usual > 1e-20 && usual < 1e100) || ceiling > 1e20 * usual || goesTooLow)
    return outOfRange(
      "distribution",
      "cutoffs are computed in doubles, which cannot hold these scores or their long tail: rescale them, or cut the law with from and to",
    );
  if (!isFallbackFar) return undefined;
  return outOfRange(
    "fallback",
    `cutoffs are computed in doubles, so at this precision fallback must be within ${Number(far.toPrecision(2))} of 0: bring it nearer to the scores`,
  );
}

/** Refuses a search, or a given rule, that these methods cannot value or cannot value in time. */
export function admitCutoffs(search: ScoreSearch, rule?: Rule): void {
  const { precision, budget } = search;
  if (precision > MOST_DIGITS)
    throw outOfRange(
      "precision",
      `cutoffs are computed in doubles, so precision must be at most ${MOST_DIGITS} for this search, but is ${precision}`,
    );
  const { key, ...cost } = demandOf(search);
  budget.blame(key);
  budget.expect(cost, () => ({
    key,
    words: "use fewer and longer rounds, fewer choices, or a named law in place of a long list",
  }));
  const fault = faultOfRange(search, rule);
  if (fault) throw fault;
}

/** The cost by which {@link admitCutoffs} decides. */
export function estimateCutoffs(search: ScoreSearch, rule?: Rule): Cost {
  if (search.precision > MOST_DIGITS) return REFUSED;
  const cost = demandOf(search);
  return isAffordable(cost) && faultOfRange(search, rule) ? REFUSED : cost;
}
