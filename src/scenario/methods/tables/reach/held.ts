import { type Fraction, fraction } from "../../../../arithmetic/fraction.js";
import { remembered } from "../../../../arithmetic/remembered.js";
import type { Score } from "../../../../selection/scores.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { passValue, type Prospect, prospectOf } from "../../../solve/choose.js";
import { inWholeUnits } from "../../../model/law.js";
import type { Moment, ScoreSearch } from "../../../model/model.js";
import type { Values } from "../plan.js";
import { whoStays } from "../../../model/rounds.js";
import type { Boards } from "../levels/boards.js";
import { layersOf } from "./table.js";
import type { ReachWalk } from "./walk.js";

// A live search can hold scores that are not in the law. An offer pays the score that was seen. While it
// is held for a later round, it counts as a lottery between its two neighbours in the law.

/** A score within reach. It counts as the level before `level` with chance `better`, and otherwise as `level`. */
interface Held {
  readonly score: Fraction;
  readonly level: number;
  readonly better: Fraction | undefined;
}

function heldOf({ laws }: ScoreSearch, seen: Score): Held {
  const { scores, gradeOf } = laws.levels();
  const grade = gradeOf(seen);
  const level = Math.ceil(grade / 2) - 1;
  if (grade % 2 === 0) return { score: fraction(scores[level]), level, better: undefined };
  const score = inWholeUnits(laws, seen);
  if (level === 0 || level === scores.length)
    return { score, level: Math.min(level, scores.length - 1), better: undefined };
  const { numerator, denominator } = score;
  return {
    score,
    level,
    better: fraction(
      numerator - scores[level] * denominator,
      (scores[level - 1] - scores[level]) * denominator,
    ),
  };
}

/** The mean of a row over the lotteries of those who are held. Equal boards are valued once. */
function meanOver<N>(
  arithmetic: Arithmetic<N>,
  boards: Boards,
  held: readonly Held[],
  row: Row<N>,
): N {
  const known = new Map<number, N>();
  const from = (levels: readonly number[]): N => {
    const board = boards.numberOf(levels);
    if (levels.length === held.length) return row[board];
    const { level, better } = held[levels.length];
    const adding = (own: number): N => from([...levels, own].sort((a, b) => a - b));
    const value =
      known.get(board) ??
      (better ? arithmetic.mix(adding(level), adding(level - 1), better) : adding(level));
    known.set(board, value);
    return value;
  };
  return from([]);
}

/** The size of the largest score within reach, as a multiple of the scenario's largest amount. */
export function sizeOfHeld({ laws, units }: ScoreSearch, moment: Moment): number {
  const largest = Number(`${units.largest}e-${laws.decimals}`);
  return (
    moment.reach.reduce(
      (most, { position }) => Math.max(most, Math.abs(Number(moment.score(position))) / largest),
      0,
    ) || 0
  );
}

/** The best rule's values where the score is the goal. Offers go to the best first, so only the first is appraised. */
export function scoreValues(
  search: ScoreSearch,
  boards: Boards,
  walk: ReachWalk<unknown>,
  keep: boolean,
): Values {
  const layerAt = layersOf(walk, keep);
  return (moment, arithmetic) => {
    const layer = layerAt(moment);
    const held = moment.reach.map(({ position }) => heldOf(search, moment.score(position)));
    const onwardFrom = (first: number, left: number): unknown =>
      layer.onward &&
      meanOver(
        arithmetic,
        boards,
        held.slice(first, first + boards.places),
        layer.onward[left - 1],
      );
    const offerAt = (first: number, left: number): Prospect<unknown> => {
      const alone = arithmetic.subtract(
        arithmetic.ofFraction(held[first].score),
        arithmetic.of(search.fallback),
      );
      const afterHire = valueOf(first + 1)(left - 1);
      return prospectOf(
        search,
        arithmetic,
        alone,
        search.acceptance.denominator > 1n ? valueOf(first + 1)(left) : afterHire,
        afterHire,
      );
    };
    /** The value with only those from `first` on within reach, by choices left. */
    const valueOf = remembered((first) =>
      remembered((left): unknown => {
        if (left === 0) return arithmetic.zero;
        const pass = passValue(search, arithmetic, onwardFrom(first, left));
        if (first === held.length) return pass;
        const { value } = offerAt(first, left);
        const staying = whoStays(search) === "everyone" ? held.length - first : 0;
        return staying < walk.needed(layer, left) ? value : arithmetic.max(pass, value);
      }),
    );
    return {
      arithmetic,
      offers: held.length > 0 ? [offerAt(0, moment.left)] : [],
      onward: onwardFrom(0, moment.left),
    };
  };
}
