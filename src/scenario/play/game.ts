import { roundFraction } from "../../arithmetic/round.js";
import type { Random } from "../../random/generator.js";
import { type Model, payoffsAt, type Reachable } from "../core/model.js";
import { GIVE_UP } from "../recall/solve.js";
import type { Player } from "./players.js";
import { RankDealer, scoreDealer, sizeDrawer } from "./pools.js";

interface Dealt extends Reachable {
  readonly truth: number;
}

/** Plays one real pool at each call, and gives what the search came to. It uses no formula. */
export function gameOf(model: Model, player: Player, random: Random): () => number {
  const { sizes, payoffs, scores, choices, recall, units } = model;
  const toNumber = (whole: bigint): number => Number(`${whole}e-${units.places}`);
  const [cost, fallback] = [toNumber(model.cost), toNumber(model.fallback)];
  const acceptance = roundFraction(model.acceptance, 17).toNumber();
  const drawSize = sizeDrawer(sizes, random);
  const dealer = scores ? scoreDealer(scores.length, random) : new RankDealer(sizes.to, random);

  return () => {
    const size = drawSize();
    const pays = scores ?? payoffsAt(payoffs, sizes, size);
    const turn = {
      seen: 0,
      left: choices,
      reach: [] as Dealt[],
      ended: false,
      arrivals: [] as number[],
    };
    const { reach } = turn;
    let total = 0;
    dealer.start(size);
    while (turn.left > 0) {
      const action = player(turn);
      if (action >= 0) {
        const [{ truth }] = reach.splice(action, 1);
        if (random.unit() >= acceptance) continue;
        total += toNumber(pays.at(truth - 1) ?? 0n);
        turn.left--;
        continue;
      }
      if (action === GIVE_UP || turn.ended || turn.seen === sizes.to) break;
      if (reach.at(0)?.position === turn.seen - recall) reach.shift();
      turn.ended = turn.seen === size;
      if (turn.ended) continue;
      const { seen: rank, truth } = dealer.deal();
      for (const earlier of reach) if (earlier.rank >= rank) earlier.rank++;
      reach.push({ position: ++turn.seen, rank, truth });
      turn.arrivals.push(rank);
    }
    return total + fallback * turn.left - cost * turn.seen;
  };
}
