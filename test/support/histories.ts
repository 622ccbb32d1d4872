// A search over whole histories, in exact fractions. It lists every pool that could be, and at each
// moment keeps those that fit all that was seen. It assumes no independence and no state.
import { range } from "./oracles.js";
import { lawAt, poolsOf, total } from "./pools.js";
import { minus, over, plus, ratio, signOf, times, written } from "./ratio.js";

const [ZERO, ONE] = [ratio(0), ratio(1)];
const within = (value, [first, last]) => first <= value && value <= last;
const lead = (a, b) => signOf(minus(a, b));

/**
 * The outcomes of the scenario's `windows`, `cutoffs` and `quits`, or else of the best rule.
 * `visit` is told of every moment, with what each action is worth there.
 */
export function searchHistories(scenario, visit = undefined) {
  const { n, distribution, choices = 1, takeLast = false, windows, cutoffs, quits = [] } = scenario;
  const [to, isGiven] = [n.to ?? n, windows !== undefined || cutoffs !== undefined];
  const recall = isGiven ? 0 : (scenario.recall ?? 0);
  const wantsScore = !scenario.d && !scenario.payoffs;
  const side = distribution && scenario.prefer === "lower" ? -1 : 1;
  const direction = wantsScore ? side : 1;
  const standIn = wantsScore && scenario.fallback === undefined;
  const worst = () =>
    Math.min(
      ...range(1, to).flatMap((at) => lawAt(distribution, at).map(([score]) => side * score)),
    );
  const fallback = written(standIn ? worst() : direction * (scenario.fallback ?? 0));
  const [refusal, cost, discount] = [
    scenario.refusal ?? 0,
    scenario.cost ?? 0,
    scenario.discount ?? 1,
  ].map(written);

  // An outcome is [gain over the fallbacks, interviews, offers, chance of 0 chosen, of 1 chosen, …].
  const mix = (parts) =>
    range(0, choices + 3).map((at) =>
      total(parts.map(([chance, outcome]) => times(chance, outcome[at]))),
    );
  const adding = (outcome, ...extra) => outcome.map((value, at) => plus(value, extra[at] ?? ZERO));
  const weightOf = (pools) => total(pools.map(({ weight }) => weight));
  const known = new Map();

  function goOn(pools, history) {
    const { seen } = history;
    const groups = new Map();
    for (const pool of pools) {
      const score = pool.scores[seen.length];
      const earlier = [pool.past, pool.scores.slice(0, seen.length)];
      const shown =
        distribution || score === undefined
          ? score
          : earlier.map((list) => list.filter((other) => other > score).length).join();
      if (!groups.has(shown)) groups.set(shown, []);
      groups.get(shown).push(pool);
    }
    const all = weightOf(pools);
    const [gain, ...counts] = mix(
      [...groups].map(([shown, group]) => [
        over(weightOf(group), all),
        shown === undefined
          ? act(group, { ...history, ended: true })
          : adding(act(group, { ...history, seen: [...seen, shown] }), minus(ZERO, cost), ONE),
      ]),
    );
    return [seen.length > 0 ? times(gain, discount) : gain, ...counts];
  }

  function offerTo(pools, history, position) {
    const mean = over(
      total(pools.map(({ weight, pays }) => times(weight, pays[position - 1]))),
      weightOf(pools),
    );
    const alone = minus(mean, fallback);
    const after = (key) => act(pools, { ...history, [key]: [...history[key], position].sort() });
    const outcome = mix([
      [minus(ONE, refusal), adding(after("accepted"), alone)],
      [refusal, after("refused")],
    ]);
    const scores = pools[0].scores.slice(0, history.seen.length);
    const own = scores[position - 1];
    const [better, tied] = [
      scores.filter((score) => score > own).length,
      scores.filter((score) => score === own).length - 1,
    ];
    return { position, better, tied, alone, outcome: adding(outcome, ZERO, ZERO, ONE) };
  }

  function choose(pools, history) {
    const { seen, accepted, refused, ended } = history;
    const [count, left] = [seen.length, choices - accepted.length];
    const stop = [
      ZERO,
      ZERO,
      ZERO,
      ...range(0, choices).map((k) => ratio(Number(k === accepted.length))),
    ];
    if (left === 0) return stop;
    const onward = ended || count === to ? undefined : goOn(pools, history);
    const open = range(Math.max(1, count - recall + Number(ended)), count).filter(
      (position) => ![...accepted, ...refused].includes(position),
    );
    const [offer] = open
      .map((position) => offerTo(pools, history, position))
      .sort(
        (a, b) => lead(b.outcome[0], a.outcome[0]) || lead(b.alone, a.alone) || a.better - b.better,
      );
    const isShort =
      !onward || to - count + open.filter((position) => position > count - recall).length < left;

    if (isGiven) {
      const applies = (mark, position) =>
        (mark.left ?? left) === left && within(position, mark.positions);
      const wanted = () =>
        (!cutoffs || seen.at(-1) >= side * cutoffs[left - 1][count - 1]) &&
        (!windows ||
          windows.some(
            (window) => applies(window, count) && within(offer.better + 1, window.ranks),
          ));
      if (offer && ((takeLast && isShort) || wanted())) return offer.outcome;
      return onward && !quits.some((quit) => applies(quit, count + 1)) ? onward : stop;
    }
    const beats = (pass) =>
      (lead(offer.outcome[0], pass[0]) || (wantsScore ? 1 : signOf(offer.alone))) > 0;
    const freePass = onward && signOf(onward[0]) >= 0 ? onward : stop;
    const isBound = takeLast || (standIn && offer !== undefined);
    const pass = isBound ? (onward ?? stop) : freePass;
    const offers = offer !== undefined && ((isBound && isShort) || beats(pass));
    const [ifOffer, ifContinue, ifStop] = [offer?.outcome, onward, stop].map(
      (outcome) =>
        outcome && times(plus(outcome[0], times(fallback, ratio(left))), ratio(direction)),
    );
    const [{ past, scores }] = pools;
    visit?.(
      {
        ...history,
        seen: scores.slice(0, count).map((score) => side * score),
        ...(past.length > 0 && { past }),
      },
      {
        action: offers ? "offer" : pass === stop ? "stop" : "continue",
        position: offer?.position,
        relativeRank: offer && offer.better + 1 + (wantsScore ? offer.tied : 0),
        left,
        forced: offers && !beats(freePass),
        tied: offer?.tied ?? 0,
        values: [ifOffer, ifContinue, ifStop],
      },
    );
    return offers ? offer.outcome : pass;
  }

  function act(pools, history) {
    const key = JSON.stringify(history);
    if (!known.has(key)) known.set(key, choose(pools, history));
    return known.get(key);
  }

  const start = { seen: [], accepted: [], refused: [], ended: false };
  const [gain, expectedInterviews, expectedOffers, ...chosen] = act(poolsOf(scenario), start);
  const value = times(plus(gain, times(fallback, ratio(choices))), ratio(direction));
  return { value, expectedInterviews, expectedOffers, chosen };
}
