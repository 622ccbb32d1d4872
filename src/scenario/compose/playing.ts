import type { Decimal } from "decimal.js";
import type { Model } from "../core/model.js";
import { rulePlayer } from "../core/players.js";
import { methodOf } from "../methods/methods.js";
import { gameOf, withoutReach } from "../play/game.js";
import { askerOf } from "../play/heuristic.js";
import type { Request } from "../read/rule.js";

/** Playing and telling a rule need its decisions, and few digits of its values. */
const FEW_DIGITS = 6;

/** The model at `digits` digits, or at the caller's own precision if they asked for more. */
export function withFewDigits(
  { model, asksPrecision }: Request,
  digits: number = FEW_DIGITS,
): Model {
  return { ...model, precision: Math.max(digits, asksPrecision ? model.precision : 0) };
}

/**
 * What `simulatePolicy` and `replayPolicy` share: the game of the given rule, or else of the best one,
 * and that rule's value in the model. The value is `undefined` where only playing can judge the rule.
 */
export function startPlaying(request: Request): {
  play: ReturnType<typeof gameOf>;
  promised: () => number | undefined;
} {
  const { rule, heuristic, budget } = request;
  const model = withFewDigits(request);
  const method = methodOf(model);
  const inFewDigits = (value: Decimal): number => value.toSignificantDigits(FEW_DIGITS).toNumber();
  if (!rule) {
    const expert = method.expert(model, budget);
    return {
      play: gameOf(model, { view: model, player: expert.play }),
      promised: () => inFewDigits(expert.value()),
    };
  }
  const promised = (): number | undefined => {
    try {
      const value = heuristic ? undefined : method.judge(model, budget, rule);
      return value && inFewDigits(value);
    } catch (error) {
      // The rule has been read, so the only RangeError left is that of too much work.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
  return {
    play: gameOf(model, {
      view: withoutReach(model),
      player: rulePlayer(model, rule, heuristic && askerOf(heuristic)),
    }),
    promised,
  };
}
