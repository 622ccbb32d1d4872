import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { hash } from "./hash.js";

const WORD = 2 ** 32;
const SPAN = 2 ** 53;

/** Up to this bound, a 32-bit word times the bound is exact in a double. */
const SMALL_BOUND = 2 ** 21;

/** A seeded stream of random numbers. It uses exact operations alone, so every platform agrees. */
export class Random {
  private readonly words: { next(): number };

  constructor(seed: number) {
    // xoroshiro does not mix its seed, and nearby seeds would start alike.
    this.words = xoroshiro128plusFromState([0, 1, 2, 3].map((lane) => hash(lane, seed)));
  }

  /** A uniform whole number from 0 to `bound` − 1, with no bias. */
  below(bound: number): number {
    if (bound > SMALL_BOUND) return this.belowLarge(bound);
    // Lemire's method: scale a word, and reject the few that would favour some results.
    for (;;) {
      const scaled = (this.words.next() >>> 0) * bound;
      const value = Math.floor(scaled / WORD);
      const rest = scaled - value * WORD;
      if (rest >= bound || rest >= WORD % bound) return value | 0;
    }
  }

  /** A uniform number from 0 up to, but not including, 1. */
  unit(): number {
    return this.bits53() / SPAN;
  }

  private bits53(): number {
    // The lowest bits of xoroshiro128+ are its weakest, so they are dropped.
    return (this.words.next() >>> 5) * 2 ** 26 + (this.words.next() >>> 6);
  }

  private belowLarge(bound: number): number {
    const fair = SPAN - (SPAN % bound);
    for (;;) {
      const value = this.bits53();
      if (value < fair) return value % bound;
    }
  }
}
