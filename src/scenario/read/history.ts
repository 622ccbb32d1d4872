import type { Fraction } from "../../arithmetic/fraction.js";
import { checkLimit, LIMITS } from "../../input/limits.js";
import { wrongType } from "../../input/messages.js";
import { readArray, readInteger } from "../../input/primitives.js";
import { checkIterable } from "../../selection/iterable.js";
import {
  type Entry,
  type Ranking,
  type RankingOptions,
  readRanking,
} from "../../selection/ranking.js";
import type { Model, Moment, Sizes } from "../core/model.js";
import { isPossible } from "../core/sizes.js";
import { inUnits, readAmount } from "./amounts.js";

/** A search so far. `reach` is in order of rank. */
export interface History extends Moment {
  /** With a distribution, the score of the candidate within reach, in the model's units. */
  readonly score: Fraction | undefined;
}

function readSeen<Candidate>(seen: unknown, ranking: Ranking<Candidate>, to: number): Entry[] {
  checkIterable(seen, "seen");
  const entries: Entry[] = [];
  for (const candidate of seen as Iterable<Candidate>) {
    const position = entries.length + 1;
    if (position > to)
      throw new RangeError(`seen must have at most the largest n, ${to}, candidates, but has more`);
    checkLimit("the length of seen", position, LIMITS.series);
    entries.push({ key: ranking.keyOf(candidate, position), position });
  }
  return entries;
}

/** Reads a list of positions into `offered`, and gives its length. */
function readOffers(name: string, value: unknown, seen: number, offered: Set<number>): number {
  const entries = value === undefined ? [] : readArray(name, value);
  for (const [index, entry] of entries.entries()) {
    const at = `${name}[${index}]`;
    const position = readInteger(at, entry, 1);
    if (position > seen)
      throw new RangeError(`${at} is position ${position}, but only ${seen} have been seen`);
    if (offered.has(position))
      throw new RangeError(`${at} is position ${position}, which is listed twice`);
    offered.add(position);
  }
  return entries.length;
}

function readEnded(value: unknown, seen: number, sizes: Sizes): boolean {
  if (value !== undefined && typeof value !== "boolean")
    throw wrongType("ended", "true or false", value);
  if (value !== true || seen === sizes.to) return false;
  if (isPossible(sizes, seen)) return true;
  throw new RangeError(
    `ended is true after ${seen} candidates, but n does not allow a pool of that size`,
  );
}

export function readHistory(options: Record<string, unknown>, model: Model): History {
  const { sizes, choices, recall, scores } = model;
  if (scores && options.compare !== undefined) {
    throw new TypeError("compare gives no scores to hold against distribution: give score instead");
  }
  const ranking = readRanking(options as RankingOptions<unknown>);
  const entries = readSeen(options.seen, ranking, sizes.to);
  const seen = entries.length;
  const offered = new Set<number>();
  const accepted = readOffers("accepted", options.accepted, seen, offered);
  readOffers("refused", options.refused, seen, offered);
  if (accepted > choices) {
    throw new RangeError(
      `accepted must have at most choices = ${choices} entries, but has ${accepted}`,
    );
  }
  const ended = readEnded(options.ended, seen, sizes);

  const isAbove = (a: Entry, b: Entry): boolean =>
    a.position > b.position
      ? ranking.beats(a.key, a.position, b)
      : !ranking.beats(b.key, b.position, a);
  const open = entries
    .slice(Math.max(0, seen - recall - Number(!ended)))
    .filter(({ position }) => !offered.has(position));
  const reach = open.map((own) => ({
    position: own.position,
    rank: entries.reduce((rank, other) => rank + Number(other !== own && isAbove(other, own)), 1),
  }));
  const scoreOf = ({ key, position }: Entry): Fraction =>
    inUnits(
      model,
      readAmount(
        () => `the score at position ${position}`,
        typeof key === "bigint" ? `${key}` : key,
      ),
    );
  return {
    seen,
    left: choices - accepted,
    reach: reach.sort((a, b) => a.rank - b.rank),
    ended,
    score: scores && open.map(scoreOf).at(0),
  };
}
