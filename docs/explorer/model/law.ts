// What the library is told about the numbers that are still to come.
import { type Conditions, fitMarket } from "../../../src/scenario/index.js";
import type { Numbers } from "./amount.js";

export type Law = Pick<Conditions, "distribution" | "meanError" | "spreadError">;

/** Before any mark is known, all are alike. That belief weighs as much as this many marks. */
const PRIOR_MARKS = 5;

/** The whole marks of a scale, from 1 to its top. */
export const scaleOf = (top: number): Numbers =>
  Array.from({ length: top }, (_, at) => `${at + 1}`);

/** The law of a finer scale has about this many steps, which keeps each mark under a second. */
const MOST_STEPS = 10;

/** A scale cannot move, so its marks are counted and not fitted. No mark is taken to be impossible. */
export function lawOfMarks(top: number, marks: Numbers): Law {
  const step = top > 2 * MOST_STEPS ? Math.round(top / MOST_STEPS) : 1;
  const weights = new Map<number, number>();
  const add = (mark: string, weight: number): void => {
    const score = step > 1 ? Math.min(step * Math.round(Number(mark) / step), top) : Number(mark);
    weights.set(score, (weights.get(score) ?? 0) + weight);
  };
  for (const mark of scaleOf(top)) add(mark, PRIOR_MARKS);
  for (const mark of marks) add(mark, top);
  return { distribution: { scores: [...weights.keys()], weights: [...weights.values()] } };
}

/** The usual prices are only a sample of a market, which may also have moved since. */
export const lawOfPrices = (usual: Numbers): Law => fitMarket(usual.map(Number));
