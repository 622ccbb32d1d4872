// What the types of groupByRound and fitMarket promise.
import type { Decimal } from "../../src/index.js";
import {
  decide,
  decider,
  fitMarket,
  groupByRound,
  optimalPolicy,
  replayPolicy,
  simulatePolicy,
} from "../../src/scenario/index.js";

const bids = [{ date: "2025-03-01", amount: 371_000 }];
export const records: (typeof bids)[] = groupByRound(bids, { date: (bid) => bid.date });
const seen: number[][] = groupByRound(bids, {
  date: (bid) => bid.date,
  score: (bid) => bid.amount,
});

const house = { ...fitMarket(seen), rounds: 75, departure: 0.25, fallback: 320_000 };
export const rate: number = house.arrivals.poisson + house.rateError;
export const stop: Decimal = decide({ ...house, seen }).valueIfStop;
export const calls = [
  decider(house)({ seen }),
  simulatePolicy({ ...house, seen, trials: 9 }),
  simulatePolicy({ ...house, assumed: fitMarket(seen), trials: 9 }),
  replayPolicy({ ...house, pools: [seen] }),
];

const comparables = fitMarket([1, "2"]);
const trusting = { ...comparables, meanError: 0, spreadError: 0, n: 5 };
export const cutoff: Decimal = optimalPolicy(trusting).cutoffs[0][0];
// @ts-expect-error A flat list has no rounds to count.
export const arrivals = comparables.arrivals;
// @ts-expect-error Records are not scores.
fitMarket(bids);
