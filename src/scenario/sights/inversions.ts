// An inversion is a pair of entries in which the earlier is larger. A merge sort counts them all.

/**
 * Merges the sorted runs either side of `middle` into `to`, and gives the number of inversions
 * between them. For speed it fills `to` from both ends at once, with masks in place of branches.
 * The runs' lengths must differ by at most 1, so that neither is used up before the ends meet.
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

/**
 * Sorts a list and counts its inversions. The list is overwritten, and may have at most 2^15
 * entries, so that the index arithmetic stays within 32 bits.
 */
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
