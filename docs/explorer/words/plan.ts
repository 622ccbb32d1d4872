// What the page says about a plan: its assumptions, its odds, and why it cannot be worked out.
import { abridged, bestOf, count, counted, exactly, percent, share } from "../model/format.js";
import { mayBeRefused, type Plan } from "../model/plan.js";
import { scenarioOf } from "../model/scenario.js";
import type { Field, Fields, State } from "../model/state.js";
import type { Report } from "../work/report.js";
import { realTermsOf, termsOf } from "./terms.js";

function aboutTime({ from, to, deadline }: Plan): string {
  if (!deadline)
    return `You will see ${from === to ? count(to) : `${count(from)} to ${count(to)}`}`;
  return `You have ${counted(deadline.days, "day")}, and expect about ${Number((7 * deadline.perDay).toPrecision(3))} a week`;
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

/** A stored search in a few words. */
export function nameOfSearch({ fields: { when, days, n, to, name }, entries, at }: State): string {
  const size = when
    ? days && `${days}${/\d$/.test(days) ? " days" : ""}`
    : [n, to].filter((text) => text !== "").join(" to ");
  const own =
    name.trim() === ""
      ? `your search${size && ` of ${abridged(size)}`}`
      : `“${abridged(name.trim())}”`;
  const changed = at
    ? `, changed ${new Date(at).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}`
    : "";
  return `${own}${entries.length > 0 ? `, with ${count(entries.length)} seen` : ""}${changed}`;
}

export function assumptionsOf(plan: Plan): string {
  const { goal, prefer, choices, must, listings, refusal, cost, fallback } = plan;
  const unit = goal.distribution ? plan.unit : "";
  const wanted = goal.d
    ? choices > 1
      ? `as many of the best ${count(goal.d)} as you can`
      : bestOf(goal.d)
    : goal.payoffs
      ? "the most points"
      : `the best that you can get, knowing ${count(goal.distribution?.length ?? 0)} usual numbers`;
  return [
    `${aboutTime(plan)}, in no special order.`,
    choices > 1 ? `You choose ${count(choices)}, and want ${wanted}.` : `You want ${wanted}.`,
    scenarioOf(plan).meanError !== undefined &&
      "Those are only a sample, and the page learns the level of the market from what you see.",
    `A ${prefer} number is better.`,
    must && (choices > 1 ? "You must fill every place." : "You must end up with one."),
    listings.length > 0 && aboutPast(plan),
    mayBeRefused(plan) && `${share(refusal)} of them would turn you down.`,
    aboutGoingBack(plan),
    Number(plan.daily) > 0 && `Each day costs ${exactly(plan.daily, unit)}.`,
    Number(cost) > 0 && `Seeing one costs ${exactly(cost, unit)}.`,
    fallback !== undefined &&
      !plan.isPenalty &&
      `Choosing nobody counts as ${exactly(fallback, unit)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Whether the plan cannot miss the best d. Six digits round a tiny risk away, so this is read from the plan. */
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
  const { from, to, choices, must, goal, fallback } = plan;
  const what = choices > 1 ? `with fewer than ${count(choices)}` : "with nobody";
  const alwaysTakes = must || (goal.distribution && fallback === undefined);
  if (alwaysTakes && from === to && !mayBeRefused(plan))
    return choices > 1 ? "You are sure to fill every place." : "You are sure to end up with one.";
  const remedy = plan.isPenalty
    ? "say that ending with nobody is worse"
    : goal.distribution
      ? "say that it is worth less to you"
      : "change your answers to say that you must end up with someone";
  const hint =
    (must && !plan.isPenalty && !goal.distribution) || short < 0.015
      ? ""
      : ` If that will not do, ${remedy}.`;
  return `The chance of ending ${what} is ${percent(short)}.${hint}`;
}

/** The odds of the whole search, before anyone is seen. */
export function oddsOf(plan: Plan, { value, withoutPast, outcomes, words }: Report): string[] {
  const isPrice = plan.goal.distribution !== undefined;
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
    `These odds do not hold if the market is rising or falling.${isPrice ? "" : " Where many numbers are equal, they are only a guide."}`,
  ];
}

const TOO_MUCH = "This search is too large to work out.";

/** The field to mark and its remedy, for the option that the library blames. */
export function remedyFor(key: string, { when }: Fields): [Field, string] {
  const remedies: Partial<Record<string, [Field, string]>> = {
    recall: [
      "recall",
      `${TOO_MUCH} Go back fewer, or lower how many you will see or how many count as the best.`,
    ],
    d: ["d", `${TOO_MUCH} Let fewer count as the best.`],
    choices: ["choices", `${TOO_MUCH} Choose fewer, or lower how many you will see.`],
    past: ["past", `${TOO_MUCH} Give fewer old listings.`],
    payoffs: ["payoffs", `${TOO_MUCH} Give points to fewer places, with fewer digits.`],
    distribution: ["distribution", `${TOO_MUCH} Give fewer numbers, with fewer digits.`],
    cost: ["cost", "This number has too many digits. Round it."],
    fallback: ["fallback", "This number is too far from your other ones, or has too many digits."],
    roundCost: ["daily", "This number has too many digits. Round it."],
    shortlist: ["choices", `${TOO_MUCH} Choose fewer, or say that you cannot go back.`],
    refusal: ["refusal", "This number has too many digits. Round it."],
  };
  const size: [Field, string] = when
    ? ["rate", `${TOO_MUCH} Expect fewer, or choose fewer.`]
    : ["n", `${TOO_MUCH} Lower how many you will see.`];
  return remedies[key] ?? size;
}
