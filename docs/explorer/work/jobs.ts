// The page's calls to the library. Only plain data goes in and comes out.
import {
  decide,
  decider,
  type Recommendation,
  type SearchSoFar,
} from "../../../src/scenario/index.js";
import type { Question } from "../model/scenario.js";
import { ifAffordable, reportOn } from "./report.js";

/** The library's advice, with its values as numbers. */
export interface Step extends Pick<Recommendation, "action" | "position" | "forced"> {
  readonly offer: number | undefined;
  readonly onward: number | undefined;
  readonly stop: number;
}

type Adviser = (search: SearchSoFar<string>) => Recommendation;

let solved: { key: string; advise: Adviser } | undefined;

/** A search whose solution is too large to keep is solved again at each step. */
function adviserFor(scenario: Question): Adviser {
  // A newcomer who equals the best so far is joint best.
  const options = { ...scenario, ties: "win" } as const;
  return (
    ifAffordable(() => decider<string>(options)) ?? ((search) => decide({ ...options, ...search }))
  );
}

function advise({ scenario, search }: { scenario: Question; search: SearchSoFar<string> }): Step {
  const key = JSON.stringify(scenario);
  if (solved?.key !== key) solved = { key, advise: adviserFor(scenario) };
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
