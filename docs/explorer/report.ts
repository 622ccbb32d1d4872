// What the page says about a scenario. This runs in the Worker.
import { Decimal, optimalStrategy } from "satisficing-secretary";
import { type Plot, policyPlot } from "satisficing-secretary/plot";
import {
  describePolicy,
  optimalPolicy,
  type Policy,
  policyOutcomes,
  type Scenario,
} from "satisficing-secretary/scenario";
import { endsOf } from "./scenario.js";

export interface Report {
  readonly value: string;
  readonly meaning: string;
  readonly rule: string;
  readonly facts: readonly string[];
  /** The heads first. Empty where the rule cannot be listed. */
  readonly table: readonly (readonly string[])[];
  readonly plot: Plot | undefined;
}

const MOST_ROWS = 5000;

/** A chance in percent. Only one that is `sure` to be exact reads as all or nothing. */
function percent(chance: Decimal, sure: boolean): string {
  if (sure && (chance.isZero() || chance.eq(1))) return `${chance.times(100).toString()}%`;
  if (chance.gt(0.9999)) return "over 99.99%";
  return chance.lt(0.0001) ? "under 0.01%" : `${chance.times(100).toFixed(2)}%`;
}

const amount = (value: Decimal): string => value.toSignificantDigits(6).toString();
const span = ([first, last]: readonly number[]): string =>
  first === last ? `${first}` : `${first} to ${last}`;

function tableOf({ windows, cutoffs, quits, choices, prefer }: Policy): string[][] {
  if (!quits) return [];
  const offers = windows
    ? windows.map(({ left, positions, ranks }) => [
        `${left}`,
        span(positions),
        `offer to rank ${span(ranks)} so far`,
      ])
    : (cutoffs ?? [])
        .map((list, index) =>
          list.map((cutoff, at) => [
            `${index + 1}`,
            `${at + 1}`,
            `offer at ${amount(cutoff)} or ${prefer ?? "higher"}`,
          ]),
        )
        .reverse()
        .flat();
  const rows = [
    ...quits.map(({ left, positions }) => [`${left}`, span(positions), "stop instead"]),
    ...offers,
  ];
  const rest =
    rows.length > MOST_ROWS
      ? [["", "…", `${rows.length - MOST_ROWS} more, which optimalPolicy lists`]]
      : [];
  const table = [
    ["Choices left", "Candidates", "What to do"],
    ...rows.slice(0, MOST_ROWS),
    ...rest,
  ];
  return choices === 1 ? table.map((row) => row.slice(1)) : table;
}

/** What the rule for a known pool and no other condition would get in this scenario. */
function plainFact(scenario: Scenario, show: (value: Decimal) => string): string[] {
  if (scenario.distribution) return [];
  const [from, to] = endsOf(scenario.n);
  const n = Math.max(1, Math.floor((from + to) / 2));
  const d = Math.min(scenario.d ?? 1, n, 1000);
  const { value } = policyOutcomes({
    ...scenario,
    recall: 0,
    thresholds: optimalStrategy({ n, d }).thresholds,
  });
  const goal = d === 1 ? "the very best" : `the best ${d}`;
  return [
    `The plain rule, made for ${goal} of exactly ${n} and no other condition, gets ${show(value)} here.`,
  ];
}

export function reportOn(scenario: Scenario, width: number): Report {
  const best = optimalPolicy(scenario);
  const { d, choices = 1, recall = 0 } = scenario;
  const isZero = (value: Scenario["cost"]): boolean => new Decimal(value ?? 0).isZero();
  const isCount = d !== undefined && isZero(scenario.cost) && isZero(scenario.fallback);
  const isChance = isCount && choices === 1;
  const [from, to] = endsOf(scenario.n);
  // Twenty digits round a tiny risk away, so certainty is read from the scenario.
  const neverRefused = isZero(scenario.refusal) && from > 0;
  const certain = neverRefused && d !== undefined && (d >= to || (from === to && recall + d >= to));
  const show = (value: Decimal): string =>
    isChance ? percent(value, certain && value === best.value) : amount(value);

  let meaning = `is the mean ${scenario.distribution && scenario.prefer === "lower" ? "total that you pay" : "outcome"}, with costs and the fallback.`;
  if (isCount)
    meaning = isChance
      ? `is your chance of ${d === 1 ? "the very best" : `one of the best ${d}`}.`
      : `of the best ${d} are yours, on average.`;
  const { expectedInterviews, chosen } = policyOutcomes(scenario);
  const facts = [
    `You see ${expectedInterviews.toFixed(1)} candidates on average.`,
    `The chance of choosing nobody is ${percent(chosen[0], certain || chosen[0].eq(1))}.`,
    ...plainFact(scenario, show),
  ];
  const rule =
    recall > 0
      ? "When you can go back, the rule depends on everyone within reach. Follow a live search, and it tells you each step."
      : describePolicy(best);
  const plot = recall > 0 ? undefined : policyPlot({ ...best, width });
  return { value: show(best.value), meaning, rule, facts, table: tableOf(best), plot };
}
