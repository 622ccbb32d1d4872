import { areMarks } from "./law.js";
import { isUncertain, penaltyFor, type Plan } from "./plan.js";
import { sizesFor } from "./size.js";
import type { State } from "./state.js";

// Marks tie so often that ranks mislead, so the page counts the marks themselves.

/** A finer scale has few ties. */
const LARGEST_SCALE = 20;

/** What the numbers of a search seem to be marks out of: as they were written, or else if they are small and some are equal. */
export function scaleOf({ goal, listings }: Plan, { entries, fields }: State): number | undefined {
  const marks = [...listings, ...entries.map(({ score }) => score)];
  const [said, most] = [Number(fields.marks), Math.max(0, ...marks.slice(0, 10_000).map(Number))];
  if (goal.distribution) return undefined;
  if (said > 0 && most <= said) return said <= LARGEST_SCALE ? said : undefined;
  return areMarks(marks) && new Set(marks).size < marks.length ? (most > 5 ? 10 : 5) : undefined;
}

/** The plan that goes for the best mark. Each mark of the scale counts once more than it was seen, so that none is taken to be impossible. */
export function countingMarks(plan: Plan, { entries, fields }: State, scale: number): Plan {
  const { listings, recall, prefer, must, stay } = plan;
  const all = [
    ...Array.from({ length: scale }, (_, index) => `${index + 1}`),
    ...listings,
    ...entries.map(({ score }) => score),
  ];
  // Ending with nobody is one worse than the worst mark, or for someone who must choose far worse.
  const below = must ? Number(penaltyFor([`${scale}`], fields.nobody)) : 0;
  const fallback = isUncertain(plan)
    ? `${prefer === "higher" ? below : scale + 1 - below}`
    : undefined;
  const own = {
    ...plan,
    goal: { distribution: all },
    scale,
    past: [],
    recall: 0,
    stay: recall > 0 ? recall + 1 : stay,
    cost: "0",
    daily: "0",
    fallback,
    isPenalty: fallback !== undefined,
  };
  return { ...own, ...sizesFor(own, 0) };
}
