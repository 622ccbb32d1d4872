import { type Move, type Schedule, type Stretch, stretchAt } from "../core/schedule.js";
import type { Watch } from "./jump.js";
import type { Vector } from "./vector.js";

/** What steers a walk: a given rule, or the best one as it is found. */
export interface Guide {
  /** The move for each number of choices left, at the position that `here` stands for. */
  movesAt(here: Vector, position: number): Move[];
  /** The earliest position to which the moves can last. */
  lastsTo(position: number): number;
  /** What must not cross 0 for the moves to last. */
  watches(here: Vector, position: number, moves: readonly Move[]): Watch[];
  /** Told of the moves made at some positions, from the last positions to the first. */
  note(first: number, last: number, moves: readonly Move[]): void;
}

const STOP: Move = { runs: [], quits: true };

export function followSchedule(schedule: Schedule): Guide {
  const at = (position: number): Stretch[] =>
    schedule.map((stretches) => stretchAt(stretches, position));
  return {
    movesAt: (_, position) => at(position).map((stretch) => (stretch.quits ? STOP : stretch)),
    lastsTo: (position) => at(position).reduce((latest, { first }) => Math.max(latest, first), 1),
    watches: () => [],
    note: () => undefined,
  };
}
