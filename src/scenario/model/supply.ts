import { type Curve, inDoubles } from "./law.js";
import type { ScoreSearch } from "./model.js";

/** The scores that a market supplies, in doubles: as a scenario gives them, or as estimated. */
export interface Supply {
  /** The laws of the scores, each listed once. */
  readonly curves: readonly Curve[];
  /** The law in a round, or beside `n` at a position, counting from 1. */
  readonly curveAt: (round: number) => Curve;
  /** How far apart the scores lie that are worth choosing. */
  readonly spread: number;
  /** What an unused choice pays. It moves with the laws if it stands for their worst score. */
  readonly fallback: number;
}

/** The laws and the fallback as the scenario gives them. */
export function supplyOf({ laws, fallback }: ScoreSearch): Supply {
  return {
    curves: laws.distinct.map((law) => law.curve()),
    curveAt: (round) => laws.at(round).curve(),
    spread: laws.usefulSpread(),
    fallback: inDoubles(laws, fallback),
  };
}
