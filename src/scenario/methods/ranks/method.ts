import type { Decimal } from "decimal.js";
import { Attempts } from "../../solve/attempts.js";
import type { Budget } from "../../solve/budget.js";
import { appraiserOfTables, type Method, valueOfGain } from "../../solve/method.js";
import type { RankSearch } from "../../model/model.js";
import { rulePlayer } from "../../model/players.js";
import type { Rule } from "../../model/rule.js";
import { BestGuide } from "./best.js";
import { followRule } from "./guide.js";
import { startWalk } from "./start.js";
import { RankTable } from "./table.js";
import { tallyRule } from "./tally.js";
import { type Guide, type Walk, walkBack } from "./walk.js";

/** Walks to the start, and gives the search's value. */
export function valueOf<N>(search: RankSearch, walk: Walk<N>, guide: Guide): Decimal {
  const gain = walkBack(walk, guide, 0).going(search.choices);
  return valueOfGain(search, walk.arithmetic, walk.unscaled(gain), search.choices);
}

function walks(search: RankSearch, budget: Budget, rule?: Rule): Attempts<Walk<unknown>> {
  return new Attempts(search.precision, budget, (attempt) => startWalk(search, rule, attempt));
}

function solve(search: RankSearch, budget: Budget): { value: Decimal; rule: Rule } {
  return walks(search, budget).ask((walk) => {
    const guide = new BestGuide(search);
    return { value: valueOf(search, walk, guide), rule: guide.rule };
  });
}

function judge(search: RankSearch, budget: Budget, rule: Rule): Decimal {
  return walks(search, budget, rule).ask((walk) => valueOf(search, walk, followRule(rule)));
}

/** The searcher sees only the latest candidate's rank so far. */
export const RANKS: Method<RankSearch> = {
  isPlain: () => true,
  solve,
  judge,
  outcomes: (search, budget, given) => {
    const { value, rule } = given
      ? { value: judge(search, budget, given), rule: given }
      : solve(search, budget);
    return { value, ...tallyRule(search, rule, budget) };
  },
  appraiser: (search, budget, use) =>
    appraiserOfTables(search, budget, use, (attempt) => {
      const walk = startWalk(search, undefined, attempt);
      return walk && new RankTable(search, walk, use === "kept");
    }),
  expert: (search, budget) => {
    const { value, rule } = solve(search, budget);
    return { play: rulePlayer(search, rule), value: () => value };
  },
};
