const WORD = 2 ** 32;

/** The finalizer of MurmurHash3: a one-to-one mix in which every input bit moves every output bit. */
function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** 32 well-mixed bits that depend on every bit of some safe integers. */
export function hash(...values: number[]): number {
  // 2^32 over the golden ratio keeps a run of zeros from mixing to zero.
  const absorb = (state: number, word: number): number => mix((state + 0x9e3779b9) ^ word);
  return values.reduce((state, value) => absorb(absorb(state, value), Math.floor(value / WORD)), 0);
}

/** 53 well-mixed bits for one of many uses of a seed: a lot, or a seed of its own. */
export function derived(seed: number, index: number): number {
  return hash(0, seed, index) * 2 ** 21 + (hash(1, seed, index) >>> 11);
}
