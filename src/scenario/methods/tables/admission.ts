import { firstTrue } from "../../../arithmetic/first-true.js";
import { outOfRange } from "../../../input/errors.js";
import { type Budget, type Cost, isAffordable, type WayOut } from "../../model/budget.js";
import type { Search } from "../../model/model.js";
import { LEAST_CHANCE, rangeOfValues } from "./omitted.js";
import { errorForCounts, type Family, type Fits } from "./plan.js";

// Refuses a walk that is too large, with a way out that fits.

/** Doubles settle results of up to this many digits. */
const FEW_DIGITS = 6;

/** A size that a refusal recommends is within this share of the limit, and so takes a few seconds. */
const A_FEW_SECONDS = 0.1;

/** The largest size from `least` to `most` that takes a few seconds, or else that fits in `room` of the limit, with the words for that. */
export function largestThatFits(
  least: number,
  most: number,
  fits: (size: number, share: number) => boolean,
  room: number = 1,
): [size: number, words: string] | undefined {
  for (const [share, words] of [
    [A_FEW_SECONDS, "would take a few seconds"],
    [room, "would fit"],
  ] as const) {
    if (least <= most && fits(least, share))
      return [firstTrue(least + 1, most, (size) => !fits(size, share)) - 1, words];
  }
  return undefined;
}

/** Refuses a search that needs chances too small for the doubles in which they are bounded. */
function checkSmallestChance(family: Family): void {
  const { search, errorScale } = family;
  const chance = errorForCounts(family, "doubles") / rangeOfValues(search, errorScale);
  if (search.sizes.to < Infinity || chance > 1e10 * LEAST_CHANCE) return;
  throw outOfRange(
    "precision",
    "arrivals with a Poisson law and no range admit about 120 digits, and fewer beside a vast fallback or cost: lower precision, or give arrivals a range",
  );
}

/** Refuses a call whose `demand` is too large. It first names a lower precision, if that would fit. */
export function admit(family: Family, budget: Budget, demand: (family: Family) => Cost): void {
  checkSmallestChance(family);
  const fits: Fits = (other, share) => isAffordable(demand(other), share);
  budget.expect(demand(family), () => {
    const { key, words } = family.wayOut(fits);
    const hasFewer =
      family.search.precision > FEW_DIGITS && fits(family.withPrecision(FEW_DIGITS), 1);
    return {
      key,
      words: hasFewer ? `precision: ${FEW_DIGITS} would fit. At this precision, ${words}` : words,
    };
  });
}

export const CHANGE_PRECISION: WayOut = {
  key: "precision",
  words: "a result lies too near a rounding boundary or a tie, so change precision by one digit",
};

export function shorterSearch({ rounds }: Search, others: string): WayOut {
  return rounds
    ? { key: "rounds", words: `use fewer and longer rounds, or lower arrivals, ${others}` }
    : { key: "n", words: `lower n, ${others}` };
}
