import { tabulate } from "../../arithmetic/lists.js";
import { readSeed } from "../../input/arguments.js";
import { outOfRange } from "../../input/errors.js";
import { keysWhere } from "../../input/scenario-keys.js";
import type { Search } from "../model/model.js";
import { quickScore } from "../model/players.js";
import { lastRound } from "../model/rounds.js";
import type { Start } from "../sights/turn.js";
import { playedScoreCheck } from "./paid-scores.js";
import { historyReader } from "./history.js";
import { readRankingKeys } from "./ranking.js";
import type { Request } from "./rule.js";

// Reads a history that is given to `simulatePolicy`, as the point that every play starts from.

const HISTORY_KEYS = /* @__PURE__ */ keysWhere((use) => use.isHistory);

function nothingLeft(key: string, cause: string): RangeError {
  return outOfRange(
    key,
    `simulatePolicy goes on from a history, but ${cause}, so there is nothing to go on to: use decide for the moves that are left`,
  );
}

/** Refuses a start after the last round of a search. */
export function checkRoundIsLeft(search: Search, { round }: Pick<Start, "round">): void {
  const last = lastRound(search);
  if (round < last) return;
  const limit = search.rounds ? `the last of the ${last} rounds` : `the largest n, ${last}`;
  throw nothingLeft("seen", `seen has reached ${limit}`);
}

/** Reads the history that a simulation goes on from, if it was given one. */
export function readStart({ model, options, given }: Request): Start | undefined {
  if (HISTORY_KEYS.every((key) => options[key] === undefined)) return undefined;
  const { score, ties } = options;
  const keys = readRankingKeys({ score, ties, seed: readSeed(options) }, given.prefer);
  const { moment, seen, isDone } = historyReader(model, keys, given.past)(options);
  if (isDone) throw nothingLeft("accepted", "accepted has used every choice");
  if (moment.ended) throw nothingLeft("ended", "the pool has ended");
  checkRoundIsLeft(model, moment);

  const checkPlayed = playedScoreCheck(model, "seen");
  const scores = tabulate(seen.size, (index) => {
    const own = moment.score(index + 1);
    checkPlayed(own, () => `position ${index + 1} of seen`);
    return typeof own === "object" ? quickScore(own) : own;
  });
  const staying = moment.reach.filter((own) => !own.isLeaving).map((own) => own.position);
  const { round, left } = moment;
  return { size: seen.size, ends: seen.ends, scores, round, left, staying: new Set(staying) };
}
