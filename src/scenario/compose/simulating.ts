import { readSeed } from "../../input/arguments.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { readCount } from "../../input/primitives.js";
import { readProgress } from "../../input/progress.js";
import { Random } from "../../random/generator.js";
import { marketDrawer } from "../market/draw.js";
import { gameOf, lengthOf } from "../play/game.js";
import { checkMagnitudes } from "../play/mean.js";
import { Outcomes } from "../play/outcomes.js";
import { poolDealer } from "../play/pools.js";
import { under } from "../read/assumed.js";
import { readTies } from "../read/ranking.js";
import type { Request } from "../read/rule.js";
import { checkRoundIsLeft, readStart } from "../read/start.js";
import type { PolicySimulation } from "../types/play.js";
import { startPlaying } from "./playing.js";

const PLAYED_N: Limit = { most: 1e7, scope: "simulatePolicy", wayOut: "use policyOutcomes" };

/** Plays a request's rule on random pools, from the beginning or from a history. */
export function simulate(request: Request): PolicySimulation {
  const { model, options, rule, heuristic } = request;
  if (!model.rounds) checkLimit("n", model.sizes.to, PLAYED_N);
  checkMagnitudes("simulatePolicy", model, heuristic !== undefined);
  const trials = readCount("trials", options.trials);
  const seed = readSeed(options);
  const report = readProgress(options, trials);
  const start = readStart(request);

  const searcher = startPlaying("simulatePolicy", request);
  const { view } = searcher;
  // A searcher who assumes a smaller n than the true one may have no round left.
  if (start)
    under("assumed", () => {
      checkRoundIsLeft(view, start);
    });
  const play = gameOf(model, searcher);
  const random = new Random(seed);
  const needsRanks = !model.sight.paysScores || rule?.onRanks === true;
  const ties = view.sight.tiesOf(readTies(options.ties), false);
  const deal = poolDealer(model, needsRanks ? ties : undefined, random, start);
  const drawMarket = marketDrawer(model, random, start);
  const luck = (): number => random.unit();
  const { round, left } = start ?? { round: 0, left: model.choices };
  const outcomes = new Outcomes(model, trials);
  for (let done = 1; done <= trials; done++) {
    const played = play(deal(drawMarket()), luck, start);
    outcomes.add(played.value, lengthOf(played) - round, played.chosen.length === left);
    report(done);
  }
  return { trials, ...outcomes.summary, seed };
}
