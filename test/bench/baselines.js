// What a user would write instead of calling the library.
import { Random } from "../../src/random/generator.ts";
import { Boards, Front } from "../../src/scenario/methods/boards/boards.ts";

/**
 * Backward induction over positions, in doubles. It follows `thresholds`, or finds the best ones.
 * It stops at the first threshold, since nothing changes before it.
 */
export function backwardInduction(n, d, thresholds) {
  const worth = new Float64Array(d + 1).fill(1, 0, d);
  const found = new Float64Array(d);
  let value = 0;
  let s = d;
  for (let i = n; i >= 1; i--) {
    while (s > 0 && (thresholds ? thresholds[s - 1] > i : worth[s - 1] < value)) found[--s] = i + 1;
    if (s === 0) break;
    const share = 1 / i;
    let gain = 0;
    for (let x = 0; x < s; x++) gain += worth[x];
    value += (gain - s * value) * share;
    for (let x = 0; x < d; x++) worth[x] += (x + 1) * share * (worth[x + 1] - worth[x]);
  }
  return { value, thresholds: found };
}

/** Algorithm 1 on typed arrays, with the library's generator, its shuffle stopped at the choice. */
export function algorithmOne({ n, d, thresholds, trials, seed }) {
  const random = new Random(seed);
  const ranks = Int32Array.from({ length: n }, (_, i) => i + 1);
  const from = Int32Array.from(thresholds);
  const best = new Int32Array(d);
  let successes = 0;
  for (let trial = 0; trial < trials; trial++) {
    best.fill(n + 1);
    for (let i = 0; i < n; i++) {
      const pick = i + random.below(n - i);
      const rank = ranks[pick];
      ranks[pick] = ranks[i];
      ranks[i] = rank;
      if (rank > best[d - 1]) continue;
      let at = d - 1;
      for (; at > 0 && best[at - 1] > rank; at--) best[at] = best[at - 1];
      best[at] = rank;
      if (i + 1 < from[at]) continue;
      if (rank <= d) successes++;
      break;
    }
  }
  return successes / trials;
}

export function maximum(iterable) {
  let most = -Infinity;
  for (const value of iterable) if (value > most) most = value;
  return most;
}

/** The scenario walk for the top d with refusals, in doubles, over all n positions. */
export function refusalInduction(n, d, refusal) {
  const worth = new Float64Array(d + 1).fill(1, 0, d);
  let value = 0;
  for (let i = n; i >= 1; i--) {
    const share = 1 / i;
    let gain = 0;
    for (let x = 0; x < d && x < i && worth[x] > value; x++) gain += worth[x] - value;
    value += (1 - refusal) * share * gain;
    for (let x = 0; x < d; x++) worth[x] += (x + 1) * share * (worth[x + 1] - worth[x]);
  }
  return value;
}

/** The walk with recall for the top d with refusals, in doubles, on states that are already listed. */
export function recallInduction(states, n, d, refusal) {
  const { count, firstOffer, rankOf, without, earliest, carried, carriedTo, next } = states;
  const worth = new Float64Array(d + 2).fill(1, 1, d + 1);
  const [values, onward] = [new Float64Array(count), new Float64Array(carried.length)];
  for (let i = n; i >= 1; i--) {
    for (let state = 0; state < count; state++) {
      if (earliest[state] > i) continue;
      let best = onward[carriedTo[state]];
      for (let offer = firstOffer[state]; offer < firstOffer[state + 1]; offer++) {
        const value = (1 - refusal) * worth[rankOf[offer]] + refusal * values[without[offer]];
        if (value > best) best = value;
      }
      values[state] = best;
    }
    const listed = Math.min(d, i);
    for (let index = 0, at = 0; index < carried.length; index++, at += d + 1) {
      let sum = (i - listed) * values[next[at + d]];
      for (let x = 0; x < listed; x++) sum += values[next[at + x]];
      onward[index] = sum / i;
    }
    for (let x = 1; x <= d && x < i; x++) worth[x] += (x / i) * (worth[x + 1] - worth[x]);
  }
  return onward[0];
}

/** Lists the boards for the loops below: each front's levels, and where a newcomer at each place leads. */
export function listBoards(places, levels) {
  const boards = new Boards(places, levels);
  const [levelsOf, bases] = [[], []];
  const front = new Front(boards);
  do {
    levelsOf.push(...front.levels);
    for (let place = 0; place < places; place++)
      bases.push(front.standing[place] + front.number - front.moved[place]);
  } while (front.advance());
  return { ...boards, levelsOf: Int32Array.from(levelsOf), bases: Int32Array.from(bases) };
}

/** The walk with a past for the top d with refusals, in doubles, on boards that are already listed. */
export function pastInduction(boards, n, refusal) {
  const { places: d, levels, width, codes, levelsOf, bases, count } = boards;
  const worth = new Float64Array((d + 1) * width).fill(1, 0, d * width);
  let [later, values] = [new Float64Array(count), new Float64Array(count)];
  for (let i = n; i >= 1; i--) {
    const gaps = levels - 1 + i;
    for (let at = 0; at < bases.length; at += d) {
      let [sum, level] = [0, 0];
      for (let x = 0; x < d - 1 && x < i; x++) {
        for (const most = levelsOf[at + x]; level <= most; level++) {
          const pass = later[bases[at + x] + codes[x * width + level]];
          const gain = worth[x * width + level] - pass;
          sum += gain > 0 ? pass + (1 - refusal) * gain : pass;
        }
        level--;
      }
      for (level = levelsOf[at + d - 1]; level < levels; level++) {
        const board = bases[at + d - 1] + levels - 1 - level;
        const pass = later[board];
        const gain = worth[(d - 1) * width + level] - pass;
        if (i >= d) sum += gain > 0 ? pass + (1 - refusal) * gain : pass;
        values[board] = (sum + (i > d ? (gaps - d - level) * pass : 0)) / gaps;
      }
    }
    [later, values] = [values, later];
    for (let x = 1; x <= d && x < i; x++) {
      for (let level = 0, cell = (x - 1) * width; level < levels; level++, cell++)
        worth[cell] += ((x + level) / gaps) * (worth[cell + width] - worth[cell]);
    }
  }
  return later[0];
}
