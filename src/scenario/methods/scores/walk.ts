import { type Fraction, fraction, scale } from "../../../arithmetic/fraction.js";
import { bitsOf } from "../../../arithmetic/integers.js";
import { maxOf, sumOf } from "../../../arithmetic/lists.js";
import { remembered } from "../../../arithmetic/remembered.js";
import type { Law, Tail, Tails } from "../../model/law.js";
import type { ScoreSearch } from "../../model/model.js";
import { bitsOfFactors, chanceOfAnother, weightOfNext } from "../../model/sizes.js";
import type { Stage } from "../../solve/attempts.js";
import { firstForced, passValue } from "../../solve/choose.js";
import { type Accuracy, errorScaleOf, scaleOfScores } from "../../solve/error-scale.js";
import { costOfWalk } from "../../solve/estimate.js";
import { FixedPoint } from "../../solve/fixed-point.js";

// Backward induction where the score is the goal, with `n` and no going back. Scores are
// independent and their laws are known, so the state is only the position i and the number j of
// choices left.
//
// Let V_j(i) be what going on from position i gains over the fallback f. A hire gains its score
// less f, and uses up a choice. So offering and passing tie at the cutoff θ = f + V_j(i) −
// V_(j−1)(i), and the best rule offers to the scores X that reach it. With a chance p of
// acceptance,
//
//     V_j(i − 1) = V_j(i) − cost + p × E[X − θ, where X gets an offer],
//
// times the chance that there is a candidate i, and times the discount. That mean needs only one
// tail of the law: the chance of the scores with an offer, and their sum.

/** Finding a cutoff, and rounding it to a Decimal, takes as long as this many products. */
const PRODUCTS_OF_CUTOFF = 133;

/** The objects and lists of a layer, without their numbers. */
const BYTES_OF_LAYER = 200;

/**
 * A value is correctly rounded if every law has exact chances, and otherwise is within one unit.
 */
export function accuracyOf({ laws }: ScoreSearch): Accuracy {
  return laws.distinct.every((law) => law.exact) ? "rounded" : "one unit";
}

/**
 * What the walk knows at one position, by choices left. Every value is a gain over the fallback.
 */
export interface Layer {
  readonly position: number;
  /** The value of going on. At the last position, and with no choice left, it is 0. */
  readonly onward: readonly bigint[];
  /** The value of seeing the next candidate, given that there is one. */
  readonly seeing: readonly bigint[];
}

/**
 * A rule at one position. It gives the tail of the scores that get an offer, or `undefined` if none
 * does. `cutoff` is the score at which offering and passing tie.
 */
type Offering = (left: number, tails: Tails, cutoff: bigint) => Tail | undefined;

/**
 * Is called with each cutoff of the best rule, the tails of that position's law, and the tail from
 * the cutoff.
 */
export type Note = (
  left: number,
  position: number,
  cutoff: bigint,
  tails: Tails,
  tail: Tail,
) => void;

/** The numbers that a walk needs, and what it costs. */
interface Sized {
  readonly arithmetic: FixedPoint;
  readonly bitsOfChances: number;
  /** The work of preparing the laws. */
  readonly setUp: number;
  /** The work of all the positions. */
  readonly work: number;
  readonly bytes: number;
}

/** Chooses the width of a walk's numbers. The arguments are those of {@link ScoreWalk}. */
export function sizeWalk(
  search: ScoreSearch,
  stage: Stage,
  keep: boolean,
  bitsOfOffers: number,
): Sized {
  const { sizes, choices, laws } = search;
  const steps = sizes.to * choices;
  // A step adds under 8 units of error: 3 from a law that is not exact, and one each from the
  // offer, from the chance of another candidate, and from multiplying by that chance. The new V_j
  // is a weighted mean of V_j and of V_(j−1) plus a score, so no earlier error grows. A cutoff has
  // the errors of two values.
  const error = 8 * sizes.to * (choices + 1);
  // A cutoff's error moves the chance of an offer by at most the density times that error.
  const finest = maxOf(laws.distinct, (law) => law.steepness) + bitsOfOffers + 1;
  const accuracy = accuracyOf(search);
  const errorScale = (accuracy === "rounded" ? errorScaleOf : scaleOfScores)(search, accuracy);
  const arithmetic = new FixedPoint(stage, errorScale, error, steps, { finest });
  const { bits } = arithmetic;
  // No value or cutoff is above a few times n² × choices of the largest amount.
  const bitsOfChances = Math.max(bits + 12 + 3 * bitsOf(sizes.to + choices), bitsOfOffers + 1);
  const works = laws.distinct.map((law) => law.work(bitsOfChances));
  const setUp = sumOf(works, ({ once }) => once);
  const layers = keep ? sizes.to + 1 : 2;
  const size = {
    updates: steps,
    by: bitsOfFactors(search) + (sizes.shape ? bits : bits / 8),
    products: PRODUCTS_OF_CUTOFF,
    numbers: 2 * layers * choices,
    besides: { work: steps * maxOf(works, ({ each }) => each), bytes: BYTES_OF_LAYER * layers },
  };
  return { arithmetic, bitsOfChances, setUp, ...costOfWalk(size, arithmetic) };
}

/** The steps of the induction. Values are given that their position is reached. */
export class ScoreWalk {
  readonly arithmetic: FixedPoint;
  readonly last: Layer;
  /** The work of all the positions. */
  readonly work: number;
  private readonly another: (position: number) => Fraction;
  private readonly tailsOf: (law: Law) => Tails;

  /**
   * With `keep`, the estimate of memory allows for storing every layer. With `bitsOfOffers`, the
   * chance of each offer is right to that many bits, as counting outcomes needs.
   */
  constructor(
    readonly search: ScoreSearch,
    stage: Stage,
    keep: boolean = false,
    bitsOfOffers: number = -Infinity,
  ) {
    const { sizes, choices, laws, budget } = search;
    const sized = sizeWalk(search, stage, keep, bitsOfOffers);
    const { arithmetic, bitsOfChances, setUp, work, bytes } = sized;
    this.arithmetic = arithmetic;
    const key = search.precision > 200 ? "precision" : "n";
    budget.blame(key);
    // Most ties are near the end of the pool, where a longer attempt walks only a few positions. So
    // that attempt is admitted by the work of preparing its laws alone.
    budget.expect(stage === "short" ? { work: setUp + work, bytes } : { work: setUp }, () => ({
      key: key === "n" && setUp > work ? "distribution" : key,
      words: "lower n, choices, precision or the number of scores",
    }));
    const nothing = new Array<bigint>(choices + 1).fill(0n);
    this.last = { position: sizes.to, onward: nothing, seeing: nothing };
    this.work = work;
    this.another = chanceOfAnother(sizes, bitsOfChances);
    // The tails of finite laws take long to prepare, so they are kept.
    const fresh = (law: Law): Tails => law.tails(bitsOfChances, arithmetic.shift);
    const kept = remembered(fresh);
    this.tailsOf = (law) => (law.atoms || laws.distinct.length < 1000 ? kept : fresh)(law);
  }

  /** A cutoff in the form that the tails of a law take. */
  inWholeUnits(cutoff: bigint): Fraction {
    return fraction(cutoff, this.arithmetic.of(1n));
  }

  /**
   * The layer before `position`. `pass` is what making no offer at `position` gains, by choices
   * left.
   */
  back(position: number, pass: readonly bigint[], offering: Offering): Layer {
    const { search, arithmetic } = this;
    const { numerator, denominator } = search.acceptance;
    const [cost, fallback] = [arithmetic.of(search.cost), arithmetic.of(search.fallback)];
    const tails = this.tailsOf(search.laws.at(position));
    const seeing = pass.map((own, left) => {
      if (left === 0) return 0n;
      const cutoff = fallback + own - pass[left - 1];
      const tail = offering(left, tails, cutoff);
      const gain = tail
        ? ((tail.sum - tail.weight * cutoff) * numerator) / (tail.total * denominator)
        : 0n;
      return own - cost + gain;
    });
    const weight = weightOfNext(search, position - 1, this.another(position));
    return { position: position - 1, seeing, onward: seeing.map((gain) => scale(gain, weight)) };
  }

  /**
   * The best rule's layer one position earlier. `note` is called for each offer that is not forced.
   */
  backAtBest({ position, onward }: Layer, note?: Note): Layer {
    const pass = onward.map((gain) => passValue(this.search, this.arithmetic, gain));
    return this.back(position, pass, (left, tails, cutoff) => {
      if (position >= firstForced(this.search, left)) return tails(undefined);
      const tail = tails(this.inWholeUnits(cutoff));
      note?.(left, position, cutoff, tails, tail);
      return tail;
    });
  }
}
