// What the library is asked, for a plan and the search so far.
import type { SearchScenario, SearchSoFar } from "../../../src/scenario/index.js";
import { calendarOf } from "./calendar.js";
import { endsOf, type Plan } from "./plan.js";
import { positionsOf, type State } from "./state.js";

export type Question = SearchScenario<readonly string[]> & { readonly precision: number };

export type Search = SearchSoFar<string | readonly string[]>;

/** The plan for the size that the pool has turned out to have, which may be less than was expected. */
export function planSoFar(plan: Plan, { entries: { length }, ending }: State): Plan {
  if (plan.deadline) return plan;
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

/** The chance that an earlier one goes within so many days or viewings. */
function departureOf({ stay }: Plan, length: number): number {
  if (stay === undefined) return 1;
  return stay === "all" ? 0 : Number((1 - (1 - 1 / stay) ** length).toPrecision(3));
}

/** The scenario as it looks from one day. */
export function scenarioOf(plan: Plan, today: number = 1): Question {
  const {
    from,
    to,
    deadline,
    goal,
    prefer,
    choices,
    must,
    past,
    refusal,
    recall,
    cost,
    fallback,
    shortlist,
  } = plan;
  const calendar = deadline && calendarOf(deadline, plan.horizon, today);
  const time = calendar
    ? { rounds: calendar.means.length, arrivals: calendar.means.map((poisson) => ({ poisson })) }
    : { n: from === to ? to : { from, to } };
  const shared = {
    ...time,
    ...goal,
    prefer,
    choices,
    takeLast: must,
    refusal,
    cost,
    fallback,
    ...(past.length > 0 && { past }),
  };
  // Doubles settle six digits, and a price needs a few more.
  if (shortlist === undefined)
    return {
      ...shared,
      ...(recall > 0 && { recall }),
      precision: goal.distribution ? 10 : 6,
    } as Question;
  // As without a shortlist, the worst usual score stands in for a fallback, and is no reason to stop.
  const standIn = goal.distribution &&
    fallback === undefined && { fallback: endsOf(goal, prefer)[0].toFixed(), takeLast: true };
  const departure = departureOf(plan, calendar?.length ?? 1);
  return {
    ...shared,
    ...standIn,
    departure,
    shortlist,
    precision: goal.distribution ? 6 : 3,
  } as Question;
}

export function searchOf({ deadline, horizon, stay }: Plan, state: State): Search {
  const { entries, day: today } = state;
  const [accepted, refused, gone] = (["accepted", "refused", "gone"] as const).map((answer) =>
    positionsOf(state, answer),
  );
  if (!deadline)
    return {
      seen: entries.map(({ score }) => score),
      accepted,
      refused,
      gone,
      ended: state.ending === "end",
    };
  const { roundOf } = calendarOf(deadline, horizon, today);
  const seen = Array.from({ length: roundOf(today) }, (): string[] => []);
  for (const { score, day } of entries) seen[roundOf(day) - 1].push(score);
  // A round can hold earlier days, to which not everyone can go back.
  const lost = entries.flatMap(({ day, answer }, index) =>
    answer === "gone" || (stay === undefined && day < today) ? [index + 1] : [],
  );
  return { seen, accepted, refused, gone: lost };
}
