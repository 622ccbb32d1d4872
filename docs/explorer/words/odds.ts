import { count, percent } from "../model/format.js";
import { mayBeRefused } from "../model/plan.js";
import type { Situation } from "../model/scenario.js";
import type { Step } from "../work/advice.js";
import { roleOf } from "./roles.js";
import { numbered, scoresOf, shortfallOf, standingOf, toCome } from "./situation.js";
import { realTermsOf, termsOf } from "./terms.js";

// The moves of a card with their odds.

export interface Odds {
  readonly caption: string;
  readonly rows: readonly (readonly [move: string, value: string, risk?: string])[];
}

/** The risk of a move in a few words. */
export function riskOf(situation: Situation, unused: number): string {
  if (situation.left === 1)
    return `${percent(Math.min(unused, 1))} chance of ending with ${shortfallOf(situation)}`;
  // The chance that a place stays open is at most the mean number that do.
  return unused < 0.095
    ? `at most ${Math.max(Math.ceil(100 * unused), 1)}% chance of ending with a place left open`
    : `${unused.toFixed(1)} places left open, on average`;
}

export function oddsOfMoves(
  situation: Situation,
  { position, offer, onward, stop }: Step,
): Odds | undefined {
  const { plan, left } = situation;
  // With marks, these values would mix in a penalty that is no mark.
  if (plan.law && plan.isPenalty) return undefined;
  const role = roleOf(plan);
  const isApart = (offer ?? onward)?.unused !== undefined;
  const real = realTermsOf(plan, left);
  const { caption, isChance, show } = isApart ? real : termsOf(plan, left);
  const [ifOffer, ifOnward] = [offer, onward].map((own) =>
    own?.unused === undefined ? own?.value : real.apart(own.value, own.unused),
  );
  const isClose = (more: number): boolean =>
    ifOffer !== undefined && ifOnward !== undefined && show(ifOffer, more) === show(ifOnward, more);
  const more = isClose(0) && !isClose(1) ? 1 : 0;
  const rows: Odds["rows"][number][] = [];
  const add = (
    move: string,
    value: string | number | undefined,
    unused: number | undefined,
  ): void => {
    const text = typeof value === "number" ? show(value, more) : (value ?? "–");
    rows.push(unused === undefined ? [move, text] : [move, text, riskOf(situation, unused)]);
  };
  if (position !== undefined && offer) {
    const [rank, { d = 0 }] = [
      1 + standingOf(situation, position, scoresOf(situation))[0],
      plan.goal,
    ];
    const isSure = !mayBeRefused(plan);
    const known =
      !isChance || !isSure
        ? undefined
        : rank + toCome(situation) <= d
          ? "certain"
          : rank > d
            ? "none"
            : undefined;
    add(
      role.take(numbered(position)),
      known ?? ifOffer,
      isSure && left === 1 ? undefined : offer.unused,
    );
  }
  if (onward) add(role.wait, ifOnward, onward.unused);
  if (!isChance && stop !== undefined && !plan.isPenalty && plan.fallback !== undefined)
    rows.push([
      left > 1 ? `Leave ${count(left)} places open` : `End with ${shortfallOf(situation)}`,
      show(stop),
    ]);
  return rows.length > 0
    ? {
        caption: `${caption}${mayBeRefused(plan) ? `, allowing for those that ${role.fail}` : ""}:`,
        rows,
      }
    : undefined;
}
