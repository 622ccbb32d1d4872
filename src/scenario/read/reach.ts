import { multiplied, remainder } from "../../arithmetic/fraction.js";
import { about, mismatch, outOfRange } from "../../input/errors.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { readInteger } from "../../input/primitives.js";
import type { Search } from "../model/model.js";
import { whoStays } from "../model/rounds.js";
import { CERTAIN } from "../model/sizes.js";
import { readShare } from "./amounts.js";

const SHORTLIST: Limit = { most: 20_000, wayOut: "a few more than choices lose almost nothing" };

/** The default shortlist has from 2 to 30 spare places, and as few as leave at most this chance that they all refuse. */
const SPARE = { least: 2, most: 30, oneIn: 100n };

/** Where the score is the goal, it is shortened until there are at most this many states. */
const MOST_STATES = 200_000;

/** Who can still get an offer. The shortlist is `undefined` where it takes its default. */
export function readReach(
  { recall: givenRecall = 0, departure: given, shortlist: length }: Record<string, unknown>,
  hasRounds: boolean,
  choices: number,
): Pick<Search, "recall" | "departure"> & { shortlist: number | undefined } {
  const recall = readInteger("recall", givenRecall, 0);
  if (hasRounds && given === undefined)
    throw mismatch(
      "departure",
      "rounds needs departure, the chance that a candidate leaves between rounds: 1 if you cannot go back, and 0 if all stay",
    );
  const departure =
    given === undefined ? CERTAIN : about("departure", () => readShare("departure", given));
  const shortlist = length === undefined ? undefined : readInteger("shortlist", length, 1);
  if (recall > 0 && shortlist !== undefined)
    throw mismatch(
      "shortlist",
      "shortlist cannot go with recall: leave one out, or give departure in place of recall",
    );
  if (!hasRounds && whoStays({ departure }) === "nobody")
    return { recall, departure, shortlist: Infinity };
  if (recall > 0)
    throw mismatch(
      "recall",
      `recall cannot go with ${hasRounds ? "rounds" : "departure"}: leave it out, and let departure say who stays within reach`,
    );
  if (shortlist !== undefined && shortlist < choices)
    throw outOfRange(
      "shortlist",
      `shortlist must be at least choices = ${choices}, but is ${shortlist}`,
    );
  checkLimit("shortlist", shortlist ?? 0, SHORTLIST);
  return { recall, departure, shortlist };
}

/** The choices, and enough spare places for a run of refusals. */
export function shortlistForRefusals({
  choices,
  acceptance,
}: Pick<Search, "choices" | "acceptance">): number {
  const refusal = remainder(acceptance);
  let [spare, all] = [0, refusal];
  for (
    ;
    spare < SPARE.most && (spare < SPARE.least || SPARE.oneIn * all.numerator > all.denominator);
    spare++
  )
    all = multiplied(all, refusal);
  return choices + spare;
}

/** The default shortlist where the score is the goal, and the laws have this many scores. */
export function shortlistOfScores(
  conditions: Pick<Search, "choices" | "acceptance">,
  scores: number,
): number {
  const most = shortlistForRefusals(conditions);
  let [length, states] = [0, 1];
  // That is C(scores + length, length), which is exact while it is small.
  while (length < most && (states = (states * (scores + length + 1)) / (length + 1)) <= MOST_STATES)
    length++;
  return Math.max(length, conditions.choices);
}
