import { Decimal } from "decimal.js";
import { capital, exactly } from "../model/format.js";
import { type Plan, sideOf } from "../model/plan.js";
import { type Situation, withinReach } from "../model/scenario.js";
import type { Step } from "../work/advice.js";
import { roleOf } from "./roles.js";
import { isLate, numbered, scoreAt } from "./situation.js";

// Today's number: what one more candidate needs. Each sentence must hold when that candidate comes.

/** A cutoff in four digits, rounded so that the number which is shown is itself taken. */
export function rounded({ prefer, units }: Plan, cutoff: number): string {
  const way = prefer === "lower" ? Decimal.ROUND_FLOOR : Decimal.ROUND_CEIL;
  return new Decimal(cutoff)
    .toSignificantDigits(4, way)
    .toDecimalPlaces(units.kind === "price" ? 2 : 20, way)
    .toFixed();
}

export interface TodaysNumber {
  /** Such as "today, accept £400,000 or more", with no capital and no full stop. */
  readonly words: string;
  /** The number in those words, if there is one. */
  readonly score?: string;
}

/** "Today, take" or "take the next one if it is", with what follows it. */
function taking({ plan }: Situation, amount: string): string {
  const { verb, noun, ifItIs } = roleOf(plan);
  return plan.deadline
    ? `today, ${verb} ${amount}`
    : `${verb} the next ${noun} ${ifItIs} ${amount}`;
}

function anyOrNone({ plan }: Situation, takes: "any" | "none"): TodaysNumber {
  const { verb, noun } = roleOf(plan);
  const next = `the next ${noun}`;
  if (takes === "any")
    return { words: plan.deadline ? `today, ${verb} any` : `${verb} ${next}, whatever the number` };
  return {
    words: plan.deadline
      ? `today, ${verb} none, however good`
      : `do not ${verb} ${next} at once, however good`,
  };
}

export function todaysNumber(situation: Situation, step: Step): TodaysNumber | undefined {
  const { plan } = situation;
  const { bar, action, position } = step;
  if (!bar || isLate(situation)) return undefined;
  const { verb, noun } = roleOf(plan);
  if ("takes" in bar) return anyOrNone(situation, bar.takes);
  if ("from" in bar)
    return {
      words: `it is too early to choose. From ${numbered(bar.from)}, ${verb} the first ${noun} that is the best so far`,
    };
  const side = sideOf(plan);
  const score = "score" in bar ? bar.score : rounded(plan, bar.cutoff);
  if (plan.units.kind === "price" && "cutoff" in bar && Number(score) <= 0)
    return anyOrNone(situation, side > 0 ? "any" : "none");

  // While the advice is to keep a candidate waiting, it would seem to contradict itself by asking
  // for an equal one. A better one is taken too, so the card asks for that.
  const waits = action !== "offer" && position !== undefined;
  const held = waits ? scoreAt(situation, position) : undefined;
  const isKept = plan.deadline !== undefined || plan.stay !== undefined;
  const lead = held === undefined ? 1 : side * (Number(score) - Number(held));
  const isTop = side > 0 ? Number(score) === plan.units.top : plan.units.top && Number(score) === 1;
  if (held !== undefined && !isTop && (isKept ? lead <= 0 : lead === 0 && plan.recall > 0)) {
    const beyond = `${side > 0 ? "more" : "less"} than ${exactly(held, plan.units.sign)}`;
    return { words: taking(situation, beyond), score: held };
  }
  const shown = exactly(score, plan.units.sign);
  const amount = isTop
    ? `${plan.deadline ? "only " : ""}${shown}`
    : `${shown} or ${side > 0 ? "more" : "less"}`;
  return { words: taking(situation, amount), score };
}

/** Today's number on a card that advises an offer. */
export function ifItFails(situation: Situation, position: number, { words }: TodaysNumber): string {
  const isAlone = withinReach(situation).length === 1;
  return `If ${isAlone ? `${numbered(position)} falls through` : "none of those so far works out"}: ${words}.`;
}

export const asSentence = ({ words }: TodaysNumber): string => `${capital(words)}.`;
