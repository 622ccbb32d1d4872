import type { Decimal } from "decimal.js";
import type { Model } from "../core/model.js";
import { rulePlayer } from "../core/players.js";
import { methodOf } from "../methods/methods.js";
import { gameOf } from "../play/game.js";
import { askerOf } from "../play/heuristic.js";
import type { Request } from "../read/rule.js";

/** Playing and telling a rule need its decisions, and few digits of its values. */
const FEW_DIGITS = 6;

export function withFewDigits(model: Model): Model {
  return { ...model, precision: FEW_DIGITS };
}

/**
 * What `simulatePolicy` and `replayPolicy` share: the game of the given rule, or else of the best one,
 * and that rule's value in the model. The value is `undefined` where only playing can judge the rule.
 */
export function startPlaying(request: Request): {
  play: ReturnType<typeof gameOf>;
  promised: () => Decimal | undefined;
} {
  const { rule, heuristic, budget } = request;
  const model = withFewDigits(request.model);
  const method = methodOf(model);
  if (!rule) {
    const expert = method.expert(model, budget);
    return { play: gameOf(model, expert.play, model.recall), promised: expert.value };
  }
  const promised = (): Decimal | undefined => {
    try {
      return heuristic || (rule.onRanks && model.sight.paysScores)
        ? undefined
        : method.judge(model, budget, rule);
    } catch (error) {
      // The rule has been read, so the only RangeError left is that of too much work.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
  return {
    play: gameOf(model, rulePlayer(model, rule, heuristic && askerOf(heuristic)), 0),
    promised,
  };
}
