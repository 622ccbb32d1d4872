import { firstTrue } from "../../arithmetic/first-true.js";
import { minOf } from "../../arithmetic/lists.js";
import { once } from "../../arithmetic/remembered.js";
import type { Law, Laws, Levels, Scale } from "../model/law.js";
import { compareNear, descending, scoresOf } from "./finite.js";
import { usefulSpreadOf } from "./useful-spread.js";

// Joins the laws of a `distribution`, of which there may be one for each position.

/**
 * The distinct scores of some finite laws, together with some `more`, and a way to place any score
 * among them.
 */
export function levelsOf(laws: readonly Law[], scale: Scale, more: readonly bigint[] = []): Levels {
  const all = [...laws.flatMap(({ atoms }) => atoms?.scores ?? []), ...more].sort(descending);
  const scores = all.filter((score, index) => score !== all[index - 1]);
  const scoreAt = scoresOf(scores, scale);
  const direction = Number(scale.direction);
  // A step such as 1 / 12 is not exact, so a score within a millionth of a step of a level counts
  // as it.
  const near = 1e-6 * minOf(laws, ({ step = 0 }) => step);
  return {
    scores,
    gradeOf: (score) => {
      const lead = (index: number): number => direction * compareNear(score, scoreAt(index), near);
      const better = firstTrue(0, scores.length - 1, (index) => lead(index) >= 0);
      return 2 * better + (better < scores.length && lead(better) === 0 ? 2 : 1);
    },
  };
}

/** One law for each position, or a single law for them all. */
export function lawsOf(byPosition: readonly Law[], scale: Scale): Laws {
  const distinct = [...new Set(byPosition)];
  const levels = once(() => levelsOf(distinct, scale));
  return {
    direction: scale.direction,
    decimals: scale.decimals,
    at: (position) => byPosition[distinct.length === 1 ? 0 : position - 1],
    isByPosition: byPosition.length > 1,
    distinct,
    levels,
    usefulSpread: once(() => usefulSpreadOf(distinct.map((law) => law.curve()))),
  };
}
