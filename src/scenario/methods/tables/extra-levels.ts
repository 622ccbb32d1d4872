import { levelsOf } from "../../laws/laws.js";
import { inWholeUnits, type Laws } from "../../model/law.js";
import type { Moment, Reachable, ScoreSearch } from "../../model/model.js";

// A table of scores has one level for each score of its laws. A live search can bring other scores,
// and the table counts such a score as a lottery between the levels on either side. So a score
// beyond all levels needs a table with extra levels, at which no newcomer ever falls.

/** The search with these laws, and with `extra` levels beside the laws' own scores. */
export function onLevels(search: ScoreSearch, laws: Laws, extra: readonly bigint[]): ScoreSearch {
  const levels = levelsOf(laws.distinct, laws, extra);
  const range = { least: levels.scores.at(-1), most: levels.scores[0] };
  const sight = { ...search.sight, payoffRange: () => range };
  return { ...search, laws: { ...laws, levels: () => levels }, sight };
}

/** The search with `extra` levels beside all that it has. */
export function withLevels(search: ScoreSearch, extra: readonly bigint[]): ScoreSearch {
  return onLevels(search, search.laws, [...search.laws.levels().scores, ...extra]);
}

/**
 * The extra levels that enclose everyone who may stay for a later round: none, or two on each side
 * that needs them. The two lie beyond the outermost level, at a quarter of the scores' range times
 * a power of two, and at half that. So similar scores share one table.
 */
export function levelsBeyond({ laws }: ScoreSearch, moment: Moment): bigint[] {
  const { scores, gradeOf } = laws.levels();
  const [top, bottom] = [scores[0], scores[scores.length - 1]];
  /** The two levels past one `end`, if the candidate's score has the grade that lies beyond it. */
  const beyond = (end: bigint, side: bigint, grade: number, candidate?: Reachable): bigint[] => {
    const score = candidate && moment.score(candidate.position);
    if (score === undefined || gradeOf(score) !== grade) return [];
    const { numerator, denominator } = inWholeUnits(laws, score);
    let far = (top - bottom) / 4n || 1n;
    while (far * denominator < side * (numerator - end * denominator)) far *= 2n;
    return [end + side * far, end + (side * far) / 2n];
  };
  const staying = moment.reach.filter(({ isLeaving }) => !isLeaving);
  const [gradeAboveAll, gradeBelowAll] = [1, 2 * scores.length + 1];
  return [
    ...beyond(top, 1n, gradeAboveAll, staying.at(0)),
    ...beyond(bottom, -1n, gradeBelowAll, staying.at(-1)),
  ];
}
