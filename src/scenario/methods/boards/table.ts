import { type Appraisal, passValue, prospectOf } from "../../core/choose.js";
import { layersFrom } from "../../core/layers.js";
import type { Table } from "../../core/method.js";
import type { Moment } from "../../core/model.js";
import type { Started } from "./plan.js";
import type { BoardWalk, Layer } from "./walk.js";

/**
 * What can be done with these grades on the board, by a latest candidate of this rank if one is
 * within reach. A score between two levels is beaten by the same newcomers as the level below it,
 * and stands above the same ones as the level above it.
 */
export function appraiseBoard<N>(
  { search, arithmetic, boards, outsider }: BoardWalk<N>,
  layer: Layer<N>,
  left: number,
  grades: readonly number[],
  rank: number | undefined,
  ended: boolean = false,
): Appraisal<N> {
  const board = boards.numberOf(grades.map((grade) => Math.floor(grade / 2)));
  const [own, fewer] = [layer.onward[left][board], layer.onward[left - 1][board]];
  const onward = ended || layer.position === search.sizes.to ? undefined : own;
  if (rank === undefined) return { arithmetic, offers: [], onward };
  const alone =
    rank > boards.places
      ? outsider
      : layer.alone[(rank - 1) * boards.width + Math.ceil(grades[rank - 1] / 2)];
  const offer = prospectOf(
    search,
    arithmetic,
    alone,
    passValue(search, arithmetic, own),
    passValue(search, arithmetic, fewer),
  );
  return { arithmetic, offers: [offer], onward };
}

/** The best rule's values on boards. */
export class BoardTable<N> implements Table {
  private readonly walk: BoardWalk<N>;
  private readonly layerAt: (position: number) => Layer<N>;

  constructor({ walk, cost }: Started<N>, keep: boolean) {
    this.walk = walk;
    this.layerAt = layersFrom(
      walk.last,
      (layer) => walk.back(layer),
      walk.arithmetic.attempt,
      cost,
      keep,
    );
  }

  appraise(moment: Moment): Appraisal<N> {
    const { position, left, reach, ended } = moment;
    return appraiseBoard(
      this.walk,
      this.layerAt(position),
      left,
      moment.board(),
      reach.at(0)?.rank,
      ended,
    );
  }
}
