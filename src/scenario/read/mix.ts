import { mismatch } from "../../input/errors.js";
import { Random } from "../../random/generator.js";
import type { Laws } from "../model/law.js";
import type { RankSearch } from "../model/model.js";

// What goes with what. Each error names the way out.

const SAMPLES = 2000;
const STEPS = 100;

/** A range and a step that cover the usual scores of continuous laws in about a hundred steps. */
function stepsFor({ distinct }: Laws): string {
  const random = new Random(0);
  const scores = Array.from({ length: SAMPLES }, (_, index) =>
    Number(distinct[Math.floor((index * distinct.length) / SAMPLES)].draw(random)),
  );
  const [least, most] = [Math.min(...scores), Math.max(...scores)];
  const step = Number(((most - least) / STEPS).toPrecision(1));
  const [from, to] = [Math.floor(least / step), Math.ceil(most / step)].map((count) =>
    Number((count * step).toPrecision(12)),
  );
  return `from: ${from}, to: ${to}, step: ${step}`;
}

function areFinite({ distinct }: Laws): boolean {
  return distinct.every(({ atoms }) => atoms !== undefined);
}

/** The keys that exclude each other. */
export function checkKeysMix(
  { distribution, payoffs }: Record<string, unknown>,
  { past, recall, sizes }: Pick<RankSearch, "past" | "recall" | "sizes">,
): void {
  const hasLaws = distribution !== undefined;
  if (hasLaws && past > 0)
    throw mismatch(
      "past",
      "past cannot go with distribution: leave one out, or make the past the distribution",
    );
  if (recall > 0 && (hasLaws || past > 0))
    throw mismatch(
      "recall",
      `recall cannot go with ${hasLaws ? "distribution" : "past"}: to go back, give departure in its place, the chance that an earlier candidate leaves at each step`,
    );
  if (sizes.to === Infinity && typeof payoffs === "function")
    throw mismatch(
      "payoffs",
      "payoffs cannot be a function with arrivals that have no upper end: give them a range, or give the payoffs of the first ranks as a list",
    );
}

/** What a law must be where ranks pay. */
export function checkLawForRanks(
  laws: Laws,
  goal: string,
  goesBack: boolean,
  solves: boolean,
): void {
  if (areFinite(laws) && goesBack)
    throw mismatch(
      "distribution",
      `${goal} beside a distribution cannot go with rounds or departure: leave ${goal} out to make the score the goal, or if scores rarely tie, give past in place of distribution`,
    );
  if (areFinite(laws) || (!solves && !goesBack)) return;
  const ways = goesBack
    ? ""
    : ", or for the very best use percentileStrategy. A step would make the law finite, but counts ties as wins, which flatters the odds";
  throw mismatch(
    "distribution",
    `${goal} cannot go with a continuous distribution: leave it out and give past, a count or a list of earlier scores${ways}`,
  );
}

/** What a law must be where the score is the goal and candidates can be held. */
export function checkLawForShortlist(laws: Laws): void {
  if (areFinite(laws)) return;
  throw mismatch(
    "distribution",
    `rounds and departure need a finite distribution, but this one is continuous: add a range and a step, such as ${stepsFor(laws)}`,
  );
}
