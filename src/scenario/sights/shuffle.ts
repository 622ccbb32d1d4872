import type { Random } from "../../random/generator.js";

/**
 * Fills the last `count` places of a list with entries drawn at random from all of it, by Fisher
 * and Yates's shuffle. `swap` exchanges two entries of the list.
 */
export function shuffleEnd(
  length: number,
  count: number,
  random: Random,
  swap: (a: number, b: number) => void,
): void {
  for (let at = length - 1; at >= Math.max(length - count, 1); at--) swap(at, random.below(at + 1));
}

export function swapIn(list: Record<number, unknown>, a: number, b: number): void {
  const held = list[a];
  list[a] = list[b];
  list[b] = held;
}

/**
 * Fills a list with 1, 2, 3 and so on, and then shuffles a random sample into its last `count`
 * places.
 */
export function dealRanks<List extends Record<number, number> & { length: number }>(
  list: List,
  count: number,
  random: Random,
): List {
  for (let index = 0; index < list.length; index++) list[index] = index + 1;
  shuffleEnd(list.length, count, random, (a, b) => {
    swapIn(list, a, b);
  });
  return list;
}
