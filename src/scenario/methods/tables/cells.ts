import { exp, logOf } from "../../../arithmetic/doubles.js";
import { countBelow } from "../../../arithmetic/first-true.js";
import { fraction, toDouble } from "../../../arithmetic/fraction.js";
import { tenTo } from "../../../arithmetic/integers.js";
import { clamp, sumOf, tabulate } from "../../../arithmetic/lists.js";
import { remembered } from "../../../arithmetic/remembered.js";
import { ownDecimal } from "../../../arithmetic/written.js";
import { listedLaw } from "../../laws/finite.js";
import { lawsOf, levelsOf } from "../../laws/laws.js";
import {
  type Curve,
  inDoubles,
  inWholeUnits,
  type Law,
  type Laws,
  scoreWithTail,
  spreadOf,
} from "../../model/law.js";
import type { Moment, ScoreSearch } from "../../model/model.js";
import { lastRound, meanToCome } from "../../model/rounds.js";

// Other levels for a table of scores than those of its laws.

/** The search with these laws, and with levels at some more scores that no law has. */
function onLevels(search: ScoreSearch, laws: Laws, more: readonly bigint[]): ScoreSearch {
  const levels = levelsOf(laws.distinct, laws, more);
  const range = { least: levels.scores.at(-1), most: levels.scores[0] };
  const sight = { ...search.sight, payoffRange: () => range };
  return { ...search, laws: { ...laws, levels: () => levels }, sight };
}

/**
 * A score that is held counts as a lottery between two levels, so one beyond them all needs more. They
 * are two rungs of a ladder that doubles, so that a few tables serve any moment. It gives none if none is needed.
 */
export function rungsFor({ laws }: ScoreSearch, moment: Moment): bigint[] {
  const { scores, gradeOf } = laws.levels();
  const staying = moment.reach.filter(({ isLeaving }) => !isLeaving);
  const [top, bottom] = [scores[0], scores[scores.length - 1]];
  const ends = [
    [staying.at(0), top, 1n, 1],
    [staying.at(-1), bottom, -1n, 2 * scores.length + 1],
  ] as const;
  return ends.flatMap(([held, end, side, beyond]) => {
    const score = held && moment.score(held.position);
    if (score === undefined || gradeOf(score) !== beyond) return [];
    const { numerator, denominator } = inWholeUnits(laws, score);
    let far = (top - bottom) / 4n || 1n;
    while (far * denominator < side * (numerator - end * denominator)) far *= 2n;
    return [end + side * far, end + (side * far) / 2n];
  });
}

export function withRungs(search: ScoreSearch, rungs: readonly bigint[]): ScoreSearch {
  return onLevels(search, search.laws, [...search.laws.levels().scores, ...rungs]);
}

/** Weights are whole numbers of this share. */
const GRAIN = 2 ** -50;

/**
 * The scores between cells, from the worst. They are evenly spaced in the odds of beating them, which puts them close where the
 * best candidates lie. Those below the lowest are seldom chosen, the more so the more candidates come.
 */
function boundariesOf(search: ScoreSearch, curves: readonly Curve[], count: number): number[] {
  const { laws, takeLast, fallback, choices } = search;
  const [toCome, least] = [meanToCome(search, 0), inDoubles(laws, fallback)];
  const wanted = takeLast ? 1 : sumOf(curves, ({ atLeast }) => atLeast(least)) / curves.length;
  const widest = Math.min(wanted, clamp((6 * choices) / toCome, 0.5, 0.9));
  const oddsOf = (tail: number): number => logOf(Math.max(tail, 1e-12) / (1 - tail));
  const [from, to] = [widest, Math.min(1 / (2 * toCome + count), widest / 2)].map(oddsOf);
  const tails = tabulate(
    count - 1,
    (at) => 1 / (1 + exp(-from - ((to - from) * at) / (count - 2))),
  );
  const spread = spreadOf(laws);
  return tails.map((tail) => scoreWithTail(spread, curves, tail));
}

/**
 * The search with neighbouring scores merged into cells, each at its mean. Where laws differ by round, a cell
 * of one is split between the two levels about its own mean. Two more levels lie outside them all.
 */
export function inCells(search: ScoreSearch, count: number): ScoreSearch {
  const { laws } = search;
  const curves = laws.distinct.map((law) => law.curve());
  const wholeOf = (x: number): bigint =>
    BigInt(ownDecimal(x).times(`1e${laws.decimals}`).toFixed(0));
  const boundaries = boundariesOf(search, curves, count).map((x) => fraction(wholeOf(x)));
  /** By cell, from the worst: its chance, and the mean of the score where it lies there and of 0 elsewhere. */
  const cellsOf = remembered((law: Law) => {
    const parts = [undefined, ...boundaries]
      .map(law.tails(64, 0n))
      .map(({ weight, sum, total }) =>
        [fraction(weight, total), fraction(sum, total * tenTo(laws.decimals))].map(toDouble),
      );
    return parts.map((own, at) => own.map((part, side) => part - (parts.at(at + 1)?.[side] ?? 0)));
  });
  const means = tabulate(count, (at) => {
    const [chance, sum] = [0, 1].map((side) =>
      sumOf(laws.distinct, (law) => cellsOf(law)[at][side]),
    );
    return chance > 1e-9 * curves.length ? [sum / chance] : [];
  }).flat();
  const [low, high] = [1 - 1e-6, 1e-6].map((tail) => scoreWithTail(spreadOf(laws), curves, tail));
  const levels = [Math.min(low, means[0]), ...means, Math.max(high, means[means.length - 1])];
  const wholes = levels.map(wholeOf);
  const given = wholes.map((whole) => laws.direction * whole);
  const merged = remembered((law: Law) => {
    const weights = levels.map(() => 0);
    for (const [chance, sum] of cellsOf(law).filter(([own]) => own > 0)) {
      const at = clamp(countBelow(levels, sum / chance), 1, levels.length - 1);
      const up = clamp((sum / chance - levels[at - 1]) / (levels[at] - levels[at - 1]) || 0, 0, 1);
      weights[at - 1] += chance * (1 - up);
      weights[at] += chance * up;
    }
    const grains = weights.map((weight) => BigInt(Math.round(weight / GRAIN)));
    return listedLaw(given, grains, laws);
  });
  const byRound = tabulate(curves.length > 1 ? lastRound(search) : 1, (at) =>
    merged(laws.at(at + 1)),
  );
  return onLevels(search, lawsOf(byRound, laws), wholes);
}
