// A search over whole histories, in exact fractions. It lists every pool that could be, and at each
// moment keeps those that fit all that was seen. It assumes no independence and no state.
import { range } from "./oracles.js";
import { byRound, lawAt, poolsOf, total } from "./pools.js";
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
  const { rounds, arrivals = 1, shortlist = Infinity } = scenario;
  const [to, isGiven] = [rounds ?? n.to ?? n, windows !== undefined || cutoffs !== undefined];
  const recall = isGiven ? 0 : (scenario.recall ?? 0);
  // Cutoffs alone go back. A rule on ranks sees only the latest candidate.
  const departure = written(windows ? 1 : (scenario.departure ?? 1));
  const goesBack = rounds !== undefined || lead(departure, ONE) < 0;
  const mostIn = (round) => [arrivals[round - 1] ?? arrivals].map((own) => own.to ?? own)[0];
  const toCome = (round) => range(round + 1, to).reduce((sum, later) => sum + mostIn(later), 0);
  const wantsScore = !scenario.d && !scenario.payoffs;
  const side = distribution && scenario.prefer === "lower" ? -1 : 1;
  const direction = wantsScore ? side : 1;
  const isAbsent =
    wantsScore && scenario.fallback === undefined && (rounds || scenario.departure !== undefined);
  const standIn = wantsScore && scenario.fallback === undefined && !isAbsent;
  const worst = () =>
    Math.min(
      ...range(1, to).flatMap((at) => lawAt(distribution, at).map(([score]) => side * score)),
    );
  const fallback = written(standIn ? worst() : direction * (scenario.fallback ?? 0));
  const roundCost = written(scenario.roundCost ?? 0);
  const [refusal, cost, discount] = [
    scenario.refusal ?? 0,
    scenario.cost ?? 0,
    scenario.discount ?? 1,
  ].map(written);

  // An outcome is [gain over the fallbacks, interviews, offers, rounds, chance of 0 chosen, of 1 chosen, …].
  const mix = (parts) =>
    range(0, choices + 4).map((at) =>
      total(parts.map(([chance, outcome]) => times(chance, outcome[at]))),
    );
  const adding = (outcome, ...extra) => outcome.map((value, at) => plus(value, extra[at] ?? ZERO));
  const weightOf = (pools) => total(pools.map(({ weight }) => weight));
  const known = new Map();

  /** Those who can get an offer, the best first, and of equals the later. */
  function openIn([{ scores }], { seen, accepted, refused, gone, ended }) {
    const first = goesBack ? 1 : Math.max(1, seen.length - recall + Number(ended));
    return range(first, seen.length)
      .filter((position) => ![...accepted, ...refused, ...gone].includes(position))
      .sort((a, b) => scores[b - 1] - scores[a - 1] || b - a);
  }

  const losing = (history, positions) => ({
    ...history,
    gone: [...history.gone, ...positions].sort(),
  });

  function enter(pools, history) {
    const { seen } = history;
    const round = history.round + 1;
    const groups = new Map();
    for (const pool of pools) {
      const shown = range(seen.length, pool.roundOf.lastIndexOf(round)).map((index) => {
        const earlier = [pool.past, pool.scores.slice(0, index)];
        const score = pool.scores[index];
        return `${round}:${distribution ? score : earlier.map((list) => list.filter((other) => other > score).length)}`;
      });
      if (!groups.has(shown.join())) groups.set(shown.join(), { shown, group: [] });
      groups.get(shown.join()).group.push(pool);
    }
    return mix(
      [...groups.values()].map(({ shown, group }) => {
        const chance = over(weightOf(group), weightOf(pools));
        if (!rounds && shown.length === 0) return [chance, act(group, { ...history, ended: true })];
        const next = { ...history, round, seen: [...seen, ...shown] };
        const outcome = act(
          group,
          losing(next, goesBack ? openIn(group, next).slice(shortlist) : []),
        );
        return [
          chance,
          adding(
            outcome,
            minus(times(cost, ratio(-shown.length)), roundCost),
            ratio(shown.length),
            ZERO,
            ONE,
          ),
        ];
      }),
    );
  }

  function goOn(pools, history) {
    const leavers = (goesBack ? openIn(pools, history) : []).reduce(
      (all, position) =>
        all.flatMap(([chance, gone]) => [
          [times(chance, departure), [...gone, position]],
          [times(chance, minus(ONE, departure)), gone],
        ]),
      [[ONE, []]],
    );
    const [gain, ...counts] = mix(
      leavers
        .filter(([chance]) => signOf(chance) > 0)
        .map(([chance, gone]) => [chance, enter(pools, losing(history, gone))]),
    );
    return [history.round > 0 ? times(gain, discount) : gain, ...counts];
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
    const { seen, accepted, round, ended } = history;
    const [count, left] = [seen.length, choices - accepted.length];
    const stop = [
      ZERO,
      ZERO,
      ZERO,
      ZERO,
      ...range(0, choices).map((k) => ratio(Number(k === accepted.length))),
    ];
    if (left === 0) return stop;
    const onward = ended || round === to ? undefined : goOn(pools, history);
    const open = openIn(pools, history);
    // A given rule offers to the best first, even where another order would earn more.
    const [offer] = open
      .map((position) => offerTo(pools, history, position))
      .sort(
        (a, b) =>
          (isGiven ? 0 : lead(b.outcome[0], a.outcome[0])) ||
          lead(b.alone, a.alone) ||
          a.better - b.better,
      );
    const staying =
      signOf(departure) === 0 ? open : open.filter((position) => position > count - recall);
    const isShort = !onward || toCome(round) + staying.length < left;

    if (isGiven) {
      const applies = (mark, position) =>
        (mark.left ?? left) === left && within(position, mark.positions);
      const least = () => (ended ? fallback : cutoffs[left - 1][round - 1]);
      const reaches = (score) =>
        ended ? lead(written(score), least()) >= 0 : score >= side * least();
      const wanted = () =>
        (!cutoffs || reaches(pools[0].scores[offer.position - 1])) &&
        (!windows ||
          windows.some(
            (window) => applies(window, count) && within(offer.better + 1, window.ranks),
          ));
      if (offer && ((takeLast && isShort) || wanted())) return offer.outcome;
      return onward && !quits.some((quit) => applies(quit, round + 1)) ? onward : stop;
    }
    const beats = (pass) =>
      (lead(offer.outcome[0], pass[0]) || (wantsScore ? 1 : signOf(offer.alone))) > 0;
    const freePass = onward && signOf(onward[0]) >= 0 ? onward : stop;
    const isBound = takeLast || standIn;
    const pass = isBound ? (onward ?? stop) : freePass;
    const offers = offer !== undefined && ((isBound && isShort) || beats(pass));
    const [ifOffer, ifContinue, ifStop] = [offer?.outcome, onward, stop].map(
      (outcome) =>
        outcome && times(plus(outcome[0], times(fallback, ratio(left))), ratio(direction)),
    );
    const [{ past, scores, roundOf }] = pools;
    const shown = scores.slice(0, count).map((score) => side * score);
    // Without a fallback, a value is known only where every choice is sure to be filled.
    const ifFilled = (value, held) => (isAbsent && held + toCome(round) < left ? undefined : value);
    visit?.(
      {
        accepted,
        refused: history.refused,
        gone: history.gone,
        ended,
        seen: rounds ? byRound(shown, roundOf, round) : shown,
        ...(past.length > 0 && { past }),
      },
      {
        action: offers ? "offer" : pass === stop ? "stop" : "continue",
        position: offer?.position,
        relativeRank: offer && offer.better + 1 + (wantsScore && !goesBack ? offer.tied : 0),
        left,
        forced: offers && !isAbsent && !beats(freePass),
        tied: offer?.tied ?? 0,
        values: [
          ifFilled(ifOffer, open.length),
          ifFilled(ifContinue, staying.length),
          isAbsent ? undefined : ifStop,
        ],
      },
    );
    return offers ? offer.outcome : pass;
  }

  function act(pools, history) {
    const key = JSON.stringify(history);
    if (!known.has(key)) known.set(key, choose(pools, history));
    return known.get(key);
  }

  const start = { seen: [], round: 0, accepted: [], refused: [], gone: [], ended: false };
  const [gain, expectedInterviews, expectedOffers, expectedRounds, ...chosen] = act(
    poolsOf(scenario),
    start,
  );
  const value = times(plus(gain, times(fallback, ratio(choices))), ratio(direction));
  return { value, expectedInterviews, expectedOffers, chosen, ...(rounds && { expectedRounds }) };
}
