import { logOf } from "../../../arithmetic/doubles.js";
import { toDouble } from "../../../arithmetic/fraction.js";
import { tabulate } from "../../../arithmetic/lists.js";
import { outOfRange } from "../../../input/errors.js";
import { areFinite, endsOf, inDoubles } from "../../model/law.js";
import type { ScoreSearch } from "../../model/model.js";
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
  const last = lastRound(search);
  const arrivals = rounds
    ? [...new Set(tabulate(last, (index) => rounds.at(index + 1)))]
    : [ONE_EACH];
  // An evaluation adds a term for each number that can come, and with several choices for each who can be taken. Ten terms take as long as the curve.
  const terms =
    arrivals.reduce(
      (most, own) =>
        Math.max(
          most,
          (own.isUnbounded ? 1 : own.chances.length) * (choices > 1 ? mostIn(own) : 1),
        ),
      10,
    ) / 10;
  const scores = laws.distinct.reduce(
    (most, { atoms }) => Math.max(most, atoms?.scores.length ?? MARKED),
    0,
  );
  const short = Math.max(scores / 256, SHORT_INTEGRAL);
  // A round's candidates are a cohort of their own until they are faint, unless they join the others at once.
  const join =
    laws.distinct.length === 1 &&
    (arrivals.every(({ isUnbounded }) => isUnbounded) ||
      (departure.numerator === 0n && arrivals.length === 1));
  const cohortsTo = (faint: number): number =>
    whoStays(search) === "nobody"
      ? 0
      : join
        ? 1
        : Math.min(last / 2, -logOf(faint) / toDouble(departure));
  const ends = rounds ? 0 : (sizes.to - sizes.from) * (areFinite(laws) ? scores : 20 * short);
  return {
    ofMarks: Math.min(last, arrivals.length * laws.distinct.length) * scores * terms,
    ofRounds:
      (last * choices * short + PASSES * cohortsTo(ROUGHLY) * (last * SHORT_INTEGRAL + ends)) *
      terms,
    bytes: BYTES_OF_COHORT * last * (choices + cohortsTo(FAINT)),
  };
}

/** Refuses a search that cutoffs in doubles cannot solve, or not in time. */
export function admitCutoffs(search: ScoreSearch): void {
  const { laws, precision, fallback } = search;
  if (precision > MOST_DIGITS)
    throw outOfRange(
      "precision",
      `cutoffs are computed in doubles, so precision must be at most ${MOST_DIGITS} for this search, but is ${precision}`,
    );
  const { ofMarks, ofRounds, bytes } = sizeOf(search);
  const key =
    ofMarks > ofRounds
      ? "distribution"
      : search.choices > 30
        ? "choices"
        : search.rounds
          ? "rounds"
          : "n";
  search.budget.blame(key);
  search.budget.expect({ work: WORK_OF_CURVE * (ofMarks + ofRounds), bytes }, () => ({
    key,
    words: "use fewer and longer rounds, fewer choices, or a named law in place of a long list",
  }));
  const curves = laws.distinct.map((law) => law.curve());
  const usual =
    curves.reduce(
      (most, { mean, variance }) => Math.max(most, Math.abs(mean) + Math.sqrt(variance)),
      0,
    ) || 1;
  const { floor, ceiling } = endsOf(laws);
  const far = usual / tenToMinus(SPARE_DIGITS - precision);
  if (!(usual > 1e-20 && usual < 1e100) || floor < -100 * far || ceiling > 1e20 * usual)
    throw outOfRange(
      "distribution",
      "cutoffs are computed in doubles, which cannot hold these scores or their long tail: rescale them, or cut the law with from and to",
    );
  if (Math.abs(inDoubles(laws, fallback)) > far)
    throw outOfRange(
      "fallback",
      `cutoffs are computed in doubles, so at this precision fallback must be within ${Number(far.toPrecision(2))} of 0: bring it nearer to the scores`,
    );
}
