// What the library is asked, for a plan and the search so far.
import type { AnyScenario } from "../../../src/scenario/index.js";
import type { Plan } from "./plan.js";
import type { State } from "./state.js";

export type Question = AnyScenario<readonly string[]> & { readonly precision: number };

/** The plan for the size that the pool has turned out to have, which may be less than was expected. */
export function planSoFar(plan: Plan, { entries: { length }, ending }: State): Plan {
  if (ending === "end") return { ...plan, from: Math.min(plan.from, length) };
  if (ending === "" || length === 0) return plan;
  const { d, payoffs } = plan.goal;
  const goal = d
    ? { d: Math.min(d, length) }
    : payoffs
      ? { payoffs: payoffs.slice(0, length) }
      : plan.goal;
  return { ...plan, from: length, to: length, goal, choices: Math.min(plan.choices, length) };
}

export function scenarioOf({
  from,
  to,
  goal,
  prefer,
  choices,
  must,
  past,
  refusal,
  recall,
  cost,
  fallback,
}: Plan): Question {
  const shared = {
    n: from === to ? to : { from, to },
    prefer,
    choices,
    takeLast: must,
    refusal,
    cost,
    fallback,
  };
  // Six digits are the most that the quick try in doubles always settles, and a price needs a few more.
  if (goal.distribution) return { ...shared, ...goal, precision: 10 };
  return past.length > 0
    ? { ...shared, ...goal, past, precision: 6 }
    : { ...shared, ...goal, recall, precision: 6 };
}
