import assert from "node:assert/strict";
import { backtest, optimalStrategy, select } from "../../src/index.ts";
import { decide, optimalPolicy, replayPolicy } from "../../src/scenario/index.ts";
import { refusalInduction } from "./baselines.js";
import { compare, duration, heading, race, row, size } from "./measure.js";

const policy = (n) => (i) => optimalPolicy({ n: n - (i % 100), d: 10, refusal: 0.33 });
const hunt = { n: { from: 15, to: 40 }, d: 3, refusal: 0.33 };

export function scenarios() {
  assert(Math.abs(policy(1e4)(0).value.toNumber() - refusalInduction(1e4, 10, 0.33)) < 1e-11);
  heading("Scenarios", "call", "time", "against", "time", "ratio");
  const name = (n) => `\`optimalPolicy\`, n = ${size(n)}, d = 10, refusal 0.33`;
  for (const n of [1e4, 1e6, 1e8]) {
    const walked = Math.min(n, 1e6);
    const against = `the walk in doubles${walked < n ? ", scaled from 10^6" : ""}`;
    compare(
      name(n),
      against,
      policy(n),
      (i) => refusalInduction(walked - (i % 100), 10, 0.33),
      n / walked,
    );
  }
  compare(name(1e15), "itself at n = 10^6", policy(1e15), policy(1e6));

  const series = Array.from({ length: 1e6 }, () => Math.random());
  const rule = optimalStrategy({ n: 100, d: 5 });
  compare(
    "`backtest`, 10^6 numbers, n = 100",
    "`select` on each block",
    (seed) => backtest(series, { ...rule, seed }),
    () => {
      for (let at = 0; at < series.length; at += 100) select(series.slice(at, at + 100), rule);
    },
  );

  compare(
    "`replayPolicy`, the same numbers and rule",
    "`backtest`",
    (seed) => replayPolicy({ ...rule, series, seed }),
    (seed) => backtest(series, { ...rule, seed }),
  );

  const [solved, withPast, decided] = race(
    () => optimalPolicy(hunt),
    () => optimalPolicy({ ...hunt, past: 30 }),
    (i) => decide({ ...hunt, recall: 2, seen: series.slice(i % 999, (i % 999) + 1 + (i % 5)) }),
  );
  row("`optimalPolicy`, the flat hunt", duration(solved), "", "", "");
  row("`optimalPolicy`, the flat hunt with `past: 30`", duration(withPast), "", "", "");
  row("`decide`, the flat hunt with recall 2", duration(decided), "", "", "");
}
