// Until when to keep looking. It asks what the advice would be for candidates who have not come yet.
import { firstTrue } from "../../../src/arithmetic/first-true.js";
import type { NextStep } from "../../../src/scenario/index.js";
import type { Question, Search } from "../model/scenario.js";

/** The first step ahead at which a newcomer would be taken, counting from 1, and the worst known number that would do. */
export interface Outlook {
  readonly ahead: number;
  readonly score: string;
}

/** It looks no further ahead than this. */
const MOST_AHEAD = 1000;

export function lookAhead(
  scenario: Question,
  search: Search,
  advise: (search: Search) => Pick<NextStep, "action" | "position">,
): Outlook | undefined {
  const { rounds, n, payoffs, prefer, past, distribution } = scenario;
  // Where a worse place can pay more, no one number divides yes from no.
  if (
    Array.isArray(payoffs) &&
    payoffs.some((payoff, index) => Number(payoff) < Number(payoffs.at(index + 1) ?? 0))
  )
    return undefined;
  const seen = search.seen.flat();
  const side = prefer === "lower" ? 1 : -1;
  const known = [
    ...new Set([...seen, ...(past ?? []), ...((distribution as string[] | undefined) ?? [])]),
  ].sort((a, b) => side * (Number(a) - Number(b)));
  const most = Math.min(
    (rounds ?? (typeof n === "number" ? n : n.to)) - search.seen.length,
    MOST_AHEAD,
  );
  if (known.length === 0) return undefined;
  // Those in between are taken to be middling and to have gone, or with rounds not to come.
  const filler = known[known.length >> 1];
  const isTaken = (ahead: number, score: string): boolean => {
    const between = Array.from({ length: ahead - 1 }, () => (rounds ? [] : filler));
    const position = seen.length + between.flat().length + 1;
    const gone = Array.from({ length: position - 1 }, (_, index) => index + 1);
    const step = advise({
      ...search,
      gone: ahead > 1 ? gone : search.gone,
      seen: [...search.seen, ...between, rounds ? [score] : score],
    });
    return step.action === "offer" && step.position === position;
  };
  const ahead = firstTrue(1, most, (own) => isTaken(own, known[0]), 1);
  if (ahead > most) return undefined;
  return {
    ahead,
    score: known[firstTrue(1, known.length - 1, (index) => !isTaken(ahead, known[index])) - 1],
  };
}
