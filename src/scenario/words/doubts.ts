import type { Search } from "../model/model.js";
import { hasPoissonArrivals, suitsCutoffs } from "../model/rounds.js";
import type { Misfit, MisfitOfArrivals, MisfitOfLaw } from "../model/sight.js";
import type { Remark } from "./phrases.js";

/** A learned `spreadFactor` is never under 0.2, so below this a larger `spreadError` won't help. */
const NEAR_LEAST_SPREAD = 0.25;

/**
 * Whether a search accepts `meanError` and `spreadError`. A hint must not name a key that would be
 * refused.
 */
function mayLearn(search: Search): boolean {
  if (!search.sight.paysScores || search.shortlist < Infinity) return false;
  return suitsCutoffs(search) || hasPoissonArrivals(search);
}

function aboutSigma(sigma: number): Remark {
  return {
    forPeople:
      "The usual scores are set to differ from each other by factors of 20 and more, which looks like a slip.",
    forProgrammers: `A lognormal sigma is the sd of the logarithm of a score, so for a spread of about ${sigma}%, give ${Number((sigma / 100).toPrecision(15))} in place of ${sigma}.`,
  };
}

function hintAboutLaw({ how, market }: MisfitOfLaw, search: Search): string {
  if (how === "off the law")
    return "Round the scores to the step of distribution, or give a list as past.";
  if (!mayLearn(search)) return "Rebuild distribution from the scores seen.";
  if (how === "closer together")
    return market && market.spreadFactor < NEAR_LEAST_SPREAD
      ? "Rebuild distribution with a smaller spread, since spreadError learns none under a fifth of the law's."
      : "Rebuild distribution with a smaller spread, or give or raise spreadError.";
  const key = how === "further out" ? "spreadError" : "meanError";
  return `Rebuild distribution from the scores seen, as fitMarket does, or give or raise ${key}.`;
}

function aboutLaw(misfit: MisfitOfLaw, search: Search): Remark {
  const { how, market } = misfit;
  const [better, worse] = search.sight.direction > 0 ? ["higher", "lower"] : ["lower", "higher"];
  const comparison = {
    better: `are ${better}, and so better, than`,
    worse: `are ${worse}, and so worse, than`,
    "further out": "lie further out than",
    "closer together": "lie closer together than",
    "off the law": "include one that is not among",
  }[how];
  const standard = market ? "even the estimate of the market allows for" : "the usual ones";
  return {
    forPeople: `The scores seen ${comparison} ${standard}.`,
    forProgrammers: hintAboutLaw(misfit, search),
  };
}

function aboutArrivals({ how, count, mean, rounds }: MisfitOfArrivals, search: Search): Remark {
  const when = rounds === 1 ? "the first round" : `the first ${rounds} rounds`;
  const expected = mean < 10 ? Number(mean.toPrecision(2)) : Math.round(mean);
  const learn = mayLearn(search) && hasPoissonArrivals(search) && mean > 0;
  return {
    forPeople: `Far ${how} candidates have come than expected: ${count} in ${when}, against ${mean > 0 ? `about ${expected}` : "none"}.`,
    forProgrammers: `Check that seen has one list for each round so far. If it has, ${how === "more" ? "raise" : "lower"} arrivals${learn ? ", or give or raise rateError" : ""}.`,
  };
}

function remarkOn(misfit: Misfit, search: Search): Remark {
  switch (misfit.doubt) {
    case "amounts":
      if (misfit.how === "sigma") return aboutSigma(misfit.sigma);
      return {
        forPeople:
          misfit.how === "cost"
            ? "Looking on is set to lose at least as much as any choice can gain."
            : "Choosing nobody is set to be worth at least as much as the best candidate.",
        forProgrammers: `Give ${misfit.how} in the units of the payoffs${search.sight.goal === "d" ? ", in which a success is worth 1" : ""}.`,
      };
    case "trend":
      return {
        forPeople: `The candidates have been getting ${misfit.how}, more steadily than a random order explains.`,
      };
    case "past":
      return {
        forPeople: `The candidates seen are ${misfit.how} than the earlier ones, by more than luck explains.`,
        forProgrammers: misfit.how === "worse" ? "Leave past out." : undefined,
      };
    case "law":
      return aboutLaw(misfit, search);
    case "arrivals":
      return aboutArrivals(misfit, search);
    case "runs":
      return {
        forPeople:
          "Each candidate has been more like the one before than luck explains, as when one price is quoted again and again.",
        forProgrammers:
          "Check that seen lists each candidate once, in order of arrival. No option suits one price that drifts, such as a fare or a share.",
      };
  }
}

/** A doubt as one text for the person and the programmer, for a call that has no `hint`. */
export function doubtInWords(misfit: Misfit, search: Search): string {
  const { forPeople, forProgrammers } = remarkOn(misfit, search);
  return [forPeople, forProgrammers].filter(Boolean).join(" ");
}

/** A remark on each doubt, and then what they mean for the odds. */
export function aboutDoubts(misfits: readonly Misfit[], search: Search): Remark[] {
  if (misfits.length === 0) return [];
  return [
    ...misfits.map((misfit) => remarkOn(misfit, search)),
    { forPeople: "So these odds can't be trusted." },
  ];
}
