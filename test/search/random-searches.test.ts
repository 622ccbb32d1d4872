import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  annealingSearch,
  bruteForceSearch,
  optimalStrategy,
  particleSwarmSearch,
  successProbability,
} from "../../src/index.js";
import { acceptance } from "../../src/search/annealing.js";
import { problems } from "../support/arbitraries.js";
import { range } from "../support/oracles.js";
import { TABLE_2 } from "../support/paper.js";

describe.each([annealingSearch, particleSwarmSearch])("$name", (search) => {
  test("gives a valid list with its true value, which is the best in its trace", () => {
    fc.assert(
      fc.property(
        fc.oneof(problems(8, 8), problems(1e6, 8)),
        fc.maxSafeInteger(),
        (problem, seed) => {
          const found = search({ ...problem, seed, iterations: 15 });
          expect(found.probability).toEqual(successProbability(found));
          expect(found.probability).toEqual(successProbability({ ...found, takeLast: true }));
          expect(found.probability.lte(optimalStrategy(problem).probability)).toBe(true);
          const best = Math.max(...found.trace.map(({ current }) => current));
          expect(best).toBeLessThanOrEqual(found.trace.at(-1).best);
          expect(found.trace.at(-1).best).toBeCloseTo(found.probability.toNumber(), 12);
        },
      ),
    );
  });

  test("repeats with a seed, and differs with another", () => {
    const problem = { n: 1e5, d: 4, iterations: 20 };
    expect(search(problem)).toEqual(search({ ...problem, seed: 0 }));
    expect(search({ ...problem, seed: 1 }).thresholds).not.toEqual(search(problem).thresholds);
  });

  test("thins a long trace and keeps both ends", () => {
    const { trace } = search({ n: 50, d: 2, iterations: 5003, particles: 2 });
    expect(trace.length).toBeLessThanOrEqual(502);
    expect([trace[0].iteration, trace.at(-1).iteration]).toEqual([0, 5003]);
  });

  test.each(TABLE_2)("comes within 1e-5 of Table 2 at d = $d, n = $n", ({ n, d }) => {
    const { probability } = optimalStrategy({ n, d });
    const near = range(1, 20).filter((seed) =>
      probability.minus(search({ n, d, seed }).probability).lte(1e-5),
    );
    expect(near.length).toBeGreaterThanOrEqual(19);
  });
});

test.each([annealingSearch, particleSwarmSearch, bruteForceSearch])(
  "$name reports progress and can be cancelled",
  (search) => {
    const options = { n: 60, d: 3, iterations: 1234, particles: 2 };
    const reports = [];
    expect(search({ ...options, onProgress: (progress) => reports.push(progress) })).toEqual(
      search(options),
    );
    expect(reports.length).toBeGreaterThan(50);
    expect(reports.length).toBeLessThanOrEqual(100);
    expect(reports.at(-1).done).toBe(reports.at(-1).total);
    const onProgress = () => {
      throw new Error("enough");
    };
    expect(() => search({ ...options, onProgress })).toThrow("enough");
  },
);

test("annealing accepts by the logistic rule, and at temperature 0 by its limit", () => {
  for (const loss of [-3, -0.01, 0, 0.2, 3]) {
    expect(acceptance(loss, 0.1)).toBeCloseTo(1 / (1 + Math.exp(loss / 0.1)), 13);
  }
  expect([-1e-9, 0, 1e-9].map((loss) => acceptance(loss, 0))).toEqual([1, 0.5, 0]);
});

test("hot annealing wanders off from its start, but remembers it", () => {
  const found = annealingSearch({ n: 100, d: 2, initial: [35, 67], rescaleFactor: 1e-3 });
  expect(found.probability.toFixed(6)).toBe("0.579561");
  expect(found.final.probability.lt(found.probability)).toBe(true);
  expect(found.final.probability).toEqual(successProbability({ ...found, ...found.final }));
});

test("evaluations are counted, the start included", () => {
  expect(annealingSearch({ n: 50, d: 2 }).evaluations).toBe(101);
  expect(particleSwarmSearch({ n: 50, d: 2, iterations: 9, particles: 7 }).evaluations).toBe(70);
});

test("annealing cools: however hot it starts, its last step is never for the worse", () => {
  const traces = range(1, 60).map(
    (seed) => annealingSearch({ n: 50, d: 3, iterations: 2, rescaleFactor: 1e-6, seed }).trace,
  );
  const worsened = (step) => traces.filter((rows) => rows[step].current < rows[step - 1].current);
  expect(worsened(1).length).toBeGreaterThan(0);
  expect(worsened(2)).toEqual([]);
});
