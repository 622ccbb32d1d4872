// The computed tables about prices under a deadline, as rows of cells with the heads first.
import {
  bestCutoffs,
  dealPools,
  optimalPolicy,
  policyOutcomes,
  simulatePolicy,
} from "satisficing-secretary/scenario";

/** Each true market, as factors on the level, the spread and the rate that the seller believes in. */
const MARKETS = {
  "as believed": [1, 1, 1],
  "10% lower": [0.9, 1, 1],
  "10% higher": [1.1, 1, 1],
  "half the spread": [1, 0.5, 1],
  "twice the spread": [1, 2, 1],
  "half the rate": [1, 1, 0.5],
  "weak in all three": [0.95, 0.7, 0.5],
  "strong in all three": [1.05, 1.4, 2],
};

/**
 * What each kind of seller loses against one who knows the market, in thousands.
 *
 * @returns {string[][]}
 */
export function markets() {
  const sale = { rounds: 75, departure: 0.25, roundCost: 0.15, fallback: 320 };
  const marketOf = ([level, spread, rate]) => ({
    distribution: { normal: { mean: 400 * level, sd: 24 * spread } },
    arrivals: { poisson: 0.2 * rate },
  });
  const believed = marketOf([1, 1, 1]);
  const asking = Array.from({ length: 75 }, (_, day) =>
    day < 68 ? 420 * (1 - 0.01 * Math.floor(day / 7)) : 320,
  );
  const losses = Object.values(MARKETS).map((factors) => {
    const truth = { ...sale, ...marketOf(factors) };
    const earned = (assumed) => simulatePolicy({ ...truth, assumed, trials: 5000 }).estimate;
    const values = [
      earned(believed),
      earned({ ...believed, meanError: 24, spreadError: 0.5, rateError: 0.5 }),
      policyOutcomes({ ...truth, cutoffs: asking }).value.toNumber(),
    ];
    const knowing = optimalPolicy(truth).value.toNumber();
    return values.map((value) => Math.max(Math.round(knowing - value), 0));
  });
  const worst = losses[0].map((_, column) => Math.max(...losses.map((row) => row[column])));
  const names = [...Object.keys(MARKETS), "**the worst of these**"];
  return [
    ["the true market", "trusting", "learning", "rule of thumb"],
    ...[...losses, worst].map((row, index) => [names[index], ...row.map(String)]),
  ];
}

/** The options that each row of the table of gaps draws its searches from. */
const DRAWN = {
  "one choice": {
    rounds: [3, 6, 12],
    arrivals: [1, { poisson: 0.3 }, { poisson: 1 }],
    departure: [0.1, 0.25, 0.5],
    choices: [1],
  },
  "one choice, few arrivals, long stays": {
    rounds: [20, 40, 60],
    arrivals: [{ poisson: 0.05 }, { poisson: 0.1 }],
    departure: [0.01, 0.03],
    choices: [1],
  },
  "two or three choices": {
    rounds: [3, 6, 12],
    arrivals: [{ poisson: 0.3 }, { poisson: 1 }],
    departure: [0.1, 0.25, 0.5],
    choices: [2, 3],
  },
  "two or three choices, few arrivals, long stays": {
    rounds: [20, 40],
    arrivals: [{ poisson: 0.1 }, { poisson: 0.15 }],
    departure: [0.01, 0.03],
    choices: [2, 3],
  },
};

/** How many sds for each choice the value without a table lies below that of the exact table. */
function gapOf(options, units) {
  const pick = (at, list) => list[Math.floor(units[at] * list.length)];
  const scores = units.slice(8).map((unit) => Math.round(100 * unit));
  const mean = scores.reduce((sum, score) => sum + score) / scores.length;
  const sd = Math.sqrt(scores.reduce((sum, score) => sum + (score - mean) ** 2, 0) / scores.length);
  const scenario = {
    ...Object.fromEntries(Object.entries(options).map(([key, list], at) => [key, pick(at, list)])),
    refusal: pick(4, [0, 0.33]),
    cost: pick(5, [0, 2]),
    discount: pick(6, [1, 0.98]),
    fallback: Math.round(mean - pick(7, [1, 4, 16]) * sd),
    distribution: scores,
  };
  // No table fits a law in which each score is split into eight, so the induction solves that law.
  const split = scores.flatMap((score) => Array.from({ length: 8 }, (_, at) => score + at * 1e-7));
  const { value } =
    scenario.choices === 1
      ? bestCutoffs(scenario)
      : optimalPolicy({ ...scenario, distribution: split });
  const best = optimalPolicy({ ...scenario, shortlist: 9 }).value;
  return Math.max(best.minus(value).toNumber(), 0) / sd / scenario.choices;
}

/** @returns {string[][]} */
export function gaps() {
  const draws = dealPools({ n: 15, distribution: { from: 0, to: 1 }, trials: 60 }).pools;
  const rows = Object.entries(DRAWN).map(([name, options]) => {
    const sorted = draws.map((units) => gapOf(options, units)).sort((a, b) => a - b);
    return [name, sorted[30].toFixed(4), sorted[59].toFixed(3)];
  });
  return [["searches", "median gap", "largest gap"], ...rows];
}
