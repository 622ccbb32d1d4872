import { calendarOf } from "../model/calendar.js";
import { count, exactly } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import type { State } from "../model/state.js";
import type { Outlook } from "../work/outlook.js";

// What would turn "Keep looking" into "Take this one".

export function untilWhen(
  { deadline, horizon, prefer, unit, goal, past }: Plan,
  { entries, day }: State,
  outlook: Outlook | undefined,
): string[] {
  if (!outlook) return [];
  const { ahead, score } = outlook;
  const bar = `${exactly(score, unit)} or ${prefer}`;
  const isLearning = !goal.distribution && past.length === 0;
  if (!deadline) {
    if (ahead === 1) return [`Take the next one if it is ${bar}.`];
    const from = entries.length + ahead;
    return [
      isLearning
        ? `Only look up to no. ${count(from - 1)}. From no. ${count(from)}, take one that is the best so far.`
        : `One at ${bar} would do from about no. ${count(from)}. Before that it must be better.`,
    ];
  }
  const { length } = calendarOf(deadline, horizon, day);
  if (ahead === 1)
    return [`${length === 1 ? "Tomorrow" : "In the next few days"}, take one that is ${bar}.`];
  return [
    `If no more come, one at ${bar} would do from about day ${count(Math.min(day + ahead * length, deadline.days))}.`,
  ];
}
