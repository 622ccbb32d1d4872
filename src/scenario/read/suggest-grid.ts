import { power } from "../../arithmetic/doubles.js";
import { toDouble } from "../../arithmetic/fraction.js";
import { firstTrue } from "../../arithmetic/first-true.js";
import { minOf, tabulate } from "../../arithmetic/lists.js";
import { type Curve, scoreWithTail } from "../model/law.js";
import type { GivenCall } from "./facts.js";

// Words one error. A table with a shortlist needs a finite law, so the error for a continuous law
// suggests a grid: a range and a step. A grid is suggested only if a table can take it, and if it
// should move the value by well under 1%. Nothing is solved here, so both the value and its change
// are estimated from the law's tail. As inside every law, higher is better here, and prices are
// negated.

/** The change of the value may be this share of it. That is half of the 1% that is promised. */
const TOLERANCE = 0.005;

/** Limits on a table's entries, for one round and for all. The calls admit several times as many. */
const MOST_ENTRIES = { inRound: 1e6, inAll: 3e7 };
const MOST_SCORES = 5000;

/**
 * A grid that cuts the scores from `first` × `step` up to (`first` + `count`) × `step` into `count`
 * bins. Each bin has one score, in its middle.
 */
interface TrialGrid {
  readonly first: number;
  readonly count: number;
  readonly step: number;
}

/** What the estimates need to know of a search, in doubles. */
interface Outline {
  readonly curve: Curve;
  readonly choices: number;
  /** The mean number who would accept an offer, in the largest pool. */
  readonly mostAccepting: number;
  /** The mean number who would accept an offer, in so many rounds from the start. */
  readonly acceptingIn: (rounds: number) => number;
  /** How many rounds are sure to be there. Without `rounds`, each candidate is a round. */
  readonly sureRounds: number;
  /** The mean cost of so many rounds from the start. */
  readonly costOf: (rounds: number) => number;
  readonly discount: number;
  /** Whether the searcher may stop early, which `takeLast` forbids. */
  readonly mayStop: boolean;
  /** −Infinity if none was given. */
  readonly fallback: number;
}

function outlineOf({ terms, laws, valueOf }: GivenCall): Outline {
  const { rounds, sizes, choices, acceptance, discount, takeLast } = terms();
  const comingIn = (count: number): number =>
    rounds ? rounds.meanAfter[0] - rounds.meanAfter[count] : count;
  const [cost, roundCost] = [Number(valueOf("cost") ?? 0), Number(valueOf("roundCost") ?? 0)];
  const fallback = valueOf("fallback");
  return {
    curve: laws().at(1).curve(),
    choices,
    mostAccepting: toDouble(acceptance) * comingIn(rounds?.count ?? sizes.to),
    acceptingIn: (count) => toDouble(acceptance) * comingIn(count),
    sureRounds: rounds?.count ?? sizes.from,
    costOf: (count) => cost * comingIn(count) + roundCost * count,
    discount: toDouble(discount),
    mayStop: !takeLast,
    fallback: fallback === undefined ? -Infinity : Number(laws().direction) * Number(fallback),
  };
}

/**
 * The most scores that a table with this shortlist can take. The table has a state for each
 * shortlist of scores.
 */
function mostScores({ terms }: GivenCall): number {
  const { shortlist, choices, rounds, sizes } = terms();
  const layers = choices * (rounds?.count ?? sizes.to);
  const most = Math.min(MOST_ENTRIES.inRound, MOST_ENTRIES.inAll / layers);
  const isTooMany = (scores: number): boolean => {
    let entries = shortlist;
    for (let place = 1; place <= shortlist; place++) entries *= (scores + place) / place;
    return entries > most;
  };
  return firstTrue(1, MOST_SCORES, isTooMany) - 1;
}

/**
 * A score t, the chance of reaching it, and the mean of max(score − t, 0) under the law and on the
 * grid.
 */
interface Point {
  readonly score: number;
  readonly tail: number;
  readonly excess: number;
  readonly excessOnGrid: number;
}

/** The integral of the chance of reaching x over some stretch of x, by Simpson's rule. */
function integralOfTail({ atLeast }: Curve, from: number, to: number): number {
  return ((to - from) * (atLeast(from) + 4 * atLeast((from + to) / 2) + atLeast(to))) / 6;
}

/** The ends and the middle of each bin, from the top down. */
function pointsOf(curve: Curve, { first, count, step }: TrialGrid): Point[] {
  const [bottom, top] = [first * step, (first + count) * step];
  const [atBottom, atTop] = [curve.atLeast(bottom), curve.atLeast(top)];
  let [excess, excessOnGrid] = [0, 0];
  // The law's excess over the top of the grid is summed up to `kinks[1]`, the law's upper end.
  for (let from = top, width = step; from < curve.kinks[1]; from += width, width *= 1.2)
    excess += integralOfTail(curve, from, from + width);
  return tabulate(2 * count + 1, (halves) => {
    const score = top - (halves * step) / 2;
    if (halves > 0) {
      // An excess is an integral of the tail. The grid's tail is constant over half a bin: it is
      // the chance of the bins whose middles lie above, which are those from `boundary` up.
      const boundary = top - Math.floor(halves / 2) * step;
      excessOnGrid += ((step / 2) * (curve.atLeast(boundary) - atTop)) / (atBottom - atTop);
      excess += integralOfTail(curve, score, score + step / 2);
    }
    return { score, tail: curve.atLeast(score), excess, excessOnGrid };
  });
}

/**
 * How far the grid may move the value. A rule with the cutoff t gains the excess over t from each
 * candidate, and it meets about `choices` / tail candidates before enough have reached t.
 */
function changeOfValue({ choices, mostAccepting }: Outline, points: readonly Point[]): number {
  return points.reduce((most, { tail, excess, excessOnGrid }) => {
    const met = Math.min(mostAccepting, choices / tail);
    return Math.max(most, met * Math.abs(excessOnGrid - excess));
  }, 0);
}

/**
 * An upper bound on the value, where `accepting` candidates would accept on average. For any t from
 * the fallback up, a rule earns at most t for each choice, plus each candidate's excess over t.
 */
function ceilingOfValue(
  { curve, choices }: Outline,
  points: readonly Point[],
  fallback: number,
  accepting: number,
): number {
  const bound = (t: number, excess: number): number => choices * t + accepting * excess;
  const onGrid = minOf(points, ({ score, excess }) => bound(Math.max(score, fallback), excess));
  const isBelowGrid = fallback > -Infinity && fallback < points[points.length - 1].score;
  return isBelowGrid ? Math.min(onGrid, bound(fallback, curve.mean - fallback)) : onGrid;
}

/**
 * An estimate of the value from below. By the prophet inequality, some rule gains half of what the
 * ceiling gains over the fallback. Shorter searches are tried too, since costs or a discount may
 * favour one.
 */
function floorOfValue(outline: Outline, points: readonly Point[]): number {
  const { curve, choices, sureRounds, mayStop, costOf } = outline;
  // With no fallback every choice is sure, and taking the first comers earns the mean for each.
  if (outline.fallback === -Infinity) return choices * curve.mean - costOf(sureRounds);
  // A searcher who must take the last comer gets the mean, even where the fallback is better.
  const fallback = mayStop ? outline.fallback : Math.min(outline.fallback, curve.mean);
  const base = choices * fallback;
  let floor = mayStop ? base : -Infinity;
  for (let count = sureRounds; count > 0; count = Math.floor(count / 2)) {
    const gain = ceilingOfValue(outline, points, fallback, outline.acceptingIn(count)) - base;
    const discounted = power(outline.discount, Math.min(count, 1e9)) * gain;
    floor = Math.max(floor, base + discounted / 2 - costOf(mayStop ? count : sureRounds));
  }
  return floor;
}

/**
 * Whether a grid should keep the value within the tolerance. That needs a value well away from 0.
 */
function isCloseEnough(outline: Outline, grid: TrialGrid): boolean {
  const points = pointsOf(outline.curve, grid);
  const ceiling = ceilingOfValue(outline, points, outline.fallback, outline.mostAccepting);
  // The value lies between the floor and the ceiling, so it is at least this far from 0.
  const size = Math.max(floorOfValue(outline, points), -ceiling);
  return changeOfValue(outline, points) <= TOLERANCE * size;
}

/** The least of 1, 2, 2.5 and 5 times a power of ten that is at least x. */
function roundStep(x: number): number {
  const [digits, exponent] = x.toExponential().split("e");
  return Number(`${[1, 2, 2.5, 5].find((round) => round >= Number(digits)) ?? 10}e${exponent}`);
}

/**
 * The grids to try, the coarsest first. None reaches past a `from` or a `to` that the law was
 * given.
 */
function* trialGrids(asked: GivenCall, { curve, mostAccepting }: Outline): Generator<TrialGrid> {
  const { from = -Infinity, to = Infinity } = asked.valueOf("distribution") as Record<
    string,
    unknown
  >;
  const side = Number(asked.laws().direction);
  const [low, high] = [side * Number(from), side * Number(to)].sort((a, b) => a - b);
  const [most, sd] = [mostScores(asked), Math.sqrt(curve.variance)];
  for (const finest of [sd / 10, sd / 40, sd / 160, 0])
    for (const leftOut of [1e-7, 1e-5, 1e-4, 1e-3]) {
      const [bottom, top] = [1 - leftOut, leftOut / Math.max(mostAccepting, 1)].map((tail) =>
        scoreWithTail(sd, [curve], tail),
      );
      // Rounding the two ends outwards adds up to two bins.
      const step = roundStep(Math.max(finest, (top - bottom) / (most - 2)));
      const first = Math.max(Math.floor(bottom / step), Math.ceil(low / step));
      const count = Math.min(Math.ceil(top / step), Math.floor(high / step)) - first;
      if (count > 1 && count <= most) yield { first, count, step };
    }
}

/**
 * The end of the way out for a continuous law with a shortlist: a grid, or nothing if none will
 * do.
 */
export function suggestGrid(asked: GivenCall): string {
  const { isByPosition, direction } = asked.laws();
  if (isByPosition) return "";
  const outline = outlineOf(asked);
  for (const grid of trialGrids(asked, outline)) {
    if (!isCloseEnough(outline, grid)) continue;
    const { first, count, step } = grid;
    const [from, to] = [first + 0.5, first + count - 0.5]
      .map((steps) => Number((Number(direction) * steps * step).toPrecision(15)))
      .sort((a, b) => a - b);
    return `, or add a range and a step, such as from: ${from}, to: ${to}, step: ${step}`;
  }
  return "";
}
