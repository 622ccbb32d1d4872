// What a reason says where the market is learned: the estimates, and the two kinds of advice that
// the values alone would not explain.

import { toDouble } from "../../arithmetic/fraction.js";
import { ownDecimal } from "../../arithmetic/written.js";
import type { Search } from "../model/model.js";
import type { MarketEstimate } from "../model/sight.js";
import type { Weighed } from "../solve/advice.js";
import type { NextStep } from "../types/step.js";
import { figure, type Remark } from "./phrases.js";

type Advice = Weighed & Pick<NextStep, "cutoff">;

/** A factor is told once it is further from 1 than this or its inverse. */
const NOTABLE_FACTOR = 1.25;

const isNotable = (factor: number): boolean => Math.max(factor, 1 / factor) > NOTABLE_FACTOR;

const roughly = (x: number, digits: number): string => figure(ownDecimal(x.toPrecision(digits)));

/** Each estimate that differs enough from the scenario to be worth telling. */
function aboutEstimates({ sight, meanError }: Search, market: MarketEstimate): Remark[] {
  const { shift, spreadFactor, rateFactor } = market;
  const findings = [
    meanError > 0 &&
      Math.abs(shift) > sight.spread() / 4 &&
      `The candidates so far put the market about ${roughly(Math.abs(shift), 3)} ${shift > 0 ? "higher" : "lower"} than expected.`,
    isNotable(spreadFactor) &&
      `The scores seem to vary ${spreadFactor > 1 ? "more" : "less"} than expected, about ${roughly(spreadFactor, 2)} times as much.`,
    isNotable(rateFactor) &&
      `Candidates seem to come ${rateFactor > 1 ? "more" : "less"} often than expected, at about ${roughly(rateFactor, 2)} times the rate.`,
  ].filter((finding) => finding !== false);
  if (findings.length === 0) return [];
  return [...findings, "The advice allows for that."].map((forPeople) => ({ forPeople }));
}

/** Why a newcomer must be much better than going on is worth. */
function aboutHighCutoff({ cutoff, valueIfContinue, left }: Advice, search: Search): Remark {
  const { sight, meanError, spreadError, departure } = search;
  if (!cutoff?.isFinite() || !valueIfContinue) return {};
  const gap = sight.direction * (cutoff.toNumber() - valueIfContinue.toNumber() / left);
  if (gap <= sight.spread() / 2) return {};
  const [beyond, extreme] = sight.direction > 0 ? ["above", "high"] : ["below", "low"];
  const causes = [
    (meanError > 0 || spreadError > 0) &&
      `a score that ${extreme} would itself be a sign of a better market`,
    toDouble(departure) < 0.2 && "a newcomer will probably still be there later",
  ].filter((cause) => cause !== false);
  if (causes.length === 0) return {};
  return {
    forPeople: `That is well ${beyond} the value of going on, because ${causes.join(", and ")}.`,
  };
}

/** What a stop rests on, or why the search goes on although stopping is worth more. */
function aboutStopping(advice: Advice, { sight, fallbackIs, takeLast }: Search): Remark {
  const { action, valueIfContinue, valueIfStop } = advice;
  if (!valueIfContinue || !valueIfStop || takeLast || fallbackIs !== "real") return {};
  if (action === "stop")
    return { forPeople: "Stopping is best even on a hopeful estimate of the market." };
  if (action === "offer" || sight.direction * valueIfStop.cmp(valueIfContinue) <= 0) return {};
  return {
    forPeople:
      "Stopping looks better on the present estimate, but that is still a guess, and more bids will tell.",
  };
}

export function aboutLearning(advice: Advice, search: Search, market: MarketEstimate): Remark[] {
  return [
    aboutHighCutoff(advice, search),
    ...aboutEstimates(search, market),
    aboutStopping(advice, search),
  ];
}
