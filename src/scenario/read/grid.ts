import { maxOf, minOf } from "../../arithmetic/lists.js";
import { type Laws, scoreWithTail, spreadOf } from "../model/law.js";
import { meanToCome } from "../model/rounds.js";
import type { Terms } from "./conditions.js";

/** A range for continuous laws that leaves out under 0.1% of an sd, and a step that a table with this shortlist can take. */
export function gridFor(laws: Laws, terms: Terms): string {
  const spread = spreadOf(laws);
  const ends = [1 - 1e-7, 1e-7 / meanToCome(terms, 0)]
    .flatMap((tail) => laws.distinct.map((law) => scoreWithTail(spread, [law.curve()], tail)))
    .map((end) => end * Number(laws.direction));
  const [least, most] = [minOf(ends, (end) => end), maxOf(ends, (end) => end)];
  const count = [5000, 500, 100, 40].at(terms.shortlist - 1) ?? 20;
  const step = Number(Math.max(spread / 10, (most - least) / count).toPrecision(1));
  const onGrid = (steps: number): number => Number((steps * step).toPrecision(12));
  return `, such as from: ${onGrid(Math.floor(least / step))}, to: ${onGrid(Math.ceil(most / step))}, step: ${step}`;
}
