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

/** A cutoff for each position. Many are told at evenly spread positions, between which the bar moves. */
function cutoffsInWords(cutoffs: readonly Decimal[], { direction }: Model, most: number): string[] {
  const bar = direction < 0n ? "anyone priced at most" : "anyone who scores at least";
  const figures = cutoffs.map((cutoff) => figure(cutoff));
  const changes = figures.filter((text, index) => text !== figures[index - 1]).length;
  if (changes <= most) {
    return offersInWords(
      figures.map((text, index) => ({ first: index + 1, who: `${bar} ${text}` })),
      most,
    );
  }
  const points = Array.from({ length: most }, (_, point) => {
    const index = Math.round((point * (figures.length - 1)) / (most - 1));
    return `${figures[index]} at ${point === 0 ? "candidate " : ""}${index + 1}`;
  });
  return [`Make an offer to ${bar} the cutoff, which moves as you go: it is ${points.join(", ")}.`];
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
  const offers = cutoffs
    ? cutoffsInWords(cutoffs[left - 1].slice(0, end - 1), model, most)
    : offersInWords(
        rankSteps(schedule[left - 1]).filter(({ first }) => first < end),
        most,
      );
  return [
    ...offers,
    ...stopsInWords(
      stops.filter(([first]) => first <= end),
      model.sizes.to,
    ),
  ].join(" ");
}
