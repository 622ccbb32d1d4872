import type { ProgressOption } from "../model/types.js";
import { checkCallback } from "./primitives.js";

const MOST_REPORTS = 100;

/**
 * Gives a function to call with the count so far, after every step. That function passes at most a
 * hundred reports on to the caller's `onProgress`.
 */
export function readProgress(
  { onProgress }: ProgressOption,
  total: number,
): (done: number) => void {
  checkCallback("onProgress", onProgress);
  const interval = Math.ceil(total / MOST_REPORTS);
  let due = interval;
  return (done) => {
    if (onProgress === undefined || done < due) return;
    due = Math.min(done + interval, total);
    onProgress({ done, total });
  };
}
