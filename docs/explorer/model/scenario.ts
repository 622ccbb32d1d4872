// What the library is asked, for a plan and the search so far.
import type { SearchScenario, SearchSoFar } from "../../../src/scenario/index.js";
import { calendarOf } from "./calendar.js";
import { lawOf } from "./law.js";
import { countingMarks, scaleOf } from "./marks.js";
import type { Plan } from "./plan.js";
import { positionsOf, type State } from "./state.js";

export type Question = SearchScenario;

export type Search = SearchSoFar<string | readonly string[]>;

/** The plan that counts marks if there are some, for the size that the pool has turned out to have, which may be less than was expected. */
export function planSoFar(whole: Plan, state: State): Plan {
  const {
    entries: { length },
    ending,
    fields,
  } = state;
  const scale = fields.marks === "no" ? undefined : scaleOf(whole, state);
  const plan = scale ? countingMarks(whole, state, scale) : whole;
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
  const law = goal.distribution && lawOf(goal.distribution, plan.scale !== undefined);
  const length = calendar?.length ?? 1;
  return {
    ...time,
    ...(law ? { distribution: law.distribution } : goal),
    prefer,
    choices,
    // With nothing to fall back on, a search for a score ends with someone.
    takeLast: must || (law !== undefined && fallback === undefined),
    refusal,
    cost,
    fallback,
    ...(Number(plan.daily) > 0 && { roundCost: length * Number(plan.daily) }),
    ...(past.length > 0 && { past }),
    ...(recall > 0 && { recall }),
    ...((deadline ?? plan.stay) !== undefined && {
      departure: departureOf(plan, length),
      shortlist,
    }),
    ...(law?.mayMove && (choices === 1 || plan.stay === undefined) && { meanError: law.sd }),
    // A table with going back is quicker with fewer digits. The chance of ending with nobody needs a few more.
    precision: shortlist === undefined ? 6 : plan.isPenalty ? 5 : 3,
  } as Question;
}

export function searchOf({ deadline, horizon, stay, goal }: Plan, state: State): Search {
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
  const lost = entries.flatMap(({ day, answer, expires = Infinity }, index) =>
    answer === "gone" || expires < today || (stay === undefined && day < today) ? [index + 1] : [],
  );
  const leaving = entries.flatMap(({ answer, expires }, index) =>
    goal.distribution && answer === "" && expires === today && !lost.includes(index + 1)
      ? [index + 1]
      : [],
  );
  return { seen, accepted, refused, gone: lost, leaving };
}

/** Gives `undefined` if the library refuses the work. */
export function ifAffordable<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** What the library is asked for advice. Where a search can end with nobody at a price or a penalty, the chance of that is wanted too. */
export function requestOf(
  plan: Plan,
  state: State,
): { scenario: Question; search: Search; gap: number | undefined } {
  const { goal, fallback, isPenalty, prefer } = plan;
  const spread =
    goal.distribution && (lawOf(goal.distribution, true).sd || 1) * (prefer === "lower" ? -1 : 1);
  const isTold = isPenalty || (spread !== undefined && fallback !== undefined);
  return {
    scenario: scenarioOf(plan, state.day),
    search: searchOf(plan, state),
    gap: isTold ? (spread ?? -Number(fallback)) / 50 : undefined,
  };
}
