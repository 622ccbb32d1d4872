import type { Arithmetic } from "./arithmetic.js";
import { type Attempt, Attempts } from "./attempts.js";
import type { Budget, WayOut } from "./budget.js";
import { costOfLayers, type LayerCost } from "./layers.js";
import type { Table } from "./method.js";
import type { Search } from "./model.js";

/** What a method that steps through every position says about one of its walks. */
export interface Stepper<Walk> {
  /** The option to blame if the meter runs out. */
  readonly key: string;
  /** The numbers of an attempt, or `undefined` if it has no use for that stage. */
  readonly arithmetic: (attempt: Attempt) => Arithmetic<unknown> | undefined;
  readonly cost: (arithmetic: Arithmetic<unknown>) => LayerCost;
  readonly wayOut: (attempt: Attempt) => WayOut;
  readonly start: (arithmetic: Arithmetic<unknown>, cost: LayerCost) => Walk;
}

/** The attempts at a walk. Each is estimated, and refused if it is too large, before it starts. */
export function attemptsAt<Walk>(
  { sizes, precision }: Search,
  budget: Budget,
  stepper: Stepper<Walk>,
  keep: boolean,
): Attempts<Walk> {
  return new Attempts(precision, budget, (attempt) => {
    const arithmetic = stepper.arithmetic(attempt);
    if (!arithmetic) return undefined;
    const cost = stepper.cost(arithmetic);
    budget.blame(stepper.key);
    budget.expect(costOfLayers(cost, attempt.first ? sizes.to : 0, keep), () =>
      stepper.wayOut(attempt),
    );
    return stepper.start(arithmetic, cost);
  });
}

/** The attempts at the tables that `tableOf` makes of a walk. */
export function tablesOf<Walk>(
  search: Search,
  budget: Budget,
  stepper: Stepper<Walk>,
  keep: boolean,
  tableOf: (walk: Walk) => Table,
): Attempts<Table> {
  return attemptsAt(
    search,
    budget,
    { ...stepper, start: (...parts) => tableOf(stepper.start(...parts)) },
    keep,
  );
}
