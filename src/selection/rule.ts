import { readStrategy } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import { reachableThresholds } from "../model/phases.js";
import type { Strategy, ThresholdStrategy } from "../model/types.js";
import { insert, lastOf, type Leaderboard, withoutLast } from "./leaderboard.js";
import { type Entry, type Ranking, type RankingOptions, readRanking } from "./ranking.js";

/**
 * A strategy, and how to rank the candidates that it meets.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export interface SelectOptions<Candidate> extends ThresholdStrategy, RankingOptions<Candidate> {}

/** A selection under way. {@link judge} replaces its fields, and changes nothing that they hold. */
export interface Cursor<Candidate> {
  readonly strategy: Strategy;
  readonly ranking: Ranking<Candidate>;
  position: number;
  /** The best so far: one for each threshold, since no worse rank is ever taken. */
  board: Leaderboard;
  /** The last on a full board, who turns most newcomers away with one comparison. */
  gatekeeper: Entry | undefined;
}

export function readCursor<Candidate>(
  caller: string,
  options: SelectOptions<Candidate>,
): Cursor<Candidate> {
  checkOptions(caller, options, "decide");
  const { n, thresholds, takeLast } = readStrategy(options, { thresholds: LIMITS.longThresholds });
  return {
    strategy: { n, thresholds: reachableThresholds(thresholds, n), takeLast },
    ranking: readRanking(options),
    position: 0,
    board: undefined,
    gatekeeper: undefined,
  };
}

/** Puts a newcomer on the board, and tells whether the thresholds take them. */
function enter<Candidate>(cursor: Cursor<Candidate>, newcomer: Entry): boolean {
  const { thresholds } = cursor.strategy;
  const { board, rank } = insert(cursor.board, newcomer, cursor.ranking.beats);
  cursor.board = board.size > thresholds.length ? withoutLast(board) : board;
  if (board.size >= thresholds.length) cursor.gatekeeper = lastOf(cursor.board);
  return rank <= thresholds.length && thresholds[rank - 1] <= newcomer.position;
}

/** Moves the cursor past one candidate, and gives the rule's verdict. */
export function judge<Candidate>(
  cursor: Cursor<Candidate>,
  candidate: Candidate,
): "take" | "forced" | "pass" {
  const { strategy, ranking, gatekeeper } = cursor;
  const position = ++cursor.position;
  const key = ranking.keyOf(candidate, position);
  const contends = gatekeeper === undefined || ranking.beats(key, position, gatekeeper);
  if (contends && enter(cursor, { key, position })) return "take";
  return position === strategy.n && strategy.takeLast ? "forced" : "pass";
}
