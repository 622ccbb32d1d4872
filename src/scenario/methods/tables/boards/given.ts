import type { RankSearch } from "../../../model/model.js";
import { holds, type Rule, runFrom, stretchAt } from "../../../model/rule.js";
import type { Row } from "../../../solve/arithmetic.js";
import { levelAtOrAbove } from "../levels/grades.js";
import type { Offers } from "../levels/loops.js";
import type { BoardWalk } from "./walk.js";

// A given rule in the terms of the walk over boards. The walk makes an offer where a worth is above
// a threshold. So a given rule is imposed by comparing huge worths in place of the true ones:
// positive where the rule offers, and negative where it passes.
//
// A rule lists stretches of positions, and for each stretch the runs of ranks that get an offer
// (model/rule.ts). For example, the runs [[1, 2]] offer to the best and the second best so far.

/**
 * How many places a board needs for a given rule. The board must tell apart all ranks that pay, and
 * all ranks that the rule treats differently.
 */
export function placesFor({ payoffs }: RankSearch, rule: Rule): number {
  let places = payoffs.depth;
  for (const stretches of new Set(rule.stretches)) {
    for (const { last, runs } of stretches) {
      // No rank so far is above `last`, the stretch's last position. The worst ranks up to there
      // need no places, since they are treated alike: the final run takes them all, or they come
      // after it.
      const run = runFrom(runs, last);
      if (!run) continue;
      const [best, worst] = run;
      places = Math.max(places, worst < last ? worst : best - 1);
    }
  }
  return places;
}

/**
 * The offers of a given rule, which depend on a candidate's rank and level alone. `values` is any
 * row with one entry for each board.
 */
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
  // This is the first level that fails the rule's cutoff.
  const failing = grade === undefined ? levels : levelAtOrAbove(grade) + 1;
  const compared = walk.everywhere(arithmetic.subtract(arithmetic.zero, arithmetic.huge));
  for (let rank = 1; rank <= places + 1; rank++)
    if (holds(runs, rank))
      compared.fill(arithmetic.huge, (rank - 1) * width, (rank - 1) * width + failing);

  // All newcomers who stay off the board share one worth, so the cutoff is applied to their
  // weights. Behind a last place at level l, the levels from l + 1 to `failing` − 1 are eligible,
  // and the levels from `failing` on are barred. For l = `failing` − 1 or worse, all are barred.
  const { offBoard, shares } = walk.newcomerAt(position);
  const { weights } = shares;
  const barred = offBoard().slice();
  const eligible = arithmetic.row(levels);
  if (weights && position > places) {
    for (let level = failing - 2; level >= 0; level--) {
      eligible[level] = arithmetic.add(eligible[level + 1], weights[level + 1]);
      barred[level] = barred[failing - 1];
    }
  }
  // Every worth is further from 0 than any value, so any row will do as the thresholds.
  return { compared, withChoice: values, withoutChoice: undefined, eligible, barred };
}
