// The page's calls to the library. Only plain data goes in and comes out.
import { decider, type Recommendation, type SearchSoFar } from "../../../src/scenario/index.js";
import type { Question } from "../model/scenario.js";
import { reportOn } from "./report.js";

/** The library's advice, with its values as numbers. */
export interface Step extends Pick<Recommendation, "action" | "position" | "forced"> {
  readonly offer: number | undefined;
  readonly onward: number | undefined;
  readonly stop: number;
}

let solved: { key: string; advise: (search: SearchSoFar<string>) => Recommendation } | undefined;

function advise({ scenario, search }: { scenario: Question; search: SearchSoFar<string> }): Step {
  const key = JSON.stringify(scenario);
  // A newcomer who equals the best so far is joint best.
  if (solved?.key !== key) solved = { key, advise: decider<string>({ ...scenario, ties: "win" }) };
  const { action, position, forced, valueIfOffer, valueIfContinue, valueIfStop } =
    solved.advise(search);
  return {
    action,
    position,
    forced,
    offer: valueIfOffer?.toNumber(),
    onward: valueIfContinue?.toNumber(),
    stop: valueIfStop.toNumber(),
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
