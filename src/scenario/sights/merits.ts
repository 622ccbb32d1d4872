import type { Random } from "../../random/generator.js";
import { compareScores, type Score } from "../../selection/scores.js";

/** A merit for each of `count` candidates: higher for a better one, and the same for equals. */
export function meritsBy(count: number, lead: (a: number, b: number) => number): Float64Array {
  const sorted = Array.from({ length: count }, (_, index) => index).sort(lead);
  const merits = new Float64Array(count);
  for (let at = 1; at < count; at++) {
    const [worse, better] = [sorted[at - 1], sorted[at]];
    merits[better] = merits[worse] + Number(lead(better, worse) !== 0);
  }
  return merits;
}

/** Numbers are their own merits, and other scores are sorted. `direction` is −1 where lower is better. */
export function meritsOfScores(scores: readonly Score[], direction: number): Float64Array {
  const merits = new Float64Array(scores.length);
  for (let index = 0; index < scores.length; index++) {
    const score = scores[index];
    if (typeof score !== "number")
      return meritsBy(scores.length, (a, b) => direction * compareScores(scores[a], scores[b]));
    merits[index] = direction * score;
  }
  return merits;
}

/** The merits with every tie broken by fresh lots. */
export function drawLots(merits: Float64Array, random: Random): Float64Array {
  const lots = merits.map(() => random.unit());
  return meritsBy(
    merits.length,
    (a, b) => compareScores(merits[a], merits[b]) || lots[a] - lots[b],
  );
}
