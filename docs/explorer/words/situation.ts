// Where a search stands: each candidate's place, who was chosen, and how many can still come.
import { Decimal } from "decimal.js";
import { count, exactly, listed, ordinal } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import { positionsOf, type State } from "../model/state.js";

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
export function standingOf(
  { plan, state }: Situation,
  position: number,
  scores: readonly string[],
): [better: number, equal: number] {
  const own = new Decimal(state.entries[position - 1].score);
  const signs = scores.map((score) => own.cmp(score) * (plan.prefer === "lower" ? 1 : -1));
  return [signs.filter((sign) => sign > 0).length, signs.filter((sign) => sign === 0).length];
}

export const scoresOf = ({ state }: Situation): string[] => state.entries.map(({ score }) => score);

export function placeOf(situation: Situation, position: number): string {
  const { plan, state } = situation;
  const [better, equal] = standingOf(situation, position, scoresOf(situation));
  const place = `${equal > 1 ? "joint" : "the"} ${better > 0 ? `${ordinal(better + 1)} ` : ""}best`;
  const { length } = state.entries;
  const among =
    length === 1 ? "the first that you have seen" : `${place} of the ${count(length)} so far`;
  const joint = equal > 1 ? " Equal numbers share a place." : "";
  const [betterOld] = standingOf(situation, position, plan.listings);
  const old =
    plan.listings.length > 0
      ? ` Of your ${count(plan.listings.length)} old listings, ${betterOld === 0 ? "none" : count(betterOld)} ${betterOld > 1 ? "were" : "was"} better.`
      : "";
  return `${capital(nameOf(situation, position))} is ${among}.${joint}${old}`;
}

export function chosenLine(situation: Situation): string[] {
  const { state, left } = situation;
  const chosen = positionsOf(state, "accepted").map((position) => nameOf(situation, position));
  if (chosen.length === 0) return left > 1 ? [`You have ${count(left)} places to fill.`] : [];
  const open =
    left > 0
      ? ` That fills ${count(chosen.length)} of your ${count(chosen.length + left)} places, and leaves ${count(left)}.`
      : "";
  return [`You chose ${listed(chosen)}.${open}`];
}

/** How many can still come, at most. */
export function toCome({ plan, state }: Situation): number {
  if (plan.deadline) return state.day < plan.deadline.days ? Infinity : 0;
  return state.ending ? 0 : plan.to - state.entries.length;
}
