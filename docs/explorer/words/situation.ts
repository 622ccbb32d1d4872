// Where a search stands: each candidate's place, who was chosen, and how many can still come.
import { Decimal } from "decimal.js";
import { capital, count, exactly, listed, ordinal } from "../model/format.js";
import { sideOf } from "../model/plan.js";
import type { Situation } from "../model/scenario.js";
import { positionsOf } from "../model/state.js";
import { roleOf } from "./roles.js";

export const numbered = (position: number): string => `no. ${count(position)}`;

export const scoreAt = ({ state }: Situation, position: number): string =>
  state.entries[position - 1].score;

export const nameOf = (situation: Situation, position: number): string =>
  `${numbered(position)} (${exactly(scoreAt(situation, position), situation.plan.units.sign)})`;

/** How many of `scores` are better than the candidate at a position, and how many equal. */
export function standingOf(
  situation: Situation,
  position: number,
  scores: readonly string[],
): [better: number, equal: number] {
  const own = new Decimal(scoreAt(situation, position));
  const signs = scores.map((score) => -own.cmp(score) * sideOf(situation.plan));
  return [signs.filter((sign) => sign > 0).length, signs.filter((sign) => sign === 0).length];
}

export const scoresOf = ({ state }: Situation): string[] => state.entries.map(({ score }) => score);

export function placeOf(situation: Situation, position: number): string {
  const { plan, state } = situation;
  const [better, equal] = standingOf(situation, position, scoresOf(situation));
  const place = `${equal > 1 ? "joint" : "the"} ${better > 0 ? `${ordinal(better + 1)} ` : ""}best`;
  const { length } = state.entries;
  const among = length === 1 ? "the first so far" : `${place} of the ${count(length)} so far`;
  const joint = equal > 1 && !plan.law ? " Equal numbers share a place." : "";
  const [betterOld] = standingOf(situation, position, plan.listings);
  const old =
    plan.listings.length > 0
      ? ` Of your ${count(plan.listings.length)} old listings, ${betterOld === 0 ? "none" : count(betterOld)} ${betterOld > 1 ? "were" : "was"} better.`
      : "";
  return `${capital(nameOf(situation, position))} is ${among}.${joint}${old}`;
}

export function chosenLine(situation: Situation): string[] {
  const { plan, state, left } = situation;
  const chosen = positionsOf(state, "accepted").map((position) => nameOf(situation, position));
  if (chosen.length === 0) return left > 1 ? [`You have ${count(left)} places to fill.`] : [];
  const open =
    left > 0
      ? ` That fills ${count(chosen.length)} of your ${count(chosen.length + left)} places, and leaves ${count(left)}.`
      : "";
  return [`${roleOf(plan).chose} ${listed(chosen)}.${open}`];
}

/** How many can come after the present candidate or day, at most. */
export function toCome({ plan, state, day }: Situation): number {
  if (plan.deadline) return day < plan.deadline.days ? Infinity : 0;
  return state.ending ? 0 : plan.to - state.entries.length;
}

export const isLate = ({ plan, today }: Situation): boolean =>
  plan.deadline !== undefined && today > plan.deadline.ends;

/** What ends "ending with", if no more are chosen. */
export function shortfallOf({ plan }: Situation): string {
  return plan.choices > 1 ? "a place left open" : roleOf(plan).nothing;
}
