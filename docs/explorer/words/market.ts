// What the page has learned of the market, and why today's number can lie outside the usual prices.
import { count, exactly, listed } from "../model/format.js";
import { type Plan, sideOf } from "../model/plan.js";
import type { Situation } from "../model/scenario.js";
import type { Step } from "../work/advice.js";
import { shortfallOf, toCome } from "./situation.js";
import { hasCost } from "./terms.js";

/** A factor is told once it passes this, either way. */
const NOTABLE = 1.25;

const isNotable = (factor: number): boolean => factor > NOTABLE || factor < 1 / NOTABLE;

/**
 * The shift, if it is worth telling. The error of the mean is about half the spread of the usual
 * prices.
 */
const shiftOf = ({ law }: Plan, { market: { shift } }: Step): number =>
  Math.abs(shift) > Number(law?.meanError) / 2 ? shift : 0;

export function aboutMarket(plan: Plan, step: Step): string[] {
  const [shift, { spreadFactor, rateFactor }] = [shiftOf(plan, step), step.market];
  const size = exactly(Math.abs(shift).toPrecision(2), plan.units.sign);
  const weekly = Number((7 * rateFactor * (plan.deadline?.perDay ?? 0)).toPrecision(2));
  const findings = [
    shift !== 0 && `is about ${size} ${shift > 0 ? "higher" : "lower"}`,
    isNotable(spreadFactor) && `varies ${spreadFactor > 1 ? "more" : "less"}`,
    isNotable(rateFactor) && `brings ${rateFactor > 1 ? "more" : "fewer"} (about ${weekly} a week)`,
  ].filter((finding) => finding !== false);
  return findings.length === 0
    ? []
    : [`Against what you expected, the market ${listed(findings)}. The advice allows for that.`];
}

/** How many are expected after the candidate whom today's number is for. */
function expectedLater(situation: Situation, { market }: Step): number {
  const { plan, state, day } = situation;
  if (plan.deadline) return (plan.deadline.days - day) * plan.deadline.perDay * market.rateFactor;
  const least = Math.max(plan.from - state.entries.length, 1);
  return (least + toCome(situation)) / 2 - 1;
}

/** The reason for a number that is better than all the usual prices, or worse than them all. */
export function whyBeyond(situation: Situation, step: Step, score: string | undefined): string[] {
  const { plan } = situation;
  const { goal, units, fallback } = plan;
  if (!goal.usual || units.top || score === undefined) return [];
  const signs = new Set(goal.usual.map((usual) => Math.sign(Number(score) - Number(usual))));
  if (signs.size > 1) return [];
  const direction = signs.has(1) ? 1 : -1;
  const isChoosy = direction === sideOf(plan);
  const later = Math.round(expectedLater(situation, step));
  const more = later > 0 ? `about ${count(later)} more should come` : "no more are likely to come";
  const isFallback = Number(fallback) === Number(score);
  const reasons = [
    direction * shiftOf(plan, step) > 0 && `the market seems ${direction > 0 ? "higher" : "lower"}`,
    isChoosy && later > 0 && `${more}, so you can afford to wait for a rare one`,
    isChoosy &&
      later > 0 &&
      plan.law?.meanError &&
      "one that good would itself hint at a better market",
    !isChoosy && later < goal.usual.length && more,
    !isChoosy && hasCost(plan) && "waiting has a cost",
    fallback !== undefined &&
      (!isChoosy || isFallback) &&
      `ending with ${shortfallOf(situation)} counts as ${exactly(fallback, units.sign)}`,
  ].filter((reason) => typeof reason === "string");
  const usual = `${count(goal.usual.length)} usual ${units.kind === "price" ? "prices" : "numbers"}`;
  const start = `${exactly(score, units.sign)} is ${direction > 0 ? "above" : "below"} all your ${usual}`;
  return [`${start}: ${reasons.join("; ") || "they are only a sample of what may come"}.`];
}
