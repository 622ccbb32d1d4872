// The page's calls to the library. Only plain data goes in and comes out.
import { decide, decider, type NextStep } from "../../../src/scenario/index.js";
import { ifAffordable, type Question, type Search } from "../model/scenario.js";
import { type Adviser, cutoffsAhead, lookAhead, type Outlook } from "./outlook.js";
import { reportOn } from "./report.js";

/** What a move is worth, and how many choices it leaves unused on average, where that is told. */
export interface Prospect {
  readonly value: number;
  readonly unused: number | undefined;
}

/** The library's advice, with its values as numbers. */
export interface Step extends Pick<
  NextStep,
  "action" | "position" | "forced" | "doubts" | "directions"
> {
  readonly offer: Prospect | undefined;
  readonly onward: Prospect | undefined;
  readonly stop: number | undefined;
  readonly cutoff: number | undefined;
  /** How far the market seems to be from the usual prices, once that is a quarter of their spread. */
  readonly shift: number;
  /** Where the advice is to go on, what would change it. */
  readonly outlook: Outlook | undefined;
  readonly cutoffs: ReturnType<typeof cutoffsAhead>;
}

/** The advisers of the latest scenarios. One that is too large to keep solves each step afresh. */
let solved = new Map<string, { advise: Adviser; isKept: boolean }>();

function adviserOf(scenario: Question, kept: typeof solved): { advise: Adviser; isKept: boolean } {
  // Equal numbers share a place.
  const [options, key] = [{ ...scenario, ties: "share" } as const, JSON.stringify(scenario)];
  let own = solved.get(key);
  if (!own) {
    const advise = ifAffordable(() => decider(options) as Adviser);
    own = {
      advise: advise ?? ((search) => decide({ ...options, ...search })),
      isKept: advise !== undefined,
    };
  }
  kept.set(key, own);
  return own;
}

const MOVES = ["valueIfOffer", "valueIfContinue"] as const;

/**
 * The choices that each move leaves unused. A value rises with the fallback by just that many, so two
 * fallbacks that are `gap` apart tell it. A market that has moved is the same as prices and a fallback moved the other way.
 */
function unusedAfter(
  scenario: Question,
  search: Search,
  shift: number,
  gap: number,
  kept: typeof solved,
): (number | undefined)[] {
  const move = (score: string): string => (shift === 0 ? score : `${Number(score) - shift}`);
  const seen = search.seen.map((own) => (typeof own === "string" ? move(own) : own.map(move)));
  const fallbacks = [
    shift === 0 ? scenario.fallback : Number(scenario.fallback) - shift,
    Number(scenario.fallback) - shift - gap,
  ];
  const [own, other] = fallbacks.map((fallback) =>
    adviserOf({ ...scenario, meanError: undefined, fallback }, kept).advise({ ...search, seen }),
  );
  return MOVES.map(
    (key) => own[key] && other[key] && Math.max(own[key].minus(other[key]).toNumber() / gap, 0),
  );
}

/** `gap` is a small change of the fallback, if the chance of ending with nobody is wanted. */
function advise({
  scenario,
  search,
  gap,
}: {
  scenario: Question;
  search: Search;
  gap: number | undefined;
}): Step {
  const kept: typeof solved = new Map();
  const { advise: ask, isKept } = adviserOf(scenario, kept);
  solved = new Map([...solved, ...kept]);
  const step = ask(search);
  const { action, position, forced, doubts, directions } = step;
  const shift = step.shift?.toNumber() ?? 0;
  const unused = gap ? unusedAfter(scenario, search, shift, gap, kept) : [];
  const [offer, onward] = MOVES.map(
    (key, index) => step[key] && { value: step[key].toNumber(), unused: unused.at(index) },
  );
  const looksAhead = isKept && action === "continue";
  solved = kept;
  return {
    action,
    position,
    forced,
    doubts,
    directions,
    offer,
    onward,
    stop: step.valueIfStop?.toNumber(),
    cutoff: step.cutoff?.toNumber(),
    shift: Math.abs(shift) > Number(scenario.meanError) / 4 ? shift : 0,
    outlook: looksAhead && !scenario.distribution ? lookAhead(scenario, search, ask) : undefined,
    cutoffs: looksAhead && scenario.distribution ? cutoffsAhead(scenario, search, ask) : [],
  };
}

const JOBS = { advise, report: reportOn };

export type Jobs = typeof JOBS;

export interface Request {
  readonly id: number;
  readonly job: keyof Jobs;
  readonly input: unknown;
}

/** A job's output, or else the option that the library blames, which is "" if it names none. */
export type Response<Output = unknown> = { readonly id: number } & (
  { readonly output: Output } | { readonly key: string }
);

export function respondTo({ id, job, input }: Request): Response {
  try {
    return { id, output: JOBS[job](input as never) };
  } catch (error) {
    return { id, key: (error as { key?: string }).key ?? "" };
  }
}
