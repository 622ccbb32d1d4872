import type { Planned } from "./plan.js";
import type { Field, Fields } from "./state.js";

// Which questions the answers so far call for. The page marks each part with some of these names.

const LATER: readonly Field[] = ["back", "must", "choices", "past", "refusal", "cost", "fallback"];

export function calledFor(
  fields: Fields,
  { missing, plan }: Planned,
): Readonly<Record<string, boolean>> {
  const { role, kind, prefer, when, goal, back, cost, fallback, past } = fields;
  const hasAmounts = goal === "scores" || goal === "payoffs";
  return {
    [role]: true,
    [kind]: true,
    [prefer]: true,
    [goal]: true,
    [back]: true,
    notSeller: role !== "seller",
    notMark: kind !== "mark",
    count: when === "",
    deadline: when !== "",
    answered:
      missing.every(([field]) => field === "fallback") ||
      LATER.some((field) => fields[field] !== ""),
    ranks: goal !== "scores",
    // An answer that was given stays in sight, with a note if it does not fit.
    mayRank: kind !== "mark" || goal === "top" || goal === "payoffs",
    mayRecall: back === "few" || (when === "" && goal !== "scores" && past === ""),
    risk: plan?.isPenalty === true,
    cost: hasAmounts || cost !== "",
    timeCost: hasAmounts && when !== "",
    fallback: hasAmounts || fallback !== "",
  };
}
