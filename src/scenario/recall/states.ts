import { checkLimit, type Limit } from "../../input/limits.js";
import type { Model, Moment } from "../core/model.js";

// A state lists those who can get an offer, each with an age (0 for the present candidate) and a
// rank now. Every rank past the list of payoffs is written as depth + 1. Such candidates are left
// out, like those who have had an offer, unless a negative fallback can make them worth one.

const STATES: Limit = {
  most: 150_000,
  wayOut: "lower recall or the number of ranks that pay, or keep fallback from being negative",
};

function slotsOf({ recall, sizes }: Model): number {
  return Math.min(recall + 1, sizes.to);
}

/** How many states and moves there are, counted without listing them. Too many are refused. */
export function countStates(model: Model): { states: number; moves: number } {
  const [slots, { depth }] = [slotsOf(model), model.payoffs];
  const count = (ages: number): { states: number; entries: number } => {
    let [states, entries] = [0, 0];
    // With k listed ranks there are C(ages, k)·(depth)_k ways, and each other age may be kept or not.
    for (let k = 0, ways = 1; k <= Math.min(ages, depth); k++) {
      const all = model.fallback < 0n ? ways * 2 ** (ages - k) : ways;
      states += all;
      entries += all * (model.fallback < 0n ? (ages + k) / 2 : k);
      ways = (ways * (ages - k) * (depth - k)) / (k + 1);
    }
    return { states, entries };
  };
  const { states, entries } = count(slots);
  checkLimit("the number of ways to rank those within reach", states, STATES);
  return { states, moves: states + entries + count(slots - 1).states * (depth + 1) };
}

/** Every state, numbered so that an offer leads to a lower number, with its moves. State 0 is empty. */
export class States {
  /** Each entry is rank × slots + (slots − 1 − age), rising: the best first, then the oldest. */
  private readonly entries: number[][] = [[]];
  private readonly numbers = new Map<string, number>([["", 0]]);
  private readonly slots: number;
  private readonly worstKept: number;
  private readonly depth: number;
  /** The offers of state s are numbered from `firstOffer[s]` up to `firstOffer[s + 1]`. */
  readonly firstOffer = [0];
  /** For each offer, the candidate's rank, and the state without that candidate. */
  readonly rankOf: number[] = [];
  readonly without: number[] = [];
  /** The first position at which each state can arise. */
  readonly earliest: number[] = [];
  /** The state without the oldest, who is out of reach once you go on. */
  readonly carried: number[] = [];
  /** For a state that is its own `carried`: the next one, for each rank of the newcomer. */
  readonly next: (readonly number[] | undefined)[] = [];

  constructor(model: Model) {
    this.slots = slotsOf(model);
    this.depth = model.payoffs.depth;
    this.worstKept = this.depth + (model.fallback < 0n ? 1 : 0);
    // The list grows while it is read, one entry longer each time round.
    for (const entries of this.entries) this.addLonger(entries);
    for (const entries of this.entries) this.addMoves(entries);
  }

  get count(): number {
    return this.entries.length;
  }

  /** A zero for each state and each number of choices left, from 0 to `choices`. */
  blank(choices: number): bigint[][] {
    return Array.from({ length: choices + 1 }, () => new Array<bigint>(this.count).fill(0n));
  }

  /** Whether a state can arise at a position. Once the pool has `ended`, the oldest has gone. */
  canArise(state: number, position: number, ended: boolean): boolean {
    return this.earliest[state] <= position && (!ended || this.carried[state] === state);
  }

  /** The state of a search, and for each candidate within reach the number of the offer, or −1. */
  locate({ seen, reach }: Moment): { state: number; offers: number[] } {
    const codes = reach.map(({ position, rank }) => this.encode(rank, seen - position));
    const entries = this.kept(codes);
    const state = this.numberOf(entries);
    const offers = codes.map((code) =>
      entries.includes(code) ? this.firstOffer[state] + entries.indexOf(code) : -1,
    );
    return { state, offers };
  }

  private encode(rank: number, age: number): number {
    return Math.min(rank, this.depth + 1) * this.slots + this.slots - 1 - age;
  }

  private rank(code: number): number {
    return Math.floor(code / this.slots);
  }

  private age(code: number): number {
    return this.slots - 1 - (code % this.slots);
  }

  private kept(codes: readonly number[]): number[] {
    return codes.filter((code) => this.rank(code) <= this.worstKept).sort((a, b) => a - b);
  }

  private numberOf(entries: readonly number[]): number {
    const state = this.numbers.get(entries.join());
    if (state === undefined) throw new Error(`no state ${entries.join()}`);
    return state;
  }

  private addLonger(entries: readonly number[]): void {
    if (entries.length === this.slots) return;
    const last = entries.at(-1) ?? 0;
    const first = this.rank(last) > this.depth ? last + 1 : (this.rank(last) + 1) * this.slots;
    for (let code = first; this.rank(code) <= this.worstKept; code++) {
      if (entries.some((other) => this.age(other) === this.age(code))) continue;
      const longer = [...entries, code];
      this.numbers.set(longer.join(), this.entries.push(longer) - 1);
    }
  }

  private addMoves(entries: readonly number[]): void {
    for (const code of entries) {
      this.rankOf.push(this.rank(code));
      this.without.push(this.numberOf(entries.filter((other) => other !== code)));
    }
    this.firstOffer.push(this.rankOf.length);
    this.earliest.push(
      Math.max(0, ...entries.map((code) => Math.max(this.rank(code), this.age(code) + 1))),
    );
    const staying = entries.filter((code) => this.age(code) < this.slots - 1);
    this.carried.push(this.numberOf(staying));
    const after = (newcomer: number): number => {
      const pushed = staying.map((code) =>
        this.encode(this.rank(code) + Number(this.rank(code) >= newcomer), this.age(code) + 1),
      );
      return this.numberOf(this.kept([...pushed, this.encode(newcomer, 0)]));
    };
    const isCarried = staying.length === entries.length;
    this.next.push(
      isCarried
        ? Array.from({ length: this.depth + 1 }, (_, index) => after(index + 1))
        : undefined,
    );
  }
}
