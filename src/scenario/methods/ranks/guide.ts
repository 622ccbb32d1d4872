import { type Move, type Rule, type Stretch, stretchAt } from "../../model/rule.js";
import type { Guide } from "./walk.js";

const STOP: Move = { runs: [], quits: true };

/** Steers a walk by a given rule. */
export function followRule({ stretches }: Rule): Guide {
  const at = (position: number): Stretch[] => stretches.map((own) => stretchAt(own, position));
  return {
    weighsStopping: false,
    movesAt: ({ position }) => at(position).map((stretch) => (stretch.quits ? STOP : stretch)),
    lastsTo: (position) => at(position).reduce((latest, { first }) => Math.max(latest, first), 1),
    guarded: () => [],
    note: () => undefined,
  };
}
