import type { Strategy } from "../model/types.js";
import type { Random } from "../random/generator.js";
import { firstAcceptable } from "../simulation/game.js";
import { Counts } from "./counts.js";
import { denseRanks } from "./dense-ranks.js";
import type { Entry, Ranking } from "./ranking.js";

/** The level of each of some neighbouring entries: 1 for the best score, 2 for the next, and so on. */
export function levelsOf<Candidate>(
  entries: readonly Entry[],
  { order }: Ranking<Candidate>,
): Float64Array {
  const lead = (a: Entry, b: Entry): number =>
    order(a.key, b.key, Math.max(a.position, b.position));
  return denseRanks(entries.length, (a, b) => lead(entries[b], entries[a]));
}

/**
 * Plays a strategy on blocks of levels. It counts equals instead of ordering them, so tied scores
 * cost no more than distinct ones.
 */
export class BlockPlayer {
  private readonly acceptedFrom: Float64Array;
  private readonly kept: number;
  private readonly counts: Counts;
  private readonly equals: Int32Array;
  private block: Int32Array | undefined;
  private worst = 0;

  constructor(
    strategy: Strategy,
    private readonly ties: "lose" | "win" | "random",
    private readonly random: Random,
  ) {
    this.kept = strategy.thresholds.length;
    this.acceptedFrom = firstAcceptable(strategy, this.kept + 1);
    this.counts = new Counts(strategy.n);
    this.equals = new Int32Array(strategy.n + 1);
  }

  /** The level of the entry that would stand at `rank` if the block were sorted. */
  levelOfRank(block: Int32Array, rank: number): number {
    this.begin(block);
    for (const level of block) this.counts.add(level);
    return this.counts.levelOf(rank);
  }

  /** The position that the strategy takes, or 0. With `shuffle` it shuffles the block as it goes. */
  play(block: Int32Array, shuffle: boolean): number {
    const { acceptedFrom, kept, counts, equals, random } = this;
    const [n, first, last] = [block.length, acceptedFrom[0], acceptedFrom[kept]];
    this.begin(block);
    // Anyone below the bar has `kept` better ones before them, and matters to nobody later.
    let [bar, above] = [this.worst, 0];
    for (let index = 0; index < n; index++) {
      const pick = shuffle ? index + random.below(n - index) : index;
      const level = block[pick];
      block[pick] = block[index];
      block[index] = level;
      if (index + 1 === last) return last;
      if (level > bar) continue;
      if (index + 1 >= first) {
        const better = (level === bar ? above : counts.upTo(level - 1)) + this.equalsAbove(level);
        if (better < kept && index + 1 >= acceptedFrom[better]) return index + 1;
      }
      equals[level]++;
      if (level === bar) continue;
      counts.add(level);
      if (++above < kept) continue;
      bar = counts.levelOf(kept);
      above = counts.upTo(bar - 1);
    }
    return 0;
  }

  private begin(block: Int32Array): void {
    if (block !== this.block) this.worst = block.reduce((a, b) => Math.max(a, b));
    this.block = block;
    this.counts.clear(this.worst);
    this.equals.fill(0, 0, this.worst + 1);
  }

  /** How many of a newcomer's equals rank above them. Under random lots, each number is as likely. */
  private equalsAbove(level: number): number {
    const count = this.equals[level];
    if (count === 0 || this.ties === "lose") return count;
    return this.ties === "win" ? 0 : this.random.below(count + 1);
  }
}
