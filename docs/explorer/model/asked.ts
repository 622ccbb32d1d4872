import type { Planned } from "./plan.js";
import type { Field, Fields } from "./state.js";

// Which questions the answers so far call for. The page marks each part with one of these names.

const LATER: readonly Field[] = ["back", "must", "choices", "past", "refusal", "cost", "fallback"];

export function calledFor(
  fields: Fields,
  { missing, plan }: Planned,
): Readonly<Record<string, boolean>> {
  const { when, goal, back, cost, fallback, past } = fields;
  const hasAmounts = goal === "scores" || goal === "payoffs";
  return {
    [goal]: true,
    [back]: true,
    count: when === "",
    deadline: when !== "",
    answered: missing.length === 0 || LATER.some((field) => fields[field] !== ""),
    ranks: goal !== "scores",
    mayRecall: back === "few" || (when === "" && goal !== "scores" && past === ""),
    risk: plan?.isPenalty === true,
    // An amount that was given stays in sight, with a note if it does not fit.
    cost: hasAmounts || cost !== "",
    daily: hasAmounts && when !== "",
    fallback: hasAmounts || fallback !== "",
  };
}
