// How a value is named and shown, which depends on the goal.
import { bestOf, count, exactly, percent, roughly } from "../model/format.js";
import { endsOf, isUncertain, type Plan } from "../model/plan.js";

export interface Terms {
  /** What the values are, as the start of a sentence. */
  readonly caption: string;
  readonly isChance: boolean;
  readonly show: (value: number, moreDigits?: number) => string;
}

export const hasCost = ({ cost }: Plan): boolean => Number(cost) !== 0;

/** What a value takes ending with nobody to be worth, where that can happen and is not nothing. */
function aboutNobody(plan: Plan): string {
  const { goal, prefer, unit, must, fallback, choices } = plan;
  const amount = fallback ?? (goal.distribution && endsOf(goal, prefer)[0].toFixed());
  const isFilled = (must || (fallback === undefined && !hasCost(plan))) && !isUncertain(plan);
  if (amount === undefined || isFilled || (!goal.distribution && Number(amount) === 0)) return "";
  return `, if ${choices > 1 ? "a place left open" : "ending with nobody"} counts as ${exactly(amount, goal.distribution ? unit : "")}`;
}

/** The terms for what is still to come with some choices `open`, or else for the whole search. */
export function termsOf(plan: Plan, open?: number): Terms {
  const { goal, choices, prefer, fallback, unit } = plan;
  const left = open ?? choices;
  const net = hasCost(plan) ? ", counting the cost of looking" : "";
  if (goal.distribution) {
    const total =
      choices > 1
        ? ` for the ${left > 1 ? `${count(left)}${open ? " still to choose" : ""}, in all` : "last one"}`
        : "";
    const verb = prefer === "lower" && unit !== "" ? "pay" : "end up with";
    return {
      caption: `What you can expect to ${verb}${total}${net}${aboutNobody(plan)}`,
      isChance: false,
      show: (value, more) => roughly(value, unit, more),
    };
  }
  const show = (value: number, more?: number): string => roughly(value, "", more);
  if (!goal.d || hasCost(plan) || Number(fallback ?? 0) !== 0) {
    const scale = goal.d ? `, where ${bestOf(goal.d)} is worth 1` : "";
    return {
      caption: `The points that you can expect${net}${scale}${aboutNobody(plan)}`,
      isChance: false,
      show,
    };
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
