import type { Decimal } from "decimal.js";
import type { Model, Moment } from "../core/model.js";
import type { NextStep } from "../decide.js";
import { bestSoFar, figure } from "./phrases.js";

/** Words values with the fewest digits, from four, that tell different ones apart. */
function wording(values: readonly Decimal[], precision: number): (value: Decimal) => string {
  const distinct = (digits: number): number =>
    new Set(values.map((value) => figure(value, digits))).size;
  // A chance just short of 1 must not read as certain.
  const hidesRisk = (digits: number): boolean =>
    values.some((value) => value.lt(1) && figure(value, digits) === "1");
  let digits = 4;
  while (
    digits < Math.min(precision, 20) &&
    (distinct(digits) < distinct(precision) || hidesRisk(digits))
  )
    digits++;
  return (value) => figure(value, digits);
}

/** What a value is in this scenario: a price, a chance, or just a number. */
function verbFor({ direction, scores, choices, cost, fallback, payoffs, units }: Model): string {
  if (direction < 0n) return "costs on average";
  const winOrLose =
    units.places === 0 &&
    payoffs.lists.every((list) => list.every((payoff) => payoff === 0n || payoff === 1n));
  return !scores && winOrLose && choices === 1 && cost === 0n && fallback === 0n
    ? "has a chance of success of"
    : "is worth";
}

/** Why {@link decide} gave this step. */
export function reasonFor(
  step: Omit<NextStep, "reason">,
  model: Model,
  { left, seen }: Moment,
): string {
  const { action, position, relativeRank, valueIfOffer, valueIfContinue, valueIfStop } = step;
  if (left === 0) return "Stop: no choice is left, so there is 0 more to gain.";
  const words = wording(
    [valueIfOffer, valueIfContinue, valueIfStop].filter((value) => value !== undefined),
    model.precision,
  );
  const worth = verbFor(model);
  const values = { offer: valueIfOffer, continue: valueIfContinue, stop: valueIfStop };
  const names = {
    offer: `an offer to candidate ${position ?? 0}`,
    continue: "going on",
    stop: "stopping",
  };
  const others = (["offer", "continue", "stop"] as const).flatMap((other) => {
    const value = values[other];
    return other === action || value === undefined ? [] : [`${words(value)} for ${names[other]}`];
  });

  const who = model.scores || relativeRank === undefined ? "" : `, ${bestSoFar(relativeRank)}`;
  const advice = {
    offer: `Make ${names.offer}${who}.`,
    continue: `Go on to candidate ${seen + 1}.`,
    stop: valueIfContinue === undefined ? "Stop, since nobody else will come." : "Stop here.",
  };
  const against = others.length > 0 ? `, against ${others.join(" and ")}` : "";
  return `${advice[action]} That ${worth} ${words(values[action] ?? valueIfStop)}${against}.`;
}
