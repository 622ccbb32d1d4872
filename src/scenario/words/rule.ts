import type { Decimal } from "decimal.js";
import type { Model } from "../core/model.js";
import type { Span, Stretch } from "../core/schedule.js";
import { stopsOf } from "../core/windows.js";
import type { Stated } from "../methods.js";
import { abridgedList, bestSoFar, figure, ordinal } from "./phrases.js";

const MOST_RUNS = 3;

/** Positions that are told as one step, and who gets an offer there, if anyone does. */
interface Step {
  readonly first: number;
  readonly who: string | undefined;
}

function runInWords([best, worst]: Span, last: number): string {
  if (best === worst) return bestSoFar(best);
  if (worst >= last && best === 1) return "anyone";
  if (worst >= last) return `anyone ranked ${ordinal(best)} or worse so far`;
  return best === 1
    ? `any of the best ${worst} so far`
    : `anyone ranked ${ordinal(best)} to ${ordinal(worst)} so far`;
}

function rankSteps(stretches: readonly Stretch[]): Step[] {
  return stretches.map(({ first, last, runs }) => {
    const phrases = runs.filter(([best]) => best <= last).map((run) => runInWords(run, last));
    const shown = abridgedList(phrases, MOST_RUNS, (hidden) => `${hidden} other groups of ranks`);
    return { first, who: shown.length > 0 ? shown.join(" or ") : undefined };
  });
}

function scoreSteps(cutoffs: readonly Decimal[], { direction }: Model): Step[] {
  const bar = direction < 0n ? "a price of at most" : "a score of at least";
  return cutoffs.map((cutoff, index) => ({ first: index + 1, who: `${bar} ${figure(cutoff)}` }));
}

function offersInWords(all: readonly Step[], most: number): string[] {
  const steps = all.filter(
    (step, index) => step.who !== (index > 0 ? all[index - 1].who : undefined),
  );
  if (steps.length === 0) return ["Make no offer."];
  const passed = steps[0].first - 1;
  const clauses = steps.map(({ first, who }, index) =>
    index === 0
      ? `From candidate ${first}, make an offer to ${who ?? ""}`
      : `from ${first}, to ${who ?? "nobody"}`,
  );
  const sentence = `${abridgedList(clauses, most, (hidden) => `and so on through ${hidden} more steps`).join("; ")}.`;
  if (passed === 0) return [sentence];
  return [
    passed === 1 ? "Pass over the first candidate." : `Pass over the first ${passed} candidates.`,
    sentence,
  ];
}

function stopsInWords(stops: readonly Span[], to: number): string[] {
  if (stops.length === 0) return [];
  const phrases = stops.map(([first, last]) =>
    first === last ? `${first}` : last === to ? `${first} or any later one` : `${first} to ${last}`,
  );
  const shown = abridgedList(phrases, MOST_RUNS, (hidden) => `those of ${hidden} other stretches`);
  return [`Stop rather than see candidate ${shown.join(", or ")}.`];
}

/** The rule for one number of choices left, in at most `most` steps. */
export function ruleInWords(
  model: Model,
  { schedule, cutoffs }: Omit<Stated, "value">,
  left: number,
  most: number,
): string {
  const stops = stopsOf(schedule[left - 1]);
  // With every choice left, nothing after the first stop can happen.
  const end = left === model.choices ? (stops.at(0)?.[0] ?? Infinity) : Infinity;
  if (end === 1) return "Stop before you see anyone.";
  const steps = cutoffs ? scoreSteps(cutoffs[left - 1], model) : rankSteps(schedule[left - 1]);
  return [
    ...offersInWords(
      steps.filter(({ first }) => first < end),
      most,
    ),
    ...stopsInWords(
      stops.filter(([first]) => first <= end),
      model.sizes.to,
    ),
  ].join(" ");
}
