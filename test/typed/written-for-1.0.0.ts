// A program that compiled against 1.0.0. Each variable takes its type from a call, and is then given a stored result.
import {
  advise,
  annealingSearch,
  type Decimal,
  minimumRankStrategy,
  optimalStrategy,
  outcomeSummary,
  select,
  simulate,
  successProbability,
} from "../../src/index.js";
import { strategyPlot } from "../../src/plot/index.js";

export function restore(chance: Decimal): unknown[] {
  let best = optimalStrategy({ n: 9, d: 2 });
  const before = [successProbability(best), strategyPlot(best).description];
  best = { n: 9, d: 2, thresholds: [4, 7], probability: chance };
  let choice = select([3, 1, 2], best);
  const position = choice?.position;
  choice = { candidate: 2, position: 3, forced: false };
  let run = simulate({ ...best, trials: 9 });
  const { estimate } = run;
  run = { estimate, successes: 1, trials: 9, standardError: 0, interval: [0, 1], seed: 0 };
  const others = [
    advise({ ...best, position: 5, relativeRank: 1 }).valueIfAccept,
    annealingSearch(best).thresholds,
    outcomeSummary(minimumRankStrategy({ n: 9 })).expectedRank,
  ];
  return [before, position, choice, run, others];
}
