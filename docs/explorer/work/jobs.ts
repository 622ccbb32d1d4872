// The page's calls to the library. Only plain data goes in and comes out.
import type { Decimal } from "decimal.js";
import { decide, decider, type Doubt, type NextStep } from "../../../src/scenario/index.js";
import type { Question, Search } from "../model/scenario.js";
import { lookAhead, type Outlook } from "./outlook.js";
import { ifAffordable, reportOn } from "./report.js";

/** The library's advice, with its values as numbers. */
export interface Step extends Pick<NextStep, "action" | "position" | "forced"> {
  readonly offer: number | undefined;
  readonly onward: number | undefined;
  readonly stop: number | undefined;
  readonly doubts: readonly Doubt[];
  /** Where the advice is to go on, what would change it. */
  readonly outlook: Outlook | undefined;
}

type Adviser = (search: Search) => NextStep<Decimal | undefined, Decimal | undefined>;

/** `kept` is `undefined` where the solution is too large to keep, and each step is solved afresh. */
let solved: { key: string; kept: Adviser | undefined } | undefined;

function advise({ scenario, search }: { scenario: Question; search: Search }): Step {
  // Equal numbers share a place.
  const options = { ...scenario, ties: "share" } as const;
  const key = JSON.stringify(scenario);
  if (solved?.key !== key) solved = { key, kept: ifAffordable(() => decider<string>(options)) };
  const { kept } = solved;
  const step = kept ? kept(search) : decide<string>({ ...options, ...search });
  const { action, position, forced, doubts = [] } = step;
  return {
    action,
    position,
    forced,
    doubts,
    offer: step.valueIfOffer?.toNumber(),
    onward: step.valueIfContinue?.toNumber(),
    stop: step.valueIfStop?.toNumber(),
    outlook: kept && action === "continue" ? lookAhead(scenario, search, kept) : undefined,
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
