import { firstTrue } from "../../../src/arithmetic/first-true.js";
import type { NextStep } from "../../../src/scenario/index.js";
import type { Question, Search } from "../model/scenario.js";

// What the advice would be for candidates who have not come yet.

export type Adviser = (search: Search) => NextStep;

/** Where ranks pay: the worst known number at which one more would be taken, or else the first position at which anyone can be. */
export type Outlook = Readonly<Record<"score", string>> | Readonly<Record<"from", number>>;

/** It looks no further ahead than this. */
const MOST_AHEAD = 1000;

export function lookAhead(
  scenario: Question,
  search: Search,
  advise: Adviser,
): Outlook | undefined {
  const { rounds, n, payoffs, prefer, past, departure } = scenario;
  // Where a worse place can pay more, no one number divides yes from no.
  if (
    Array.isArray(payoffs) &&
    payoffs.some((payoff, index) => Number(payoff) < Number(payoffs.at(index + 1) ?? 0))
  )
    return undefined;
  const seen = search.seen.flat();
  const side = prefer === "lower" ? 1 : -1;
  const known = [...new Set([...seen, ...((past ?? []) as string[])])].sort(
    (a, b) => side * (Number(a) - Number(b)),
  );
  const isTaken = (score: string, before: number = 0): boolean => {
    const between = new Array<string>(before).fill(known[known.length - 1]);
    const step = advise({
      ...search,
      seen: rounds
        ? [...search.seen.slice(0, -1), [...(search.seen.at(-1) as string[]), score]]
        : [...seen, ...between, score],
    });
    return step.action === "offer" && step.position === seen.length + before + 1;
  };
  if (known.length === 0) return undefined;
  if (isTaken(known[0]))
    return { score: known[firstTrue(1, known.length - 1, (index) => !isTaken(known[index])) - 1] };
  // Only a rule on ranks alone, with no going back, is sure to pass over everyone up to some position.
  if (
    n === undefined ||
    past ||
    scenario.recall ||
    departure !== undefined ||
    Number(scenario.cost) > 0
  )
    return undefined;
  const most = Math.min((typeof n === "number" ? n : n.to) - seen.length, MOST_AHEAD) - 1;
  const before = firstTrue(1, most, (own) => isTaken(known[0], own), 1);
  return before > most ? undefined : { from: seen.length + before + 1 };
}

/** The chart has about this many points. */
const POINTS = 14;

/** The cutoff of some rounds from the present one on, if nobody is in hand then and nobody has come in between. */
export function cutoffsAhead(
  { rounds = 0 }: Question,
  search: Search,
  advise: Adviser,
): { ahead: number; cutoff: number }[] {
  const [left, gone] = [
    rounds - search.seen.length,
    search.seen.flat().map((_, index) => index + 1),
  ];
  // The points lie closer towards the deadline, where the cutoff falls fastest.
  const aheads = new Set(
    Array.from({ length: left > 0 ? POINTS : 0 }, (_, at) =>
      Math.round(left * (1 - (1 - at / (POINTS - 1)) ** 2)),
    ),
  );
  return [...aheads]
    .map((ahead) => ({
      ahead,
      cutoff: Number(
        advise({
          ...search,
          gone,
          leaving: [],
          seen: [...search.seen, ...new Array<string[]>(ahead).fill([])],
        }).cutoff,
      ),
    }))
    .filter(({ cutoff }) => Number.isFinite(cutoff));
}
