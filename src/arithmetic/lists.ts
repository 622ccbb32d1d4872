/** The list of `entry(0)` up to `entry(length − 1)`. */
export function tabulate<Entry>(length: number, entry: (index: number) => Entry): Entry[] {
  const list: Entry[] = [];
  for (let index = 0; index < length; index++) list.push(entry(index));
  return list;
}

export function sumOf<Item>(
  list: readonly Item[],
  of: (item: Item, index: number) => number,
): number {
  return list.reduce((sum, item, index) => sum + of(item, index), 0);
}

/** The largest value, or −Infinity. Unlike a spread into `Math.max`, it takes a list of any length. */
export function maxOf<Item>(list: readonly Item[], of: (item: Item) => number): number {
  return list.reduce((most, item) => Math.max(most, of(item)), -Infinity);
}

/** The least value, or Infinity. */
export function minOf<Item>(list: readonly Item[], of: (item: Item) => number): number {
  return list.reduce((least, item) => Math.min(least, of(item)), Infinity);
}

export function clamp(x: number, low: number, high: number): number {
  return Math.min(Math.max(x, low), high);
}

/** Entry i is the sum of the first i terms. */
export function runningSums(terms: readonly bigint[]): bigint[] {
  let sum = 0n;
  return [0n, ...terms.map((term) => (sum += term))];
}
