// The computed tables about prices under a deadline, as rows of cells with the heads first.
import {
  bestCutoffs,
  dealPools,
  optimalPolicy,
  policyOutcomes,
  simulatePolicy,
} from "satisficing-secretary/scenario";

/** @returns {string[][]} */
export function markets() {
  const lawAt = (median) => ({ lognormal: { mu: Math.log(median), sigma: 0.06 } });
  const month = {
    rounds: 30,
    arrivals: { poisson: 0.6 },
    departure: 0.25,
    roundCost: 450,
    fallback: 350_000,
  };
  const cutoffs = [Array.from({ length: 30 }, (_, day) => (day < 23 ? 400_000 : 350_000))];
  const rows = [360_000, 380_000, 400_000, 440_000].map((median) => {
    const truth = { ...month, distribution: lawAt(median) };
    const earned = (assumed) => simulatePolicy({ ...truth, assumed, trials: 5000 }).estimate;
    const knowing = earned(undefined);
    const values = [
      ...[0, 20_000].map((meanError) => earned({ distribution: lawAt(400_000), meanError })),
      policyOutcomes({ ...truth, cutoffs }).value.toNumber(),
    ];
    return [median, ...values.map((value) => 1000 * Math.round((knowing - value) / 1000))].map(
      (amount) => amount.toLocaleString("en-US"),
    );
  });
  return [["true median", "trusting", "`meanError: 20_000`", "rule of thumb"], ...rows];
}

/** @returns {string[][]} */
export function gaps() {
  const draws = dealPools({ n: 13, distribution: { from: 0, to: 1 }, trials: 100 }).pools;
  const rows = [1, 4, 16].map((below) => {
    const sorted = draws
      .map((units) => {
        const pick = (at, ...options) => options[Math.floor(units[at] * options.length)];
        const distribution = units.slice(6).map((unit) => Math.round(100 * unit));
        const mean = distribution.reduce((sum, score) => sum + score) / 7;
        const sd = Math.sqrt(distribution.reduce((sum, score) => sum + (score - mean) ** 2, 0) / 7);
        const scenario = {
          rounds: pick(0, 3, 6, 12),
          arrivals: pick(1, 1, { poisson: 0.3 }, { poisson: 1 }),
          departure: pick(2, 0.1, 0.25, 0.5),
          refusal: pick(3, 0, 0.33),
          cost: pick(4, 0, 2),
          discount: pick(5, 1, 0.98),
          fallback: Math.round(mean - below * sd),
          distribution,
        };
        return (
          optimalPolicy({ ...scenario, shortlist: 10 })
            .value.minus(bestCutoffs(scenario).value)
            .abs() / sd
        );
      })
      .sort((a, b) => a - b);
    return [`${below} sd`, sorted[50].toFixed(4), sorted[99].toFixed(3)];
  });
  return [["fallback below the mean", "median gap", "largest"], ...rows];
}
