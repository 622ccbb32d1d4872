import type { Decimal } from "decimal.js";
import type { PlayOptions } from "./play.js";
import type { Policy, RuleOptions } from "./rule.js";
import type { RoundScenario, Scenario } from "./scenario.js";
import type { NextStep, ScenarioRanking, SearchSoFar } from "./step.js";

// Types that let one signature give each scenario the result that it is sure to have.

/**
 * Lets a call see which keys it was given, so that its result can be typed by them.
 *
 * @category Types
 */
export type With<Key extends string> = { readonly [Each in Key]?: unknown };

/**
 * The keys that a call with a scenario takes or sets aside.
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
 * One type where the keys show `n`, another where they show `rounds`, and either where they cannot tell.
 *
 * @category Types
 */
export type ByTime<Key, WithN, WithRounds> =
  ("n" extends Key ? WithN : never) | ("rounds" extends Key ? WithRounds : never);

/**
 * The scenario of a result, and the parts of a {@link Policy} that these keys make certain.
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
 * A {@link NextStep} whose values are missing only where these keys allow a search with no fallback.
 *
 * @category Types
 */
export type NextStepWith<Key> = NextStep<
  "distribution" | "takeLast" extends Key ? Decimal | undefined : Decimal,
  "distribution" | "takeLast" | "choices" extends Key ? Decimal | undefined : Decimal
>;

/**
 * The candidate in an entry of `seen`, which with `rounds` is a list of them.
 *
 * @category Types
 */
export type CandidateIn<Entry, Key> = "rounds" extends Key
  ? Entry extends readonly (infer Candidate)[]
    ? Candidate
    : Entry
  : Entry;
