// How a value is named and shown, which depends on the goal.
import { bestOf, count, exactly, percent, roughly } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import { roleOf } from "./roles.js";

export interface Terms {
  /** What the values are, as the start of a sentence. */
  readonly caption: string;
  readonly isChance: boolean;
  readonly show: (value: number, moreDigits?: number) => string;
}

export const hasCost = ({ cost, daily }: Plan): boolean => Number(cost) + daily !== 0;

/** What a value takes ending with nobody to be worth, where the person has said so. */
function aboutNobody(plan: Plan): string {
  const { goal, units, fallback, choices } = plan;
  if (fallback === undefined || (!goal.usual && Number(fallback) === 0)) return "";
  return `, if ${choices > 1 ? "a place left open" : `ending with ${roleOf(plan).nothing}`} counts as ${exactly(fallback, goal.usual ? units.sign : "")}`;
}

/** The terms for what is still to come with some choices `open`, or else for the whole search. */
export function termsOf(plan: Plan, open?: number): Terms {
  const { goal, choices, prefer, fallback, units } = plan;
  const left = open ?? choices;
  const net = hasCost(plan) ? ", counting your costs" : "";
  if (goal.usual) {
    const each =
      left > 1
        ? `, as an average over the ${count(left)}${open ? " still to choose" : ""}`
        : " for the last one";
    const verb = prefer === "lower" && units.kind === "price" ? "pay" : "end up with";
    return {
      caption: `What you can expect to ${verb}${choices > 1 ? each : ""}${net}${aboutNobody(plan)}`,
      isChance: false,
      show: (value, more) => roughly(value / left, units.sign, more),
    };
  }
  const show = (value: number, more?: number): string =>
    roughly(Number(value.toFixed(3 + (more ?? 0))) + 0, "", more);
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

/**
 * The terms for what can really happen. A value mixes that with what ending with nobody counts as,
 * so that part is taken out again: `apart` gives the price for those who are chosen, or the chance
 * or points that they bring.
 */
export function realTermsOf(
  plan: Plan,
  open?: number,
): Terms & { apart: (value: number, unused: number) => number | undefined } {
  const [terms, left] = [termsOf({ ...plan, fallback: undefined }, open), open ?? plan.choices];
  const isPrice = plan.goal.usual !== undefined;
  const apart = (value: number, unused: number): number | undefined => {
    const earned = value - Number(plan.fallback) * unused;
    // The chance of ending with nobody has about three digits, so points keep no more.
    if (!isPrice)
      return terms.isChance ? Math.min(Math.max(earned, 0), 1) : Math.round(100 * earned) / 100 + 0;
    return left - unused > 0.02 ? (earned * left) / (left - unused) : undefined;
  };
  return {
    ...terms,
    apart,
    caption: `${terms.caption}${isPrice ? `, if you ${plan.choices > 1 ? "fill every place" : "get one"}` : ""}`,
  };
}
