import assert from "node:assert/strict";
import {
  asymptoticStrategy,
  optimalStrategy,
  select,
  simulate,
  successProbability,
} from "../../src/index.ts";
import { algorithmOne, backwardInduction, maximum } from "./baselines.js";
import { compare, figure, heading, size } from "./measure.js";

const shares = asymptoticStrategy({ d: 10 }).fractions.map(Number);
const nearBest = (n, i) => shares.map((share) => Math.floor(share * n) + (i % 5));
const success = (n, method) => (i) =>
  successProbability({ n, d: 10, thresholds: nearBest(n, i), method });
const game = (seed) => ({ n: 100, d: 5, thresholds: [50, 60, 65, 75, 80], trials: 20_000, seed });

function checkBaselines() {
  const best = optimalStrategy({ n: 1000, d: 10 });
  assert.deepEqual([...backwardInduction(1000, 10).thresholds], best.thresholds);
  assert(
    best.probability
      .minus(backwardInduction(1000, 10, best.thresholds).value)
      .abs()
      .lt(1e-12),
  );
  assert(Math.abs(algorithmOne(game(1)) - 0.829427) < 0.02);
}

export function ratios() {
  checkBaselines();
  heading("Ratios", "call", "time", "against", "time", "ratio");
  const induction = "backward induction";
  compare("`successProbability`, n = 10^6, d = 10", induction, success(1e6), (i) =>
    backwardInduction(1e6, 10, nearBest(1e6, i)),
  );
  compare(
    "`successProbability`, n = 10^15, d = 10",
    "itself at n = 1,000",
    success(1e15),
    success(1000),
  );
  for (const n of [100, 1000]) {
    compare(
      `\`"telescoped"\`, n = ${figure(n)}, d = 10`,
      '`"paper"`',
      success(n),
      success(n, "paper"),
    );
  }
  compare(
    "`simulate`, n = 100, d = 5, 20,000 trials",
    "Algorithm 1",
    (i) => simulate(game(i)),
    (i) => algorithmOne(game(i)),
  );

  // Every threshold is n, so that select reads the whole list.
  const n = 1e7;
  const numbers = Array.from({ length: n }, () => Math.random());
  const rule = { n, thresholds: new Array(10).fill(n) };
  compare(
    "`select`, 10^7 numbers, 10 thresholds",
    "a loop for their maximum",
    () => select(numbers, rule),
    () => maximum(numbers),
  );
}

export function optimum() {
  heading("The optimum", "call", "time", "against", "time", "ratio");
  for (const [n, d] of [
    [100, 5],
    [1000, 10],
    [1e6, 10],
    [1e6, 100],
    [1e15, 100],
    [1e6, 1000],
  ]) {
    const walked = Math.min(n, 1e6);
    const vary = (i) => i % (walked / 100);
    compare(
      `\`optimalStrategy\`, n = ${size(n)}, d = ${figure(d)}`,
      `backward induction${walked < n ? " at n = 10^6" : ""}`,
      (i) => optimalStrategy({ n: n - vary(i), d }),
      (i) => backwardInduction(walked - vary(i), d),
    );
  }
}
