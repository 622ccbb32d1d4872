// The library's doubts, in the words of the page.
import type { Doubt } from "../../../src/scenario/index.js";
import { count } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import type { State } from "../model/state.js";

function middleOf(numbers: readonly string[]): number {
  return numbers.map(Number).sort((a, b) => a - b)[numbers.length >> 1];
}

export function doubtsInWords(
  doubts: readonly Doubt[],
  { past, goal }: Plan,
  { entries }: State,
): string[] {
  const seen = entries.map(({ score }) => score);
  const side = (own: readonly string[], others: readonly string[]): string =>
    middleOf(own) > middleOf(others) ? "higher" : "lower";
  const sentences = {
    amounts: () =>
      "What choosing nobody is worth, or what looking costs, outweighs all that you can win. Give both in points, not money.",
    trend: () =>
      `Your numbers have been getting steadily ${side(seen.slice(seen.length >> 1), seen.slice(0, seen.length >> 1))}, and the advice assumes no trend.`,
    past: () =>
      `Your numbers are ${side(seen, past)} than your old listings, by more than luck explains. If the market has moved, clear the old listings.`,
    law: () =>
      `Your numbers do not fit the ${count(goal.distribution?.length ?? 0)} usual ones that you gave. Replace those with what you see now.`,
  };
  return doubts.length === 0
    ? []
    : [...doubts.map((doubt) => sentences[doubt]()), "So do not trust these odds."];
}
