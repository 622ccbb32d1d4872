// The library's advice on a search, as plain data.
import { fits } from "../../../src/scenario/compose/fits.js";
import { decide, decider, type NextStep } from "../../../src/scenario/index.js";
import { lawOfMarks } from "../model/law.js";
import type { Case, Question } from "../model/scenario.js";
import { type Adviser, type Bar, barOf } from "./outlook.js";

/** What a move is worth, and how many choices it leaves unused on average, where that is told. */
export interface Prospect {
  readonly value: number;
  readonly unused: number | undefined;
}

export interface Step extends Pick<
  NextStep,
  "action" | "position" | "forced" | "doubts" | "directions"
> {
  readonly offer: Prospect | undefined;
  readonly onward: Prospect | undefined;
  readonly stop: number | undefined;
  readonly bar: Bar | undefined;
  /** How the market seems to differ from the one that the person expected. */
  readonly market: Readonly<Record<"shift" | "spreadFactor" | "rateFactor", number>>;
}

/**
 * The deciders of the latest scenarios, the latest last. A search on marks, or with a penalty,
 * needs two.
 */
const deciders = new Map<string, Adviser>();
const MOST_KEPT = 2;

/** Equal numbers share a place. */
const TIES = { ties: "share" } as const;

/** A decider that is kept for the next candidate, or `undefined` if it would be too large. */
function deciderOf(scenario: Question): Adviser | undefined {
  const key = JSON.stringify(scenario);
  const known = deciders.get(key);
  if (!known && !fits(scenario, "decider")) return undefined;
  const own = known ?? decider({ ...scenario, ...TIES });
  deciders.delete(key);
  deciders.set(key, own);
  for (const old of [...deciders.keys()].slice(0, -MOST_KEPT)) deciders.delete(old);
  return own;
}

function solved(scenario: Question): Adviser {
  return deciderOf(scenario) ?? ((search) => decide({ ...scenario, ...TIES, ...search }));
}

/**
 * A mark is judged by the marks before it. So one solution gives today's number and then judges the
 * mark that comes, and the two cannot disagree.
 */
export function adviserOf({ scenario, usual, top }: Case): Adviser {
  if (!top) return solved(scenario);
  return (search) => {
    const earlier = [...usual, ...search.seen.flat().slice(0, -1)];
    return solved({ ...scenario, ...lawOfMarks(top, earlier) })(search);
  };
}

export function adviseOn(own: Case): Step {
  const { scenario, search, gap = 0 } = own;
  const advise = adviserOf(own);
  const step = advise(search);
  // A value falls with the fallback by just the number of choices that are left unused.
  const harsher = { ...scenario, fallback: Number(scenario.fallback) - gap };
  const other = gap > 0 ? solved(harsher)(search) : undefined;
  const [offer, onward] = (["valueIfOffer", "valueIfContinue"] as const).map(
    (key) =>
      step[key] && {
        value: step[key].toNumber(),
        unused: other?.[key] && Math.max(step[key].minus(other[key]).toNumber() / gap, 0),
      },
  );
  const { action, position, forced, doubts, directions } = step;
  // A search for a place that is too large to keep is also too large to try scores on.
  const isQuick = scenario.distribution !== undefined || deciderOf(scenario) !== undefined;
  return {
    action,
    position,
    forced,
    doubts,
    directions,
    offer,
    onward,
    stop: step.valueIfStop?.toNumber(),
    bar: isQuick ? barOf(own, advise, step) : undefined,
    market: {
      shift: Number(step.shift ?? 0),
      spreadFactor: Number(step.spreadFactor ?? 1),
      rateFactor: Number(step.rateFactor ?? 1),
    },
  };
}
