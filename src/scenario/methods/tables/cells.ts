import { exp, logOf } from "../../../arithmetic/doubles.js";
import { firstTrue } from "../../../arithmetic/first-true.js";
import { fraction } from "../../../arithmetic/fraction.js";
import { clamp, sumOf, tabulate } from "../../../arithmetic/lists.js";
import { ownDecimal } from "../../../arithmetic/written.js";
import { descending, listedLaw } from "../../laws/finite.js";
import { lawsOf } from "../../laws/laws.js";
import {
  areFinite,
  type Curve,
  inDoubles,
  type Law,
  type Laws,
  scoreWithTail,
  spreadOf,
} from "../../model/law.js";
import type { ScoreSearch } from "../../model/model.js";
import { lastRound, meanToCome } from "../../model/rounds.js";
import { onLevels } from "./extra-levels.js";

// A table of scores grows with a power of its number of levels, so a continuous law or a long list
// is first made coarse. Neighbouring scores are merged into cells, and each cell counts as its mean
// score. That is the search of someone who sees only which cell a candidate is in. Such a
// searcher's best rule is a real rule for the true law, and earns there what the table says, so
// merging can only lose.

/** The weights of a merged law are whole numbers of this share. */
const GRAINS = 1n << 60n;

/** Chances in a law's tails are worked out to this many bits. */
const BITS_OF_TAILS = 96;

/** The outer levels lie where the law's tails have this chance. */
const OUTER_TAIL = 1e-6;

/**
 * The chance of beating each boundary between cells, from the worst boundary to the best. They are
 * evenly spaced in log odds, which makes the cells narrow where the best candidates lie. One cell
 * holds all the scores that are seldom chosen: those worse than the fallback, or the worse half of
 * the law if many candidates come.
 */
function tailsAtBoundaries(search: ScoreSearch, curves: readonly Curve[], count: number): number[] {
  const { laws, takeLast, fallback, choices } = search;
  const toCome = meanToCome(search, 0);
  const wanted = takeLast ? 1 : chanceOfAtLeast(curves, inDoubles(laws, fallback));
  // The share of the candidates who may well be chosen, taken as six for each choice. It is above 1
  // where few come.
  const inTheRunning = (6 * choices) / toCome;
  const widest = Math.min(wanted, clamp(inTheRunning, 0.5, 0.9));
  const narrowest = Math.min(1 / (2 * toCome + count), widest / 2);
  // Where so few come that anyone may be chosen, a long tail of scores worse than the fallback must
  // not drag down the mean of those who beat it.
  const atFallback = inTheRunning > 1 && widest < wanted && wanted < 1 ? [wanted] : [];
  const steps = count - 2 - atFallback.length;
  const logOdds = (tail: number): number => logOf(Math.max(tail, 1e-12) / (1 - tail));
  const [from, to] = [logOdds(widest), logOdds(narrowest)];
  const spaced = tabulate(steps + 1, (at) => 1 / (1 + exp(-from - ((to - from) * at) / steps)));
  return [...atFallback, ...spaced];
}

/** The chance that an even mixture of some laws gives a score of at least x. */
function chanceOfAtLeast(curves: readonly Curve[], x: number): number {
  return sumOf(curves, ({ atLeast }) => atLeast(x)) / curves.length;
}

/** The score, in whole units, that an even mixture of the laws reaches with chance `tail`. */
function quantileOf(laws: Laws, curves: readonly Curve[], tail: number): bigint {
  // A long tail can make the sd many powers of ten larger than the gaps between useful scores.
  const score = scoreWithTail(1e-12 * spreadOf(laws), curves, tail);
  return BigInt(ownDecimal(score).times(`1e${laws.decimals}`).toFixed(0));
}

/** The least score of each cell but the worst, in strictly rising order. */
function boundariesOf(search: ScoreSearch, curves: readonly Curve[], count: number): bigint[] {
  const { laws } = search;
  const tails = tailsAtBoundaries(search, curves, count);
  if (!areFinite(laws)) return inRisingOrder(tails.map((tail) => quantileOf(laws, curves, tail)));
  // The scores are listed best first.
  const { scores } = laws.levels();
  const boundaries: bigint[] = [];
  let index = scores.length;
  for (const tail of tails) {
    const isReached = (at: number): boolean =>
      chanceOfAtLeast(curves, inDoubles(laws, scores[at])) >= tail;
    // A frequent score spans several tails. It gets one cell, and the rest go to the next scores.
    index = Math.min(firstTrue(0, index - 1, isReached), index - 1);
    if (index < 0) break;
    boundaries.push(scores[index]);
  }
  return boundaries;
}

function inRisingOrder(scores: readonly bigint[]): bigint[] {
  return [...new Set(scores)].sort(descending).reverse();
}

/** The part of one law that lies in one cell. */
interface Part {
  /** Its chance, in {@link GRAINS}. */
  readonly weight: bigint;
  /** Its mean score, in whole units. */
  readonly mean: bigint;
}

/**
 * The part of a law in each cell, from the worst. A part whose chance is under one grain is empty.
 */
function partsOf(law: Law, boundaries: readonly bigint[]): Part[] {
  const tailFrom = law.tails(BITS_OF_TAILS, 0n);
  const tails = [tailFrom(undefined), ...boundaries.map((least) => tailFrom(fraction(least)))];
  return tails.map(({ weight, sum, total }, cell) => {
    const better = tails.at(cell + 1) ?? { weight: 0n, sum: 0n };
    const own = weight - better.weight;
    if (own <= 0n) return { weight: 0n, mean: 0n };
    return { weight: (own * GRAINS) / total, mean: (sum - better.sum) / own };
  });
}

/** The mean score of some parts together. */
function meanOf(parts: readonly Part[]): bigint {
  const total = parts.reduce((sum, { weight }) => sum + weight, 0n);
  return parts.reduce((sum, { weight, mean }) => sum + weight * mean, 0n) / total;
}

/**
 * Splits each part between the two levels around its mean, so that its chance and mean are kept.
 */
function weightsOn(levels: readonly bigint[], parts: readonly Part[]): bigint[] {
  const weights = levels.map(() => 0n);
  for (const { weight, mean } of parts.filter(isFilled)) {
    const above = firstTrue(0, levels.length - 1, (at) => levels[at] >= mean);
    if (levels[above] === mean) {
      weights[above] += weight;
      continue;
    }
    const down = (weight * (levels[above] - mean)) / (levels[above] - levels[above - 1]);
    weights[above - 1] += down;
    weights[above] += weight - down;
  }
  return weights;
}

const isFilled = ({ weight }: Part): boolean => weight > 0n;

/**
 * The search with neighbouring scores merged into at most `count` cells. Each cell becomes one
 * level at its mean, and each law keeps its total chance and its mean. There are two more levels,
 * far out on either side, so that nearly any score of a live search lies between two levels.
 */
export function inCells(search: ScoreSearch, count: number): ScoreSearch {
  const { laws } = search;
  const curves = laws.distinct.map((law) => law.curve());
  const boundaries = boundariesOf(search, curves, count);
  const byLaw = laws.distinct.map((law) => partsOf(law, boundaries));
  const byCell = tabulate(boundaries.length + 1, (cell) =>
    byLaw.map((parts) => parts[cell]).filter(isFilled),
  );
  // Where laws differ by round, the outer levels must also enclose the mean of each law's part.
  const ends = inRisingOrder([
    ...byCell.flat().map(({ mean }) => mean),
    quantileOf(laws, curves, OUTER_TAIL),
    quantileOf(laws, curves, 1 - OUTER_TAIL),
  ]);
  const means = byCell.filter((parts) => parts.length > 0).map(meanOf);
  const levels = inRisingOrder([ends[0], ...means, ends[ends.length - 1]]);
  const asGiven = levels.map((level) => laws.direction * level);
  const merged = byLaw.map((parts) => listedLaw(asGiven, weightsOn(levels, parts), laws));
  const byRound = tabulate(
    merged.length > 1 ? lastRound(search) : 1,
    (at) => merged[laws.distinct.indexOf(laws.at(at + 1))],
  );
  return onLevels(search, lawsOf(byRound, laws), levels);
}
