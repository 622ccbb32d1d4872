import { tabulate } from "../../../../arithmetic/lists.js";
import type { Dimensions, RankStates } from "./states.js";

// The states of `recall`, where the last few candidates are within reach. A state lists those who
// can get an offer. Each is an entry with a rank so far and a slot. The slot tells the age: slot 0
// is the oldest, who drops out when the search goes on, and a newcomer takes the last slot.
//
// Every outsider's rank is written as depth + 1. Those who have had an offer are left out, and so
// are the outsiders unless they can matter. All ranks are equally likely for a newcomer, so nothing
// else about the history matters.

/** What fixes the states of a window. */
interface WindowShape {
  /** How many candidates can be within reach. */
  readonly slots: number;
  /** How many ranks pay. */
  readonly depth: number;
  readonly keepsOutsiders: boolean;
}

/** How many states and offers there are, counted without listing them. */
export function dimensionsOfWindow({ slots, depth, keepsOutsiders }: WindowShape): Dimensions {
  const count = (free: number): { states: number; offers: number } => {
    let [states, offers] = [0, 0];
    // There are C(free, k) × depth!/(depth − k)! ways to give k of the slots distinct ranks that
    // pay. Each other slot may hold an outsider.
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
  // The longest chain of roundings is the sum over newcomers, and then 8 for each offer in a run of
  // offers.
  const terms = depth + 8 * (keepsOutsiders ? slots : Math.min(slots, depth));
  // An offer has the most additions. A state follows from those with one more entry, in any slot and
  // of any rank, each by a yes and by a no.
  const fanIn = 2 * slots * (depth + 2);
  return { states, offers, carried, slots, seeing, listed: seeing, leaving: 0, terms, fanIn };
}

/**
 * Lists every state with its transitions. A state's entries are in order of rank and then of slot,
 * so the states form a tree in which a child has one more entry at its end. The states are numbered
 * breadth first, so state 0 is empty, an offer leads to a lower number, and the children of a state
 * are consecutive.
 */
export function listWindow(shape: WindowShape): RankStates {
  const { slots, depth, keepsOutsiders } = shape;
  const { states: count, offers, carried: carriers } = dimensionsOfWindow(shape);
  const [rankOf, slotOf, without] = tabulate(3, () => new Int32Array(offers));
  const [earliest, staying, carriedTo] = tabulate(3, () => new Int32Array(count));
  const firstOffer = new Int32Array(count + 1);
  /**
   * The children of a state are in order of the new entry's rank, and then of its slot. So
   *
   *     child = childBase[state] + rank × (free slots) + (free slots before the new entry's).
   */
  const childBase = new Int32Array(count);
  const child = (state: number, rank: number, slot: number): number => {
    const first = firstOffer[state];
    const end = firstOffer[state + 1];
    let freeBefore = slot;
    for (let entry = first; entry < end; entry++) if (slotOf[entry] < slot) freeBefore--;
    return childBase[state] + rank * (slots - end + first) + freeBefore;
  };
  /** An entry as one number, which sorts as entries do. */
  const codeOf = (rank: number, slot: number): number => Math.min(rank, depth + 1) * slots + slot;
  /** The number of the state with the first `length` of these codes, which are sorted in place. */
  const numberOf = (codes: number[], length: number): number => {
    for (let index = 1; index < length; index++) {
      const code = codes[index];
      let at = index;
      for (; at > 0 && codes[at - 1] > code; at--) codes[at] = codes[at - 1];
      codes[at] = code;
    }
    let state = 0;
    for (let index = 0; index < length; index++)
      state = child(state, (codes[index] / slots) | 0, codes[index] % slots);
    return state;
  };

  // List the children of each state, with their offers.
  for (let state = 0, listed = 1; listed < count; state++) {
    const first = firstOffer[state];
    const end = firstOffer[state + 1];
    const lastRank = first < end ? rankOf[end - 1] : 0;
    // Only outsiders share a rank, and they follow one another in order of slot.
    const leastSlot = lastRank > depth ? slotOf[end - 1] + 1 : 0;
    const leastRank = Math.min(lastRank, depth) + 1;
    // The base is still 0, so `child` gives the first child's offset. That child gets number
    // `listed`.
    childBase[state] = listed - child(state, leastRank, leastSlot);
    for (let rank = leastRank; rank <= depth + Number(keepsOutsiders); rank++) {
      next: for (let slot = leastSlot; slot < slots; slot++) {
        for (let entry = first; entry < end; entry++) if (slotOf[entry] === slot) continue next;
        let offer = firstOffer[listed];
        for (let entry = first; entry <= end; entry++, offer++) {
          rankOf[offer] = entry < end ? rankOf[entry] : rank;
          slotOf[offer] = entry < end ? slotOf[entry] : slot;
          without[offer] = entry < end ? child(without[entry], rank, slot) : state;
        }
        earliest[listed] = Math.max(earliest[state], rank, slots - slot);
        firstOffer[++listed] = offer;
      }
    }
  }

  // List where newcomers lead. The carried states are those with nobody in the oldest slot, and any
  // other state becomes one of them by losing that entry.
  const [carried, next] = [new Int32Array(carriers), new Int32Array(carriers * (depth + 1))];
  const codes: number[] = [];
  for (let state = 0, index = 0; state < count; state++) {
    const first = firstOffer[state];
    const end = firstOffer[state + 1];
    let oldest = first;
    while (oldest < end && slotOf[oldest] > 0) oldest++;
    staying[state] = end - first - Number(oldest < end);
    carriedTo[state] = oldest < end ? carriedTo[without[oldest]] : index;
    if (oldest < end) continue;
    for (let newcomer = 1; newcomer <= depth + 1; newcomer++) {
      let length = 0;
      for (let entry = first; entry < end; entry++) {
        const rank = rankOf[entry] + (rankOf[entry] >= newcomer ? 1 : 0);
        if (rank <= depth || keepsOutsiders) codes[length++] = codeOf(rank, slotOf[entry] - 1);
      }
      if (newcomer <= depth || keepsOutsiders) codes[length++] = codeOf(newcomer, slots - 1);
      next[index * (depth + 1) + newcomer - 1] = numberOf(codes, length);
    }
    carried[index++] = state;
  }

  const locate: RankStates["locate"] = ({ position, reach }) => {
    const all = reach.map((own) =>
      own.rank > depth && !keepsOutsiders
        ? -1
        : codeOf(own.rank, slots - 1 - position + own.position),
    );
    const entries = all.filter((code) => code >= 0);
    const state = numberOf(entries, entries.length);
    const offerOf = (code: number): number =>
      code < 0 ? -1 : firstOffer[state] + entries.indexOf(code);
    return { state, offers: all.map(offerOf) };
  };
  // The worth of rank x is at index x − 1. The ranks are not needed again, so their list is reused.
  for (let offer = 0; offer < offers; offer++) rankOf[offer]--;
  const moves = { firstOffer, worthIndex: rankOf, without, staying, carried, carriedTo };
  const nobodyLeaves = { leaving: new Int32Array(), run: 1 };
  return { ...moves, ...nobodyLeaves, count, slots, earliest, newcomers: { depth, next }, locate };
}
