// The odds of a whole search, and its rule.
import { optimalStrategy } from "../../../src/index.js";
import { fits } from "../../../src/scenario/compose/fits.js";
import {
  describePolicy,
  type OfferWindow,
  optimalPolicy,
  policyOutcomes,
  type Quit,
} from "../../../src/scenario/index.js";
import type { Question } from "../model/scenario.js";

/** A best rule as plain data. */
export interface Rule {
  readonly windows?: readonly OfferWindow[];
  readonly cutoffs?: readonly (readonly string[])[];
  readonly quits: readonly Quit[];
}

export interface Report {
  readonly value: number;
  /** The value with no old listings, if there are some. */
  readonly withoutPast: number | undefined;
  /**
   * The mean number seen, the chance of ending with a choice unused, and the mean number unused.
   * They can be too much work.
   */
  readonly outcomes:
    { readonly seen: number; readonly short: number; readonly unused: number } | undefined;
  /** What the rule for a known pool and no other condition gets here, where ranks are the goal. */
  readonly plain: { readonly n: number; readonly d: number; readonly value: number } | undefined;
  readonly rule: Rule | undefined;
  readonly words: string | undefined;
}

function plainOf(scenario: Question): Report["plain"] {
  if (scenario.rounds !== undefined) return undefined;
  const { from, to } =
    typeof scenario.n === "number" ? { from: scenario.n, to: scenario.n } : scenario.n;
  const n = Math.max(1, Math.floor((from + to) / 2));
  const d = Math.min(scenario.d ?? 1, n, 1000);
  const { thresholds } = optimalStrategy({ n, d });
  const judged = { ...scenario, thresholds };
  return fits(judged, "outcomes")
    ? { n, d, value: policyOutcomes(judged).value.toNumber() }
    : undefined;
}

export function reportOn({ scenario }: { scenario: Question }): Report {
  const best =
    scenario.past ||
    (scenario.rounds === undefined && scenario.recall) ||
    scenario.departure !== undefined
      ? undefined
      : optimalPolicy(scenario);
  const judged = { ...scenario, ...best } as Question;
  const outcomes = fits(judged, "outcomes") ? policyOutcomes(judged) : undefined;
  const { windows, cutoffs, quits } = best ?? {};
  return {
    value: (best ?? outcomes ?? optimalPolicy(scenario)).value.toNumber(),
    withoutPast: scenario.past
      ? optimalPolicy({ ...scenario, past: 0 }).value.toNumber()
      : undefined,
    outcomes: outcomes && {
      seen: outcomes.expectedInterviews.toNumber(),
      short: outcomes.chosen.slice(0, -1).reduce((sum, chance) => sum + chance.toNumber(), 0),
      unused: outcomes.chosen.reduce(
        (sum, chance, chosen, { length }) => sum + (length - 1 - chosen) * chance.toNumber(),
        0,
      ),
    },
    plain: scenario.distribution ? undefined : plainOf(scenario),
    rule: quits && (JSON.parse(JSON.stringify({ windows, cutoffs, quits })) as Rule),
    words: windows && best && describePolicy(best),
  };
}
