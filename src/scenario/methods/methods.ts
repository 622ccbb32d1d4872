import type { Method } from "../solve/method.js";
import type { Kinds, Model } from "../model/model.js";
import { BOARDS } from "./tables/boards/method.js";
import { RANKS } from "./ranks/method.js";
import { SHORTLIST, SUBSETS, WINDOW } from "./tables/reach/method.js";
import { SCORES } from "./scores/method.js";

const METHODS: { readonly [Kind in keyof Kinds]: Method<Kinds[Kind]> } = {
  ranks: RANKS,
  window: WINDOW,
  subsets: SUBSETS,
  shortlist: SHORTLIST,
  scores: SCORES,
  boards: BOARDS,
};

/** The method that solves a model. No other code looks at a model's kind. */
export function methodOf<Kind extends keyof Kinds>(model: Model<Kind>): Method<Kinds[Kind]> {
  return METHODS[model.kind];
}
