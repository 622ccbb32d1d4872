import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Decimal,
  minimumRankStrategy,
  offer,
  relativeRanks,
  select,
  startSelection,
} from "../../src/index.js";
import { between, strategies } from "../support/arbitraries.js";
import { acceptedAt, range } from "../support/oracles.js";

const skipOne = (list, more = {}) => select(list, { n: list.length, thresholds: [2], ...more });

describe("common mistakes", () => {
  test("it never goes back to someone it passed over", () => {
    expect(skipOne([9, 1, 2, 3])).toBeUndefined();
    expect(skipOne([9, 1, 2, 3], { takeLast: true })).toEqual({
      candidate: 3,
      position: 4,
      forced: true,
    });
    expect(skipOne([3, 1, 2, 9], { takeLast: true }).forced).toBe(false);
  });

  test("[38] passes over 37, and can take the 38th", () => {
    expect(select(range(1, 100), { n: 100, thresholds: [38] }).position).toBe(38);
  });

  test("an equal loses unless ties win", () => {
    expect(skipOne([3, 3, 4]).position).toBe(3);
    expect(skipOne([3, 3, 4], { ties: "win" }).position).toBe(2);
  });

  test("zero is a score like any other", () => {
    expect(skipOne([-2, 0, -1]).candidate).toBe(0);
  });

  test("Decimals compare as numbers, also with other kinds", () => {
    expect(skipOne([8, 11, 3].map((value) => new Decimal(value))).position).toBe(2);
    expect(
      relativeRanks([
        0.1,
        new Decimal("0.1"),
        2n ** 64n + 1n,
        new Decimal(`${2n ** 64n}`),
        -Infinity,
      ]),
    ).toEqual([1, 2, 1, 2, 5]);
  });

  test("text is ranked as a number, and other text is refused with a pointer to score", () => {
    expect(skipOne(["8", "11"]).candidate).toBe("11");
    expect(() => skipOne(["8", "good"])).toThrow(/position 2 .* score or compare/);
  });

  test.each([
    [NaN, RangeError],
    [new Decimal(NaN), RangeError],
    [null, TypeError],
    [undefined, TypeError],
  ])("a score of %s is refused with its position", (rent, kind) => {
    const viaScore = () =>
      skipOne([{ rent: 5 }, { rent: 1 }, { rent }], { score: (flat) => flat.rent });
    for (const call of [viaScore, () => skipOne([5, 1, rent]), () => relativeRanks([5, 1, rent])]) {
      expect(call).toThrow(kind);
      expect(call).toThrow("position 3");
    }
  });

  test("a compare that gives NaN or a boolean is refused", () => {
    expect(() => skipOne([{}, {}], { compare: (a, b) => a.rent - b.rent })).toThrow(
      /position 2 must not be NaN/,
    );
    expect(() => skipOne([1, 2], { compare: (a, b) => a > b })).toThrow(TypeError);
  });

  test("a list of the wrong length is refused with both numbers", () => {
    for (const list of [range(1, 20), new Float64Array(20), new Set(range(1, 20))]) {
      const call = () => select(list, { n: 50, thresholds: [30] });
      expect(call).toThrow(RangeError);
      expect(call).toThrow(/50.*20/);
    }
  });

  test("lower can be better, by score or by compare", () => {
    expect(skipOne([900, 950, 700], { prefer: "lower" }).candidate).toBe(700);
    const compare = (a, b) => a.localeCompare(b);
    expect(skipOne(["m", "z", "a"], { compare }).candidate).toBe("z");
    expect(skipOne(["m", "z", "a"], { compare, prefer: "lower" }).candidate).toBe("a");
  });
});

test.each([
  [[4], 4],
  [[10], 9],
])("an endless iterator is closed, and read no further than needed", (thresholds, expected) => {
  let [read, closed] = [0, false];
  function* rising() {
    try {
      for (;;) yield ++read;
    } finally {
      closed = true;
    }
  }
  select(rising(), { n: 9, thresholds });
  expect([read, closed]).toEqual([expected, true]);
});

const games = strategies(80, 30).chain((strategy) =>
  fc.tuple(
    fc.array(between(0, 25), { minLength: strategy.n, maxLength: strategy.n }),
    fc
      .record({
        ties: fc.constantFrom("lose", "win", "random"),
        prefer: fc.constantFrom("higher", "lower"),
        seed: fc.nat(),
      })
      .map((ranking) => ({ ...strategy, ...ranking })),
  ),
);

test("relative ranks count who is better so far", () => {
  fc.assert(
    fc.property(games, ([list, options]) => {
      const sign = options.prefer === "higher" ? 1 : -1;
      for (const [index, rank] of relativeRanks(list, options).entries()) {
        const leads = list.slice(0, index).map((earlier) => sign * (earlier - list[index]));
        const [better, noWorse] = [1, 0].map(
          (least) => leads.filter((lead) => lead >= least).length,
        );
        expect(rank - 1).toBeGreaterThanOrEqual(options.ties === "lose" ? noWorse : better);
        expect(rank - 1).toBeLessThanOrEqual(options.ties === "win" ? better : noWorse);
      }
    }),
  );
});

test("select and offer take the first acceptable relative rank, and old states stay good", () => {
  fc.assert(
    fc.property(games, ([list, options]) => {
      const expected =
        1 +
        relativeRanks(list, options).findIndex(
          (rank, index) => rank <= acceptedAt(options, index + 1),
        );
      expect(select(list, options)?.position ?? 0).toBe(expected);
      let state = startSelection(options);
      for (const position of range(1, expected || options.n)) {
        for (const detour of [-99, 99]) offer(state, detour);
        const decision = offer(state, list[position - 1]);
        expect([decision.accept, decision.position]).toEqual([position === expected, position]);
        state = decision.state;
      }
      expect(() => offer(state, 1)).toThrow(RangeError);
    }),
  );
});

test("random ties put equals into every order equally often", () => {
  const counts = new Map();
  for (const seed of range(1, 24_000)) {
    const order = relativeRanks([7, 7, 7, 7], { ties: "random", seed }).join();
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(24);
  for (const count of counts.values())
    expect(Math.abs(count - 1000)).toBeLessThan(6 * Math.sqrt(1000));
});

test.each([1, -1])(
  "sorted input costs n log n comparisons, with many thresholds too",
  (direction) => {
    const list = range(1, 20_000);
    let comparisons = 0;
    const compare = (a, b) => (comparisons++, direction * (a - b));
    relativeRanks(list, { compare });
    select(list, { ...minimumRankStrategy({ n: 20_000 }), compare });
    // An AVL tree is at most 1.45 log2(size) high.
    expect(comparisons).toBeLessThan(2 * 1.45 * 20_000 * Math.log2(20_000));
  },
);
