import { mismatch } from "../../../input/errors.js";
import type { ScoreSearch } from "../../model/model.js";
import type { Appraiser, Method } from "../../solve/method.js";
import { appraiserFor } from "./appraiser.js";
import { admitCutoffs, estimateCutoffs } from "./limits.js";
import { marketOf, supplyOf } from "./market.js";
import { valuedBest } from "./method.js";

// Advice in a market that may be off its law. Moving the law by some amount is the same as moving the
// scores and the fallback the other way.

function appraiser(search: ScoreSearch): Appraiser {
  admitCutoffs(search);
  const given = supplyOf(search);
  const { appraise } = appraiserFor(search);
  return (moment, question) => {
    const shift = search.sight.direction * search.sight.learnedAt(moment).shift;
    const isReal = search.fallbackIs === "real";
    const market = marketOf(search, { ...given, fallback: given.fallback - (isReal ? shift : 0) });
    const onward = (inHand: readonly number[]) => {
      const moved = inHand.map((x) => x - shift);
      const own = valuedBest(market).onward(moment.round, moved);
      return (first: number, left: number) => own(first, left) + (isReal ? 0 : left * shift);
    };
    return question(
      appraise(moment, { fallback: given.fallback, onward, atLeast: () => -Infinity }),
    );
  };
}

function refuse(): never {
  throw mismatch(
    "meanError",
    "meanError has no exact value or rule for a whole search: use simulatePolicy, or leave it out",
  );
}

/** The score is the goal, and the level of its law is learned from the scores seen. */
export const LEARNING: Method<ScoreSearch> = {
  estimate: (search) => estimateCutoffs(search),
  solve: refuse,
  plainRule: refuse,
  outcomes: refuse,
  judge: () => undefined,
  appraiser,
};
