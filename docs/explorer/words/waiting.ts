// What waiting brings, from plays of the rest of the search.
import { calendarOf } from "../model/calendar.js";
import { daysAfter } from "../model/dates.js";
import { count, exactly, percent, roughly } from "../model/format.js";
import { sideOf } from "../model/plan.js";
import type { Situation } from "../model/scenario.js";
import type { Step } from "../work/advice.js";
import type { Waiting } from "../work/waiting.js";
import { rounded, todaysNumber } from "./number.js";
import { nameOf, scoreAt, shortfallOf } from "./situation.js";
import { hasCost } from "./terms.js";

/** A bad case is one that only this many plays in a hundred fall short of. */
const BAD = 5;

export function aboutWaiting(
  situation: Situation,
  { position }: Step,
  { quantiles, unfilled, trials, keepsLearning }: Waiting,
): { caption: string; lines: string[] } {
  const { plan, left } = situation;
  const side = sideOf(plan);
  const how = keepsLearning ? "follow the advice" : "trust the market to be as it seems now";
  const each = left > 1 ? ` A result is the average over your ${count(left)} places.` : "";
  const net = hasCost(plan) ? " Results count your costs." : "";
  // Plays are too few to tell a fourth digit.
  const at = (share: number): string =>
    roughly((quantiles[side > 0 ? share : 100 - share] / left).toPrecision(3), plan.units.sign);
  // A penalty is no mark, so it is never shown as one.
  const isTold = (share: number): boolean => !plan.isPenalty || 100 * unfilled < share;
  const beating = (bar: number): string =>
    percent(quantiles.slice(1).filter((value) => side * value > side * bar).length / 100);

  const lines = [
    position !== undefined &&
      `You do better than ${nameOf(situation, position)} ${beating(left * Number(scoreAt(situation, position)))} of the time.`,
    isTold(50) && `A typical result is ${at(50)}.`,
    isTold(BAD)
      ? `A bad case, 1 time in ${100 / BAD}, is ${at(BAD)} or worse.`
      : `A bad case is ending with ${shortfallOf(situation)}.`,
    `You end with ${shortfallOf(situation)} ${percent(unfilled)} of the time.`,
  ].filter((line) => typeof line === "string");
  return {
    caption: `If you wait and then ${how}, by ${count(trials)} simulated searches, so a share can be off by several points.${each}${net}`,
    lines,
  };
}

export interface Point {
  readonly date: string;
  readonly value: number;
  readonly label: string;
}

/** How today's number will move. The first point is the very number that the card names. */
export function chartOf(situation: Situation, step: Step, { cutoffs }: Waiting): Point[] {
  const { plan, day, today } = situation;
  const score = todaysNumber(situation, step)?.score;
  const { deadline } = plan;
  if (!deadline || score === undefined) return [];
  const { length } = calendarOf(deadline, plan, day);
  const pointOf = (date: string, own: string): Point => ({
    date,
    value: Number(own),
    label: exactly(own, plan.units.sign),
  });
  const later = cutoffs
    .filter(({ cutoff }) => plan.units.kind !== "price" || cutoff > 0)
    .map(({ ahead, cutoff }) => {
      const itsDay = Math.min(day + ahead * length, deadline.days);
      return pointOf(daysAfter(deadline.began, itsDay - 1), rounded(plan, cutoff));
    });
  return [pointOf(today, score), ...later];
}
