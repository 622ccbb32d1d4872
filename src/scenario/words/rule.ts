import type { Decimal } from "decimal.js";
import { countBelow, firstTrue } from "../../arithmetic/first-true.js";
import { tabulate } from "../../arithmetic/lists.js";
import { once } from "../../arithmetic/remembered.js";
import { ownDecimal } from "../../arithmetic/written.js";
import type { ScoreSearch, Search } from "../model/model.js";
import { lastRound } from "../model/rounds.js";
import type { Rule, Span, Stretch } from "../model/rule.js";
import { stopsOf } from "../model/windows.js";
import { cutoffWriter } from "../solve/cutoff-digits.js";
import { abridgedList, bestSoFar, figure, ordinal } from "./phrases.js";

const MOST_RUNS = 3;

/** How a rule is told: in at most so many steps, by candidate or by round, and whether lower scores are better. */
interface Style {
  readonly most: number;
  readonly unit: "candidate" | "round";
  readonly lower: boolean;
  /** Writes a finite cutoff. */
  readonly write: (cutoff: Decimal) => string;
}

/** Positions that are told as one step, and who gets an offer there, if anyone does. */
interface Step {
  readonly first: number;
  readonly who: string | undefined;
}

/** Gives a function that writes a cutoff with six digits, or with more where six would change the rule. */
export function cutoffInWords(search: Search): (cutoff: Decimal) => string {
  // Only a search that shows scores has cutoffs.
  const writer = once(() => cutoffWriter(search as ScoreSearch, 6, 2));
  return (cutoff) => {
    const isDouble = Math.abs(cutoff.e) < 100 && Math.abs(search.sight.magnitude() ?? 0) < 100;
    return isDouble
      ? writer()(search.sight.direction * cutoff.toNumber()).toString()
      : figure(cutoff);
  };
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
    const possible: (Span | string)[] = runs.filter(([best]) => best <= last);
    const shown = abridgedList(possible, MOST_RUNS, (hidden) => `${hidden} other groups of ranks`);
    const phrases = shown.map((run) => (typeof run === "string" ? run : runInWords(run, last)));
    return { first, who: phrases.length > 0 ? phrases.join(" or ") : undefined };
  });
}

/** Up to `most` indexes from `first` to the last. With rounds they lie closer where the cutoff moves most, which is near the deadline. */
function pointsOf(cutoffs: readonly Decimal[], first: number, { most, unit }: Style): number[] {
  const values = cutoffs.slice(first).map(Number);
  const changes = values.map((value, at) => Math.abs(value - values[at - 1]));
  const moves = changes.map((change) => (unit === "round" && change < Infinity ? change : 0));
  const pace = moves.reduce((sum, move) => sum + move) / (3 * values.length) || 1;
  let length = -pace;
  const lengths = moves.map((move) => (length += move + pace));
  const points = tabulate(most, (point) =>
    Math.min(countBelow(lengths, (point * length) / (most - 1) - pace / 2), values.length - 1),
  );
  if (unit === "round") points.push(values.length - 2, values.length - 1);
  return [...new Set(points)].sort((a, b) => a - b).map((at) => first + at);
}

/** A cutoff for each position or round. Many are told at a few of those, between which it moves. */
function cutoffsInWords(cutoffs: readonly Decimal[], style: Style): string[] {
  const { most, unit, lower } = style;
  const whoever = lower ? "anyone priced at most" : "anyone who scores at least";
  const takesAll = (cutoff: Decimal): boolean => cutoff.isNegative() !== lower;
  const steps: Step[] = [];
  for (let index = 0; index < cutoffs.length && steps.length <= most; index++) {
    const cutoff = cutoffs[index];
    const all = takesAll(cutoff) ? "anyone" : undefined;
    const who = cutoff.isFinite() ? `${whoever} ${style.write(cutoff)}` : all;
    if (index === 0 || who !== steps[steps.length - 1].who) steps.push({ first: index + 1, who });
  }
  if (steps.length <= most) return offersInWords(steps, style);
  const passed = steps[0].who ? 0 : steps[1].first - 1;
  const points = pointsOf(cutoffs, passed, style).map((index, point) => {
    const cutoff = cutoffs[index];
    const text = cutoff.isFinite()
      ? style.write(cutoff)
      : `met by ${takesAll(cutoff) ? "anyone" : "nobody"}`;
    return `${text} at ${point === 0 ? `${unit} ` : ""}${index + 1}`;
  });
  return [
    ...passingOver(passed, unit),
    `${passed > 0 ? "Then make" : "Make"} an offer to ${whoever} the cutoff, which moves as you go: it is ${points.join(", ")}.`,
  ];
}

function offersInWords(all: readonly Step[], { most, unit }: Style): string[] {
  const steps = all.filter(
    (step, index) => step.who !== (index > 0 ? all[index - 1].who : undefined),
  );
  if (steps.length === 0) return ["Make no offer."];
  const passed = steps[0].first - 1;
  const clauses = steps.map(({ first, who }, index) =>
    index === 0
      ? `From ${unit} ${first}, make an offer to ${who ?? ""}`
      : `from ${first}, to ${who ?? "nobody"}`,
  );
  const sentence = `${abridgedList(clauses, most, (hidden) => `and so on through ${hidden} more steps`).join("; ")}.`;
  return [...passingOver(passed, unit), sentence];
}

function passingOver(count: number, unit: Style["unit"]): string[] {
  return count === 0 ? [] : [`Pass over the first ${count === 1 ? unit : `${count} ${unit}s`}.`];
}

function stopsInWords(stops: readonly Span[], to: number, { unit }: Style): string[] {
  if (stops.length === 0) return [];
  const phrases = stops.map(([first, last]) =>
    first === last ? `${first}` : last === to ? `${first} or any later one` : `${first} to ${last}`,
  );
  const shown = abridgedList(phrases, MOST_RUNS, (hidden) => `those of ${hidden} other stretches`);
  return [`Stop rather than ${unit === "round" ? "enter" : "see"} ${unit} ${shown.join(", or ")}.`];
}

/** Rewords the steps of a rule on ranks as a second condition. */
function asCondition(sentence: string): string {
  return sentence
    .replace("make an offer to", "they must also be")
    .replaceAll(/, to nobody/g, ", no rank qualifies")
    .replaceAll(/, to (?=the|any)/g, ", ")
    .replaceAll(/\banyone(?! ranked)/g, "of any rank")
    .replaceAll("anyone ranked", "ranked")
    .replaceAll("any of the best", "among the best");
}

/** A rule with ranks and cutoffs. Where one of them lets nobody through, the other is not told. */
function bothInWords(steps: readonly Step[], cutoffs: readonly Decimal[], style: Style): string[] {
  const { lower } = style;
  const stepAt = (position: number): Step =>
    steps[firstTrue(0, steps.length - 1, (at) => steps[at].first > position) - 1];
  const isShut = (cutoff: Decimal): boolean => !cutoff.isFinite() && cutoff.isNegative() === lower;
  const open = cutoffs.map((cutoff, index) =>
    stepAt(index + 1).who ? cutoff : ownDecimal(lower ? -Infinity : Infinity),
  );
  const first = open.findIndex((cutoff) => !isShut(cutoff)) + 1;
  const byScore = cutoffsInWords(open, style);
  if (first === 0) return byScore;
  const later = steps.filter((step) => step.first > first);
  const byRank = offersInWords([{ first, who: stepAt(first).who }, ...later], style);
  return [...byScore, ...byRank.slice(-1).map(asCondition)];
}

/** The rule for one number of choices left, in at most `most` steps. */
export function ruleInWords(search: Search, rule: Rule, left: number, most: number): string {
  const stretches = rule.stretches[left - 1];
  const stops = stopsOf(stretches);
  // With every choice left, nothing after the first stop can happen.
  const end = left === search.choices ? (stops.at(0)?.[0] ?? Infinity) : Infinity;
  if (end === 1) return "Stop before you see anyone.";
  const cutoffs = rule.cutoffs?.[left - 1].slice(0, end - 1);
  const unit = search.rounds ? "round" : "candidate";
  const style = {
    most,
    unit,
    lower: search.sight.direction < 0,
    write: cutoffInWords(search),
  } as const;
  const steps = rankSteps(stretches.filter(({ first }) => first < end));
  const offers = !cutoffs
    ? offersInWords(steps, style)
    : rule.onRanks
      ? bothInWords(steps, cutoffs, style)
      : cutoffsInWords(cutoffs, style);
  const reached = stops.filter(([first]) => first <= end);
  return [...offers, ...stopsInWords(reached, lastRound(search), style)].join(" ");
}
