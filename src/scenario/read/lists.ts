import { checkLimit, LIMITS } from "../../input/limits.js";
import { show } from "../../input/messages.js";
import { checkIterable, knownLength } from "../../selection/iterable.js";
import { isList } from "./copy.js";

export function checkCandidates(name: string, count: number): void {
  checkLimit(`the number of ${name}`, count, LIMITS.series);
}

export function listOf(name: string, value: unknown): ArrayLike<unknown> {
  checkIterable(value, name);
  checkCandidates(`candidates in ${name}`, knownLength(value) ?? 0);
  if (isList(value)) return value;
  const entries: unknown[] = [];
  for (const entry of value as Iterable<unknown>)
    checkCandidates(`candidates in ${name}`, entries.push(entry));
  return entries;
}

/** The candidates of one list for each round, in order, and where each round ends. The lists before `first` are not rounds. */
export function flattened(
  name: string,
  lists: ArrayLike<unknown>,
  first: number,
): { all: unknown[]; ends: number[] } {
  const [all, ends]: [unknown[], number[]] = [[], []];
  let before = 0;
  for (let index = 0; index < lists.length; index++) {
    const entry = lists[index];
    if (typeof entry !== "object" || entry === null || !(Symbol.iterator in entry))
      throw new TypeError(
        `with rounds, ${name} must have one list for each round, as in [[1040], [], [990, 1120]], but ${name}[${index}] is ${show(entry)}`,
      );
    const list = listOf(`${name}[${index}]`, entry);
    checkCandidates(`candidates in ${name}`, all.length + list.length);
    for (let at = 0; at < list.length; at++) all.push(list[at]);
    if (index < first) before = all.length;
    else ends.push(all.length - before);
  }
  return { all, ends };
}
