// A bucket sort: each record goes straight to its round, and then each round is sorted alone. That
// takes fewer comparisons than one sort of all the records.
import { tabulate } from "../../arithmetic/lists.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { MS_A_DAY } from "./dates.js";
import type { Records } from "./records.js";

const ROUNDS: Limit = {
  most: 100_000,
  wayOut:
    "give a nearer from and to, or more days a round. A date that is a number counts days, so make a Date of a timestamp",
};

export function inRounds(records: Records): unknown[][] {
  const { entries, days, clocks, times, first, last, daysARound } = records;
  if (last < first) return [];
  // A millisecond goes by its middle, so that rounding in a length such as 1/24 cannot move it.
  const roundOf = (day: number, clock: number): number =>
    Math.floor(((day - first) * MS_A_DAY + clock + 0.5) / (daysARound * MS_A_DAY));
  const count = roundOf(last, MS_A_DAY - 1) + 1;
  checkLimit("the number of rounds", count, ROUNDS, "days");

  const members = tabulate(count, (): number[] => []);
  for (let index = 0; index < entries.length; index++)
    members[roundOf(days[index], clocks[index])].push(index);
  // The sort is stable, so records of the same time stay as they were given.
  return members.map((round) =>
    round.sort((a, b) => times[a] - times[b]).map((index) => entries[index]),
  );
}
