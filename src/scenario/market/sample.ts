import { readWritten } from "../../input/decimals.js";
import { invalid, show } from "../../input/messages.js";
import { checkCandidates, listOf } from "../read/lists.js";

/** The scores that a market is fitted to. */
export interface Sample {
  /** Each score with all its digits, in a form that JSON keeps. */
  readonly written: readonly (number | string)[];
  readonly values: readonly number[];
  /** How many rounds the scores came in, if they were given by round. */
  readonly rounds: number | undefined;
  /** Where the caller put the score of this index, such as `scores[3][0]`. */
  readonly nameOf: (index: number) => string;
}

// Between these sizes, the squares in a variance neither overflow nor underflow.
const [SMALLEST, LARGEST] = [1e-100, 1e100];

const isRound = (entry: unknown): boolean =>
  typeof entry === "object" && entry !== null && Symbol.iterator in entry;

function readScore(name: () => string, entry: unknown): number | string {
  const written =
    typeof entry === "number" ? entry : readWritten(name(), entry, Infinity, -Infinity).toString();
  const size = Math.abs(Number(written));
  if (written === 0 || written === "0") return 0;
  if (size >= SMALLEST && size <= LARGEST) return written;
  throw invalid(name(), `0, or from ${SMALLEST} to ${LARGEST} in size`, written);
}

/** Reads a flat list of scores, or a list of scores for each round. */
export function readSample(scores: unknown): Sample {
  const entries = Array.from(listOf("scores", scores));
  const byRound = isRound(entries[0]);
  const odd = entries.findIndex((entry) => isRound(entry) !== byRound);
  if (odd >= 0)
    throw new TypeError(
      `scores must be all scores, or one list for each round, but scores[0] is ${show(entries[0])} and scores[${odd}] is ${show(entries[odd])}`,
    );

  const lists = byRound ? entries.map((list, at) => listOf(`scores[${at}]`, list)) : [entries];
  const nameOf = (index: number): string => {
    let round = 0;
    for (; index >= lists[round].length; round++) index -= lists[round].length;
    return byRound ? `scores[${round}][${index}]` : `scores[${index}]`;
  };
  const written: (number | string)[] = [];
  for (const [round, list] of lists.entries()) {
    checkCandidates("scores", written.length + list.length);
    const listName = byRound ? `scores[${round}]` : "scores";
    for (let at = 0; at < list.length; at++)
      written.push(readScore(() => `${listName}[${at}]`, list[at]));
  }
  const rounds = byRound ? lists.length : undefined;
  return { written, values: written.map(Number), rounds, nameOf };
}
