import type { Decimal } from "decimal.js";
import { once } from "../../arithmetic/remembered.js";
import type { Call } from "../../input/scenario-keys.js";
import { methodOf } from "../methods/methods.js";
import { isAffordable } from "../model/budget.js";
import { FEW_DIGITS, GIVE_UP, learnsMarket, type Model, type Search } from "../model/model.js";
import { bestFirstPlayer, cutoffTest, rulePlayer } from "../model/players.js";
import { hasRoundsOrDeparture, whoStays } from "../model/rounds.js";
import type { Rule } from "../model/rule.js";
import { CERTAIN, isPossible } from "../model/sizes.js";
import { type Searcher, withoutReach } from "../play/game.js";
import { askerOf } from "../play/heuristic.js";
import { type MoveWork, workOfAdvice, workOfAsking, workOfLookUp } from "../play/work.js";
import { readAssumed, under } from "../read/assumed.js";
import type { Request } from "../read/rule.js";
import { mustOffer } from "../solve/choose.js";
import { type Expert, expertFrom } from "../solve/method.js";

/** The model at `digits` digits, or at the caller's own precision if they asked for more. */
export function withFewDigits({ model, options }: Request, digits: number = FEW_DIGITS): Model {
  return { ...model, precision: Math.max(digits, options.precision ? model.precision : 0) };
}

/**
 * The rule to describe or draw: the given one, or else the best one where that is plain data. A
 * cutoff has up to `digits` digits.
 */
export function ruleToTell(request: Request, digits: number): Rule | undefined {
  const { model, rule } = request;
  const short = withFewDigits(request, model.sight.paysScores ? digits : undefined);
  const own = hasRoundsOrDeparture(model) ? { ...short, precision: FEW_DIGITS } : short;
  return rule ?? methodOf(own).plainRule?.(own);
}

/** A searcher, with what a replay needs to know beside their moves. */
export interface Playing extends Searcher {
  /** The value that the searcher expects, or `undefined` where only playing can judge their rule. */
  readonly promised: () => number | undefined;
  readonly moveWork: MoveWork;
}

const inFewDigits = (value: Decimal): number => value.toSignificantDigits(FEW_DIGITS).toNumber();

const promisedBy = (search: Search, { value }: Expert): number | undefined =>
  learnsMarket(search) ? undefined : inFewDigits(value());

/** Solves a model, and gives the player of its best rule. */
function expertOf(model: Model): Expert {
  const method = methodOf(model);
  return method.expert?.(model) ?? expertFrom(model, method.appraiser(model, "kept"));
}

/** A searcher who follows the rule that the caller gave. */
function byGivenRule({ heuristic }: Request, model: Model, rule: Rule): Playing {
  const promised = (): number | undefined => {
    const method = methodOf(model);
    if (heuristic || !isAffordable(method.estimate(model, "value", rule))) return undefined;
    // The games have been played, so a close call must not end in a refusal.
    model.budget.lift();
    const value = method.judge(model, rule);
    return value && inFewDigits(value);
  };
  const moveWork = heuristic ? workOfAsking : workOfLookUp;
  const asks = heuristic && askerOf(heuristic);
  // Beside `n`, a rule on ranks or a rule function looks only at the newest candidate.
  if (!model.rounds && (rule.onRanks || !hasRoundsOrDeparture(model)))
    return { view: withoutReach(model), player: rulePlayer(model, rule, asks), promised, moveWork };
  const wantsBest = asks ?? cutoffTest(model, rule);
  const player = bestFirstPlayer(rule, (moment) => mustOffer(model, moment) || wantsBest(moment));
  return { view: model, player, promised, moveWork };
}

/** A searcher who follows the best rule for another scenario than the `truth`. */
function byBelief(
  request: Request,
  truth: Model,
  believe: (changes?: Record<string, unknown>) => Model,
): Playing {
  const expertWith = (changes?: Record<string, unknown>): [Model, Expert] =>
    under("assumed", () => {
      const model = { ...believe(changes), budget: truth.budget };
      return [model, expertOf(withFewDigits({ ...request, model }))];
    });
  const [believed, expert] = expertWith();
  // Where a function gives the payoffs, the believed model has them only for the sizes that it
  // allows. If the pool ends at another size, the last offers come from a model with the true n.
  const atAnyEnd = once(() =>
    believed.sight.paysBySize ? expertWith({ n: request.given.n })[1] : expert,
  );
  // Someone who thinks that nobody stays never goes back.
  const departure = whoStays(believed) === "nobody" ? CERTAIN : truth.departure;
  // The true `takeLast` forces offers, whatever the searcher believes about what is to come.
  const binding = { ...truth, departure };
  return {
    view: { ...believed, departure },
    player: (moment) => {
      if (moment.ended && moment.reach.length === 0) return GIVE_UP;
      const isSurprised = moment.ended && !isPossible(believed.sizes, moment.position);
      const move = (isSurprised ? atAnyEnd() : expert).play(moment);
      return move < 0 && mustOffer(binding, moment) ? 0 : move;
    },
    promised: () => promisedBy(believed, expert),
    moveWork: workOfAdvice(believed),
  };
}

/**
 * The searcher of a simulation or a replay. They follow the given rule, or else the best rule for the
 * scenario as they assume it to be.
 */
export function startPlaying(call: Call, request: Request): Playing {
  const model = withFewDigits(request);
  const believe = readAssumed(call, request);
  if (believe) return byBelief(request, model, believe);
  if (request.rule) return byGivenRule(request, model, request.rule);
  const expert = expertOf(model);
  return {
    view: model,
    player: expert.play,
    promised: () => promisedBy(model, expert),
    moveWork: workOfAdvice(model),
  };
}
