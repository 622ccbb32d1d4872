import { fraction, type Fraction, scale } from "../../../arithmetic/fraction.js";
import { bitsOf } from "../../../arithmetic/integers.js";
import type { Cost } from "../../model/budget.js";
import type { Law, Tail, Tails } from "../../model/law.js";
import type { ScoreSearch } from "../../model/model.js";
import { bitsOfFactors, chanceOfAnother, weightOfNext } from "../../model/sizes.js";
import { costOfWalk } from "../../solve/arithmetic.js";
import type { Attempt } from "../../solve/attempts.js";
import { firstForced, passValue } from "../../solve/choose.js";
import { type Accuracy, errorScaleOf, scaleOfScores } from "../../solve/error-scale.js";
import { FixedPoint } from "../../solve/fixed-point.js";

/** What the walk knows at one position, by choices left. Every value is a gain over the fallback. */
export interface Layer {
  readonly position: number;
  /** Going on. At the last position, and with no choice left, it is 0. */
  readonly onward: readonly bigint[];
  /** Seeing the next candidate, given that there is one. */
  readonly seeing: readonly bigint[];
}

/** The scores that get an offer, given the law's tails and the score at which offering and passing tie. */
export type Offering = (left: number, tails: Tails, cutoff: bigint) => Tail | undefined;

/** Finding a cutoff, and rounding it to a Decimal, takes as long as this many products. */
const PRODUCTS_OF_CUTOFF = 133;

/** The objects and lists of a layer, without their numbers. */
const BYTES_OF_LAYER = 200;

export function accuracyOf({ laws }: ScoreSearch): Accuracy {
  return laws.distinct.every((law) => law.exact) ? "rounded" : "one unit";
}

/** Backward induction where the score is the goal. Values are given that their position is reached. */
export class ScoreWalk {
  readonly arithmetic: FixedPoint;
  /** The work of one position. */
  readonly stepWork: number;
  private readonly another: (position: number) => Fraction;
  private readonly bitsOfChances: number;
  /** The tails of finite laws take long to prepare, so they are kept. */
  private readonly known = new Map<Law, Tails>();

  /** With `bitsOfOffers`, the chance of each offer is right to that many bits too. */
  constructor(
    readonly search: ScoreSearch,
    attempt: Attempt,
    keep: boolean = false,
    bitsOfOffers: number = -Infinity,
  ) {
    const { sizes, choices, laws } = search;
    // A step adds under 8 units: 3 from a law that is not exact, and one each from the offer, from
    // the chance of another candidate and from applying it. It makes V_j a weighted mean of V_j and
    // of V_(j−1) plus a score, so it enlarges no error. A cutoff has the errors of two values.
    const error = 8 * sizes.to * (choices + 1);
    // A cutoff's error moves the chance of an offer by at most the density times that error.
    const steepest = laws.distinct.reduce((most, law) => Math.max(most, law.steepness), -Infinity);
    const arithmetic = new FixedPoint(
      attempt,
      accuracyOf(search) === "rounded"
        ? errorScaleOf(search.units, "rounded")
        : scaleOfScores(search, "one unit"),
      error,
      sizes.to * choices,
      {
        finest: steepest + bitsOfOffers + 1,
      },
    );
    this.arithmetic = arithmetic;
    // No value or cutoff is above a few times n² × choices of the largest amount.
    this.bitsOfChances = Math.max(
      arithmetic.bits + 12 + 3 * bitsOf(sizes.to + choices),
      bitsOfOffers + 1,
    );
    const works = laws.distinct.map((law) => law.work(this.bitsOfChances));
    const setUp = works.reduce((sum, { once }) => sum + once, 0);
    const tail = works.reduce((most, { each }) => Math.max(most, each), 0);
    const costOf = (positions: number, besides: number): Required<Cost> => {
      const layers = keep ? positions + 1 : 2;
      return costOfWalk(
        {
          updates: positions * choices,
          by: bitsOfFactors(search) + (sizes.shape ? arithmetic.bits : arithmetic.bits / 8),
          products: PRODUCTS_OF_CUTOFF,
          numbers: 2 * layers * choices,
          besides: { work: besides + positions * choices * tail, bytes: BYTES_OF_LAYER * layers },
        },
        arithmetic,
      );
    };
    this.stepWork = costOf(1, 0).work;
    const key = attempt.precision > 200 ? "precision" : "n";
    attempt.budget.blame(key);
    attempt.budget.expect(costOf(attempt.first ? sizes.to : 0, setUp), () => ({
      key: key === "n" && setUp > sizes.to * this.stepWork ? "distribution" : key,
      words: "lower n, choices, precision or the number of scores",
    }));
    this.another = chanceOfAnother(sizes, this.bitsOfChances);
  }

  get last(): Layer {
    const nothing = new Array<bigint>(this.search.choices + 1).fill(0n);
    return { position: this.search.sizes.to, onward: nothing, seeing: nothing };
  }

  /** What the best rule gains at a layer where it makes no offer, by choices left. */
  passOf({ onward }: Layer): bigint[] {
    return onward.map((gain) => passValue(this.search, this.arithmetic, gain));
  }

  /** A cutoff in the form that the tails of a law take. */
  inWholeUnits(cutoff: bigint): Fraction {
    return fraction(cutoff, this.arithmetic.of(1n));
  }

  /** The layer before `position`, where making no offer gains `pass`. */
  back(position: number, pass: readonly bigint[], offering: Offering): Layer {
    const { search, arithmetic } = this;
    const { numerator, denominator } = search.acceptance;
    const [cost, fallback] = [arithmetic.of(search.cost), arithmetic.of(search.fallback)];
    const tails = this.tailsAt(position);
    const seeing = pass.map((own, left) => {
      if (left === 0) return 0n;
      const cutoff = fallback + own - pass[left - 1];
      const tail = offering(left, tails, cutoff);
      if (!tail) return own - cost;
      return (
        own - cost + ((tail.sum - tail.weight * cutoff) * numerator) / (tail.total * denominator)
      );
    });
    const weight = weightOfNext(search, position - 1, this.another(position));
    return { position: position - 1, seeing, onward: seeing.map((gain) => scale(gain, weight)) };
  }

  /** The best rule's layer one position earlier. `note` is told of each cutoff that is not forced. */
  backAtBest(
    layer: Layer,
    note?: (left: number, cutoff: bigint, tails: Tails, tail: Tail) => void,
  ): Layer {
    return this.back(layer.position, this.passOf(layer), (left, tails, cutoff) => {
      if (layer.position >= firstForced(this.search, left)) return tails(undefined);
      const tail = tails(this.inWholeUnits(cutoff));
      note?.(left, cutoff, tails, tail);
      return tail;
    });
  }

  private tailsAt(position: number): Tails {
    const { laws } = this.search;
    const law = laws.at(position);
    const tails = this.known.get(law) ?? law.tails(this.bitsOfChances, this.arithmetic.shift);
    if (law.atoms || laws.distinct.length < 1000) this.known.set(law, tails);
    return tails;
  }
}
