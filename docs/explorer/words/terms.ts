// How a value is named and shown, which depends on the goal.
import { count, percent, roughly } from "../model/format.js";
import type { Plan } from "../model/plan.js";

export interface Terms {
  /** What the values are, as the start of a sentence. */
  readonly caption: string;
  readonly isChance: boolean;
  readonly show: (value: number, moreDigits?: number) => string;
}

export const bestOf = (d: number): string =>
  d === 1 ? "the very best" : `one of the best ${count(d)}`;

export const hasCost = ({ cost }: Plan): boolean => Number(cost) !== 0;
export const mayBeRefused = ({ refusal }: Plan): boolean => parseFloat(refusal) !== 0;

/** The terms for what is still to come, with `left` choices left. */
export function termsOf(plan: Plan, left: number): Terms {
  const { goal, choices, prefer, fallback, unit } = plan;
  const net = hasCost(plan) ? ", counting the cost of looking" : "";
  if (goal.distribution) {
    const total =
      choices > 1
        ? ` for the ${left > 1 ? `${count(left)} still to choose, in all` : "last one"}`
        : "";
    const verb = prefer === "lower" && unit !== "" ? "pay" : "end up with";
    return {
      caption: `What you can expect to ${verb}${total}${net}`,
      isChance: false,
      show: (value, more) => roughly(value, unit, more),
    };
  }
  const show = (value: number, more?: number): string => roughly(value, "", more);
  if (!goal.d || hasCost(plan) || Number(fallback ?? 0) !== 0) {
    const scale = goal.d ? `, where ${bestOf(goal.d)} is worth 1` : "";
    return { caption: `The points that you can expect${net}${scale}`, isChance: false, show };
  }
  if (left > 1) {
    const caption = `How many of your ${left < choices ? "other " : ""}${count(left)} choices you can expect to be ${goal.d === 1 ? "the very best" : `among the best ${count(goal.d)}`}`;
    return { caption, isChance: false, show };
  }
  const caption =
    choices > 1
      ? `The chance that your last choice is ${bestOf(goal.d)}`
      : `Your chance of ending up with ${bestOf(goal.d)}`;
  return { caption, isChance: true, show: percent };
}
