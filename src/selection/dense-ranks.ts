/** Ranks `count` entries from 1 in the order that `compare` sorts their indexes. Equals share a rank, and no rank is skipped. */
export function denseRanks(count: number, compare: (a: number, b: number) => number): Float64Array {
  const sorted = Array.from({ length: count }, (_, index) => index).sort(compare);
  const ranks = new Float64Array(count).fill(1);
  for (let at = 1; at < count; at++) {
    const [before, own] = [sorted[at - 1], sorted[at]];
    ranks[own] = ranks[before] + Number(compare(own, before) !== 0);
  }
  return ranks;
}
