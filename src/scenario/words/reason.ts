import type { Decimal } from "decimal.js";
import type { Weighed } from "../core/advice.js";
import { amountOf, type Moment, type Search } from "../core/model.js";
import { bestSoFar, figure } from "./phrases.js";

/** Words values with the fewest digits, from four, that tell different ones apart. */
function wording(values: readonly Decimal[], precision: number): (value: Decimal) => string {
  const distinct = (digits: number): number =>
    new Set(values.map((value) => figure(value, digits))).size;
  // A chance just short of 1 must not read as certain.
  const hidesRisk = (digits: number): boolean =>
    values.some((value) => value.lt(1) && figure(value, digits) === "1");
  const all = distinct(precision);
  let digits = 4;
  while (digits < Math.min(precision, 20) && (distinct(digits) < all || hidesRisk(digits)))
    digits++;
  return (value) => figure(value, digits);
}

/** Whether every search ends in a value of 0 or 1, so that a value is a chance. */
function isWinOrLose({ choices, cost, fallback, sight, units, discount }: Search): boolean {
  const isPlain =
    choices === 1 &&
    cost === 0n &&
    fallback === 0n &&
    discount.denominator === 1n &&
    units.decimals === 0;
  return (
    isPlain && units.largest === 1n && !sight.paysScores && (sight.payoffRange().least ?? 0n) >= 0n
  );
}

/** Why an offer is advised that the values alone would not choose. */
function whyForced({ takeLast }: Search): string {
  return takeLast
    ? "It is advised only because takeLast says that every choice must be filled."
    : "It is advised because no fallback was given, so stopping is not a real choice.";
}

/** What the candidate's equals mean. `above` counts those of them, the past included, who rank higher. */
function aboutTies({ sight }: Search, position: number, tied: number, above: number): string[] {
  const others = (count: number): string => `${count} ${count === 1 ? "other" : "others"}`;
  if (sight.paysScores) return [];
  if (above > 0) {
    return [
      `Candidate ${position} has the same score as ${others(above)} ranked higher, so the tie was counted against it.`,
      'To count a tie in favour of a newcomer, set ties to "win"; if scores often tie, give their distribution.',
    ];
  }
  if (tied === 0) return [];
  return [
    `Candidate ${position} has the same score as ${others(tied)}, and ${sight.showsScores ? "shares their rank" : "wins the tie"}.`,
  ];
}

/** Why `decide` gave this step. */
export function reasonFor(
  step: Weighed,
  search: Search,
  moment: Moment,
  equals: { tied: number; above: number },
): string {
  const { action, position, relativeRank, valueIfOffer, valueIfContinue, valueIfStop } = step;
  if (step.left === 0) return "Stop: no choice is left, so the search is done.";
  // The worst score only stands in for a fallback, and is not on offer.
  const stop = search.fallbackIs === "a stand-in" && action !== "stop" ? undefined : valueIfStop;
  const values = { offer: valueIfOffer, continue: valueIfContinue, stop };
  const words = wording(
    Object.values(values).filter((value) => value !== undefined),
    search.precision,
  );
  const names = {
    offer: `an offer to candidate ${position ?? 0}`,
    continue: "going on",
    stop: "stopping",
  };
  const others = (["offer", "continue", "stop"] as const).flatMap((other) => {
    const value = values[other];
    return other === action || value === undefined ? [] : [`${words(value)} for ${names[other]}`];
  });

  const who =
    search.sight.paysScores || relativeRank === undefined ? "" : `, ${bestSoFar(relativeRank)}`;
  const isOver = moment.ended || moment.position === search.sizes.to;
  const advice = {
    offer: `Make ${names.offer}${who}.`,
    continue: `Go on to candidate ${moment.position + 1}.`,
    stop: isOver ? "Stop, since nobody else will come." : "Stop here.",
  };
  const verb =
    search.direction < 0n
      ? "costs on average"
      : isWinOrLose(search)
        ? "has a chance of success of"
        : "is worth";
  const own = values[action];
  const sentences = [advice[action]];
  if (own)
    sentences.push(
      `That ${verb} ${words(own)}${others.length > 0 ? `, against ${others.join(" and ")}` : ""}.`,
    );
  else
    sentences.push(
      "Too few candidates remain to fill every choice, and without a fallback that has no value.",
    );
  if (step.forced) sentences.push(whyForced(search));
  if (action === "stop" && search.fallbackIs === "a stand-in") {
    const worst = figure(amountOf(search, search.fallback));
    sentences.push(
      `This rests on the default fallback, the worst score of ${worst}: give a fallback if you cannot count on that.`,
    );
  }
  return [...sentences, ...aboutTies(search, position ?? 0, equals.tied, equals.above)].join(" ");
}
