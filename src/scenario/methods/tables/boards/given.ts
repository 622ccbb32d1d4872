import type { RankSearch } from "../../../model/model.js";
import { holds, type Rule, runFrom, stretchAt } from "../../../model/rule.js";
import type { Row } from "../../../solve/arithmetic.js";
import type { Offers } from "../levels/loops.js";
import type { BoardWalk } from "./walk.js";

/** How many places a board needs for a given rule: it must tell apart the ranks that the rule does. */
export function placesFor({ payoffs }: RankSearch, rule: Rule): number {
  let places = payoffs.depth;
  for (const stretches of new Set(rule.stretches)) {
    for (const { last, runs } of stretches) {
      const run = runFrom(runs, last);
      if (run) places = Math.max(places, run[1] < last ? run[1] : run[0] - 1);
    }
  }
  return places;
}

/** The offers of a given rule, which do not depend on the board. `values` is any row of boards. */
export function givenOffers<N>(
  walk: BoardWalk<N>,
  rule: Rule,
  position: number,
  left: number,
  values: Row<N>,
): Offers<N> {
  const { search, arithmetic, boards } = walk;
  const { places, levels, width } = boards;
  const { runs } = stretchAt(rule.stretches[left - 1], position);
  const cutoff = rule.cutoffs?.[left - 1][position - 1];
  const grade = cutoff && search.laws?.levels().gradeOf(cutoff);
  // The levels before this one reach the cutoff.
  const failing = grade === undefined ? levels : Math.floor(grade / 2) + 1;
  const worths = walk.everywhere(arithmetic.subtract(arithmetic.zero, arithmetic.huge));
  for (let rank = 1; rank <= places + 1; rank++)
    if (holds(runs, rank))
      worths.fill(arithmetic.huge, (rank - 1) * width, (rank - 1) * width + failing);

  const { outsiders, shares } = walk.newcomerAt(position);
  const [untested, tested, { weights }] = [outsiders().slice(), arithmetic.row(levels), shares];
  for (let level = failing - 2; weights && position > places && level >= 0; level--) {
    tested[level] = arithmetic.add(tested[level + 1], weights[level + 1]);
    untested[level] = untested[level + 1];
  }
  // Every worth is beyond any value, so it makes no difference what the choice is worth.
  return { worths, withChoice: values, withoutChoice: undefined, tested, untested };
}
