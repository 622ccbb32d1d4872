// The declarations of "satisficing-secretary/scenario" in release 1.3.0, without their comments.
import { Decimal } from "decimal.js";

interface PrecisionOption {
  readonly precision?: number | undefined;
}
interface SeedOption {
  readonly seed?: number | undefined;
}
interface Progress {
  readonly done: number;
  readonly total: number;
}
interface ProgressOption {
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

type Amount = number | string | Decimal;

type ScoreList = readonly Amount[] | (ArrayLike<number> & ArrayBufferView);
type NamedLaw =
  | {
      readonly normal: Readonly<Record<"mean" | "sd", Amount>>;
      readonly lognormal?: undefined;
      readonly exponential?: undefined;
    }
  | {
      readonly lognormal: Readonly<Record<"mu" | "sigma", Amount>>;
      readonly normal?: undefined;
      readonly exponential?: undefined;
    }
  | {
      readonly exponential: Readonly<Record<"mean", Amount>>;
      readonly normal?: undefined;
      readonly lognormal?: undefined;
    };
type FiniteLaw =
  | ScoreList
  | {
      readonly scores: ScoreList;
      readonly weights: ScoreList;
    }
  | ((NamedLaw | Partial<Record<keyof NamedLaw, undefined>>) & {
      readonly from: Amount;
      readonly to: Amount;
      readonly step: Amount;
    });
type ContinuousLaw = (
  | Readonly<Record<"from" | "to", Amount> & Partial<Record<keyof NamedLaw, undefined>>>
  | (NamedLaw & Readonly<Partial<Record<"from" | "to", Amount | undefined>>>)
) & {
  readonly step?: undefined;
};
type Distribution<Law = FiniteLaw | ContinuousLaw> =
  | Law
  | {
      readonly byPosition: readonly Law[];
    };

type SizeRange = {
  readonly from: number;
  readonly to: number;
} & (
  | {
      readonly weights?: readonly Amount[] | undefined;
      readonly poisson?: undefined;
    }
  | {
      readonly poisson: Amount;
      readonly weights?: undefined;
    }
);
interface Conditions {
  readonly n: number | SizeRange;
  readonly choices?: number | undefined;
  readonly refusal?: Amount | undefined;
  readonly cost?: Amount | undefined;
  readonly fallback?: Amount | undefined;
  readonly takeLast?: boolean | undefined;
  readonly discount?: Amount | undefined;
  readonly prefer?: "higher" | "lower" | undefined;
  readonly departure?: 1 | undefined;
  readonly rounds?: undefined;
}
type RankScenario = Conditions & {
  readonly recall?: number | undefined;
  readonly distribution?: undefined;
  readonly past?: undefined;
} & RankGoal;
type RankGoal =
  | {
      readonly d: number;
      readonly payoffs?: undefined;
    }
  | {
      readonly payoffs: readonly Amount[] | ((rank: number, n: number) => Amount);
      readonly d?: undefined;
    };
interface ScoreScenario extends Conditions {
  readonly distribution: readonly Amount[];
  readonly d?: undefined;
  readonly payoffs?: undefined;
  readonly recall?: 0 | undefined;
  readonly past?: undefined;
}
interface LawScenario extends Omit<ScoreScenario, "distribution"> {
  readonly distribution: Distribution;
}
type GradedScenario = Conditions &
  Pick<ScoreScenario, "recall" | "past"> & {
    readonly distribution: Distribution<FiniteLaw>;
  } & RankGoal;
type PastScenario<Past = number | readonly unknown[]> = Conditions & {
  readonly past: Past;
  readonly distribution?: undefined;
  readonly recall?: 0 | undefined;
} & RankGoal;
type Scenario = RankScenario | ScoreScenario;
type AnyScenario<Past = number | readonly unknown[]> =
  Scenario | LawScenario | GradedScenario | PastScenario<Past>;
interface UnboundedScenario extends LawScenario {
  readonly distribution:
    | (NamedLaw & ContinuousLaw)
    | Extract<
        Distribution,
        {
          byPosition: unknown;
        }
      >;
  readonly fallback?: undefined;
}
type PlayableScenario<Past = number | readonly unknown[]> =
  AnyScenario<Past> | (Omit<LawScenario, "d" | "payoffs"> & RankGoal);
type BoundedScenario<Past = number | readonly unknown[]> =
  | Scenario
  | GradedScenario
  | PastScenario<Past>
  | (LawScenario &
      (
        | Readonly<Record<"fallback", Amount>>
        | Readonly<Partial<Record<"takeLast", false | undefined>>>
        | Readonly<Record<"distribution", Distribution<FiniteLaw | Record<"from" | "to", Amount>>>>
      ));

type Arrivals = number | SizeRange | Readonly<Record<"poisson", Amount>>;
interface Departures {
  readonly departure: Amount;
  readonly shortlist?: number | undefined;
  readonly recall?: 0 | undefined;
}
type HeldGoal<Past = number | readonly unknown[]> =
  | (RankGoal & Partial<Record<"past", Past | undefined> & Record<"distribution", undefined>>)
  | (Readonly<Record<"distribution", Distribution<FiniteLaw>>> &
      Partial<Record<"d" | "payoffs" | "past", undefined>>);
type DepartureScenario<Past = number | readonly unknown[]> = Omit<Conditions, "departure"> &
  Departures &
  HeldGoal<Past>;
type RoundScenario<Past = number | readonly unknown[]> = Omit<
  Conditions,
  "n" | "rounds" | "departure"
> & {
  readonly rounds: number;
  readonly arrivals?: Arrivals | readonly Arrivals[] | undefined;
  readonly n?: undefined;
} & Departures &
  HeldGoal<Past>;
type SearchScenario<Past = number | readonly unknown[]> =
  AnyScenario<Past> | DepartureScenario<Past> | RoundScenario<Past>;
type Valued = Partial<Record<"distribution", undefined>> | Readonly<Record<"fallback", Amount>>;

interface Quit {
  readonly left: number;
  readonly positions: readonly [first: number, last: number];
}
interface OfferWindow extends Quit {
  readonly ranks: readonly [best: number, worst: number];
}
interface GivenQuit {
  readonly left?: number | undefined;
  readonly positions: readonly number[];
}
interface GivenWindow extends GivenQuit {
  readonly ranks: readonly number[];
}
interface RuleOptions {
  readonly windows?: readonly GivenWindow[] | undefined;
  readonly thresholds?: readonly number[] | undefined;
  readonly takeLast?: boolean | undefined;
  readonly cutoffs?: readonly (readonly Amount[])[] | undefined;
  readonly quits?: readonly GivenQuit[] | undefined;
}
type PolicyOptions = Scenario & RuleOptions & PrecisionOption;

type RankPolicy = RankScenario & {
  readonly value: Decimal;
  readonly windows: readonly OfferWindow[];
  readonly quits: readonly Quit[];
};
interface ScorePolicy extends ScoreScenario {
  readonly value: Decimal;
  readonly cutoffs: readonly (readonly Decimal[])[];
  readonly quits: readonly Quit[];
}
type Policy = Scenario & {
  readonly value: Decimal;
  readonly windows?: readonly OfferWindow[];
  readonly cutoffs?: readonly (readonly Decimal[])[];
  readonly quits?: readonly Quit[];
};
interface LawPolicy extends LawScenario, Pick<ScorePolicy, "value" | "cutoffs" | "quits"> {}
type AnyPolicy<Kind = AnyScenario> = Kind & Pick<Policy, "value" | "windows" | "cutoffs" | "quits">;
declare function optimalPolicy(
  options: RankScenario &
    PrecisionOption & {
      readonly recall?: 0 | undefined;
    },
): RankPolicy;
declare function optimalPolicy(options: ScoreScenario & PrecisionOption): ScorePolicy;
declare function optimalPolicy(options: Scenario & PrecisionOption): Policy;
declare function optimalPolicy(options: LawScenario & PrecisionOption): LawPolicy;
declare function optimalPolicy(
  options: GradedScenario & PrecisionOption,
): AnyPolicy<GradedScenario>;
declare function optimalPolicy<Past extends number | readonly unknown[]>(
  options: PastScenario<Past> & PrecisionOption,
): AnyPolicy<PastScenario<Past>>;
declare function optimalPolicy(options: AnyScenario & PrecisionOption): AnyPolicy;
declare function optimalPolicy<Past extends number | readonly unknown[] = never>(
  options: RoundScenario<Past> & PrecisionOption,
): AnyPolicy<RoundScenario<Past>>;
declare function optimalPolicy<Past extends number | readonly unknown[] = never>(
  options: DepartureScenario<Past> & PrecisionOption,
): AnyPolicy<DepartureScenario<Past>>;
declare function optimalPolicy(
  options: SearchScenario & PrecisionOption,
): AnyPolicy<SearchScenario>;
declare function optimalPolicy(options: Scenario & PrecisionOption): Policy;

interface PolicyOutcomes {
  readonly value: Decimal;
  readonly expectedInterviews: Decimal;
  readonly expectedOffers: Decimal;
  readonly chosen: readonly Decimal[];
  readonly expectedRounds?: Decimal;
}
declare function policyOutcomes(
  options: SearchScenario & RuleOptions & PrecisionOption,
): PolicyOutcomes;
declare function policyOutcomes(
  options: AnyScenario & RuleOptions & PrecisionOption,
): PolicyOutcomes;

type Score = number | bigint | Decimal;

interface RankingOptions<Candidate> {
  readonly score?: ((candidate: Candidate) => Score | string) | undefined;
  readonly compare?: ((a: Candidate, b: Candidate) => number) | undefined;
  readonly prefer?: "higher" | "lower" | undefined;
  readonly ties?: "lose" | "win" | "random" | undefined;
  readonly seed?: number | undefined;
}

interface SearchSoFar<Candidate> {
  readonly seen: readonly Candidate[];
  readonly accepted?: readonly number[] | undefined;
  readonly refused?: readonly number[] | undefined;
  readonly gone?: readonly number[] | undefined;
  readonly ended?: boolean | undefined;
}
interface HistoryOptions<Candidate> extends SearchSoFar<Candidate>, RankingOptions<Candidate> {}
interface ScenarioRanking<Candidate> extends Omit<RankingOptions<Candidate>, "ties"> {
  readonly ties?: "lose" | "win" | "random" | "share" | undefined;
}
interface NextStep {
  readonly action: "offer" | "continue" | "stop";
  readonly position: number | undefined;
  readonly relativeRank: number | undefined;
  readonly valueIfOffer: Decimal | undefined;
  readonly valueIfContinue: Decimal | undefined;
  readonly valueIfStop: Decimal;
  readonly reason: string;
}
type Doubt = "amounts" | "trend" | "past" | "law";
type Recommendation<Stop = Decimal, Offer = Decimal> = Pick<
  NextStep,
  "valueIfContinue" | "reason"
> & {
  readonly valueIfStop: Stop;
  readonly left: number;
  readonly forced: boolean;
  readonly tied: number;
  readonly doubts?: readonly Doubt[];
} & (
    | {
        readonly action: "offer";
        readonly position: number;
        readonly relativeRank: number;
        readonly valueIfOffer: Offer;
      }
    | (Pick<NextStep, "position" | "relativeRank" | "valueIfOffer"> & {
        readonly action: "continue" | "stop";
      })
  );

declare function decide<Candidate>(
  options: Scenario & HistoryOptions<Candidate> & PrecisionOption,
): Recommendation;
declare function decide<Candidate>(
  options: UnboundedScenario & {
    readonly choices?: 1 | undefined;
  } & HistoryOptions<Candidate> &
    PrecisionOption,
): Recommendation<Decimal | undefined>;
declare function decide<Candidate>(
  options: UnboundedScenario & HistoryOptions<Candidate> & PrecisionOption,
): Recommendation<Decimal | undefined, Decimal | undefined>;
declare function decide<Candidate>(
  options: BoundedScenario<readonly Candidate[] | 0> & HistoryOptions<Candidate> & PrecisionOption,
): Recommendation;
declare function decide<Candidate>(
  options: RoundScenario<readonly Candidate[] | 0> &
    Valued &
    SearchSoFar<readonly Candidate[]> &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): Recommendation;
declare function decide<Candidate>(
  options: (
    | BoundedScenario<readonly Candidate[] | 0>
    | (DepartureScenario<readonly Candidate[] | 0> & Valued)
  ) &
    SearchSoFar<Candidate> &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): Recommendation;
declare function decide<Candidate>(
  options: AnyScenario<readonly Candidate[] | 0> & {
    readonly choices?: 1 | undefined;
  } & HistoryOptions<Candidate> &
    PrecisionOption,
): Recommendation<Decimal | undefined>;
declare function decide<Candidate>(
  options: (AnyScenario<readonly Candidate[] | 0> | DepartureScenario<readonly Candidate[] | 0>) &
    SearchSoFar<Candidate> &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): Recommendation<Decimal | undefined, Decimal | undefined>;
declare function decide<Candidate>(
  options: SearchScenario<readonly Candidate[] | 0> &
    SearchSoFar<Candidate | readonly Candidate[]> &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): Recommendation<Decimal | undefined, Decimal | undefined>;
declare function decide<Candidate>(
  options: AnyScenario<readonly Candidate[] | 0> & HistoryOptions<Candidate> & PrecisionOption,
): Recommendation;

declare function decider<Candidate>(
  options: Scenario & RankingOptions<Candidate> & PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation;
declare function decider<Candidate>(
  options: UnboundedScenario & {
    readonly choices?: 1 | undefined;
  } & RankingOptions<Candidate> &
    PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation<Decimal | undefined>;
declare function decider<Candidate>(
  options: UnboundedScenario & RankingOptions<Candidate> & PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation<Decimal | undefined, Decimal | undefined>;
declare function decider<Candidate>(
  options: BoundedScenario<readonly Candidate[] | 0> & RankingOptions<Candidate> & PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation;
declare function decider<Candidate>(
  options: RoundScenario<readonly Candidate[] | 0> &
    Valued &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): (search: SearchSoFar<readonly Candidate[]>) => Recommendation;
declare function decider<Candidate>(
  options: (
    | BoundedScenario<readonly Candidate[] | 0>
    | (DepartureScenario<readonly Candidate[] | 0> & Valued)
  ) &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation;
declare function decider<Candidate>(
  options: AnyScenario<readonly Candidate[] | 0> & {
    readonly choices?: 1 | undefined;
  } & RankingOptions<Candidate> &
    PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation<Decimal | undefined>;
declare function decider<Candidate>(
  options: (AnyScenario<readonly Candidate[] | 0> | DepartureScenario<readonly Candidate[] | 0>) &
    ScenarioRanking<Candidate> &
    PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation<Decimal | undefined, Decimal | undefined>;
declare function decider<Candidate>(
  options: SearchScenario<readonly Candidate[] | 0> & ScenarioRanking<Candidate> & PrecisionOption,
): (
  search: SearchSoFar<Candidate | readonly Candidate[]>,
) => Recommendation<Decimal | undefined, Decimal | undefined>;
declare function decider<Candidate>(
  options: AnyScenario<readonly Candidate[] | 0> & RankingOptions<Candidate> & PrecisionOption,
): (search: SearchSoFar<Candidate>) => Recommendation;

declare function describePolicy(options: SearchScenario & RuleOptions & PrecisionOption): string;
declare function describePolicy(options: AnyScenario & RuleOptions & PrecisionOption): string;

interface PlayOptions extends SeedOption, ProgressOption {
  readonly trials: number;
  readonly rule?:
    | ((relativeRanks: readonly number[], left: number, scores?: readonly number[]) => boolean)
    | undefined;
}
interface AssumedOption {
  readonly assumed?:
    | Partial<
        Pick<Conditions, "n" | "refusal"> &
          Pick<RoundScenario, "arrivals" | "departure"> &
          Pick<LawScenario, "distribution">
      >
    | undefined;
}
interface PolicySimulation {
  readonly trials: number;
  readonly estimate: number;
  readonly standardError: number;
  readonly interval: readonly [low: number, high: number];
  readonly seed: number;
}
declare function simulatePolicy(
  options: (SearchScenario | PlayableScenario) &
    RuleOptions &
    PrecisionOption &
    PlayOptions &
    Pick<ScenarioRanking<never>, "ties"> &
    AssumedOption,
): PolicySimulation;
declare function simulatePolicy(
  options: AnyScenario & RuleOptions & PrecisionOption & PlayOptions,
): PolicySimulation;

type ReplayOptions<Candidate> = Omit<RankingOptions<Candidate>, "seed"> &
  Pick<PlayOptions, "rule"> &
  ProgressOption & {
    readonly seed?: number | undefined;
  } & (
    | {
        readonly pools: readonly Iterable<Candidate>[];
        readonly series?: undefined;
      }
    | {
        readonly series: Iterable<Candidate>;
        readonly pools?: undefined;
      }
  );
type ScenarioReplayOptions<Candidate> = Omit<
  ReplayOptions<Candidate>,
  "ties" | "pools" | "series"
> &
  Pick<ScenarioRanking<Candidate>, "ties"> &
  AssumedOption &
  (
    | {
        readonly pools: readonly (Iterable<Candidate> | Iterable<Iterable<Candidate>>)[];
        readonly series?: undefined;
      }
    | Pick<
        Extract<ReplayOptions<Candidate>, Partial<Record<"pools", undefined>>>,
        "pools" | "series"
      >
  );
interface Play {
  readonly size: number;
  readonly seen: number;
  readonly chosen: readonly {
    readonly position: number;
    readonly rank: number;
  }[];
  readonly refused: readonly number[];
  readonly value: number;
  readonly rounds?: number;
}
interface PolicyReplay extends Omit<PolicySimulation, "trials"> {
  readonly plays: readonly Play[];
  readonly unused: number;
  readonly promised: number | undefined;
  readonly shuffled: number;
  readonly first?: number;
  readonly hindsight?: number;
  readonly lead?: Pick<PolicySimulation, "estimate" | "standardError" | "interval">;
}
declare function replayPolicy<Candidate>(
  options: PlayableScenario<number | readonly Candidate[]> &
    RuleOptions &
    PrecisionOption &
    ReplayOptions<Candidate>,
): PolicyReplay;
declare function replayPolicy<Candidate>(
  options: (
    SearchScenario<number | readonly Candidate[]> | PlayableScenario<number | readonly Candidate[]>
  ) &
    RuleOptions &
    PrecisionOption &
    ScenarioReplayOptions<Candidate>,
): PolicyReplay;
declare function replayPolicy<Candidate>(
  options: AnyScenario<number | readonly Candidate[]> &
    RuleOptions &
    PrecisionOption &
    ReplayOptions<Candidate>,
): PolicyReplay;

interface DealtPools {
  readonly pools: readonly (readonly number[])[];
  readonly seed: number;
}
interface DealtRounds extends Pick<DealtPools, "seed"> {
  readonly pools: readonly (readonly (readonly number[])[])[];
}
declare function dealPools(
  options: (PlayableScenario<number> | DepartureScenario<number>) &
    PrecisionOption &
    AssumedOption &
    Omit<PlayOptions, "rule">,
): DealtPools;
declare function dealPools(
  options: RoundScenario<number> & PrecisionOption & AssumedOption & Omit<PlayOptions, "rule">,
): DealtRounds;
declare function dealPools(
  options: SearchScenario<number> & PrecisionOption & AssumedOption & Omit<PlayOptions, "rule">,
): DealtPools | DealtRounds;
declare function dealPools(
  options: AnyScenario<number> & PrecisionOption & Omit<PlayOptions, "rule">,
): DealtPools;

interface PercentileOptions extends PrecisionOption {
  readonly n: number;
}
interface PercentileRuleOptions extends PercentileOptions {
  readonly cutoffs: readonly Amount[];
}
interface PercentileStrategy {
  readonly n: number;
  readonly cutoffs: readonly Decimal[];
  readonly probability: Decimal;
}
declare function percentileStrategy(options: PercentileOptions): PercentileStrategy;
declare function percentileProbability(options: PercentileRuleOptions): Decimal;

export {
  type Amount,
  type AnyPolicy,
  type AnyScenario,
  type Arrivals,
  type AssumedOption,
  type BoundedScenario,
  type Conditions,
  type ContinuousLaw,
  type DealtPools,
  type DealtRounds,
  type DepartureScenario,
  type Departures,
  type Distribution,
  type Doubt,
  type FiniteLaw,
  type GivenQuit,
  type GivenWindow,
  type GradedScenario,
  type HeldGoal,
  type HistoryOptions,
  type LawPolicy,
  type LawScenario,
  type NamedLaw,
  type NextStep,
  type OfferWindow,
  type PastScenario,
  type PercentileOptions,
  type PercentileRuleOptions,
  type PercentileStrategy,
  type Play,
  type PlayOptions,
  type PlayableScenario,
  type Policy,
  type PolicyOptions,
  type PolicyOutcomes,
  type PolicyReplay,
  type PolicySimulation,
  type Quit,
  type RankGoal,
  type RankPolicy,
  type RankScenario,
  type Recommendation,
  type ReplayOptions,
  type RoundScenario,
  type RuleOptions,
  type Scenario,
  type ScenarioRanking,
  type ScenarioReplayOptions,
  type ScoreList,
  type ScorePolicy,
  type ScoreScenario,
  type SearchScenario,
  type SearchSoFar,
  type SizeRange,
  type UnboundedScenario,
  type Valued,
  dealPools,
  decide,
  decider,
  describePolicy,
  optimalPolicy,
  percentileProbability,
  percentileStrategy,
  policyOutcomes,
  replayPolicy,
  simulatePolicy,
};
