import { readTakeLast } from "../../input/arguments.js";
import { readArray } from "../../input/primitives.js";
import { Budget } from "../core/budget.js";
import type { Model } from "../core/model.js";
import { addStretch, type Schedule, type Stretch, stretchAt } from "../core/schedule.js";
import { countAbove, offerToBest } from "../scores/solve.js";
import { inUnits, readAmounts, type Written } from "./amounts.js";
import { checkScenarioKeys } from "./keys.js";
import { type LeftMark, readMarks, readThresholdMarks, readWindows, scheduleOf } from "./marks.js";
import { readScenario } from "./scenario.js";

const KINDS = ["windows", "thresholds", "cutoffs", "rule"] as const;

/** A rule that the caller gave. With a heuristic, the schedule has only the stops. */
export interface GivenRule {
  readonly schedule: Schedule;
  readonly cutoffs?: readonly (readonly Written[])[];
}

function readCutoffs(value: unknown, { sizes, choices }: Model): Written[][] {
  const lists = readArray("cutoffs", value);
  if (lists.length < choices) {
    throw new RangeError(
      `cutoffs must have a list for each of the ${choices} numbers of choices left, but has ${lists.length}`,
    );
  }
  return Array.from(lists.slice(0, choices), (list, index) => {
    const name = `cutoffs[${index}]`;
    const entries = readArray(name, list);
    if (entries.length >= sizes.to) return readAmounts(name, entries.slice(0, sizes.to));
    throw new RangeError(
      `${name} must have an entry for each of the ${sizes.to} positions, but has ${entries.length}`,
    );
  });
}

function followCutoffs(
  model: Model,
  scores: readonly bigint[],
  cutoffs: readonly Written[][],
  stops: Schedule,
): Schedule {
  return cutoffs.map((list, index) => {
    const stretches: Stretch[] = [];
    for (const [at, cutoff] of list.entries()) {
      const { numerator, denominator } = inUnits(model, cutoff);
      // The largest whole number below the cutoff. Division rounds towards zero.
      const quotient = numerator / denominator;
      const below = quotient * denominator < numerator ? quotient : quotient - 1n;
      const move = offerToBest(countAbove(scores, below), stretchAt(stops[index], at + 1).quits);
      addStretch(stretches, at + 1, at + 1, move);
    }
    return stretches;
  });
}

function checkKind(kind: (typeof KINDS)[number], { recall, scores }: Model): void {
  if (recall > 0) {
    throw new TypeError(
      `${kind} cannot go with recall, where only the best rule is known: leave one of them out`,
    );
  }
  if (scores && kind !== "cutoffs") {
    throw new TypeError(
      `${kind} is a rule on ranks, and cannot go with distribution: give cutoffs`,
    );
  }
  if (!scores && kind === "cutoffs")
    throw new TypeError("cutoffs are scores, so they need a distribution");
}

/** The rule in a call's options, or `undefined` for the best one. */
function readRule(
  options: Record<string, unknown>,
  model: Model,
  budget: Budget,
): GivenRule | undefined {
  const kinds = KINDS.filter((key) => options[key] !== undefined);
  if (kinds.length > 1)
    throw new TypeError(`give one kind of rule, but got ${kinds.join(" and ")}`);
  const kind = kinds.at(0);
  const takeLast = readTakeLast(options).takeLast ?? false;
  if (takeLast && kind !== "thresholds") throw new TypeError("takeLast goes only with thresholds");
  const quits = options.quits === undefined ? [] : readMarks("quits", options.quits);
  if (kind === undefined) {
    if (quits.length === 0) return undefined;
    throw new TypeError("quits is no rule alone: add windows, thresholds or cutoffs");
  }

  checkKind(kind, model);
  if (model.scores) {
    const cutoffs = readCutoffs(options.cutoffs, model);
    return {
      cutoffs,
      schedule: followCutoffs(model, model.scores, cutoffs, scheduleOf(quits, model, budget)),
    };
  }
  let offers: LeftMark[] = [];
  if (kind === "windows") offers = readWindows(options.windows, model.choices);
  if (kind === "thresholds") offers = readThresholdMarks(options.thresholds, takeLast, model);
  return { schedule: scheduleOf([...offers, ...quits], model, budget) };
}

/** Reads a call that takes a scenario and a rule, and the `own` keys of that call. */
export function readPolicy(
  caller: string,
  options: unknown,
  own?: string,
): { model: Model; given: GivenRule | undefined; budget: Budget } {
  checkScenarioKeys(caller, options, own);
  const model = readScenario(caller, options);
  const budget = new Budget(caller);
  return { model, given: readRule(options, model, budget), budget };
}
