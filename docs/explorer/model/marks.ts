import type { Plan } from "./plan.js";
import { spelledOut } from "./spelling.js";
import type { Fields, State } from "./state.js";

// Marks tie so often that ranks mislead, so the page offers to count them.

/** The answers that make the marks themselves the goal, if the numbers seen look like marks and some are equal. */
export function countingMarks(
  { goal, recall, past }: Plan,
  { entries }: State,
): Partial<Fields> | undefined {
  const marks = [...past, ...entries.map(({ score }) => score)].map(Number);
  const areMarks = marks.every((mark) => Number.isInteger(2 * mark) && mark >= 0 && mark <= 10);
  if (goal.distribution || !areMarks || new Set(marks).size === marks.length) return undefined;
  // Each mark of the scale counts once more than it was seen, so that none is taken to be impossible.
  const scale = Array.from(
    { length: marks.some((mark) => mark > 5) ? 10 : 5 },
    (_, index) => index + 1,
  );
  return {
    goal: "scores",
    distribution: spelledOut([...scale, ...marks].sort((a, b) => a - b).map(String)),
    ...(recall > 0 && { back: "leave", stay: `${recall + 1}` }),
  };
}
