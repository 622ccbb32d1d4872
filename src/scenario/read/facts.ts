import {
  type Call,
  OF_WHOLE_SEARCH,
  PLAYING,
  SCENARIO_KEYS,
  type ScenarioKey,
} from "../../input/scenario-keys.js";
import { areFinite, type Laws } from "../model/law.js";
import { hasPoissonArrivals, hasRoundsOrDeparture, whoStays } from "../model/rounds.js";
import { hasOneSize } from "../model/sizes.js";
import type { Terms } from "./terms.js";
import { isFlat, isRecord } from "./lists.js";

// What can be true of a call. The table in mixes.ts says which of these facts go together. A fact's
// name is also the words that an error and the manual use for it.

/**
 * A call with its options, as the tests of facts see it. `terms` and `laws` read their values when
 * first called.
 */
export interface GivenCall {
  readonly call: Call;
  /** Whether the caller gave a key that this call reads. */
  readonly has: (key: ScenarioKey) => boolean;
  /** What the caller gave for a key, or `undefined` if this call ignores the key. */
  readonly valueOf: (key: ScenarioKey) => unknown;
  readonly terms: () => Terms;
  /** Call this only where `distribution` was given. */
  readonly laws: () => Laws;
}

/** `given` is the library's own copy of the conditions among the `options`. */
export function givenCallOf(
  call: Call,
  options: Record<string, unknown>,
  given: Record<string, unknown>,
  parts: Pick<GivenCall, "terms" | "laws">,
): GivenCall {
  const valueOf = (key: ScenarioKey): unknown => {
    const use = SCENARIO_KEYS[key];
    if ("isCondition" in use) return given[key];
    return (use.usedBy as readonly Call[]).includes(call) ? options[key] : undefined;
  };
  return { call, valueOf, has: (key) => valueOf(key) !== undefined, ...parts };
}

type Test = (asked: GivenCall) => boolean;

const gives =
  (...keys: ScenarioKey[]): Test =>
  ({ has }) =>
    keys.some(has);

const paysRanks = gives("d", "payoffs");
const hasRule = gives("windows", "thresholds", "cutoffs", "rule");
const paysScores: Test = (asked) => asked.has("distribution") && !paysRanks(asked);
const goesBack: Test = ({ terms }) => whoStays(terms()) !== "nobody";
const goesBackForSeveral: Test = (asked) => goesBack(asked) && asked.terms().choices > 1;
const isDiscounted: Test = ({ terms }) => terms().discount.denominator > 1n;
const hasShortlist: Test = ({ terms }) => terms().shortlist < Infinity;

/** An empty list of quits, which a result may have, counts as none. */
const hasQuits: Test = ({ valueOf }) => {
  const quits = valueOf("quits");
  return Array.isArray(quits) && quits.length > 0;
};

/** Whether a call computes values. Dealing pools and playing a given rule compute none. */
export const solves: Test = (asked) => {
  const { call } = asked;
  return (PLAYING as readonly Call[]).includes(call) ? !hasRule(asked) : call !== "dealPools";
};

/** Whether every choice is certain to be used, so that no fallback is ever paid. */
const isChoiceSure: Test = (asked) => {
  const { takeLast, acceptance, sizes } = asked.terms();
  const isAlwaysAccepted = acceptance.denominator === 1n;
  if (!takeLast || !isAlwaysAccepted || !hasOneSize(sizes)) return false;
  return !isDiscounted(asked) && !hasQuits(asked);
};

/** Whether `assumed` holds a key. */
const assumes =
  (key: ScenarioKey): Test =>
  ({ valueOf }) => {
    const assumed = valueOf("assumed");
    return isRecord(assumed) && assumed[key] !== undefined;
  };

/**
 * Whether a search wants the very best, with one choice, no cost and no negative fallback. Where
 * ranks pay and the law is known, only such a search has a list of cutoffs as its best rule.
 * `hasCutoffs` in the method of boards makes the same test on the model.
 */
const wantsOnlyTheBest: Test = ({ valueOf, terms }) => {
  const amountOf = (key: ScenarioKey): number => Number(valueOf(key) ?? 0);
  const isFree = amountOf("cost") === 0 && amountOf("roundCost") === 0;
  return valueOf("d") === 1 && terms().choices === 1 && isFree && amountOf("fallback") >= 0;
};

/** Each fact has its test. A fact that is named after a key holds where that key takes effect. */
export const FACTS = {
  n: gives("n"),
  rounds: gives("rounds"),
  arrivals: gives("arrivals"),
  departure: gives("departure"),
  d: gives("d"),
  payoffs: gives("payoffs"),
  distribution: gives("distribution"),
  shortlist: gives("shortlist"),
  windows: gives("windows"),
  thresholds: gives("thresholds"),
  cutoffs: gives("cutoffs"),
  rule: gives("rule"),
  assumed: gives("assumed"),
  score: gives("score"),
  compare: gives("compare"),
  pools: gives("pools"),
  series: gives("series"),
  seen: gives("seen"),
  seed: gives("seed"),
  quits: hasQuits,
  past: ({ terms }) => terms().past > 0,
  recall: ({ terms }) => terms().recall > 0,
  meanError: ({ terms }) => terms().meanError > 0,
  spreadError: ({ terms }) => terms().spreadError > 0,
  rateError: ({ terms }) => terms().rateError > 0,

  bestCutoffs: ({ call }) => call === "bestCutoffs",
  "a call for the value or the rule of a whole search": ({ call }) =>
    OF_WHOLE_SEARCH.includes(call),
  "live advice": ({ call }) => call === "decide" || call === "decider",
  dealPools: ({ call }) => call === "dealPools",
  "drawing the best rule": (asked) => asked.call === "policyPlot" && !hasRule(asked),

  "assumed with n": assumes("n"),
  "assumed with arrivals": assumes("arrivals"),
  "assumed with a distribution": assumes("distribution"),
  "accepted, refused, gone, leaving or ended": gives(
    "accepted",
    "refused",
    "gone",
    "leaving",
    "ended",
  ),
  'ties: "random"': ({ valueOf }) => valueOf("ties") === "random",
  "past as a count": ({ valueOf, terms }) => terms().past > 0 && !Array.isArray(valueOf("past")),
  "past as a list": ({ valueOf, terms }) => terms().past > 0 && Array.isArray(valueOf("past")),
  "a flat list as cutoffs": ({ valueOf }) => isFlat(valueOf("cutoffs")),
  "a rule on ranks": gives("windows", "thresholds"),
  "several choices": ({ terms }) => terms().choices > 1,
  "d or payoffs with rounds": (asked) => paysRanks(asked) && asked.has("rounds"),
  "d or payoffs with a departure below 1": (asked) => paysRanks(asked) && goesBack(asked),
  "d or payoffs beside a distribution, except d: 1 with one choice, no cost and no negative fallback":
    (asked) => paysRanks(asked) && asked.has("distribution") && !wantsOnlyTheBest(asked),
  "cutoffs where the score is the goal": (asked) => asked.has("cutoffs") && paysScores(asked),
  "the score as the goal": paysScores,
  "a given rule": hasRule,
  "a fallback": gives("fallback"),
  "a fallback or a sure choice": (asked) => asked.has("fallback") || isChoiceSure(asked),
  "a departure below 1": goesBack,
  "several choices with going back": goesBackForSeveral,
  "several choices with going back, unless the arrivals are Poisson": (asked) =>
    goesBackForSeveral(asked) && !hasPoissonArrivals(asked.terms()),
  "rounds with Poisson arrivals": ({ terms }) => hasPoissonArrivals(terms()),
  "a shortlist beside rounds or a departure below 1": hasShortlist,
  "arrivals with no upper end": ({ terms }) => terms().sizes.to === Infinity,
  "a function as payoffs": ({ valueOf }) => typeof valueOf("payoffs") === "function",
  "d or payoffs beside a distribution": (asked) => paysRanks(asked) && asked.has("distribution"),
  "solving for d or payoffs": (asked) => paysRanks(asked) && solves(asked),
  "solving with a shortlist beside rounds or a departure below 1": (asked) =>
    hasShortlist(asked) && solves(asked),
  "a continuous distribution": ({ has, laws }) => has("distribution") && !areFinite(laws()),
  "a score as the goal with rounds or a departure below 1": (asked) =>
    paysScores(asked) && hasRoundsOrDeparture(asked.terms()),
  "a score as the goal from a distribution with no worst score": (asked) =>
    paysScores(asked) && asked.laws().distinct.some(({ worst }) => worst === undefined),
  "discount on a score": (asked) => paysScores(asked) && isDiscounted(asked),
} satisfies Record<string, Test>;

export type Fact = keyof typeof FACTS;
