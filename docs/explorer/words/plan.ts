// What the page says about a plan: its assumptions and its odds.
import { isDate, longDate } from "../model/dates.js";
import {
  abridged,
  bestOf,
  count,
  counted,
  exactly,
  percent,
  roughly,
  share,
} from "../model/format.js";
import { mayBeRefused, type Plan } from "../model/plan.js";
import { learns } from "../model/scenario.js";
import type { State } from "../model/state.js";
import type { Report } from "../work/report.js";
import { roleOf } from "./roles.js";
import { realTermsOf, termsOf } from "./terms.js";

function aboutTime({ from, to, deadline }: Plan): string {
  if (!deadline)
    return `You will see ${from === to ? count(to) : `${count(from)} to ${count(to)}`}`;
  return `You have from ${longDate(deadline.began)} to ${longDate(deadline.ends)}, and expect about ${Number((7 * deadline.perDay).toPrecision(3))} a week`;
}

function aboutGoingBack({ recall, stay, deadline }: Plan): string {
  if (stay === "all") return "You can go back to any of them.";
  if (stay !== undefined)
    return `You can go back to one until it goes, after about ${counted(stay, deadline ? "day" : "viewing")}.`;
  if (recall > 0)
    return `You can go back to the ${recall > 1 ? count(recall) : "one"} before the latest.`;
  return deadline ? "You cannot go back to an earlier day." : "You cannot go back.";
}

function aboutPast({ past: { length }, listings: { length: listings } }: Plan): string {
  if (length === listings)
    return `The market has not moved since your ${counted(length, "old listing")}.`;
  if (length === 0) return "None of your old listings could be used.";
  return `The market has not moved since the last ${count(length)} of your ${count(listings)} old listings, which are all that could be used.`;
}

function aboutLearning(plan: Plan): string {
  if (plan.units.top)
    return "Every mark starts out as likely as any other, and the page learns from those that you give.";
  if (!plan.law) return "";
  if (!learns(plan))
    return "With several to choose and going back, the page trusts those as they are.";
  return `Those are only a sample, so the page learns ${plan.deadline ? "their level, their spread and how many come" : "their level and their spread"} from what you see.`;
}

/** A stored search in a few words. */
export function nameOfSearch({ fields, entries, at }: State): string {
  const { when, deadline, n, to, name } = fields;
  const range = [n, to].filter((text) => text !== "").join(" to ");
  const size = when
    ? isDate(deadline) && ` until ${longDate(deadline)}`
    : range && ` of ${abridged(range)}`;
  const own = name.trim() === "" ? `your search${size || ""}` : `“${abridged(name.trim())}”`;
  const changed = at
    ? `, changed ${new Date(at).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}`
    : "";
  return `${own}${entries.length > 0 ? `, with ${count(entries.length)} seen` : ""}${changed}`;
}

export function assumptionsOf(plan: Plan): string {
  const { goal, prefer, choices, must, listings, refusal, cost, fallback } = plan;
  const unit = goal.usual ? plan.units.sign : "";
  const wanted = goal.d
    ? choices > 1
      ? `as many of the best ${count(goal.d)} as you can`
      : bestOf(goal.d)
    : goal.payoffs
      ? "the most points"
      : plan.units.top
        ? `the best mark out of ${plan.units.top} that you can get`
        : `the best that you can get, knowing ${count(goal.usual?.length ?? 0)} usual numbers`;
  return [
    `${aboutTime(plan)}, in no special order.`,
    choices > 1 ? `You choose ${count(choices)}, and want ${wanted}.` : `You want ${wanted}.`,
    aboutLearning(plan),
    `A ${prefer} number is better.`,
    must && (choices > 1 ? "You must fill every place." : "You must end up with one."),
    listings.length > 0 && aboutPast(plan),
    mayBeRefused(plan) && `${share(refusal)} of them would ${roleOf(plan).fail}.`,
    aboutGoingBack(plan),
    plan.daily > 0 && `Each day costs ${roughly(plan.daily, unit)}.`,
    Number(cost) > 0 && `Seeing one costs ${exactly(cost, unit)}.`,
    fallback !== undefined &&
      !plan.isPenalty &&
      `Ending with ${roleOf(plan).nothing} counts as ${exactly(fallback, unit)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * Whether the plan cannot miss the best d. Six digits round a tiny risk away, so this is read from
 * the plan.
 */
function isSure(plan: Plan): boolean {
  const {
    from,
    to,
    goal: { d = 0 },
    recall,
  } = plan;
  return (
    !mayBeRefused(plan) &&
    from > 0 &&
    (d >= to || (from === to && (recall + d >= to || plan.stay === "all")))
  );
}

function endingShort(plan: Plan, short: number): string {
  const { from, to, choices, must, goal } = plan;
  const what = choices > 1 ? `with fewer than ${count(choices)}` : `with ${roleOf(plan).nothing}`;
  if (must && from === to && !mayBeRefused(plan))
    return choices > 1 ? "You are sure to fill every place." : "You are sure to end up with one.";
  const remedy = plan.isPenalty
    ? "say that ending with nobody is worse"
    : goal.usual
      ? "say that it is worth less to you"
      : "change your answers to say that you must end up with someone";
  const hint =
    (must && !plan.isPenalty && !goal.usual) || short < 0.015
      ? ""
      : ` If that will not do, ${remedy}.`;
  return `The chance of ending ${what} is ${percent(short)}.${hint}`;
}

/** The odds of the whole search, before anyone is seen. */
export function oddsOf(plan: Plan, { value, withoutPast, outcomes, words }: Report): string[] {
  const isPrice = plan.goal.usual !== undefined;
  const real = realTermsOf(plan);
  const earned =
    (plan.isPenalty || (isPrice && plan.fallback !== undefined)) && outcomes
      ? real.apart(value, outcomes.unused)
      : undefined;
  const { caption, isChance, show } = earned === undefined ? termsOf(plan) : real;
  const sure = isChance && isSure(plan);
  const main = `${caption}: ${sure ? "100%" : show(earned ?? value)}.`;
  return [
    main,
    ...(withoutPast === undefined || sure || plan.isPenalty
      ? []
      : [`Without your old listings it would be ${show(withoutPast)}.`]),
    ...(outcomes && !sure ? [endingShort(plan, outcomes.short)] : []),
    ...(words ? [`The rule: ${words.replace(/ For a choice left unused.*/, "")}`] : []),
    isPrice
      ? "These odds are for a market that is just as your usual numbers suggest, and stays so."
      : "These odds do not hold if the market is rising or falling. Where many numbers are equal, they are only a guide.",
  ];
}
