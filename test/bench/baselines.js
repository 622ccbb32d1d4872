// What a user would write instead of calling the library.
import { Random } from "../../src/random/generator.ts";
import { Boards, listPrefixes } from "../../src/scenario/methods/tables/levels/boards.ts";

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
  const { count, firstOffer, worthIndex, without, earliest, carried, carriedTo } = states;
  const { next } = states.newcomers;
  const worth = new Float64Array(d + 1).fill(1, 0, d);
  const [values, onward] = [new Float64Array(count), new Float64Array(carried.length)];
  for (let i = n; i >= 1; i--) {
    for (let state = 0; state < count; state++) {
      if (earliest[state] > i) continue;
      let best = onward[carriedTo[state]];
      for (let offer = firstOffer[state]; offer < firstOffer[state + 1]; offer++) {
        const value = (1 - refusal) * worth[worthIndex[offer]] + refusal * values[without[offer]];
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
    for (let x = 1; x <= d && x < i; x++) worth[x - 1] += (x / i) * (worth[x] - worth[x - 1]);
  }
  return onward[0];
}

/** Lists the boards for the loops below: each prefix's levels, and where a newcomer at each place leads. */
export function listBoards(places, levels) {
  const boards = new Boards(places, levels);
  return { ...boards, ...listPrefixes(boards) };
}

/** The chances of a Poisson law, up to the last that is at least 10^-10. */
function poisson(mean) {
  const chances = [Math.exp(-mean)];
  while (chances.length <= mean || (chances.at(-1) * mean) / chances.length >= 1e-10)
    chances.push((chances.at(-1) * mean) / chances.length);
  return chances;
}

/** One newcomer on boards whose values after one at each place start at `from`, with running sums. It adds `share` of `plus`. */
function seeOnBoards(boards, later, from, position, gaps, plus, share, into, start) {
  const { places, levels, width, codes, levelsOf, bases } = boards;
  for (let at = 0; at < bases.length; at += places) {
    let [sum, level] = [0, 0];
    for (let x = 0; x < places - 1 && x < position; x++) {
      const base = from[x] + bases[at + x];
      for (const most = levelsOf[at + x]; level <= most; level++)
        sum += later[base + codes[x * width + level]];
      level--;
    }
    const [entering, staying] = [from[places - 1], from[places]];
    for (level = levelsOf[at + places - 1]; level < levels; level++) {
      const board = bases[at + places - 1] + levels - 1 - level;
      if (position >= places) sum += later[entering + board];
      const outside = position > places ? (gaps - places - level) * later[staying + board] : 0;
      into[start + board] = (sum + outside) / gaps + share * plus[start + board];
    }
  }
}

function scaled(values, factor) {
  const own = new Float64Array(values.length);
  for (let at = 0; at < own.length; at++) own[at] = factor * values[at];
  return own;
}

function thin({ leaving, run }, departure, values) {
  for (let pair = 0; pair < leaving.length; pair += 2) {
    for (
      let state = leaving[pair], rest = leaving[pair + 1], end = state + run;
      state < end;
      state++, rest++
    )
      values[state] += departure * (values[rest] - values[state]);
  }
}

/** Makes the best offers in place. */
function act({ count, firstOffer, worthIndex, without }, worth, refusal, values) {
  for (let state = 0; state < count; state++) {
    let best = values[state];
    for (let offer = firstOffer[state]; offer < firstOffer[state + 1]; offer++) {
      const value = (1 - refusal) * worth[worthIndex[offer]] + refusal * values[without[offer]];
      if (value > best) best = value;
    }
    values[state] = best;
  }
}

/** Poisson rounds with a past and departures, for the top d. `next` lists where each pattern's newcomers lead. */
export function huntInduction(states, next, boards, { rounds, arrivals, departure, refusal }) {
  const { places: d, levels, width, count } = boards;
  const chances = poisson(arrivals.poisson);
  const countsOf = (round) => poisson(round * arrivals.poisson).length;
  const fresh = () => ({
    values: new Float64Array(states.count),
    worth: new Float64Array((d + 1) * width),
  });
  let later = Array.from({ length: countsOf(rounds) }, fresh);
  for (const { worth } of later) worth.fill(1, 0, d * width);
  let spare = new Float64Array(states.count);
  for (let round = rounds - 1; round >= 0; round--) {
    for (const { values, worth } of later) act(states, worth, refusal, values);
    later = Array.from({ length: countsOf(round) }, (_, seen) => {
      const most = Math.min(chances.length, later.length - seen) - 1;
      let values = scaled(later[seen + most].values, chances[most]);
      const worth = scaled(later[seen + most].worth, chances[most]);
      for (let k = most; k > 0; k--) {
        const [gaps, before] = [levels - 1 + seen + k, later[seen + k - 1]];
        for (let pattern = 0; pattern < next.length; pattern++)
          seeOnBoards(
            boards,
            values,
            next[pattern],
            seen + k,
            gaps,
            before.values,
            chances[k - 1],
            spare,
            pattern * count,
          );
        [values, spare] = [spare, values];
        for (let x = 1; x <= d; x++) {
          for (let level = 0, cell = (x - 1) * width; level < levels; level++, cell++)
            worth[cell] +=
              ((x + level) / gaps) * (worth[cell + width] - worth[cell]) +
              chances[k - 1] * before.worth[cell];
        }
      }
      thin(states, departure, values);
      return { values, worth };
    });
  }
  return later[0].values[0];
}

/** Poisson rounds with departures, where the scores 1, 2, 3 and so on are as likely, and are the goal. */
export function shortlistInduction(states, boards, { rounds, arrivals, departure, refusal }) {
  const { places, levels, width, codes, levelsOf, bases, count } = boards;
  const scores = levels - 1;
  const chances = poisson(arrivals.poisson);
  const worth = Float64Array.from({ length: scores }, (_, level) => scores - level);
  let [later, spare] = [new Float64Array(count), new Float64Array(count)];
  for (let round = rounds - 1; round >= 0; round--) {
    act(states, worth, refusal, later);
    let values = scaled(later, chances.at(-1));
    for (let k = chances.length - 1; k > 0; k--) {
      for (let at = 0; at < bases.length; at += places) {
        let [sum, level] = [0, 0];
        for (let x = 0; x < places - 1; x++) {
          for (const most = Math.min(levelsOf[at + x], scores - 1); level <= most; level++)
            sum += values[bases[at + x] + codes[x * width + level]];
        }
        for (let last = levelsOf[at + places - 1]; last < levels; last++) {
          const board = bases[at + places - 1] + levels - 1 - last;
          if (last >= level && last < scores) sum += values[board];
          spare[board] =
            (sum + Math.max(scores - 1 - last, 0) * values[board]) / scores +
            chances[k - 1] * later[board];
        }
      }
      [values, spare] = [spare, values];
    }
    thin(states, departure, values);
    later = values;
  }
  return later[0];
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
