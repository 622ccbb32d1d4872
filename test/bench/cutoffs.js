// Prices under a deadline. The baseline is a table of the best 3 within reach on a grid of 91 prices, as 1.3.0 solved it.
import assert from "node:assert/strict";
import {
  bestCutoffs,
  dealPools,
  decide,
  decider,
  optimalPolicy,
  simulatePolicy,
} from "../../src/scenario/index.ts";
import { alone, compare, duration, figure, heading, row } from "./measure.js";

const distribution = { lognormal: { mu: Math.log(400_000), sigma: 0.06 } };
const HOUSE = {
  rounds: 90,
  arrivals: { poisson: 0.2 },
  departure: 0.25,
  fallback: 350_000,
  distribution,
};
const TABLE = {
  ...HOUSE,
  shortlist: 3,
  distribution: { ...distribution, from: 310_000, to: 490_000, step: 2000 },
};
const prices = (length) =>
  Array.from({ length }, (_, index) => 350_000 + ((index * 7919) % 100_003));

/** Jobs that run in a process of their own. */
export const SALES = {
  "the house": (rounds) => bestCutoffs({ ...HOUSE, rounds }),
  sales: () => simulatePolicy({ ...HOUSE, trials: 10_000 }),
  "sales by the table": () => simulatePolicy({ ...TABLE, trials: 10_000 }),
  "sales with meanError": () => simulatePolicy({ ...HOUSE, meanError: 20_000, trials: 10_000 }),
  "3,650 rounds": () => bestCutoffs({ ...HOUSE, rounds: 3650 }),
  "3,650 rounds of one, a tenth leaving": () =>
    bestCutoffs({ ...HOUSE, rounds: 3650, arrivals: 1, departure: 0.1 }),
  "100,000 prices": () => bestCutoffs({ ...HOUSE, distribution: prices(100_000) }),
  "1,000 choices in 365 rounds of 5": () =>
    bestCutoffs({ ...HOUSE, rounds: 365, arrivals: { poisson: 5 }, departure: 1, choices: 1000 }),
};

/** What you would write for no going back: each round adds the mean excess of its best bid. */
function plainLoop(list, { rounds, arrivals, fallback }) {
  const sorted = Float64Array.from(list).sort();
  const anyFrom = sorted.map(
    (_, index) => -Math.expm1(-arrivals.poisson * (1 - index / sorted.length)),
  );
  let value = fallback;
  for (let round = 0; round < rounds; round++) {
    let excess = 0;
    for (let at = sorted.length - 1; at >= 0 && sorted[at] > value; at--)
      excess += anyFrom[at] * (sorted[at] - Math.max(sorted[at - 1] ?? value, value));
    value += excess;
  }
  return value;
}

export function cutoffs() {
  heading("Cutoffs", "call", "time", "against", "time", "ratio");
  const solve = () => bestCutoffs(HOUSE);
  compare("`bestCutoffs`, the house", "the table", solve, () => optimalPolicy(TABLE));
  compare("ten times the rounds", "the house", () => SALES["the house"](900), solve);
  const plain = { ...HOUSE, departure: 1, distribution: prices(1000) };
  assert(Math.abs(bestCutoffs(plain).value / plainLoop(plain.distribution, plain) - 1) < 1e-5);
  compare(
    "no going back, 1,000 prices",
    "the plain loop",
    () => bestCutoffs(plain),
    () => plainLoop(plain.distribution, plain),
  );

  const searches = dealPools({ ...HOUSE, trials: 450 }).pools.map((pool, index) => {
    const seen = pool.slice(0, 1 + (index % 90));
    return {
      seen,
      gone: seen
        .flat()
        .map((_, at) => at + 1)
        .slice(0, -1),
    };
  });
  const advise = decider(HOUSE);
  compare(
    "a `decider`'s answer, with `cutoff`",
    "solving",
    (i) => advise(searches[i % 450]),
    solve,
  );
  compare("`decide`", "solving", (i) => decide({ ...HOUSE, ...searches[i % 450] }), solve);

  const [sales, table, learning] = ["sales", "sales by the table", "sales with meanError"].map(
    (name) => alone(name).ms,
  );
  row(
    "10,000 simulated sales",
    duration(sales),
    "the table",
    duration(table),
    `${figure(sales / table)}× the cost`,
  );
  row(
    "the same with `meanError`",
    duration(learning),
    "without",
    duration(sales),
    `${figure(learning / sales)}× the cost`,
  );

  heading("Cutoffs at their limits", "`bestCutoffs`", "time", "peak memory");
  for (const [name, size] of [
    ["the house", 90],
    ["the house", 900],
    ...Object.keys(SALES)
      .slice(4)
      .map((own) => [own]),
  ]) {
    const { ms, megabytes } = alone(name, size);
    row(size ? `${name}, ${size} rounds` : name, duration(ms), `${Math.round(megabytes)} MB`);
  }
}
