import fc from "fast-check";

export const between = (min, max) => fc.integer({ min, max });

export const thresholdsFor = (n, minLength, maxLength) =>
  fc
    .array(between(1, n + 1), { minLength, maxLength: Math.min(n, maxLength) })
    .map((list) => list.sort((a, b) => a - b));

/** A problem with any valid strategy for it, silly ones included. */
export const strategies = (mostN, mostD = 8) =>
  between(1, mostN).chain((n) =>
    fc.record(
      {
        n: fc.constant(n),
        d: between(1, Math.min(n, mostD)),
        thresholds: thresholdsFor(n, 1, mostD),
        takeLast: fc.boolean(),
      },
      { noNullPrototype: true },
    ),
  );

export const problems = (mostN, mostD) => strategies(mostN, mostD).map(({ n, d }) => ({ n, d }));

export const precisions = fc.oneof(between(1, 4), between(1, 60));

/** A rule that acts only in the last 30 positions of a large pool, where an oracle can follow it. */
export const lateStrategies = fc
  .tuple(fc.oneof(between(100, 1e4), between(1e14, 1e15)), strategies(30, 12))
  .map(([n, late]) => ({ ...late, n, thresholds: late.thresholds.map((r) => r + n - late.n) }));
