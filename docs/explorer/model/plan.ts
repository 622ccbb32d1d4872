// Turns the answers into a plan.
import { Decimal } from "decimal.js";
import { amountsOf, backOf, deadlineOf, goalOf, rangeOf, SEEN } from "./answers.js";
import type { Deadline } from "./calendar.js";
import { Form, type Note } from "./form.js";
import { count, share } from "./format.js";
import { readChance } from "./reading.js";
import { type Sizes, sizesFor } from "./size.js";
import { currencyIn, type Numbers } from "./spelling.js";
import type { Field, Fields } from "./state.js";

export type Goal =
  | { readonly d: number; readonly payoffs?: undefined; readonly distribution?: undefined }
  | { readonly payoffs: Numbers; readonly d?: undefined; readonly distribution?: undefined }
  | { readonly distribution: Numbers; readonly d?: undefined; readonly payoffs?: undefined };

/** A search as the person described it. With a deadline, any number from 0 can come. */
export interface Wishes {
  readonly from: number;
  readonly to: number;
  readonly deadline: Deadline | undefined;
  readonly goal: Goal;
  readonly prefer: "higher" | "lower";
  readonly choices: number;
  readonly must: boolean;
  readonly refusal: string;
  readonly recall: number;
  /** For how many days or viewings an earlier one stays, on average, if they leave by chance. "all" if they never do. */
  readonly stay: number | "all" | undefined;
  readonly cost: string;
  /** What each day costs. */
  readonly daily: string;
  readonly fallback: string | undefined;
  /** Whether the fallback is the page's own measure of how bad ending with nobody is. */
  readonly isPenalty: boolean;
  readonly unit: string;
}

export interface Plan extends Wishes, Omit<Sizes, "used"> {
  /** The old listings that are used, and all that were given. */
  readonly past: Numbers;
  readonly listings: Numbers;
  /** What the marks are out of, where the page counts them in place of their ranks. */
  readonly scale?: number;
}

export interface Planned {
  readonly plan: Plan | undefined;
  readonly notes: Partial<Record<Field, Note>>;
  /** What the person has yet to say. */
  readonly missing: readonly (readonly [field: Field, words: string])[];
  /** Every old listing that was read. */
  readonly listings: Numbers;
}

/** Ending with nobody is worse than the worst candidate by this many times the gap from worst to best. */
const BADNESS: Partial<Record<string, number>> = { bad: 1, "": 5, disaster: 50 };

/** Whether even someone who must choose can end with nobody. */
export function isUncertain({
  from,
  to,
  refusal,
}: Pick<Wishes, "from" | "to" | "refusal">): boolean {
  return from < to || mayBeRefused({ refusal });
}

/** In points, and never in money: an amount of that must come from the person. */
export function penaltyFor(points: Numbers, badness: string): string {
  const [worst, best] = [Decimal.min(0, ...points), Decimal.max(0, ...points)];
  return worst.minus(best.minus(worst).times(BADNESS[badness] ?? 0)).toFixed();
}

function withPenalty(wishes: Omit<Wishes, "isPenalty">, badness: string): Wishes {
  const { must, fallback, goal } = wishes;
  const isPenalty = must && fallback === undefined && isUncertain(wishes);
  return {
    ...wishes,
    isPenalty,
    fallback: isPenalty ? penaltyFor(goal.payoffs ?? ["1"], badness) : fallback,
  };
}

/** What the three questions need, and what else the answers call for. */
function neededBy({ when, goal, back }: Fields): (readonly [Field, string])[] {
  const detail: Partial<Record<string, [Field, string]>> = {
    top: ["d", "how many count as the best"],
    payoffs: ["payoffs", "the points for each place"],
    scores: ["distribution", "the usual prices or scores"],
  };
  const needed: [Field, string][] = when
    ? [
        ["days", "how many days you have"],
        ["rate", "how many come"],
      ]
    : [["n", "how many you will see"]];
  needed.push(detail[goal] ?? ["goal", "what you want"], ["prefer", "which way is better"]);
  if (back === "leave") needed.push(["stay", "how long one stays"]);
  if (back === "few") needed.push(["recall", "how many you can go back"]);
  return needed;
}

export function planOf(fields: Fields): Planned {
  const form = new Form(fields);
  const onScores = fields.goal === "scores";
  const unit =
    form.text("unit").slice(0, 4) || currencyIn(onScores ? fields.distribution : fields.past);
  const deadline = fields.when ? deadlineOf(form) : undefined;
  const [from, to] = fields.when ? [deadline && 0, Infinity] : rangeOf(form);
  const most = Math.min(to ?? Infinity, 1e15);
  const goal = goalOf(form, most, unit);
  const choices = form.whole("choices", 1, most, SEEN) ?? 1;
  const listings = onScores ? [] : (form.numbers("past", unit) ?? []);
  const back = backOf(form, most, listings.length > 0);
  const refusal =
    form.read(
      "refusal",
      readChance,
      (chance) => `Read as ${share(chance)}.`,
      (chance) => ({ label: share(chance), text: share(chance) }),
    ) ?? "0";
  const amounts = amountsOf(form, goal, unit);

  const needed = neededBy(fields);
  if (onScores && from !== undefined && to !== undefined && isUncertain({ from, to, refusal }))
    needed.push(["fallback", "what ending with nothing is worth"]);
  const missing = needed.filter(([field]) => form.text(field) === "");
  const { notes } = form;
  const isBlocked = missing.length > 0 || Object.values(notes).some(({ blocks }) => blocks);
  if (isBlocked || !goal || from === undefined || to === undefined)
    return { plan: undefined, notes, missing, listings };
  const prefer = fields.prefer === "higher" ? "higher" : "lower";
  const wishes = withPenalty(
    {
      from,
      to,
      deadline,
      goal,
      prefer,
      choices,
      must: fields.must !== "",
      refusal,
      unit,
      ...back,
      ...amounts,
    },
    fields.nobody,
  );
  const { used, ...sizes } = sizesFor(wishes, listings.length);
  if (used < listings.length) {
    const which = used === 0 ? "None of them can be used" : `Only the last ${count(used)} are used`;
    notes.past = {
      text: `${notes.past?.text ?? ""} ${which}, since more would be too much work for this page.`,
    };
  }
  const past = listings.slice(listings.length - used);
  return {
    plan: { ...wishes, ...sizes, past, listings },
    notes,
    missing,
    listings,
  };
}

export function mayBeRefused({ refusal }: Pick<Wishes, "refusal">): boolean {
  return parseFloat(refusal) !== 0;
}
