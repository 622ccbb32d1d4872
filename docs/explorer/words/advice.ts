// The answer to "do I take this one?", written from the library's fields.
import { calendarOf } from "../model/calendar.js";
import { bestOf, count, exactly } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import { positionsOf } from "../model/state.js";
import type { Step } from "../work/jobs.js";
import { doubtsInWords } from "./doubts.js";
import { type Odds, oddsOfMoves, whySettle } from "./odds.js";
import { chosenLine, placeOf, type Situation, toCome } from "./situation.js";
import { hasCost } from "./terms.js";
import { barOf, todaysNumber, untilWhen } from "./until.js";

export interface Card {
  readonly tone: "take" | "wait" | "done";
  readonly headline: string;
  readonly lines: readonly string[];
  /** Signs that the advice rests on a wrong picture of the search. */
  readonly doubts?: readonly string[];
  /** What to do after passing. */
  readonly ifPassed?: string;
  /** The moves with their values, and what those are. */
  readonly odds?: Odds | undefined;
  /** How the cutoff will move, by day. */
  readonly chart?: readonly {
    readonly day: number;
    readonly cutoff: number;
    readonly label: string;
  }[];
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
  { position, onward, shift }: Step,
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
    if (shift !== 0)
      lines.push(
        "This takes the market to be where it now seems, which more prices could still change.",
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
  if (position !== undefined && state.entries[position - 1].expires === state.day)
    return [`No. ${count(position)} expires today, and is still not enough.`];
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

function aboutMarket({ unit }: Plan, { shift }: Step): string[] {
  if (shift === 0) return [];
  return [
    `What you have seen puts the market about ${exactly(Math.abs(shift).toPrecision(2), unit)} ${shift > 0 ? "higher" : "lower"} than your usual numbers, and the advice has moved with it.`,
  ];
}

/** An answer can take this many days to come. */
const MOST_WAITED = 7;

/** The best of the latest day's candidates who have no answer yet. One of them may have had an offer. */
function awaited({ plan, state: { entries, day } }: Situation): number | undefined {
  const latest = entries.at(-1)?.day ?? -Infinity;
  const open = entries.flatMap((entry, index) =>
    entry.day === latest && entry.answer === "" ? [index + 1] : [],
  );
  const merit = (position: number): number =>
    Number(entries[position - 1].score) * (plan.prefer === "lower" ? -1 : 1);
  return plan.deadline && day - latest <= MOST_WAITED
    ? open.sort((a, b) => merit(b) - merit(a)).at(0)
    : undefined;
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
    lines: [...facts, ...own.lines, ...aboutMarket(plan, step), ...chosenLine(situation)],
    ...((seen > 0 || day > 1) && { odds: oddsOfMoves(situation, step) }),
    position: position ?? awaited(situation),
    doubts: doubtsInWords(step, plan),
    ifPassed:
      toCome(situation) === 0
        ? ""
        : `If you passed, just add the next one${plan.deadline ? ", or go to the next day" : ""}.`,
  });
  const number = todaysNumber(plan, step.cutoff);
  if (action === "stop")
    return card({
      ...stopping(situation, step),
      ...(plan.deadline?.days === day && number && { headline: `Your last day. ${number}` }),
    });
  if (action === "offer") {
    const headline =
      position === seen && isFresh
        ? "Take this one"
        : `${plan.deadline && entries[(position ?? 1) - 1].day === day ? "Take" : "Go back to"} no. ${count(position ?? 0)}`;
    return card({
      tone: "take",
      headline,
      lines: forced ? [whyForced(situation)] : whySettle(situation, step),
    });
  }
  const length = plan.deadline ? calendarOf(plan.deadline, plan.horizon, day).length : 1;
  const chart = step.cutoffs.map(({ ahead, cutoff }) => ({
    day: Math.min(day + ahead * length, plan.deadline?.days ?? 0),
    cutoff,
    label: barOf(plan, cutoff),
  }));
  if (seen === 0 && day === 1)
    return card({
      tone: "wait",
      headline: number ?? "Ready",
      lines: ["Type in the first one when you see it."],
      chart,
    });
  const headline = number ? `Keep looking. ${number}` : "Keep looking";
  return card({
    tone: "wait",
    headline,
    lines: [...untilWhen(plan, step.outlook), ...goingOn(situation, step)],
    chart,
  });
}
