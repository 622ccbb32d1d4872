import type { Kinds, Model } from "../model/model.js";
import type { Method } from "../solve/method.js";
import { LEARNING } from "./cutoffs/learning.js";
import { RANKS_IN_ROUNDS } from "./ranks-in-rounds.js";
import { SCORES_IN_ROUNDS } from "./scores-in-rounds.js";
import { RANKS } from "./ranks/method.js";
import { SCORES } from "./scores/method.js";
import { BOARDS } from "./tables/boards/method.js";
import { WINDOW } from "./tables/reach/method.js";

const METHODS: { readonly [Kind in keyof Kinds]: Method<Kinds[Kind]> } = {
  ranks: RANKS,
  window: WINDOW,
  ranksInRounds: RANKS_IN_ROUNDS,
  scoresInRounds: SCORES_IN_ROUNDS,
  learning: LEARNING,
  scores: SCORES,
  boards: BOARDS,
};

/** The method that solves a model. No other code looks at a model's kind. */
export function methodOf<Kind extends keyof Kinds>(model: Model<Kind>): Method<Kinds[Kind]> {
  return METHODS[model.kind];
}
