// What the page says about a plan: its assumptions, its odds, and why it cannot be worked out.
import { count, exactly, percent, share } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import type { Field } from "../model/state.js";
import type { Report } from "../work/report.js";
import { bestOf, hasCost, mayBeRefused, termsOf } from "./terms.js";

export function assumptionsOf(plan: Plan): string {
  const { from, to, goal, prefer, choices, must, past, refusal, recall, cost, fallback } = plan;
  const unit = goal.distribution ? plan.unit : "";
  const wanted = goal.d
    ? choices > 1
      ? `as many of the best ${count(goal.d)} as you can`
      : bestOf(goal.d)
    : goal.payoffs
      ? "the most points"
      : `the best that you can get, knowing ${count(goal.distribution?.length ?? 0)} usual numbers`;
  return [
    `You will see ${from === to ? count(to) : `${count(from)} to ${count(to)}`}, in no special order.`,
    choices > 1 ? `You choose ${count(choices)}, and want ${wanted}.` : `You want ${wanted}.`,
    `A ${prefer} number is better.`,
    must && (choices > 1 ? "You must fill every place." : "You must end up with one."),
    past.length > 0 && `The market has not moved since your ${count(past.length)} old listings.`,
    mayBeRefused(plan) && `${share(refusal)} of them would turn you down.`,
    recall > 0
      ? `You can go back to the ${recall > 1 ? `${count(recall)} ` : "one "}before the latest.`
      : "You cannot go back.",
    hasCost(plan) && `Seeing one costs ${exactly(cost, unit)}.`,
    fallback !== undefined && `Choosing nobody counts as ${exactly(fallback, unit)}.`,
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
  return !mayBeRefused(plan) && from > 0 && (d >= to || (from === to && recall + d >= to));
}

function endingShort(plan: Plan, short: number): string {
  const { from, to, choices, must, goal, fallback } = plan;
  const what = choices > 1 ? `with fewer than ${count(choices)}` : "with nobody";
  const alwaysTakes = must || (goal.distribution && fallback === undefined && short === 0);
  if (alwaysTakes && from === to && !mayBeRefused(plan))
    return choices > 1 ? "You are sure to fill every place." : "You are sure to end up with one.";
  const hint =
    must || short < 0.005
      ? ""
      : " If that will not do, change your answers to say that you must end up with someone.";
  return `The chance of ending ${what} is ${percent(short)}.${hint}`;
}

/** The odds of the whole search, before anyone is seen. */
export function oddsOf(plan: Plan, { value, withoutPast, outcomes }: Report): string[] {
  const { caption, isChance, show } = termsOf(plan, plan.choices);
  const sure = isChance && isSure(plan);
  return [
    `${caption.replace(" still to choose", "")}: ${sure ? "100%" : show(value)}.`,
    ...(withoutPast === undefined || sure
      ? []
      : [`Without your old listings it would be ${show(withoutPast)}.`]),
    ...(outcomes && !sure ? [endingShort(plan, outcomes.short)] : []),
    `These odds do not hold if the market is rising or falling.${plan.goal.distribution ? "" : " Where many numbers are equal, they are only a guide."}`,
  ];
}

const TOO_MUCH = "This search is too large to work out.";

/** The field to mark and its remedy, for the option that the library blames. */
export function remedyFor(key: string): [Field, string] {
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
    fallback: ["fallback", "This number has too many digits. Round it."],
    refusal: ["refusal", "This number has too many digits. Round it."],
  };
  return remedies[key] ?? ["n", `${TOO_MUCH} Lower how many you will see.`];
}
