import type { Decimal } from "decimal.js";
import type { PlayOptions } from "./play.js";
import type { Policy, RuleOptions } from "./rule.js";
import type { RoundScenario, Scenario } from "./scenario.js";
import type { NextStep, ScenarioRanking, SearchSoFar } from "./step.js";

// These types work out a call's result from the keys that it was given. For example, a scenario
// with `n` and `d` alone is sure to get `windows`, so its caller need not check for `undefined`.

/**
 * Lets TypeScript infer which keys a call was given, so that the type of its result can depend on
 * them. You need not write this type yourself.
 *
 * @category Types
 */
export type With<Key extends string> = { readonly [Each in Key]?: unknown };

/**
 * The keys that a call with a scenario accepts. A call ignores some of them, such as the `value` of
 * a result that is spread into it.
 *
 * @category Types
 */
export type KnownKey =
  | keyof Scenario
  | keyof RoundScenario
  | keyof Policy
  | keyof RuleOptions
  | keyof SearchSoFar<never>
  | keyof ScenarioRanking<never>
  | keyof PlayOptions
  | "probability";

/**
 * `WithN` if the keys include `n`, `WithRounds` if they include `rounds`, and either if they may
 * include both.
 *
 * @category Types
 */
export type ByTime<Key, WithN, WithRounds> =
  ("n" extends Key ? WithN : never) | ("rounds" extends Key ? WithRounds : never);

/**
 * A {@link Policy} for a scenario with these keys. Those of `windows`, `cutoffs`, `quits` and
 * `exact` that such a scenario is sure to get are not optional.
 *
 * @category Types
 */
export type PolicyWith<Key> = Policy &
  ByTime<Key, Scenario, RoundScenario> &
  (Key & ("rounds" | "departure" | "recall" | "past") extends never
    ? "distribution" extends Key
      ? Key & ("d" | "payoffs") extends never
        ? CutoffPolicy<Key>
        : unknown
      : Required<Pick<Policy, "windows" | "quits">>
    : "n" extends Key
      ? unknown
      : Required<Pick<Policy, "exact">>);

/**
 * A {@link Policy} that is sure to have cutoffs.
 *
 * @category Types
 */
export type CutoffPolicy<Key> = Policy &
  ByTime<Key, Scenario, RoundScenario> &
  Required<Pick<Policy, "cutoffs" | "quits">>;

/**
 * A {@link NextStep} for a scenario with these keys. `valueIfStop`, and the value of an advised
 * offer, can be `undefined` only if the keys allow a search for a score that has no fallback.
 *
 * @category Types
 */
export type NextStepWith<Key> = NextStep<
  "distribution" | "takeLast" extends Key ? Decimal | undefined : Decimal,
  "distribution" | "takeLast" | "choices" extends Key ? Decimal | undefined : Decimal
>;

/**
 * The type of one candidate, given the type of an entry of `seen`. With `rounds`, each entry is a
 * list of candidates.
 *
 * @category Types
 */
export type CandidateIn<Entry, Key> = "rounds" extends Key
  ? Entry extends readonly (infer Candidate)[]
    ? Candidate
    : Entry
  : Entry;
