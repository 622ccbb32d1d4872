import type { Moment } from "../../../model/model.js";
import type { Census, Listed, RankStates } from "./states.js";

// The states of `recall`. A state lists those who can get an offer, each as an entry with a rank now and a slot. The oldest
// candidate within reach has slot 0. Every outsider's rank is written as depth + 1. Outsiders are
// left out, like those who have had an offer, unless they can matter.

/** What fixes the states of a window. */
export interface Shape {
  /** How many candidates can be within reach. */
  readonly slots: number;
  readonly depth: number;
  readonly keepsOutsiders: boolean;
}

/** How many states and moves there are, counted without listing them. */
export function censusOfWindow({ slots, depth, keepsOutsiders }: Shape): Census {
  const count = (free: number): { states: number; offers: number } => {
    let [states, offers] = [0, 0];
    // There are C(free, k)·(depth)_k ways to place k ranks that pay. Each other slot may hold an outsider.
    for (let k = 0, ways = 1; k <= Math.min(free, depth); k++) {
      const all = keepsOutsiders ? ways * 2 ** (free - k) : ways;
      states += all;
      offers += all * (keepsOutsiders ? (free + k) / 2 : k);
      ways = (ways * (free - k) * (depth - k)) / (k + 1);
    }
    return { states, offers };
  };
  const { states, offers } = count(slots);
  const carried = count(slots - 1).states;
  const seeing = carried * (depth + 1);
  // The longest chain of roundings is the sum over newcomers, and then 8 for each offer in a row.
  const terms = depth + 8 * (keepsOutsiders ? slots : Math.min(slots, depth));
  return {
    states,
    offers,
    carried,
    slots,
    seeing,
    listed: seeing,
    leaving: 0,
    terms,
    fanIn: 2 * slots * (depth + 2),
  };
}

/**
 * Every state with its moves. Entries are in order of rank and then of slot, so the states form a
 * tree in which a child has one more entry. They are numbered level by level, so state 0 is empty
 * and an offer leads to a lower number. A state's children have consecutive numbers.
 */
export class WindowStates implements RankStates {
  readonly count: number;
  readonly slots: number;
  readonly firstOffer: Int32Array;
  readonly cellOf: Int32Array;
  readonly without: Int32Array;
  readonly earliest: Int32Array;
  readonly staying: Int32Array;
  /** Those with nobody in the oldest slot. */
  readonly carried: Int32Array;
  readonly carriedTo: Int32Array;
  readonly leaving = new Int32Array();
  readonly run = 1;
  readonly newcomers: Listed;
  /** For each offer, until the list is complete. Then it becomes `cellOf`. */
  private readonly rankOf: Int32Array;
  private readonly slotOf: Int32Array;
  /** A child's number is this, plus its rank times the free slots, plus the free slots before its own. */
  private readonly childBase: Int32Array;

  constructor(readonly shape: Shape) {
    const { states, offers, carried } = censusOfWindow(shape);
    [this.count, this.slots] = [states, shape.slots];
    this.firstOffer = new Int32Array(states + 1);
    this.rankOf = new Int32Array(offers);
    this.slotOf = new Int32Array(offers);
    this.without = new Int32Array(offers);
    this.earliest = new Int32Array(states);
    this.childBase = new Int32Array(states);
    this.staying = new Int32Array(states);
    this.carriedTo = new Int32Array(states);
    this.carried = new Int32Array(carried);
    this.newcomers = { depth: shape.depth, next: new Int32Array(carried * (shape.depth + 1)) };
    for (let state = 0, listed = 1; listed < states; state++)
      listed = this.addChildren(state, listed);
    for (let state = 0, index = 0; state < states; state++) {
      if (this.linkCarried(state, index)) this.linkNewcomers(state, index++);
    }
    this.cellOf = this.rankOf;
    for (let offer = 0; offer < offers; offer++) this.cellOf[offer]--;
  }

  locate({ position, reach }: Moment): { state: number; offers: number[] } {
    const { slots, depth, keepsOutsiders } = this.shape;
    const codes = reach.map((own) =>
      own.rank > depth && !keepsOutsiders
        ? -1
        : this.code(own.rank, slots - 1 - position + own.position),
    );
    const entries = codes.filter((code) => code >= 0);
    const state = this.numberOf(entries, entries.length);
    const offers = codes.map((code) =>
      code < 0 ? -1 : this.firstOffer[state] + entries.indexOf(code),
    );
    return { state, offers };
  }

  /** An entry as one number, which sorts as entries do. */
  private code(rank: number, slot: number): number {
    return Math.min(rank, this.shape.depth + 1) * this.shape.slots + slot;
  }

  /** The state with the first `count` of these codes. It sorts them in place. */
  private numberOf(codes: number[], count: number): number {
    for (let index = 1; index < count; index++) {
      const code = codes[index];
      let at = index;
      for (; at > 0 && codes[at - 1] > code; at--) codes[at] = codes[at - 1];
      codes[at] = code;
    }
    const { slots } = this.shape;
    let state = 0;
    for (let index = 0; index < count; index++) {
      const rank = (codes[index] / slots) | 0;
      state = this.child(state, rank, codes[index] - rank * slots);
    }
    return state;
  }

  private child(state: number, rank: number, slot: number): number {
    const first = this.firstOffer[state];
    const end = this.firstOffer[state + 1];
    let freeBefore = slot;
    for (let entry = first; entry < end; entry++) if (this.slotOf[entry] < slot) freeBefore--;
    return this.childBase[state] + rank * (this.shape.slots - end + first) + freeBefore;
  }

  /** Lists the children of a state after the `listed` states so far, and gives the new number listed. */
  private addChildren(state: number, listed: number): number {
    const { firstOffer, rankOf, slotOf, without, earliest } = this;
    const { slots, depth, keepsOutsiders } = this.shape;
    const first = firstOffer[state];
    const end = firstOffer[state + 1];
    const lastRank = first < end ? rankOf[end - 1] : 0;
    // Only outsiders share a rank, and they follow one another in order of slot.
    const leastSlot = lastRank > depth ? slotOf[end - 1] + 1 : 0;
    const leastRank = Math.min(lastRank, depth) + 1;
    this.childBase[state] = listed - this.child(state, leastRank, leastSlot);
    for (let rank = leastRank; rank <= depth + Number(keepsOutsiders); rank++) {
      for (let slot = leastSlot; slot < slots; slot++) {
        let isFree = true;
        for (let entry = first; entry < end; entry++) if (slotOf[entry] === slot) isFree = false;
        if (!isFree) continue;
        let offer = firstOffer[listed];
        for (let entry = first; entry < end; entry++, offer++) {
          rankOf[offer] = rankOf[entry];
          slotOf[offer] = slotOf[entry];
          without[offer] = this.child(without[entry], rank, slot);
        }
        rankOf[offer] = rank;
        slotOf[offer] = slot;
        without[offer] = state;
        earliest[listed] = Math.max(earliest[state], rank, slots - slot);
        firstOffer[++listed] = offer + 1;
      }
    }
    return listed;
  }

  /** Notes who stays if you go on. If everyone does, the state becomes carried, at this index. */
  private linkCarried(state: number, index: number): boolean {
    const end = this.firstOffer[state + 1];
    this.staying[state] = end - this.firstOffer[state];
    for (let entry = this.firstOffer[state]; entry < end; entry++) {
      if (this.slotOf[entry] > 0) continue;
      this.staying[state]--;
      this.carriedTo[state] = this.carriedTo[this.without[entry]];
      return false;
    }
    this.carriedTo[state] = index;
    this.carried[index] = state;
    return true;
  }

  private linkNewcomers(state: number, index: number): void {
    const { slots, depth, keepsOutsiders } = this.shape;
    const codes: number[] = [];
    for (let newcomer = 1; newcomer <= depth + 1; newcomer++) {
      let count = 0;
      for (let entry = this.firstOffer[state]; entry < this.firstOffer[state + 1]; entry++) {
        const rank = this.rankOf[entry] + (this.rankOf[entry] >= newcomer ? 1 : 0);
        if (rank <= depth || keepsOutsiders)
          codes[count++] = this.code(rank, this.slotOf[entry] - 1);
      }
      if (newcomer <= depth || keepsOutsiders) codes[count++] = this.code(newcomer, slots - 1);
      this.newcomers.next[index * (depth + 1) + newcomer - 1] = this.numberOf(codes, count);
    }
  }
}
