// The researcher's view of a report.
import { count, percent, roughly } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import type { Report, Rule } from "../work/report.js";
import { termsOf } from "./terms.js";

const MOST_ROWS = 2000;

const span = ([first, last]: readonly number[]): string =>
  first === last ? count(first) : `${count(first)} to ${count(last)}`;

export function factsOf(plan: Plan, { value, outcomes, plain, rule }: Report): string[] {
  const { caption, isChance, show } = termsOf(plan);
  const fine = (amount: number): string => (isChance ? percent(amount, 2) : show(amount, 1));
  const goal = plain?.d === 1 ? "the very best" : `the best ${count(plain?.d ?? 0)}`;
  return [
    rule
      ? "The table lists every step of the best rule."
      : "The best rule depends on who has been seen, so it cannot be listed. The advice above applies it.",
    `${caption}: ${fine(value)}.`,
    ...(outcomes ? [`You see ${roughly(outcomes.seen)} on average.`] : []),
    ...(plain
      ? [
          `The rule that is made for ${goal} of exactly ${count(plain.n)}, and for no other condition, gets ${fine(plain.value)} here.`,
        ]
      : []),
  ];
}

/** Every step of a rule, with the heads first. */
export function tableOf(
  { choices, prefer, units }: Plan,
  { windows = [], cutoffs = [], quits }: Rule,
): string[][] {
  const bar = (cutoff: string): string =>
    Number.isFinite(Number(cutoff))
      ? `offer at ${roughly(cutoff, units.sign)} or ${prefer}`
      : "offer, whatever the number";
  const rows = [
    ...quits.map(({ left, positions }) => [count(left ?? 1), span(positions), "stop instead"]),
    ...windows.map(({ left, positions, ranks }) => [
      count(left ?? 1),
      span(positions),
      `offer to rank ${span(ranks)} so far`,
    ]),
    ...cutoffs
      .map((list, index) =>
        list
          .slice(0, MOST_ROWS + 1)
          .map((cutoff, at) => [count(index + 1), count(at + 1), bar(cutoff)]),
      )
      .reverse()
      .flat(),
  ];
  const rest = rows.length > MOST_ROWS ? [["", "…", "more, which optimalPolicy lists"]] : [];
  const table = [
    ["Choices left", "Candidates", "What to do"],
    ...rows.slice(0, MOST_ROWS),
    ...rest,
  ];
  return choices === 1 ? table.map((row) => row.slice(1)) : table;
}
