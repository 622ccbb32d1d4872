import { firstTrue } from "../../../arithmetic/first-true.js";
import { outOfRange } from "../../../input/errors.js";
import { type Cost, isAffordable, REFUSED, type WayOut } from "../../model/budget.js";
import { FEW_DIGITS } from "../../model/model.js";
import { hasRoundsOrDeparture } from "../../model/rounds.js";
import { errorForOutcomes, LEAST_CHANCE, rangeOfValues } from "./omitted.js";
import type { StateSpace } from "./plan.js";

// Admits or refuses a table before it is walked. A refusal suggests a search that would fit, which
// is found by running the same estimate on smaller searches.

/** A refusal first looks for a size within this share of the limit, which takes a few seconds. */
const A_FEW_SECONDS = 0.1;

/** A size that fits, with the words for how long it would take. */
interface Fitting {
  readonly size: number;
  readonly time: string;
}

/**
 * What to ask for in place of a search that is too large. It tries a shorter past, a shorter
 * shortlist and fewer distinct scores, in that order. The sizes that it names assume that no level
 * can be cut, so they fit whatever the history is.
 */
function wayOutThatFits(space: StateSpace, demand: (space: StateSpace) => Cost): WayOut {
  const { search, levels, like, wayOut } = space;
  const { sight, choices, shortlist, rounds } = search;
  // A sight `showsScores` if the search has a law, and `paysScores` if the score is also the goal.
  // Where ranks pay, a smaller law is estimated as a past with as many levels. A law can cost twice
  // as much as such a past, so only half of the limit is used.
  const mostShare = sight.showsScores && !sight.paysScores ? 0.5 : 1;
  /**
   * The largest size from `least` to `most` that takes a few seconds, or else that fits at all,
   * with the words that say which. `at` gives the states for a size.
   */
  const largest = (
    least: number,
    most: number,
    at: (size: number) => StateSpace,
  ): Fitting | undefined => {
    for (const share of [A_FEW_SECONDS, mostShare]) {
      const time = share < mostShare ? "would take a few seconds" : "would fit";
      const isTooLarge = (size: number): boolean => !isAffordable(demand(at(size)), share);
      if (least <= most && !isTooLarge(least))
        return { size: firstTrue(least + 1, most, isTooLarge, least + 1) - 1, time };
    }
    return undefined;
  };
  /** The uncut states for `size` past candidates or distinct scores, which make one more level. */
  const withSize = (each: StateSpace, size: number): StateSpace => ({
    ...each,
    cutter: undefined,
    levels: size + 1,
  });
  const presentSize = levels - 1;
  /** The largest number of past candidates or of scores that fits, below the present number. */
  const largestSize = (each: StateSpace): Fitting | undefined =>
    largest(sight.showsScores ? 2 : 0, presentSize - 1, (size) => withSize(each, size));

  // Where ranks pay, this is the longest past or law that fits.
  const smallerForRanks = sight.paysScores ? undefined : largestSize(like({ laws: undefined }));
  if (smallerForRanks && !sight.showsScores) {
    const useAsLaw = `to use them all, make the score the goal: leave ${sight.goal} out, and give the past as distribution with a fallback. Or else `;
    const part = `a past of ${smallerForRanks.size} ${smallerForRanks.time}, so use a part of it, or ${wayOut.words}`;
    const words = smallerForRanks.size > 0 ? part : "leave past out";
    return { key: "past", words: `${rounds ? useAsLaw : ""}${words}` };
  }
  // A shorter shortlist is tried with all the scores where they are the goal, and else with no
  // past.
  const sizeBesideList = sight.paysScores ? presentSize : 0;
  const shorterList = hasRoundsOrDeparture(search)
    ? largest(choices, shortlist - 1, (length) =>
        withSize(like({ shortlist: length }), sizeBesideList),
      )
    : undefined;
  const without = sight.pastSize > 0 ? ", without past" : "";
  if (shorterList)
    return {
      key: "shortlist",
      words: `a shortlist of ${shorterList.size} ${shorterList.time}${without}`,
    };
  const fewerScores = sight.paysScores
    ? largestSize(like({ shortlist: choices }))
    : smallerForRanks;
  if (!fewerScores) return wayOut;
  const beside = sight.paysScores ? `with a shortlist of ${choices}, ` : "";
  return {
    key: "distribution",
    words: `${beside}${fewerScores.size} distinct scores ${fewerScores.time}, so round them, or use a larger step, or ${wayOut.words}`,
  };
}

/**
 * Whether the precision is too high for arrivals with no upper end. A walk must then leave some
 * numbers of arrivals out, and doubles cannot hold so small a chance of that as the digits need.
 */
function isTooFine({ search, errorScale }: StateSpace): boolean {
  if (search.sizes.to < Infinity) return false;
  const chance = errorForOutcomes(errorScale) / rangeOfValues(search, errorScale);
  return !(chance > 1e10 * LEAST_CHANCE);
}

/** The cost by which {@link admit} decides. */
export function costToAdmit(space: StateSpace, demand: (space: StateSpace) => Cost): Cost {
  return isTooFine(space) ? REFUSED : demand(space);
}

/**
 * Refuses a call whose `demand` is too large. The message first names a lower precision, if that
 * would fit.
 */
export function admit(space: StateSpace, demand: (space: StateSpace) => Cost): void {
  const { search } = space;
  if (isTooFine(space))
    throw outOfRange(
      "precision",
      "arrivals with a Poisson law and no range admit about 120 digits, and fewer beside a vast fallback or cost: lower precision, or give arrivals a range",
    );
  search.budget.expect(demand(space), () => {
    const { key, words } = wayOutThatFits(space, demand);
    const hasFewer =
      search.precision > FEW_DIGITS && isAffordable(demand(space.like({ precision: FEW_DIGITS })));
    const first = hasFewer ? `precision: ${FEW_DIGITS} would fit. At this precision, ` : "";
    return { key, words: first + words };
  });
}

/** The way out where the first attempt fitted, but a close call needs one that does not. */
export const CHANGE_PRECISION: WayOut = {
  key: "precision",
  words: "a result lies too near a rounding boundary or a tie, so change precision by one digit",
};
