import type { Beats, Entry } from "./ranking.js";

/**
 * Entries in order, best first, as an AVL tree with sizes. A change copies one path and shares the
 * rest, so it takes O(log size) and leaves the old board whole.
 */
export type Leaderboard = Node | undefined;

interface Node {
  readonly entry: Entry;
  readonly above: Leaderboard;
  readonly below: Leaderboard;
  readonly size: number;
  readonly height: number;
}

const sizeOf = (board: Leaderboard): number => board?.size ?? 0;
const heightOf = (board: Leaderboard): number => board?.height ?? 0;

function node(above: Leaderboard, entry: Entry, below: Leaderboard): Node {
  const height = 1 + Math.max(heightOf(above), heightOf(below));
  return { entry, above, below, size: sizeOf(above) + 1 + sizeOf(below), height };
}

/** Joins two sides whose heights differ by at most 2, and rotates them to within 1. */
function balanced(above: Leaderboard, entry: Entry, below: Leaderboard): Node {
  if (above && above.height > heightOf(below) + 1) {
    const inner = above.below;
    return inner && inner.height > heightOf(above.above)
      ? node(
          node(above.above, above.entry, inner.above),
          inner.entry,
          node(inner.below, entry, below),
        )
      : node(above.above, above.entry, node(inner, entry, below));
  }
  if (below && below.height > heightOf(above) + 1) {
    const inner = below.above;
    return inner && inner.height > heightOf(below.below)
      ? node(
          node(above, entry, inner.above),
          inner.entry,
          node(inner.below, below.entry, below.below),
        )
      : node(node(above, entry, inner), below.entry, below.below);
  }
  return node(above, entry, below);
}

/** Adds a newcomer, and gives the new board and the newcomer's rank on it. */
export function insert(
  board: Leaderboard,
  newcomer: Entry,
  beats: Beats,
): { board: Node; rank: number } {
  let rank = 1;
  const into = (part: Leaderboard): Node => {
    if (!part) return node(undefined, newcomer, undefined);
    const { above, entry, below } = part;
    if (beats(newcomer.key, newcomer.position, entry)) return balanced(into(above), entry, below);
    rank += sizeOf(above) + 1;
    return balanced(above, entry, into(below));
  };
  return { board: into(board), rank };
}

export function lastOf(board: Leaderboard): Entry | undefined {
  return board?.below ? lastOf(board.below) : board?.entry;
}

export function withoutLast({ above, entry, below }: Node): Leaderboard {
  return below ? balanced(above, entry, withoutLast(below)) : above;
}
