// Searches for a score under a deadline, and a way to follow live advice through one.
import fc from "fast-check";
import { between } from "./arbitraries.js";

export const HOUSE = {
  rounds: 90,
  arrivals: { poisson: 0.2 },
  departure: 0.25,
  roundCost: 150,
  fallback: 350_000,
  distribution: { lognormal: { mu: Math.log(400_000), sigma: 0.06 } },
};

export const HIRES = {
  rounds: 8,
  arrivals: { poisson: 5 },
  departure: 0.2,
  refusal: 0.3,
  choices: 3,
  fallback: 30,
  distribution: { normal: { mean: 65, sd: 12 } },
};

/** The laws below all have an sd near this. */
export const SD = 10;

export const finiteLaws = fc
  .array(between(80, 120), { minLength: 2, maxLength: 4 })
  .map((scores) => [85, 115, ...scores]);

export const smoothLaws = fc.constantFrom(
  { normal: { mean: 100, sd: 10 } },
  { from: 80, to: 120 },
  { lognormal: { mu: 4.6, sigma: 0.1 } },
  { exponential: { mean: 10 }, from: 90 },
);

const times = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      rounds: between(1, 6),
      arrivals: fc.constantFrom(1, 2, { poisson: 0.3 }, { poisson: 1.5 }, { from: 0, to: 2 }),
    }),
  },
  fc.constant({ rounds: 5, arrivals: [3, 0, 0, { poisson: 0.5 }, 0] }),
  fc.record({ n: fc.constantFrom(2, 5, { from: 0, to: 4 }, { from: 2, to: 6 }) }),
);

/** Any mix of conditions, with a fallback below, inside or above the law. Several choices come with no going back. */
export const markets = (laws) =>
  fc
    .tuple(
      times,
      fc.record({
        distribution: laws,
        departure: fc.constantFrom(0, 0.1, 0.5, 1),
        choices: fc.constantFrom(1, 1, 2),
        refusal: fc.constantFrom(0, 0.33),
        cost: fc.constantFrom(0, 0, 1, 6),
        roundCost: fc.constantFrom(0, 0, 2),
        discount: fc.constantFrom(1, 1, 0.9),
        takeLast: fc.boolean(),
        fallback: fc.constantFrom(60, 80, 100, 110, 130),
      }),
    )
    .map(([time, rest]) => {
      const mayHaveTwo = rest.departure === 1 && time.rounds > 1;
      return {
        ...time,
        ...rest,
        departure: time.n ? Math.min(rest.departure, 0.7) : rest.departure,
        choices: mayHaveTwo ? rest.choices : 1,
      };
    });

/** The same search for prices, in which each score x is the price 200 − x. */
export const mirrored = (scenario) => ({
  ...scenario,
  prefer: "lower",
  distribution: scenario.distribution.map((score) => 200 - score),
  fallback: 200 - scenario.fallback,
});

/** Follows `advise` through a pool in which nobody leaves by chance, and those in `refusers` refuse. It gives each step. */
export function follow(advise, pool, refusers = []) {
  const [search, steps] = [{ seen: [], accepted: [], refused: [] }, []];
  for (
    let step = advise(search);
    steps.push(step) && step.action !== "stop";
    step = advise(search)
  ) {
    if (step.action === "continue") search.seen.push(pool[search.seen.length]);
    else (refusers.includes(step.position) ? search.refused : search.accepted).push(step.position);
  }
  return { ...search, steps };
}
