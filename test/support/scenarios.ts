import fc from "fast-check";
import { between } from "./arbitraries.js";

export const PAYOFF_FUNCTIONS = {
  minusRank: (rank) => -rank,
  bestOrWorst: (rank, n) => Number(rank === 1 || rank === n),
  topQuarter: (rank, n) => Number(4 * rank <= n),
};

const record = (model, requiredKeys = []) =>
  fc.record(model, { requiredKeys, noNullPrototype: true });
const amounts = fc.constantFrom(0, 1, 1, 2, 0.5, -1, 3, -0.25);

export const largestOf = ({ n }) => n.to ?? n;

/** A known size or a uniform range, up to `to`. */
export const evenSizes = (to) =>
  fc.oneof(
    fc.constant(to),
    between(0, to).map((from) => ({ from, to })),
  );

export const anySizes = (to) =>
  fc.oneof(
    { arbitrary: evenSizes(to), weight: 2 },
    between(Math.max(0, to - 30), to).chain((from) =>
      fc.oneof(
        fc.constantFrom(0.5, 3, 40).map((poisson) => ({ from, to, poisson })),
        fc
          .array(fc.constantFrom(0, 1, 2.5), { minLength: to - from, maxLength: to - from })
          .map((weights) => ({ from, to, weights: [...weights, 1] })),
      ),
    ),
  );

export const listGoals = (to) =>
  fc.oneof(
    between(1, Math.min(to, 5)).map((d) => ({ d })),
    fc.array(amounts, { minLength: 1, maxLength: Math.min(to, 4) }).map((payoffs) => ({ payoffs })),
  );

export const rankGoals = (to) =>
  fc.oneof(
    { arbitrary: listGoals(to), weight: 3 },
    fc.constantFrom(...Object.values(PAYOFF_FUNCTIONS)).map((payoffs) => ({ payoffs })),
  );

const lists = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });

const finiteLaws = fc.oneof(
  fc.array(amounts, { minLength: 1, maxLength: 3 }),
  fc
    .tuple(lists(amounts, 3), lists(fc.constantFrom(0, 1, 2.5), 2))
    .map(([scores, weights]) => ({ scores, weights: [...weights, 3] })),
  fc.constant({ from: -0.5, to: 0.5, step: 0.5 }),
);

const distributions = (to, laws) =>
  record(
    {
      distribution: fc.oneof(
        { arbitrary: laws, weight: 3 },
        lists(laws, to).map((byPosition) => ({ byPosition })),
      ),
      prefer: fc.constantFrom("higher", "lower"),
    },
    ["distribution"],
  );

export const scoreGoals = (to) => distributions(to, finiteLaws);

/** Named laws, each with a worst score at both ends. */
const namedLaws = fc
  .tuple(
    fc.constantFrom(
      {},
      { normal: { mean: 1, sd: 0.7 } },
      { normal: { mean: -9, sd: 2 } },
      { lognormal: { mu: 0.1, sigma: 0.5 } },
      { exponential: { mean: 0.8 } },
    ),
    fc.constantFrom({ from: -1, to: 3 }, { from: 0.5, to: 2.5 }, { from: -1, to: 3, step: 0.25 }),
  )
  .map(([name, ends]) => ({ ...name, ...ends }));

export const namedGoals = (to) => distributions(to, namedLaws);

const both = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));

export const gradedGoals = (to, goals = rankGoals) => both(goals(to), scoreGoals(to));

/** The past and the largest pool have at most `together` candidates. */
export const pastGoals =
  (together, goals = rankGoals) =>
  (to) =>
    both(goals(to), record({ past: between(1, together - to) }, ["past"]));

/** Any mix of the keys, for a largest size from `least` to `most`. */
export const scenarios = (least, most, goals = rankGoals, sizes = anySizes) =>
  between(least, most).chain((to) =>
    fc
      .tuple(
        goals(to),
        record(
          {
            n: sizes(to),
            choices: between(1, Math.min(to, 3)),
            refusal: fc.constantFrom(0, 0.5, 0.33, "1/3"),
            takeLast: fc.boolean(),
            discount: fc.constantFrom(1, 0.9, "1/2"),
            cost: fc
              .constantFrom(0, 0.05, 0.25, 1)
              .map((cost) => (to > 50 ? Number((cost / to).toPrecision(1)) : cost)),
            roundCost: fc.constantFrom(0, 0, to > 50 ? 0 : 0.125),
            fallback: fc.constantFrom(0, 0, 0.1, 0.5, -1, 1),
          },
          ["n"],
        ),
      )
      // Where the score is the goal, a discount needs a fallback.
      .map(([goal, conditions]) => ({
        ...(conditions.discount && { fallback: 0 }),
        ...conditions,
        ...goal,
      })),
  );

const spans = (most) =>
  fc.tuple(between(1, most), between(1, most)).map((ends) => ends.sort((a, b) => a - b));

/** The scenario with a rule that need make no sense. */
export function withRule(scenario) {
  const [to, choices] = [scenario.rounds ?? largestOf(scenario), scenario.choices ?? 1];
  const mark = { left: between(1, choices), positions: spans(to + 2) };
  const window = { ...mark, ranks: spans(7) };
  const cutoff = fc.oneof(
    { arbitrary: amounts, weight: 5 },
    fc.constantFrom(Infinity, "-Infinity", 0.7),
  );
  const cutoffs = lists(lists(cutoff, scenario.distribution ? to : 0), choices);
  const windows = fc
    .tuple(
      record({ positions: window.positions, ranks: window.ranks }, ["positions", "ranks"]),
      fc.array(record(window, ["positions", "ranks"]), { maxLength: 3 }),
    )
    .map((parts) => parts.flat());
  const kinds = !scenario.distribution
    ? [{ windows }]
    : scenario.d || scenario.payoffs
      ? [{ windows }, { cutoffs }, { windows, cutoffs }]
      : [{ cutoffs }];
  const quits = fc.array(record(mark, ["positions"]), { maxLength: 1 });
  return fc
    .oneof(...kinds.map((offers) => record({ ...offers, quits }, Object.keys(offers))))
    .map((rule) => ({ ...scenario, ...rule }));
}

export const withRecall = (scenario) => between(1, 4).map((recall) => ({ ...scenario, recall }));

/** Every Decimal in a result as text, so that results compare by value. */
export const asText = (result) => JSON.parse(JSON.stringify(result));

const departures = fc.constantFrom(0, 0.1, 0.5, "1/3");

/** A score as the goal needs a fallback here, unless every choice is sure to be filled. */
function holding(scenario, departure, spare, isFixed) {
  const { takeLast, refusal, discount, choices = 1, distribution } = scenario;
  const needsFallback = distribution && !(isFixed && takeLast && !refusal && (discount ?? 1) === 1);
  return {
    ...(needsFallback && { fallback: -0.5 }),
    ...scenario,
    departure,
    shortlist: choices + spare,
  };
}

export const withDeparture = (scenario) =>
  fc
    .tuple(departures, between(0, 3))
    .map((own) => holding(scenario, ...own, typeof scenario.n === "number"));

/** The scenario with rounds in place of `n`, whose largest pool is as large. */
export function inRounds({ n, ...scenario }) {
  const to = largestOf({ n });
  const byPosition = scenario.distribution?.byPosition;
  return between(1, Math.min(to + 1, byPosition ? to : 5))
    .chain((rounds) => fc.tuple(fc.constant(rounds), lists(between(1, rounds), to)))
    .chain(([rounds, homes]) => {
      const sizes = Array.from(
        { length: rounds },
        (_, index) => homes.filter((home) => home === index + 1).length,
      );
      const arrivals = fc.tuple(
        ...sizes.map((most) => (most === 0 ? fc.constant(0) : anySizes(most))),
      );
      return fc.tuple(arrivals, fc.oneof(departures, fc.constant(1)), between(0, 3));
    })
    .map(([arrivals, ...own]) =>
      holding(
        { ...scenario, rounds: arrivals.length, arrivals },
        ...own,
        arrivals.every((count) => typeof count === "number"),
      ),
    );
}

/** A clock with no largest pool. */
export const withPoisson = (scenario) =>
  fc
    .tuple(between(1, 6), fc.constantFrom(0.1, 0.5, 2), departures)
    .map(([rounds, poisson, departure]) => ({
      ...holding(scenario, departure, 1, false),
      n: undefined,
      rounds: scenario.distribution?.byPosition ? 1 : rounds,
      arrivals: { poisson },
    }));
