import { count, percent } from "../model/format.js";
import { mayBeRefused } from "../model/plan.js";
import type { Step } from "../work/jobs.js";
import { scoresOf, type Situation, standingOf, toCome } from "./situation.js";
import { realTermsOf, termsOf } from "./terms.js";

// The moves of a card with their odds.

export interface Odds {
  readonly caption: string;
  readonly rows: readonly (readonly [move: string, value: string, risk?: string])[];
}

/** The risk of a move in a few words. */
const riskOf = (left: number, unused: number): string =>
  left > 1
    ? `${unused.toFixed(1)} places left open, on average`
    : `${percent(Math.min(unused, 1))} chance of ending with nothing`;

export function oddsOfMoves(
  situation: Situation,
  { position, offer, onward, stop }: Step,
): Odds | undefined {
  const { plan, left } = situation;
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
    rows.push(unused === undefined ? [move, text] : [move, text, riskOf(left, unused)]);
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
      `If you go for no. ${count(position)}`,
      known ?? ifOffer,
      isSure && left === 1 ? undefined : offer.unused,
    );
  }
  if (onward) add("If you keep looking", ifOnward, onward.unused);
  if (!isChance && stop !== undefined && !plan.isPenalty && plan.fallback !== undefined)
    rows.push(["If you stop now", show(stop)]);
  return rows.length > 0
    ? {
        caption: `${caption}${mayBeRefused(plan) ? ", allowing for being turned down" : ""}:`,
        rows,
      }
    : undefined;
}

/** Why to take someone now, where waiting mostly risks ending with nobody. */
export function whySettle({ left }: Situation, { offer, onward }: Step): string[] {
  const [now, later] = [offer?.unused ?? 0, onward?.unused ?? 0];
  return later - now < 0.01
    ? []
    : [
        `Settle now: a better one may come, but waiting means ${left > 1 ? "" : "a "}${riskOf(left, later)}.`,
      ];
}
