import { mismatch, outOfRange } from "../input/errors.js";
import { SCENARIO_ENTRY, wrongType } from "../input/messages.js";
import { type Cursor, judge, readCursor, type SelectOptions } from "./rule.js";

declare const candidateType: unique symbol;

/**
 * A selection under way: opaque and immutable. Only {@link startSelection} and {@link offer} make
 * one. To resume in another process, offer the same candidates again.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export interface SelectionState<Candidate> {
  /** @hidden */
  readonly [candidateType]?: (candidate: Candidate) => Candidate;
  /** @hidden */
  readonly [Symbol.toStringTag]: "SelectionState";
}

/**
 * The verdict on one candidate.
 *
 * @typeParam Candidate - What is being chosen among.
 * @category Types
 */
export interface Decision<Candidate> {
  /** Whether to take this candidate. */
  readonly accept: boolean;
  /** Where this candidate stood, counting from 1. */
  readonly position: number;
  /** The state to give with the next candidate. */
  readonly state: SelectionState<Candidate>;
}

/**
 * A state answers an offer itself, through a key that every copy of the library shares. So one made
 * by the CommonJS build works in the ES module, and the other way round.
 */
const ANSWER = /* @__PURE__ */ Symbol.for("satisficing-secretary.offer");

class State<Candidate> {
  readonly #cursor: Cursor<Candidate>;
  readonly #chosen: boolean;

  constructor(cursor: Cursor<Candidate>, chosen: boolean) {
    this.#cursor = cursor;
    this.#chosen = chosen;
    Object.freeze(this);
  }

  get [Symbol.toStringTag](): "SelectionState" {
    return "SelectionState";
  }

  [ANSWER](candidate: Candidate): Decision<Candidate> {
    const { position, strategy } = this.#cursor;
    if (this.#chosen)
      throw outOfRange("state", `the selection is over: candidate ${position} was chosen`);
    if (position === strategy.n) {
      throw outOfRange(
        "state",
        `the selection is over: all n = ${position} candidates were offered. To go on, start again with a larger n, or use decide in ${SCENARIO_ENTRY} with a range as n`,
      );
    }
    const cursor = { ...this.#cursor };
    const accept = judge(cursor, candidate) !== "pass";
    return { accept, position: cursor.position, state: new State(cursor, accept) };
  }
}

/**
 * Begins a selection for candidates that come one at a time. Give each to {@link offer}. It takes
 * up to a million thresholds.
 *
 * @typeParam Candidate - What is being chosen among.
 * @example
 * ```js
 * import { offer, startSelection } from "satisficing-secretary";
 *
 * const state = startSelection({ n: 3, thresholds: [2] });
 * console.log(offer(state, 7).accept); // false
 * ```
 * @category Using a strategy
 */
export function startSelection<Candidate>(
  options: SelectOptions<Candidate>,
): SelectionState<Candidate> {
  return new State(readCursor("startSelection", options), false);
}

/**
 * Decides on the next candidate, by the same rule as {@link select}. The old state stays good, so
 * an offer can be undone or tried again.
 *
 * @typeParam Candidate - What is being chosen among.
 * @param state - From {@link startSelection}, or from the last offer.
 * @param candidate - The next to arrive.
 * @throws RangeError after a choice, or after `n` candidates.
 * @example
 * ```js
 * import { offer, startSelection } from "satisficing-secretary";
 *
 * const first = offer(startSelection({ n: 3, thresholds: [2] }), 7);
 * console.log(offer(first.state, 9).accept); // true
 * console.log(offer(first.state, 4).accept); // false
 * ```
 * @category Using a strategy
 */
export function offer<Candidate>(
  state: SelectionState<Candidate>,
  candidate: Candidate,
): Decision<Candidate> {
  const own = state as Partial<State<Candidate>> | null | undefined;
  if (own?.[ANSWER]) return own[ANSWER](candidate);
  if (own?.[Symbol.toStringTag] === "SelectionState") {
    throw mismatch(
      "state",
      "state comes from version 1.0.0 of this library: use that version's offer",
    );
  }
  throw wrongType("state", "a state from startSelection or offer", state);
}
