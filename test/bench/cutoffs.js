// Prices under a deadline, several hires, and advice that learns its market.
import assert from "node:assert/strict";
import {
  bestCutoffs,
  dealPools,
  decide,
  decider,
  optimalPolicy,
  simulatePolicy,
} from "../../src/scenario/index.ts";
import { fraction } from "../../src/arithmetic/fraction.ts";
import { normal } from "../../src/scenario/laws/families.ts";
import { alone, compare, duration, figure, heading, row } from "./measure.js";

const distribution = { lognormal: { mu: Math.log(400_000), sigma: 0.06 } };
const HOUSE = {
  rounds: 90,
  arrivals: { poisson: 0.2 },
  departure: 0.25,
  fallback: 350_000,
  distribution,
};
const ERRORS = { meanError: 20_000, spreadError: 0.5, rateError: 0.5 };
const HIRES = {
  rounds: 8,
  arrivals: { poisson: 5 },
  departure: 0.2,
  refusal: 0.3,
  choices: 3,
  fallback: 30,
  distribution: { normal: { mean: 65, sd: 12 } },
};
const prices = (length) =>
  Array.from({ length }, (_, index) => 350_000 + ((index * 7919) % 100_003));

/** Jobs that run in a process of their own. */
export const SALES = {
  "the house": (rounds) => bestCutoffs({ ...HOUSE, rounds }),
  sales: () => simulatePolicy({ ...HOUSE, trials: 10_000 }),
  "sales with learning": () => simulatePolicy({ ...HOUSE, ...ERRORS, trials: 10_000 }),
  "sales with a fixed price": () => simulatePolicy({ ...HOUSE, cutoffs: 420_000, trials: 10_000 }),
  "3,650 rounds": () => bestCutoffs({ ...HOUSE, rounds: 3650 }),
  "3,650 rounds of one, 1% leaving": () =>
    bestCutoffs({ ...HOUSE, rounds: 3650, arrivals: 1, departure: 0.01 }),
  "100,000 prices": () => bestCutoffs({ ...HOUSE, distribution: prices(100_000) }),
  "1,000 choices in 365 rounds of 5": () =>
    bestCutoffs({ ...HOUSE, rounds: 365, arrivals: { poisson: 5 }, departure: 1, choices: 1000 }),
  "400 choices in 30 rounds of 60, going back": () =>
    optimalPolicy({ ...HIRES, rounds: 30, arrivals: { poisson: 60 }, choices: 400 }),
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

const { beyond } = normal(fraction(0), fraction(1));
const GAUSS = [-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526];
const WEIGHTS = [0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538];

/**
 * What an expert would write for the house: one pass back with Newton's method for each cutoff, a
 * running integral for the newcomers, and four-point Gauss between cutoffs. It checks nothing, and
 * borrows only the library's normal tail.
 */
function onePass({
  rounds,
  arrivals: { poisson },
  departure,
  fallback,
  distribution: { lognormal },
}) {
  const tailAt = (x) => beyond((Math.log(x) - lognormal.mu) / lognormal.sigma, 1);
  const longest = (fallback * lognormal.sigma) / 2;
  let [x, tail, excess, rest] = [fallback, tailAt(fallback), 0, 0];
  for (let low = x; low < x + 24 * longest; low += longest)
    for (let node = 0; node < 4; node++)
      excess -=
        (WEIGHTS[node] *
          longest *
          Math.expm1(-poisson * tailAt(low + (longest * (1 + GAUSS[node])) / 2))) /
        2;
  for (let round = rounds, step = 0; round > 0; round--) {
    const everyone = (poisson * (1 - (1 - departure) ** round)) / departure;
    const start = x;
    for (let move = round > 1 ? step || longest : 0; Math.abs(move) > 1e-3;) {
      const next = tailAt(x + move);
      const hired = -Math.expm1(everyone * (next - tail));
      rest += hired * (x - fallback - rest);
      for (let node = 0; node < 4; node++) {
        const own = tailAt(x + (move * (1 + GAUSS[node])) / 2);
        excess += (WEIGHTS[node] * move * Math.expm1(-poisson * own)) / 2;
        rest -= (WEIGHTS[node] * move * Math.expm1(everyone * (next - own))) / 2;
      }
      x += move;
      tail = next;
      const nobody = Math.exp(-poisson * tail);
      const lead = departure * nobody * (x - fallback - rest) - excess;
      move = Math.min(-lead / (1 - (1 - departure) * nobody), longest);
    }
    step = x - start;
    rest = x - fallback + excess - Math.exp(-poisson * tail) * (x - fallback - rest);
  }
  return fallback + rest;
}

/** A live sale with this many bids, which have all lapsed. */
function saleWith(count) {
  const [bids] = dealPools({ n: count, distribution, trials: 1 }).pools;
  const gone = bids.map((_, at) => at + 1);
  return { ...HOUSE, ...ERRORS, arrivals: { poisson: count / 2 }, seen: [bids, []], gone };
}

export function cutoffs() {
  heading("Cutoffs", "call", "time", "against", "time", "ratio");
  const solve = () => bestCutoffs(HOUSE);
  assert(Math.abs(solve().value / onePass(HOUSE) - 1) < 2e-6);
  compare("`bestCutoffs`, the house", "the one-pass loop", solve, () => onePass(HOUSE));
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

  const live = (i) => ({ ...HOUSE, ...searches[i % 450] });
  compare(
    "`decide` with all three errors",
    "without",
    (i) => decide({ ...live(i), ...ERRORS }),
    (i) => decide(live(i)),
  );
  const [hundred, thousand] = [100, 1000].map(saleWith);
  compare(
    "the same after 1,000 bids",
    "100 bids",
    () => decide(thousand),
    () => decide(hundred),
  );
  const week = { ...HIRES, seen: [[60, 72, 50, 66]] };
  compare(
    "`decide`, three hires",
    "their value",
    () => decide(week),
    () => optimalPolicy(HIRES),
  );

  const [fixed, sales, learning] = ["sales with a fixed price", "sales", "sales with learning"].map(
    (name) => alone(name).ms,
  );
  const ratio = (own, other) => `${figure(own / other)}× the cost`;
  row(
    "10,000 simulated sales",
    duration(sales),
    "a fixed price",
    duration(fixed),
    ratio(sales, fixed),
  );
  row(
    "the same with all three errors",
    duration(learning),
    "without",
    duration(sales),
    ratio(learning, sales),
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
