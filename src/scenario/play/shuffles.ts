import type { Random } from "../../random/generator.js";
import type { Pool, Sight } from "../model/sight.js";
import { columnShuffler, type Recorded } from "../sights/recorded.js";
import { Mean } from "./mean.js";
import { type Metered, type MeteredGame, WORK_OF_A_SECOND } from "./work.js";

// A replay also plays its pools in random orders. Shuffling keeps the scores and destroys a trend, so
// `shuffled` tells whether a broken promise is due to the order of the data.

/** `shuffled` comes from about this many plays, where they are cheap enough. */
const WANTED_PLAYS = 10_000;

/** The shuffles of a replay move at most about this many candidates in all. */
const MOST_MOVED = 1e8;

/** The shuffled plays may take this many times the work of the real ones. */
const TIMES_THE_REAL_WORK = 10;

/**
 * Gives the most times that the pool at an index is shuffled. If one shuffle of each pool would move
 * too many candidates, only evenly spaced pools get one.
 */
function mostShufflesOf({ pastSize }: Sight, sizes: Int32Array): (index: number) => number {
  const moved = sizes.reduce((sum, size) => sum + size + pastSize, 0);
  const share = MOST_MOVED / moved;
  if (share >= 1) return () => Math.min(Math.ceil(WANTED_PLAYS / sizes.length), Math.floor(share));
  const stride = Math.ceil(1 / share);
  return (index) => Number(index % stride === 0);
}

/**
 * The mean value of up to `most` shuffled plays. They stop at ten times `realWork`, or at `share` of
 * a second's work if that is more.
 *
 * The play that passes the limit is left out, unless it is the first. A long play is likelier than a
 * short one to pass the limit, so counting that play would bias the mean. The plays before it are
 * exchangeable, which makes their mean unbiased.
 */
export function meanOfShuffles(
  most: number,
  realWork: number,
  share: number,
  playShuffled: () => Metered,
): number {
  const limit = Math.max(TIMES_THE_REAL_WORK * realWork, share * WORK_OF_A_SECOND);
  let [count, sum, spent] = [0, 0, 0];
  while (count < most && spent <= limit) {
    const { value, work } = playShuffled();
    spent += work;
    if (spent > limit && count > 0) break;
    sum += value;
    count++;
  }
  return sum / count;
}

/** A pool of the caller's that is ready to be played, and a function that shuffles it in place. */
interface Prepared {
  readonly pool: Pool;
  readonly shuffle: (random: Random) => void;
}

/** Collects the mean value of a replay's pools in random orders. Every pool counts equally. */
export class Shuffles {
  private readonly mean = new Mean();
  private readonly mostFor: (index: number) => number;
  private readonly luck = (): number => this.random.unit();
  /** With a law for each position, the pools are kept, and are shuffled together in the end. */
  private readonly kept: Recorded[] = [];
  private realWork = 0;

  constructor(
    private readonly sight: Sight,
    private readonly sizes: Int32Array,
    private readonly play: MeteredGame,
    private readonly random: Random,
  ) {
    this.mostFor = mostShufflesOf(sight, sizes);
  }

  /** Adds the pool at an index, whose real play took `work`. The pool is left in a random order. */
  add(index: number, recorded: Recorded, { pool, shuffle }: Prepared, work: number): void {
    const most = this.mostFor(index);
    this.realWork += work;
    const playShuffled = (): Metered => {
      shuffle(this.random);
      return this.play(pool, this.luck);
    };
    if (this.sight.isByPosition) this.kept.push(recorded);
    else if (most > 0)
      this.mean.add(meanOfShuffles(most, work, 1 / this.sizes.length, playShuffled));
  }

  /** The mean value, once every pool has been added. `prepare` makes a kept pool ready again. */
  finish(prepare: (recorded: Recorded) => Prepared): number {
    const { kept } = this;
    if (!this.sight.isByPosition) return this.mean.summary.estimate;
    // Shuffling within a pool would break a model that has a law for each position. So candidates
    // keep their position or round, and change pools.
    const shuffleColumns = columnShuffler(kept);
    return meanOfShuffles(this.mostFor(0), this.realWork, 1, () => {
      shuffleColumns(this.random);
      let [sum, work] = [0, 0];
      for (const recorded of kept) {
        const own = this.play(prepare(recorded).pool, this.luck);
        sum += own.value;
        work += own.work;
      }
      return { value: sum / kept.length, work };
    });
  }
}
