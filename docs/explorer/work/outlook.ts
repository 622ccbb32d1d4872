import { firstTrue } from "../../../src/arithmetic/first-true.js";
import type { NextStep } from "../../../src/scenario/index.js";
import { scaleOf } from "../model/law.js";
import type { Case, Question, Search } from "../model/scenario.js";

// What the advice would be for candidates who have not come yet.

export type Adviser = (search: Search) => NextStep;

/** What one more candidate needs to be taken: today's number. */
export type Bar =
  /** Any number from this one on, which is the library's and is not rounded. */
  | Readonly<Record<"cutoff", number>>
  /** A mark of the scale, or a number that has been seen, or better. */
  | Readonly<Record<"score", string>>
  /** Nobody is taken before this position. */
  | Readonly<Record<"from", number>>
  | Readonly<Record<"takes", "any" | "none">>;

/** The page looks no further ahead than this many candidates. */
const MOST_AHEAD = 1000;

function withNobodyInHand(search: Search): Search {
  return { ...search, gone: search.seen.flat().map((_, index) => index + 1), leaving: [] };
}

/** Whether the last of some newcomers would get the next offer. */
function isTaken({ scenario, search }: Case, advise: Adviser, newcomers: string[]): boolean {
  const seen = scenario.rounds
    ? [...search.seen.slice(0, -1), [...(search.seen.at(-1) as string[]), ...newcomers]]
    : [...search.seen, ...newcomers];
  const { action, position } = advise({ ...search, seen });
  return action === "offer" && position === seen.flat().length;
}

/** Tries some scores, which are in order from the best, and gives the worst that would be taken. */
function barAmong(scores: readonly string[], own: Case, advise: Adviser): Bar {
  const taken = firstTrue(0, scores.length - 1, (at) => !isTaken(own, advise, [scores[at]]));
  if (taken === 0) return { takes: "none" };
  return taken === scores.length ? { takes: "any" } : { score: scores[taken - 1] };
}

function barOfRanks(own: Case, advise: Adviser): Bar | undefined {
  const { n, payoffs, prefer, past, departure, cost } = own.scenario;
  // Where a worse place can pay more, no one number divides yes from no.
  if (
    Array.isArray(payoffs) &&
    payoffs.some((payoff, index) => Number(payoff) < Number(payoffs.at(index + 1) ?? 0))
  )
    return undefined;
  const seen = own.search.seen.flat();
  const side = prefer === "lower" ? 1 : -1;
  const known = [...new Set([...seen, ...((past ?? []) as string[])])].sort(
    (a, b) => side * (Number(a) - Number(b)),
  );
  const worst = Number(known.at(-1) ?? 0);
  const scores = [...known, `${worst + side * (1 + Math.abs(worst))}`];
  const bar = barAmong(scores, own, advise);
  // Only a rule on ranks alone, with no going back, is sure to pass over everyone up to some position.
  const isPlain =
    n !== undefined && !past && !own.scenario.recall && departure === undefined && !Number(cost);
  if (!isPlain || !("takes" in bar) || bar.takes === "any") return bar;
  const most = Math.min((typeof n === "number" ? n : n.to) - seen.length, MOST_AHEAD) - 1;
  const after = (others: number): string[] => [
    ...new Array<string>(others).fill(scores[scores.length - 1]),
    scores[0],
  ];
  const before = firstTrue(1, most, (others) => isTaken(own, advise, after(others)), 1);
  return before > most ? bar : { from: seen.length + before + 1 };
}

function barOfCutoff({ prefer }: Question, cutoff: number): Bar {
  if (Number.isFinite(cutoff)) return { cutoff };
  return { takes: cutoff < 0 === (prefer === "higher") ? "any" : "none" };
}

/**
 * Today's number. Beside an offer, it is the number for the case that all who are in hand fall
 * through.
 */
export function barOf(given: Case, advise: Adviser, step: NextStep): Bar | undefined {
  const { scenario, top } = given;
  const { n } = scenario;
  const most = typeof n === "object" ? n.to : (n ?? Infinity);
  if (given.search.ended || given.search.seen.length >= most) return undefined;
  const isOffer = step.action === "offer";
  const own = isOffer ? { ...given, search: withNobodyInHand(given.search) } : given;
  if (top) {
    const scale = [...scaleOf(top)];
    return barAmong(scenario.prefer === "lower" ? scale : scale.reverse(), own, advise);
  }
  if (!scenario.distribution) return barOfRanks(own, advise);
  const { cutoff } = isOffer ? advise(own.search) : step;
  return cutoff && barOfCutoff(scenario, cutoff.toNumber());
}

/** The chart has about this many points after today's. */
const POINTS = 10;

/** The cutoffs of some later rounds, if nobody is in hand then and nobody has come in between. */
export function cutoffsAhead(
  { scenario: { rounds = 0 }, search }: Case,
  advise: Adviser,
): { ahead: number; cutoff: number }[] {
  const left = rounds - search.seen.length;
  // The points lie closer towards the deadline, where the cutoff falls fastest.
  const aheads = Array.from({ length: POINTS }, (_, at) =>
    Math.round(left * (1 - (1 - (at + 1) / POINTS) ** 2)),
  );
  return [...new Set(aheads)]
    .filter((ahead) => ahead > 0)
    .map((ahead) => {
      const seen = [...search.seen, ...new Array<string[]>(ahead).fill([])];
      return { ahead, cutoff: Number(advise({ ...withNobodyInHand(search), seen }).cutoff) };
    })
    .filter(({ cutoff }) => Number.isFinite(cutoff));
}
