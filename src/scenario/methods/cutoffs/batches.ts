import { tabulate } from "../../../arithmetic/lists.js";
import { remembered } from "../../../arithmetic/remembered.js";
import { type Cutoffs, isForced, type Market, quitsFor, type Valued } from "./market.js";

// Where nobody stays, the rounds are independent, and one walk back values any cutoffs. With j choices
// left, the ith best who would accept is taken if they reach the cutoff for j − i + 1 left. That adds
// their score, less what that choice is worth in later rounds.

/** Replaces each run of a list that rises by its mean, so that no cutoff falls as choices get fewer. */
function inOrder(list: readonly number[]): number[] {
  const runs: { mean: number; count: number }[] = [];
  for (let mean of list) {
    let count = 1;
    for (let before; (before = runs.at(-1)) && before.mean < mean; runs.pop()) {
      mean += ((before.mean - mean) * before.count) / (count + before.count);
      count += before.count;
    }
    runs.push({ mean, count });
  }
  return runs.flatMap(({ mean, count }) => new Array<number>(count).fill(mean));
}

/** A score that ties with its cutoff gets an offer, so a cutoff is set below it by more than its roundings. */
const TIE = 1e-13;

/** The values of a given rule, or else of the best cutoffs, as if nobody stayed. */
export function walkBatches(market: Market, given?: Cutoffs): Valued {
  const { last, fallback, floor, ceiling, spread, roundAt } = market;
  const { choices } = market.search;
  const least = tabulate(choices, () => new Array<number>(last));
  const quits = tabulate(choices, () => new Array<boolean>(last));
  const onward = new Array<number[]>(last);
  let pass = new Array<number>(choices + 1).fill(0);
  for (let round = last; round > 0; round--) {
    const { above, another, discount, cost } = roundAt(round);
    const worths = least.map((_, index) => fallback + pass[index + 1] - pass[index]);
    const free = worths.filter((_, index) => !isForced(market, round, index + 1));
    const own = given
      ? free.map((_, index) => given.least[index][round - 1])
      : inOrder(free).map((x) => x - TIE * (spread + Math.abs(x)));
    const entering = pass.map((gain) => gain - cost);
    const aboveAt = remembered(above);
    for (const [index, worth] of worths.entries()) {
      const x = Math.max((least[index][round - 1] = own.at(index) ?? -Infinity), floor);
      if (x > ceiling) continue;
      const { chances, excess } = aboveAt(x);
      for (let i = 0; i < Math.min(chances.length, choices - index); i++)
        entering[index + 1 + i] += (x - worth) * chances[i] + excess[i];
    }
    for (const [index, list] of quits.entries())
      list[round - 1] = given?.quits[index][round - 1] ?? quitsFor(market, entering[index + 1]);
    onward[round - 1] = entering.map((gain) => discount * another * gain);
    pass = onward[round - 1].map((gain, left) =>
      left === 0 || quits[left - 1][round - 1] ? 0 : gain,
    );
  }
  const rule = { least, quits };
  return {
    rule,
    onward: (round) => (_, left) => onward[round][left],
    chances: () => followBatches(market, rule),
  };
}

/** Follows the chance of each number of choices left through the rounds. */
function followBatches(
  { last, floor, ceiling, roundAt }: Market,
  { least, quits }: Cutoffs,
): ReturnType<Valued["chances"]> {
  const ending = new Array<number>(least.length + 1).fill(0);
  const looking = ending.map((_, left) => Number(left === least.length));
  const entering = new Array<number>(last).fill(0);
  for (let round = 1; round <= last; round++) {
    const { above, another } = roundAt(round);
    const chancesAt = remembered((x) => (x > ceiling ? [] : above(Math.max(x, floor)).chances));
    for (let left = 1; left <= least.length; left++) {
      const enters = quits[left - 1][round - 1] ? 0 : another * looking[left];
      ending[left] += looking[left] - enters;
      entering[round - 1] += enters;
      looking[left] = 0;
      for (let taken = 0, chance = 1; enters * chance > 0; taken++) {
        const more =
          taken < left ? (chancesAt(least[left - 1 - taken][round - 1]).at(taken) ?? 0) : 0;
        looking[left - taken] += enters * (chance - more);
        chance = more;
      }
    }
  }
  return { entering, ending: ending.map((chance, left) => chance + looking[left]) };
}
