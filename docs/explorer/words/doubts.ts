import { count } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import type { Step } from "../work/advice.js";

// The library's doubts, in the words of the page.

export function doubtsInWords(
  { doubts, directions }: Step,
  { prefer, goal, units }: Plan,
): string[] {
  const sentences = doubts
    .filter((doubt) => !(units.top && doubt === "law"))
    .map((doubt) => {
      const side = (directions[doubt] === "better") === (prefer === "higher") ? "higher" : "lower";
      return {
        amounts:
          "What choosing nobody is worth, or what looking costs, outweighs all that you can win. Give both in points, not money.",
        trend: `Your numbers have been getting steadily ${side}, and the advice assumes no trend.`,
        past: `Your numbers are ${side} than your old listings, by more than luck explains. If the market has moved, clear the old listings.`,
        law: `Your numbers are ${directions.law === "further out" ? "more spread out" : directions.law === "closer together" ? "closer together" : side} than the ${count(goal.usual?.length ?? 0)} usual ones that you gave. Replace those with what you see now.`,
        arrivals: `Far ${directions.arrivals === "more" ? "more" : "fewer"} have come than you expected. Change how many come, to match what you see now.`,
        runs: "Each of your numbers is close to the one before. If they are one price quoted again and again, this advice does not suit it.",
      }[doubt];
    });
  return sentences.length === 0 ? [] : [...sentences, "So do not trust these odds."];
}
