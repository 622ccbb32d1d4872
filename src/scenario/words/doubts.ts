import type { Search } from "../model/model.js";
import type { Misfit } from "../model/sight.js";
import type { Remark } from "./phrases.js";

const LAW = {
  "further out": "lie further out than",
  "off the law": "include one that is not among",
};

function remarkOn(misfit: Misfit, { sight }: Search): Remark {
  switch (misfit.doubt) {
    case "amounts":
      return {
        forPeople:
          misfit.how === "cost"
            ? "Looking on is set to lose at least as much as any choice can gain."
            : "Choosing nobody is set to be worth at least as much as the best candidate.",
        forProgrammers: `Give ${misfit.how} in the units of the payoffs${sight.goal === "d" ? ", in which a success is worth 1" : ""}.`,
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
      return {
        forPeople: `The scores seen ${misfit.how === "better" || misfit.how === "worse" ? `are ${(misfit.how === "better") === sight.direction > 0 ? "higher" : "lower"}, and so ${misfit.how}, than` : LAW[misfit.how]} the usual ones.`,
        forProgrammers:
          misfit.how === "off the law"
            ? "Round the scores to the step of distribution, or give a list as past."
            : `Rebuild distribution from the scores seen${sight.paysScores ? ", or give or raise meanError" : ""}.`,
      };
  }
}

export function aboutDoubts(misfits: readonly Misfit[], search: Search): Remark[] {
  if (misfits.length === 0) return [];
  return [
    ...misfits.map((misfit) => remarkOn(misfit, search)),
    { forPeople: "So these odds can't be trusted." },
  ];
}
