import { mismatch } from "../../input/errors.js";
import {
  type Call,
  callsExcept,
  OF_WHOLE_SEARCH,
  PLAYING,
  SCENARIO_KEYS,
  type ScenarioKey,
} from "../../input/scenario-keys.js";
import { type Fact, FACTS, type GivenCall } from "./facts.js";
import { suggestGrid } from "./suggest-grid.js";

// Which keys go together. A mix is one row of the table below: where its subject holds, a call
// needs another fact, or must not have some. facts.ts has the test of each fact, and readScenario
// checks the whole table once. The manual's page "Which keys go together" is made from this table.

/**
 * A row of the table. It has `needs` or `excludes`, and its error says one of them in the facts'
 * own words.
 */
interface Mix<Words extends string = Fact> {
  readonly subject: Words;
  readonly needs?: Words;
  readonly excludes?: readonly Words[];
  /** The calls that check the row. By default they all do. */
  readonly calls?: readonly Call[];
  /** The key that the error blames. */
  readonly key: ScenarioKey;
  readonly wayOut: string;
  /** The end of the way out, where that depends on the scenario. */
  readonly more?: (asked: GivenCall) => string;
}

/** Dealing pools pays nothing, so it needs no fallback. */
const PAYING = /* @__PURE__ */ callsExcept("dealPools");

const WITH_RULES = SCENARIO_KEYS.cutoffs.usedBy;
const RANKING = SCENARIO_KEYS.compare.usedBy;

const TO_FILL =
  "give a fallback, or takeLast: true with a known n or a fixed number in each round, and no refusal, discount or quits";
const BY_SCORE =
  "make the score the goal and give cutoffs, or give simulatePolicy or replayPolicy a rule function, or give n in place of rounds";

/** What keeps cutoffs from being valued, each with the key to blame. */
const BEYOND_CUTOFFS = [
  ["d", "d"],
  ["payoffs", "payoffs"],
  ["a shortlist beside rounds or a departure below 1", "shortlist"],
  ["several choices with going back", "choices"],
] as const;

/** What makes the best rule depend on who has been seen, each with the key to blame. */
const BEYOND_DRAWING = [
  ["d or payoffs with rounds", "rounds"],
  ["d or payoffs with a departure below 1", "departure"],
  ["recall", "recall"],
  ["past", "past"],
  [
    "d or payoffs beside a distribution, except d: 1 with one choice, no cost and no negative fallback",
    "distribution",
  ],
  ["a shortlist beside rounds or a departure below 1", "shortlist"],
  ["several choices with going back", "choices"],
] as const;

/** A belief replaces a key of the scenario, so the scenario must be of the same kind. */
const ASSUMED_NEEDS = [
  ["assumed with n", "n"],
  ["assumed with arrivals", "rounds"],
  ["assumed with a distribution", "distribution"],
] as const;

/** The rows that the three keys for learning a market have in common. */
function mixesOfLearning(key: "meanError" | "spreadError" | "rateError"): Mix[] {
  return [
    {
      subject: key,
      excludes: [
        "d",
        "payoffs",
        "a shortlist beside rounds or a departure below 1",
        "several choices with going back, unless the arrivals are Poisson",
      ],
      key,
      wayOut: "leave one out",
    },
    {
      subject: key,
      excludes: ["a call for the value or the rule of a whole search"],
      calls: OF_WHOLE_SEARCH,
      key,
      wayOut: "use simulatePolicy, or set meanError, spreadError and rateError to 0",
    },
  ];
}

/** The first row that a call breaks gives the error. */
export const MIXES: readonly Mix[] = [
  {
    subject: "rounds",
    excludes: ["n"],
    key: "rounds",
    wayOut: "give one but not both, since with rounds, arrivals says how many come",
  },
  {
    subject: "arrivals",
    needs: "rounds",
    key: "arrivals",
    wayOut: "it says how many come in a round, so give rounds in place of n",
  },
  {
    subject: "rounds",
    needs: "departure",
    key: "departure",
    wayOut:
      "give the chance that a candidate leaves between rounds, which is 1 if you cannot go back, and 0 if all stay",
  },
  { subject: "payoffs", excludes: ["d"], key: "payoffs", wayOut: "give one of d and payoffs" },
  {
    subject: "past",
    excludes: ["distribution"],
    key: "past",
    wayOut: "leave one out, or make the past the distribution",
  },
  {
    subject: "recall",
    excludes: ["rounds", "a departure below 1"],
    key: "recall",
    wayOut: "leave it out, and let departure say who stays within reach",
  },
  {
    subject: "recall",
    excludes: ["distribution", "past"],
    key: "recall",
    wayOut:
      "to go back, give departure in its place, the chance that an earlier candidate leaves at each step",
  },
  {
    subject: "recall",
    excludes: ["shortlist"],
    key: "shortlist",
    wayOut: "leave one out, or give departure in place of recall",
  },
  {
    subject: "a function as payoffs",
    excludes: ["arrivals with no upper end"],
    key: "payoffs",
    wayOut: "give arrivals a range, or the payoffs of the first ranks as a list",
  },
  {
    subject: "d or payoffs beside a distribution",
    excludes: ["rounds", "a departure below 1"],
    key: "distribution",
    wayOut:
      "leave out d or payoffs to make the score the goal, or if scores rarely tie, give past in place of distribution",
  },
  ...BEYOND_CUTOFFS.map(([fact, key]): Mix => ({
    subject: "bestCutoffs",
    excludes: [fact],
    calls: ["bestCutoffs"],
    key,
    wayOut: "leave that out, or use optimalPolicy for the value and decide for the moves",
  })),
  ...(["meanError", "spreadError", "rateError"] as const).flatMap(mixesOfLearning),
  {
    subject: "rateError",
    needs: "rounds with Poisson arrivals",
    key: "rateError",
    wayOut: "give arrivals as { poisson: mean }, or 0 for an empty round, or set rateError to 0",
  },
  {
    subject: "solving for d or payoffs",
    excludes: ["a continuous distribution"],
    calls: PAYING,
    key: "distribution",
    wayOut:
      "leave it out and give past, a count or a list of earlier scores, or for the very best use percentileStrategy. A step would make the law finite, but counts ties as wins, which flatters the odds",
  },
  {
    subject: "solving with a shortlist beside rounds or a departure below 1",
    excludes: ["a continuous distribution"],
    calls: PAYING,
    key: "distribution",
    wayOut: "leave shortlist out",
    more: suggestGrid,
  },
  {
    subject: "a score as the goal with rounds or a departure below 1",
    needs: "a fallback or a sure choice",
    calls: PAYING,
    key: "fallback",
    wayOut: `it can end with nobody, so ${TO_FILL}`,
  },
  {
    subject: "discount on a score",
    needs: "a fallback",
    calls: PAYING,
    key: "fallback",
    wayOut:
      "a delay shrinks what a score gains over it, so give a fallback, or use takeLast with no discount",
  },
  {
    subject: "a score as the goal from a distribution with no worst score",
    needs: "a fallback or a sure choice",
    calls: PAYING,
    key: "fallback",
    wayOut: TO_FILL,
  },
  {
    subject: "thresholds",
    excludes: ["windows"],
    calls: WITH_RULES,
    key: "thresholds",
    wayOut: "give one of windows and thresholds",
  },
  {
    subject: "rule",
    excludes: ["windows", "thresholds", "cutoffs"],
    calls: PLAYING,
    key: "rule",
    wayOut: "give one kind of rule",
  },
  {
    subject: "quits",
    needs: "a given rule",
    calls: WITH_RULES,
    key: "quits",
    wayOut: "it is no rule alone, so add windows, thresholds or cutoffs",
  },
  {
    subject: "cutoffs",
    needs: "distribution",
    calls: WITH_RULES,
    key: "cutoffs",
    wayOut: "they are scores, so they need a distribution",
  },
  {
    subject: "a flat list as cutoffs",
    excludes: ["several choices"],
    calls: WITH_RULES,
    key: "cutoffs",
    wayOut:
      "give one list for each number of choices left, of which the first is for one choice, or give one amount",
  },
  { subject: "windows", excludes: ["rounds"], calls: WITH_RULES, key: "windows", wayOut: BY_SCORE },
  {
    subject: "thresholds",
    excludes: ["rounds"],
    calls: WITH_RULES,
    key: "thresholds",
    wayOut: BY_SCORE,
  },
  {
    subject: "a rule on ranks",
    excludes: ["the score as the goal"],
    calls: ["policyOutcomes", "policyPlot"],
    key: "distribution",
    wayOut:
      "such a rule has no exact value and no line to draw, so use simulatePolicy, or give only cutoffs",
  },
  {
    subject: "cutoffs where the score is the goal",
    excludes: [
      "a shortlist beside rounds or a departure below 1",
      "several choices with going back",
    ],
    calls: ["policyOutcomes"],
    key: "cutoffs",
    wayOut: "policyOutcomes has no exact value for that, so use simulatePolicy",
  },
  ...BEYOND_DRAWING.map(([fact, key]): Mix => ({
    subject: "drawing the best rule",
    excludes: [fact],
    calls: ["policyPlot"],
    key,
    wayOut: "that rule depends on who has been seen, so use decide",
  })),
  {
    subject: "assumed",
    excludes: ["a given rule"],
    calls: PLAYING,
    key: "assumed",
    wayOut: "such a rule believes nothing, so leave one of them out",
  },
  ...ASSUMED_NEEDS.map(([subject, needs]): Mix => ({
    subject,
    needs,
    calls: PLAYING,
    key: "assumed",
    wayOut: "the scenario and what is assumed must be of one kind",
  })),
  {
    subject: "compare",
    excludes: ["distribution"],
    calls: RANKING,
    key: "compare",
    wayOut: "it gives no scores to hold against the law, so give score instead",
  },
  {
    subject: "compare",
    excludes: ["score"],
    calls: RANKING,
    key: "compare",
    wayOut: "give one but not both",
  },
  {
    subject: 'ties: "random"',
    needs: "seed",
    calls: ["decide", "decider"],
    key: "seed",
    wayOut: "give each search a seed of its own, since one seed always draws the same lots",
  },
  {
    subject: "live advice",
    excludes: ["past as a count"],
    calls: ["decide", "decider"],
    key: "past",
    wayOut: "give the list of earlier candidates, since each is compared with those seen",
  },
  {
    subject: "dealPools",
    excludes: ["past as a list"],
    calls: ["dealPools"],
    key: "past",
    wayOut: "it deals a fresh past for each pool, so past must be a count",
  },
  {
    subject: "accepted, refused, gone, leaving or ended",
    needs: "seen",
    calls: SCENARIO_KEYS.seen.usedBy,
    key: "seen",
    wayOut: "give the candidates so far, or [] for none",
  },
  {
    subject: "seen",
    needs: "the score as the goal",
    calls: ["simulatePolicy"],
    key: "seen",
    wayOut:
      "leave the history out to simulate a whole search, or use decide for the value from here",
  },
  {
    subject: "pools",
    excludes: ["series"],
    calls: ["replayPolicy"],
    key: "pools",
    wayOut: "give one but not both",
  },
];

/** The one row that readScenario cannot check, because `decider` gets each history later. */
export const LEAVING_MIX: Mix<string> = {
  subject: "leaving",
  needs: "the score as the goal",
  calls: ["decide", "decider"],
  key: "leaving",
  wayOut: "leave it out, and list in gone those who have left",
};

/** The error for a row, where a call has the `excluded` fact, or else lacks what the row needs. */
export function errorOfMix(mix: Mix<string>, excluded?: string, more: string = ""): TypeError {
  const fault = excluded === undefined ? `needs ${mix.needs ?? ""}` : `cannot go with ${excluded}`;
  return mismatch(mix.key, `${mix.subject} ${fault}: ${mix.wayOut}${more}`);
}

/** Refuses a call that breaks a row of the table. */
export function checkMixes(asked: GivenCall): void {
  const holds = (fact: Fact): boolean => FACTS[fact](asked);
  for (const mix of MIXES) {
    if (mix.calls?.includes(asked.call) === false || !holds(mix.subject)) continue;
    const excluded = mix.excludes?.find(holds);
    if (excluded !== undefined || (mix.needs !== undefined && !holds(mix.needs)))
      throw errorOfMix(mix, excluded, mix.more?.(asked));
  }
}
