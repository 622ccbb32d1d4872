// Every key that a call with a scenario takes. The table lies here, and not under scenario/,
// because the root entry also reads it, to tell a caller that a key belongs to the other entry.
// scenario/read/keys.ts checks it against the public types, so a key that is left out fails to
// compile.

/** The calls that take a scenario. */
export const CALLS = [
  "optimalPolicy",
  "bestCutoffs",
  "policyOutcomes",
  "describePolicy",
  "policyPlot",
  "decide",
  "decider",
  "simulatePolicy",
  "replayPolicy",
  "dealPools",
] as const;

export type Call = (typeof CALLS)[number];

/** What the calls do with one key. */
export interface KeyUse {
  /** The calls that read the key. */
  readonly usedBy: readonly Call[];
  /** The calls that refuse the key, and what they say. Any other call ignores the key. */
  readonly refusal?: { readonly by: readonly Call[]; readonly reason: string };
  /** Whether the key says what the search is. Such a key is copied, and a result repeats it. */
  readonly isCondition?: true;
  /** Whether `assumed` may hold the key. */
  readonly isAssumable?: true;
  /** Whether the key tells the search so far, so that the function from `decider` takes it. */
  readonly isHistory?: true;
}

/** The calls other than these. */
export function callsExcept(...calls: readonly Call[]): Call[] {
  return CALLS.filter((call) => !calls.includes(call));
}

/** A key that some calls read, and all others refuse. */
function onlyIn(usedBy: readonly Call[], reason: string): KeyUse {
  return { usedBy, refusal: { by: callsExcept(...usedBy), reason } };
}

/** The calls that play a rule on pools. */
export const PLAYING = ["simulatePolicy", "replayPolicy"] as const;

/** The calls that judge, describe or draw a given rule. */
const TELLING = ["policyOutcomes", "describePolicy", "policyPlot"] as const;

/** The calls that give a value or a rule for a whole search, before anyone has been seen. */
export const OF_WHOLE_SEARCH: readonly Call[] = ["optimalPolicy", "bestCutoffs", ...TELLING];

const CONDITION: KeyUse = { usedBy: CALLS, isCondition: true };
const BELIEF: KeyUse = { ...CONDITION, isAssumable: true };
const RULE: KeyUse = { usedBy: [...TELLING, ...PLAYING] };
const RANKING: KeyUse = { usedBy: ["decide", "decider", "replayPolicy"] };
const HISTORY: KeyUse = {
  ...onlyIn(
    ["decide", "simulatePolicy"],
    "only decide, simulatePolicy and the function that decider gives take a history",
  ),
  isHistory: true,
};
const DATA = onlyIn(["replayPolicy"], "only replayPolicy takes candidates to play on");

/** The conditions stand in the order in which a result repeats them. */
export const SCENARIO_KEYS = {
  n: BELIEF,
  rounds: CONDITION,
  arrivals: BELIEF,
  d: CONDITION,
  payoffs: CONDITION,
  distribution: BELIEF,
  past: CONDITION,
  prefer: CONDITION,
  choices: CONDITION,
  refusal: BELIEF,
  cost: CONDITION,
  roundCost: CONDITION,
  fallback: CONDITION,
  recall: CONDITION,
  departure: BELIEF,
  shortlist: CONDITION,
  takeLast: CONDITION,
  discount: CONDITION,
  meanError: BELIEF,
  spreadError: BELIEF,
  rateError: BELIEF,

  precision: { usedBy: CALLS },

  windows: RULE,
  thresholds: RULE,
  cutoffs: RULE,
  quits: RULE,
  rule: {
    usedBy: PLAYING,
    refusal: {
      by: TELLING,
      reason: "only simulatePolicy and replayPolicy take a function as their rule",
    },
  },
  assumed: {
    usedBy: PLAYING,
    refusal: {
      by: callsExcept(...PLAYING, "dealPools"),
      reason:
        "only simulatePolicy and replayPolicy play one scenario by the rule for another, so use simulatePolicy",
    },
  },
  against: onlyIn(
    ["replayPolicy"],
    "only replayPolicy plays two rules on the same pools, which dealPools can deal for it",
  ),

  seen: HISTORY,
  accepted: HISTORY,
  refused: HISTORY,
  gone: HISTORY,
  leaving: HISTORY,
  ended: HISTORY,

  score: { usedBy: ["decide", "decider", ...PLAYING] },
  compare: RANKING,
  ties: { usedBy: ["decide", "decider", ...PLAYING] },
  seed: { usedBy: ["decide", "decider", ...PLAYING, "dealPools"] },
  trials: { usedBy: ["simulatePolicy", "dealPools"] },
  onProgress: { usedBy: [...PLAYING, "dealPools"] },
  pools: DATA,
  series: DATA,
  width: onlyIn(["policyPlot"], "only a plot has a width"),
} satisfies Record<string, KeyUse>;

export type ScenarioKey = keyof typeof SCENARIO_KEYS;

/** The keys whose use passes a test, in the order of the table. */
export function keysWhere(test: (use: KeyUse) => boolean | undefined): ScenarioKey[] {
  return (Object.keys(SCENARIO_KEYS) as ScenarioKey[]).filter((key) => test(SCENARIO_KEYS[key]));
}

export function isScenarioKey(key: string): key is ScenarioKey {
  return Object.hasOwn(SCENARIO_KEYS, key);
}
