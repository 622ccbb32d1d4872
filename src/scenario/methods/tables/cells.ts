import { crossing } from "../../../arithmetic/crossing.js";
import { exp, logOf } from "../../../arithmetic/doubles.js";
import { countBelow } from "../../../arithmetic/first-true.js";
import { fraction, toDouble } from "../../../arithmetic/fraction.js";
import { tenTo } from "../../../arithmetic/integers.js";
import { tabulate } from "../../../arithmetic/lists.js";
import { ownDecimal } from "../../../arithmetic/written.js";
import { listedLaw } from "../../laws/finite.js";
import { lawsOf, levelsOf } from "../../laws/laws.js";
import { endsOf, inDoubles, inWholeUnits, type Laws, spreadOf } from "../../model/law.js";
import type { Moment, ScoreSearch } from "../../model/model.js";
import { lastRound, meanToCome } from "../../model/rounds.js";

// Other levels for a table of scores than those of its laws.

/** The search with these laws, and with levels at some more scores that no law has. */
function onLevels(search: ScoreSearch, laws: Laws, more: readonly bigint[]): ScoreSearch {
  const levels = levelsOf(laws.distinct, laws, more);
  const range = { least: levels.scores.at(-1), most: levels.scores[0] };
  return {
    ...search,
    laws: { ...laws, levels: () => levels },
    sight: { ...search.sight, payoffRange: () => range },
  };
}

/**
 * A score that is held counts as a lottery between two levels, so one beyond them all needs more. They
 * are two rungs of a ladder that doubles, so that a few tables serve any moment. It gives none if none is needed.
 */
export function rungsFor({ laws }: ScoreSearch, moment: Moment): bigint[] {
  const { scores, gradeOf } = laws.levels();
  const staying = moment.reach
    .filter(({ isLeaving }) => !isLeaving)
    .map(({ position }) => moment.score(position));
  const [top, bottom] = [scores[0], scores[scores.length - 1]];
  const ends = [
    [staying.at(0), top, 1n, 1],
    [staying.at(-1), bottom, -1n, 2 * scores.length + 1],
  ] as const;
  return ends.flatMap(([score, end, side, beyond]) => {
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
 * The search with neighbouring scores merged into cells, each at its mean. The boundaries are evenly spaced in
 * the odds of beating them, which puts them close where the best candidates lie. Where laws differ by round, a
 * cell of one is split between the two levels about its own mean. Two more levels lie outside them all.
 */
export function inCells(search: ScoreSearch, count: number): ScoreSearch {
  const { laws, takeLast, fallback, choices } = search;
  const [curves, spread] = [laws.distinct.map((law) => law.curve()), spreadOf(laws)];
  const mixed = (of: (index: number) => number): number =>
    curves.reduce((sum, _, index) => sum + of(index), 0) / curves.length;
  const { floor, ceiling } = endsOf(laws);
  const tailAt = (x: number): number => mixed((index) => curves[index].atLeast(x));
  const scoreAt = (tail: number): number =>
    Math.min(
      Math.max(
        crossing((x) => spread * (tail - tailAt(x)), curves[0].mean, floor, ceiling, 1e-6 * spread),
        floor,
      ),
      ceiling,
    );
  const wholeOf = (x: number): bigint =>
    BigInt(ownDecimal(x).times(`1e${laws.decimals}`).toFixed(0));
  // The scores below the lowest boundary make one cell. They are seldom chosen, the more so the more candidates come.
  const widest = Math.min(
    takeLast ? 1 : tailAt(inDoubles(laws, fallback)),
    Math.max((6 * choices) / meanToCome(search, 0), 0.5),
    0.9,
  );
  const [from, to] = [widest, Math.min(1 / (2 * meanToCome(search, 0) + count), widest / 2)].map(
    (tail) => logOf(Math.max(tail, 1e-12) / (1 - tail)),
  );
  const boundaries = tabulate(count - 1, (at) =>
    scoreAt(1 / (1 + exp(-from - ((to - from) * at) / (count - 2)))),
  );
  // By law and cell, from the worst: its chance, and the mean of the score where it lies there.
  const cells = laws.distinct.map((law) => {
    const tails = law.tails(64, 0n);
    const parts = [undefined, ...boundaries].map((x) => {
      const { weight, sum, total } = tails(x === undefined ? x : fraction(wholeOf(x)));
      return [
        toDouble(fraction(weight, total)),
        toDouble(fraction(sum, total * tenTo(laws.decimals))),
      ];
    });
    return parts.map((own, at) => own.map((part, side) => part - (parts.at(at + 1)?.[side] ?? 0)));
  });
  const means = cells[0].flatMap((_, at) => {
    const chance = mixed((index) => cells[index][at][0]);
    return chance > 1e-9 ? [mixed((index) => cells[index][at][1]) / chance] : [];
  });
  const levels = [
    Math.min(scoreAt(1 - 1e-6), means[0]),
    ...means,
    Math.max(scoreAt(1e-6), means[means.length - 1]),
  ];
  const wholes = levels.map(wholeOf);
  const merged = new Map(
    laws.distinct.map((law, index) => {
      const weights = levels.map(() => 0);
      for (const [chance, sum] of cells[index].filter(([own]) => own > 0)) {
        const at = Math.min(Math.max(countBelow(levels, sum / chance), 1), levels.length - 1);
        const up = Math.min(
          Math.max((sum / chance - levels[at - 1]) / (levels[at] - levels[at - 1]) || 0, 0),
          1,
        );
        [weights[at - 1], weights[at]] = [
          weights[at - 1] + chance * (1 - up),
          weights[at] + chance * up,
        ];
      }
      return [
        law,
        listedLaw(
          wholes,
          weights.map((weight) => BigInt(Math.round(weight / GRAIN))),
          laws,
        ),
      ];
    }),
  );
  const byRound = tabulate(
    laws.distinct.length > 1 ? lastRound(search) : 1,
    (index) => merged.get(laws.at(index + 1)) ?? [],
  );
  return onLevels(search, lawsOf(byRound.flat(), laws), wholes);
}
