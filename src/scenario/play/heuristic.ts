import { about } from "../../input/errors.js";
import { wrongType } from "../../input/messages.js";
import type { Moment } from "../model/model.js";
import type { Heuristic } from "../model/rule.js";
import { Turn } from "../sights/turn.js";

/** Up to this many entries are copied for a heuristic. Past it, copying would cost more than the game. */
const MOST_COPIED = 1000;

/** What a list that only grows holds now, as an array of the caller's own. A long one is copied only if it is changed. */
function ownView(list: readonly number[]): readonly number[] {
  const { length } = list;
  if (length <= MOST_COPIED) return list.slice();
  let isCopied = false;
  const copied = (own: number[]): number[] => {
    if (!isCopied) for (let index = 0; index < length; index++) own.push(list[index]);
    isCopied = true;
    return own;
  };
  const isShared = (key: string | symbol): boolean =>
    !isCopied && typeof key === "string" && Number(key) < length && key in list;
  return new Proxy<number[]>([], {
    get: (own, key): unknown => {
      if (isShared(key)) return list[Number(key)];
      return !isCopied && key === "length" ? length : Reflect.get(own, key);
    },
    has: (own, key) => isShared(key) || key in own,
    set: (own, key, value) => Reflect.set(copied(own), key, value),
    deleteProperty: (own, key) => Reflect.deleteProperty(copied(own), key),
    defineProperty: (own, key, descriptor) => Reflect.defineProperty(copied(own), key, descriptor),
    getOwnPropertyDescriptor: (own, key) => Reflect.getOwnPropertyDescriptor(copied(own), key),
    ownKeys: (own) => Reflect.ownKeys(copied(own)),
    preventExtensions: (own) => Reflect.preventExtensions(copied(own)),
  });
}

/** Asks a heuristic whether it wants the latest candidate of a game. */
export function askerOf(heuristic: Heuristic): (moment: Moment) => boolean {
  let known: { turn: Turn; scores: number[] } | undefined;
  return (turn) => {
    if (!(turn instanceof Turn)) throw new Error("a heuristic plays only in a game");
    if (known?.turn !== turn) known = { turn, scores: [] };
    const scores = turn.pool.scoreAt && known.scores;
    while (scores && scores.length < turn.position)
      scores.push(Number(turn.score(scores.length + 1)));
    const wanted = heuristic(ownView(turn.arrivals), turn.left, scores && ownView(scores));
    if (typeof wanted === "boolean") return wanted;
    return about("rule", () => {
      throw wrongType(`the result of rule at position ${turn.position}`, "true or false", wanted);
    });
  };
}
