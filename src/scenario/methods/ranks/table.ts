import { firstTrue } from "../../../arithmetic/first-true.js";
import { LIMITS } from "../../../input/limits.js";
import { type Appraisal, passValue, prospectOf } from "../../solve/choose.js";
import type { Table } from "../../solve/method.js";
import type { Moment, RankSearch } from "../../model/model.js";
import { BestGuide } from "./best.js";
import { type Walk, walkBack } from "./walk.js";

/**
 * A kept table saves its walk each time that the position has fallen by this share. An answer then
 * walks at most that share of the candidates seen, and about 250 saves cover any history.
 */
const SAVE_EVERY = 1 / 16;

/** The best rule's values on ranks. */
export class RankTable<N> implements Table {
  /** From the last position to the earliest that has been asked for. */
  private readonly saved: Walk<N>[];

  constructor(
    private readonly search: RankSearch,
    atEnd: Walk<N>,
    private readonly keep: boolean,
  ) {
    this.saved = [atEnd];
  }

  appraise({ position, left, reach, ended }: Moment): Appraisal<N> {
    const { search } = this;
    const atEnd = position === search.sizes.to;
    const walk = atEnd ? this.saved[0] : this.walkTo(position);
    const { arithmetic } = walk;
    const going = (choices: number): N => walk.unscaled(walk.going(choices));
    const [pass, fewer] = [left, left - 1].map((choices) =>
      passValue(search, arithmetic, going(choices)),
    );
    return {
      arithmetic,
      offers: reach.map(({ rank }) =>
        prospectOf(search, arithmetic, walk.unscaled(walk.alone(left, rank)), pass, fewer),
      ),
      onward: atEnd || ended ? undefined : going(left),
    };
  }

  /** The walk at a position. Its last step stops nobody, so that going on may show a loss. */
  private walkTo(position: number): Walk<N> {
    const { saved, search } = this;
    const guide = new BestGuide(search);
    while (this.keep) {
      const from = saved[saved.length - 1];
      const next = Math.min(Math.floor(from.position * (1 - SAVE_EVERY)), LIMITS.series.most + 1);
      if (next <= position) break;
      saved.push(walkBack(from.copy(), guide, next));
    }
    const nearest = firstTrue(0, saved.length - 1, (at) => saved[at].position <= position) - 1;
    const walk = walkBack(saved[nearest].copy(), guide, position + 1);
    const moves = guide.movesAt(walk).map(({ runs }) => ({ runs, quits: false }));
    walk.advance(moves, position, guide);
    return walk;
  }
}
