// Turns the answers into a plan.
import { Decimal } from "decimal.js";
import type { Numbers } from "./amount.js";
import { amountsOf, backOf, deadlineOf, goalOf, rangeOf, refusalOf, SEEN } from "./answers.js";
import type { Deadline } from "./calendar.js";
import { longDate } from "./dates.js";
import { Form, type Note } from "./form.js";
import { count, counted, exactly } from "./format.js";
import { type Law, lawOfMarks, lawOfPrices } from "./law.js";
import { keyOf, remedyFor } from "./remedies.js";
import { type Sizes, sizesFor } from "./size.js";
import { type Field, type Fields, positionsOf, type State } from "./state.js";
import { isOnScale, type Units } from "./units.js";

/** One of the best `d`, points for each place, or the number itself, of which some are `usual`. */
export type Goal =
  | { readonly d: number; readonly payoffs?: undefined; readonly usual?: undefined }
  | { readonly payoffs: Numbers; readonly d?: undefined; readonly usual?: undefined }
  | { readonly usual: Numbers; readonly d?: undefined; readonly payoffs?: undefined };

/** A search as the person described it. With a deadline, any number from 0 can come. */
export interface Wishes {
  readonly role: string;
  readonly units: Units;
  readonly from: number;
  readonly to: number;
  readonly deadline: Deadline | undefined;
  readonly goal: Goal;
  /** `undefined` where the goal is a place. */
  readonly law: Law | undefined;
  readonly prefer: "higher" | "lower";
  readonly choices: number;
  readonly must: boolean;
  readonly refusal: string;
  readonly recall: number;
  /**
   * For how many days or viewings an earlier one stays, on average, if they leave by chance. "all"
   * if they never do.
   */
  readonly stay: number | "all" | undefined;
  readonly cost: string;
  /** What each day costs. */
  readonly daily: number;
  readonly fallback: string | undefined;
  /** Whether the fallback is the page's own measure of how bad ending with nobody is. */
  readonly isPenalty: boolean;
}

export interface Plan extends Wishes, Omit<Sizes, "used"> {
  /** The old listings that are used. */
  readonly past: Numbers;
  /** All the old listings that were given. */
  readonly listings: Numbers;
}

export interface Planned extends Pick<Form, "notes" | "tables"> {
  readonly plan: Plan | undefined;
  /** What the person has yet to say. */
  readonly missing: readonly (readonly [field: Field, words: string])[];
  /** Every old listing that was read. */
  readonly listings: Numbers;
}

/**
 * Ending with nobody is worse than the worst candidate by this many times the gap from worst to
 * best.
 */
const BADNESS: Partial<Record<string, number>> = { bad: 1, "": 5, disaster: 50 };

const LARGEST_TOP = 100;

export function mayBeRefused({ refusal }: Pick<Wishes, "refusal">): boolean {
  return parseFloat(refusal) !== 0;
}

/** 1 if a higher number is better, and −1 if a lower one is. */
export const sideOf = ({ prefer }: Pick<Wishes, "prefer">): number => (prefer === "lower" ? -1 : 1);

/** In points or marks, and never in money: an amount of that must come from the person. */
function penaltyOf({ payoffs = ["1"] }: Goal, { fields, units: { top } }: Form): string {
  const [zero, points] = [new Decimal(0), payoffs.map((payoff) => new Decimal(payoff))];
  const ends = top
    ? [zero, new Decimal(top)]
    : [Decimal.min(zero, ...points), Decimal.max(zero, ...points)];
  const [worst, best] = top && fields.prefer === "lower" ? ends.reverse() : ends;
  return worst.minus(best.minus(worst).times(BADNESS[fields.nobody] ?? 0)).toFixed();
}

/** What the numbered questions need, and what else the answers call for. */
function neededBy(
  { kind, when, goal, back, must }: Fields,
  isUncertain: boolean,
): Planned["missing"] {
  const hasMarks = kind === "mark";
  // Someone who must choose needs no fallback if they are sure to, or if a penalty can stand in.
  const needsFallback = goal === "scores" && (must === "" || (isUncertain && !hasMarks));
  const all: [isNeeded: boolean, Field, string][] = [
    [true, "kind", "what your numbers are"],
    [hasMarks, "top", "what the marks are out of"],
    [true, "prefer", "which way is better"],
    [when === "", "n", "how many you will see"],
    [when !== "", "began", "when the search began"],
    [when !== "", "deadline", "when your deadline is"],
    [when !== "", "rate", "how many come"],
    [true, "goal", "what you want"],
    [goal === "top", "d", "how many count as the best"],
    [goal === "payoffs", "payoffs", "the points for each place"],
    [goal === "scores" && !hasMarks, "distribution", "the usual prices or scores"],
    [
      needsFallback,
      "fallback",
      `what ending with nothing is worth${hasMarks || !isUncertain ? ", or that you must end up with one" : ""}`,
    ],
    [back === "leave", "stay", "how long one stays"],
    [back === "few", "recall", "how many you can go back"],
  ];
  return all.filter(([isNeeded]) => isNeeded).map(([, field, words]) => [field, words]);
}

/** Runs work that the library may refuse as bad input, and marks the field that it blames. */
function unlessRefused<Value>(form: Form, work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    const key = keyOf(error);
    if (key === undefined) throw error;
    form.refuse(...remedyFor(key, form.fields));
    return undefined;
  }
}

function lawOf(form: Form, usual: Numbers, top: number | undefined): Law | undefined {
  if (form.text("kind") === "mark") return top === undefined ? undefined : lawOfMarks(top, usual);
  if (new Set(usual).size > 1) return unlessRefused(form, () => lawOfPrices(usual));
  form.refuse("distribution", "Give at least two different ones, to show how much they vary.");
  return undefined;
}

function sized(form: Form, wishes: Wishes, listings: Numbers): Plan {
  const { used, ...sizes } = sizesFor(wishes, listings.length);
  if (used < listings.length) {
    const which = used === 0 ? "None of them can be used" : `Only the last ${count(used)} are used`;
    form.notes.past = { text: `${which}, since more would be too much work for this page.` };
  }
  return { ...wishes, ...sizes, past: listings.slice(listings.length - used), listings };
}

export function planOf(fields: Fields): Planned {
  const form = new Form(fields);
  const top = fields.kind === "mark" ? form.whole("top", 2, LARGEST_TOP, "") : undefined;
  const deadline = fields.when ? deadlineOf(form) : undefined;
  const [from, to] = fields.when ? [0, Infinity] : rangeOf(form);
  const most = Math.min(to ?? Infinity, 1e15);
  const goal = goalOf(form, most);
  const law = goal?.usual && lawOf(form, goal.usual, top);
  const choices = form.whole("choices", 1, most, SEEN) ?? 1;
  const listings = fields.goal === "scores" ? [] : (form.list("past") ?? []);
  const [back, refusal, amounts] = [backOf(form, most), refusalOf(form), amountsOf(form, goal)];

  // Even someone who must choose can end with nobody, if the pool ends early or all say no.
  const isUncertain = from !== to || mayBeRefused({ refusal });
  const missing = neededBy(fields, isUncertain).filter(([field]) => form.text(field) === "");
  const { notes, tables, units } = form;
  const isBlocked = missing.length > 0 || Object.values(notes).some(({ blocks }) => blocks);
  if (isBlocked || !goal || from === undefined || to === undefined)
    return { plan: undefined, notes, tables, missing, listings };

  const must = fields.must !== "";
  const isPenalty = must && isUncertain && amounts.fallback === undefined;
  const wishes: Wishes = {
    role: fields.role,
    units,
    from,
    to,
    deadline,
    goal,
    law,
    prefer: fields.prefer === "higher" ? "higher" : "lower",
    choices,
    must,
    refusal,
    ...back,
    ...amounts,
    ...(isPenalty && { fallback: penaltyOf(goal, form) }),
    isPenalty,
  };
  const plan = unlessRefused(form, () => sized(form, wishes, listings));
  return { plan, notes, tables, missing, listings };
}

export function refused(planned: Planned, field: Field, note: Note): Planned {
  const notes = { ...planned.notes, [field]: { ...note, blocks: true } };
  return { ...planned, plan: undefined, notes };
}

/** Withdraws a plan that the search so far contradicts, and marks the answer that it contradicts. */
export function checkedAgainst(state: State, planned: Planned): Planned {
  if (!planned.plan) return planned;
  const { choices, deadline, units } = planned.plan;
  const { entries } = state;
  const chosen = positionsOf(state, "accepted").length;
  if (chosen > choices)
    return refused(planned, "choices", {
      text: `You have ${counted(choices, "place")}, but ${count(chosen)} are noted as chosen. Raise this number, or edit one of them.`,
    });
  const { top } = units;
  const stray = top ? entries.findIndex(({ score }) => !isOnScale(score, top)) : -1;
  if (stray >= 0)
    return refused(planned, "top", {
      text: `No. ${count(stray + 1)} has ${exactly(entries[stray].score)}, which is not on this scale. Change the scale, or edit that mark.`,
    });
  const first = entries.find(({ date }) => date !== "")?.date;
  if (deadline && first !== undefined && first < deadline.began)
    return refused(planned, "began", {
      text: `The first one came earlier, on ${longDate(first)}.`,
      answers: [{ label: "Begin on that date", changes: { began: first } }],
    });
  return planned;
}
