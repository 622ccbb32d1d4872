import { logOf } from "../../../arithmetic/doubles.js";
import { toDouble } from "../../../arithmetic/fraction.js";
import { maxOf, tabulate } from "../../../arithmetic/lists.js";
import { outOfRange } from "../../../input/errors.js";
import { type Cost, isAffordable, REFUSED } from "../../model/budget.js";
import { areFinite, endsOf, inDoubles } from "../../model/law.js";
import type { ArrivalLaw, ScoreSearch } from "../../model/model.js";
import { lastRound, whoStays } from "../../model/rounds.js";
import { tenToMinus } from "../../solve/error-scale.js";
import { mostIn } from "./arrivals.js";
import { ROUGHLY } from "./improve.js";
import { FAINT, ONE_EACH, WORK_OF_CURVE } from "./market.js";

/** Doubles, and an integral whose error is estimated, are good for this many digits. */
export const MOST_DIGITS = 8;

/** A value loses the digits by which the fallback or a tail lies further out than a usual score. These are left to lose. */
const SPARE_DIGITS = 12;

/** The evaluations of a curve for one short integral, and for the marks of one pair of a law and its arrivals. */
const [SHORT_INTEGRAL, MARKED] = [7, 2000];

/** About how often the cutoffs are updated, where candidates may stay. */
const PASSES = 15;

/** The bytes of a cohort, with its share of the sweep that holds it. */
const BYTES_OF_COHORT = 150;

/** About how many evaluations the marks take and how many the rounds do, and the memory of a path. */
function sizeOf(search: ScoreSearch): { ofMarks: number; ofRounds: number; bytes: number } {
  const { laws, rounds, choices, sizes, departure } = search;
  const [last, stayers] = [lastRound(search), whoStays(search)];
  const arrivals = rounds ? [...new Set(tabulate(last, (at) => rounds.at(at + 1)))] : [ONE_EACH];
  // An evaluation adds a term for each number that can come, and with several choices for each who can be taken. Ten terms take as long as the curve.
  const termsOf = (own: ArrivalLaw): number =>
    (own.isUnbounded ? 1 : own.chances.length) * (choices > 1 ? mostIn(own) : 1);
  const terms = Math.max(maxOf(arrivals, termsOf) / 10, 1);
  const scores = maxOf(laws.distinct, ({ atoms }) => atoms?.scores.length ?? MARKED);
  const short = Math.max(scores / 256, SHORT_INTEGRAL);
  // A round's candidates are a cohort of their own until they are faint, unless they join the others at once.
  const areAlike = stayers === "everyone" && arrivals.length === 1;
  const join = laws.distinct.length === 1 && (areAlike || arrivals.every((own) => own.isUnbounded));
  const cohortsTo = (faint: number): number =>
    stayers === "nobody" ? 0 : join ? 1 : Math.min(last / 2, -logOf(faint) / toDouble(departure));
  const ends = rounds ? 0 : (sizes.to - sizes.from) * (areFinite(laws) ? scores : 20 * short);
  const ofPaths = PASSES * cohortsTo(ROUGHLY) * (last * SHORT_INTEGRAL + ends);
  return {
    ofMarks: Math.min(last, arrivals.length * laws.distinct.length) * scores * terms,
    ofRounds: (last * choices * short + ofPaths) * terms,
    bytes: BYTES_OF_COHORT * last * (choices + cohortsTo(FAINT)),
  };
}

/** Refuses a search that cutoffs in doubles cannot solve, or not in time. */
export function admitCutoffs(search: ScoreSearch): void {
  const { precision } = search;
  if (precision > MOST_DIGITS)
    throw outOfRange(
      "precision",
      `cutoffs are computed in doubles, so precision must be at most ${MOST_DIGITS} for this search, but is ${precision}`,
    );
  const { ofMarks, ofRounds, bytes } = sizeOf(search);
  const time = search.rounds ? "rounds" : "n";
  const key = ofMarks > ofRounds ? "distribution" : search.choices > 30 ? "choices" : time;
  search.budget.blame(key);
  search.budget.expect({ work: WORK_OF_CURVE * (ofMarks + ofRounds), bytes }, () => ({
    key,
    words: "use fewer and longer rounds, fewer choices, or a named law in place of a long list",
  }));
  const fault = faultOfRange(search);
  if (fault) throw fault;
}

/** The cost by which {@link admitCutoffs} decides. */
export function estimateCutoffs(search: ScoreSearch): Cost {
  if (search.precision > MOST_DIGITS) return REFUSED;
  const { ofMarks, ofRounds, bytes } = sizeOf(search);
  const cost = { work: WORK_OF_CURVE * (ofMarks + ofRounds), bytes };
  return isAffordable(cost) && faultOfRange(search) ? REFUSED : cost;
}

/** The error for scores or a fallback that doubles cannot hold, if there is one. */
function faultOfRange({ laws, precision, fallback }: ScoreSearch): RangeError | undefined {
  const curves = laws.distinct.map((law) => law.curve());
  const usual = maxOf(curves, ({ mean, variance }) => Math.abs(mean) + Math.sqrt(variance)) || 1;
  const { floor, ceiling } = endsOf(curves);
  const far = usual / tenToMinus(SPARE_DIGITS - precision);
  if (!(usual > 1e-20 && usual < 1e100) || floor < -100 * far || ceiling > 1e20 * usual)
    return outOfRange(
      "distribution",
      "cutoffs are computed in doubles, which cannot hold these scores or their long tail: rescale them, or cut the law with from and to",
    );
  if (Math.abs(inDoubles(laws, fallback)) > far)
    return outOfRange(
      "fallback",
      `cutoffs are computed in doubles, so at this precision fallback must be within ${Number(far.toPrecision(2))} of 0: bring it nearer to the scores`,
    );
  return undefined;
}
