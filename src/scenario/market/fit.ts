// Fits a scenario's keys to a sample. Each error has two independent parts: the sampling error of
// its estimate, which falls as the sample grows, and an allowance for a market that has moved since.
import { logOf } from "../../arithmetic/doubles.js";
import { sumOf } from "../../arithmetic/lists.js";
import type { FittedMarket, FittedRoundMarket } from "../types/market.js";
import type { Sample } from "./sample.js";

/** A sample of this many scores stands for itself. A shorter one is smoothed into a named law. */
const LONG_SAMPLE = 50;

/** A few prices that nearly agree are not taken to vary by less than this share of their mean. */
const LEAST_SPREAD = 0.02;

/** How far a market may have moved: its level in sds, and the logarithms of its spread and rate. */
const DRIFT = { level: 0.5, spread: 0.3, rate: 0.4 };

/** A slip is `beyond` times past at least `others` scores that lie `within` a factor of each other. */
const SLIP = { beyond: 5, others: 3, within: 2 };

function momentsOf(values: readonly number[]): { mean: number; sd: number } {
  const mean = sumOf(values, (value) => value) / values.length;
  const squares = sumOf(values, (value) => (value - mean) * (value - mean));
  return { mean, sd: Math.sqrt(squares / (values.length - 1)) };
}

const withDrift = (variance: number, drift: number): number => Math.sqrt(variance + drift * drift);

function checkVaried({ values, written }: Sample): void {
  if (values.some((value) => value !== values[0])) return;
  const found = values.length === 0 ? "has none" : `has only ${written[0]}`;
  throw new RangeError(
    `scores must have at least 2 different scores to show a spread, but ${found}: add more, or give the distribution directly`,
  );
}

/** Refuses a short list of positive scores in which one looks mistyped, since it would set the spread. */
function checkNoSlip({ values, written, nameOf }: Sample): void {
  if (values.length <= SLIP.others) return;
  const sorted = [...values].sort((a, b) => a - b);
  for (const suspect of [0, sorted.length - 1]) {
    const others = sorted.filter((_, index) => index !== suspect);
    const [score, low, high] = [sorted[suspect], others[0], others[others.length - 1]];
    const isFar = score >= SLIP.beyond * high || SLIP.beyond * score <= low;
    if (!isFar || high > SLIP.within * low) continue;
    const index = values.indexOf(score);
    throw new RangeError(
      `${nameOf(index)} is ${written[index]}, which looks like a slip, since the others lie from ${low} to ${high}: mend it, or give the distribution directly`,
    );
  }
}

/** The law of a sample, and the sd that its level's error is measured in. */
function fitLaw(sample: Sample): Pick<FittedMarket, "distribution"> & { sd: number } {
  const { values, written } = sample;
  const { mean, sd } = momentsOf(values);
  if (values.length >= LONG_SAMPLE) return { distribution: written, sd };
  if (values.some((value) => value <= 0)) return { distribution: { normal: { mean, sd } }, sd };
  checkNoSlip(sample);
  const logs = momentsOf(values.map(logOf));
  return {
    distribution: { lognormal: { mu: logs.mean, sigma: Math.max(logs.sd, LEAST_SPREAD) } },
    sd: Math.max(sd, LEAST_SPREAD * mean),
  };
}

export function fitSample(sample: Sample): FittedMarket | FittedRoundMarket {
  checkVaried(sample);
  const count = sample.values.length;
  const { distribution, sd } = fitLaw(sample);
  const market = {
    distribution,
    meanError: sd * withDrift(1 / count, DRIFT.level),
    spreadError: withDrift(1 / (2 * (count - 1)), DRIFT.spread),
  };
  if (sample.rounds === undefined) return market;
  return {
    ...market,
    arrivals: { poisson: count / sample.rounds },
    rateError: withDrift(1 / count, DRIFT.rate),
  };
}
