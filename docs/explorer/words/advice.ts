// The answer to "do I take this one?", written from the library's fields.
import { bestOf, count } from "../model/format.js";
import { mayBeRefused } from "../model/plan.js";
import { positionsOf } from "../model/state.js";
import type { Step } from "../work/jobs.js";
import { doubtsInWords } from "./doubts.js";
import { chosenLine, placeOf, scoresOf, type Situation, standingOf, toCome } from "./situation.js";
import { hasCost, termsOf } from "./terms.js";
import { untilWhen } from "./until.js";

export interface Card {
  readonly tone: "take" | "wait" | "done";
  readonly headline: string;
  readonly lines: readonly string[];
  /** Signs that the advice rests on a wrong picture of the search. */
  readonly doubts?: readonly string[];
  /** What to do after passing. */
  readonly ifPassed?: string;
  /** The moves with their values, and what those are. */
  readonly odds?: {
    readonly caption: string;
    readonly rows: readonly (readonly [move: string, value: string])[];
  };
  /** The candidate whose answer can be recorded. */
  readonly position?: number;
}

export function doneCard(situation: Situation): Card {
  return { tone: "done", headline: "Your search is done", lines: chosenLine(situation) };
}

/** The card of a search that has run past its plan, if it has. */
export function overrunCard({
  plan: { deadline, to },
  state: { entries, day },
}: Situation): Card | undefined {
  if (deadline ? day <= deadline.days : entries.length <= to) return undefined;
  const line = deadline
    ? `Your deadline was day ${count(deadline.days)}, and this is day ${count(day)}. Say below how many more days you have.`
    : `You planned to see at most ${count(to)}, and have now seen ${count(entries.length)}. Say below how many more you expect.`;
  return { tone: "wait", headline: "How many more?", lines: [line] };
}

function oddsOf(
  situation: Situation,
  { action, position, offer, onward, stop }: Step,
): Card["odds"] {
  const { plan, left } = situation;
  const { caption, isChance, show } = termsOf(plan, left);
  const isClose = (more: number): boolean =>
    offer !== undefined && onward !== undefined && show(offer, more) === show(onward, more);
  const more = isClose(0) && !isClose(1) ? 1 : 0;
  const rows: [string, string][] = [];
  if (position !== undefined && offer !== undefined) {
    const rank = 1 + standingOf(situation, position, scoresOf(situation))[0];
    const { d = 0 } = plan.goal;
    const isSure = rank + toCome(situation) <= d && !mayBeRefused(plan);
    const known = !isChance ? undefined : isSure ? "certain" : rank > d ? "none" : undefined;
    rows.push([`If you go for no. ${count(position)}`, known ?? show(offer, more)]);
  }
  if (onward !== undefined) rows.push(["If you keep looking", show(onward, more)]);
  if (
    !isChance &&
    stop !== undefined &&
    !plan.isPenalty &&
    (plan.fallback !== undefined || (action === "stop" && onward !== undefined))
  )
    rows.push(["If you stop now", show(stop)]);
  const refusals = mayBeRefused(plan) ? ", allowing for being turned down" : "";
  return rows.length > 0 ? { caption: `${caption}${refusals}:`, rows } : undefined;
}

function whyForced({ plan, left }: Situation): string {
  const few =
    left > 1 || plan.choices > 1
      ? "Too few are left to fill your places otherwise"
      : plan.deadline
        ? "This is your last day"
        : "No more are coming";
  return plan.must
    ? `${few}, and you said that you must end up with someone.`
    : `${few}, and you gave nothing to fall back on.`;
}

function stopping(
  situation: Situation,
  { position, onward }: Step,
): Omit<Card, "odds" | "position"> {
  const { plan, state, left } = situation;
  const nobody =
    positionsOf(state, "accepted").length > 0
      ? `${count(left)} ${left > 1 ? "places" : "place"} open`
      : "nobody";
  if (onward !== undefined) {
    const lines = [
      hasCost(plan)
        ? "Looking on would cost more than it is likely to gain."
        : "Nobody to come is likely to beat what you can fall back on.",
    ];
    if (plan.goal.distribution && plan.fallback === undefined)
      lines.push(
        "This assumes that you can get the worst of the usual numbers elsewhere. If not, say that you must end up with someone.",
      );
    return { tone: "done", headline: "Stop looking", lines };
  }
  if (plan.deadline)
    return {
      tone: "wait",
      headline: "Nothing worth taking yet",
      lines: [
        `This is your last day. Add any that still come, or you end with ${nobody}.${position === undefined ? "" : ` If that is worse, take no. ${count(position)}.`}`,
      ],
    };
  if (position === undefined)
    return {
      tone: "done",
      headline: "Your search is over",
      lines: [`No more are coming, so it ends with ${nobody}.`],
    };
  const { d } = plan.goal;
  const isMiss = d !== undefined && Number(plan.fallback ?? 0) === 0;
  return {
    tone: "wait",
    headline: isMiss ? `Not ${bestOf(d)}` : "No better than choosing nobody",
    lines: [
      `No more are coming. If you pass, you end with ${nobody}.${isMiss ? ` If that is worse, take no. ${count(position)}.` : ""}`,
    ],
  };
}

function goingOn(situation: Situation, { position }: Step): string[] {
  const { plan, state, left } = situation;
  const seen = state.entries.length;
  if (position !== undefined && plan.stay !== undefined)
    return [
      `You can go back to no. ${count(position)}${plan.stay === "all" ? " later" : " until it goes. If it does, mark it as gone"}.`,
    ];
  if (position !== undefined && position > seen - plan.recall)
    return [`You can still go back to no. ${count(position)} after the next one.`];
  if (position !== undefined && toCome(situation) < left)
    return [
      "If you pass, too few are left to fill every place. If you must fill them, take this one.",
    ];
  return !plan.deadline && seen >= plan.from && toCome(situation) > 0
    ? ["There may be no next one, and the odds allow for that."]
    : [];
}

export function adviceCard(situation: Situation, step: Step): Card {
  const { plan } = situation;
  const { entries, day } = situation.state;
  const { action, position, forced } = step;
  const seen = entries.length;
  const isFresh = !plan.deadline || entries.at(-1)?.day === day;
  const latest = isFresh ? entries.at(-1)?.answer : undefined;
  const facts = [
    ...(latest === "refused" ? [`No. ${count(seen)} turned you down.`] : []),
    ...(latest === "" && position !== undefined && position !== seen
      ? [placeOf(situation, seen)]
      : []),
    ...(position === undefined ? [] : [placeOf(situation, position)]),
  ];
  const card = (own: Omit<Card, "odds" | "position">): Card => ({
    ...own,
    lines: [...facts, ...own.lines, ...chosenLine(situation)],
    ...((seen > 0 || day > 1) && { odds: oddsOf(situation, step) }),
    position,
    doubts: doubtsInWords(step.doubts, plan, situation.state),
    ifPassed:
      toCome(situation) === 0
        ? ""
        : `If you passed, just add the next one${plan.deadline ? ", or go to the next day" : ""}.`,
  });
  if (action === "stop") return card(stopping(situation, step));
  if (action === "offer") {
    const headline =
      position === seen && isFresh
        ? "Take this one"
        : `${plan.deadline && entries[(position ?? 1) - 1].day === day ? "Take" : "Go back to"} no. ${count(position ?? 0)}`;
    return card({ tone: "take", headline, lines: forced ? [whyForced(situation)] : [] });
  }
  if (seen === 0 && day === 1)
    return card({
      tone: "wait",
      headline: "Ready",
      lines: ["Type in the first one when you see it."],
    });
  return card({
    tone: "wait",
    headline: "Keep looking",
    lines: [...untilWhen(plan, situation.state, step.outlook), ...goingOn(situation, step)],
  });
}
