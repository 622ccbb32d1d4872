import { firstTrue } from "../../../arithmetic/first-true.js";
import type { ArrivalLaw } from "../../model/model.js";
import { LEAST_CHANCE } from "./omitted.js";
import type { Span } from "../../model/rule.js";

/** Entry i is the chance of fewer than `from` + i arrivals, and of more. */
export interface Tails {
  readonly below: readonly number[];
  readonly above: readonly number[];
}

export function tailsOf({ chances }: ArrivalLaw): Tails {
  const sums = (list: readonly number[]): number[] => {
    let sum = 0;
    return [0, ...list.slice(0, -1).map((chance) => (sum += chance))];
  };
  return { below: sums(chances), above: sums([...chances].reverse()).reverse() };
}

/** The indexes of the numbers to follow, so that each tail that is left out is at most `tail`. */
export function followed(
  { from, mean }: ArrivalLaw,
  { below, above }: Tails,
  tail: number,
  isBehind: boolean,
): Span {
  const last = above.length - 1;
  if (tail < LEAST_CHANCE) return [0, last];
  const least = Math.min(
    firstTrue(0, last, (index) => below[index] > tail) - 1,
    Math.ceil(mean - from),
    last,
  );
  const most = Math.min(
    Math.max(
      firstTrue(0, last, (index) => above[index] <= tail),
      Math.floor(mean - from),
    ),
    last,
  );
  if (least <= most) return [least, most];
  // One number will do for so unlikely a count, and it is chosen to keep the counts together.
  return isBehind ? [least, least] : [most, most];
}
