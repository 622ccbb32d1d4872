// The page's calls to the library. Only plain data goes in and comes out.
import { keyOf } from "../model/remedies.js";
import { adviseOn } from "./advice.js";
import { reportOn } from "./report.js";
import { waitingIn } from "./waiting.js";

const JOBS = { advise: adviseOn, wait: waitingIn, report: reportOn };

export type Jobs = typeof JOBS;

export interface Request {
  readonly id: number;
  readonly job: keyof Jobs;
  readonly input: unknown;
}

/** A job's output, or else the option that the library blames, which is `undefined` for a fault. */
export type Response<Output = unknown> = { readonly id: number } & (
  { readonly output: Output } | { readonly key: string | undefined }
);

export function respondTo({ id, job, input }: Request): Response {
  try {
    return { id, output: JOBS[job](input as never) };
  } catch (error) {
    const key = keyOf(error);
    if (key === undefined) console.error(error);
    return { id, key };
  }
}
