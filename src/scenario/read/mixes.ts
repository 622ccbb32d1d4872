import { mismatch } from "../../input/errors.js";

// Which keys go together. The readers refuse by this table, and the manual's page is made from it.

export const CANNOT = "cannot go with";
export const NEEDS = "needs";

const TO_FILL =
  "give a fallback, or takeLast: true with a known n or a fixed number in each round, and no refusal, discount or quits";
const BY_SCORE = "make the score the goal and give cutoffs, or give n in place of rounds";
const BY_CUTOFFS = ["d", "payoffs", "shortlist", "several choices with going back"] as const;

/** Each row has something that a call can have, what it needs or cannot go with, the key to blame, and the way out. */
export const MIXES = [
  [
    "rounds",
    CANNOT,
    ["n"],
    "rounds",
    "give one but not both, since with rounds, arrivals says how many come",
  ],
  [
    "arrivals",
    NEEDS,
    ["rounds"],
    "arrivals",
    "it says how many come in a round, so give rounds in place of n",
  ],
  [
    "rounds",
    NEEDS,
    ["departure"],
    "departure",
    "give the chance that a candidate leaves between rounds, which is 1 if you cannot go back, and 0 if all stay",
  ],
  ["payoffs", CANNOT, ["d"], "payoffs", "give one of d and payoffs"],
  ["past", CANNOT, ["distribution"], "past", "leave one out, or make the past the distribution"],
  [
    "recall",
    CANNOT,
    ["rounds", "a departure below 1"],
    "recall",
    "leave it out, and let departure say who stays within reach",
  ],
  [
    "recall",
    CANNOT,
    ["distribution", "past"],
    "recall",
    "to go back, give departure in its place, the chance that an earlier candidate leaves at each step",
  ],
  [
    "recall",
    CANNOT,
    ["shortlist"],
    "shortlist",
    "leave one out, or give departure in place of recall",
  ],
  [
    "a function as payoffs",
    CANNOT,
    ["arrivals with no upper end"],
    "payoffs",
    "give arrivals a range, or the payoffs of the first ranks as a list",
  ],
  [
    "d or payoffs beside a distribution",
    CANNOT,
    ["rounds", "a departure below 1"],
    "distribution",
    "leave out d or payoffs to make the score the goal, or if scores rarely tie, give past in place of distribution",
  ],
  [
    "solving for d or payoffs",
    CANNOT,
    ["a continuous distribution"],
    "distribution",
    "leave it out and give past, a count or a list of earlier scores, or for the very best use percentileStrategy. A step would make the law finite, but counts ties as wins, which flatters the odds",
  ],
  [
    "a shortlist of scores",
    CANNOT,
    ["a continuous distribution"],
    "distribution",
    "leave shortlist out, or add a range and a step",
  ],
  [
    "compare",
    CANNOT,
    ["distribution"],
    "compare",
    "it gives no scores to hold against the law, so give score instead",
  ],
  [
    "a score as the goal with rounds or departure",
    NEEDS,
    ["a fallback or a sure choice"],
    "fallback",
    `it can end with nobody, so ${TO_FILL}`,
  ],
  [
    "a distribution with no worst score",
    NEEDS,
    ["a fallback or a sure choice"],
    "fallback",
    TO_FILL,
  ],
  [
    "discount on a score",
    NEEDS,
    ["a fallback"],
    "fallback",
    "a delay shrinks what a score gains over it, so give a fallback, or use takeLast with no discount",
  ],
  ["cutoffs", NEEDS, ["distribution"], "cutoffs", "they are scores, so they need a distribution"],
  ["windows", CANNOT, ["rounds"], "windows", BY_SCORE],
  ["thresholds", CANNOT, ["rounds"], "thresholds", BY_SCORE],
  ["rule", CANNOT, ["rounds"], "rule", BY_SCORE],
  [
    "bestCutoffs",
    CANNOT,
    BY_CUTOFFS,
    undefined,
    "leave that out, or use optimalPolicy for the value and decide for the moves",
  ],
  ["meanError", CANNOT, BY_CUTOFFS, "meanError", "leave one out"],
  [
    "meanError",
    CANNOT,
    ["a call for the value or the rule of a whole search"],
    "meanError",
    "leave it out, or use simulatePolicy",
  ],
  [
    "leaving",
    NEEDS,
    ["the score as the goal"],
    "leaving",
    "leave it out, and list in gone those who have left",
  ],
] as const;

type Mix = (typeof MIXES)[number];

/** What is known of a call so far. */
export type Facts = Partial<Record<Mix[0] | Mix[2][number], boolean>>;

/** Refuses the first mix that the facts show to be wrong. A row with no key blames the key that is in the way. */
export function checkMix(facts: Facts, detail?: () => string): void {
  for (const mix of MIXES) {
    if (!facts[mix[0]]) continue;
    const [subject, verb, objects, key, wayOut] = mix;
    const object = objects.find((own) => facts[own] === (verb === CANNOT));
    if (object)
      throw mismatch(
        key ?? (object.includes("choices") ? "choices" : object),
        `${subject} ${verb} ${object}: ${wayOut}${detail?.() ?? ""}`,
      );
  }
}
