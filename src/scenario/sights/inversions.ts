// Counts the inversions of a list, which are the pairs in which the earlier is larger, by a merge sort.

/**
 * Merges two sorted runs whose lengths differ by at most 1, and gives the inversions between them.
 * For speed it works from both ends at once, so neither end runs out, and has no branch to mispredict.
 */
function merge(
  from: Float64Array,
  to: Float64Array,
  start: number,
  middle: number,
  end: number,
): number {
  let inversions = 0;
  let left = start;
  let right = middle;
  let lastLeft = middle - 1;
  let lastRight = end - 1;
  let low = start;
  let high = end - 1;
  for (; low < high; low++, high--) {
    const rightIsFirst = +(from[right] < from[left]);
    to[low] = from[left + ((right - left) & -rightIsFirst)];
    inversions += (middle - left) & -rightIsFirst;
    right += rightIsFirst;
    left += 1 - rightIsFirst;

    const rightIsLast = +(from[lastRight] >= from[lastLeft]);
    to[high] = from[lastLeft + ((lastRight - lastLeft) & -rightIsLast)];
    inversions += (middle - 1 - lastLeft) & -rightIsLast;
    lastRight -= rightIsLast;
    lastLeft -= 1 - rightIsLast;
  }
  if (low > high) return inversions;
  const isRight = left > lastLeft;
  to[low] = from[isRight ? right : left];
  return inversions + (isRight ? middle - left : 0);
}

/** Takes over a list of at most 2^15 numbers. */
export function sortCounting(list: Float64Array): { sorted: Float64Array; inversions: number } {
  const { length } = list;
  let [from, to]: Float64Array[] = [list, new Float64Array(length)];
  let inversions = 0;
  for (let depth = Math.ceil(Math.log2(length)); depth > 0; depth--) {
    // The list is cut into 2^depth runs, as evenly as it can be.
    for (let run = 0; run < 1 << depth; run += 2) {
      const at = run * length;
      const [middle, end] = [(at + length) >> depth, (at + 2 * length) >> depth];
      inversions += merge(from, to, at >> depth, middle, end);
    }
    [from, to] = [to, from];
  }
  return { sorted: from, inversions };
}
