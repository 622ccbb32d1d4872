// The answer to "do I take this one?", written from the library's fields.
import { Decimal } from "decimal.js";
import { count, exactly, listed, ordinal } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import { positionsOf, type State } from "../model/state.js";
import type { Step } from "../work/jobs.js";
import { bestOf, hasCost, mayBeRefused, termsOf } from "./terms.js";

export interface Card {
  readonly tone: "take" | "wait" | "done";
  readonly headline: string;
  readonly lines: readonly string[];
  /** The moves with their values, and what those are. */
  readonly odds?: {
    readonly caption: string;
    readonly rows: readonly (readonly [move: string, value: string])[];
  };
  /** The candidate whose answer can be recorded. */
  readonly position?: number;
}

/** A search as it stands. `plan` is for the size that the pool is now known to have. */
export interface Situation {
  readonly plan: Plan;
  readonly state: State;
  readonly left: number;
}

const nameOf = ({ plan, state }: Situation, position: number): string =>
  `no. ${count(position)} (${exactly(state.entries[position - 1].score, plan.unit)})`;

const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** How many of `scores` are better than the candidate at a position, and how many equal. */
function standingOf(
  { plan, state }: Situation,
  position: number,
  scores: readonly string[],
): [better: number, equal: number] {
  const own = new Decimal(state.entries[position - 1].score);
  const signs = scores.map((score) => own.cmp(score) * (plan.prefer === "lower" ? 1 : -1));
  return [signs.filter((sign) => sign > 0).length, signs.filter((sign) => sign === 0).length];
}

const scoresOf = ({ state }: Situation): string[] => state.entries.map(({ score }) => score);

function placeOf(situation: Situation, position: number): string {
  const { plan, state } = situation;
  const [better, equal] = standingOf(situation, position, scoresOf(situation));
  const place = `${equal > 1 ? "joint" : "the"} ${better > 0 ? `${ordinal(better + 1)} ` : ""}best`;
  const { length } = state.entries;
  const among =
    length === 1 ? "the first that you have seen" : `${place} of the ${count(length)} so far`;
  const joint = equal > 1 ? " Equal numbers share a place." : "";
  const [betterOld] = standingOf(situation, position, plan.past);
  const old =
    plan.past.length > 0
      ? ` Of your old listings, ${betterOld === 0 ? "none" : count(betterOld)} ${betterOld > 1 ? "were" : "was"} better.`
      : "";
  return `${capital(nameOf(situation, position))} is ${among}.${joint}${old}`;
}

function chosenLine(situation: Situation): string[] {
  const { state, left } = situation;
  const chosen = positionsOf(state, "accepted").map((position) => nameOf(situation, position));
  if (chosen.length === 0) return left > 1 ? [`You have ${count(left)} places to fill.`] : [];
  const open =
    left > 0
      ? ` That fills ${count(chosen.length)} of your ${count(chosen.length + left)} places, and leaves ${count(left)}.`
      : "";
  return [`You chose ${listed(chosen)}.${open}`];
}

export function doneCard(situation: Situation): Card {
  return { tone: "done", headline: "Your search is done", lines: chosenLine(situation) };
}

/** How many can still come, at most. */
const toCome = ({ plan, state }: Situation): number =>
  state.ending ? 0 : plan.to - state.entries.length;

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
  if (!isChance && (plan.fallback !== undefined || (action === "stop" && onward !== undefined)))
    rows.push(["If you stop now", show(stop)]);
  const refusals = mayBeRefused(plan) ? ", allowing for being turned down" : "";
  return rows.length > 0 ? { caption: `${caption}${refusals}:`, rows } : undefined;
}

function whyForced({ plan, left }: Situation): string {
  const few =
    left > 1 || plan.choices > 1
      ? "Too few are left to fill your places otherwise"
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
  if (position !== undefined && position > seen - plan.recall)
    return [`You can still go back to no. ${count(position)} after the next one.`];
  if (position !== undefined && toCome(situation) < left)
    return [
      "If you pass, too few are left to fill every place. If you must fill them, take this one.",
    ];
  return seen >= plan.from && toCome(situation) > 0
    ? ["There may be no next one, and the odds allow for that."]
    : [];
}

export function adviceCard(situation: Situation, step: Step): Card {
  const { entries } = situation.state;
  const { action, position, forced } = step;
  const seen = entries.length;
  const latest = entries.at(-1)?.answer;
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
    ...(seen > 0 && { odds: oddsOf(situation, step) }),
    position,
  });
  if (action === "stop") return card(stopping(situation, step));
  if (action === "offer") {
    const headline = position === seen ? "Take this one" : `Go back to no. ${count(position ?? 0)}`;
    return card({ tone: "take", headline, lines: forced ? [whyForced(situation)] : [] });
  }
  if (seen === 0)
    return card({
      tone: "wait",
      headline: "Ready",
      lines: ["Type in the first one when you see it."],
    });
  return card({ tone: "wait", headline: "Keep looking", lines: goingOn(situation, step) });
}
