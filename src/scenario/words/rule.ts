import type { Decimal } from "decimal.js";
import { firstTrue } from "../../arithmetic/first-true.js";
import type { Search } from "../core/model.js";
import type { Rule, Span, Stretch } from "../core/rule.js";
import { stopsOf } from "../core/windows.js";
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
    const possible = runs.slice(
      0,
      firstTrue(0, runs.length - 1, (index) => runs[index][0] > last),
    );
    const shown = abridgedList<Span | string>(
      possible,
      MOST_RUNS,
      (hidden) => `${hidden} other groups of ranks`,
    );
    const phrases = shown.map((run) => (typeof run === "string" ? run : runInWords(run, last)));
    return { first, who: phrases.length > 0 ? phrases.join(" or ") : undefined };
  });
}

/** A cutoff for each position. Many are told at evenly spread positions, between which it moves. */
function cutoffsInWords(cutoffs: readonly Decimal[], lower: boolean, most: number): string[] {
  const whoever = lower ? "anyone priced at most" : "anyone who scores at least";
  const takesAll = (cutoff: Decimal): boolean => cutoff.isNegative() !== lower;
  const steps: Step[] = [];
  for (let index = 0; index < cutoffs.length && steps.length <= most; index++) {
    const cutoff = cutoffs[index];
    const who = cutoff.isFinite()
      ? `${whoever} ${figure(cutoff)}`
      : takesAll(cutoff)
        ? "anyone"
        : undefined;
    if (index === 0 || who !== steps[steps.length - 1].who) steps.push({ first: index + 1, who });
  }
  if (steps.length <= most) return offersInWords(steps, most);
  const points = Array.from({ length: most }, (_, point) => {
    const index = Math.round((point * (cutoffs.length - 1)) / (most - 1));
    const cutoff = cutoffs[index];
    const text = cutoff.isFinite()
      ? figure(cutoff)
      : takesAll(cutoff)
        ? "met by anyone"
        : "met by nobody";
    return `${text} at ${point === 0 ? "candidate " : ""}${index + 1}`;
  });
  return [
    `Make an offer to ${whoever} the cutoff, which moves as you go: it is ${points.join(", ")}.`,
  ];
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

/** Rewords the sentences of a rule on ranks as a second condition. */
function asCondition(sentence: string): string {
  return sentence
    .replace("make an offer to", "they must also be")
    .replace("Make no offer.", "No rank qualifies, so in the end nobody gets one.")
    .replaceAll(/, to (?=the|any|nobody)/g, ", ")
    .replaceAll(/\banyone(?! ranked)/g, "of any rank")
    .replaceAll("anyone ranked", "ranked")
    .replaceAll("any of the best", "among the best");
}

/** The rule for one number of choices left, in at most `most` steps. */
export function ruleInWords(search: Search, rule: Rule, left: number, most: number): string {
  const stretches = rule.stretches[left - 1];
  const stops = stopsOf(stretches);
  // With every choice left, nothing after the first stop can happen.
  const end = left === search.choices ? (stops.at(0)?.[0] ?? Infinity) : Infinity;
  if (end === 1) return "Stop before you see anyone.";
  const cutoffs = rule.cutoffs?.[left - 1].slice(0, end - 1);
  const byScore = cutoffs ? cutoffsInWords(cutoffs, search.sight.direction < 0, most) : [];
  const byRank = rule.onRanks
    ? offersInWords(rankSteps(stretches.filter(({ first }) => first < end)), most)
    : [];
  return [
    ...byScore,
    ...(cutoffs ? byRank.map(asCondition) : byRank),
    ...stopsInWords(
      stops.filter(([first]) => first <= end),
      search.sizes.to,
    ),
  ].join(" ");
}
