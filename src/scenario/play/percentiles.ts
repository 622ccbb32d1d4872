import { tabulate } from "../../arithmetic/lists.js";

// Sorting all the plays would take a sixth of the time of a quick simulation. So the numbers are
// counted in buckets of equal width, and only the buckets that hold a percentile are sorted. A
// bucket whose numbers are all equal, as those of the plays that ended with nobody often are, needs
// no sorting at all.

const MOST_BUCKETS = 8192;

/** The bucket of each number of a list, from 0 to `count` − 1. A larger number never has a lower one. */
function bucketsOf(list: Float64Array, count: number): Uint16Array {
  let least = list[0];
  let most = list[0];
  for (let index = 1; index < list.length; index++) {
    if (list[index] < least) least = list[index];
    if (list[index] > most) most = list[index];
  }
  const scale = Math.min((count - 1) / (most - least || 1), Number.MAX_VALUE);
  const buckets = new Uint16Array(list.length);
  // Storing a number in this list drops its fraction.
  for (let index = 0; index < list.length; index++) buckets[index] = (list[index] - least) * scale;
  return buckets;
}

/** Entry p of the 101 is the least number of a list that p% of the list do not exceed. */
export function percentilesOf(list: Float64Array): number[] {
  const count = Math.min(list.length, MOST_BUCKETS);
  const buckets = bucketsOf(list, count);
  const sizes = new Uint32Array(count);
  const samples = new Float64Array(count);
  const isMixed = new Uint8Array(count);
  for (let index = 0; index < list.length; index++) {
    const bucket = buckets[index];
    if (sizes[bucket]++ === 0) samples[bucket] = list[index];
    else if (samples[bucket] !== list[index]) isMixed[bucket] = 1;
  }

  // Each percentile lies in some bucket, at some place in that bucket's sorted order.
  let [bucket, before] = [0, 0];
  const places = tabulate(101, (percent) => {
    const rank = Math.max(Math.ceil((percent * list.length) / 100), 1);
    while (before + sizes[bucket] < rank) before += sizes[bucket++];
    return { bucket, place: rank - before - 1 };
  });

  const members = new Array<Float64Array | undefined>(count).fill(undefined);
  for (const { bucket } of places)
    if (isMixed[bucket]) members[bucket] ??= new Float64Array(sizes[bucket]);
  const end = members.some((kept) => kept) ? list.length : 0;
  for (let index = 0; index < end; index++) {
    const own = buckets[index];
    const kept = members[own];
    if (kept) kept[--sizes[own]] = list[index];
  }
  for (const kept of members) kept?.sort();
  return places.map(({ bucket, place }) => members[bucket]?.[place] ?? samples[bucket]);
}
