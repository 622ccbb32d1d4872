// What the library is asked, for a plan and the search so far.
import type { SearchScenario, SearchSoFar } from "../../../src/scenario/index.js";
import { calendarOf, dayOf } from "./calendar.js";
import { lawOfMarks } from "./law.js";
import type { Plan } from "./plan.js";
import { positionsOf, type State } from "./state.js";

export type Question = SearchScenario;

export type Search = SearchSoFar<string | readonly string[]>;

/** A search as it stands on one date. */
export interface Situation {
  /**
   * The plan with what the search has shown: the marks so far, and the size of a pool that has
   * ended.
   */
  readonly plan: Plan;
  readonly state: State;
  readonly today: string;
  /** Which day of a search with a deadline it is. After the deadline this stays at the last. */
  readonly day: number;
  /** How many choices are left. */
  readonly left: number;
}

/** The person's rate is a guess, and half or twice as many would be no great surprise. */
const RATE_ERROR = 0.5;

function withMarksSoFar(plan: Plan, { entries }: State): Plan {
  const { top } = plan.units;
  const marks = [...(plan.goal.usual ?? []), ...entries.map(({ score }) => score)];
  return top ? { ...plan, law: lawOfMarks(top, marks) } : plan;
}

/** The plan for the size that the pool has turned out to have, which may be less than was expected. */
function withSizeSoFar(plan: Plan, { entries: { length }, ending }: State): Plan {
  if (plan.deadline || ending === "" || length > plan.to) return plan;
  if (ending === "end") return { ...plan, from: Math.min(plan.from, length) };
  if (length === 0) return plan;
  const { d, payoffs } = plan.goal;
  const goal = d
    ? { d: Math.min(d, length) }
    : payoffs
      ? { payoffs: payoffs.slice(0, length) }
      : plan.goal;
  return { ...plan, from: length, to: length, goal, choices: Math.min(plan.choices, length) };
}

export function situationOf(whole: Plan, state: State, today: string): Situation {
  return {
    plan: withSizeSoFar(withMarksSoFar(whole, state), state),
    state,
    today,
    day: whole.deadline ? dayOf(whole.deadline, today) : 1,
    left: whole.choices - positionsOf(state, "accepted").length,
  };
}

/** The chance that an earlier one goes within so many days or viewings. */
function departureOf({ stay }: Plan, length: number): number {
  if (stay === undefined) return 1;
  return stay === "all" ? 0 : Number((1 - (1 - 1 / stay) ** length).toPrecision(3));
}

/** The library learns no market for several choices with going back, unless they come at a rate. */
export function learns({ law, deadline, choices, stay }: Plan): boolean {
  return law !== undefined && (deadline !== undefined || choices === 1 || stay === undefined);
}

/** The scenario as it looks from one day, if the market is as the person expects. */
export function scenarioOf(plan: Plan, day: number = 1): Question {
  const { from, to, deadline, goal, law, prefer, choices, past, recall, shortlist } = plan;
  const calendar = deadline && calendarOf(deadline, plan, day);
  const time = calendar
    ? { rounds: calendar.means.length, arrivals: calendar.means.map((poisson) => ({ poisson })) }
    : { n: from === to ? to : { from, to } };
  const length = calendar?.length ?? 1;
  return {
    ...time,
    ...(law ? { distribution: law.distribution } : goal),
    prefer,
    choices,
    takeLast: plan.must,
    refusal: plan.refusal,
    cost: plan.cost,
    fallback: plan.fallback,
    ...(plan.daily > 0 && { roundCost: length * plan.daily }),
    ...(past.length > 0 && { past }),
    ...(recall > 0 && { recall }),
    ...((deadline ?? plan.stay) !== undefined && {
      departure: departureOf(plan, length),
      shortlist,
    }),
    // A table with going back is quicker with fewer digits. The chance of ending with nobody needs
    // a few more.
    precision: shortlist === undefined ? 6 : plan.isPenalty ? 5 : 3,
  } as Question;
}

/** The positions of those who can still get an offer. */
export function withinReach({ plan, state: { entries, ending }, day }: Situation): number[] {
  const { deadline, stay, recall } = plan;
  const firstRecalled = entries.length - recall - (ending === "end" ? 0 : 1);
  return entries.flatMap(({ answer, date, expires }, index) => {
    const hasExpired = deadline && expires !== undefined && dayOf(deadline, expires) < day;
    const isRecent = deadline ? dayOf(deadline, date) >= day : index >= firstRecalled;
    return answer === "" && !hasExpired && (stay !== undefined || isRecent) ? [index + 1] : [];
  });
}

function searchOf(situation: Situation): Search {
  const { plan, state, day } = situation;
  const { entries } = state;
  const { deadline } = plan;
  const [accepted, refused, gone, open] = (["accepted", "refused", "gone", ""] as const).map(
    (answer) => positionsOf(state, answer),
  );
  if (!deadline) {
    const seen = entries.map(({ score }) => score);
    return { seen, accepted, refused, gone, ended: state.ending === "end" };
  }
  const { roundOf } = calendarOf(deadline, plan, day);
  const seen = Array.from({ length: roundOf(day) }, (): string[] => []);
  // A device whose clock is ahead can have dated an entry after today.
  for (const { score, date } of entries)
    seen[roundOf(Math.min(dayOf(deadline, date), day)) - 1].push(score);
  // A round can hold earlier days, to which not everyone can go back.
  const reach = new Set(withinReach(situation));
  const lost = open.filter((position) => !reach.has(position));
  const leaving = [...reach].filter(
    (position) => plan.law && entries[position - 1].expires === situation.today,
  );
  return { seen, accepted, refused, gone: [...gone, ...lost], leaving };
}

/** What a worker needs to advise on a search. */
export interface Case {
  readonly scenario: Question;
  readonly search: Search;
  /** The usual prices or marks, from which the law is made. */
  readonly usual: readonly string[];
  /** What the marks are out of, if the numbers are marks. */
  readonly top: number | undefined;
  /**
   * Where the goal is a place: a small change of the penalty, which tells the chance of ending with
   * nobody.
   */
  readonly gap?: number | undefined;
}

export function caseOf(situation: Situation): Case {
  const { plan, day } = situation;
  const { law, goal, units, deadline } = plan;
  const errors = learns(plan) && { ...law, ...(deadline && { rateError: RATE_ERROR }) };
  return {
    scenario: { ...scenarioOf(plan, day), ...errors },
    search: searchOf(situation),
    usual: goal.usual ?? [],
    top: units.top,
    gap: plan.isPenalty && !law ? -Number(plan.fallback) / 50 : undefined,
  };
}
