// What the quantiles of a simulation cost in time and in memory, and what a replay's shuffles cost.
import { Random } from "../../src/random/generator.ts";
import { dealPools, replayPolicy, simulatePolicy } from "../../src/scenario/index.ts";
import { percentilesOf } from "../../src/scenario/play/percentiles.ts";
import { HOUSE } from "../support/markets.ts";
import { alone, duration, figure, heading, race, row, size, timed } from "./measure.js";

/** The shorter a play is, the more its quantiles show, so the first row is the hardest. */
const SHORTEST = { n: 2, distribution: { from: 0, to: 1 }, cutoffs: 0.5 };
const GAMES = {
  "two uniform scores": [SHORTEST, 1e6],
  "the top 3 of 30": [{ n: 30, d: 3 }, 1e5],
  "the house, with one cutoff": [{ ...HOUSE, cutoffs: 410_000 }, 1e4],
};

export const SIMULATIONS = {
  "plays of two scores": (trials) => simulatePolicy({ ...SHORTEST, trials }),
};

const NORMAL = { normal: { mean: 100, sd: 15 } };
const REPLAYS = {
  "60 choices of 100, with refusals": {
    rounds: 2,
    arrivals: 50,
    departure: 1,
    choices: 60,
    refusal: 0.2,
    distribution: NORMAL,
    fallback: 0,
  },
  "an auction in which every bid stays": {
    rounds: 7,
    arrivals: { poisson: 6 },
    departure: 0,
    distribution: NORMAL,
    fallback: 0,
  },
  "the house": HOUSE,
  "the house, learning its market": { ...HOUSE, meanError: 20_000 },
};

/** A list with the law of some quantiles. It has their ties, and is spread evenly between the rest. */
function drawnFrom(quantiles, count, isWhole) {
  const random = new Random(1);
  return Float64Array.from({ length: count }, () => {
    const at = random.below(100);
    const x = quantiles[at] + random.unit() * (quantiles[at + 1] - quantiles[at]);
    return isWhole ? Math.round(x) : x;
  });
}

export function risk() {
  heading("Quantiles", "simulation", "plays", "in all", "finding both lists", "share");
  for (const [name, [game, trials]] of Object.entries(GAMES)) {
    const { value, length } = simulatePolicy({ ...game, trials }).quantiles;
    const lists = [drawnFrom(value, trials, false), drawnFrom(length, trials, true)];
    const [whole, part] = race(
      () => simulatePolicy({ ...game, trials }),
      () => lists.map(percentilesOf),
    );
    row(name, size(trials), duration(whole), duration(part), `${figure((100 * part) / whole)}%`);
  }

  heading("The memory of a simulation", "plays", "peak", "against 10^6 plays");
  const counts = [1e6, 1e7];
  const peaks = counts.map((trials) => alone("plays of two scores", trials).megabytes);
  for (const [index, peak] of peaks.entries())
    row(size(counts[index]), `${figure(peak)} MB`, `${figure(peak / peaks[0])}×`);

  heading("Shuffles", "`replayPolicy` on two pools", "time");
  for (const [name, game] of Object.entries(REPLAYS)) {
    const { pools } = dealPools({ ...game, trials: 2 });
    row(name, duration(timed(() => replayPolicy({ ...game, pools }))[1]));
  }
}
