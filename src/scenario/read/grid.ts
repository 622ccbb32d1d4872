import { crossing } from "../../arithmetic/crossing.js";
import { type Laws, spreadOf } from "../model/law.js";
import { meanToCome } from "../model/rounds.js";
import type { Terms } from "./conditions.js";

/** A range for continuous laws that leaves out under 0.1% of an sd, and a step that a table with this shortlist can take. */
export function gridFor(laws: Laws, terms: Terms): string {
  const [spread, side] = [spreadOf(laws), Number(laws.direction)];
  const ends = laws.distinct
    .flatMap((law) => {
      const { atLeast, kinks, mean } = law.curve();
      const [floor, ceiling] = [kinks[0], kinks[kinks.length - 1]];
      return [1 - 1e-7, 1e-7 / meanToCome(terms, 0)].map(
        (tail) =>
          side *
          Math.min(
            Math.max(
              crossing((x) => spread * (tail - atLeast(x)), mean, floor, ceiling, spread / 100),
              floor,
            ),
            ceiling,
          ),
      );
    })
    .sort((a, b) => a - b);
  const [least, most] = [ends[0], ends[ends.length - 1]];
  const step = Number(
    Math.max(
      spread / 10,
      (most - least) / ([5000, 500, 100, 40].at(terms.shortlist - 1) ?? 20),
    ).toPrecision(1),
  );
  const [from, to] = [Math.floor(least / step), Math.ceil(most / step)].map((count) =>
    Number((count * step).toPrecision(12)),
  );
  return `, such as from: ${from}, to: ${to}, step: ${step}`;
}
