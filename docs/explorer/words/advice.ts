// The answer to "do I take this one?", written from the library's fields.
import { maxOf, minOf } from "../../../src/arithmetic/lists.js";
import { dayOf } from "../model/calendar.js";
import { longDate } from "../model/dates.js";
import { bestOf, capital, count, exactly } from "../model/format.js";
import { sideOf } from "../model/plan.js";
import { type Situation, withinReach } from "../model/scenario.js";
import { positionsOf } from "../model/state.js";
import type { Step } from "../work/advice.js";
import { doubtsInWords } from "./doubts.js";
import { aboutMarket, whyBeyond } from "./market.js";
import { asSentence, ifItFails, todaysNumber } from "./number.js";
import { type Odds, oddsOfMoves, riskOf } from "./odds.js";
import { roleOf } from "./roles.js";
import {
  chosenLine,
  isLate,
  nameOf,
  numbered,
  placeOf,
  scoreAt,
  shortfallOf,
  toCome,
} from "./situation.js";
import { hasCost } from "./terms.js";

export interface Card {
  readonly tone: "take" | "wait" | "done";
  readonly headline: string;
  /** Today's number, which stands under the headline. */
  readonly number?: string | undefined;
  readonly lines: readonly string[];
  /** Signs that the advice rests on a wrong picture of the search. */
  readonly doubts?: readonly string[];
  /** What to do after passing. */
  readonly ifPassed?: string;
  /** The moves with their values, and what those are. */
  readonly odds?: Odds | undefined;
  /** The candidate whose answer can be recorded. */
  readonly position?: number | undefined;
}

type Verdict = Pick<Card, "tone" | "headline" | "lines">;

export function doneCard(situation: Situation): Card {
  const { plan, state } = situation;
  const places = positionsOf(state, "accepted").map((position) => placeOf(situation, position));
  const why = plan.choices > 1 ? "Every place is filled" : "You needed only one";
  return {
    tone: "done",
    headline: roleOf(plan).done,
    lines: [
      ...chosenLine(situation),
      ...(state.entries.length > 1 ? places : []),
      `${why}, so there is nothing left to decide. If one falls through, edit it below to go on.`,
    ],
  };
}

/** The card of a search that has seen more than it planned to, if it has. */
export function overrunCard({ plan: { to }, state: { entries } }: Situation): Card | undefined {
  if (entries.length <= to) return undefined;
  const line = `You planned to see at most ${count(to)}, and have now seen ${count(entries.length)}. Say below how many more you expect.`;
  return { tone: "wait", headline: "How many more?", lines: [line] };
}

const noMore = ({ plan }: Situation): string =>
  plan.deadline ? "This is your last day" : "No more are coming";

const expiresToday = ({ state, today }: Situation, position: number): boolean =>
  state.entries[position - 1].expires === today;

/** Whether going on is sure to leave a place open, since too few are in hand or still to come. */
function wouldRunShort(situation: Situation): boolean {
  const { plan, state, left } = situation;
  const staying = withinReach(situation).filter(
    (own) => plan.stay !== undefined || own > state.entries.length - plan.recall,
  );
  return staying.length + toCome(situation) < left;
}

/** Whether the person has ruled out going on from here, by saying that they must fill every place. */
export const isForced = (situation: Situation, { action, forced }: Step): boolean =>
  action === "offer" &&
  situation.plan.must &&
  (forced || toCome(situation) === 0 || wouldRunShort(situation));

function whyTake(situation: Situation, step: Step): string {
  const { offer, onward } = step;
  const { plan, left } = situation;
  const isLast = toCome(situation) === 0 || !onward;
  if (isForced(situation, step)) {
    const few = isLast ? noMore(situation) : "Too few are left to fill your places otherwise";
    return `${few}, and you said that you must ${left > 1 ? "fill them all" : "end up with one"}.`;
  }
  if (isLast)
    return `${noMore(situation)}, and this is no worse than ending with ${shortfallOf(situation)}.`;
  if (expiresToday(situation, step.position ?? 0))
    return "It expires today, and on average waiting without it does no better. Today's number is stricter, since it is for one that you can hold while you wait.";
  const [now, later] = [offer?.unused ?? 0, onward.unused ?? 0];
  if (later - now >= 0.01)
    return `Settle now. A better one may come, but waiting has its risk: ${riskOf(situation, later)}.`;
  return `A better one may come, but on average waiting does no better${hasCost(plan) ? ", once its cost is counted" : ""}.`;
}

function taking(situation: Situation, step: Step, position: number): Verdict {
  const { plan, state, day } = situation;
  const { deadline } = plan;
  const isNewest = position === state.entries.length;
  const isPresent = deadline ? dayOf(deadline, state.entries[position - 1].date) >= day : isNewest;
  const { take } = roleOf(plan);
  const name = numbered(position);
  const named = isPresent || plan.role === "seller" ? take(name) : `Go back to ${name}`;
  return {
    tone: "take",
    headline: isPresent && isNewest ? take() : named,
    lines: [whyTake(situation, step)],
  };
}

function stopping(situation: Situation, { position, onward }: Step): Verdict {
  const { plan, left } = situation;
  const role = roleOf(plan);
  const nothing = left > 1 ? `${count(left)} places open` : shortfallOf(situation);
  if (onward !== undefined) {
    const why = hasCost(plan)
      ? "Going on would cost more than it is likely to gain."
      : "None to come is likely to beat what you can fall back on.";
    return { tone: "done", headline: role.stop, lines: [why] };
  }
  const { d } = plan.goal;
  const isMiss = d !== undefined && Number(plan.fallback ?? 0) === 0;
  const worth = exactly(plan.fallback ?? "0", plan.law ? plan.units.sign : "");
  const why =
    position === undefined
      ? []
      : isMiss
        ? [
            `${capital(numbered(position))} cannot be ${bestOf(d)}. If ending with ${nothing} is worse to you, ${role.verb} it all the same.`,
          ]
        : [
            `${capital(numbered(position))} is no better than ending with ${shortfallOf(situation)}, which counts as ${worth}.`,
          ];
  if (plan.deadline)
    return {
      tone: "wait",
      headline: "Your last day",
      lines: [...why, `Add any that still come today, or you end with ${nothing}.`],
    };
  if (position === undefined)
    return {
      tone: "done",
      headline: "Your search is over",
      lines: [`No more are coming and none is left in hand, so it ends with ${nothing}.`],
    };
  return {
    tone: "wait",
    headline: isMiss ? `Not ${bestOf(d)}` : "Not good enough",
    lines: [`No more are coming. If you pass, you end with ${nothing}.`, ...why],
  };
}

function aboutWaitingOn(situation: Situation, position: number): string[] {
  const { plan, state } = situation;
  const name = numbered(position);
  if (expiresToday(situation, position))
    return [`${capital(name)} expires today, and is still not enough.`];
  if (plan.stay === "all") return [`You can go back to ${name} later.`];
  if (plan.stay !== undefined)
    return [
      `You can go back to ${name} until ${roleOf(plan).goes}. If that happens, mark it in the list below.`,
      ...(plan.deadline && plan.law
        ? [`If you know that ${name} expires today, mark that too, since the advice may change.`]
        : []),
    ];
  if (position > state.entries.length - plan.recall)
    return [`You can still go back to ${name} after the next one.`];
  return [];
}

/** Waiting is a close call if it gains less than this share of the range of the usual numbers. */
const CLOSE = 0.02;

function isCloseCall({ plan }: Situation, { offer, onward }: Step): boolean {
  const { usual } = plan.goal;
  if (!usual || !offer || !onward) return false;
  const range = maxOf(usual, Number) - minOf(usual, Number);
  return Math.abs(onward.value - offer.value) < CLOSE * range;
}

function goingOn(situation: Situation, step: Step): Verdict {
  const { position, onward, stop, bar } = step;
  const { plan, state } = situation;
  const seen = state.entries.length;

  const isFresh = seen === 0 && situation.day === 1;
  const lines = [
    plan.deadline &&
      !plan.law &&
      bar &&
      "takes" in bar &&
      bar.takes === "none" &&
      "It is too early to choose, and each one that you see shows what is good.",
    isFresh && "Type in the first one when it comes.",
    position !== undefined &&
      isCloseCall(situation, step) &&
      `It is a close call: to ${roleOf(plan).verb} ${numbered(position)} now is about as good.`,
    ...(position === undefined ? [] : aboutWaitingOn(situation, position)),
    position !== undefined &&
      wouldRunShort(situation) &&
      "Waiting leaves a place open. If you must fill every place, say so in your answers.",
    !plan.deadline &&
      seen >= plan.from &&
      "There may be no next one, and the advice allows for that.",
    onward &&
      stop !== undefined &&
      plan.law &&
      sideOf(plan) * (stop - onward.value) > 0 &&
      "Stopping looks a little better for now, but it is too soon to be sure. More prices will tell.",
  ].filter((line) => typeof line === "string");
  return { tone: "wait", headline: isFresh ? "Ready" : roleOf(plan).wait, lines };
}

/** After the deadline the card keeps the advice of the last day, since an answer may be pending. */
function late(situation: Situation, { action, position }: Step, ends: string): Verdict {
  const { plan } = situation;
  const advice =
    action === "offer" && position !== undefined
      ? `The best move left is still this: ${roleOf(plan).take(nameOf(situation, position))}.`
      : "Nothing in hand was worth taking on the last day.";
  return {
    tone: action === "offer" ? "take" : "done",
    headline: "Your deadline has passed",
    lines: [`It was ${longDate(ends)}. ${advice}`, "If you have longer, set a new deadline below."],
  };
}

function verdictOf(situation: Situation, step: Step): Verdict {
  const { deadline } = situation.plan;
  if (deadline && isLate(situation)) return late(situation, step, deadline.ends);
  if (step.action === "offer") return taking(situation, step, step.position ?? 0);
  return step.action === "stop" ? stopping(situation, step) : goingOn(situation, step);
}

/**
 * The best of the latest date's candidates who have no answer yet. One of them may have had an
 * offer.
 */
function awaited(situation: Situation): number | undefined {
  const { plan, state } = situation;
  const latest = state.entries.at(-1)?.date;
  const merit = (position: number): number => sideOf(plan) * Number(scoreAt(situation, position));
  return positionsOf(state, "")
    .filter((position) => plan.deadline && state.entries[position - 1].date === latest)
    .sort((a, b) => merit(b) - merit(a))
    .at(0);
}

export function adviceCard(situation: Situation, step: Step): Card {
  const { plan, state, today, day } = situation;
  const { action, position } = step;
  const seen = state.entries.length;
  const newest = state.entries.at(-1);
  const isNews = newest?.answer === "" && (!plan.deadline || newest.date === today);
  const placed = new Set([...(isNews ? [seen] : []), ...(position ? [position] : [])]);
  const number = todaysNumber(situation, step);
  const verdict = verdictOf(situation, step);
  const hasOdds = (seen > 0 || day > 1) && !(plan.law && isForced(situation, step));
  return {
    ...verdict,
    number:
      number &&
      (action === "offer" ? ifItFails(situation, position ?? 0, number) : asSentence(number)),
    lines: [
      ...[...placed].map((own) => placeOf(situation, own)),
      ...verdict.lines,
      ...whyBeyond(situation, step, number?.score),
      ...aboutMarket(plan, step),
      ...chosenLine(situation),
    ],
    odds: hasOdds ? oddsOfMoves(situation, step) : undefined,
    position: position ?? awaited(situation),
    doubts: doubtsInWords(step, plan),
    ifPassed:
      toCome(situation) === 0 || isForced(situation, step)
        ? ""
        : "Otherwise, just add the next one when it comes.",
  };
}
